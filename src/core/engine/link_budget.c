#include "core/engine/link_budget.h"

#include "base/units.h"

enum { LISTED_INTERFERERS = 4 };

static hc_ue_record describe(const hc_network *network, size_t ue) {
    const hc_population *const population = network->population;
    const hc_ue_traits *const traits = &population->traits[ue];
    const uint32_t cell = population->serving_cell[ue];
    const hc_site_link link = hc_population_link(population, ue, cell);
    const double gain = hc_serving_gain(population, ue);
    return (hc_ue_record){
        .ue_id = (int64_t)ue,
        .cell_id = cell,
        .x_m = population->positions[ue].x_m,
        .y_m = population->positions[ue].y_m,
        .coupling_gain_db = hc_to_db(gain),
        .geometry_db = hc_to_db(hc_geometry(population, ue, network->power_over_noise)),
        .height_m = traits->height_m,
        .speed_kmh = traits->speed_kmh,
        .indoor = traits->is_indoor,
        .in_car = traits->is_in_car,
        .los = link.is_los,
        .distance_m = link.distance_m,
        .antenna_gain_db = hc_population_antenna_gain_db(population, &link, cell),
        .path_loss_db = link.path_loss_db,
        .penetration_db = link.penetration_db,
        .shadowing_db = link.shadowing_db,
        .snr_db = hc_to_db(hc_downlink_gains(population, ue)[cell] * network->power_over_noise),
        .traffic = hc_traffic_of(network, ue)->name};
}

bool hc_describe_ues(const hc_network *network, const hc_camping *camping, hc_drop_record *record,
                     hc_arena *arena) {
    const size_t listed =
        network->cell_count > LISTED_INTERFERERS ? LISTED_INTERFERERS : network->cell_count - 1;
    hc_ue_record *const ues = HC_NEW(arena, hc_ue_record, network->ue_count);
    hc_interferer_record *const interferers =
        HC_NEW(arena, hc_interferer_record, listed * network->ue_count);
    if (arena->failed) return false;
    for (size_t ue = 0; ue < network->ue_count; ue++) {
        uint32_t cells[1 + LISTED_INTERFERERS];
        ues[ue] = describe(network, ue);
        hc_camping_describe(camping, network, ue, &ues[ue]);
        hc_strongest_cells(network->population, ue, cells, 1 + listed);
        for (size_t rank = 1; rank <= listed; rank++)
            interferers[ue * listed + rank - 1] = (hc_interferer_record){
                (int64_t)ue, (int64_t)rank, cells[rank],
                hc_to_db(hc_coupling_gains(network->population, ue)[cells[rank]])};
    }
    record->ues = ues;
    record->ue_count = network->ue_count;
    record->interferers = interferers;
    record->interferer_count = listed * network->ue_count;
    return true;
}
