#ifndef HC_CORE_ENGINE_EVENTS_VISITORS_H
#define HC_CORE_ENGINE_EVENTS_VISITORS_H
#include "core/engine/events/travel.h"

/* FTP model 1, TR 36.814 A.2.1.3.1: in each direction, users arrive as a Poisson process, each at
 * a new position, move one file, and leave. They take turns in the places of the UEs that have this
 * model, which alternate between the directions. A user who finds no place is refused. */
typedef struct hc_visitors hc_visitors;

/* Empties those places. NULL when there are none, or when memory runs out. */
hc_visitors *hc_visitors_create(const hc_world *world, hc_arena *arena);
/* Once per tick. `travel` may be NULL. True if a user came or left. */
bool hc_visitors_tick(hc_visitors *visitors, hc_travel *travel, uint32_t subframe);

#endif
