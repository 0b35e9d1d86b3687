#include "phyabs/frame/camping_grid.h"

size_t hc_camping_positions(const hc_numerology *numerology, uint32_t carrier_blocks,
                            uint32_t ue_blocks, hc_camp camps[HC_MAX_BLOCKS]) {
    if (ue_blocks >= carrier_blocks) {
        camps[0] = (hc_camp){0, {0, carrier_blocks}};
        return 1;
    }
    const int32_t step = 2 * (int32_t)numerology->camping_blocks,
                  spare = (int32_t)(carrier_blocks - ue_blocks);
    size_t count = 0;
    for (int32_t first = 0; first <= spare; first++) {
        const int32_t half_blocks = 2 * first - spare; /* from the centre */
        if (step && half_blocks % step) continue;
        const int32_t subcarrier =
            step ? half_blocks / step * (int32_t)numerology->camping_subcarriers
                 : half_blocks * (int32_t)numerology->block_subcarriers / 2;
        camps[count++] = (hc_camp){subcarrier, {(size_t)first, ue_blocks}};
    }
    return count;
}
