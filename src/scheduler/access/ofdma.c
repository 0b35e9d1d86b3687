#include <math.h>

#include "scheduler/access/access.h"

static void retire(hc_candidate *candidates, size_t index, size_t *count) {
    const hc_candidate done = candidates[index];
    candidates[index] = candidates[--*count];
    candidates[*count] = done;
}

static float worth_of(const hc_access_context *context, const hc_candidate *candidate, size_t block,
                      bool by_channel) {
    return by_channel ? candidate->worth_bits[block]
                      : hc_preference_on(candidate->known, context->region_of, block);
}

/* If some of its bundles carry all its data, keeps just the worthiest and returns true. */
static bool keep_enough(const hc_access_context *context, hc_candidate *candidate,
                        bool by_channel) {
    if (isinf(candidate->ready_bits)) return false;
    uint16_t blocks[HC_MAX_BLOCKS];
    const size_t count = hc_blocks_list(&candidate->blocks, blocks);
    float missing_bits = hc_wanted_rate_bits(candidate), all_bits = 0;
    for (size_t i = 0; i < count; i++) all_bits += candidate->rate_bits[blocks[i]];
    if (all_bits < missing_bits) return false;

    candidate->blocks = (hc_block_set){0};
    for (size_t kept = 0; kept < count && missing_bits > 0; kept++) {
        size_t next = kept;
        for (size_t i = kept + 1; i < count; i++)
            if (worth_of(context, candidate, blocks[i], by_channel) >
                worth_of(context, candidate, blocks[next], by_channel))
                next = i;
        const size_t best = blocks[next];
        blocks[next] = blocks[kept];
        if (hc_blocks_has(&candidate->blocks, best)) continue;
        const hc_span bundle = hc_bundle_of(&context->regions->at[context->region_of[best]], best);
        for (size_t block = bundle.first; block < bundle.first + bundle.count; block++) {
            hc_blocks_add(&candidate->blocks, block);
            missing_bits -= candidate->rate_bits[block];
        }
    }
    return true;
}

/* As hc_best_offers, for weight x preference. */
static void best_blind_offers(const hc_access_context *context, const hc_candidate *candidates,
                              size_t count, hc_best_offers *best) {
    for (size_t block = 0; block < context->block_count; block++) {
        float value = 0, winner = 0;
        for (size_t i = 0; (block == 0 || context->has_preferences) && i < count; i++) {
            const float offer =
                candidates[i].weight * worth_of(context, &candidates[i], block, false);
            if (offer > value) value = offer, winner = (float)i;
        }
        best->value[block] = block == 0 || context->has_preferences ? value : best->value[0];
        best->candidate[block] =
            block == 0 || context->has_preferences ? winner : best->candidate[0];
    }
}

/* Each bundle goes to the best offer for its first block. */
static void spread_over_bundles(const hc_access_context *context, hc_best_offers *best) {
    const hc_regions *const regions = context->regions;
    for (const hc_region *region = regions->at; region < regions->at + regions->count; region++)
        for (size_t i = 0; region->bundle > 1 && i < region->blocks; i++) {
            const size_t block = region->first + i, first = hc_bundle_of(region, block).first;
            best->value[block] = best->value[first];
            best->candidate[block] = best->candidate[first];
        }
}

/* UEs that win more than they need leave with their part, and the others bid again. */
static void allocate(const hc_access_context *context, hc_block_set free, hc_candidate *candidates,
                     size_t count, bool by_channel) {
    for (size_t bidders = 0; count > 0 && count != bidders;) {
        hc_best_offers best;
        bidders = count;
        if (by_channel)
            context->offers->best_offers(candidates, count, context->block_count, &best);
        else
            best_blind_offers(context, candidates, count, &best);
        spread_over_bundles(context, &best);
        context->offers->award(&best, &free, context->block_count, candidates, count);
        for (size_t i = count; i-- > 0;) {
            if (!keep_enough(context, &candidates[i], by_channel)) continue;
            hc_blocks_take(&free, &candidates[i].blocks);
            retire(candidates, i, &count);
        }
    }
}

static void allocate_by_channel(const hc_access_context *context, hc_block_set free,
                                hc_candidate *candidates, size_t count) {
    allocate(context, free, candidates, count, true);
}

static void allocate_blindly(const hc_access_context *context, hc_block_set free,
                             hc_candidate *candidates, size_t count) {
    allocate(context, free, candidates, count, false);
}

/* The effective SINR depends on the MCS a little; the blocks' own rates say which to assume. */
float hc_ofdma_effective_sinr(const hc_formats *formats, const float *sinr, size_t block_count) {
    float rate_bits = 0;
    for (size_t i = 0; i < block_count; i++) rate_bits += hc_block_rate_bits(formats, sinr[i]);
    const hc_ladder *const ladder = &formats->ladders[block_count];
    const size_t rung = hc_ladder_find(ladder->payload_bits, rate_bits);
    return hc_block_effective_sinr(&ladder->formats[rung], sinr, block_count);
}

static float expected_sinr(const hc_access_context *context, const hc_candidate *candidate,
                           const uint16_t *blocks, size_t block_count) {
    float sinr[HC_BLOCK_ROW];
    for (size_t i = 0; i < block_count; i++)
        sinr[i] = candidate->known->plan.power[context->region_of[blocks[i]]] *
                  candidate->sinr[blocks[i]];
    return hc_ofdma_effective_sinr(context->formats, sinr, block_count);
}

const hc_access hc_access_ofdma = {allocate_by_channel, allocate_blindly, expected_sinr};
