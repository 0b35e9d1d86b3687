#include "base/lanes.h"
#include "scheduler/access/access.h"

void HC_TWIN(hc_best_offers)(const hc_candidate *candidates, size_t count, size_t blocks,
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
