#ifndef HC_CORE_SCENARIO_WARNINGS_H
#define HC_CORE_SCENARIO_WARNINGS_H
#include "core/scenario/scenario.h"

/* What is allowed, but probably not meant. */

enum { HC_WARNING_KINDS = 19 };
/* The text of that kind of warning, or NULL if it does not apply or memory runs out. */
const char *hc_scenario_warning(const hc_scenario *scenario, size_t kind, hc_arena *arena);

#endif
