#include "base/lanes.h"
#include "scheduler/access/access.h"

static void best_offers(const hc_candidate *candidates, size_t count, size_t blocks,
                        hc_best_offers *best) {
    for (size_t block = 0; block < blocks; block += HC_LANES) {
        hc_vf value = hc_vf_set(0), winner = value, index = value;
        for (size_t i = 0; i < count; i++) {
            const hc_vf offer = candidates[i].weight * hc_vf_load(candidates[i].worth_bits + block);
            winner = hc_vf_if_less(value, offer, index, winner);
            value = hc_vf_max(value, offer);
            index += 1.0F;
        }
        hc_vf_store(best->value + block, value);
        hc_vf_store(best->candidate + block, winner);
    }
}

/* Blocks are negated, so that the greatest is the lowest. */
static size_t best_open_block(const hc_best_offers *offers, const float *is_open, size_t blocks) {
    const hc_vf none = hc_vf_set(-HC_MAX_BLOCKS);
    hc_vf best = hc_vf_set(0), best_block = none, negated = -hc_vf_lane_index();
    for (size_t block = 0; block < blocks; block += HC_LANES, negated -= (float)HC_LANES) {
        const hc_vf value = hc_vf_load(offers->value + block) * hc_vf_load(is_open + block);
        best_block = hc_vf_if_less(best, value, negated, best_block);
        best = hc_vf_max(value, best);
    }
    const hc_vf greatest = hc_vf_set(hc_vf_greatest(best));
    return (size_t)(int32_t)-hc_vf_greatest(hc_vf_if_less(best, greatest, none, best_block));
}

static void award(const hc_best_offers *offers, const hc_block_set *free, size_t blocks,
                  hc_candidate *candidates, size_t count) {
    for (size_t i = 0; i < count; i++) candidates[i].blocks = (hc_block_set){0};
    for (size_t word = 0; 64 * word < blocks; word++) {
        hc_vf winners[64 / HC_LANES];
        for (size_t part = 0, block = 64 * word; part < 64 / HC_LANES; part++, block += HC_LANES)
            winners[part] =
                block < blocks ? hc_vf_if_less(hc_vf_set(0), hc_vf_load(offers->value + block),
                                               hc_vf_load(offers->candidate + block), hc_vf_set(-1))
                               : hc_vf_set(-1);
        hc_vf index = hc_vf_set(0);
        for (size_t i = 0; i < count; i++, index += 1.0F) {
            uint64_t won = 0;
            for (size_t part = 0; part < 64 / HC_LANES; part++)
                won |= hc_vf_equal_bits(winners[part], index) << part * HC_LANES;
            candidates[i].blocks.words[word] = won & free->words[word];
        }
    }
}

const hc_offer_kernels HC_TWIN(hc_offer_kernels) = {best_offers, best_open_block, award};
