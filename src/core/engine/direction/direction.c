/* A direction's sub-frame. */
#include "core/engine/direction/direction_state.h"
#include "core/engine/path_feedback.h"

static void take_reports(hc_direction *direction, uint32_t ue, uint32_t subframe) {
    hc_ue_state *const state = &direction->ues[ue];
    const float *report = hc_report_arrival(&state->reports, &direction->report_timing, subframe);
    if (report) hc_know_channel(direction->band.knowledge, ue, report);
    report = hc_report_arrival(&state->path_reports, &direction->path_timing, subframe);
    if (!report) return;
    hc_path_report paths;
    memcpy(&paths, report, sizeof paths);
    hc_know_paths(direction->band.knowledge, ue, &paths);
}

static void make_reports(hc_direction *direction, hc_workspace *work, uint32_t ue,
                         uint32_t subframe) {
    hc_ue_state *const state = &direction->ues[ue];
    if (subframe < state->tuned_subframe) return;
    float *report = hc_report_to_measure(&state->reports, &direction->report_timing, subframe);
    if (report)
        hc_tally_report(&state->tally,
                        direction->interface->measure(direction->air, work, ue, report));
    report = hc_report_to_measure(&state->path_reports, &direction->path_timing, subframe);
    if (!report) return;
    const hc_path_report paths = hc_measure_paths(
        direction->band.network, direction->interface->direction == HC_RECORD_UL, ue, subframe);
    memcpy(report, &paths, sizeof paths);
}

static void take_feedback(hc_direction *direction, uint32_t ue, uint32_t subframe,
                          hc_cell_tally *cell_tally, hc_request *request) {
    hc_ue_state *const state = &direction->ues[ue];
    while (hc_harq_has_answer(&state->harq, subframe))
        hc_scheduler_take_answer(direction->scheduler, ue, hc_harq_take_answer(&state->harq));
    if (state->harq.waiting_count) hc_prefetch(state->harq.oldest, sizeof *state->harq.oldest);
    hc_report_prefetch(&state->reports, &direction->report_timing, subframe);

    hc_flow *const flow = &direction->flows[ue].flow;
    cell_tally->offered_bits -= flow->offered_bits;
    const hc_demand demand = hc_flow_update(flow, &direction->traffic, subframe);
    cell_tally->offered_bits += flow->offered_bits;
    *request = (hc_request){.ue = ue};
    if (subframe < state->tuned_subframe) return;
    const bool can_start =
        state->harq.idle_count && direction->band.network->presence[ue] == HC_CONNECTED;
    request->idle_processes = state->harq.idle_count;
    request->ready_bits = can_start ? demand.ready_bits : 0;
    request->urgency = demand.urgency;
    request->has_deadline = flow->model->is_real_time;
    if (state->harq.waiting_count) hc_harq_resends(&state->harq, request->resends);
}

/* A large network's UEs have left the cache between two steps. */
static void prefetch_ue(const hc_direction *direction, size_t ue, size_t state_bytes) {
    hc_prefetch(&direction->ues[ue], state_bytes);
    hc_prefetch(direction->answers + ue * direction->harq.processes, 1);
    hc_prefetch(&direction->flows[ue], 1);
}

void hc_direction_send(hc_direction *direction, size_t thread, size_t cell, uint32_t subframe) {
    const hc_ue_list served = direction->band.network->served[cell];
    const hc_workspace *const work = &direction->workspaces[thread];
    hc_cell_state *const state = &direction->cells[cell];
    const size_t phase = hc_phase_of(&direction->band.coordinator.regions,
                                     hc_turns_before(direction->band.turn, subframe));
    for (size_t i = 0; i < served.count; i++) {
        prefetch_ue(direction, served.ues[i], offsetof(hc_ue_state, decoding));
        hc_fading_prefetch(direction->band.fading, served.ues[i], (hc_span){0, 0});
        hc_knowledge_prefetch(direction->band.knowledge, served.ues[i], phase);
    }
    for (size_t i = 0; i < served.count; i++) {
        hc_fading_advance(direction->band.fading, served.ues[i], subframe);
        take_feedback(direction, served.ues[i], subframe, &state->tally, &work->requests[i]);
    }
    for (size_t i = 0; i < served.count; i++) take_reports(direction, served.ues[i], subframe);
    state->grant_count =
        hc_schedule(direction->scheduler, hc_turns_before(direction->band.turn, subframe),
                    work->requests, served.count, &work->scheduling, state->grants);
    direction->interface->transmit(direction->air, work, cell, state->grants, state->grant_count);
}

void hc_direction_survey(hc_direction *direction, size_t thread) {
    direction->interface->survey(direction->air, &direction->workspaces[thread]);
}

static void settle(hc_direction *direction, size_t cell, hc_harq_block *block, hc_judged_send *send,
                   uint32_t subframe) {
    const hc_grant *const grant = send->grant;
    hc_ue_state *const ue = &direction->ues[grant->ue];
    hc_flow *const flow = &direction->flows[grant->ue].flow;
    block->decoded = send->verdict.decoded;
    if (!grant->is_resend)
        block->cargo =
            hc_flow_load(flow, &direction->traffic, grant->format->payload_bits, subframe);
    send->is_finished = hc_harq_is_finished(&ue->harq, block);
    if (send->is_finished)
        send->delivered_bits =
            hc_flow_settle(flow, &direction->traffic, &block->cargo,
                           block->decoded ? HC_CARGO_DELIVERED : HC_CARGO_LOST, subframe);
    hc_tally_regions(direction->region_tally, cell, grant, send->power_mw);
    hc_tally_send(&ue->tally, &direction->cells[cell].tally, send);
    hc_harq_await_answer(&ue->harq, grant, block, subframe);
}

static void receive_grant(hc_direction *direction, hc_workspace *work, const hc_grant *grant,
                          uint32_t subframe, size_t cell) {
    hc_ue_state *const ue = &direction->ues[grant->ue];
    hc_harq_block room, *const block = hc_harq_send(&ue->harq, grant, &room);
    hc_reception reception;
    hc_judged_send send = {
        .grant = grant,
        .power_mw = direction->interface->receive(direction->air, work, grant, &reception)};
    send.verdict = hc_link_model_decode(work->link_model, grant->format, &reception, &block->soft,
                                        &ue->decoding);
    for (size_t i = 0; i < reception.sinr_count; i++) send.mean_sinr += reception.sinr[i];
    send.mean_sinr /= (float)(int32_t)reception.sinr_count;
    settle(direction, cell, block, &send, subframe);
}

/* All of one UE's. */
static void receive_codewords(hc_direction *direction, hc_workspace *work, const hc_grant *grants,
                              size_t count, uint32_t subframe, size_t cell) {
    hc_ue_state *const ue = &direction->ues[grants->ue];
    hc_stream_reception reception;
    const float power_mw =
        direction->interface->receive_streams(direction->air, work, grants, count, &reception);
    hc_harq_block rooms[HC_MAX_ANTENNAS], *blocks[HC_MAX_ANTENNAS];
    for (size_t i = 0; i < count; i++) {
        blocks[i] = hc_harq_send(&ue->harq, &grants[i], &rooms[i]);
        reception.codewords[i].state = &blocks[i]->soft;
    }
    hc_stream_verdict verdicts[HC_MAX_ANTENNAS];
    hc_link_model_decode_streams(work->link_model, &reception, &ue->decoding, verdicts);
    for (size_t i = 0; i < count; i++)
        settle(direction, cell, blocks[i],
               &(hc_judged_send){.grant = &grants[i],
                                 .verdict = verdicts[i].verdict,
                                 .mean_sinr = verdicts[i].mean_sinr,
                                 .power_mw = power_mw},
               subframe);
}

static void prefetch_grant(const hc_direction *direction, const hc_grant *grant) {
    prefetch_ue(direction, grant->ue, offsetof(hc_ue_state, tally.effective_product_db));
    hc_prefetch(grant->format, offsetof(hc_block_model, stages[1]));
    direction->interface->prefetch(direction->air, grant->ue);
}

void hc_direction_receive(hc_direction *direction, size_t thread, size_t cell, uint32_t subframe) {
    const hc_ue_list served = direction->band.network->served[cell];
    hc_workspace *const work = &direction->workspaces[thread];
    hc_cell_state *const state = &direction->cells[cell];
    hc_prefetch(state->grants, state->grant_count * sizeof *state->grants);
    for (size_t i = 0; i < served.count; i++)
        hc_prefetch(&direction->ues[served.ues[i]].reports, sizeof(hc_report_queue[2]));
    for (size_t i = 0; i < state->grant_count; i++) prefetch_grant(direction, &state->grants[i]);
    const size_t phase = hc_phase_of(&direction->band.coordinator.regions,
                                     hc_turns_before(direction->band.turn, subframe));
    const float *const iot_log2 = direction->interface->listen(direction->air, work, cell, phase);
    if (iot_log2) hc_tally_interference(direction->region_tally, thread, cell, phase, iot_log2);
    for (const hc_grant *first = state->grants, *const end = first + state->grant_count, *next;
         first < end; first = next) {
        for (next = first + 1; next < end && next->ue == first->ue;) next++;

        if (direction->band.modes)
            receive_codewords(direction, work, first, (size_t)(next - first), subframe, cell);
        else
            receive_grant(direction, work, first, subframe, cell);
    }
    for (size_t i = 0; i < served.count; i++)
        make_reports(direction, work, served.ues[i], subframe);
}
