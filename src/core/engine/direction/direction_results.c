#include <math.h>

#include "core/engine/direction/direction_state.h"

void hc_direction_start_measuring(hc_direction *direction) {
    const hc_network *const network = direction->band.network;
    for (size_t ue = 0; ue < network->ue_count; ue++) direction->ues[ue].tally = (hc_ue_tally){0};
    for (size_t cell = 0; cell < network->cell_count; cell++)
        direction->cells[cell].tally = (hc_cell_tally){0};
    hc_region_tally_clear(direction->region_tally);
    for (size_t thread = 0; thread < direction->band.threads; thread++)
        *hc_link_model_audit(direction->workspaces[thread].link_model) = (hc_audit){0};
}

const hc_ue_tally *hc_direction_tally(const hc_direction *direction, size_t ue) {
    return &direction->ues[ue].tally;
}

void hc_direction_finish(const hc_direction *direction, hc_ue_kpi_record *ues,
                         hc_cell_kpi_record *cells, hc_drop_record *drop) {
    const hc_band *const band = &direction->band;
    const hc_network *const network = band->network;
    const hc_tally_period period = {
        direction->interface->direction,
        network->end_subframe - network->first_measured_subframe,
        hc_turns_before(band->turn, network->end_subframe) -
            hc_turns_before(band->turn, network->first_measured_subframe),
        band->grid.subframe_s,
        band->grid.data_blocks,
        network->scenario->carrier.bandwidth_mhz,
        hc_harq_request_bits((hc_harq_kind)network->scenario->phy.harq),
        band->antennas.layers,
        band->antennas.on_runs->pairs};
    bool has_queues = false;
    for (size_t ue = 0; ue < network->ue_count; ue++) {
        ues[ue] = hc_ue_kpis(&direction->ues[ue].tally, &period, ue);
        hc_region_ue_kpis(direction->region_tally, ue, &ues[ue]);
        hc_flow_finish(&direction->flows[ue].flow, &direction->traffic, network->end_subframe,
                       &ues[ue]);
        has_queues |= !direction->flows[ue].flow.model->is_endless;
    }
    for (size_t cell = 0; cell < network->cell_count; cell++) {
        cells[cell] = hc_cell_kpis(&direction->cells[cell].tally, &period, cell);
        hc_region_cell_kpis(direction->region_tally, cell, &cells[cell]);
        if (!has_queues) cells[cell].offered_mbps = NAN;
    }
    hc_region_rows(direction->region_tally, drop);
}

size_t hc_direction_audit(const hc_direction *direction, hc_audit_record *records) {
    size_t count = 0;
    for (int64_t mcs = 0; mcs < HC_STANDARD_MCS_COUNT; mcs++) {
        hc_audit_count first = {0}, later = {0};
        for (size_t thread = 0; thread < direction->band.threads; thread++) {
            const hc_audit *const audit =
                hc_link_model_audit(direction->workspaces[thread].link_model);
            hc_audit_add(&first, audit->first[mcs]);
            hc_audit_add(&later, audit->later[mcs]);
        }
        if (first.sends || later.sends)
            records[count++] = hc_audit_row(direction->interface->direction, mcs, first, later);
    }
    return count;
}

bool hc_direction_ok(const hc_direction *direction, hc_error *error) {
    for (size_t thread = 0; thread < direction->band.threads; thread++)
        if (!hc_link_model_ok(direction->workspaces[thread].link_model, error)) return false;
    return true;
}
