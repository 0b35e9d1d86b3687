#ifndef HC_CORE_ENGINE_MEASURED_H
#define HC_CORE_ENGINE_MEASURED_H
#include "core/engine/network.h"
#include "output/records.h"

/* Leaves out the rows of cells that are not measured, and of the UEs that start in them. False when
 * memory runs out. */
bool hc_keep_measured(const hc_network *network, hc_drop_record *record, hc_arena *arena);

#endif
