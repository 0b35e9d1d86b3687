#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli/launch.h"
#include "cli/meter.h"
#include "cli/notes.h"
#include "cli/plural.h"
#include "cli/precision_notes.h"
#include "cli/results.h"
#include "cli/scenario_input.h"
#include "core/study/cluster/follower.h"
#include "core/study/runner.h"

enum { MAX_THREADS = 1024, MAX_SHARDS = 1000000 };

typedef struct {
    const char *database;
    size_t threads;
    hc_shard shard;
    const hc_ranks *ranks;
    bool quiet;
} run_request;

static bool read_shard(const char *word, hc_shard *shard, hc_error *error) {
    *shard = HC_WHOLE_STUDY;
    if (!word) return true;
    char *end;
    const long index = strtol(word, &end, 10), count = *end == '/' ? strtol(end + 1, &end, 10) : 0;
    if (*end || index < 1 || index > count || count > MAX_SHARDS)
        return hc_refuse(error,
                         "--shard is '%s'; allowed: I/N, such as 2/8, with I from 1 to N and N up "
                         "to %d",
                         word, MAX_SHARDS);
    *shard = (hc_shard){(uint32_t)index - 1, (uint32_t)count};
    return true;
}

/* Each shard has a file of its own, since locks often fail between the machines of a cluster. */
static void add_default_database(hc_text *path, const hc_study *study, hc_shard shard) {
    const char *const name = hc_study_database_name(study);
    hc_text_append(path, name, strlen(name) - strlen(".db"));
    if (shard.count > 1) hc_text_printf(path, ".shard-%u-of-%u", shard.index + 1, shard.count);
    hc_text_add(path, ".db");
}

static void announce(const hc_study *study, const run_request *request, hc_runner_status status) {
    const size_t runs = hc_study_run_count(study);
    hc_text line = {0};
    if (request->shard.count > 1)
        hc_text_printf(&line, "shard %u/%u: ", request->shard.index + 1, request->shard.count);
    hc_text_printf(&line, "%zu %s%s of %zu run%s on %zu thread%s", status.wanted, status.part_name,
                   hc_plural(status.wanted), runs, hc_plural(runs), status.threads,
                   hc_plural(status.threads));
    if (request->ranks) hc_text_printf(&line, " of %zu ranks", request->ranks->count);
    hc_text_printf(&line, " into %s", request->database);
    if (status.held_before) hc_text_printf(&line, ", which already holds %zu", status.held_before);
    hc_note("Running %s", hc_text_string(&line));
    hc_text_free(&line);
    hc_announce_precision(study);
}

static bool compute(hc_runner *runner, bool quiet, hc_error *error) {
    hc_meter meter;
    const hc_progress progress = hc_meter_start(&meter, "Simulating", quiet);
    const bool finished = hc_runner_run(runner, &progress, error);
    const double elapsed_s = hc_meter_stop(&meter);
    const hc_runner_status status = hc_runner_status_of(runner);
    if (finished && !quiet)
        fprintf(stderr, "Computed %zu %s%s in %.1f s\n\n", status.computed, status.part_name,
                hc_plural(status.computed), elapsed_s);
    if (finished || error->status == HC_BAD_INPUT) return finished;
    const hc_error cause = *error;
    hc_error_set(error, cause.status, "%s%s with %zu of %zu %ss stored; the same command resumes",
                 cause.text, cause.status == HC_INTERRUPTED ? "" : "\n  stopped",
                 status.held_before + status.computed, status.wanted, status.part_name);
    return false;
}

static bool show_results(const hc_study *study, const run_request *request, const hc_runner *runner,
                         hc_error *error) {
    hc_warn_of_missed_precision(study, runner);
    if (request->quiet) return true;
    if (request->shard.count == 1)
        return hc_print_summary(request->database, hc_runner_status_of(runner).run_ids,
                                hc_study_run_count(study), error);
    fprintf(stderr, "When all %u shards are done, 'hexcell merge' gathers them.\n",
            request->shard.count);
    return true;
}

static bool run_study(const hc_study *study, const run_request *request, hc_error *error) {
    hc_runner *const runner = hc_runner_open_shard(study, request->database, request->threads,
                                                   request->shard, request->ranks, error);
    if (!runner) return false;
    hc_warn_of_idle_shard(study, request->shard);
    if (!request->quiet) announce(study, request, hc_runner_status_of(runner));
    const bool done =
        compute(runner, request->quiet, error) && show_results(study, request, runner, error);
    return hc_runner_close(runner, done ? error : &(hc_error){0}) && done;
}

static bool lead(const hc_arguments *arguments, run_request request, hc_error *error) {
    hc_study *const study = hc_load_study_operand(arguments, error);
    if (!study) return false;
    hc_text default_path = {0};
    add_default_database(&default_path, study, request.shard);
    if (!request.database) request.database = hc_text_string(&default_path);
    const bool done =
        default_path.failed ? hc_out_of_memory(error) : run_study(study, &request, error);
    hc_text_free(&default_path);
    hc_study_destroy(study);
    return done;
}

/* Loads the study without printing its warnings. */
static bool follow(const hc_arguments *arguments, run_request request, hc_error *error) {
    size_t count = 0;
    const char *const *const overrides = hc_option_values(arguments, "set", &count);
    hc_study *const study = hc_study_load(hc_operand(arguments, 0), overrides, count, error);
    const bool done =
        study && hc_follow(request.ranks, study, request.shard, request.threads, error);
    hc_study_destroy(study);
    return done;
}

static bool run(const hc_arguments *arguments, hc_error *error) {
    run_request request = {.database = hc_option_value(arguments, "output"),
                           .ranks = hc_launch_ranks(),
                           .quiet = hc_option_value(arguments, "quiet")};
    int64_t threads = 0;
    if (!hc_option_integer(arguments, "threads", 1, MAX_THREADS, &threads, error) ||
        !read_shard(hc_option_value(arguments, "shard"), &request.shard, error))
        return false;
    request.threads = (size_t)threads;
    const bool leads = !request.ranks || request.ranks->rank == 0;
    return leads ? lead(arguments, request, error) : follow(arguments, request, error);
}

static const hc_option options[] = {
    {"output", 'o', "DB", "the results database (default: NAME.db)", false},
    HC_SET_OPTION,
    {"threads", 0, "N", "default: every core; the results are the same for any number", false},
    {"shard", 0, "I/N", "only share I of N, by default into NAME.shard-I-of-N.db", false},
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
               "resumes an interrupted study, and a larger `drops` computes only the new ones.\n"
               "Under `mpirun -n N`, the ranks share the drops, and --threads counts per rank.",
    .options = options,
    .run = run};
