/* The throughput of the scheduled E-PUCH in a network. */
#include "base/units.h"
#include "core/engine/link_budget.h"
#include "core/engine/measured.h"
#include "core/studies/code_hopping/study.h"
#include "core/studies/code_hopping/uplink.h"
#include "core/studies/utra_network.h"
#include "phyabs/utra/codes/scrambling.h"

#define FRAME_S 0.01

typedef struct {
    hc_scenario scenario; /* on this study's carrier */
    hc_tdd_uplink uplink;
    uint32_t measured_frames;
    hc_tdd_receiver **receivers; /* by thread */
} drop;

static uint32_t measured_frames(const hc_scenario *scenario) {
    return scenario->duration_s > 0 ? (uint32_t)fmax(1, round(scenario->duration_s / FRAME_S)) : 0;
}

static bool measure_ladders(hc_tdd_uplink *uplink, hc_arena *arena) {
    for (size_t i = 0; i < uplink->plan.grant_count; i++) {
        const uint32_t factor = uplink->plan.codes[i].factor;
        if (uplink->ladders[factor]) continue;
        hc_tdd_ladder *const ladder = HC_NEW(arena, hc_tdd_ladder, 1);
        if (!ladder ||
            !hc_tdd_ladder_measure(&uplink->plan, factor, uplink->network->origin, ladder))
            return false;
        uplink->ladders[factor] = ladder;
    }
    return true;
}

/* Cells take the pairs of cell parameters in turn. Frames are aligned, and each site numbers them
 * from a start of its own. */
static bool set_up(const hc_job *job, drop *at, hc_arena *arena) {
    hc_tdd_uplink *const uplink = &at->uplink;
    hc_network *const network = hc_utra_network_create(&at->scenario, 1, job->part, arena);
    if (!network) return false;
    uplink->network = network;
    uplink->noise_mw =
        hc_from_db(hc_noise_dbm(HC_CHIP_RATE_HZ, at->scenario.uplink.common.noise_figure_db));
    uplink->first_measured_frame = (uint32_t)round(at->scenario.warmup_s / FRAME_S);
    uplink->ues = HC_NEW(arena, hc_tdd_ue, network->ue_count);
    uplink->cells = HC_NEW(arena, hc_tdd_cell, network->cell_count);
    at->receivers = HC_NEW(arena, hc_tdd_receiver *, job->threads);
    for (size_t thread = 0; at->receivers && thread < job->threads; thread++)
        at->receivers[thread] = hc_tdd_receiver_create(uplink, arena);
    if (arena->failed) return false;
    for (size_t ue = 0; ue < network->ue_count; ue++) uplink->ues[ue].offset = 1;
    for (size_t cell = 0; cell < network->cell_count; cell++) {
        const size_t site = hc_cell_site(network->population->grid, cell);
        hc_random random =
            hc_random_stream(network->origin, HC_RANDOM_MEASUREMENT, (uint32_t)site, 0);
        uplink->cells[cell].parameter = (uint32_t)(2 * cell % HC_TDD_CELL_PARAMETERS);
        uplink->cells[cell].cfn_offset = hc_random_below(&random, HC_HOPS);
        hc_tdd_sound(at->receivers[0], cell, 0);
    }
    return !at->measured_frames || measure_ladders(uplink, arena);
}

/* False if the job was stopped. */
static bool simulate(hc_job *job, const drop *at) {
    const size_t cells = at->uplink.network->cell_count, threads = job->threads;
    const uint32_t frames =
        at->measured_frames ? at->uplink.first_measured_frame + at->measured_frames : 0;
    for (uint32_t frame = 0; frame < frames; frame++) {
        for (size_t cell = 0; cell < cells; cell++) hc_tdd_schedule(&at->uplink, cell, frame);
#pragma omp parallel for num_threads((int)threads)
        for (size_t thread = 0; thread < threads; thread++)
            for (size_t cell = thread; cell < cells; cell += threads)
                hc_tdd_receive(at->receivers[thread], cell, frame);
        if (!job->go_on(job, (frame + 1.0) / frames)) return false;
    }
    return true;
}

#define BLANK_REAL_OR_NULL NAN
#define BLANK_REAL 0
#define BLANK_INTEGER 0
#define BLANK_ID_OR_NULL (-1)

static hc_ue_kpi_record blank_ue_kpis(void) {
    hc_ue_kpi_record row = {0};
#define UE_KPI(name, type, ...) row.name = BLANK_##type;
#include "output/kpis.inc"
    return row;
}

static hc_ue_kpi_record describe_ue(const drop *at, size_t index) {
    const hc_tdd_ue *const ue = &at->uplink.ues[index];
    const double sends = ue->sends ? (double)ue->sends : NAN;
    const double mbps = (double)ue->delivered_bits / (at->measured_frames * FRAME_S) / 1e6;
    hc_ue_kpi_record row = blank_ue_kpis();
    row.ue_id = (int64_t)index;
    row.direction = HC_RECORD_UL;
    row.throughput_mbps = mbps;
    row.spectral_efficiency = mbps / at->scenario.carrier.bandwidth_mhz;
    row.resource_share = ue->tree_share / at->measured_frames;
    row.sinr_db = hc_to_db(ue->sinr / sends);
    row.effective_sinr_db = ue->effective_sinr_db / sends;
    row.first_bler = (double)ue->errors / sends;
    row.tx_power_dbm = hc_to_db(ue->power_mw / sends);
    row.first_sends = ue->sends;
    row.first_errors = ue->errors;
    row.finished_blocks = ue->sends;
    row.lost_blocks = ue->errors;
    row.sends = ue->sends;
    row.offered_bits = ue->delivered_bits;
    row.delivered_bits = ue->delivered_bits;
    return row;
}

static hc_cell_kpi_record describe_cell(const drop *at, size_t cell, const hc_ue_kpi_record *ues) {
    const hc_ue_list served = at->uplink.network->served[cell];
    hc_cell_kpi_record row = {.cell_id = (int64_t)cell,
                              .direction = HC_RECORD_UL,
                              .ues = (int64_t)served.count,
                              .iot_db = at->uplink.cells[cell].iot_db / at->measured_frames,
                              .offered_mbps = NAN};
    for (size_t i = 0; i < served.count; i++) {
        row.throughput_mbps += ues[served.ues[i]].throughput_mbps;
        row.load += ues[served.ues[i]].resource_share;
    }
    row.spectral_efficiency = row.throughput_mbps / at->scenario.carrier.bandwidth_mhz;
    return row;
}

static bool store(hc_job *job, const drop *at, hc_arena *arena, hc_error *error) {
    const hc_network *const network = at->uplink.network;
    hc_ue_kpi_record *const ues = HC_NEW(arena, hc_ue_kpi_record, network->ue_count);
    hc_cell_kpi_record *const cells = HC_NEW(arena, hc_cell_kpi_record, network->cell_count);
    if (arena->failed) return hc_out_of_memory(error);
    hc_drop_record record = {.drop_id = job->part,
                             .ue_kpis = ues,
                             .ue_kpi_count = at->measured_frames ? network->ue_count : 0,
                             .cell_kpis = cells,
                             .cell_kpi_count = at->measured_frames ? network->cell_count : 0};
    for (size_t ue = 0; ue < record.ue_kpi_count; ue++) ues[ue] = describe_ue(at, ue);
    for (size_t cell = 0; cell < record.cell_kpi_count; cell++)
        cells[cell] = describe_cell(at, cell, ues);
    return ((hc_describe_ues(network, NULL, &record, arena) &&
             hc_keep_measured(network, &record, arena)) ||
            hc_out_of_memory(error)) &&
           job->store(job, &record, error);
}

static bool plan_of(const hc_scenario *scenario, hc_tdd_plan *plan, hc_error *error) {
    return hc_tdd_plan_of(scenario, scenario->uplink.common.rx_antennas, plan, error);
}

static bool compute(hc_job *job, hc_arena *arena, hc_error *error) {
    drop at = {.scenario = *job->scenario, .measured_frames = measured_frames(job->scenario)};
    return plan_of(job->scenario, &at.uplink.plan, error) &&
           (set_up(job, &at, arena) || hc_out_of_memory(error)) &&
           (!simulate(job, &at) || store(job, &at, arena, error));
}

static bool check(const hc_scenario *scenario, hc_error *error) {
    return plan_of(scenario, &(hc_tdd_plan){0}, error);
}

static double work(const hc_scenario *scenario) {
    return (double)(hc_cell_count(&scenario->layout) * scenario->code_hopping.codes.count *
                    scenario->code_hopping.edch_slots.count) *
           (1 + measured_frames(scenario));
}

static double bytes(const hc_scenario *scenario) {
    const size_t cells = hc_cell_count(&scenario->layout);
    const double ues = (double)hc_ue_count(scenario);
    const double fixed = 24e6, per_ue = 1000, per_link = 2 * sizeof(float);
    return fixed + ues * (per_ue + per_link * (double)cells);
}

static const char *const keys[] = {HC_CODE_HOPPING_SHARED_KEYS,
                                   "code_hopping.coded_interferers",
                                   "duration_s",
                                   "warmup_s",
                                   "ues.attachment_margin_db",
                                   "uplink.rx_antennas",
                                   "uplink.noise_figure_db",
                                   "uplink.scheduler",
                                   "uplink.fairness",
                                   "uplink.scheduler_window_ms",
                                   "uplink.bler_target",
                                   "uplink.outer_loop_step_db",
                                   "uplink.max_power_dbm",
                                   "uplink.p0_dbm",
                                   "uplink.alpha",
                                   "uplink.interference_window_ms",
                                   NULL};

const hc_study_kind hc_code_hopping_study =
    HC_STUDY_OF_DROPS("code_hopping", keys, check, work, bytes, compute);
