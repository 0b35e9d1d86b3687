#include "core/study/runner.h"

#include <math.h>
#include <omp.h>
#include <unistd.h>

#include "core/engine/drop.h"
#include "core/engine/footprint.h"
#include "core/study/run_entry.h"
#include "phyabs/coding/code.h"

/* A drop reports its progress, and can be stopped, after this much work. */
enum { UE_SUBFRAMES_PER_SLICE = 100000 };

typedef struct {
    const hc_scenario *scenario;
    hc_link_table *table;
    bool *held; /* by drop */
    double ue_count;
} planned_run;

typedef struct {
    uint32_t run, drop;
} job;

struct hc_runner {
    hc_arena arena;
    hc_store *store;
    hc_link_table **tables; /* by code, loaded on first use */
    size_t code_count;
    planned_run *runs;
    int64_t *run_ids;
    size_t run_count;
    job *jobs;
    size_t job_count, most_drops_at_once;
    hc_runner_status status;

    /* While it runs, under the lock `hc_runner`. Work is counted in UE sub-frames. */
    const hc_progress *progress;
    double work_total, work_done;
    hc_error first_error;
};

static bool check_memory(hc_runner *runner, hc_error *error) {
    const double machine_bytes = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
    double most_bytes = 1;
    for (const planned_run *run = runner->runs; run < runner->runs + runner->run_count; run++) {
        const double bytes = hc_drop_footprint_bytes(run->scenario);
        if (bytes > machine_bytes)
            return hc_refuse(error,
                             "a drop of %.0f UEs needs about %.0f GB of memory, and this machine "
                             "has %.0f GB; lower ues.per_cell or layout.sites",
                             run->ue_count, bytes / 1e9, machine_bytes / 1e9);
        most_bytes = fmax(most_bytes, bytes);
    }
    runner->most_drops_at_once = (size_t)fmax(1, 0.75 * machine_bytes / most_bytes);
    return true;
}

static bool plan_runs(hc_runner *runner, const hc_study *study, hc_error *error) {
    while (hc_code_name(runner->code_count)) runner->code_count++;
    runner->run_count = hc_study_run_count(study);
    runner->runs = HC_NEW(&runner->arena, planned_run, runner->run_count);
    runner->run_ids = HC_NEW(&runner->arena, int64_t, runner->run_count);
    // NOLINTNEXTLINE(bugprone-sizeof-expression): an array of pointers
    runner->tables = HC_NEW(&runner->arena, hc_link_table *, runner->code_count);
    if (runner->arena.failed) return hc_out_of_memory(error);

    for (size_t i = 0; i < runner->run_count; i++) {
        const hc_scenario *const scenario = hc_study_run_at(study, i)->scenario;
        hc_link_table **const table = &runner->tables[scenario->phy.code];
        if (!*table) *table = hc_link_table_builtin(hc_code_name(scenario->phy.code), error);
        if (!*table) return false;
        const size_t cells = (size_t)scenario->layout.sites * (size_t)scenario->layout.sectors;
        runner->runs[i] =
            (planned_run){scenario, *table, HC_NEW(&runner->arena, bool, (size_t)scenario->drops),
                          (double)hc_population_size(&scenario->ues.population, cells)};
        runner->status.wanted += (size_t)scenario->drops;
    }
    runner->jobs = HC_NEW(&runner->arena, job, runner->status.wanted);
    return runner->arena.failed ? hc_out_of_memory(error) : check_memory(runner, error);
}

/* Drop by drop across the runs, so that an unfinished study already has pairs to compare. */
static void list_jobs(hc_runner *runner) {
    for (uint32_t drop = 0, seen = 0; seen < runner->status.wanted; drop++)
        for (uint32_t i = 0; i < runner->run_count; i++) {
            const planned_run *const run = &runner->runs[i];
            if (drop >= (uint32_t)run->scenario->drops) continue;
            seen++;
            if (run->held[drop]) continue;
            runner->jobs[runner->job_count++] = (job){i, drop};
            runner->work_total += run->ue_count * (1 + hc_drop_subframes(run->scenario));
        }
    runner->status.held_before = runner->status.wanted - runner->job_count;
}

static bool enter_runs(hc_runner *runner, const hc_study *study, const char *database,
                       hc_error *error) {
    runner->store = hc_store_open(database, error);
    if (!runner->store) return false;
    for (size_t i = 0; i < runner->run_count; i++) {
        const planned_run *const run = &runner->runs[i];
        if (!hc_enter_run(runner->store, hc_study_run_at(study, i), run->table, &runner->run_ids[i],
                          error) ||
            !hc_store_held_drops(runner->store, runner->run_ids[i], run->held,
                                 (size_t)run->scenario->drops, error))
            return false;
    }
    list_jobs(runner);
    return true;
}

hc_runner *hc_runner_open(const hc_study *study, const char *database, size_t threads,
                          hc_error *error) {
    hc_arena arena = {0};
    hc_runner *const runner = HC_NEW(&arena, hc_runner, 1);
    if (!runner) {
        hc_out_of_memory(error);
        return NULL;
    }
    runner->arena = arena;
    if (!plan_runs(runner, study, error) || !enter_runs(runner, study, database, error)) {
        hc_runner_close(runner, &(hc_error){0});
        return NULL;
    }
    runner->status.threads = threads ? threads : (size_t)omp_get_max_threads();
    runner->status.run_ids = runner->run_ids;
    return runner;
}

/* False once any thread has failed, or the caller has asked to stop. */
static bool report_work(hc_runner *runner, double work) {
    bool go_on;
#pragma omp critical(hc_runner)
    {
        runner->work_done += work;
        if (runner->first_error.status == HC_OK &&
            !hc_progress_report(runner->progress, runner->work_done / runner->work_total))
            hc_error_set(&runner->first_error, HC_INTERRUPTED, "interrupted");
        go_on = runner->first_error.status == HC_OK;
    }
    return go_on;
}

static void store_drop(hc_runner *runner, job task, hc_drop *drop, hc_error *error) {
    const hc_drop_record record = hc_drop_results(drop);
#pragma omp critical(hc_store)
    runner->status.computed +=
        hc_store_write_drop(runner->store, runner->run_ids[task.run], &record, error);
}

static void run_job(hc_runner *runner, job task, size_t threads) {
    const planned_run *const run = &runner->runs[task.run];
    if (!report_work(runner, run->ue_count)) return;
    hc_error error = {0};
    hc_drop *const drop = hc_drop_create(run->scenario, run->table, task.drop, threads, &error);
    const uint32_t slice = (uint32_t)ceil(UE_SUBFRAMES_PER_SLICE / run->ue_count);
    for (bool go_on = drop; go_on;) {
        const uint32_t subframes = hc_drop_advance(drop, slice);
        if (subframes == 0) store_drop(runner, task, drop, &error);
        go_on = subframes && report_work(runner, run->ue_count * subframes);
    }
    hc_drop_destroy(drop);
#pragma omp critical(hc_runner)
    if (runner->first_error.status == HC_OK) runner->first_error = error;
}

bool hc_runner_run(hc_runner *runner, const hc_progress *progress, hc_error *error) {
    const size_t threads = runner->status.threads;
    const size_t most_teams =
        threads < runner->most_drops_at_once ? threads : runner->most_drops_at_once;
    runner->progress = progress;
    omp_set_max_active_levels(2);

    /* First a drop per team; the drops left over would idle some, so they get larger teams. */
    const size_t ends[] = {runner->job_count - runner->job_count % most_teams, runner->job_count};
    for (size_t wave = 0, first = 0; wave < HC_COUNT(ends); first = ends[wave++]) {
        const size_t end = ends[wave], teams = end - first < most_teams ? end - first : most_teams;
        if (teams == 0) continue;
#pragma omp parallel for schedule(dynamic) num_threads((int)teams)
        for (size_t i = first; i < end; i++) run_job(runner, runner->jobs[i], threads / teams);
    }
    if (runner->first_error.status == HC_OK) return true;
    *error = runner->first_error;
    return false;
}

hc_runner_status hc_runner_status_of(const hc_runner *runner) { return runner->status; }

bool hc_runner_close(hc_runner *runner, hc_error *error) {
    const bool closed = hc_store_close(runner->store, error);
    for (size_t code = 0; runner->tables && code < runner->code_count; code++)
        hc_link_table_destroy(runner->tables[code]);
    hc_arena_free(&runner->arena);
    return closed;
}
