/* The two link experiments: errors of real blocks, and the spectrum of the sent signal. */
#include "base/units.h"
#include "core/link/link_config.h"
#include "core/link/link_counts.h"
#include "core/studies/scalable_umts/settings.h"
#include "core/studies/scalable_umts/study.h"
#include "phyabs/link/channel.h"
#include "phyabs/utra/scalable/link.h"
#include "phyabs/waveform/meters.h"

enum { TRIALS_PER_REPORT = 16, DEFAULT_ITERATIONS = 8 };

static hc_scalable_link_config link_of(const hc_scenario *scenario) {
    const hc_link_config *const link = &scenario->link;
    return (hc_scalable_link_config){
        .plan = hc_scalable_plan_of(scenario),
        .receiver = hc_scalable_receiver_of(scenario, hc_link_rx_antennas(link),
                                            scenario->ues.population.speed_kmh),
        .coding = {hc_link_bits_per_symbol(link), link->code_rate},
        .iterations = link->iterations == HC_AUTO ? DEFAULT_ITERATIONS : (uint32_t)link->iterations,
        .delay_chips = scenario->scalable_umts.delay_chips,
        .is_trained = link->estimation == HC_LINK_PILOT_ESTIMATES};
}

static hc_block_format format_of(const hc_scalable_link_config *config) {
    const hc_utra_transport transport = hc_hs_transport(config->coding, config->plan.codes);
    return (hc_block_format){
        .transport = {.payload_bits = transport.payload_bits},
        .shape = {.code_blocks = 1, .block_bits = transport.payload_bits + transport.crc_bits},
        .symbols = config->plan.codes * HC_HS_SYMBOLS,
        .bits_per_symbol = config->coding.bits_per_symbol};
}

static bool measure_errors(hc_job *job, hc_arena *arena, hc_error *error) {
    const hc_link_config *const wanted = &job->scenario->link;
    const hc_scalable_link_config config = link_of(job->scenario);
    const hc_random_origin origin = {(uint64_t)job->scenario->seed, job->part};
    const double snr_db = hc_link_point_snr_db(wanted, job->part);
    hc_scalable_link *const link = hc_scalable_link_create(&config, hc_cpu_chosen_path(), arena);
    hc_link_counts *const counts = HC_NEW(arena, hc_link_counts, 1);
    if (arena->failed) return hc_out_of_memory(error);
    for (uint32_t trial = 0;
         counts->errors < wanted->min_errors && counts->trials < wanted->max_trials; trial++) {
        const double done =
            fmax((double)counts->errors / wanted->min_errors, (double)trial / wanted->max_trials);
        if (trial % TRIALS_PER_REPORT == 0 && !job->go_on(job, done)) return true;
        const hc_scalable_block block =
            hc_scalable_link_try(link, origin, trial, hc_from_db(snr_db));
        hc_link_counts_add(counts, (hc_trial){.sends = 1,
                                              .bit_errors = block.bit_errors,
                                              .delivered = block.delivered,
                                              .uncoded_errors = block.uncoded_errors});
        hc_link_counts_add_sinrs(counts, block.sinr, HC_HS_SLOTS);
    }
    const hc_block_format format = format_of(&config);
    const hc_link_point_record point = hc_link_estimates(counts, &format, 1, snr_db);
    const hc_drop_record record = {
        .drop_id = job->part, .link_points = &point, .link_point_count = 1};
    return job->store(job, &record, error);
}

static bool check_link(const hc_scenario *scenario, hc_error *error) {
    if (scenario->link.estimation == HC_LINK_NOISY_ESTIMATES)
        return hc_refuse(error, "link.estimation is noisy; allowed at chip level: ideal, pilots");
    if (!hc_scalable_codes_suit(scenario, error)) return false;
    const hc_scalable_link_config config = link_of(scenario);
    return hc_chip_channel_check(&config.receiver.channel, error) &&
           hc_utra_transport_check(hc_hs_transport(config.coding, config.plan.codes), error);
}

/* The meter takes 0.5 ms at a time. Each such piece is shaped between copies of its own ends, so
 * that it follows itself without a seam. */
enum {
    PIECE_CHIPS = HC_HS_SUBFRAME_CHIPS / 4,
    PIECE_SAMPLES = HC_SHAPED_SAMPLES_PER_CHIP * PIECE_CHIPS,
    WRAP_CHIPS = 64,
    WRAP_SAMPLES = HC_SHAPED_SAMPLES_PER_CHIP * WRAP_CHIPS,
    SPECTRUM_REACH_HZ = 5000000
};

typedef struct {
    const hc_scenario *scenario;
    hc_cpu_path path;
    hc_scalable_carrier *carrier;
    hc_spectrum_meter *meter;
    uint8_t *bits;
    hc_symbols symbols, chips, wrapped, scratch, samples;
    hc_complex *piece;
} analyser;

static analyser analyser_of(const hc_scenario *scenario, hc_arena *arena) {
    const hc_scalable_plan plan = hc_scalable_plan_of(scenario);
    const hc_cpu_path path = hc_cpu_chosen_path();
    const size_t symbols = (size_t)plan.codes * HC_HS_SYMBOLS;
    const hc_ofdm_format timing = {
        .size = (uint32_t)(HC_SHAPED_SAMPLES_PER_CHIP * HC_CHIP_RATE_HZ / HC_TONE_HZ),
        .samples = PIECE_SAMPLES};
    return (analyser){.scenario = scenario,
                      .path = path,
                      .carrier = hc_scalable_carrier_create(&plan, path, arena),
                      .meter = hc_spectrum_meter_create(&timing, arena),
                      .bits =
                          HC_NEW(arena, uint8_t,
                                 symbols * hc_link_bits_per_symbol(&scenario->link) + HC_BULK_BITS),
                      .symbols = hc_signal_alloc(arena, symbols),
                      .chips = hc_signal_alloc(arena, HC_HS_SUBFRAME_CHIPS),
                      .wrapped = hc_signal_alloc(arena, PIECE_CHIPS + 2 * WRAP_CHIPS),
                      .scratch = hc_signal_alloc(arena, PIECE_SAMPLES + 2 * WRAP_SAMPLES),
                      .samples = hc_signal_alloc(arena, PIECE_SAMPLES + 2 * WRAP_SAMPLES),
                      .piece = HC_NEW(arena, hc_complex, PIECE_SAMPLES)};
}

static void meter_piece(const analyser *at, hc_symbols chips) {
    const hc_scalable_umts_config *const config = &at->scenario->scalable_umts;
    for (size_t n = 0; n < at->wrapped.count; n++)
        hc_signal_set(at->wrapped, n,
                      hc_signal_at(chips, (n + PIECE_CHIPS - WRAP_CHIPS) % PIECE_CHIPS));
    hc_shape_chips(at->path, (hc_shaping_form)config->filter, (size_t)config->dilation, at->wrapped,
                   at->scratch, at->samples);
    for (size_t s = 0; s < PIECE_SAMPLES; s++)
        at->piece[s] = hc_signal_at(at->samples, WRAP_SAMPLES + s);
    hc_spectrum_meter_add(at->meter, at->piece);
}

static void meter_subframe(const analyser *at, uint32_t subframe) {
    const uint32_t bits_per_symbol = hc_link_bits_per_symbol(&at->scenario->link);
    hc_random random = hc_random_stream((hc_random_origin){.seed = (uint64_t)at->scenario->seed},
                                        HC_RANDOM_PAYLOAD, subframe, 0);
    HC_TWIN_FOR(at->path, hc_link_channel)
        ->draw_bits(hc_bulk_key_draw(&random), at->symbols.count * bits_per_symbol, at->bits);
    HC_TWIN_FOR(at->path, hc_qam)->modulate(bits_per_symbol, at->bits, at->symbols);
    hc_scalable_carrier_send(at->carrier, subframe, at->symbols, &random, at->chips);
    for (size_t done = 0; done < at->chips.count; done += PIECE_CHIPS)
        meter_piece(at, hc_signal_part(at->chips, done, PIECE_CHIPS));
}

static bool measure_spectrum(hc_job *job, hc_arena *arena, hc_error *error) {
    const uint32_t subframes = (uint32_t)job->scenario->link.max_trials;
    const analyser at = analyser_of(job->scenario, arena);
    hc_spectrum_record *const rows = HC_NEW(arena, hc_spectrum_record, PIECE_SAMPLES);
    if (arena->failed) return hc_out_of_memory(error);
    for (uint32_t done = 0; done < subframes; done++) {
        if (done % TRIALS_PER_REPORT == 0 && !job->go_on(job, (double)done / subframes))
            return true;
        meter_subframe(&at, done);
    }
    const hc_spectrum spectrum = hc_spectrum_meter_read(at.meter);
    size_t count = 0;
    for (size_t i = 0; i < spectrum.count; i++) {
        const hc_spectrum_bin bin = spectrum.bins[i];
        if (fabs(bin.frequency_hz) <= SPECTRUM_REACH_HZ)
            rows[count++] =
                (hc_spectrum_record){round(bin.frequency_hz) / 1e6,
                                     hc_to_db(bin.share_per_hz * 30e3), bin.occupied_hz / 1e6};
    }
    const hc_drop_record record = {.drop_id = job->part, .spectra = rows, .spectrum_count = count};
    return job->store(job, &record, error);
}

static double work(const hc_scenario *scenario) {
    return (double)HC_HS_SUBFRAME_CHIPS * scenario->link.max_trials;
}

static double bytes(const hc_scenario *scenario) {
    return 4e6 + 2e5 * hc_scalable_plan_of(scenario).codes;
}

#define TRANSMITTER_KEYS                                                                           \
    HC_SCALABLE_PLAN_KEYS, "scalable_umts.zeroing", "link.modulation", "link.max_trials"

const hc_link_experiment hc_scalable_umts_experiment = {
    .name = "scalable_umts",
    .sweeps_snr = true,
    .check = check_link,
    .work = work,
    .bytes = bytes,
    .compute = measure_errors,
    .keys = (const char *const[]){TRANSMITTER_KEYS, HC_SCALABLE_RECEIVER_KEYS,
                                  "scalable_umts.receiver_mask", "link.snr_", "link.code_rate",
                                  "link.iterations", "link.rx_antennas", "link.estimation",
                                  "link.min_errors", NULL}};

const hc_link_experiment hc_scalable_spectrum_experiment = {
    .name = "scalable_spectrum",
    .check = hc_scalable_codes_suit,
    .work = work,
    .bytes = bytes,
    .compute = measure_spectrum,
    .keys = (const char *const[]){TRANSMITTER_KEYS, "scalable_umts.filter", NULL}};
