/* What an antenna scheme can carry to several UEs: independent Rayleigh channels, exact reports,
 * Shannon's rates, and the allocation with the highest sum. */
#include "base/units.h"
#include "core/link/experiment.h"
#include "core/link/gaussian_matrix.h"
#include "core/link/link_config.h"
#include "core/link/link_counts.h"
#include "core/link/link_rules.h"
#include "layout/fading/delay_profile.h"
#include "phyabs/mimo/reporter.h"
#include "scheduler/antennas/stream_allocator.h"

/* Trials run side by side, as sub-bands of one tone each. */
enum { BATCH = 256 };

typedef struct {
    const hc_link_config *link;
    hc_random_origin origin;
    float amplitude;
    hc_cpu_path path;
    hc_mode_set modes;
    hc_reporter *reporter;
    hc_tone_matrix channel;
    hc_span subbands[BATCH];
    hc_stream_report *reports; /* [ue][trial] */
    hc_stream_offer *offers;
} experiment;

static hc_mimo_config mimo_of(const hc_link_config *link) {
    return (hc_mimo_config){.scheme = (hc_mimo_scheme)link->mimo,
                            .tx_antennas = (uint32_t)link->tx_antennas,
                            .rx_antennas = (uint32_t)hc_link_rx_antennas(link),
                            .precoders = (uint32_t)link->precoders,
                            .reported_streams = (uint32_t)link->reported_streams,
                            .selects_antennas = link->antenna_selection};
}

static void report_batch(experiment *at, uint32_t batch) {
    const hc_tone_matrix h = at->channel;
    for (uint32_t ue = 0; ue < (uint32_t)at->link->ues; ue++) {
        hc_random random = hc_random_stream(at->origin, HC_RANDOM_LINK_CHANNEL, batch, ue);
        hc_draw_gaussian_matrix(at->path, h, BATCH, &random);
        for (size_t i = 0; i < (size_t)2 * h.rows * h.columns * h.stride; i++)
            h.values[i] *= at->amplitude;
        hc_report_streams(at->reporter, h, at->subbands, BATCH, false, NULL,
                          at->reports + (size_t)ue * BATCH);
    }
}

static hc_stream_offer offer_of(const hc_stream_report *report, const hc_mode *mode) {
    const double layers = mode->kind == HC_MODE_LAYERS ? mode->rank : 1;
    hc_stream_offer offer = {.steps = report->steps};
    for (size_t step = 0; step < report->steps; step++) {
        offer.stream[step] = report->order[step];
        offer.worth[step] = (float)(layers * log2(1.0 + report->sinr[step]));
    }
    return offer;
}

/* Only UEs that chose the same mode can share it, and the best mode is sent. */
static double sum_rate_of(const experiment *at, size_t trial) {
    double most = 0;
    for (size_t index = 0; index < at->modes.count; index++) {
        const hc_mode *const mode = &at->modes.at[index];
        size_t count = 0;
        for (size_t ue = 0; ue < (size_t)at->link->ues; ue++) {
            const hc_stream_report *const report = &at->reports[ue * BATCH + trial];
            if (report->mode == index) at->offers[count++] = offer_of(report, mode);
        }
        if (!count) continue;
        int32_t owner[HC_MAX_ANTENNAS];
        most = fmax(most, hc_allocate_streams(mode->kind, HC_ALLOCATE_EXACTLY,
                                              (1U << mode->rank) - 1, at->offers, count, owner));
    }
    return most;
}

static bool measure_point(hc_job *job, experiment *at, hc_error *error) {
    const uint32_t trials = (uint32_t)at->link->max_trials;
    double sum = 0, squares = 0;
    for (uint32_t trial = 0; trial < trials; trial++) {
        if (trial % BATCH == 0) {
            if (!job->go_on(job, (double)trial / trials)) return true;
            report_batch(at, trial / BATCH);
        }
        const double rate = sum_rate_of(at, trial % BATCH);
        sum += rate;
        squares += rate * rate;
    }
    const hc_sum_rate_record point = {.snr_db = hc_link_point_snr_db(at->link, job->part),
                                      .trials = trials,
                                      .sum_rate = sum / trials,
                                      .sum_rate_ci95 =
                                          hc_trials_ci95(squares - sum * sum / trials, trials)};
    const hc_drop_record record = {.drop_id = job->part, .sum_rates = &point, .sum_rate_count = 1};
    return job->store(job, &record, error);
}

static bool compute(hc_job *job, hc_arena *arena, hc_error *error) {
    const hc_link_config *const link = &job->scenario->link;
    const hc_mimo_config mimo = mimo_of(link);
    experiment at = {.link = link,
                     .origin = {(uint64_t)job->scenario->seed, job->part},
                     .amplitude = (float)sqrt(hc_from_db(hc_link_point_snr_db(link, job->part))),
                     .path = hc_cpu_chosen_path(),
                     .channel =
                         hc_tone_matrix_alloc(arena, 1, mimo.rx_antennas, mimo.tx_antennas, BATCH),
                     .reports = HC_NEW(arena, hc_stream_report, (size_t)link->ues * BATCH),
                     .offers = HC_NEW(arena, hc_stream_offer, (size_t)link->ues)};
    for (size_t trial = 0; trial < BATCH; trial++) at.subbands[trial] = (hc_span){trial, 1};
    hc_mode_set_init(&at.modes, &mimo);
    at.reporter = hc_reporter_create(&at.modes, BATCH, at.path, arena);
    return arena->failed ? hc_out_of_memory(error) : measure_point(job, &at, error);
}

static bool check(const hc_scenario *scenario, hc_error *error) {
    const hc_link_config *const link = &scenario->link;
    const hc_delay_profile *const profile = hc_delay_profile_at(scenario->channel.fading);
    const hc_mimo_config mimo = mimo_of(link);
    if (mimo.scheme == HC_MIMO_SINGLE)
        return hc_refuse(error, "link.experiment is sum_rate and link.mimo is single; set that to "
                                "a scheme for several antennas, such as s_pusrc");
    if (profile != hc_delay_profile_named("flat"))
        return hc_refuse(error,
                         "link.experiment is sum_rate and channel.fading is %s; set that to flat",
                         profile->name);
    if (hc_link_is_virtual(link))
        return hc_refuse(error, "link.experiment is sum_rate; set it to coded for link.repetition, "
                                "link.interferers or noisy link.estimation");
    return hc_link_needs_no_samples(link, error) && hc_mimo_check_keys(&mimo, "link", error);
}

static double work(const hc_scenario *scenario) {
    const hc_link_config *const link = &scenario->link;
    return (double)link->ues * link->tx_antennas * link->tx_antennas * link->max_trials;
}

static double bytes(const hc_scenario *scenario) {
    return 1e6 + (double)scenario->link.ues * BATCH * sizeof(hc_stream_report);
}

const hc_link_experiment hc_sum_rate_experiment = {.name = "sum_rate",
                                                   .sweeps_snr = true,
                                                   .check = check,
                                                   .work = work,
                                                   .bytes = bytes,
                                                   .compute = compute};
