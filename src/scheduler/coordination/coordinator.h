#ifndef HC_SCHEDULER_COORDINATION_COORDINATOR_H
#define HC_SCHEDULER_COORDINATION_COORDINATOR_H
#include "scheduler/coordination/coordination.h"

/* Lays the resource spaces (the E-UTRA proposal, 2.2) over any scheme. With the mapping by speed,
 * each of the scheme's bands has a distributed part for fast UEs and a localized one for slow UEs.
 */

/* Sets the bands and the regions, starting from the present ones. Whether it refuses does not
 * depend on the demand. */
bool hc_coordinator_divide(hc_coordinator *coordinator, uint32_t blocks,
                           const hc_class_demand *demand, const char *section, hc_error *error);
/* Replaces the UE's plan, from which its class carries over. */
void hc_coordinator_plan(const hc_coordinator *coordinator, const hc_situation *ue, hc_plan *plan);
/* Whether the division follows the demand. */
bool hc_coordinator_adapts(const hc_coordinator *coordinator);

#endif
