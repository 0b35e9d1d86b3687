#include <math.h>

#include "scheduler/antennas/stream_table.h"

static inline float step_bits(const hc_stream_table *table, const hc_bidder *bidder, size_t block,
                              size_t step) {
    const hc_formats *const formats = table->formats;
    const hc_mode *const mode = &table->modes->at[hc_report_on(bidder, block)->mode];
    const float sinr = hc_step_sinr(table, bidder, block, step);
    if (mode->kind != HC_MODE_LAYERS) return hc_block_rate_bits(formats, sinr);
    return (float)mode->rank *
           hc_block_rate_bits(formats, bidder->candidate.known->two_stream_offset * sinr);
}

static hc_stream_bids *bids_on(const hc_stream_table *table, size_t block) {
    return table->bids + block * table->groups;
}

/* Its steps after those of its retransmissions. Blindly, all its steps together are worth its
 * weight. */
static inline void make_offer(const hc_stream_table *table, size_t index, size_t block,
                              hc_stream_offer *offer) {
    const hc_bidder *const bidder = &table->bidders[index];
    const hc_stream_report *const report = hc_report_on(bidder, block);
    const hc_block_streams *const streams = &table->blocks[block];
    const size_t first = bidder->resends && streams->used ? hc_streams_held(streams, index) : 0;
    const size_t left = report->steps - first,
                 count = left < bidder->new_codewords ? left : bidder->new_codewords;
    const float weight = bidder->candidate.weight *
                         hc_preference_on(bidder->candidate.known, table->region_of, block);
    for (size_t i = 0; i < count; i++)
        offer->worth[i] =
            weight * (table->follows_channel ? step_bits(table, bidder, block, first + i)
                                             : 1 / (float)report->steps);
    for (size_t i = 0; i < count; i++) offer->stream[i] = report->order[first + i];
    offer->steps = (uint8_t)count;
}

static void place_bids(const hc_stream_table *table, size_t index, const uint16_t *blocks,
                       size_t block_count) {
    const hc_span usable = table->bidders[index].candidate.known->usable;
    const size_t first_shared = table->modes->count + 1 - table->groups;
    for (const uint16_t *block = blocks; block < blocks + block_count; block++) {
        const uint8_t mode = hc_report_on(&table->bidders[index], *block)->mode;
        if (*block - usable.first >= usable.count ||
            !hc_may_join(table, &table->blocks[*block], index, mode))
            continue;
        const hc_mode_kind kind = table->modes->at[mode].kind;
        hc_stream_bids *const bids =
            bids_on(table, *block) + (kind < HC_MODE_ANY ? 0 : 1 + mode - first_shared);
        hc_stream_offer offer;
        make_offer(table, index, *block, &offer);
        hc_prefix prefix = {0};
        for (size_t i = 0; i < offer.steps; i++)
            hc_bid_step(bids, kind, (int32_t)index, &prefix, offer.stream[i], offer.worth[i]);
    }
}

/* Greed starts a UE only by its first step, so the best bidders for single streams are all that
 * count. */
static float settle_greedily(const hc_stream_table *table, size_t block, uint32_t free_streams,
                             const hc_stream_bids *bids, int32_t *owner) {
    hc_stream_offer offers[HC_MAX_ANTENNAS] = {0};
    for (size_t stream = 0; stream < HC_MAX_ANTENNAS; stream++)
        if (bids->worth[1U << stream] > 0)
            make_offer(table, (size_t)bids->bidder[1U << stream], block, &offers[stream]);
    const float worth = hc_allocate_streams(HC_MODE_PREFIXES, HC_ALLOCATE_GREEDILY, free_streams,
                                            offers, HC_MAX_ANTENNAS, owner);
    for (size_t stream = 0; stream < HC_MAX_ANTENNAS; stream++)
        if (owner[stream] >= 0) owner[stream] = bids->bidder[1U << owner[stream]];
    return worth;
}

static void award(const hc_stream_table *table, size_t block, const int32_t *owner) {
    hc_block_streams *const streams = &table->blocks[block];
    for (size_t any = 0; any < HC_MAX_ANTENNAS; any++) {
        if (owner[any] < 0 || hc_has_stream(streams->used, any)) continue;
        const hc_bidder *const bidder = &table->bidders[owner[any]];
        const hc_stream_report *const report = hc_report_on(bidder, block);
        streams->mode = report->mode;
        for (size_t step = 0, codeword = bidder->resends; step < report->steps; step++)
            if (owner[report->order[step]] == owner[any])
                hc_give_stream(streams, report->order[step], (size_t)owner[any], step, codeword++);
    }
}

/* UEs that report different modes cannot share a block, so the best group's allocation wins. */
static void settle_block(const hc_stream_table *table, size_t block) {
    const hc_mode_set *const modes = table->modes;
    const uint32_t free_streams =
        ((1U << modes->config.tx_antennas) - 1) & ~(uint32_t)table->blocks[block].used;
    int32_t best_owner[HC_MAX_ANTENNAS] = {0}, owner[HC_MAX_ANTENNAS];
    float best_worth = 0;
    for (size_t group = table->groups > modes->count; group < table->groups; group++) {
        const hc_mode_kind kind = group ? modes->at[modes->count - 1].kind : HC_MODE_ONE_UE;
        const hc_stream_bids *const bids = bids_on(table, block) + group;
        const bool is_greedy = kind == HC_MODE_PREFIXES &&
                               table->scheduler->config.stream_search == HC_ALLOCATE_GREEDILY;
        const float worth = is_greedy ? settle_greedily(table, block, free_streams, bids, owner)
                                      : hc_settle_bids(kind, free_streams, bids, owner);
        if (worth <= best_worth) continue;
        best_worth = worth;
        memcpy(best_owner, owner, sizeof owner);
    }
    if (best_worth > 0) award(table, block, best_owner);
}

static float new_bits_on(const hc_stream_table *table, size_t index, size_t block) {
    const hc_block_streams *const streams = &table->blocks[block];
    float bits = 0;
    for (size_t stream = 0; stream < HC_MAX_ANTENNAS; stream++)
        if (hc_has_stream(streams->used, stream) && streams->holder[stream] == index &&
            streams->codeword[stream] >= table->bidders[index].resends)
            bits += step_bits(table, &table->bidders[index], block, streams->step[stream]);
    return bits;
}

/* If its streams carry all its data, closes the best blocks that do, and leaves the auction. */
static bool keep_enough(const hc_stream_table *table, size_t index, hc_block_set *open) {
    hc_bidder *const bidder = &table->bidders[index];
    if (!bidder->new_codewords || isinf(bidder->candidate.ready_bits)) return false;
    const size_t block_count = table->scheduler->context.block_count;
    float bits[HC_MAX_BLOCKS], open_bits = 0,
                               missing_bits = hc_wanted_rate_bits(&bidder->candidate);
    for (size_t block = 0; block < block_count; block++) {
        const float held_bits = new_bits_on(table, index, block);
        open_bits += bits[block] = hc_blocks_has(open, block) ? held_bits : 0;
        missing_bits -= held_bits - bits[block];
    }
    if (open_bits < missing_bits) return false;
    for (size_t kept = 0; kept < block_count && missing_bits > 0; kept++) {
        size_t best = 0;
        for (size_t block = 1; block < block_count; block++)
            if (bits[block] > bits[best]) best = block;
        hc_blocks_remove(open, best);
        missing_bits -= bits[best];
        bits[best] = 0;
    }
    bidder->new_codewords = 0;
    return true;
}

void hc_auction_streams(const hc_stream_table *table) {
    const size_t block_count = table->scheduler->context.block_count;
    hc_block_set open = table->scheduler->band;
    uint8_t resent[HC_MAX_BLOCKS];
    for (size_t block = 0; block < block_count; block++) resent[block] = table->blocks[block].used;
    for (bool again = true; again;) {
        uint16_t blocks[HC_MAX_BLOCKS];
        const size_t open_count = hc_blocks_list(&open, blocks);
        memset(table->bids, 0, block_count * table->groups * sizeof *table->bids);
        for (size_t i = 0; i < open_count; i++) table->blocks[blocks[i]].used = resent[blocks[i]];
        for (size_t index = 0; index < table->count; index++)
            if (table->bidders[index].new_codewords) place_bids(table, index, blocks, open_count);
        for (size_t i = 0; i < open_count; i++) settle_block(table, blocks[i]);
        again = false;
        for (size_t index = 0; index < table->count; index++)
            again |= keep_enough(table, index, &open);
    }
}
