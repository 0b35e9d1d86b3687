#ifndef HC_CORE_SCENARIO_BLAME_H
#define HC_CORE_SCENARIO_BLAME_H
#include "core/scenario/settings.h"

/* Refuses a run whose keys conflict. The message starts with the place of the one that was set
 * last, and ends with the place of each. `values` has the run's value of every key. */
bool hc_keys_agree(const hc_scenario *scenario, const hc_settings *settings,
                   const hc_value *const *values, hc_error *error);

#endif
