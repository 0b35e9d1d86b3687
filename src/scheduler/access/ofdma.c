#include "scheduler/access/access.h"

static void allocate_by_channel(const hc_access_context *context, hc_block_set free,
                                hc_candidate *candidates, size_t count) {
    hc_best_offers best;
    context->best_offers(candidates, count, context->block_count, &best);
    for (size_t block = 0; block < context->block_count; block++)
        if (hc_blocks_has(&free, block))
            hc_blocks_add(&candidates[(int32_t)best.candidate[block]].blocks, block);
}

static void allocate_blindly(const hc_access_context *context, hc_block_set free,
                             hc_candidate *candidates, size_t count) {
    (void)context;
    size_t first = 0;
    for (size_t i = 1; i < count; i++)
        if (candidates[i].weight > candidates[first].weight) first = i;
    candidates[first].blocks = free;
}

/* The effective SINR depends on the MCS a little; the blocks' own rates say which to assume. */
static float expected_sinr(const hc_access_context *context, const hc_candidate *candidate,
                           const uint16_t *blocks, size_t block_count) {
    float sinr[HC_BLOCK_ROW], rate_bits = 0;
    for (size_t i = 0; i < block_count; i++) {
        sinr[i] = candidate->sinr[blocks[i]];
        rate_bits += candidate->rate_bits[blocks[i]];
    }
    const hc_ladder *const ladder = &context->formats->ladders[block_count];
    const size_t rung = hc_ladder_find(ladder, ladder->payload_bits, rate_bits);
    return hc_block_effective_sinr(&ladder->formats[rung], sinr, block_count);
}

const hc_access hc_access_ofdma = {allocate_by_channel, allocate_blindly, expected_sinr};
