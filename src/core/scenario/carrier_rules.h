#ifndef HC_CORE_SCENARIO_CARRIER_RULES_H
#define HC_CORE_SCENARIO_CARRIER_RULES_H
#include "core/scenario/scheme_rules.h"

/* That the carrier's frame exists, and that narrow UEs can camp in it. In this order. */
hc_rule hc_frame_exists, hc_carrier_has_width, hc_subframes_fit, hc_ues_can_camp;

#endif
