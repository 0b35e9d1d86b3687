#ifndef HC_CORE_STUDY_CREW_H
#define HC_CORE_STUDY_CREW_H
#include "core/study/needs.h"
#include "core/study/task.h"
#include "output/records.h"

/* Where the threads of one process get their tasks and leave their results: the dispatcher in the
 * same process, or the one of rank 0. All but the first are called by several threads at once. */
typedef struct hc_task_source {
    /* Waits until there are tasks, and says how many of them are this process's fair share. 0 when
     * the study is over. */
    size_t (*await_share)(struct hc_task_source *source);
    /* False when none waits. */
    bool (*take)(struct hc_task_source *source, hc_task *task);
    /* Takes the work done since the last call (job.h). False to give up. */
    bool (*go_on)(struct hc_task_source *source, double work);
    bool (*store)(struct hc_task_source *source, hc_task task, const hc_drop_record *record,
                  hc_error *error);
} hc_task_source;

/* Computes tasks until the source has no more, or one fails. Threads take whole tasks; when there
 * are fewer tasks than threads, they share each. */
bool hc_crew_work(const hc_study *study, hc_capacity capacity, hc_task_source *source,
                  hc_error *error);

#endif
