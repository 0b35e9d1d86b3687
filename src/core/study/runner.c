#include "core/study/runner.h"

#include <math.h>
#include <omp.h>
#include <unistd.h>

#include "core/study/job.h"
#include "core/study/run_entry.h"

typedef struct {
    const hc_study_run *run;
    const hc_study_kind *kind;
    uint32_t drops;
    bool *held; /* by drop */
} planned_run;

typedef struct {
    uint32_t run, drop;
} job;

typedef struct {
    hc_job job; /* first, so that its callbacks find the rest */
    hc_runner *runner;
    int64_t run_id;
    double work, share_reported;
} running_job;

struct hc_runner {
    hc_arena arena;
    hc_store *store;
    planned_run *runs;
    int64_t *run_ids;
    size_t run_count;
    job *jobs;
    size_t job_count, most_drops_at_once;
    hc_runner_status status;

    /* While it runs, under the lock `hc_runner`. */
    const hc_progress *progress;
    double work_total, work_done;
    hc_error first_error;
};

static bool check_memory(hc_runner *runner, hc_error *error) {
    const double machine_bytes = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
    double most_bytes = 1;
    for (const planned_run *run = runner->runs; run < runner->runs + runner->run_count; run++) {
        const double bytes = run->kind->bytes(run->run->scenario);
        if (bytes > machine_bytes)
            return hc_refuse(error,
                             "a drop needs about %.0f GB of memory, and this machine "
                             "has %.0f GB; lower ues.per_cell or layout.sites",
                             bytes / 1e9, machine_bytes / 1e9);
        most_bytes = fmax(most_bytes, bytes);
    }
    runner->most_drops_at_once = (size_t)fmax(1, 0.75 * machine_bytes / most_bytes);
    return true;
}

static bool plan_runs(hc_runner *runner, const hc_study *study, hc_error *error) {
    runner->run_count = hc_study_run_count(study);
    runner->runs = HC_NEW(&runner->arena, planned_run, runner->run_count);
    runner->run_ids = HC_NEW(&runner->arena, int64_t, runner->run_count);
    if (runner->arena.failed) return hc_out_of_memory(error);

    for (size_t i = 0; i < runner->run_count; i++) {
        const hc_study_run *const run = hc_study_run_at(study, i);
        const hc_study_kind *const kind = hc_kind_of(run->scenario);
        const uint32_t drops = kind->part_count(run->scenario);
        runner->runs[i] = (planned_run){run, kind, drops, HC_NEW(&runner->arena, bool, drops)};
        runner->status.wanted += drops;
        runner->status.part_name = kind->part_name;
    }
    runner->jobs = HC_NEW(&runner->arena, job, runner->status.wanted);
    return runner->arena.failed ? hc_out_of_memory(error) : check_memory(runner, error);
}

/* Drop by drop across the runs, so that an unfinished study already has pairs to compare. */
static void list_jobs(hc_runner *runner) {
    for (uint32_t drop = 0, seen = 0; seen < runner->status.wanted; drop++)
        for (uint32_t i = 0; i < runner->run_count; i++) {
            const planned_run *const run = &runner->runs[i];
            if (drop >= run->drops) continue;
            seen++;
            if (run->held[drop]) continue;
            runner->jobs[runner->job_count++] = (job){i, drop};
            runner->work_total += run->kind->work(run->run->scenario);
        }
    runner->status.held_before = runner->status.wanted - runner->job_count;
}

static bool enter_runs(hc_runner *runner, const char *database, hc_error *error) {
    runner->store = hc_store_open(database, error);
    if (!runner->store) return false;
    for (size_t i = 0; i < runner->run_count; i++) {
        const planned_run *const run = &runner->runs[i];
        if (!hc_enter_run(runner->store, run->run, &runner->run_ids[i], error) ||
            !hc_store_held_drops(runner->store, runner->run_ids[i], run->held, run->drops, error))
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
    if (!plan_runs(runner, study, error) || !enter_runs(runner, database, error)) {
        hc_runner_close(runner, &(hc_error){0});
        return NULL;
    }
    runner->status.threads = threads ? threads : (size_t)omp_get_max_threads();
    runner->status.run_ids = runner->run_ids;
    return runner;
}

/* False once any thread has failed, or the caller has asked to stop. */
static bool report_work(hc_job *self, double share_done) {
    running_job *const running = (running_job *)self;
    hc_runner *const runner = running->runner;
    const double work = running->work * (share_done - running->share_reported);
    running->share_reported = share_done;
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

static bool store_drop(hc_job *self, const hc_drop_record *record, hc_error *error) {
    const running_job *const running = (running_job *)self;
    bool stored;
#pragma omp critical(hc_store)
    running->runner->status.computed += stored =
        hc_store_write_drop(running->runner->store, running->run_id, record, error);
    return stored;
}

static void run_job(hc_runner *runner, job task, size_t threads) {
    const planned_run *const planned = &runner->runs[task.run];
    const hc_study_run *const run = planned->run;
    running_job running = {{run->scenario, run->table, task.drop, threads, report_work, store_drop},
                           runner,
                           runner->run_ids[task.run],
                           planned->kind->work(run->scenario),
                           0};
    hc_error error = {0};
    if (!report_work(&running.job, 0)) return;
    if (planned->kind->compute(&running.job, &error)) report_work(&running.job, 1);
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
    hc_arena_free(&runner->arena);
    return closed;
}
