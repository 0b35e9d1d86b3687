#ifndef HC_CORE_SCENARIO_RULES_H
#define HC_CORE_SCENARIO_RULES_H
#include "base/error.h"
#include "core/scenario/scenario.h"

/* What holds across keys, for a scenario in which each key alone is valid. */

/* After refusing, returns the names of the keys involved, ending with NULL. NULL when all is well.
 */
const char *const *hc_scenario_conflict(const hc_scenario *scenario, hc_error *error);

#endif
