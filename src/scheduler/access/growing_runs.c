/* Contiguous allocation that follows the channel. The best offer for a free block starts a run.
 * Every run then grows over the blocks beside it for which it outbids all UEs still without one;
 * or, when the band has room for everybody's data, at once to the length that it needs. */
#include <math.h>

#include "scheduler/access/access.h"

typedef struct {
    hc_candidate *owner;
    hc_span span;
    float sinr_sum;
    float power; /* the least that its regions allow */
    bool has_enough;
} run;

static float run_rate_bits(const hc_formats *formats, const hc_candidate *ue, float blocks,
                           float sinr_sum, float power) {
    const float headroom = ue->known->full_power_blocks;
    const float sinr = (blocks * power > headroom ? headroom / blocks : power) * sinr_sum / blocks;
    return sinr < formats->lowest_sinr ? 0 : blocks * hc_block_rate_bits(formats, sinr);
}

static float blocks_of(const run *grown) { return (float)(int32_t)grown->span.count; }

static float rate_bits_of(const hc_formats *formats, const run *grown) {
    return run_rate_bits(formats, grown->owner, blocks_of(grown), grown->sinr_sum, grown->power);
}

/* What one more block adds. At the power cap it also thins the power on the others, and the
 * gain is then too small for the rate curve's steps: take its mean over a fifth more blocks. */
static float added_rate_bits(const hc_formats *formats, const run *grown, size_t block) {
    const hc_candidate *const ue = grown->owner;
    const float blocks = blocks_of(grown), more = 1 + blocks / 5;
    if ((blocks + 1) * grown->power <= ue->known->full_power_blocks)
        return hc_block_rate_bits(formats, grown->power * ue->sinr[block]);
    return (run_rate_bits(formats, ue, blocks + more, grown->sinr_sum + more * ue->sinr[block],
                          grown->power) -
            rate_bits_of(formats, grown)) /
           more;
}

static void extend(const hc_access_context *context, run *grown, size_t block) {
    const float allowed = grown->owner->known->plan.power[context->region_of[block]];
    if (block < grown->span.first) grown->span.first = block;
    grown->span.count++;
    grown->sinr_sum += grown->owner->sinr[block];
    grown->power = allowed < grown->power ? allowed : grown->power;
}

static void take(const hc_access_context *context, run *grown, size_t block, hc_block_set *free) {
    hc_blocks_remove(free, block);
    hc_blocks_add(&grown->owner->blocks, block);
    extend(context, grown, block);
    grown->has_enough = !isinf(grown->owner->ready_bits) &&
                        rate_bits_of(context->formats, grown) >= hc_wanted_rate_bits(grown->owner);
}

/* Entering a region that allows less power costs rate on the whole run, which may take several
 * blocks to win back. Returns the lead per block once it does. */
static float lead_at_lower_power(const hc_access_context *context, const run *grown, size_t block,
                                 const hc_block_set *free, const hc_best_offers *rivals) {
    const hc_candidate *const ue = grown->owner;
    const size_t step = block < grown->span.first ? SIZE_MAX : 1;
    const float weight = ue->weight * ue->known->plan.preference[context->region_of[block]];
    const float before_bits = rate_bits_of(context->formats, grown);
    run longer = *grown;
    for (float forgone = 0; hc_blocks_has(free, block); block += step) {
        if (ue->weight * ue->worth_bits[block] <= rivals->value[block]) break;
        extend(context, &longer, block);
        forgone += rivals->value[block];
        const float lead =
            weight * (rate_bits_of(context->formats, &longer) - before_bits) - forgone;
        if (lead > 0) return lead / (blocks_of(&longer) - blocks_of(grown));
    }
    return 0;
}

static inline float lead_over_rivals(const hc_access_context *context, const run *grown,
                                     size_t block, const hc_block_set *free,
                                     const hc_best_offers *rivals) {
    if (!hc_blocks_has(free, block) || grown->owner->worth_bits[block] == 0) return 0;
    const hc_plan *const plan = &grown->owner->known->plan;
    const uint8_t region = context->region_of[block];
    if (plan->power[region] < grown->power)
        return lead_at_lower_power(context, grown, block, free, rivals);
    return grown->owner->weight * plan->preference[region] *
               added_rate_bits(context->formats, grown, block) -
           rivals->value[block];
}

static void grow(const hc_access_context *context, run *grown, hc_block_set *free,
                 const hc_best_offers *rivals) {
    while (!grown->has_enough) {
        const size_t below = grown->span.first - 1, above = grown->span.first + grown->span.count;
        const float lead_below = lead_over_rivals(context, grown, below, free, rivals);
        const float lead_above = lead_over_rivals(context, grown, above, free, rivals);
        if (lead_below <= 0 && lead_above <= 0) return;
        take(context, grown, lead_below > lead_above ? below : above, free);
    }
}

/* HC_MAX_BLOCKS when no free block has an offer. */
static size_t best_free_block(const hc_block_set *free, const hc_best_offers *offers) {
    uint16_t blocks[HC_MAX_BLOCKS];
    const size_t count = hc_blocks_list(free, blocks);
    size_t best = HC_MAX_BLOCKS;
    float best_value = 0;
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
        runs[placed] = (run){&candidates[placed], {block, 0}, 0, INFINITY, false};
        take(context, &runs[placed++], block, &free);

        context->best_offers(candidates + placed, count - placed, context->block_count, &rivals);
        for (size_t i = 0; i < placed; i++)
            grow(context, &runs[i], &free, is_roomy ? &nobody : &rivals);
    }
}
