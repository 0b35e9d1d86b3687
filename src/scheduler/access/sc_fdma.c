#include <math.h>

#include "scheduler/access/access.h"

size_t hc_blocks_wanted(const hc_candidate *ue, hc_span among) {
    float rate_bits = 0;
    for (size_t i = 0; !isinf(ue->ready_bits) && i < among.count; i++)
        rate_bits += ue->rate_bits[among.first + i];
    const float share = hc_wanted_rate_bits(ue) / rate_bits;
    return share < 1 ? (size_t)ceilf(share * (float)among.count) : among.count;
}

static float expected_sinr(const hc_access_context *context, const hc_candidate *candidate,
                           const uint16_t *blocks, size_t block_count) {
    const float power = hc_run_power(context, candidate, (hc_span){blocks[0], block_count}, 1);
    const float *const reported = candidate->sinr + blocks[0];
    if (power == 1) return context->receiver->despread(reported, block_count);
    float sinr[HC_BLOCK_ROW];
    for (size_t i = 0; i < block_count; i++) sinr[i] = power * reported[i];
    return context->receiver->despread(sinr, block_count);
}

static void allocate_blindly(const hc_access_context *context, hc_block_set free,
                             hc_candidate *candidates, size_t count) {
    (context->has_preferences ? hc_allocate_claimed_runs
                              : hc_allocate_equal_runs)(context, free, candidates, count);
}

const hc_access hc_access_sc_fdma = {hc_allocate_growing_runs, allocate_blindly, expected_sinr};
