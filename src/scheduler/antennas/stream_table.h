#ifndef HC_SCHEDULER_ANTENNAS_STREAM_TABLE_H
#define HC_SCHEDULER_ANTENNAS_STREAM_TABLE_H
#include "scheduler/scheduler_state.h"

/* Who has which stream of each block, while one cell's sub-frame is being filled. */

typedef struct hc_bidder {
    hc_candidate candidate;
    const hc_request *request;
    const hc_stream_report *reports; /* by block; NULL before the first */
    hc_stream_report stand_in;
    hc_block_set won[HC_MAX_ANTENNAS]; /* by codeword */
    size_t first_grant;
    uint8_t resends;       /* placed */
    uint8_t new_codewords; /* that it may still start */
} hc_bidder;

typedef struct {
    const hc_scheduler *scheduler;
    const hc_mode_set *modes;
    const hc_formats *formats;
    const uint8_t *region_of;
    bool follows_channel;
    hc_bidder *bidders;
    size_t count;
    /* [block][group]: one group for all modes of one UE, then one for each shared mode. A set lists
     * those last. */
    hc_stream_bids *bids;
    size_t groups;
    hc_block_streams *blocks; /* `holder` is a bidder, until the grants are made */
} hc_stream_table;

static inline const hc_stream_report *hc_report_on(const hc_bidder *bidder, size_t block) {
    return bidder->reports ? &bidder->reports[block] : &bidder->stand_in;
}

static inline size_t hc_streams_held(const hc_block_streams *block, size_t bidder) {
    size_t count = 0;
    for (size_t stream = 0; stream < HC_MAX_ANTENNAS; stream++)
        count += hc_has_stream(block->used, stream) && block->holder[stream] == bidder;
    return count;
}

static inline void hc_give_stream(hc_block_streams *block, size_t stream, size_t bidder,
                                  size_t step, size_t codeword) {
    block->used |= (uint8_t)(1U << stream);
    block->holder[stream] = (uint32_t)bidder;
    block->step[stream] = (uint8_t)step;
    block->codeword[stream] = (uint8_t)codeword;
}

/* Whether the block, as it is so far, can give the bidder a stream in that mode. */
static inline bool hc_may_join(const hc_stream_table *table, const hc_block_streams *block,
                               size_t bidder, uint8_t mode) {
    if (!block->used) return true;
    const hc_mode_kind kind = table->modes->at[mode].kind;
    return block->mode == mode &&
           (kind > HC_MODE_ONE_UE || (kind == HC_MODE_ONE_UE && hc_streams_held(block, bidder)));
}

/* On a reported SINR: the outer loop's offset at the report, as in hc_block_rows, and the planned
 * power. */
static inline float hc_report_gain(const hc_stream_table *table, const hc_known_ue *known,
                                   size_t block) {
    return known->offset_at_report * known->plan.power[table->region_of[block]];
}

/* Gives the streams that retransmissions have left to new codewords. */
void hc_auction_streams(const hc_stream_table *table);

#endif
