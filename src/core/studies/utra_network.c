#include "core/studies/utra_network.h"

#include "base/units.h"
#include "phyabs/utra/codes/scrambling.h"

#define CARRIER_MHZ 5.0

/* The matched filter passes the noise of 3.84 / dilation MHz. */
hc_network *hc_utra_network_create(hc_scenario *scenario, int32_t dilation, uint32_t drop,
                                   hc_arena *arena) {
    scenario->carrier.bandwidth_mhz = CARRIER_MHZ / dilation;
    hc_network *const network = hc_network_create(scenario, drop, arena);
    if (!network) return NULL;
    network->power_over_noise = hc_from_db(
        scenario->downlink.power_dbm -
        hc_noise_dbm(HC_CHIP_RATE_HZ / dilation, scenario->downlink.common.noise_figure_db));
    hc_network_regroup(network);
    return network;
}
