#ifndef HC_CORE_ENGINE_FOOTPRINT_H
#define HC_CORE_ENGINE_FOOTPRINT_H
#include "core/scenario/scenario.h"

/* Roughly the memory that one drop takes: the parts that grow with the UEs. */
double hc_drop_footprint_bytes(const hc_scenario *scenario);

#endif
