#ifndef HC_CORE_ENGINE_AIR_BAND_H
#define HC_CORE_ENGINE_AIR_BAND_H
#include "core/engine/air/air.h"

/* What follows from a scenario alone. */

size_t hc_tones_per_block(const hc_air_interface *interface, const hc_scenario *scenario);
size_t hc_report_detail_floats(const hc_air_interface *interface, const hc_scenario *scenario);
bool hc_divide_band(const hc_air_interface *interface, const hc_scenario *scenario,
                    hc_coordinator *coordinator,
                    hc_error *error); /* for no demand, and without colours */
uint32_t hc_control_message_symbols(const hc_csr_config *config);
/* By cell. NULL for a scheme without colours, and when memory runs out. */
const uint8_t *hc_colours_of(const hc_air_interface *interface, const hc_scenario *scenario,
                             const hc_grid *grid, hc_arena *arena);
/* Sets the formats alone. */
bool hc_band_formats(hc_band *band, const hc_air_interface *interface, const hc_scenario *scenario,
                     const hc_link_table *table, hc_arena *arena, hc_error *error);
/* Sets up one direction's transport formats, regions and fading. */
bool hc_band_init(hc_band *band, const hc_air_interface *interface, const hc_network *network,
                  const hc_link_table *table, size_t threads, hc_arena *arena, hc_error *error);
/* After the regions have changed. */
void hc_band_place_tones(hc_band *band);
/* On failure, `arena->failed` is set. */
hc_workspace hc_workspace_create(const hc_band *band, hc_arena *arena);

#endif
