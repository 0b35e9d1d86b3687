/* The sent signal alone: its power spectrum, and the distribution of its peaks. Each trial is a
 * sub-frame of random data in a new cell. */
#include "base/statistics.h"
#include "core/link/experiment.h"
#include "core/link/link_config.h"
#include "core/link/link_rules.h"
#include "core/link/waveform_config.h"
#include "phyabs/link/channel.h"
#include "phyabs/waveform/meters.h"
#include "phyabs/waveform/transmitter.h"

/* Enough to find the peaks between samples, and to keep aliases out of the spectrum. */
enum { OVERSAMPLING = 4 };

typedef struct {
    const hc_subframe_plan *plan;
    hc_ofdm_format format;
    hc_transmitter *transmitter;
    uint8_t *bits;
    hc_symbols symbols;
} source;

static bool create_source(const hc_scenario *scenario, source *made, hc_arena *arena) {
    const hc_subframe_plan *const plan = hc_link_plan(scenario, false, arena);
    if (!plan) return false;
    const size_t count = plan->data.count;
    made->plan = plan;
    made->format =
        hc_ofdm_resampled(&plan->carrier->format, OVERSAMPLING * plan->carrier->format.size);
    made->transmitter = hc_transmitter_create(plan, &made->format, arena);
    made->bits =
        HC_NEW(arena, uint8_t, count * hc_link_bits_per_symbol(&scenario->link) + HC_BULK_BITS);
    made->symbols = (hc_symbols){HC_NEW(arena, float, count), HC_NEW(arena, float, count), count};
    return !arena->failed;
}

/* NULL when the job is to stop. */
static const hc_complex *send_trial(hc_job *job, const source *from, int32_t trial) {
    const hc_link_config *const link = &job->scenario->link;
    if (trial % 16 == 0 && !job->go_on(job, (double)trial / link->max_trials)) return NULL;
    const hc_cpu_path path = hc_cpu_chosen_path();
    const hc_random_origin origin = {(uint64_t)job->scenario->seed, job->part};
    const uint32_t bits_per_symbol = hc_link_bits_per_symbol(link);
    hc_random payload = hc_random_stream(origin, HC_RANDOM_PAYLOAD, (uint32_t)trial, 0);
    HC_TWIN_FOR(path, hc_link_channel)
        ->draw_bits(hc_bulk_key_draw(&payload), from->symbols.count * bits_per_symbol, from->bits);
    HC_TWIN_FOR(path, hc_qam)->modulate(bits_per_symbol, from->bits, from->symbols);
    hc_transmitter_join(from->transmitter,
                        hc_random_stream(origin, HC_RANDOM_LINK_CHANNEL, (uint32_t)trial, 0), 0);
    return hc_transmitter_send(from->transmitter, from->symbols, &payload).samples;
}

/* Stores the bins up to one nominal bandwidth from the centre. */
static bool measure_spectrum(hc_job *job, const source *from, hc_arena *arena, hc_error *error) {
    hc_spectrum_meter *const meter = hc_spectrum_meter_create(&from->format, arena);
    hc_spectrum_record *const rows = HC_NEW(arena, hc_spectrum_record, from->format.samples);
    if (arena->failed) return hc_out_of_memory(error);
    for (int32_t trial = 0; trial < job->scenario->link.max_trials; trial++) {
        const hc_complex *const samples = send_trial(job, from, trial);
        if (!samples) return true;
        hc_spectrum_meter_add(meter, samples);
    }
    const hc_spectrum spectrum = hc_spectrum_meter_read(meter);
    hc_drop_record record = {.drop_id = job->part, .spectra = rows};
    for (const hc_spectrum_bin *bin = spectrum.bins; bin < spectrum.bins + spectrum.count; bin++)
        if (fabs(bin->frequency_hz) <= 1e6 * job->scenario->carrier.bandwidth_mhz)
            rows[record.spectrum_count++] =
                (hc_spectrum_record){.frequency_mhz = round(bin->frequency_hz) / 1e6,
                                     .density_db = hc_to_db(bin->share_per_hz * 30e3),
                                     .occupied_mhz = bin->occupied_hz / 1e6};
    return job->store(job, &record, error);
}

static bool measure_peaks(hc_job *job, const source *from, hc_arena *arena, hc_error *error) {
    hc_peak_counts *const counts = HC_NEW(arena, hc_peak_counts, 1);
    hc_papr_record *const rows = HC_NEW(arena, hc_papr_record, HC_PEAK_LEVELS);
    if (arena->failed) return hc_out_of_memory(error);
    for (int32_t trial = 0; trial < job->scenario->link.max_trials; trial++) {
        const hc_complex *const samples = send_trial(job, from, trial);
        if (!samples) return true;
        hc_count_peaks(counts, from->plan, &from->format, samples);
    }
    hc_drop_record record = {.drop_id = job->part, .paprs = rows};
    const double symbols = (double)counts->reaching[0];
    for (size_t level = 0; level < HC_PEAK_LEVELS && counts->reaching[level]; level++) {
        const double reaching = (double)counts->reaching[level];
        const hc_interval interval = hc_wilson_interval(reaching, symbols);
        rows[record.papr_count++] = (hc_papr_record){
            (double)level / HC_PEAK_LEVELS_PER_DB, reaching / symbols, interval.low, interval.high};
    }
    return job->store(job, &record, error);
}

typedef bool measurement(hc_job *job, const source *from, hc_arena *arena, hc_error *error);

static bool compute(hc_job *job, measurement *measure, hc_arena *arena, hc_error *error) {
    source from;
    return create_source(job->scenario, &from, arena) ? measure(job, &from, arena, error)
                                                      : hc_out_of_memory(error);
}

static bool compute_spectrum(hc_job *job, hc_arena *arena, hc_error *error) {
    return compute(job, measure_spectrum, arena, error);
}
static bool compute_peaks(hc_job *job, hc_arena *arena, hc_error *error) {
    return compute(job, measure_peaks, arena, error);
}

static bool check(const hc_scenario *scenario, hc_error *error) {
    return hc_link_needs_no_receiver(&scenario->link, error) &&
           hc_link_samples_suit(scenario, error);
}

static double work(const hc_scenario *scenario) {
    return 1e4 * scenario->carrier.bandwidth_mhz * scenario->link.max_trials;
}

static double bytes(const hc_scenario *scenario) { return 1e6 * scenario->carrier.bandwidth_mhz; }

const hc_link_experiment hc_spectrum_experiment = {
    .name = "spectrum", .check = check, .work = work, .bytes = bytes, .compute = compute_spectrum};
const hc_link_experiment hc_papr_experiment = {
    .name = "papr", .check = check, .work = work, .bytes = bytes, .compute = compute_peaks};
