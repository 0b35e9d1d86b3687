#ifndef HC_CORE_STUDY_TASK_H
#define HC_CORE_STUDY_TASK_H
#include <stdint.h>

/* One part (job.h) of one run of a study. Both count from 0. */
typedef struct {
    uint32_t run, part;
} hc_task;

/* One of `count` shares of a study's tasks, for processes that do not talk to each other. */
typedef struct {
    uint32_t index, count; /* `index` counts from 0 */
} hc_shard;

#define HC_WHOLE_STUDY ((hc_shard){0, 1})

#endif
