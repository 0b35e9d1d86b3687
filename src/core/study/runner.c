#include "core/study/runner.h"

#include "core/study/cluster/leader.h"
#include "core/study/dispatcher.h"

struct hc_runner {
    hc_arena arena;
    const hc_study *study;
    hc_needs needs;
    hc_capacity capacity;
    hc_leader *leader; /* NULL without other ranks */
    hc_store *store;
    hc_plan *plan;
};

/* Whatever can refuse the study comes before the database is touched. */
static bool prepare(hc_runner *runner, const char *database, size_t threads, hc_shard shard,
                    const hc_ranks *ranks, hc_error *error) {
    const size_t processes = ranks ? ranks->count_on_host : 1;
    if (!hc_capacity_for(runner->needs, threads, processes, &runner->capacity, error)) return false;
    if (ranks) {
        runner->leader = hc_leader_gather(ranks, runner->study, shard, &runner->arena, error);
        if (!runner->leader) return false;
    }
    runner->store = hc_store_open(database, error);
    if (!runner->store) return false;
    runner->plan = hc_plan_create(runner->study, shard, runner->store, &runner->arena, error);
    return runner->plan;
}

hc_runner *hc_runner_open_shard(const hc_study *study, const char *database, size_t threads,
                                hc_shard shard, const hc_ranks *ranks, hc_error *error) {
    hc_arena arena = {0};
    hc_runner *const runner = HC_NEW(&arena, hc_runner, 1);
    if (!runner) return (void)hc_out_of_memory(error), NULL;
    *runner = (hc_runner){.arena = arena, .study = study, .needs = hc_needs_of(study)};
    if (prepare(runner, database, threads, shard, ranks, error)) return runner;
    hc_runner_close(runner, &(hc_error){0});
    return NULL;
}

hc_runner *hc_runner_open(const hc_study *study, const char *database, size_t threads,
                          hc_error *error) {
    return hc_runner_open_shard(study, database, threads, HC_WHOLE_STUDY, NULL, error);
}

static size_t all_threads(const hc_runner *runner) {
    return runner->capacity.threads + (runner->leader ? hc_leader_threads(runner->leader) : 0);
}

bool hc_runner_run(hc_runner *runner, const hc_progress *progress, hc_error *error) {
    hc_dispatcher *const dispatcher =
        hc_dispatcher_create(runner->plan, runner->store, runner->capacity.threads,
                             all_threads(runner), progress, &runner->arena);
    if (!dispatcher) return hc_out_of_memory(error);
    if (runner->leader && !hc_leader_start(runner->leader, dispatcher, error)) return false;
    if (!hc_crew_work(runner->study, runner->capacity, hc_dispatcher_source(dispatcher), error))
        hc_dispatcher_halt(dispatcher, error);
    if (runner->leader) hc_leader_await(runner->leader);
    return hc_dispatcher_ok(dispatcher, error);
}

hc_runner_status hc_runner_status_of(const hc_runner *runner) {
    const hc_plan_counts counts = hc_plan_counts_of(runner->plan);
    return (hc_runner_status){.wanted = counts.held_before + counts.waiting + counts.taken +
                                        counts.finished,
                              .held_before = counts.held_before,
                              .computed = counts.finished,
                              .part_name = runner->needs.part_name,
                              .threads = all_threads(runner),
                              .run_ids = hc_plan_run_ids(runner->plan)};
}

hc_precision_outcome hc_runner_precision_of(const hc_runner *runner, size_t run) {
    return hc_plan_precision_of(runner->plan, run);
}

bool hc_runner_close(hc_runner *runner, hc_error *error) {
    const bool closed = hc_store_close(runner->store, error);
    hc_arena_free(&runner->arena);
    return closed;
}
