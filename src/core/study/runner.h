#ifndef HC_CORE_STUDY_RUNNER_H
#define HC_CORE_STUDY_RUNNER_H
#include "base/progress.h"
#include "core/scenario/study.h"

/* Computes the drops of a study that a database does not hold yet, and stores each as it ends. */
typedef struct hc_runner hc_runner;

/* Refuses a study that this machine cannot hold, then opens the database and enters the runs.
 * `threads` 0 stands for every core. The study must outlive the runner. */
hc_runner *hc_runner_open(const hc_study *study, const char *database, size_t threads,
                          hc_error *error);
/* Threads take whole drops; when there are fewer drops than threads, they share each drop. */
bool hc_runner_run(hc_runner *runner, const hc_progress *progress, hc_error *error);
/* Brings the database's summary up to date. Frees the runner even if that fails. */
bool hc_runner_close(hc_runner *runner, hc_error *error);

typedef struct {
    size_t wanted, held_before, computed; /* drops, over all runs */
    const char *part_name;                /* "drop", or what the kind calls it */
    size_t threads;
    const int64_t *run_ids; /* one per run of the study */
} hc_runner_status;

hc_runner_status hc_runner_status_of(const hc_runner *runner);

#endif
