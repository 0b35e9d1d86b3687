/* Contiguous allocation that follows the channel. The best offer for a free block starts a run.
 * Every run then grows over the blocks beside it for which it outbids all UEs still without one;
 * or, when the band has room for everybody's data, at once to the length that it needs. */
#include <math.h>

#include "scheduler/access/access.h"

typedef struct {
    hc_candidate *owner;
    hc_span span;
    float sinr_sum;
    bool has_enough;
} run;

static float run_rate_bits(const hc_formats *formats, float blocks, float sinr_sum,
                           float full_power_blocks) {
    const float share = blocks > full_power_blocks ? full_power_blocks / blocks : 1;
    const float sinr = share * sinr_sum / blocks;
    return sinr < formats->lowest_sinr ? 0 : blocks * hc_block_rate_bits(formats, sinr);
}

/* What one more block adds. At the power cap it also thins the power on the others, and the
 * gain is then too small for the rate curve's steps: take its mean over a fifth more blocks. */
static float added_rate_bits(const hc_formats *formats, const run *grown, size_t block) {
    const hc_candidate *const ue = grown->owner;
    const float blocks = (float)(int32_t)grown->span.count;
    if (blocks + 1 <= ue->full_power_blocks) return ue->rate_bits[block];
    const float more = 1 + blocks / 5, headroom = ue->full_power_blocks;
    return (run_rate_bits(formats, blocks + more, grown->sinr_sum + more * ue->sinr[block],
                          headroom) -
            run_rate_bits(formats, blocks, grown->sinr_sum, headroom)) /
           more;
}

static void take(const hc_formats *formats, run *grown, size_t block, hc_block_set *free) {
    hc_blocks_remove(free, block);
    hc_blocks_add(&grown->owner->blocks, block);
    if (block < grown->span.first) grown->span.first = block;
    grown->span.count++;
    grown->sinr_sum += grown->owner->sinr[block];
    grown->has_enough =
        !isinf(grown->owner->ready_bits) &&
        run_rate_bits(formats, (float)(int32_t)grown->span.count, grown->sinr_sum,
                      grown->owner->full_power_blocks) >= hc_wanted_rate_bits(grown->owner);
}

static inline float lead_over_rivals(const hc_formats *formats, const run *grown, size_t block,
                                     const hc_block_set *free, const hc_best_offers *rivals) {
    if (!hc_blocks_has(free, block)) return 0;
    return grown->owner->weight * added_rate_bits(formats, grown, block) - rivals->value[block];
}

static void grow(const hc_formats *formats, run *grown, hc_block_set *free,
                 const hc_best_offers *rivals) {
    while (!grown->has_enough) {
        const size_t below = grown->span.first - 1, above = grown->span.first + grown->span.count;
        const float lead_below = lead_over_rivals(formats, grown, below, free, rivals);
        const float lead_above = lead_over_rivals(formats, grown, above, free, rivals);
        if (lead_below <= 0 && lead_above <= 0) return;
        take(formats, grown, lead_below > lead_above ? below : above, free);
    }
}

/* HC_MAX_BLOCKS when no block is free. */
static size_t best_free_block(const hc_block_set *free, const hc_best_offers *offers) {
    uint16_t blocks[HC_MAX_BLOCKS];
    const size_t count = hc_blocks_list(free, blocks);
    size_t best = HC_MAX_BLOCKS;
    float best_value = -1;
    for (size_t i = 0; i < count; i++) {
        const float value = offers->value[blocks[i]];
        best = value > best_value ? blocks[i] : best;
        best_value = value > best_value ? value : best_value;
    }
    return best;
}

static bool has_room_for_all(const hc_access_context *context, const hc_block_set *free,
                             const hc_candidate *candidates, size_t count) {
    uint16_t blocks[HC_MAX_BLOCKS];
    size_t wanted = 0;
    for (size_t i = 0; i < count && wanted < context->block_count; i++)
        wanted += hc_blocks_wanted(&candidates[i], (hc_span){0, context->block_count});
    return wanted < context->block_count && wanted <= hc_blocks_list(free, blocks);
}

void hc_allocate_growing_runs(const hc_access_context *context, hc_block_set free,
                              hc_candidate *candidates, size_t count) {
    static const hc_best_offers nobody;
    const bool is_roomy = has_room_for_all(context, &free, candidates, count);
    run runs[HC_MAX_BLOCKS];
    hc_best_offers rivals;
    context->best_offers(candidates, count, context->block_count, &rivals);
    /* Candidates with a run move to the front. */
    for (size_t placed = 0; placed < count;) {
        const size_t block = best_free_block(&free, &rivals);
        if (block == HC_MAX_BLOCKS) return;
        hc_candidate *const winner = &candidates[placed] + (int32_t)rivals.candidate[block];
        const hc_candidate moved = *winner;
        *winner = candidates[placed];
        candidates[placed] = moved;
        runs[placed] = (run){&candidates[placed], {block, 0}, 0, false};
        take(context->formats, &runs[placed++], block, &free);

        context->best_offers(candidates + placed, count - placed, context->block_count, &rivals);
        for (size_t i = 0; i < placed; i++)
            grow(context->formats, &runs[i], &free, is_roomy ? &nobody : &rivals);
    }
}
