#ifndef HC_CORE_ENGINE_AIR_UPLINK_CONTROL_H
#define HC_CORE_ENGINE_AIR_UPLINK_CONTROL_H
#include "core/scenario/scenario.h"
#include "output/records.h"

/* What the uplink's control channels carry and cost (the E-UTRA proposal, 3.3.2). They share whole
 * blocks with QPSK, the same ones in all cells, sized for a cell with the mean number of UEs. The
 * downlink's feedback counts whether or not the downlink is simulated. */

enum { HC_CONTROL_CHANNELS = 4 };

typedef struct {
    hc_control_channel_record channels[HC_CONTROL_CHANNELS];
    uint32_t needed_blocks;
    uint32_t blocks; /* uplink.control_blocks; or those needed, up to half of the band */
} hc_control_budget;

hc_control_budget hc_control_budget_of(const hc_scenario *scenario);

/* How to lighten that channel. */
const char *hc_control_remedy(size_t channel);

#endif
