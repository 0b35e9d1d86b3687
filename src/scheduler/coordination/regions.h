#ifndef HC_SCHEDULER_COORDINATION_REGIONS_H
#define HC_SCHEDULER_COORDINATION_REGIONS_H
#include "phyabs/frame/block_set.h"

/* How the data resources divide into regions, alike in all cells. The division repeats after
 * `phases` sub-frames. */

enum { HC_MAX_REGIONS = 8 };

typedef struct {
    uint32_t count, phases, block_count;
    uint8_t of_block[HC_MAX_REGIONS][HC_MAX_BLOCKS]; /* [phase][block] */
    float share[HC_MAX_REGIONS];                     /* of all resources */
} hc_regions;

/* Runs of these widths, side by side. */
hc_regions hc_regions_of_widths(const uint32_t *widths, uint32_t count);
/* Runs as equal as they can be. */
hc_regions hc_regions_in_frequency(uint32_t blocks, uint32_t count);
/* The whole band, sub-frame by sub-frame in turn. */
hc_regions hc_regions_in_time(uint32_t blocks, uint32_t count);

static inline uint8_t hc_phase_of(const hc_regions *regions, uint32_t subframe) {
    return (uint8_t)(subframe % regions->phases);
}

/* What one UE may do in each region. */
typedef struct {
    float power[HC_MAX_REGIONS]; /* per block, over that without coordination */
    /* Scales its offers: 1 in its own regions, less where it borrows, 0 where it may not send. */
    float preference[HC_MAX_REGIONS];
} hc_plan;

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
