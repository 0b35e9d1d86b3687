#ifndef HC_CORE_STUDY_RUNNER_H
#define HC_CORE_STUDY_RUNNER_H
#include "base/progress.h"
#include "core/scenario/study.h"
#include "core/study/cluster/ranks.h"
#include "core/study/precision_outcome.h"
#include "core/study/task.h"

/* Computes the drops of a study that a database does not hold yet, and stores each as it ends. */
typedef struct hc_runner hc_runner;

/* Refuses a study that this machine cannot hold, then opens the database and enters the runs.
 * `threads` 0 stands for every core. The study must outlive the runner. */
hc_runner *hc_runner_open(const hc_study *study, const char *database, size_t threads,
                          hc_error *error);
/* The same for one shard. With `ranks`, this is rank 0 and the others call hc_follow
 * (cluster/follower.h); after a failure, the caller must end them. */
hc_runner *hc_runner_open_shard(const hc_study *study, const char *database, size_t threads,
                                hc_shard shard, const hc_ranks *ranks, hc_error *error);
/* Threads take whole drops; when there are fewer drops than threads, they share each drop. The
 * share done falls when a run that seeks precision adds drops. Call it once. */
bool hc_runner_run(hc_runner *runner, const hc_progress *progress, hc_error *error);
/* Brings the database's summary up to date. Frees the runner even if that fails. */
bool hc_runner_close(hc_runner *runner, hc_error *error);

typedef struct {
    size_t wanted, held_before, computed; /* drops, over all runs */
    const char *part_name;                /* "drop", or what the kind calls it */
    size_t threads;                       /* of all ranks */
    const int64_t *run_ids;               /* one per run of the study */
} hc_runner_status;

/* Neither may be called during hc_runner_run. */
hc_runner_status hc_runner_status_of(const hc_runner *runner);
hc_precision_outcome hc_runner_precision_of(const hc_runner *runner, size_t run);

#endif
