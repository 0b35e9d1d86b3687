/* Downlink throughput of the shared channel in a network of carriers that are 5 / N MHz wide. */
#include "core/engine/link_budget.h"
#include "core/engine/measured.h"
#include "core/studies/scalable_umts/cell.h"
#include "core/studies/scalable_umts/settings.h"
#include "core/studies/scalable_umts/study.h"
#include "core/studies/utra_network.h"

enum { SUBFRAMES_PER_REPORT = 64 };

typedef struct {
    hc_job *job;
    hc_network *network;
    hc_ue_kpi_record *ues;
    hc_cell_kpi_record *cells;
    bool is_stopped;
} drop;

/* False when memory runs out. */
static bool run_cell(drop *at, size_t index) {
    const uint32_t subframes = hc_shared_subframes(at->network->scenario);
    hc_arena arena = {0};
    hc_shared_cell *const cell = hc_shared_cell_create(at->network, index, &arena);
    for (uint32_t subframe = 0; cell && subframe < subframes && !at->is_stopped; subframe++) {
        const double cells_done = (double)index + (double)subframe / subframes;
        hc_shared_cell_serve(cell, subframe);
        at->is_stopped = subframe % SUBFRAMES_PER_REPORT == 0 &&
                         !at->job->go_on(at->job, cells_done / (double)at->network->cell_count);
    }
    if (cell) at->cells[index] = hc_shared_cell_kpis(cell, at->ues);
    hc_arena_free(&arena);
    return cell != NULL;
}

static bool run_cells(drop *at, hc_drop_record *record, hc_arena *arena) {
    const hc_network *const network = at->network;
    record->ue_kpis = at->ues = HC_NEW(arena, hc_ue_kpi_record, network->ue_count);
    record->cell_kpis = at->cells = HC_NEW(arena, hc_cell_kpi_record, network->cell_count);
    record->ue_kpi_count = network->ue_count;
    record->cell_kpi_count = network->cell_count;
    if (arena->failed) return false;
    for (size_t cell = 0; cell < network->cell_count && !at->is_stopped; cell++)
        if (!run_cell(at, cell)) return false;
    return true;
}

static bool simulate(drop *at, hc_scenario *scenario, hc_drop_record *record, hc_arena *arena) {
    at->network =
        hc_utra_network_create(scenario, scenario->scalable_umts.dilation, at->job->part, arena);
    if (!at->network) return false;
    return hc_describe_ues(at->network, NULL, record, arena) &&
           (hc_shared_subframes(scenario) == 0 || run_cells(at, record, arena)) &&
           hc_keep_measured(at->network, record, arena);
}

static bool compute(hc_job *job, hc_arena *arena, hc_error *error) {
    hc_scenario scenario = *job->scenario;
    drop at = {.job = job};
    hc_drop_record record = {.drop_id = job->part};
    return (simulate(&at, &scenario, &record, arena) || hc_out_of_memory(error)) &&
           (at.is_stopped || job->store(job, &record, error));
}

static double work(const hc_scenario *scenario) {
    return (double)hc_ue_count(scenario) * (1 + hc_shared_subframes(scenario)) /
           scenario->scalable_umts.dilation;
}

/* One cell's UEs have channels at a time, and it may serve three times its share. */
static double bytes(const hc_scenario *scenario) {
    const double fixed = 8e6, per_ue = 1500, per_link = 2 * sizeof(float), per_channel = 25e3;
    const double cells = (double)hc_cell_count(&scenario->layout);
    return fixed +
           (double)hc_ue_count(scenario) * (per_ue + per_link * cells + 3 * per_channel / cells);
}

static bool check(const hc_scenario *scenario, hc_error *error) {
    const hc_masked_receiver_config receiver =
        hc_scalable_receiver_of(scenario, scenario->downlink.common.rx_antennas, 0);
    return hc_scalable_codes_suit(scenario, error) &&
           hc_chip_channel_check(&receiver.channel, error);
}

// clang-format off
static const char *const keys[] = {
    HC_SCALABLE_PLAN_KEYS, HC_SCALABLE_RECEIVER_KEYS, "duration_s", "warmup_s",
    "channel.updates_per_doppler_cycle",
    "ues.indoor_speed_kmh", "ues.speed_mix", "ues.attachment_margin_db",
    "downlink.rx_antennas", "downlink.noise_figure_db", "downlink.scheduler",
    "downlink.scheduler_window_ms", "downlink.fairness", "downlink.max_modulation",
    "downlink.bler_target", "downlink.outer_loop_step_db", "downlink.cqi_period_ms",
    "downlink.cqi_delay_ms", "phy.harq_max_sends", NULL};
// clang-format on

const hc_study_kind hc_scalable_umts_study =
    HC_STUDY_OF_DROPS("scalable_umts", keys, check, work, bytes, compute);
