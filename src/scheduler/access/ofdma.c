#include <math.h>

#include "scheduler/access/access.h"

static void retire(hc_candidate *candidates, size_t index, size_t *count) {
    const hc_candidate done = candidates[index];
    candidates[index] = candidates[--*count];
    candidates[*count] = done;
}

/* If some of its blocks carry all its data, keeps just those (the best, or else the lowest) and
 * returns true. */
static bool keep_enough(hc_candidate *candidate, bool best_first) {
    if (isinf(candidate->ready_bits)) return false;
    uint16_t blocks[HC_MAX_BLOCKS];
    const size_t count = hc_blocks_list(&candidate->blocks, blocks);
    const float *const rate_bits = candidate->rate_bits, *const worth = candidate->worth_bits;
    float missing_bits = hc_wanted_rate_bits(candidate), all_bits = 0;
    for (size_t i = 0; i < count; i++) all_bits += rate_bits[blocks[i]];
    if (all_bits < missing_bits) return false;

    candidate->blocks = (hc_block_set){0};
    for (size_t kept = 0; kept < count && missing_bits > 0; kept++) {
        size_t next = kept;
        for (size_t i = kept + 1; best_first && i < count; i++)
            if (worth[blocks[i]] > worth[blocks[next]]) next = i;
        hc_blocks_add(&candidate->blocks, blocks[next]);
        missing_bits -= rate_bits[blocks[next]];
        blocks[next] = blocks[kept];
    }
    return true;
}

/* Each block goes to its best offer. UEs that win more than they need leave with their part, and
 * the others bid again. */
static void allocate_by_channel(const hc_access_context *context, hc_block_set free,
                                hc_candidate *candidates, size_t count) {
    for (size_t bidders = 0; count > 0 && count != bidders;) {
        hc_best_offers best;
        bidders = count;
        context->best_offers(candidates, count, context->block_count, &best);
        for (size_t i = 0; i < count; i++) candidates[i].blocks = (hc_block_set){0};
        for (size_t block = 0; block < context->block_count; block++)
            if (hc_blocks_has(&free, block) && best.value[block] > 0)
                hc_blocks_add(&candidates[(int32_t)best.candidate[block]].blocks, block);
        for (size_t i = count; i-- > 0;) {
            if (!keep_enough(&candidates[i], true)) continue;
            hc_blocks_take(&free, &candidates[i].blocks);
            retire(candidates, i, &count);
        }
    }
}

static void allocate_blindly(const hc_access_context *context, hc_block_set free,
                             hc_candidate *candidates, size_t count) {
    (void)context;
    while (count > 0) {
        size_t first = 0;
        for (size_t i = 1; i < count; i++)
            if (candidates[i].weight > candidates[first].weight) first = i;
        candidates[first].blocks = free;
        if (!keep_enough(&candidates[first], false)) return;
        hc_blocks_take(&free, &candidates[first].blocks);
        retire(candidates, first, &count);
    }
}

/* The effective SINR depends on the MCS a little; the blocks' own rates say which to assume. */
static float expected_sinr(const hc_access_context *context, const hc_candidate *candidate,
                           const uint16_t *blocks, size_t block_count) {
    float sinr[HC_BLOCK_ROW], rate_bits = 0;
    for (size_t i = 0; i < block_count; i++) {
        sinr[i] = candidate->known->plan.power[context->region_of[blocks[i]]] *
                  candidate->sinr[blocks[i]];
        rate_bits += candidate->rate_bits[blocks[i]];
    }
    const hc_ladder *const ladder = &context->formats->ladders[block_count];
    const size_t rung = hc_ladder_find(ladder, ladder->payload_bits, rate_bits);
    return hc_block_effective_sinr(&ladder->formats[rung], sinr, block_count);
}

const hc_access hc_access_ofdma = {allocate_by_channel, allocate_blindly, expected_sinr, false};
