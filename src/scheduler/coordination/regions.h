#ifndef HC_SCHEDULER_COORDINATION_REGIONS_H
#define HC_SCHEDULER_COORDINATION_REGIONS_H
#include "phyabs/frame/block_set.h"

/* How the data resources divide into regions, alike in all cells. The division repeats after
 * `phases` sub-frames. Blocks are logical: a region is a run of them, wherever they lie in
 * frequency. */

enum { HC_MAX_REGIONS = 10, HC_MAX_PHASES = 7 };

typedef struct {
    const char *name;       /* a literal */
    uint16_t first, blocks; /* there may be none */
    /* Its blocks are granted in bundles of this many. With repetition, each carries a copy, so that
     * the bundle carries as many symbols as one block. */
    uint8_t bundle;
    uint8_t edge_class; /* of the UEs that it is meant for; 0 is the centre */
    uint8_t band;       /* the scheme's region that it is a part of */
    bool is_for_fast_ues, is_distributed;
} hc_region;

typedef struct {
    uint32_t count, phases, block_count;
    hc_region at[HC_MAX_REGIONS];
    uint8_t of_block[HC_MAX_PHASES][HC_MAX_BLOCKS];
} hc_regions;

/* Start from `hc_regions regions = {0}`. Sets the region's first block. */
void hc_regions_append(hc_regions *regions, hc_region region);
/* Runs as equal as they can be. */
hc_regions hc_regions_in_frequency(const char *const *names, uint32_t count, uint32_t blocks);
/* The whole band, sub-frame by sub-frame in turn. */
hc_regions hc_regions_in_time(const char *const *names, uint32_t count, uint32_t blocks);
/* The multiple of `step` that is nearest to `wanted`; but `present`, unless that is clearly off. */
uint32_t hc_steady_width(double wanted, uint32_t present, uint32_t step);

static inline uint8_t hc_phase_of(const hc_regions *regions, uint32_t subframe) {
    return (uint8_t)(subframe % regions->phases);
}

static inline hc_span hc_bundle_of(const hc_region *region, size_t block) {
    if (region->bundle == 1) return (hc_span){block, 1};
    return (hc_span){block - (block - region->first) % region->bundle, region->bundle};
}

/* What one UE may do in each region. */
typedef struct {
    uint16_t repeats;                /* a bit for each region in which its symbols are repeated */
    uint8_t edge_class, control_set; /* each a set counted from 1, or 0 */
    float power[HC_MAX_REGIONS];     /* per block, over that without coordination */
    /* Scales its offers: 1 in its own regions, less where it borrows, 0 where it may not send. */
    float preference[HC_MAX_REGIONS];
} hc_plan;

static inline bool hc_repeats_in(uint16_t repeats, size_t region) { return repeats >> region & 1; }

/* A single carrier has one power on all its blocks: the least that any of them allows. */
static inline float hc_least_power(const hc_plan *plan, const uint8_t *region_of, hc_span blocks) {
    const uint8_t first = region_of[blocks.first],
                  last = region_of[blocks.first + blocks.count - 1];
    float least = plan->power[first];
    for (size_t region = first + 1U; region <= last; region++)
        least = plan->power[region] < least ? plan->power[region] : least;
    return least;
}

#endif
