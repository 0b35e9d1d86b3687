#include "core/engine/network.h"

#include "base/units.h"
#include "layout/fading/delay_profile.h"
#include "phyabs/frame/numerology.h"

/* Without fading, every interferer is flat power: equal channels would let no antenna add gain. */
size_t hc_links_per_ue(const hc_scenario *scenario) {
    const int32_t others = (int32_t)hc_cell_count(&scenario->layout) - 1;
    const int32_t wanted = hc_delay_profile_at(scenario->channel.fading)->fades
                               ? scenario->channel.faded_interferers
                               : 0;
    return 1 + (size_t)(wanted < others ? wanted : others);
}

size_t hc_tracked_per_ue(const hc_scenario *scenario) {
    const size_t cells = hc_cell_count(&scenario->layout), faded = hc_links_per_ue(scenario),
                 wanted = 1 + (size_t)scenario->channel.tracked_interferers;
    return wanted > cells ? cells : wanted < faded ? faded : wanted;
}

bool hc_has_narrow_ues(const hc_scenario *scenario) {
    for (size_t i = 0; i < hc_capability_count(&scenario->ues.camping); i++)
        if (hc_capability_mhz(&scenario->ues.camping, i) < scenario->carrier.bandwidth_mhz)
            return true;
    return false;
}

static uint32_t to_subframes(const hc_scenario *scenario, double time_s) {
    return (uint32_t)round(time_s / hc_numerology_of(&scenario->carrier).subframe_s);
}

uint32_t hc_whole_subframes(const hc_scenario *scenario, double time_ms) {
    const uint32_t count = to_subframes(scenario, time_ms / 1e3);
    return count ? count : 1;
}

uint32_t hc_drop_subframes(const hc_scenario *scenario) {
    const uint32_t measured = to_subframes(scenario, scenario->duration_s);
    return measured ? to_subframes(scenario, scenario->warmup_s) + measured : 0;
}

/* A width that the numerology lacks, which geometry alone may have, counts as 90 % occupied. */
static double power_over_noise(const hc_scenario *scenario) {
    const hc_downlink_config *const downlink = &scenario->downlink;
    const double nominal_hz = 1e6 * scenario->carrier.bandwidth_mhz;
    const hc_numerology numerology = hc_numerology_of(&scenario->carrier);
    const hc_resource_grid grid =
        hc_downlink_grid(&numerology, scenario->carrier.bandwidth_mhz, HC_AUTO);
    const double occupied_hz =
        grid.data_blocks ? grid.block_hz * grid.data_blocks : 0.9 * nominal_hz;
    const double band_hz =
        downlink->geometry_noise_band == HC_NOISE_BAND_NOMINAL ? nominal_hz : occupied_hz;
    return hc_from_db(downlink->power_dbm -
                      hc_noise_dbm(band_hz, downlink->common.noise_figure_db));
}

void hc_network_relink(hc_network *network, size_t ue) {
    const size_t links = network->tracked_per_ue;
    hc_strongest_cells(network->population, ue, network->link_cells + ue * links, links);
}

float hc_distant_gain(const hc_network *network, size_t ue, const float *gains) {
    if (network->tracked_per_ue == network->cell_count) return 0;
    double sum = 0;
    for (size_t cell = 0; cell < network->cell_count; cell++) sum += gains[cell];
    for (size_t link = 0; link < network->tracked_per_ue; link++)
        sum -= gains[hc_link_cells(network, ue)[link]];
    return sum > 0 ? (float)sum : 0;
}

/* A counting sort. */
void hc_network_regroup(hc_network *network) {
    hc_ue_list *const served = network->served;
    const uint32_t *const serving_cell = network->population->serving_cell;
    for (size_t cell = 0; cell < network->cell_count; cell++) served[cell].count = 0;
    for (size_t ue = 0; ue < network->ue_count; ue++)
        served[serving_cell[ue]].count += network->presence[ue] != HC_ABSENT;
    for (size_t cell = 0, first = 0; cell < network->cell_count; cell++) {
        const size_t room = served[cell].count;
        served[cell] = (hc_ue_list){network->served_ues + first, 0};
        first += room;
    }
    for (uint32_t ue = 0; ue < network->ue_count; ue++) {
        hc_ue_list *const list = &served[serving_cell[ue]];
        if (network->presence[ue] != HC_ABSENT) list->ues[list->count++] = ue;
    }
}

hc_network *hc_network_create(const hc_scenario *scenario, uint32_t drop, hc_arena *arena) {
    const hc_random_origin origin = {(uint64_t)scenario->seed, drop};
    const hc_deployment deployment = {.grid = hc_grid_create(&scenario->layout, arena),
                                      .antenna = &scenario->antenna,
                                      .propagation = &scenario->channel.propagation,
                                      .frequency_ghz = scenario->carrier.frequency_ghz,
                                      .power_dbm = scenario->downlink.power_dbm,
                                      .ues_move =
                                          scenario->ues.movement.mobility != HC_MOBILITY_NONE};
    if (!deployment.grid) return NULL;
    hc_population *const population =
        hc_population_drop(&scenario->ues.population, &deployment, origin, arena);
    if (!population) return NULL;

    const size_t tracked = hc_tracked_per_ue(scenario), ues = population->ue_count;
    const uint32_t end = hc_drop_subframes(scenario);
    const hc_network parts = {.scenario = scenario,
                              .origin = origin,
                              .cpu_path = hc_cpu_chosen_path(),
                              .subframe_s = hc_numerology_of(&scenario->carrier).subframe_s,
                              .first_measured_subframe =
                                  end ? to_subframes(scenario, scenario->warmup_s) : 0,
                              .end_subframe = end,
                              .power_over_noise = power_over_noise(scenario),
                              .population = population,
                              .ue_count = ues,
                              .cell_count = population->cell_count,
                              .presence = HC_NEW(arena, hc_presence, ues),
                              .camps = HC_NEW(arena, hc_camp, ues),
                              .served = HC_NEW(arena, hc_ue_list, population->cell_count),
                              .served_ues = HC_NEW(arena, uint32_t, ues),
                              .links_per_ue = hc_links_per_ue(scenario),
                              .tracked_per_ue = tracked,
                              .link_cells = HC_NEW(arena, uint32_t, ues * tracked)};
    hc_network *const network = HC_NEW(arena, hc_network, 1);
    if (!network) return NULL;
    *network = parts;
    const hc_numerology numerology = hc_numerology_of(&scenario->carrier);
    for (size_t ue = 0; ue < ues; ue++) {
        network->camps[ue].window.count =
            hc_numerology_blocks(&numerology, scenario->carrier.bandwidth_mhz);
        hc_network_relink(network, ue);
    }
    return network;
}
