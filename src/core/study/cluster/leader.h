#ifndef HC_CORE_STUDY_CLUSTER_LEADER_H
#define HC_CORE_STUDY_CLUSTER_LEADER_H
#include "core/study/cluster/ranks.h"
#include "core/study/dispatcher.h"

/* Rank 0's side of a study on several ranks: a thread that passes the followers' requests to the
 * dispatcher, and sleeps in between, so that rank 0 computes too. */
typedef struct hc_leader hc_leader;

/* Waits for every follower, and refuses unless each has loaded this very study. The leader goes
 * with the arena. */
hc_leader *hc_leader_gather(const hc_ranks *ranks, const hc_study *study, hc_shard shard,
                            hc_arena *arena, hc_error *error);
/* Of all followers together. */
size_t hc_leader_threads(const hc_leader *leader);

bool hc_leader_start(hc_leader *leader, hc_dispatcher *dispatcher, hc_error *error);
/* Returns when all followers have left, or the dispatcher has halted. */
void hc_leader_await(hc_leader *leader);

#endif
