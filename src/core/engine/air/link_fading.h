#ifndef HC_CORE_ENGINE_AIR_LINK_FADING_H
#define HC_CORE_ENGINE_AIR_LINK_FADING_H
#include "core/engine/air/air.h"

/* The only place where the engine meets a fading model. After either call on a UE, advance its
 * fading before asking for a response. Threads may work on different UEs. */

/* With every UE connected. NULL when memory runs out. */
hc_fading *hc_band_fading_create(const hc_band *band, hc_random_purpose stream, hc_arena *arena);
size_t hc_fading_bytes_per_ue(const hc_scenario *scenario, const hc_air_interface *interface);

/* Starts all of the UE's links afresh, at its speed. */
void hc_fading_connect_ue(const hc_band *band, size_t ue);
/* After the UE has moved or changed cell. A link to one of `cells_before`, its earlier
 * hc_link_cells, stays continuous in its new place. */
void hc_fading_follow_ue(const hc_band *band, size_t ue, const uint32_t *cells_before);

#endif
