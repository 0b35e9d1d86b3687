/* Searches for one cell, of random identity, sector and timing, at one SNR. */
#include "base/statistics.h"
#include "core/link/link_config.h"
#include "core/studies/cell_search/searcher.h"
#include "core/studies/cell_search/study.h"
#include "output/database/schema.h"

enum { MAX_TRIALS = 1000000 }; /* each is a row */

typedef struct {
    int64_t trials, detected, wrong, windows;
    int64_t errors, first_errors;
} tally;

static bool check(const hc_scenario *scenario, hc_error *error) {
    if (scenario->link.max_trials > MAX_TRIALS)
        return hc_refuse(error, "link.max_trials is %lld; allowed in cell search: 1 to %d",
                         (long long)scenario->link.max_trials, MAX_TRIALS);
    return hc_searcher_check(scenario, error);
}

static size_t cell_count(const hc_scenario *scenario) { return !scenario->cell_search.noise_only; }

static double work(const hc_scenario *scenario) {
    return (double)scenario->link.max_trials * hc_searcher_work(scenario, cell_count(scenario));
}

static double bytes(const hc_scenario *scenario) {
    return hc_searcher_bytes(scenario, 1) +
           (double)scenario->link.max_trials * sizeof(hc_search_trial_record);
}

/* All points meet the same cells, channels and noise. */
static hc_search_outcome try_once(const hc_searcher *searcher, hc_search_air *air, double snr_db,
                                  uint32_t trial) {
    const hc_search_plan *const plan = &searcher->config.plan;
    const hc_random_origin origin = {(uint64_t)searcher->scenario->seed, 0};
    hc_random random = hc_random_stream(origin, HC_RANDOM_MEASUREMENT, trial, 0);
    hc_heard_cell cell = {.power = hc_from_db(snr_db)};
    cell.identity = hc_random_below(&random, plan->groups * plan->cells_per_group);
    cell.sector = hc_random_below(&random, HC_SEARCH_SECTORS);
    cell.frame_start_s = hc_random_uniform(&random) * HC_SEARCH_FRAME_S;
    hc_search_air_start(air, &cell, 1, origin, trial);
    return hc_searcher_run(searcher, air, &cell, cell_count(searcher->scenario)).outcome;
}

static void count(tally *sum, hc_search_outcome outcome, bool noise_only) {
    const bool is_error = noise_only ? outcome.wrong_cell : !outcome.detected,
               is_first = outcome.windows == 1;
    sum->trials++;
    sum->detected += outcome.detected;
    sum->wrong += outcome.wrong_cell;
    sum->windows += outcome.windows;
    sum->errors += is_error;
    sum->first_errors += noise_only ? is_error && is_first : is_error || !is_first;
}

/* A search stands for a block, and a window for a send. */
static hc_link_point_record as_link_point(const tally *sum, double snr_db) {
    const double trials = (double)sum->trials;
    const hc_interval all = hc_wilson_interval((double)sum->errors, trials),
                      first = hc_wilson_interval((double)sum->first_errors, trials);
    return (hc_link_point_record){.snr_db = snr_db,
                                  .ebn0_db = snr_db,
                                  .trials = sum->trials,
                                  .errors = sum->errors,
                                  .first_errors = sum->first_errors,
                                  .error_rate = (double)sum->errors / trials,
                                  .ci95 = (all.high - all.low) / 2,
                                  .error_rate_low = all.low,
                                  .error_rate_high = all.high,
                                  .first_error_rate = (double)sum->first_errors / trials,
                                  .first_error_rate_low = first.low,
                                  .first_error_rate_high = first.high,
                                  .mean_sends = (double)sum->windows / trials,
                                  .ber_ci95 = NAN,
                                  .throughput_ci95 = NAN,
                                  .uncoded_ber_ci95 = NAN};
}

static bool store(hc_job *job, const tally *sum, const hc_search_trial_record *rows, double snr_db,
                  hc_error *error) {
    const double trials = (double)sum->trials;
    const hc_interval detected = hc_wilson_interval((double)sum->detected, trials);
    const hc_link_point_record link_point = as_link_point(sum, snr_db);
    const hc_search_point_record point = {.snr_db = snr_db,
                                          .trials = sum->trials,
                                          .windows = sum->windows,
                                          .detection = (double)sum->detected / trials,
                                          .detection_low = detected.low,
                                          .detection_high = detected.high,
                                          .wrong_cells = sum->wrong};
    const hc_drop_record record = {.drop_id = job->part,
                                   .link_points = &link_point,
                                   .link_point_count = 1,
                                   .others = {{HC_TABLE_SEARCH_POINTS, &point, 1},
                                              {HC_TABLE_SEARCH_TRIALS, rows, (size_t)sum->trials}}};
    return job->store(job, &record, error);
}

static bool measure(hc_job *job, hc_arena *arena, hc_error *error) {
    const hc_scenario *const scenario = job->scenario;
    const hc_link_config *const link = &scenario->link;
    const double snr_db = hc_link_point_snr_db(link, job->part);
    const hc_searcher searcher = hc_searcher_create(scenario, arena);
    hc_search_air *const air =
        hc_searcher_air(&searcher, cell_count(scenario), scenario->ues.population.speed_kmh, arena);
    hc_search_trial_record *const rows =
        HC_NEW(arena, hc_search_trial_record, (size_t)link->max_trials);
    if (arena->failed) return hc_out_of_memory(error);
    tally sum = {0};
    while (sum.trials < link->max_trials && sum.errors < link->min_errors) {
        const hc_search_outcome outcome = try_once(&searcher, air, snr_db, (uint32_t)sum.trials);
        rows[sum.trials] = (hc_search_trial_record){outcome, sum.trials};
        count(&sum, outcome, scenario->cell_search.noise_only);
        if (!job->go_on(job, fmax((double)sum.trials / (double)link->max_trials,
                                  (double)sum.errors / (double)link->min_errors)))
            return true;
    }
    return store(job, &sum, rows, snr_db, error);
}

static bool compute(hc_job *job, hc_error *error) {
    hc_arena arena = {0};
    const bool done = measure(job, &arena, error);
    hc_arena_free(&arena);
    return done;
}

static const char *const keys[] = {
    HC_SEARCH_KEYS,          "cell_search.noise_only", "link.snr_",       "link.rx_antennas",
    "link.ue_bandwidth_mhz", "link.min_errors",        "link.max_trials", NULL};

const hc_link_experiment hc_cell_search_experiment = {.name = "cell_search",
                                                      .sweeps_snr = true,
                                                      .check = check,
                                                      .work = work,
                                                      .bytes = bytes,
                                                      .compute = compute,
                                                      .keys = keys};
