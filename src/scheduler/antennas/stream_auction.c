#include <math.h>

#include "scheduler/antennas/stream_table.h"

/* A bidder's terms, copied so that a loop over the blocks keeps them in registers. */
typedef struct {
    const hc_known_ue *known;
    size_t index, resends, new_codewords;
    float weight;
} terms;

/* What is left of its report on one block. A step carries layers x rate(gain x its SINR). */
typedef struct {
    const hc_stream_report *report;
    size_t first_step, end_step;
    float weight, gain, layers;
} lot;

static inline terms terms_of(const hc_stream_table *table, size_t index) {
    const hc_bidder *const bidder = &table->bidders[index];
    return (terms){.known = bidder->candidate.known,
                   .index = index,
                   .resends = bidder->resends,
                   .new_codewords = bidder->new_codewords,
                   .weight = bidder->candidate.weight};
}

/* Its steps after those of its retransmissions. */
static inline lot lot_on(const hc_stream_table *table, const terms *bidder,
                         const hc_stream_report *report, size_t block) {
    const hc_block_streams *const streams = &table->blocks[block];
    const hc_mode *const mode = &table->modes->at[report->mode];
    const uint8_t region = table->region_of[block];
    const size_t first =
                     bidder->resends && streams->used ? hc_streams_held(streams, bidder->index) : 0,
                 end = first + bidder->new_codewords;
    lot left = {report,
                first,
                end < report->steps ? end : report->steps,
                bidder->weight * bidder->known->plan.preference[region],
                hc_report_gain(table, bidder->known, block),
                1};
    if (mode->kind == HC_MODE_LAYERS) {
        left.gain *= bidder->known->two_stream_offset;
        left.layers = (float)mode->rank;
    }
    return left;
}

static inline float step_bits(const hc_stream_table *table, const lot *left, size_t step) {
    return left->layers * hc_block_rate_bits(table->formats, left->gain * left->report->sinr[step]);
}

/* Blindly, all its steps together are worth its weight. */
static inline float step_worth(const hc_stream_table *table, const lot *left, size_t step) {
    return left->weight *
           (table->follows_channel ? step_bits(table, left, step) : 1 / (float)left->report->steps);
}

static hc_stream_bids *bids_on(const hc_stream_table *table, size_t block) {
    return table->bids + block * table->groups;
}

/* `open` is NULL while all blocks are. */
static void place_bids(hc_stream_table table, size_t index, const hc_block_set *open) {
    const terms bidder = terms_of(&table, index);
    const hc_bidder *const source = &table.bidders[index];
    const hc_stream_report *const reports = hc_report_on(source, 0);
    const size_t stride = source->reports != NULL,
                 first_shared = table.modes->count + 1 - table.groups;
    const hc_span usable = bidder.known->usable;
    for (size_t block = usable.first; block < usable.first + usable.count; block++) {
        const hc_stream_report *const report = reports + stride * block;
        if ((open && !hc_blocks_has(open, block)) ||
            !hc_may_join(&table, &table.blocks[block], index, report->mode))
            continue;
        const hc_mode_kind kind = table.modes->at[report->mode].kind;
        hc_stream_bids *const bids =
            bids_on(&table, block) + (kind < HC_MODE_ANY ? 0 : 1 + report->mode - first_shared);
        const lot left = lot_on(&table, &bidder, report, block);
        hc_prefix prefix = {0};
        for (size_t step = left.first_step; step < left.end_step; step++)
            hc_bid_step(bids, kind, (int32_t)index, &prefix, report->order[step],
                        step_worth(&table, &left, step));
    }
}

static hc_stream_offer offer_of(const hc_stream_table *table, size_t index, size_t block) {
    const terms bidder = terms_of(table, index);
    const lot left = lot_on(table, &bidder, hc_report_on(&table->bidders[index], block), block);
    hc_stream_offer offer = {0};
    for (size_t step = left.first_step; step < left.end_step; step++) {
        offer.stream[offer.steps] = left.report->order[step];
        offer.worth[offer.steps++] = step_worth(table, &left, step);
    }
    return offer;
}

/* Greed starts a UE only by its first step, so the best bidders for single streams are all that
 * count. */
static float settle_greedily(const hc_stream_table *table, size_t block, uint32_t free_streams,
                             const hc_stream_bids *bids, int32_t *owner) {
    hc_stream_offer offers[HC_MAX_ANTENNAS] = {0};
    for (size_t stream = 0; stream < HC_MAX_ANTENNAS; stream++)
        if (bids->best[1U << stream])
            offers[stream] =
                offer_of(table, (size_t)hc_bid_bidder(bids->best[1U << stream]), block);
    const float worth = hc_allocate_streams(HC_MODE_PREFIXES, HC_ALLOCATE_GREEDILY, free_streams,
                                            offers, HC_MAX_ANTENNAS, owner);
    for (size_t stream = 0; stream < HC_MAX_ANTENNAS; stream++)
        if (owner[stream] >= 0) owner[stream] = hc_bid_bidder(bids->best[1U << owner[stream]]);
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
    const terms bidder = terms_of(table, index);
    const lot left = lot_on(table, &bidder, hc_report_on(&table->bidders[index], block), block);
    float bits = 0;
    for (size_t stream = 0; stream < HC_MAX_ANTENNAS; stream++)
        if (hc_has_stream(streams->used, stream) && streams->holder[stream] == index &&
            streams->codeword[stream] >= bidder.resends)
            bits += step_bits(table, &left, streams->step[stream]);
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
            if (table->bidders[index].new_codewords)
                place_bids(*table, index, open_count < block_count ? &open : NULL);
        for (size_t i = 0; i < open_count; i++) settle_block(table, blocks[i]);
        again = false;
        for (size_t index = 0; index < table->count; index++)
            again |= keep_enough(table, index, &open);
    }
}
