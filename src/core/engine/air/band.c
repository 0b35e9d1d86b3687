#include "core/engine/air/band.h"

#include "base/units.h"
#include "core/engine/air/link_fading.h"

const hc_formats *hc_band_formats(const hc_air_interface *interface, const hc_scenario *scenario,
                                  const hc_link_table *table, hc_arena *arena, hc_error *error) {
    const hc_direction_config *const config = interface->config(scenario);
    const hc_formats_config formats = {interface->grid(scenario), 2 * (config->max_modulation + 1),
                                       (hc_harq_kind)scenario->phy.harq, config->bler_target,
                                       hc_link_mode_at(scenario->phy.mode)->mapping};
    return hc_formats_create(&formats, table, arena, error);
}

bool hc_band_init(hc_band *band, const hc_air_interface *interface, const hc_network *network,
                  const hc_link_table *table, hc_arena *arena, hc_error *error) {
    const hc_scenario *const scenario = network->scenario;
    const hc_direction_config *const config = interface->config(scenario);
    const hc_resource_grid grid = interface->grid(scenario);
    const size_t tones_per_block =
        (size_t)ceil(grid.block_hz / 1e3 / scenario->channel.tone_spacing_khz);
    *band = (hc_band){.network = network,
                      .config = config,
                      .grid = grid,
                      .tones_per_block = tones_per_block,
                      .tone_count = tones_per_block * grid.data_blocks,
                      .noise_mw =
                          (float)hc_from_db(hc_noise_dbm(grid.block_hz, config->noise_figure_db)),
                      .formats = hc_band_formats(interface, scenario, table, arena, error),
                      .kernels = hc_receiver_kernels_for(network->cpu_path),
                      .fading_stream = interface->fading_stream};
    if (!band->formats) return false;
    band->fading = hc_band_fading_create(band, band->fading_stream, arena);
    return band->fading || hc_out_of_memory(error);
}

hc_workspace hc_workspace_create(const hc_band *band, hc_arena *arena) {
    const hc_network *const network = band->network;
    const size_t rx = (size_t)band->config->rx_antennas, tx = (size_t)band->config->tx_antennas;
    return (hc_workspace){
        .channels = hc_tone_matrix_alloc(arena, network->links_per_ue, rx, tx, band->tone_count),
        .covariance = hc_tone_matrix_alloc(arena, 1, rx, rx, band->tone_count),
        .tone_row = HC_NEW(arena, float, hc_tone_stride(band->tone_count)),
        .sources = HC_NEW(arena, hc_power_row, network->cell_count),
        .requests = HC_NEW(arena, hc_request, network->ue_count),
        .candidates = HC_NEW(arena, hc_candidate, network->ue_count)};
}
