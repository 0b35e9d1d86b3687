#include "core/engine/link_fading.h"

#include "base/units.h"

static void seed_link(const hc_band *band, size_t ue, size_t link) {
    const hc_network *const network = band->network;
    hc_fading_seed_link(band->fading, ue, link,
                        hc_random_stream(network->origin, band->fading_stream, (uint32_t)ue,
                                         hc_link_cells(network, ue)[link]));
}

void hc_fading_connect_ue(const hc_band *band, size_t ue) {
    const hc_scenario *const scenario = band->network->scenario;
    hc_fading_set_doppler(
        band->fading, ue,
        hc_doppler_hz(scenario->ues.population.speed_kmh, scenario->carrier.frequency_ghz));
    for (size_t link = 0; link < band->network->links_per_ue; link++) seed_link(band, ue, link);
}

/* A link depends on its stream and the time alone, so seeding it in a new place continues it. */
void hc_fading_follow_ue(const hc_band *band, size_t ue, const uint32_t *cells_before) {
    for (size_t link = 0; link < band->network->links_per_ue; link++)
        if (hc_link_cells(band->network, ue)[link] != cells_before[link]) seed_link(band, ue, link);
}

hc_fading *hc_band_fading_create(const hc_band *band, hc_random_purpose stream, hc_arena *arena) {
    const hc_network *const network = band->network;
    const hc_scenario *const scenario = network->scenario;
    const hc_fading_config config = {.profile = hc_delay_profile_at(scenario->channel.fading),
                                     .ue_count = network->ue_count,
                                     .links_per_ue = network->links_per_ue,
                                     .rx_antennas = (size_t)band->config->rx_antennas,
                                     .tx_antennas = (size_t)band->config->tx_antennas,
                                     .tone_count = band->tone_count,
                                     .tone_spacing_hz =
                                         band->grid.block_hz / (double)band->tones_per_block,
                                     .step_s = band->grid.subframe_s,
                                     .knots_per_cycle = scenario->channel.updates_per_doppler_cycle,
                                     .cpu_path = network->cpu_path};
    hc_band faded = *band;
    faded.fading_stream = stream;
    faded.fading = hc_fading_create(&config, arena);
    for (size_t ue = 0; faded.fading && ue < network->ue_count; ue++)
        hc_fading_connect_ue(&faded, ue);
    return faded.fading;
}
