#ifndef HC_CORE_ENGINE_EVENTS_TRAVEL_H
#define HC_CORE_ENGINE_EVENTS_TRAVEL_H
#include "core/engine/events/world.h"

/* Moves the UEs, and hands them over. */
typedef struct hc_travel hc_travel;

/* NULL when UEs stay in place, or when memory runs out. `events` takes handover records. */
hc_travel *hc_travel_create(const hc_world *world, hc_spool *events, hc_arena *arena);
/* From the UE's present position and cell. */
void hc_travel_start_ue(hc_travel *travel, size_t ue);
/* At the start of every tick but the first. */
void hc_travel_tick(hc_travel *travel, uint32_t subframe);
/* Fills the record's handover columns; with a NULL `travel`, or for a place, as undefined. */
void hc_travel_kpis(const hc_travel *travel, size_t ue, hc_ue_kpi_record *record);

#endif
