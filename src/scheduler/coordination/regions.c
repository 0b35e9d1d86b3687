#include "scheduler/coordination/regions.h"

#include <string.h>

hc_regions hc_regions_of_widths(const uint32_t *widths, uint32_t count) {
    hc_regions regions = {.count = count, .phases = 1};
    for (uint32_t region = 0; region < count; regions.block_count += widths[region++])
        memset(regions.of_block[0] + regions.block_count, (int)region, widths[region]);
    for (uint32_t region = 0; region < count; region++)
        regions.share[region] = (float)widths[region] / (float)regions.block_count;
    return regions;
}

hc_regions hc_regions_in_frequency(uint32_t blocks, uint32_t count) {
    uint32_t widths[HC_MAX_REGIONS];
    for (uint32_t region = 0; region < count; region++)
        widths[region] = (region + 1) * blocks / count - region * blocks / count;
    return hc_regions_of_widths(widths, count);
}

hc_regions hc_regions_in_time(uint32_t blocks, uint32_t count) {
    hc_regions regions = {.count = count, .phases = count, .block_count = blocks};
    for (uint32_t region = 0; region < count; region++) {
        memset(regions.of_block[region], (int)region, blocks);
        regions.share[region] = 1 / (float)count;
    }
    return regions;
}
