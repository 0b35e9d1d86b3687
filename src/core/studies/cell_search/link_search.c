/* Searches for one cell, of random identity, sector and timing, at one SNR. */
#include "base/statistics.h"
#include "core/link/link_config.h"
#include "core/studies/cell_search/searcher.h"
#include "core/studies/cell_search/study.h"
#include "output/database/schema.h"

enum { MAX_TRIALS = 1000000 }; /* each is a row */

typedef struct {
    int64_t trials, detected, detected_at_once, wrong, windows;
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

static void count(tally *sum, hc_search_outcome outcome) {
    sum->trials++;
    sum->detected += outcome.detected;
    sum->detected_at_once += outcome.detected && outcome.windows == 1;
    sum->wrong += outcome.wrong_cell;
    sum->windows += outcome.windows;
}

/* Those that count towards link.min_errors. */
static int64_t errors_of(const hc_scenario *scenario, const tally *sum) {
    return scenario->cell_search.noise_only ? sum->wrong : sum->trials - sum->detected;
}

typedef struct {
    double value, low, high;
} share;

static share share_of(int64_t part, int64_t whole, bool applies) {
    const hc_interval interval = hc_wilson_interval((double)part, (double)whole);
    return applies ? (share){(double)part / (double)whole, interval.low, interval.high}
                   : (share){NAN, NAN, NAN};
}

static bool store(hc_job *job, const tally *sum, const hc_search_trial_record *rows, double snr_db,
                  hc_error *error) {
    const bool has_cell = !job->scenario->cell_search.noise_only;
    const share failed = share_of(sum->trials - sum->detected, sum->trials, has_cell),
                detected = share_of(sum->detected, sum->trials, has_cell),
                at_once = share_of(sum->detected_at_once, sum->trials, has_cell),
                alarms = share_of(sum->wrong, sum->windows, !has_cell);
    const hc_search_point_record point = {.snr_db = snr_db,
                                          .trials = sum->trials,
                                          .windows = sum->windows,
                                          .wrong_cells = sum->wrong,
                                          .failure_rate = failed.value,
                                          .failure_rate_low = failed.low,
                                          .failure_rate_high = failed.high,
                                          .detection = detected.value,
                                          .detection_low = detected.low,
                                          .detection_high = detected.high,
                                          .first_window = at_once.value,
                                          .false_alarm_rate = alarms.value,
                                          .false_alarm_rate_low = alarms.low,
                                          .false_alarm_rate_high = alarms.high};
    const hc_drop_record record = {.drop_id = job->part,
                                   .others = {{HC_TABLE_SEARCH_POINTS, &point, 1},
                                              {HC_TABLE_SEARCH_TRIALS, rows, (size_t)sum->trials}}};
    return job->store(job, &record, error);
}

static bool compute(hc_job *job, hc_arena *arena, hc_error *error) {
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
    while (sum.trials < link->max_trials && errors_of(scenario, &sum) < link->min_errors) {
        const hc_search_outcome outcome = try_once(&searcher, air, snr_db, (uint32_t)sum.trials);
        rows[sum.trials] = (hc_search_trial_record){outcome, sum.trials};
        count(&sum, outcome);
        if (!job->go_on(job, fmax((double)sum.trials / (double)link->max_trials,
                                  (double)errors_of(scenario, &sum) / (double)link->min_errors)))
            return true;
    }
    return store(job, &sum, rows, snr_db, error);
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
