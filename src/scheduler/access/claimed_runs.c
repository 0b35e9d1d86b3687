/* Contiguous allocation blind to the channel, where UEs differ in the blocks that they may have.
 * Each UE claims the free blocks that it prefers most. By falling weight, each then takes a run
 * where claims are fewest, as long as its fair part there. Runs last grow over what stays idle. */
#include <math.h>

#include "scheduler/access/access.h"

/* A UE waits while another is worth a quarter more on a block, so that UEs with much choice leave
 * room for those with little. */
#define LEAST_OF_BEST 0.8F

typedef struct {
    const hc_access_context *context;
    hc_block_set free;
    float best_worth[HC_MAX_BLOCKS];
    float crowding[HC_MAX_BLOCKS]; /* the sum of 1 / blocks claimed, over its claimants */
} market;

static float preference_on(const market *band, const hc_candidate *ue, size_t block) {
    return hc_preference_on(ue->known, band->context->region_of, block);
}

static size_t claim(const market *band, const hc_candidate *ue, uint16_t *blocks) {
    const size_t free_count = hc_blocks_list(&band->free, blocks);
    size_t count = 0;
    float most = 0;
    for (size_t i = 0; i < free_count; i++) {
        const float preference = preference_on(band, ue, blocks[i]);
        if (preference == 0 || preference < most ||
            ue->weight * preference < LEAST_OF_BEST * band->best_worth[blocks[i]])
            continue;
        if (preference > most) count = 0, most = preference;
        blocks[count++] = blocks[i];
    }
    return count;
}

static void open_round(market *band, const hc_candidate *ues, size_t count) {
    for (size_t block = 0; block < band->context->block_count; block++) {
        band->best_worth[block] = band->crowding[block] = 0;
        for (const hc_candidate *ue = ues; ue < ues + count; ue++)
            band->best_worth[block] =
                fmaxf(band->best_worth[block], ue->weight * preference_on(band, ue, block));
    }
    for (const hc_candidate *ue = ues; ue < ues + count; ue++) {
        uint16_t blocks[HC_MAX_BLOCKS];
        const size_t claimed = claim(band, ue, blocks);
        for (size_t i = 0; i < claimed; i++) band->crowding[blocks[i]] += 1 / (float)claimed;
    }
}

static bool wants_more(const hc_candidate *ue) {
    uint16_t blocks[HC_MAX_BLOCKS];
    float rate_bits = 0;
    for (size_t i = isinf(ue->ready_bits) ? 0 : hc_blocks_list(&ue->blocks, blocks); i-- > 0;)
        rate_bits += ue->rate_bits[blocks[i]];
    return rate_bits < hc_wanted_rate_bits(ue);
}

static void take(market *band, hc_candidate *ue, size_t block) {
    hc_blocks_remove(&band->free, block);
    hc_blocks_add(&ue->blocks, block);
}

static bool start_run(market *band, hc_candidate *ue) {
    uint16_t blocks[HC_MAX_BLOCKS];
    const size_t count = claim(band, ue, blocks);
    if (count == 0) return false;
    size_t first = 0;
    for (size_t i = 1; i < count; i++)
        if (band->crowding[blocks[i]] < band->crowding[blocks[first]]) first = i;
    float part = 0;
    for (size_t i = first; i < count && blocks[i] - blocks[first] == (int)(i - first); i++) {
        if (i > first && (part + band->crowding[blocks[i]] / 2 > 1 || !wants_more(ue))) break;
        part += band->crowding[blocks[i]];
        take(band, ue, blocks[i]);
    }
    return true;
}

static bool borrow_a_block(market *band, hc_candidate *ue) {
    const hc_span run = hc_blocks_extent(&ue->blocks);
    const size_t beside[] = {run.first - 1, run.first + run.count};
    for (size_t i = 0; i < 2; i++) {
        if (!hc_blocks_has(&band->free, beside[i]) || preference_on(band, ue, beside[i]) == 0 ||
            !wants_more(ue))
            continue;
        take(band, ue, beside[i]);
        return true;
    }
    return false;
}

/* Keeps the order of equals. */
static void sort_by_falling_weight(hc_candidate *ues, size_t count) {
    for (size_t next = 1; next < count; next++) {
        const hc_candidate moved = ues[next];
        size_t place = next;
        for (; place > 0 && ues[place - 1].weight < moved.weight; place--)
            ues[place] = ues[place - 1];
        ues[place] = moved;
    }
}

void hc_allocate_claimed_runs(const hc_access_context *context, hc_block_set free,
                              hc_candidate *candidates, size_t count) {
    market band = {.context = context, .free = free};
    size_t served = 0; /* they move to the front */
    for (size_t before = SIZE_MAX; served != before && served < count;) {
        before = served;
        sort_by_falling_weight(candidates + served, count - served);
        open_round(&band, candidates + served, count - served);
        for (size_t i = served; i < count; i++) {
            if (!start_run(&band, &candidates[i])) continue;
            const hc_candidate moved = candidates[i];
            candidates[i] = candidates[served];
            candidates[served++] = moved;
        }
    }
    for (bool borrowed = true; borrowed;) {
        borrowed = false;
        for (size_t i = 0; i < served; i++) borrowed |= borrow_a_block(&band, &candidates[i]);
    }
}
