#include "core/link/block_trials.h"

#include "base/units.h"
#include "core/link/link_config.h"
#include "core/link/link_counts.h"

enum { SYMBOLS_PER_REPORT = 200000, LEAST_SYMBOLS_PER_TRIAL = 1000 };

typedef struct {
    hc_block_sender sender;
    hc_block_route route;
    const hc_code *code;
    uint32_t max_sends, iterations;
    hc_random_origin origin;
    hc_link_counts *counts;
} experiment;

static bool run_trial(const experiment *at, uint32_t number, hc_trial *trial, hc_error *error) {
    const hc_block_sender *const sender = &at->sender;
    hc_random payload = hc_random_stream(at->origin, HC_RANDOM_PAYLOAD, number, 0);
    hc_random noise = hc_random_stream(at->origin, HC_RANDOM_NOISE, number, 0);
    at->route.draw(at->route.state, at->origin, number);
    if (!hc_soft_buffer_start(sender->buffer, at->code, sender->format.transport, &payload, error))
        return false;
    for (*trial = (hc_trial){0}; !trial->delivered && trial->sends < at->max_sends;
         trial->sends++) {
        hc_medium met;
        if (!at->route.send(at->route.state, sender, trial->sends, &noise, &met, error))
            return false;
        if (trial->sends == 0) {
            trial->uncoded_errors = hc_link_uncoded_errors(sender->link);
            hc_link_counts_add_sinrs(at->counts, met.sinr, met.tones);
        }
        const hc_link_outcome outcome =
            hc_link_decode(sender->link, sender->buffer, at->iterations);
        trial->delivered = outcome.passed;
        trial->bit_errors = outcome.bit_errors;
        trial->feedback_bits += 1 + (trial->sends ? hc_harq_request_bits(sender->harq) : 0);
    }
    return true;
}

static bool measure_point(hc_job *job, const experiment *at, hc_error *error) {
    const hc_link_config *const link = &job->scenario->link;
    const hc_block_format *const format = &at->sender.format;
    const int64_t trials_per_report =
        1 + SYMBOLS_PER_REPORT / (LEAST_SYMBOLS_PER_TRIAL + format->symbols);
    hc_link_counts *const counts = at->counts;
    while (counts->errors < link->min_errors && counts->trials < link->max_trials) {
        hc_trial trial;
        if (!run_trial(at, (uint32_t)counts->trials, &trial, error)) return false;
        hc_link_counts_add(counts, trial);
        if (counts->trials % trials_per_report == 0 &&
            !job->go_on(job, fmax((double)counts->errors / link->min_errors,
                                  (double)counts->trials / link->max_trials)))
            return true;
    }
    const hc_link_point_record point = hc_link_estimates(counts, format, (uint32_t)link->repetition,
                                                         hc_link_point_snr_db(link, job->part));
    const hc_drop_record record = {
        .drop_id = job->part, .link_points = &point, .link_point_count = 1};
    return job->store(job, &record, error);
}

bool hc_measure_blocks(hc_job *job, hc_block_route route, hc_error *error) {
    const hc_scenario *const scenario = job->scenario;
    const hc_code *const code = hc_code_find(hc_code_name(scenario->phy.code));
    const hc_harq_kind harq = (hc_harq_kind)scenario->phy.harq;
    hc_arena arena = {0};
    experiment at = {
        .sender = {.link = hc_link_create(code, hc_cpu_chosen_path()),
                   .buffer = hc_soft_buffer_create(),
                   .harq = harq,
                   .snr = hc_from_db(hc_link_point_snr_db(&scenario->link, job->part))},
        .route = route,
        .code = code,
        .max_sends = harq == HC_HARQ_NONE ? 1 : (uint32_t)scenario->phy.harq_max_sends,
        .iterations = scenario->link.iterations == HC_AUTO ? code->default_iterations
                                                           : (uint32_t)scenario->link.iterations,
        .origin = {(uint64_t)scenario->seed, job->part},
        .counts = HC_NEW(&arena, hc_link_counts, 1)};
    const bool done =
        ((at.sender.link && at.sender.buffer && at.counts) || hc_out_of_memory(error)) &&
        hc_link_format(scenario, &at.sender.format, error) && measure_point(job, &at, error);
    hc_link_destroy(at.sender.link);
    hc_soft_buffer_destroy(at.sender.buffer);
    hc_arena_free(&arena);
    return done;
}

double hc_blocks_work(const hc_scenario *scenario) {
    return (double)scenario->link.payload_bits * scenario->link.max_trials;
}

double hc_blocks_bytes(const hc_scenario *scenario) {
    const double per_coded_bit = 24, lowest_rate = 0.05;
    return 8e6 + per_coded_bit * scenario->link.payload_bits / lowest_rate;
}
