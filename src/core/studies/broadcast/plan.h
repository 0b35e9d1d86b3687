#ifndef HC_CORE_STUDIES_BROADCAST_PLAN_H
#define HC_CORE_STUDIES_BROADCAST_PLAN_H
#include "core/scenario/scenario.h"
#include "phyabs/broadcast/channel.h"

/* What follows from the keys, for the study and the link experiment. */

#define HC_BROADCAST_SHARED_KEYS                                                                   \
    "broadcast.scheme", "carrier.bandwidth_mhz", "carrier.numerology", "carrier.subcarrier_khz",   \
        "carrier.cyclic_prefix", "channel.fading", "downlink.control_symbols", "phy.code"

bool hc_broadcast_fading_suits(const hc_scenario *scenario, hc_error *error);
/* On so many resource blocks, with every pair of sub-carriers computed. */
hc_broadcast_channel_config hc_broadcast_channel_of(const hc_scenario *scenario, size_t blocks,
                                                    size_t cell_count, int32_t rx_antennas);
/* What control and the pilots of so many streams leave of one resource block. */
uint32_t hc_broadcast_data_symbols(const hc_scenario *scenario, uint32_t streams);

/* One of three colours for each cell; colour 0 is the most used. NULL when memory runs out. */
const uint8_t *hc_broadcast_colours(const hc_grid *grid, hc_arena *arena);

#endif
