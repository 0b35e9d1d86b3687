#include <omp.h>

#include "api/call.h"
#include "api/results.h"
#include "api/scenario.h"
#include "api/schedulers.h"
#include "base/cpu.h"
#include "core/study/runner.h"

enum { MAX_THREADS = 1024 };

/* A drop reports after its last sub-frame too, so none with a bad weight is stored. */
static bool has_good_weights(void *watch, double share_done) {
    (void)share_done;
    return hc_weight_watch_check(watch, &(hc_error){0});
}

static bool compute(hc_runner *runner, hc_weight_watch *watch, hc_error *error) {
    const int host_levels = omp_get_max_active_levels();
    const bool finished = hc_runner_run(runner, &(hc_progress){has_good_weights, watch}, error);
    omp_set_max_active_levels(host_levels);
    return hc_weight_watch_check(watch, error) && finished;
}

static bool run_study(hc_study *study, const char *database, size_t threads,
                      hexcell_results **results, hc_error *error) {
    hc_weight_watch watch;
    hc_weight_watch_start(&watch, study);
    if (!hc_weight_watch_check(&watch, error)) return false;
    hc_runner *const runner = hc_runner_open(study, database, threads, error);
    if (!runner) return false;
    bool done = compute(runner, &watch, error);
    if (done && results) {
        *results = hc_read_results(study, database, hc_runner_status_of(runner).run_ids, error);
        done = *results;
    }
    return hc_runner_close(runner, done ? error : &(hc_error){0}) && done;
}

static bool run(const hexcell_scenario *scenario, const char *database, size_t threads,
                hexcell_results **wanted, hc_error *error) {
    if (threads > MAX_THREADS)
        return hc_refuse(error, "threads is %zu; allowed: 0 to %d", threads, MAX_THREADS);
    hc_study *const study = hc_cpu_check_choice(error) ? hc_study_of(scenario, error) : NULL;
    if (!study) return false;
    hexcell_results *results = NULL;
    const bool done = run_study(study, database ? database : hc_study_database_name(study), threads,
                                wanted ? &results : NULL, error);
    if (!results)
        hc_study_destroy(study);
    else if (done && wanted)
        *wanted = results;
    else
        hexcell_results_destroy(results);
    return done;
}

hexcell_status hexcell_run(const hexcell_scenario *scenario, const char *database, size_t threads,
                           hexcell_results **results) {
    hc_call call;
    if (results) *results = NULL;
    const bool done = hc_call_begin(&call) && hc_given(scenario, &call.error) &&
                      run(scenario, database, threads, results, &call.error);
    return hc_call_end(&call, done);
}
