/* Slow coordination: all cells pool their demand, and change to the new division together. */
#include "core/engine/air/band.h"
#include "core/engine/direction/direction_state.h"

static hc_class_demand take_demand(const hc_direction *direction) {
    const hc_network *const network = direction->band.network;
    hc_class_demand demand = {0};
    for (size_t cell = 0; cell < network->cell_count; cell++)
        hc_take_demand(direction->band.knowledge, network->served[cell].ues,
                       network->served[cell].count, direction->partition_subframes, &demand);
    float total = 0;
    for (size_t i = 0; i < HC_COUNT(demand.share); i++)
        total += demand.share[i][0] + demand.share[i][1];
    for (size_t i = 0; total > 0 && i < HC_COUNT(demand.share); i++)
        demand.share[i][0] /= total, demand.share[i][1] /= total;
    return demand;
}

static bool have_equal_sizes(const hc_regions *a, const hc_regions *b) {
    for (size_t i = 0; i < a->count; i++)
        if (a->at[i].blocks != b->at[i].blocks) return false;
    return true;
}

/* Blocks in flight no longer fit their resources, and reports on their way describe others. */
static void repartition(hc_direction *direction, uint32_t subframe) {
    hc_band *const band = &direction->band;
    const hc_regions before = band->coordinator.regions;
    const hc_class_demand demand = take_demand(direction);
    hc_error never;
    hc_coordinator_divide(&band->coordinator, band->grid.data_blocks, &demand,
                          direction->interface->section, &never);
    if (have_equal_sizes(&before, &band->coordinator.regions)) return;

    hc_band_place_tones(band);
    direction->interface->repartition(direction->air);
    direction->is_partition_recorded = false;
    for (uint32_t ue = 0; ue < band->network->ue_count; ue++) {
        hc_direction_restart(direction, 0, ue, subframe,
                             ue % direction->report_timing.period_subframes);
        hc_know_regions(band->knowledge, ue);
    }
}

static const char *space_of(const hc_region *region) {
    static const char *const names[2][2] = {{"RS10", "RS9"}, {"RS8", "RS7"}};
    return names[region->is_distributed][region->edge_class > 0];
}

static void record_partition(const hc_direction *direction, uint32_t subframe) {
    const hc_regions *const regions = &direction->band.coordinator.regions;
    if (regions->count == 1 || regions->phases > 1) return;
    for (const hc_region *region = regions->at; region < regions->at + regions->count; region++)
        if (region->blocks)
            hc_spool_add(direction->partitions,
                         &(hc_partition_record){
                             .direction = direction->interface->direction,
                             .time_s = hc_measured_time_s(direction->band.network, subframe),
                             .region = region - regions->at,
                             .band = region->name,
                             .space = direction->interface->repartition ? space_of(region) : NULL,
                             .blocks = region->blocks,
                             .repetition = region->bundle,
                             .distributed = region->is_distributed});
}

uint32_t hc_direction_partition_wait(const hc_direction *direction, uint32_t subframe) {
    const uint32_t period = direction->partition_subframes;
    return period ? period - subframe % period : UINT32_MAX;
}

void hc_direction_partition(hc_direction *direction, uint32_t subframe) {
    if (direction->partition_subframes && subframe % direction->partition_subframes == 0)
        repartition(direction, subframe);
    if (direction->is_partition_recorded ||
        subframe < direction->band.network->first_measured_subframe)
        return;
    record_partition(direction, subframe);
    direction->is_partition_recorded = true;
}
