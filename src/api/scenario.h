#ifndef HC_API_SCENARIO_H
#define HC_API_SCENARIO_H
#include "core/scenario/study.h"
#include "hexcell/hexcell.h"

/* Validates every run. The study does not need the scenario. */
hc_study *hc_study_of(const hexcell_scenario *scenario, hc_error *error);

#endif
