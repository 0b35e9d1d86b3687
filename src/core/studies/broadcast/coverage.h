#ifndef HC_CORE_STUDIES_BROADCAST_COVERAGE_H
#define HC_CORE_STUDIES_BROADCAST_COVERAGE_H
#include "core/scenario/scenario.h"
#include "phyabs/broadcast/channel.h"
#include "phyabs/model/link_model.h"

/* The MCSs at which one UE's block error rate, over many draws of its fading, meets the target.
 * Within a modulation, a UE that takes one code rate is taken to take all lower ones. */

/* The link table's MCSs, in its order, each on a whole sub-frame. */
typedef struct {
    hc_block_model formats[HC_STANDARD_MCS_COUNT];
    size_t count;
} hc_mcs_ladder;

typedef struct {
    uint32_t covered; /* a bit for each place in the ladder */
    hc_broadcast_powers powers;
    double
        outage_sinr; /* flat, with the mutual information that the target's share of draws miss */
} hc_ue_coverage;

/* One thread's working memory. */
typedef struct hc_coverage_meter hc_coverage_meter;

/* NULL when memory runs out. */
hc_coverage_meter *hc_coverage_meter_create(const hc_scenario *scenario, const hc_link_table *table,
                                            const hc_mcs_ladder *ladder,
                                            const hc_broadcast_channel_config *config,
                                            hc_arena *arena);
hc_ue_coverage hc_measure_coverage(hc_coverage_meter *meter, const hc_arrival *arrivals,
                                   size_t serving_cell, hc_random_origin origin, uint32_t ue);
/* It holds the faults, and the audit of the blocks that were really decoded. */
hc_link_model *hc_coverage_link_model(const hc_coverage_meter *meter);

#endif
