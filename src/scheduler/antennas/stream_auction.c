#include <math.h>

#include "scheduler/antennas/stream_table.h"

static float step_bits(const hc_stream_table *table, const hc_bidder *bidder, size_t block,
                       size_t step) {
    const hc_formats *const formats = table->scheduler->context.formats;
    const hc_mode *const mode = &table->modes->at[hc_report_on(bidder, block)->mode];
    const float sinr = hc_step_sinr(table, bidder, block, step);
    if (mode->kind != HC_MODE_LAYERS) return hc_block_rate_bits(formats, sinr);
    return (float)mode->rank *
           hc_block_rate_bits(formats, bidder->candidate.known->two_stream_offset * sinr);
}

/* The steps after those of its retransmissions. Blindly, all of a UE's steps together are worth its
 * weight. */
static hc_stream_offer make_offer(const hc_stream_table *table, size_t index, size_t block) {
    const hc_bidder *const bidder = &table->bidders[index];
    const hc_stream_report *const report = hc_report_on(bidder, block);
    const float weight = bidder->candidate.weight *
                         bidder->candidate.known->plan
                             .preference[table->scheduler->context.regions->of_block[0][block]];
    const bool follows_channel = table->scheduler->config.priority->follows_channel;
    hc_stream_offer offer = {0};
    for (size_t step = bidder->resends ? hc_streams_held(&table->blocks[block], index) : 0;
         step < report->steps && offer.steps < bidder->new_codewords; step++) {
        offer.stream[offer.steps] = report->order[step];
        offer.worth[offer.steps++] =
            weight *
            (follows_channel ? step_bits(table, bidder, block, step) : 1 / (float)report->steps);
    }
    return offer;
}

/* Moves the offers of the first one's mode to the front, in their order, and returns their number.
 */
static size_t group_by_mode(const hc_stream_table *table, size_t block, size_t first,
                            size_t count) {
    const uint8_t mode = hc_report_on(&table->bidders[table->offerers[first]], block)->mode;
    size_t end = first + 1;
    for (size_t i = end; i < count; i++) {
        const uint32_t offerer = table->offerers[i];
        if (hc_report_on(&table->bidders[offerer], block)->mode != mode) continue;
        table->offerers[i] = table->offerers[end];
        table->offerers[end++] = offerer;
    }
    return end - first;
}

static void award(const hc_stream_table *table, size_t block, const uint32_t *offerers,
                  const int32_t *owner) {
    hc_block_streams *const streams = &table->blocks[block];
    for (size_t any = 0; any < HC_MAX_ANTENNAS; any++) {
        if (owner[any] < 0 || hc_has_stream(streams->used, any)) continue;
        const size_t index = offerers[owner[any]];
        const hc_bidder *const bidder = &table->bidders[index];
        const hc_stream_report *const report = hc_report_on(bidder, block);
        streams->mode = report->mode;
        for (size_t step = 0, codeword = bidder->resends; step < report->steps; step++)
            if (owner[report->order[step]] == owner[any])
                hc_give_stream(streams, report->order[step], index, step, codeword++);
    }
}

/* UEs that report different modes cannot share a block, so the best mode's allocation wins. */
static void auction_block(const hc_stream_table *table, size_t block) {
    const hc_block_streams *const streams = &table->blocks[block];
    size_t count = 0;
    for (uint32_t index = 0; index < table->count; index++)
        if (table->bidders[index].new_codewords &&
            hc_may_join(table, streams, index, hc_report_on(&table->bidders[index], block)->mode))
            table->offerers[count++] = index;

    int32_t best_owner[HC_MAX_ANTENNAS], owner[HC_MAX_ANTENNAS];
    const uint32_t *best_offerers = NULL;
    float best_worth = 0;
    for (size_t first = 0, size = 0; first < count; first += size) {
        size = group_by_mode(table, block, first, count);
        const uint32_t *const offerers = table->offerers + first;
        const hc_mode *const mode =
            &table->modes->at[hc_report_on(&table->bidders[*offerers], block)->mode];
        for (size_t i = 0; i < size; i++) table->offers[i] = make_offer(table, offerers[i], block);
        const float worth = hc_allocate_streams(mode->kind, table->scheduler->config.stream_search,
                                                ((1U << mode->rank) - 1) & ~(uint32_t)streams->used,
                                                table->offers, size, owner);
        if (worth <= best_worth) continue;
        best_worth = worth, best_offerers = offerers;
        memcpy(best_owner, owner, sizeof owner);
    }
    if (best_offerers) award(table, block, best_offerers, best_owner);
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
        for (size_t block = 0; block < block_count; block++) {
            if (!hc_blocks_has(&open, block)) continue;
            table->blocks[block].used = resent[block];
            auction_block(table, block);
        }
        again = false;
        for (size_t index = 0; index < table->count; index++)
            again |= keep_enough(table, index, &open);
    }
}
