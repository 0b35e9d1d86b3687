#include "core/engine/direction.h"

#include <math.h>

#include "core/engine/band.h"
#include "core/engine/report_queue.h"
#include "core/engine/tally.h"

typedef struct {
    _Alignas(64) hc_report_queue reports;
    hc_harq harq;
    hc_ue_tally tally;
    hc_link_random decoding;
} ue_state;

typedef struct {
    _Alignas(64) hc_grant *grants; /* of this sub-frame */
    size_t grant_count;
    hc_cell_tally tally;
} cell_state;

struct hc_direction {
    const hc_air_interface *interface;
    hc_band band;
    void *air;
    hc_scheduler *scheduler;
    hc_report_timing report_timing;
    ue_state *ues;
    cell_state *cells;
    hc_workspace *workspaces;
    size_t threads;
};

static uint32_t whole_subframes(const hc_band *band, double time_ms) {
    return (uint32_t)fmax(1, round(time_ms / 1e3 / band->grid.subframe_s));
}

/* Without HARQ nothing waits for an answer, but the outer loop still hears it a round trip late. */
static hc_harq_config harq_config(const hc_scenario *scenario) {
    const uint32_t round_trip = (uint32_t)scenario->phy.harq_round_trip_subframes;
    if (scenario->phy.harq == HC_HARQ_NONE) return (hc_harq_config){round_trip, round_trip, 1};
    return (hc_harq_config){(uint32_t)scenario->phy.harq_processes, round_trip,
                            (uint32_t)scenario->phy.harq_max_sends};
}

static hc_scheduler *create_scheduler(const hc_band *band, const hc_access *access,
                                      hc_arena *arena) {
    const hc_scheduler_config config = {
        .priority = hc_priority_at(band->config->scheduler),
        .access = access,
        .formats = band->formats,
        .ue_count = band->network->ue_count,
        .block_count = band->grid.data_blocks,
        .fairness = band->config->fairness,
        .window_subframes = whole_subframes(band, band->config->scheduler_window_ms),
        .bler_target = band->config->bler_target,
        .outer_loop_step_db = band->config->outer_loop_step_db,
        .cpu_path = band->network->cpu_path};
    return hc_scheduler_create(&config, arena);
}

static bool create_ues(hc_direction *direction, hc_arena *arena) {
    const hc_network *const network = direction->band.network;
    const hc_harq_config harq = harq_config(network->scenario);
    const size_t report_floats = hc_report_queue_floats(&direction->report_timing);
    float *const reports = HC_NEW(arena, float, report_floats * network->ue_count);
    hc_harq_process *const processes =
        HC_NEW(arena, hc_harq_process, harq.processes * network->ue_count);
    direction->ues = HC_NEW(arena, ue_state, network->ue_count);
    if (arena->failed) return false;
    for (uint32_t ue = 0; ue < network->ue_count; ue++) {
        ue_state *const state = &direction->ues[ue];
        state->reports =
            hc_report_queue_for(&direction->report_timing, ue, reports + ue * report_floats);
        const hc_random_purpose purpose = direction->interface->decoding_stream;
        state->decoding = (hc_link_random){hc_random_stream(network->origin, purpose, ue, 0),
                                           hc_random_stream(network->origin, purpose, ue, 1)};
        hc_harq_init(&state->harq, harq, processes + (size_t)ue * harq.processes);
    }
    return true;
}

static bool create_state(hc_direction *direction, const hc_link_table *table, size_t threads,
                         hc_arena *arena) {
    const hc_band *const band = &direction->band;
    const hc_scenario *const scenario = band->network->scenario;
    const hc_link_model_config link_model = {
        hc_link_mode_at(scenario->phy.mode), table, scenario->phy.audit_fraction,
        harq_config(scenario).max_sends, band->network->cpu_path};
    direction->threads = threads;
    direction->report_timing = (hc_report_timing){
        whole_subframes(band, band->config->report_period_ms),
        whole_subframes(band, band->config->report_delay_ms), band->grid.data_blocks};
    direction->scheduler = create_scheduler(band, direction->interface->access, arena);
    direction->cells = HC_NEW(arena, cell_state, band->network->cell_count);
    direction->workspaces = HC_NEW(arena, hc_workspace, threads);
    if (!create_ues(direction, arena)) return false;
    for (size_t cell = 0; cell < band->network->cell_count; cell++)
        direction->cells[cell].grants = HC_NEW(arena, hc_grant, band->grid.data_blocks);
    for (size_t thread = 0; thread < threads; thread++) {
        direction->workspaces[thread] = hc_workspace_create(band, arena);
        direction->workspaces[thread].link_model = hc_link_model_create(&link_model, arena);
    }
    direction->air = direction->interface->create(band, direction->scheduler, arena);
    return !arena->failed;
}

hc_direction *hc_direction_create(const hc_air_interface *interface, const hc_network *network,
                                  const hc_link_table *table, size_t threads, hc_arena *arena,
                                  hc_error *error) {
    hc_direction *const direction = HC_NEW(arena, hc_direction, 1);
    if (direction) {
        direction->interface = interface;
        if (!hc_band_init(&direction->band, interface, network, table, arena, error)) return NULL;
        if (create_state(direction, table, threads, arena)) return direction;
    }
    hc_out_of_memory(error);
    return NULL;
}

size_t hc_direction_blocks(const hc_direction *direction) {
    return direction->band.grid.data_blocks;
}

static hc_request take_feedback(hc_direction *direction, uint32_t ue, uint32_t subframe) {
    ue_state *const state = &direction->ues[ue];
    for (const hc_harq_process *process; (process = hc_harq_take_answer(&state->harq, subframe));)
        if (process->sends == 1)
            hc_scheduler_take_answer(direction->scheduler, &process->grant, process->decoded);
    const float *const report =
        hc_report_arrival(&state->reports, &direction->report_timing, subframe);
    if (report) hc_scheduler_take_report(direction->scheduler, ue, report);
    /* A full buffer always has data. */
    return (hc_request){hc_harq_resend(&state->harq), ue, hc_harq_can_start(&state->harq)};
}

void hc_direction_send(hc_direction *direction, size_t thread, size_t cell, uint32_t subframe) {
    const hc_ue_list served = direction->band.network->served[cell];
    const hc_workspace *const work = &direction->workspaces[thread];
    cell_state *const state = &direction->cells[cell];
    for (size_t i = 0; i < served.count; i++) {
        hc_prefetch(&direction->ues[served.ues[i]], offsetof(ue_state, tally));
        hc_scheduler_prefetch(direction->scheduler, served.ues[i]);
    }
    for (size_t i = 0; i < served.count; i++) {
        hc_harq_prefetch(&direction->ues[served.ues[i]].harq);
        hc_fading_advance(direction->band.fading, served.ues[i], subframe);
    }
    for (size_t i = 0; i < served.count; i++)
        work->requests[i] = take_feedback(direction, served.ues[i], subframe);
    state->grant_count = hc_schedule(direction->scheduler, subframe, work->requests, served.count,
                                     work->candidates, state->grants);
    direction->interface->transmit(direction->air, cell, state->grants, state->grant_count);
}

void hc_direction_propagate(hc_direction *direction, size_t thread, size_t block) {
    direction->interface->propagate(direction->air, &direction->workspaces[thread], block);
}

static void receive_grant(hc_direction *direction, hc_workspace *work, const hc_grant *grant,
                          uint32_t subframe, hc_cell_tally *cell_tally) {
    ue_state *const ue = &direction->ues[grant->ue];
    hc_harq_process *const process = hc_harq_send(&ue->harq, grant, subframe);
    hc_reception reception;
    const float power_mw = direction->interface->receive(direction->air, work, grant, &reception);
    const hc_verdict verdict = hc_link_model_decode(work->link_model, grant->format, &reception,
                                                    &process->soft, &ue->decoding);
    process->decoded = verdict.decoded;
    hc_tally_send(&ue->tally, cell_tally,
                  &(hc_judged_send){process, hc_harq_is_finished(&ue->harq, process), &reception,
                                    verdict.effective_sinr, power_mw});
}

static void prefetch_grant(const hc_direction *direction, const hc_grant *grant) {
    hc_prefetch(&direction->ues[grant->ue], offsetof(ue_state, decoding.bits));
    hc_prefetch(grant->format, sizeof *grant->format);
    direction->interface->prefetch(direction->air, grant->ue);
}

void hc_direction_receive(hc_direction *direction, size_t thread, size_t cell, uint32_t subframe) {
    const hc_ue_list served = direction->band.network->served[cell];
    hc_workspace *const work = &direction->workspaces[thread];
    cell_state *const state = &direction->cells[cell];
    if (state->grant_count) prefetch_grant(direction, state->grants);
    state->tally.iot_sum_db += direction->interface->listen(direction->air, work, cell);
    for (size_t i = 0; i < state->grant_count; i++) {
        if (i + 1 < state->grant_count) prefetch_grant(direction, &state->grants[i + 1]);
        receive_grant(direction, work, &state->grants[i], subframe, &state->tally);
    }
    for (size_t i = 0; i < served.count; i++) {
        float *const report = hc_report_to_measure(&direction->ues[served.ues[i]].reports,
                                                   &direction->report_timing, subframe);
        if (report) direction->interface->measure(direction->air, work, served.ues[i], report);
    }
}

void hc_direction_start_measuring(hc_direction *direction) {
    const hc_network *const network = direction->band.network;
    for (size_t ue = 0; ue < network->ue_count; ue++) direction->ues[ue].tally = (hc_ue_tally){0};
    for (size_t cell = 0; cell < network->cell_count; cell++)
        direction->cells[cell].tally = (hc_cell_tally){0};
    for (size_t thread = 0; thread < direction->threads; thread++)
        *hc_link_model_audit(direction->workspaces[thread].link_model) = (hc_audit){0};
}

void hc_direction_kpis(const hc_direction *direction, uint32_t measured_subframes,
                       hc_ue_kpi_record *ues, hc_cell_kpi_record *cells) {
    const hc_band *const band = &direction->band;
    const hc_network *const network = band->network;
    const hc_tally_period period = {
        direction->interface->direction,
        measured_subframes,
        band->grid.subframe_s,
        band->grid.data_blocks,
        network->scenario->carrier.bandwidth_mhz,
        hc_harq_request_bits((hc_harq_kind)network->scenario->phy.harq)};
    for (size_t ue = 0; ue < network->ue_count; ue++)
        ues[ue] = hc_ue_kpis(&direction->ues[ue].tally, &period, ue);
    for (size_t cell = 0; cell < network->cell_count; cell++)
        cells[cell] =
            hc_cell_kpis(&direction->cells[cell].tally, &period, cell, network->served[cell].count);
}

size_t hc_direction_audit(const hc_direction *direction, hc_audit_record *records) {
    size_t count = 0;
    for (int64_t mcs = 0; mcs < HC_STANDARD_MCS_COUNT; mcs++) {
        hc_audit_count first = {0}, later = {0};
        for (size_t thread = 0; thread < direction->threads; thread++) {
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
    for (size_t thread = 0; thread < direction->threads; thread++)
        if (!hc_link_model_ok(direction->workspaces[thread].link_model, error)) return false;
    return true;
}
