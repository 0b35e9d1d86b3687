#include "core/engine/air/band.h"

#include "base/units.h"
#include "core/engine/air/link_fading.h"
#include "layout/colouring.h"

/* Fewer would understate the diversity of a comb. */
enum { LEAST_COMB_TONES = 8 };

uint32_t hc_tx_antennas_used(const hc_direction_config *config) {
    const uint32_t most = hc_antenna_scheme_at(config->mimo)->most_tx_antennas;
    return (uint32_t)config->tx_antennas < most ? (uint32_t)config->tx_antennas : most;
}

size_t hc_tones_per_block(const hc_air_interface *interface, const hc_scenario *scenario) {
    const double tones =
        ceil(interface->grid(scenario).block_hz / 1e3 / scenario->channel.tone_spacing_khz);
    return (size_t)fmax(
        tones, interface->config(scenario)->mapping == HC_DISTRIBUTED ? LEAST_COMB_TONES : 1);
}

bool hc_divide_band(const hc_air_interface *interface, const hc_scenario *scenario,
                    hc_regions *regions, hc_error *error) {
    return hc_coordination_of(interface, scenario)
        ->divide(&interface->config(scenario)->schemes, interface->grid(scenario).data_blocks,
                 interface->section, regions, error);
}

const uint8_t *hc_colours_of(const hc_air_interface *interface, const hc_scenario *scenario,
                             const hc_hex_grid *grid, hc_arena *arena) {
    const hc_reuse_pattern pattern = hc_pattern_of(interface, scenario);
    if (!pattern.colours) return NULL;
    return hc_colour_cells(grid, (hc_colouring_config){pattern.colours, pattern.by_sector}, arena)
        .cell_colours;
}

const hc_formats *hc_band_formats(const hc_air_interface *interface, const hc_scenario *scenario,
                                  const hc_link_table *table, hc_arena *arena, hc_error *error) {
    const hc_direction_config *const config = interface->config(scenario);
    const hc_formats_config formats = {
        interface->grid(scenario),
        hc_antenna_scheme_at(config->mimo)->layers == HC_LAYERS_NEVER ? 1 : 2,
        2 * (config->max_modulation + 1),
        (hc_harq_kind)scenario->phy.harq,
        config->bler_target,
        hc_link_mode_at(scenario->phy.mode)->mapping};
    return hc_formats_create(&formats, table, arena, error);
}

bool hc_band_init(hc_band *band, const hc_air_interface *interface, const hc_network *network,
                  const hc_link_table *table, hc_arena *arena, hc_error *error) {
    const hc_scenario *const scenario = network->scenario;
    const hc_direction_config *const config = interface->config(scenario);
    const hc_resource_grid grid = interface->grid(scenario);
    const size_t tones_per_block = hc_tones_per_block(interface, scenario);
    *band = (hc_band){
        .network = network,
        .config = config,
        .grid = grid,
        .tones_per_block = tones_per_block,
        .tone_count = tones_per_block * grid.data_blocks,
        .tx_antennas = hc_tx_antennas_used(config),
        .noise_mw = (float)hc_from_db(hc_noise_dbm(grid.block_hz, config->noise_figure_db)),
        .formats = hc_band_formats(interface, scenario, table, arena, error),
        .kernels = hc_receiver_kernels_for(network->cpu_path),
        .fading_stream = interface->fading_stream,
        .coordinator = {.scheme = hc_coordination_of(interface, scenario),
                        .config = &config->schemes,
                        .colours =
                            hc_colours_of(interface, scenario, network->population->grid, arena)},
        .antennas = hc_antenna_scheme_at(config->mimo)};
    if (!band->formats || !hc_divide_band(interface, scenario, &band->coordinator.regions, error))
        return false;
    if (band->antennas->pairs || band->antennas->layers != HC_LAYERS_NEVER)
        band->signatures = (hc_signature_shape){(uint32_t)tones_per_block, band->tx_antennas,
                                                (uint32_t)config->rx_antennas};
    band->knowledge = hc_knowledge_create(&band->coordinator, band->formats, band->signatures,
                                          network->ue_count, arena);
    band->fading = hc_band_fading_create(band, band->fading_stream, arena);
    return !arena->failed || hc_out_of_memory(error);
}

hc_workspace hc_workspace_create(const hc_band *band, hc_arena *arena) {
    const hc_network *const network = band->network;
    const size_t rx = (size_t)band->config->rx_antennas, tx = band->tx_antennas;
    const size_t links = network->links_per_ue > 2 ? network->links_per_ue : 2;
    return (hc_workspace){.channels = hc_tone_matrix_alloc(arena, links, rx, tx, band->tone_count),
                          .covariance = hc_tone_matrix_alloc(arena, 1, rx, rx, band->tone_count),
                          .tone_row = HC_NEW(arena, float, hc_tone_stride(band->tone_count)),

                          .sources = HC_NEW(arena, hc_power_row, 2 * network->cell_count),
                          .requests = HC_NEW(arena, hc_request, network->ue_count),
                          .candidates = HC_NEW(arena, hc_candidate, network->ue_count)};
}
