#ifndef HC_CORE_STUDIES_USTS_PLAN_H
#define HC_CORE_STUDIES_USTS_PLAN_H
#include "core/scenario/scenario.h"
#include "phyabs/utra/usts/rake_pair.h"
#include "phyabs/utra/usts/timing.h"

/* What follows from the keys, for the network and the links alike. */

#define HC_USTS_RAKE_KEYS "usts.fingers", "channel.fading", "uplink.rx_antennas"

hc_rake_config hc_usts_rake(const hc_scenario *scenario);
bool hc_usts_rake_suits(const hc_scenario *scenario, hc_error *error);

/* In periods of 20 ms, of which at least one is measured. */
typedef struct {
    uint32_t first_measured, end;
} hc_usts_periods;

hc_usts_periods hc_usts_periods_of(const hc_scenario *scenario);

#endif
