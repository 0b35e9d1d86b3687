#ifndef HC_CORE_STUDIES_SCALABLE_UMTS_SETTINGS_H
#define HC_CORE_STUDIES_SCALABLE_UMTS_SETTINGS_H
#include "core/scenario/scenario.h"
#include "phyabs/utra/scalable/carrier.h"
#include "phyabs/utra/scalable/receiver.h"

/* What follows from the keys, alike for a link and a network. */

#define HC_SCALABLE_PLAN_KEYS                                                                      \
    "scalable_umts.dilation", "scalable_umts.first_code", "scalable_umts.codes",                   \
        "scalable_umts.other_", "scalable_umts.pilot_share"
#define HC_SCALABLE_RECEIVER_KEYS                                                                  \
    "scalable_umts.receiver", "scalable_umts.samples_per_chip", "scalable_umts.fingers",           \
        "scalable_umts.delay_chips", "channel.fading", "carrier.frequency_ghz", "ues.speed_kmh"

bool hc_scalable_codes_suit(const hc_scenario *scenario, hc_error *error);
/* For a scenario that the former accepts. */
hc_scalable_plan hc_scalable_plan_of(const hc_scenario *scenario);

hc_masked_receiver_config hc_scalable_receiver_of(const hc_scenario *scenario, int32_t antennas,
                                                  double speed_kmh);

#endif
