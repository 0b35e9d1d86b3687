#ifndef HC_CORE_ENGINE_DIRECTION_HARQ_H
#define HC_CORE_ENGINE_DIRECTION_HARQ_H
#include "core/traffic/packet_queue.h"
#include "phyabs/frame/turn.h"
#include "phyabs/model/link_model.h"
#include "scheduler/grant.h"

/* One UE's stop-and-wait HARQ processes in one direction. A process is idle, in flight (sent, and
 * its answer not yet back), or waiting to be sent again. */

typedef struct {
    uint32_t processes, round_trip_subframes, max_sends;
    hc_turn answers; /* of the direction that carries them */
} hc_harq_config;

typedef struct hc_harq_process {
    struct hc_harq_process *next; /* in its queue */
    hc_grant grant;               /* of the first send */
    uint32_t answer_subframe;
    uint8_t sends;
    bool decoded; /* the receiver sets it */
    hc_cargo cargo;
    hc_soft_state soft;
} hc_harq_process;

typedef struct {
    hc_harq_process *oldest, *newest;
} hc_process_queue;

typedef struct {
    hc_harq_config config;
    uint32_t idle_count;
    hc_harq_process *idle; /* a stack: the newest is the likeliest to be in the cache */
    hc_process_queue in_flight, waiting;
} hc_harq;

/* `processes` has room for config.processes. */
void hc_harq_init(hc_harq *harq, hc_harq_config config, hc_harq_process *processes);

/* A hint that an answer is about to be taken. */
void hc_harq_prefetch(const hc_harq *harq);
/* The next process whose answer has come by this sub-frame, or NULL. It is now idle or waiting. */
const hc_harq_process *hc_harq_take_answer(hc_harq *harq, uint32_t subframe);
/* The grants of the processes that have waited longest, and NULL in the other places. */
void hc_harq_resends(const hc_harq *harq, const hc_grant *grants[HC_MAX_ANTENNAS]);

/* Sends the oldest waiting process again, or starts an idle one, as the grant says. */
hc_harq_process *hc_harq_send(hc_harq *harq, const hc_grant *grant, uint32_t subframe);
/* Makes processes idle until it meets an unfinished one, and returns that. NULL once all are idle.
 */
hc_harq_process *hc_harq_recall(hc_harq *harq);
/* Delivered, or given up. */
static inline bool hc_harq_is_finished(const hc_harq *harq, const hc_harq_process *process) {
    return process->decoded || process->sends == harq->config.max_sends;
}

#endif
