/* Contiguous allocation blind to the channel, in a band of several regions. Each UE picks a region,
 * and each region is cut into equal runs. Runs then grow over the blocks that have stayed idle. */
#include <math.h>

#include "scheduler/access/access.h"

/* A UE waits while another in its region is worth a quarter more, so that UEs with many regions
 * leave room for those with one. */
#define LEAST_OF_BEST 0.8F

typedef struct {
    hc_block_set free;
    size_t free_count, ue_count;
    float best_worth;
} region;

static float worth_in(const hc_candidate *ue, size_t index) {
    return ue->weight * ue->known->plan.preference[index];
}

/* Its most preferred; of those, that with the most blocks per UE. HC_MAX_REGIONS for none. */
static uint8_t pick_region(const region *regions, const hc_candidate *ue) {
    uint8_t best = HC_MAX_REGIONS;
    float best_preference = 0, best_room = INFINITY;
    for (uint8_t index = 0; index < HC_MAX_REGIONS; index++) {
        const float preference = ue->known->plan.preference[index];
        const float room = (float)regions[index].free_count / (float)(regions[index].ue_count + 1);
        if (room == 0 || preference < best_preference ||
            (preference == best_preference && room <= best_room))
            continue;
        best = index, best_preference = preference, best_room = room;
    }
    return best;
}

static void sort_by_falling_weight(hc_candidate *ues, size_t count) {
    for (size_t next = 1; next < count; next++) {
        const hc_candidate moved = ues[next];
        size_t place = next;
        for (; place > 0 && ues[place - 1].weight < moved.weight; place--)
            ues[place] = ues[place - 1];
        ues[place] = moved;
    }
}

static void swap(hc_candidate *a, hc_candidate *b) {
    const hc_candidate moved = *a;
    *a = *b;
    *b = moved;
}

/* Moves the UEs that get blocks to the front, and returns their number. */
static size_t serve_a_round(const hc_access_context *context, hc_block_set *free, hc_candidate *ues,
                            size_t count) {
    region regions[HC_MAX_REGIONS + 1] = {0};
    uint16_t blocks[HC_MAX_BLOCKS];
    for (size_t i = hc_blocks_list(free, blocks); i-- > 0;) {
        hc_blocks_add(&regions[context->region_of[blocks[i]]].free, blocks[i]);
        regions[context->region_of[blocks[i]]].free_count++;
    }
    sort_by_falling_weight(ues, count);
    for (hc_candidate *ue = ues; ue < ues + count; ue++) {
        region *const picked = &regions[ue->region = pick_region(regions, ue)];
        picked->ue_count++;
        if (picked->free_count)
            picked->best_worth = fmaxf(picked->best_worth, worth_in(ue, ue->region));
    }

    size_t served = 0;
    for (size_t index = 0; index < HC_MAX_REGIONS; index++) {
        size_t end = served;
        for (size_t i = served; i < count; i++)
            if (ues[i].region == index &&
                worth_in(&ues[i], index) >= LEAST_OF_BEST * regions[index].best_worth)
                swap(&ues[end++], &ues[i]);
        if (end > served)
            hc_allocate_equal_runs(context, regions[index].free, ues + served, end - served);
        for (size_t i = served; i < end; i++) {
            if (hc_blocks_extent(&ues[i].blocks).count == 0) continue;
            hc_blocks_take(free, &ues[i].blocks);
            swap(&ues[served++], &ues[i]);
        }
    }
    return served;
}

static bool wants_more(const hc_candidate *ue) {
    uint16_t blocks[HC_MAX_BLOCKS];
    float rate_bits = 0;
    for (size_t i = isinf(ue->ready_bits) ? 0 : hc_blocks_list(&ue->blocks, blocks); i-- > 0;)
        rate_bits += ue->rate_bits[blocks[i]];
    return rate_bits < hc_wanted_rate_bits(ue);
}

static bool borrow_a_block(hc_block_set *free, hc_candidate *ue) {
    uint16_t blocks[HC_MAX_BLOCKS];
    const size_t count = hc_blocks_list(free, blocks);
    for (size_t i = 0; i < count; i++) {
        const size_t block = blocks[i];
        const bool adjoins =
            hc_blocks_has(&ue->blocks, block - 1) || hc_blocks_has(&ue->blocks, block + 1);
        if (ue->worth_bits[block] == 0 || !adjoins) continue;
        if (!wants_more(ue)) return false;
        hc_blocks_remove(free, block);
        hc_blocks_add(&ue->blocks, block);
        return true;
    }
    return false;
}

void hc_allocate_runs_by_region(const hc_access_context *context, hc_block_set free,
                                hc_candidate *candidates, size_t count) {
    size_t served = 0;
    for (size_t more = 1; more && served < count; served += more)
        more = serve_a_round(context, &free, candidates + served, count - served);
    sort_by_falling_weight(candidates, served);
    for (bool borrowed = true; borrowed;) {
        borrowed = false;
        for (size_t i = 0; i < served; i++) borrowed |= borrow_a_block(&free, &candidates[i]);
    }
}
