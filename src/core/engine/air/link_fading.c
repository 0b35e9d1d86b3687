#include "core/engine/air/link_fading.h"

#include <string.h>

#include "base/units.h"

enum { HOLDS_PER_KNOT = 4 };

static const hc_delay_profile *profile_of(const hc_scenario *scenario) {
    return hc_delay_profile_at(scenario->channel.fading);
}

static hc_link_geometry geometry_of(const hc_band *band, size_t ue, uint32_t cell) {
    const hc_network *const network = band->network;
    const hc_population *const population = network->population;
    const hc_antenna_config *const antenna = hc_cell_antenna(population, cell);
    const hc_ue_traits *const traits = &population->traits[ue];
    const size_t site = hc_cell_site(population->grid, cell);
    const hc_site_link link = hc_population_link(population, ue, cell);
    const hc_cluster_environment *const environment = hc_cluster_environment_of(
        hc_channel_model_at(network->scenario->channel.propagation.model)->clusters);
    const hc_cluster_state state = hc_cluster_state_in(environment, link.is_los, link.is_indoor);
    const bool is_omni = isnan(hc_cell_azimuth_deg(population->grid, cell));
    const uint32_t part = (uint32_t)site * HC_CLUSTER_STATES + state;
    return (hc_link_geometry){
        .parameters = environment->by_state[state],
        .cluster_random =
            hc_random_stream(network->origin, HC_RANDOM_CLUSTERS, traits->person, part),
        .phase_random =
            hc_random_stream(network->origin, band->fading_stream, traits->person, part),
        .shadowing_z = link.shadowing_z,
        .azimuth_deg = hc_off_boresight_deg(population->grid, cell, &link),
        .heading_deg = traits->heading_deg - (link.bearing_deg + 180),
        .beamwidth_deg = antenna->beamwidth_deg,
        .front_to_back_db = hc_antenna_gain_db(antenna, 0, link.depression_deg) -
                            hc_antenna_gain_db(antenna, is_omni ? 0 : 180, link.depression_deg)};
}

static void set_links(const hc_band *band, size_t ue) {
    const hc_network *const network = band->network;
    const uint32_t person = network->population->traits[ue].person;
    const bool needs_geometry = hc_fading_follows_geometry(profile_of(network->scenario));
    for (size_t link = 0; link < network->links_per_ue; link++) {
        const uint32_t cell = hc_link_cells(network, ue)[link];
        hc_fading_link source = {
            .cell = cell,
            .random = hc_random_stream(network->origin, band->fading_stream, person, cell)};
        if (needs_geometry) source.geometry = geometry_of(band, ue, cell);
        hc_fading_set_link(band->fading, ue, link, &source);
    }
}

void hc_fading_connect_ue(const hc_band *band, size_t ue) {
    const hc_network *const network = band->network;
    hc_fading_start_ue(band->fading, ue,
                       hc_doppler_hz(network->population->traits[ue].speed_kmh,
                                     network->scenario->carrier.frequency_ghz));
    set_links(band, ue);
}

void hc_fading_follow_ue(const hc_band *band, size_t ue, const uint32_t *cells_before) {
    const hc_network *const network = band->network;
    const uint32_t *const cells = hc_link_cells(network, ue);
    const bool changed = memcmp(cells, cells_before, network->links_per_ue * sizeof *cells) != 0;
    if (changed) hc_fading_reorder(band->fading, ue, cells);
    if (changed || hc_fading_follows_geometry(profile_of(network->scenario))) set_links(band, ue);
}

size_t hc_fading_bytes_per_ue(const hc_scenario *scenario, const hc_air_interface *interface) {
    return hc_links_per_ue(scenario) *
           hc_fading_link_bytes(profile_of(scenario),
                                (size_t)interface->config(scenario)->rx_antennas *
                                    interface->antennas(scenario).tx_antennas);
}

hc_fading *hc_band_fading_create(const hc_band *band, hc_random_purpose stream, hc_arena *arena) {
    const hc_network *const network = band->network;
    const hc_scenario *const scenario = network->scenario;
    const hc_fading_config config = {
        .profile = profile_of(scenario),
        .ue_count = network->ue_count,
        .links_per_ue = network->links_per_ue,
        .rx_antennas = (size_t)band->config->rx_antennas,
        .tx_antennas = band->antennas.tx_antennas,
        .tone_count = band->tone_count,
        .tone_spacing_hz = band->grid.block_hz / (double)band->tones_per_block,
        .step_s = band->grid.subframe_s,
        .knots_per_cycle = scenario->channel.updates_per_doppler_cycle,
        .holds_per_knot = HOLDS_PER_KNOT,
        .cpu_path = network->cpu_path,
        .is_uplink = stream == HC_RANDOM_UPLINK_FADING,
        .correlation = (hc_correlation)scenario->channel.antenna_correlation,
        .cell_spacing_wavelengths = scenario->antenna.spacing_wavelengths,
        .ue_spacing_wavelengths = scenario->ues.antenna_spacing_wavelengths};
    hc_band faded = *band;
    faded.fading_stream = stream;
    faded.fading = hc_fading_create(&config, arena);
    for (size_t ue = 0; faded.fading && ue < network->ue_count; ue++)
        hc_fading_connect_ue(&faded, ue);
    return faded.fading;
}
