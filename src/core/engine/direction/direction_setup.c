#include "core/engine/air/band.h"
#include "core/engine/direction/direction_state.h"

static uint32_t whole_subframes(const hc_band *band, double time_ms) {
    return hc_whole_subframes(band->network->scenario, time_ms);
}

/* Without HARQ nothing waits for an answer, but the outer loop still hears it a round trip late. */
static hc_harq_config harq_config(const hc_band *band) {
    const hc_scenario *const scenario = band->network->scenario;
    /* A longer TTI lengthens the send itself, and not the processing. */
    const uint32_t tti = band->numerology.tti_subframes, codewords = band->antennas.codewords;
    const uint32_t round_trip =
        1 + ((uint32_t)scenario->phy.harq_round_trip_subframes - 1 + tti - 1) / tti;
    if (scenario->phy.harq == HC_HARQ_NONE)
        return (hc_harq_config){codewords * (round_trip + band->turn.period - 1), round_trip, 1,
                                band->opposite_turn};
    return (hc_harq_config){codewords * (uint32_t)scenario->phy.harq_processes, round_trip,
                            (uint32_t)scenario->phy.harq_max_sends, band->opposite_turn};
}

static hc_scheduler_config scheduler_config(const hc_band *band, const hc_access *access) {
    return (hc_scheduler_config){
        .priority = hc_priority_at(band->config->scheduler),
        .access = access,
        .antennas = band->antennas.on_runs,
        .signatures = band->signatures,
        .knowledge = band->knowledge,
        .distributed_formats = band->distributed_formats,
        .fairness = band->config->fairness,
        .window_subframes =
            whole_subframes(band, hc_turn_share(band->turn) * band->config->scheduler_window_ms),
        .bler_target = band->config->bler_target,
        /* Codewords of one send fail together, and must not wind the offset down several times as
           fast. */
        .outer_loop_step_db = band->config->outer_loop_step_db / band->antennas.codewords,
        .cpu_path = band->network->cpu_path,
        .modes = band->modes,
        .stream_search = band->network->scenario->downlink.stream_search};
}

static bool create_ues(hc_direction *direction, hc_arena *arena) {
    const hc_network *const network = direction->band.network;
    direction->harq = harq_config(&direction->band);
    const size_t processes = direction->harq.processes;
    const size_t report_floats = hc_report_queue_floats(&direction->report_timing);
    float *const reports = HC_NEW(arena, float, report_floats * network->ue_count);
    const size_t path_floats = direction->band.coordinator.scheme->needs_paths
                                   ? hc_report_queue_floats(&direction->path_timing)
                                   : 0;
    float *const paths = HC_NEW(arena, float, path_floats * network->ue_count);
    hc_harq_block *const blocks = HC_NEW(arena, hc_harq_block, processes * network->ue_count);
    hc_harq_answer *const answers = direction->answers =
        HC_NEW(arena, hc_harq_answer, processes * network->ue_count);
    direction->ues = HC_NEW(arena, hc_ue_state, network->ue_count);
    direction->flows = HC_NEW(arena, hc_flow_slot, network->ue_count);
    if (arena->failed) return false;
    for (uint32_t ue = 0; ue < network->ue_count; ue++) {
        hc_ue_state *const state = &direction->ues[ue];
        /* UEs take turns to measure. */
        state->reports = hc_report_queue_from(ue % direction->report_timing.period_subframes,
                                              reports + ue * report_floats);
        state->path_reports = hc_path_queue_from(direction, 0, paths + ue * path_floats);
        hc_direction_introduce(direction, ue);
        hc_flow_init(&direction->flows[ue].flow, hc_traffic_of(network, ue), &direction->traffic,
                     ue,
                     hc_random_stream(network->origin, HC_RANDOM_TRAFFIC, ue,
                                      direction->interface->direction),
                     arena);
        const hc_random_purpose purpose = direction->interface->decoding_stream;
        state->decoding = (hc_link_random){hc_random_stream(network->origin, purpose, ue, 0),
                                           hc_random_stream(network->origin, purpose, ue, 1)};
        hc_harq_init(&state->harq, &direction->harq, blocks + ue * processes,
                     answers + ue * processes);
    }
    return !arena->failed;
}

static bool create_state(hc_direction *direction, const hc_link_table *table, size_t threads,
                         hc_arena *arena) {
    const hc_band *const band = &direction->band;
    const hc_scenario *const scenario = band->network->scenario;
    const hc_link_model_config link_model = {hc_link_mode_at(scenario->phy.mode),
                                             table,
                                             scenario->phy.audit_fraction,
                                             harq_config(band).max_sends,
                                             band->network->cpu_path,
                                             band->modes ? band->tone_count : 0};
    if (hc_coordinator_adapts(&band->coordinator))
        direction->partition_subframes =
            whole_subframes(band, band->config->schemes.spaces.period_ms);
    direction->report_timing = hc_report_timing_of(
        whole_subframes(band, band->config->report_period_ms),
        whole_subframes(band, band->config->report_delay_ms),
        (uint32_t)hc_report_floats(band->knowledge), band->numerology.uplink_turn);
    direction->path_timing =
        hc_report_timing_of(whole_subframes(band, scenario->uplink.pfch.period_ms),
                            whole_subframes(band, scenario->uplink.pfch.delay_ms),
                            sizeof(hc_path_report) / sizeof(float), band->numerology.uplink_turn);
    direction->region_tally = hc_region_tally_create(band, threads, arena);
    const hc_scheduler_config scheduling = scheduler_config(band, direction->interface->access);
    direction->scheduler = hc_scheduler_create(&scheduling, arena);
    direction->cells = HC_NEW(arena, hc_cell_state, band->network->cell_count);
    direction->workspaces = HC_NEW(arena, hc_workspace, threads);
    if (!create_ues(direction, arena)) return false;
    for (size_t cell = 0; cell < band->network->cell_count; cell++)
        direction->cells[cell].grants =
            HC_NEW(arena, hc_grant,
                   (band->modes ? band->antennas.codewords : 2) * (size_t)band->grid.data_blocks);
    for (size_t thread = 0; thread < threads; thread++) {
        direction->workspaces[thread] = hc_workspace_create(band, arena);
        direction->workspaces[thread].thread = thread;
        direction->workspaces[thread].scheduling =
            hc_scheduler_scratch_create(&scheduling, band->network->ue_count, arena);
        direction->workspaces[thread].link_model = hc_link_model_create(&link_model, arena);
    }
    direction->air = direction->interface->create(band, arena);
    return !arena->failed;
}

hc_direction *hc_direction_create(const hc_air_interface *interface, const hc_network *network,
                                  const hc_link_table *table, const hc_drop_record *spools,
                                  size_t threads, hc_arena *arena, hc_error *error) {
    hc_direction *const direction = HC_NEW(arena, hc_direction, 1);
    if (direction) {
        direction->interface = interface;
        direction->partitions = spools->partitions;
        if (!hc_band_init(&direction->band, interface, network, table, threads, arena, error))
            return NULL;
        const hc_traffic_config *const traffic = &network->scenario->traffic;
        direction->traffic =
            (hc_flow_context){traffic,
                              interface->direction,
                              network->subframe_s,
                              network->first_measured_subframe,
                              whole_subframes(&direction->band, traffic->voip_deadline_ms),
                              spools->files,
                              network->population};
        if (create_state(direction, table, threads, arena)) return direction;
    }
    hc_out_of_memory(error);
    return NULL;
}

bool hc_direction_is_on_air(const hc_direction *direction, uint32_t subframe) {
    return hc_is_turn(direction->band.turn, subframe);
}

hc_record_direction hc_direction_name(const hc_direction *direction) {
    return direction->interface->direction;
}
