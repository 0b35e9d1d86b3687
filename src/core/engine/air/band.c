#include "core/engine/air/band.h"

#include "base/units.h"
#include "core/engine/air/link_fading.h"
#include "core/engine/air/tone_map.h"
#include "layout/colouring.h"

enum { CONTROL_MCS = 4 }; /* QPSK at rate 0.3 */

size_t hc_tones_per_block(const hc_air_interface *interface, const hc_scenario *scenario) {
    const bool has_combs = interface->config(scenario)->schemes.spaces.mapping != HC_LOCALIZED;
    const double spacing_khz = fmin(scenario->channel.tone_spacing_khz,
                                    has_combs ? interface->comb_tone_spacing_khz : INFINITY);
    return (size_t)ceil(interface->grid(scenario).block_hz / 1e3 / spacing_khz);
}

static hc_signature_shape signatures_of(const hc_air_interface *interface,
                                        const hc_scenario *scenario) {
    const hc_antenna_use use = interface->antennas(scenario);
    if (!use.on_runs->pairs && use.on_runs->layers == HC_LAYERS_NEVER)
        return (hc_signature_shape){0};
    return (hc_signature_shape){(uint32_t)hc_tones_per_block(interface, scenario), use.tx_antennas,
                                (uint32_t)interface->config(scenario)->rx_antennas};
}

size_t hc_report_detail_floats(const hc_air_interface *interface, const hc_scenario *scenario) {
    const size_t blocks = interface->grid(scenario).data_blocks;
    return interface->antennas(scenario).modes.scheme == HC_MIMO_SINGLE
               ? hc_signature_floats(signatures_of(interface, scenario), blocks)
               : blocks * sizeof(hc_stream_report) / sizeof(float);
}

bool hc_divide_band(const hc_air_interface *interface, const hc_scenario *scenario,
                    hc_coordinator *coordinator, hc_error *error) {
    *coordinator = (hc_coordinator){.scheme = hc_coordination_of(interface, scenario),
                                    .config = &interface->config(scenario)->schemes};
    return hc_coordinator_divide(coordinator, interface->grid(scenario).data_blocks,
                                 &(hc_class_demand){0}, interface->section, error);
}

uint32_t hc_control_message_symbols(const hc_csr_config *config) {
    const hc_mcs mcs = hc_standard_mcs[CONTROL_MCS];
    return (uint32_t)fmax(HC_MIN_BLOCK_SYMBOLS, ceil(1024.0 * config->control_bits /
                                                     (mcs.bits_per_symbol * mcs.rate_x1024)));
}

const uint8_t *hc_colours_of(const hc_air_interface *interface, const hc_scenario *scenario,
                             const hc_grid *grid, hc_arena *arena) {
    const hc_reuse_pattern pattern = hc_pattern_of(interface, scenario);
    if (!pattern.colours) return NULL;
    return hc_colour_cells(grid, (hc_colouring_config){pattern.colours, pattern.by_sector}, arena)
        .cell_colours;
}

static const hc_formats *formats_on(hc_resource_grid grid, const hc_air_interface *interface,
                                    const hc_scenario *scenario, const hc_link_table *table,
                                    hc_arena *arena, hc_error *error) {
    const hc_direction_config *const config = interface->config(scenario);
    const hc_formats_config formats = {grid,
                                       interface->antennas(scenario).layers,
                                       2 * (config->max_modulation + 1),
                                       (hc_harq_kind)scenario->phy.harq,
                                       config->bler_target,
                                       hc_link_mode_at(scenario->phy.mode)->mapping};
    return hc_formats_create(&formats, table, arena, error);
}

bool hc_band_formats(hc_band *band, const hc_air_interface *interface, const hc_scenario *scenario,
                     const hc_link_table *table, hc_arena *arena, hc_error *error) {
    const hc_resource_grid grid = interface->grid(scenario),
                           distributed = interface->distributed_grid(scenario);
    band->formats = band->distributed_formats =
        formats_on(grid, interface, scenario, table, arena, error);
    if (band->formats && distributed.symbols_per_block != grid.symbols_per_block)
        band->distributed_formats =
            formats_on(distributed, interface, scenario, table, arena, error);
    if (!band->distributed_formats) return false;
    if (hc_coordination_of(interface, scenario)->repetition == HC_NO_REPETITION) return true;
    size_t position = 0;
    if (!hc_link_table_find_mcs(table, CONTROL_MCS, &position))
        return hc_refuse(error, "it lacks MCS %d, which control messages use", CONTROL_MCS);
    return hc_block_model_init(
        &band->control_format, table, position,
        hc_control_message_symbols(&interface->config(scenario)->schemes.csr), HC_HARQ_NONE,
        hc_link_mode_at(scenario->phy.mode)->mapping, error);
}

void hc_band_place_tones(hc_band *band) {
    hc_map_tones(&band->coordinator.regions, band->tones_per_block, band->tone_position);
    hc_fading_place_tones(band->fading, band->tone_position);
}

bool hc_band_init(hc_band *band, const hc_air_interface *interface, const hc_network *network,
                  const hc_link_table *table, size_t threads, hc_arena *arena, hc_error *error) {
    const hc_scenario *const scenario = network->scenario;
    const hc_direction_config *const config = interface->config(scenario);
    const hc_resource_grid grid = interface->grid(scenario);
    const size_t tones_per_block = hc_tones_per_block(interface, scenario);
    const hc_numerology numerology = hc_numerology_of(&scenario->carrier);
    const bool is_uplink = interface->direction == HC_RECORD_UL;
    *band = (hc_band){
        .network = network,
        .numerology = numerology,
        .turn = is_uplink ? numerology.uplink_turn : numerology.downlink_turn,
        .opposite_turn = is_uplink ? numerology.downlink_turn : numerology.uplink_turn,
        .first_block = (hc_numerology_blocks(&numerology, scenario->carrier.bandwidth_mhz) -
                        grid.data_blocks + 1) /
                       2,
        .dc_share =
            (float)(hc_from_db(scenario->ues.camping.dc_offset_db) / numerology.block_subcarriers),
        .has_narrow_ues = hc_has_narrow_ues(scenario),
        .config = config,
        .grid = grid,
        .tones_per_block = tones_per_block,
        .tone_count = tones_per_block * grid.data_blocks,

        .noise_mw = (float)hc_from_db(hc_noise_dbm(grid.block_hz, config->noise_figure_db)),
        .tone_position = HC_NEW(arena, uint16_t, tones_per_block * grid.data_blocks),
        .estimation = HC_NEW(arena, hc_ue_estimation, network->ue_count),
        .threads = threads,
        .kernels = hc_receiver_kernels_for(network->cpu_path),
        .fading_stream = interface->fading_stream,
        .antennas = interface->antennas(scenario)};
    if (!hc_band_formats(band, interface, scenario, table, arena, error) ||
        !hc_divide_band(interface, scenario, &band->coordinator, error))
        return false;
    band->coordinator.colours =
        hc_colours_of(interface, scenario, network->population->grid, arena);
    if (arena->failed) return hc_out_of_memory(error);
    band->signatures = signatures_of(interface, scenario);
    if (band->antennas.modes.scheme != HC_MIMO_SINGLE) {
        hc_mode_set *const modes = HC_NEW(arena, hc_mode_set, 1);
        if (modes) hc_mode_set_init(modes, &band->antennas.modes);
        band->modes = modes;
    }
    band->knowledge = hc_knowledge_create(&band->coordinator, band->formats,
                                          hc_report_detail_floats(interface, scenario),
                                          band->has_narrow_ues, network->ue_count, arena);
    band->fading = hc_band_fading_create(band, band->fading_stream, arena);
    if (arena->failed) return hc_out_of_memory(error);
    hc_band_place_tones(band);
    return true;
}

hc_workspace hc_workspace_create(const hc_band *band, hc_arena *arena) {
    const hc_network *const network = band->network;
    const size_t rx = (size_t)band->config->rx_antennas, tx = band->antennas.tx_antennas;
    const size_t links =
        network->links_per_ue > HC_MAX_LINK_PARTS ? network->links_per_ue : HC_MAX_LINK_PARTS;
    return (hc_workspace){.channels = hc_tone_matrix_alloc(arena, links, rx, tx, band->tone_count),
                          .covariance = hc_tone_matrix_alloc(arena, 1, rx, rx, band->tone_count),
                          .tone_row = HC_NEW(arena, float, hc_tone_stride(band->tone_count)),

                          .distant = HC_NEW(arena, float, hc_tone_stride(band->tone_count)),
                          .sources = HC_NEW(arena, hc_power_row, network->cell_count + 1),
                          .chosen = HC_NEW(arena, uint32_t, network->ue_count + 1),
                          .requests = HC_NEW(arena, hc_request, network->ue_count)};
}
