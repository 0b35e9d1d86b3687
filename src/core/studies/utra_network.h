#ifndef HC_CORE_STUDIES_UTRA_NETWORK_H
#define HC_CORE_STUDIES_UTRA_NETWORK_H
#include "core/engine/network.h"

/* A drop on a carrier of 5 / dilation MHz, with each cell's UEs listed. Writes that width into
 * `scenario`, which must outlive the network. NULL when memory runs out. */
hc_network *hc_utra_network_create(hc_scenario *scenario, int32_t dilation, uint32_t drop,
                                   hc_arena *arena);

#endif
