#include "core/engine/network.h"

#include "layout/fading/delay_profile.h"

/* Without fading, every interferer is flat power: equal channels would let no antenna add gain. */
size_t hc_links_per_ue(const hc_scenario *scenario) {
    const int32_t others = scenario->layout.sites * scenario->layout.sectors - 1;
    const int32_t wanted = hc_delay_profile_at(scenario->channel.fading)->fades
                               ? scenario->channel.faded_interferers
                               : 0;
    return 1 + (size_t)(wanted < others ? wanted : others);
}

static const hc_ue_list *list_served(const hc_population *population, hc_arena *arena) {
    hc_ue_list *const served = HC_NEW(arena, hc_ue_list, population->cell_count);
    size_t *const next = HC_NEW(arena, size_t, population->cell_count);
    uint32_t *const ues = HC_NEW(arena, uint32_t, population->ue_count);
    if (arena->failed) return NULL;
    for (size_t ue = 0; ue < population->ue_count; ue++)
        served[population->serving_cell[ue]].count++;
    for (size_t cell = 0, first = 0; cell < population->cell_count; first += served[cell++].count) {
        served[cell].ues = ues + first;
        next[cell] = first;
    }
    for (uint32_t ue = 0; ue < population->ue_count; ue++)
        ues[next[population->serving_cell[ue]]++] = ue;
    return served;
}

const hc_network *hc_network_create(const hc_scenario *scenario, uint32_t drop, hc_arena *arena) {
    const hc_random_origin origin = {(uint64_t)scenario->seed, drop};
    const hc_deployment deployment = {.grid = hc_hex_grid_create(&scenario->layout, arena),
                                      .antenna = &scenario->antenna,
                                      .propagation = &scenario->channel.propagation,
                                      .frequency_ghz = scenario->carrier.frequency_ghz};
    if (!deployment.grid) return NULL;
    const hc_population *const population =
        hc_population_drop(&scenario->ues.population, &deployment, origin, arena);
    if (!population) return NULL;

    const size_t links = hc_links_per_ue(scenario);
    const hc_ue_list *const served = list_served(population, arena);
    uint32_t *const link_cells = HC_NEW(arena, uint32_t, population->ue_count * links);
    hc_network *const network = HC_NEW(arena, hc_network, 1);
    if (arena->failed) return NULL;
    for (size_t ue = 0; ue < population->ue_count; ue++)
        hc_strongest_cells(population, ue, link_cells + ue * links, links);
    *network = (hc_network){.scenario = scenario,
                            .origin = origin,
                            .cpu_path = hc_cpu_chosen_path(),
                            .population = population,
                            .ue_count = population->ue_count,
                            .cell_count = population->cell_count,
                            .served = served,
                            .links_per_ue = links,
                            .link_cells = link_cells};
    return network;
}
