#ifndef HC_CORE_ENGINE_DIRECTION_HARQ_H
#define HC_CORE_ENGINE_DIRECTION_HARQ_H
#include "core/traffic/packet_queue.h"
#include "phyabs/frame/turn.h"
#include "phyabs/model/link_model.h"
#include "scheduler/grant.h"

/* One UE's stop-and-wait HARQ processes in one direction. A process is idle, in flight (sent, and
 * its answer not yet back), or waiting to be sent again. Most blocks decode at once, so only one
 * that will be sent again is stored; of the others, the answer alone is. */

typedef struct {
    uint32_t processes, round_trip_subframes, max_sends;
    hc_turn answers; /* of the direction that carries them */
} hc_harq_config;

typedef struct hc_harq_block {
    uint8_t sends;
    bool decoded; /* the receiver sets it */
    hc_cargo cargo;
    hc_soft_state soft;
    struct hc_harq_block *next; /* once stored: in its list */
    hc_grant grant;             /* and that of the first send */
} hc_harq_block;

typedef struct {
    uint32_t subframe;
    hc_answer answer;
    bool is_last; /* of its block */
} hc_harq_answer;

typedef struct {
    const hc_harq_config *config;
    hc_harq_answer *answers; /* a ring of those on their way */
    uint32_t next_answer_subframe;
    uint16_t oldest_answer, answer_count, idle_count, waiting_count;
    hc_harq_block *oldest, *newest, *spare; /* stored blocks: first those that wait */
} hc_harq;

/* Both arrays have room for config->processes. */
void hc_harq_init(hc_harq *harq, const hc_harq_config *config, hc_harq_block *blocks,
                  hc_harq_answer *answers);

static inline bool hc_harq_has_answer(const hc_harq *harq, uint32_t subframe) {
    return harq->next_answer_subframe <= subframe;
}
/* The oldest. Its process is now idle or waiting. */
hc_answer hc_harq_take_answer(hc_harq *harq);
/* The grants of the blocks that have waited longest, and NULL in the other places. */
void hc_harq_resends(const hc_harq *harq, const hc_grant *grants[HC_MAX_ANTENNAS]);

/* The block that has waited longest, or a new one in `room`, as the grant says. */
hc_harq_block *hc_harq_send(hc_harq *harq, const hc_grant *grant, hc_harq_block *room);
/* Ends each send, once the block is judged and loaded. */
void hc_harq_await_answer(hc_harq *harq, const hc_grant *grant, hc_harq_block *block,
                          uint32_t subframe);
/* Makes all processes idle. Returns the unfinished blocks one by one, and then NULL. */
hc_harq_block *hc_harq_recall(hc_harq *harq);
/* Delivered, or given up. */
static inline bool hc_harq_is_finished(const hc_harq *harq, const hc_harq_block *block) {
    return block->decoded || block->sends == harq->config->max_sends;
}

#endif
