#ifndef HC_CORE_SCENARIO_PRECISION_RULES_H
#define HC_CORE_SCENARIO_PRECISION_RULES_H
#include "base/error.h"
#include "core/scenario/scenario.h"
#include "output/analysis/metrics.h"

/* What the keys of section `precision` mean, and what they need of a scenario. */

/* Whether the run adds drops until an interval is narrow enough. */
bool hc_seeks_precision(const hc_scenario *scenario);
/* NULL for a name that is no metric of a network. */
const hc_metric *hc_precision_metric(const hc_scenario *scenario);
bool hc_precision_covers(const hc_scenario *scenario, hc_record_direction direction);

/* As hc_scenario_conflict (rules.h). */
const char *const *hc_precision_conflict(const hc_scenario *scenario, hc_error *error);

#endif
