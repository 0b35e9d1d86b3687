#include "phyabs/frame/subcarriers.h"

#include <stddef.h>

static const struct {
    double bandwidth_mhz;
    uint32_t blocks, baseline_occupied, reserved_occupied;
} carriers[] = {
    {1.25, 3, 76, 76},  {2.5, 6, 151, 151}, {5, 12, 301, 303},
    {10, 24, 601, 607}, {15, 36, 901, 911}, {20, 48, 1201, 1215},
};

/* An even number of sub-carriers has the extra one below the centre. */
static hc_subcarriers band_of(uint32_t occupied, uint32_t reserved_spacing, uint32_t blocks,
                              uint32_t stride) {
    return (hc_subcarriers){.occupied = occupied,
                            .lowest = -(int32_t)(occupied / 2),
                            .highest = (int32_t)((occupied - 1) / 2),
                            .centre = (occupied + 1) / 2,
                            .reserved_spacing = reserved_spacing,
                            .blocks = blocks,
                            .stride = stride};
}

hc_subcarriers hc_subcarriers_of(double bandwidth_mhz, bool reserved) {
    for (size_t i = 0; i < sizeof carriers / sizeof *carriers; i++) {
        if (carriers[i].bandwidth_mhz != bandwidth_mhz) continue;
        return band_of(reserved ? carriers[i].reserved_occupied : carriers[i].baseline_occupied,
                       reserved ? HC_RESERVED_SPACING : 0, carriers[i].blocks, 1);
    }
    return (hc_subcarriers){0};
}

hc_subcarriers hc_short_block_subcarriers(const hc_subcarriers *long_block) {
    const int32_t even_indices = long_block->highest / 2 - long_block->lowest / 2 + 1;
    return band_of((uint32_t)even_indices, long_block->reserved_spacing / 2, long_block->blocks, 2);
}

bool hc_subcarrier_is_reserved(const hc_subcarriers *band, int32_t index) {
    if (index < band->lowest || index > band->highest) return false;
    return band->reserved_spacing ? index % (int32_t)band->reserved_spacing == 0 : index == 0;
}

/* The long block's index of the data sub-carrier that has `rank` others below it. */
static int32_t data_index(const hc_subcarriers *band, uint32_t rank) {
    const int32_t below_centre = (int32_t)(band->blocks * HC_BLOCK_SUBCARRIERS + 1) / 2;
    const int32_t offset = (int32_t)rank - below_centre;
    const int32_t nearer = offset < 0 ? -offset - 1 : offset; /* between it and the centre */
    const int32_t skipped = band->reserved_spacing ? nearer / (HC_RESERVED_SPACING - 1) : 0;
    return (offset < 0 ? -1 : 1) * (nearer + skipped + 1);
}

uint32_t hc_block_subcarriers(const hc_subcarriers *band, uint32_t block,
                              int32_t indices[HC_BLOCK_SUBCARRIERS]) {
    const int32_t stride = (int32_t)band->stride;
    uint32_t count = 0;
    for (uint32_t i = 0; i < HC_BLOCK_SUBCARRIERS; i++) {
        const int32_t index = data_index(band, block * HC_BLOCK_SUBCARRIERS + i);
        if (index % stride == 0) indices[count++] = index / stride;
    }
    return count;
}
