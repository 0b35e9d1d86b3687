#include <stdio.h>

#include "cli/meter.h"
#include "cli/results.h"
#include "cli/scenario_input.h"
#include "core/study/runner.h"

static const char *plural(size_t count) { return count == 1 ? "" : "s"; }

static void announce(const hc_study *study, const char *database, hc_runner_status status) {
    const size_t runs = hc_study_run_count(study);
    fprintf(stderr, "Running %zu %s%s of %zu run%s on %zu thread%s into %s", status.wanted,
            status.part_name, plural(status.wanted), runs, plural(runs), status.threads,
            plural(status.threads), database);
    if (status.held_before) fprintf(stderr, ", which already holds %zu", status.held_before);
    fputc('\n', stderr);
}

static bool compute(hc_runner *runner, bool quiet, hc_error *error) {
    hc_meter meter;
    const hc_progress progress = hc_meter_start(&meter, "Simulating", quiet);
    const bool finished = hc_runner_run(runner, &progress, error);
    const double elapsed_s = hc_meter_stop(&meter);
    const hc_runner_status status = hc_runner_status_of(runner);
    if (finished && !quiet)
        fprintf(stderr, "Computed %zu %s%s in %.1f s\n\n", status.computed, status.part_name,
                plural(status.computed), elapsed_s);
    if (!finished && error->status == HC_INTERRUPTED)
        hc_error_set(error, HC_INTERRUPTED,
                     "interrupted with %zu of %zu %ss stored; the same command resumes",
                     status.held_before + status.computed, status.wanted, status.part_name);
    return finished;
}

static bool run_study(const hc_study *study, const hc_arguments *arguments, size_t threads,
                      hc_error *error) {
    const char *const given = hc_option_value(arguments, "output");
    const char *const database = given ? given : hc_study_database_name(study);
    const bool quiet = hc_option_value(arguments, "quiet");
    hc_runner *const runner = hc_runner_open(study, database, threads, error);
    if (!runner) return false;
    const hc_runner_status status = hc_runner_status_of(runner);
    if (!quiet) announce(study, database, status);
    const bool done =
        compute(runner, quiet, error) &&
        (quiet || hc_print_summary(database, status.run_ids, hc_study_run_count(study), error));
    return hc_runner_close(runner, done ? error : &(hc_error){0}) && done;
}

static bool run(const hc_arguments *arguments, hc_error *error) {
    int64_t threads = 0;
    if (!hc_option_integer(arguments, "threads", 1, 1024, &threads, error)) return false;
    hc_study *const study = hc_load_study_operand(arguments, error);
    const bool done = study && run_study(study, arguments, (size_t)threads, error);
    hc_study_destroy(study);
    return done;
}

static const hc_option options[] = {
    {"output", 'o', "DB", "the results database (default: NAME.db)", false},
    HC_SET_OPTION,
    {"threads", 0, "N", "default: every core; the results are the same for any number", false},
    {"quiet", 'q', NULL, "show neither progress nor the summary", false},
    {0}};

const hc_command hc_command_run = {
    .name = "run",
    .group = HC_GROUP_SCENARIOS,
    .operands = "SCENARIO",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "Simulate a scenario into a database, and print its summary",
    .details = "SCENARIO is a YAML file or a preset's name. Nothing is overwritten: runs are\n"
               "added to the database, and drops that it holds are skipped. So the same command\n"
               "resumes an interrupted study, and a larger `drops` computes only the new ones.",
    .options = options,
    .run = run};
