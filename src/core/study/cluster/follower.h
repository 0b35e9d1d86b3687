#ifndef HC_CORE_STUDY_CLUSTER_FOLLOWER_H
#define HC_CORE_STUDY_CLUSTER_FOLLOWER_H
#include "core/scenario/study.h"
#include "core/study/cluster/ranks.h"
#include "core/study/task.h"

/* Every rank but 0. It computes what rank 0 hands it, and never opens the database. */

/* Returns when the study is over. `threads` 0 stands for its share of the machine's cores. */
bool hc_follow(const hc_ranks *ranks, const hc_study *study, hc_shard shard, size_t threads,
               hc_error *error);
/* For any failure, before or during hc_follow: leaves it to rank 0 to report, and to end all ranks.
 */
_Noreturn void hc_follower_give_up(const hc_ranks *ranks, const hc_error *cause);

#endif
