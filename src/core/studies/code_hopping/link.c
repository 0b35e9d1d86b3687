/* The first user's block error rate on the E-PUCH, beside the others in its slots. */
#include "base/units.h"
#include "core/link/link_config.h"
#include "core/link/link_counts.h"
#include "core/studies/code_hopping/chain.h"
#include "core/studies/code_hopping/study.h"
#include "output/database/schema.h"

enum { USUAL_ITERATIONS = 8, FRAMES_PER_REPORT = 16 };

typedef struct {
    hc_tdd_link_plan plan;
    hc_random_origin origin;
    double snr_db;
    hc_tdd_waterfall waterfall; /* for the audit */
    double predicted_errors;
    hc_link_counts counts;
} point;

static void add_frame(point *at, const hc_tdd_frame_result *result) {
    const hc_tdd_format format = at->plan.formats[0];
    hc_link_counts_add(&at->counts, (hc_trial){.sends = 1,
                                               .bit_errors = result->outcome.bit_errors,
                                               .delivered = result->outcome.passed,
                                               .uncoded_errors = result->outcome.uncoded_errors});
    hc_link_counts_add_sinrs(&at->counts, result->sinr, format.symbols);
    if (at->plan.config->audit)
        at->predicted_errors += hc_tdd_error_rate(
            at->waterfall,
            hc_tdd_effective_sinr_db(hc_cpu_chosen_path(), format.bits_per_symbol,
                                     result->assessed.values, result->assessed.count));
}

static bool store(hc_job *job, const point *at, hc_error *error) {
    const hc_tdd_format format = at->plan.formats[0];
    const uint32_t payload_bits = hc_tdd_transport(format).payload_bits;
    const hc_block_format block = {
        .transport = {payload_bits, format.code_rate},
        .shape = {.code_blocks = 1, .block_bits = payload_bits + HC_TDD_CRC_BITS},
        .symbols = format.symbols,
        .bits_per_symbol = format.bits_per_symbol};
    const hc_link_point_record row = hc_link_estimates(&at->counts, &block, 1, at->snr_db);
    const hc_hopping_audit_record audit = {at->snr_db, row.trials, at->predicted_errors,
                                           row.errors};
    const hc_drop_record record = {
        .drop_id = job->part,
        .link_points = &row,
        .link_point_count = 1,
        .others = {{HC_TABLE_HOPPING_AUDIT, &audit, at->plan.config->audit}}};
    return job->store(job, &record, error);
}

static bool measure(hc_job *job, point *at, hc_arena *arena, hc_error *error) {
    const hc_link_config *const link = &job->scenario->link;
    at->origin = (hc_random_origin){(uint64_t)job->scenario->seed, job->part};
    at->snr_db = hc_link_point_snr_db(link, job->part);
    if (!hc_tdd_link_plan_of(job->scenario, &at->plan, error)) return false;
    hc_tdd_chain *const chain = hc_tdd_chain_create(
        &at->plan, hc_from_db(at->snr_db),
        link->iterations == HC_AUTO ? USUAL_ITERATIONS : (uint32_t)link->iterations, arena);
    hc_random random = hc_random_stream(at->origin, HC_RANDOM_MEASUREMENT, 0, 0);
    if (!chain || (at->plan.config->audit &&
                   !hc_tdd_waterfall_measure(at->plan.formats[0], hc_cpu_chosen_path(), &random,
                                             &at->waterfall)))
        return hc_out_of_memory(error);
    const hc_link_counts *const counts = &at->counts;
    while (counts->errors < link->min_errors && counts->trials < link->max_trials) {
        const hc_tdd_frame_result result =
            hc_tdd_chain_run(chain, at->origin, (uint32_t)counts->trials);
        add_frame(at, &result);
        if (counts->trials % FRAMES_PER_REPORT == 0 &&
            !job->go_on(job, fmax((double)counts->errors / link->min_errors,
                                  (double)counts->trials / link->max_trials)))
            return true;
    }
    return store(job, at, error);
}

static bool compute(hc_job *job, hc_arena *arena, hc_error *error) {
    point *const at = HC_NEW(arena, point, 1);
    return at ? measure(job, at, arena, error) : hc_out_of_memory(error);
}

static bool check(const hc_scenario *scenario, hc_error *error) {
    return hc_tdd_link_plan_of(scenario, &(hc_tdd_link_plan){0}, error);
}

static double work(const hc_scenario *scenario) {
    const hc_code_hopping_config *const config = &scenario->code_hopping;
    return 1000.0 * scenario->link.max_trials *
           (double)(config->codes.count * config->edch_slots.count);
}

static double bytes(const hc_scenario *scenario) {
    return 16e6 + 2e6 * (double)scenario->code_hopping.codes.count;
}

static const char *const keys[] = {HC_CODE_HOPPING_SHARED_KEYS,
                                   "code_hopping.backoff_factor",
                                   "code_hopping.cell_parameter",
                                   "code_hopping.power_control",
                                   "code_hopping.detector",
                                   "code_hopping.estimation",
                                   "code_hopping.midamble_allocation",
                                   "code_hopping.midambles",
                                   "code_hopping.basic_midambles_file",
                                   "code_hopping.default_midambles_file",
                                   "code_hopping.audit",
                                   "link.snr_",
                                   "link.modulation",
                                   "link.code_rate",
                                   "link.iterations",
                                   "link.rx_antennas",
                                   "link.min_errors",
                                   "link.max_trials",
                                   NULL};

const hc_link_experiment hc_code_hopping_experiment = {.name = "code_hopping",
                                                       .sweeps_snr = true,
                                                       .check = check,
                                                       .work = work,
                                                       .bytes = bytes,
                                                       .compute = compute,
                                                       .keys = keys};
