#ifndef HC_CORE_ENGINE_EVENTS_CAMPING_H
#define HC_CORE_ENGINE_EVENTS_CAMPING_H
#include "core/engine/events/world.h"

/* Tunes the UEs that are narrower than their cell: when they come to it, when the policy's period
 * is over, and when their window has no usable block left. */
typedef struct hc_camping hc_camping;

/* Tunes every UE. NULL if none is narrow, or memory runs out. */
hc_camping *hc_camping_create(const hc_world *world, hc_arena *arena);
/* After all else. */
void hc_camping_tick(hc_camping *camping, uint32_t subframe);
/* Each accepts NULL, and sets the columns on camping. */
void hc_camping_describe(const hc_camping *camping, const hc_network *network, size_t ue,
                         hc_ue_record *record);
void hc_camping_kpis(const hc_camping *camping, size_t ue, hc_ue_kpi_record *record);

#endif
