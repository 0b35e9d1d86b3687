#ifndef HC_CORE_STUDY_PLAN_H
#define HC_CORE_STUDY_PLAN_H
#include "core/scenario/study.h"
#include "core/study/precision.h"
#include "core/study/task.h"

/* The tasks of a study, or of a shard, that a database lacks. The list grows as runs that seek
 * precision end their stages. One plan serves one thread at a time. */
typedef struct hc_plan hc_plan;

/* Enters the runs in the store. NULL on failure. The plan goes with the arena. */
hc_plan *hc_plan_create(const hc_study *study, hc_shard shard, hc_store *store, hc_arena *arena,
                        hc_error *error);
/* False when no task waits. */
bool hc_plan_take(hc_plan *plan, hc_task *task);
/* For a task that has been stored. */
bool hc_plan_finish(hc_plan *plan, hc_task task, hc_error *error);

typedef struct {
    size_t held_before, waiting, taken, finished; /* tasks; each is in one of these */
    double work;                                  /* of all but those held before */
} hc_plan_counts;

hc_plan_counts hc_plan_counts_of(const hc_plan *plan);
/* One per run of the study. */
const int64_t *hc_plan_run_ids(const hc_plan *plan);
hc_precision_outcome hc_plan_precision_of(const hc_plan *plan, size_t run);

#endif
