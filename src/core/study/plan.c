#include "core/study/plan.h"

#include "core/scenario/precision_rules.h"
#include "core/study/job.h"
#include "core/study/run_entry.h"

typedef struct {
    uint32_t wanted, missing; /* parts: the end of its present stage, and those not yet stored */
    bool *held;               /* by part, at the start */
    uint32_t held_end;
    hc_precision *precision; /* NULL if it seeks none, or is another shard's */
} planned_run;

struct hc_plan {
    const hc_study *study;
    hc_shard shard;
    hc_store *store;
    planned_run *runs;
    int64_t *run_ids;
    uint32_t run_count;
    hc_text tasks; /* an array of hc_task, of which the last `counts.waiting` wait */
    hc_plan_counts counts;
};

static const hc_scenario *scenario_of(const hc_plan *plan, uint32_t run) {
    return hc_study_run_at(plan->study, run)->scenario;
}

/* Tasks are dealt in turn, part by part, so more drops leave the earlier ones where they were. Each
 * part starts one run further on, lest a shard get only the slow runs. A run that seeks precision
 * must see all of its drops, and so stays whole. */
static bool is_in_shard(const hc_plan *plan, hc_task task) {
    const uint64_t turn =
        hc_seeks_precision(scenario_of(plan, task.run))
            ? task.run
            : (uint64_t)task.part * plan->run_count + (task.run + task.part) % plan->run_count;
    return turn % plan->shard.count == plan->shard.index;
}

static void want(hc_plan *plan, hc_task task) {
    planned_run *const run = &plan->runs[task.run];
    if (!is_in_shard(plan, task)) return;
    if (task.part < run->held_end && run->held[task.part]) {
        plan->counts.held_before++;
        return;
    }
    const hc_scenario *const scenario = scenario_of(plan, task.run);
    hc_text_append(&plan->tasks, (const char *)&task, sizeof task);
    run->missing++;
    plan->counts.waiting++;
    plan->counts.work += hc_kind_of(scenario)->work(scenario);
}

static bool enter_grown_run(hc_plan *plan, uint32_t index, hc_error *error) {
    hc_study_run run = *hc_study_run_at(plan->study, index);
    hc_scenario scenario = *run.scenario;
    scenario.drops = (int32_t)plan->runs[index].wanted;
    run.scenario = &scenario;
    return hc_enter_run(plan->store, &run, &plan->run_ids[index], error);
}

/* Passes every stage whose drops are all stored. */
static bool advance(hc_plan *plan, uint32_t index, hc_error *error) {
    planned_run *const run = &plan->runs[index];
    const uint32_t wanted_before = run->wanted;
    while (run->precision && !run->missing &&
           hc_precision_outcome_of(run->precision).verdict == HC_PRECISION_OPEN) {
        uint32_t part = run->wanted;
        if (!hc_precision_judge(run->precision, plan->store, &run->wanted, error)) return false;
        for (; part < run->wanted; part++) want(plan, (hc_task){index, part});
    }
    if (plan->tasks.failed) return hc_out_of_memory(error);
    return run->wanted == wanted_before || enter_grown_run(plan, index, error);
}

static bool enter_run(hc_plan *plan, uint32_t index, hc_arena *arena, hc_error *error) {
    const hc_scenario *const scenario = scenario_of(plan, index);
    planned_run *const run = &plan->runs[index];
    int64_t *const id = &plan->run_ids[index], stored_end;
    if (!hc_enter_run(plan->store, hc_study_run_at(plan->study, index), id, error) ||
        !hc_store_drops_end(plan->store, *id, &stored_end, error))
        return false;
    run->wanted = hc_kind_of(scenario)->part_count(scenario);
    run->held_end = (uint32_t)stored_end;
    run->held = HC_NEW(arena, bool, run->held_end);
    if (hc_seeks_precision(scenario) && is_in_shard(plan, (hc_task){index, 0}))
        run->precision = hc_precision_create(scenario, *id, run->held_end, arena);
    return arena->failed ? hc_out_of_memory(error)
                         : hc_store_held_drops(plan->store, *id, run->held, run->held_end, error);
}

/* Drop by drop across the runs, so that an unfinished study already has pairs to compare. */
static bool list_tasks(hc_plan *plan, hc_error *error) {
    for (uint32_t part = 0, end = 1; part < end; part++)
        for (uint32_t run = 0; run < plan->run_count; run++) {
            if (plan->runs[run].wanted > end) end = plan->runs[run].wanted;
            if (part < plan->runs[run].wanted) want(plan, (hc_task){run, part});
        }
    for (uint32_t run = 0; run < plan->run_count; run++)
        if (!advance(plan, run, error)) return false;
    return true;
}

static void release(void *plan) { hc_text_free(&((hc_plan *)plan)->tasks); }

hc_plan *hc_plan_create(const hc_study *study, hc_shard shard, hc_store *store, hc_arena *arena,
                        hc_error *error) {
    const size_t run_count = hc_study_run_count(study);
    planned_run *const runs = HC_NEW(arena, planned_run, run_count);
    int64_t *const run_ids = HC_NEW(arena, int64_t, run_count);
    hc_plan *const plan = hc_arena_adopt(arena, HC_NEW(arena, hc_plan, 1), release);
    if (!plan) return (void)hc_out_of_memory(error), NULL;
    *plan = (hc_plan){study, shard, store, runs, run_ids, .run_count = (uint32_t)run_count};
    for (uint32_t run = 0; run < run_count; run++)
        if (!enter_run(plan, run, arena, error)) return NULL;
    return list_tasks(plan, error) ? plan : NULL;
}

bool hc_plan_take(hc_plan *plan, hc_task *task) {
    if (!plan->counts.waiting || plan->tasks.failed) return false;
    *task = ((const hc_task *)plan->tasks.data)[plan->counts.taken + plan->counts.finished];
    plan->counts.waiting--;
    plan->counts.taken++;
    return true;
}

bool hc_plan_finish(hc_plan *plan, hc_task task, hc_error *error) {
    plan->counts.taken--;
    plan->counts.finished++;
    plan->runs[task.run].missing--;
    return advance(plan, task.run, error);
}

hc_plan_counts hc_plan_counts_of(const hc_plan *plan) { return plan->counts; }
const int64_t *hc_plan_run_ids(const hc_plan *plan) { return plan->run_ids; }

hc_precision_outcome hc_plan_precision_of(const hc_plan *plan, size_t run) {
    const hc_precision *const precision = plan->runs[run].precision;
    return precision ? hc_precision_outcome_of(precision) : (hc_precision_outcome){0};
}
