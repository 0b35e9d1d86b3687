#ifndef HC_CORE_SCENARIO_RULES_H
#define HC_CORE_SCENARIO_RULES_H
#include "base/error.h"
#include "core/scenario/scenario.h"

/* What holds across keys, for a scenario in which each key alone is valid. */

/* After refusing, returns the names of the keys involved, ending with NULL. NULL when all is well.
 */
const char *const *hc_scenario_conflict(const hc_scenario *scenario, hc_error *error);

enum { HC_WARNING_KINDS = 5 };
/* The text of that kind of warning, or NULL if it does not apply. */
const char *hc_scenario_warning(const hc_scenario *scenario, size_t kind);

#endif
