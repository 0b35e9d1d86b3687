/* What a direction does, between sub-frames, when UEs move, change cell, come or go. */
#include "core/engine/air/link_fading.h"
#include "core/engine/direction/direction_state.h"

void hc_direction_restart(hc_direction *direction, size_t thread, size_t ue, uint32_t subframe,
                          uint32_t wait_subframes) {
    hc_ue_state *const state = &direction->ues[ue];
    for (hc_harq_block *block; (block = hc_harq_recall(&state->harq));) {
        hc_link_model_abandon(direction->workspaces[thread].link_model, &block->soft);
        hc_flow_settle(&direction->flows[ue].flow, &direction->traffic, &block->cargo,
                       HC_CARGO_RECALLED, subframe);
    }
    state->reports = hc_report_queue_from(subframe + wait_subframes, state->reports.reports);
}

/* The cell knows nothing of the UE's channel. */
void hc_direction_interrupt(hc_direction *direction, size_t thread, size_t ue, uint32_t subframe) {
    hc_ue_state *const state = &direction->ues[ue];
    hc_direction_restart(direction, thread, ue, subframe, 0);
    state->path_reports = hc_path_queue_from(direction, subframe, state->path_reports.reports);
    hc_direction_introduce(direction, ue);
}

void hc_direction_follow(hc_direction *direction, size_t thread, size_t ue,
                         const uint32_t *cells_before, uint32_t subframe) {
    if (cells_before) {
        hc_fading_follow_ue(&direction->band, ue, cells_before);
    } else {
        hc_fading_connect_ue(&direction->band, ue);
        hc_forget_service(direction->band.knowledge, ue);
    }
    direction->interface->follow(direction->air, ue);
    hc_region_tally_follow(direction->region_tally, ue);
    if (!cells_before || cells_before[0] != hc_link_cells(direction->band.network, ue)[0])
        hc_direction_interrupt(direction, thread, ue, subframe);
}

void hc_direction_regroup(hc_direction *direction) {
    if (direction->interface->regroup) direction->interface->regroup(direction->air);
}

void hc_direction_admit(hc_direction *direction, size_t ue, uint32_t subframe) {
    hc_flow *const flow = &direction->flows[ue].flow;
    const uint32_t cell = direction->band.network->population->serving_cell[ue];
    direction->cells[cell].tally.offered_bits -= flow->offered_bits;
    hc_flow_admit(flow, &direction->traffic, subframe);
    direction->cells[cell].tally.offered_bits += flow->offered_bits;
}

void hc_direction_turn_away(hc_direction *direction, size_t ue, uint32_t subframe,
                            uint32_t visitor) {
    hc_flow *const flow = &direction->flows[ue].flow;
    const uint32_t cell = direction->band.network->population->serving_cell[ue];
    direction->cells[cell].tally.offered_bits -= flow->offered_bits;
    hc_flow_turn_away(flow, &direction->traffic, subframe, visitor);
    direction->cells[cell].tally.offered_bits += flow->offered_bits;
}

bool hc_direction_is_done_with(hc_direction *direction, size_t ue) {
    return hc_flow_is_empty(&direction->flows[ue].flow);
}
