#include "scheduler/coordination/regions.h"

#include <math.h>
#include <string.h>

void hc_regions_append(hc_regions *regions, hc_region region) {
    region.first = (uint16_t)regions->block_count;
    memset(regions->of_block[0] + region.first, (int)regions->count, region.blocks);
    regions->at[regions->count++] = region;
    regions->block_count += region.blocks;
    regions->phases = 1;
}

hc_regions hc_regions_in_frequency(const char *const *names, uint32_t count, uint32_t blocks) {
    hc_regions regions = {0};
    for (uint32_t i = 0; i < count; i++)
        hc_regions_append(&regions, (hc_region){.name = names[i],
                                                .blocks = (uint16_t)((i + 1) * blocks / count -
                                                                     i * blocks / count),
                                                .bundle = 1});
    return regions;
}

hc_regions hc_regions_in_time(const char *const *names, uint32_t count, uint32_t blocks) {
    hc_regions regions = {.count = count, .phases = count, .block_count = blocks};
    for (uint32_t i = 0; i < count; i++) {
        memset(regions.of_block[i], (int)i, blocks);
        regions.at[i] = (hc_region){.name = names[i], .blocks = (uint16_t)blocks, .bundle = 1};
    }
    return regions;
}

uint32_t hc_steady_width(double wanted, uint32_t present, uint32_t step) {
    const bool is_near = present > 0 && present % step == 0 && fabs(wanted - present) < 0.7 * step;
    return is_near ? present : step * (uint32_t)round(wanted / step);
}
