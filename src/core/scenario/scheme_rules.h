#ifndef HC_CORE_SCENARIO_SCHEME_RULES_H
#define HC_CORE_SCENARIO_SCHEME_RULES_H
#include "core/scenario/scenario.h"

/* What the coordination and antenna schemes need of a scenario. Each refuses with the remedy. */

typedef bool hc_rule(const hc_scenario *scenario, hc_error *error);
hc_rule hc_downlink_divides, hc_uplink_divides, hc_downlink_has_antennas, hc_uplink_has_antennas;
hc_rule hc_detector_has_dimensions, hc_control_sets_fit;

#endif
