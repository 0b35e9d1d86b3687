#ifndef HC_CORE_ENGINE_AIR_BAND_H
#define HC_CORE_ENGINE_AIR_BAND_H
#include "core/engine/air/air.h"

const hc_formats *hc_band_formats(const hc_air_interface *interface, const hc_scenario *scenario,
                                  const hc_link_table *table, hc_arena *arena, hc_error *error);
/* Sets up one direction's transport formats and fading. */
bool hc_band_init(hc_band *band, const hc_air_interface *interface, const hc_network *network,
                  const hc_link_table *table, hc_arena *arena, hc_error *error);
/* On failure, `arena->failed` is set. */
hc_workspace hc_workspace_create(const hc_band *band, hc_arena *arena);

#endif
