#include "core/studies/usts/load.h"

#include "base/units.h"

typedef struct {
    bool counts;
    int64_t speech_blocks, bad_blocks;
    double sent_blocks, ebn0, power_mw, own_cell, own_leakage, tabs, squared_error_chips;
} ue_tally;

struct hc_usts_load {
    hc_calls calls;
    hc_usts_air *air;
    double least_ebn0, periods;
    ue_tally *ues;
    hc_usts_rows rows; /* until the end, `cells` holds the sums of all cells */
};

hc_usts_load *hc_usts_load_create(hc_network *network, hc_usts_tables tables, hc_arena *arena) {
    const hc_usts_config *const config = &network->scenario->usts;
    hc_usts_load *const load = HC_NEW(arena, hc_usts_load, 1);
    if (!load) return NULL;
    load->calls = hc_calls_start(network, arena);
    load->air = hc_usts_air_create(&load->calls, tables, arena);
    load->least_ebn0 = hc_from_db(config->ebn0_db - config->outage_margin_db);
    load->ues = HC_NEW(arena, ue_tally, network->ue_count);
    load->rows.ues = HC_NEW(arena, hc_usts_ue_record, network->ue_count);
    load->rows.cells = HC_NEW(arena, hc_usts_cell_record, network->cell_count);
    if (arena->failed) return NULL;
    for (size_t ue = 0; ue < network->ue_count; ue++)
        load->ues[ue].counts = hc_is_measured(network, network->population->serving_cell[ue]);
    return load;
}

static void tally_ue(hc_usts_load *load, size_t ue, hc_usts_ue_period period) {
    const hc_call *const call = &load->calls.ues[ue];
    ue_tally *const sum = &load->ues[ue];
    sum->speech_blocks += call->is_talking;
    sum->bad_blocks += call->is_talking && period.ebn0 < load->least_ebn0;
    if (!call->is_served) return;
    sum->own_cell += period.own_cell;
    sum->own_leakage += period.own_leakage;
    if (call->is_talking) {
        sum->sent_blocks++;
        sum->ebn0 += period.ebn0;
        sum->power_mw += period.power_mw;
    }
    if (call->has_tab) {
        sum->tabs++;
        sum->squared_error_chips += call->error_chips * call->error_chips;
    }
    hc_usts_cell_record *const cell =
        &load->rows.cells[load->calls.network->population->serving_cell[ue]];
    cell->users++;
    if (!isnan(call->error_chips) && call->codes.scrambling >= cell->scrambling_codes)
        cell->scrambling_codes = call->codes.scrambling + 1;
}

void hc_usts_load_advance(hc_usts_load *load, bool is_measured) {
    const hc_network *const network = load->calls.network;
    hc_calls_advance(&load->calls);
    const hc_usts_period period = hc_usts_air_run(load->air);
    if (!is_measured) return;
    load->periods++;
    for (size_t ue = 0; ue < network->ue_count; ue++) tally_ue(load, ue, period.ues[ue]);
    for (size_t cell = 0; cell < network->cell_count; cell++) {
        hc_usts_cell_record *const sum = &load->rows.cells[cell];
        sum->noise_rise_db += hc_to_db(1 + period.cells[cell].all);
        sum->own_power += period.cells[cell].own;
        sum->other_power += fmax(period.cells[cell].all - period.cells[cell].own, 0);
    }
}

static hc_usts_ue_record describe_ue(const hc_usts_load *load, size_t ue) {
    const hc_call *const call = &load->calls.ues[ue];
    const ue_tally *const sum = &load->ues[ue];
    hc_usts_ue_record row = {.ue_id = (int64_t)ue,
                             .direction = HC_RECORD_UL,
                             .speech_blocks = sum->speech_blocks,
                             .bad_blocks = sum->bad_blocks,
                             .speech_ebn0_db = hc_to_db(sum->ebn0 / sum->sent_blocks),
                             .speech_power_dbm = hc_to_db(sum->power_mw / sum->sent_blocks),
                             .timing_error_chips = sqrt(sum->squared_error_chips / sum->tabs),
                             .own_cell_leakage =
                                 sum->own_cell > 0 ? sum->own_leakage / sum->own_cell : NAN,
                             .accesses = call->accesses,
                             .scrambling_code = -1,
                             .data_code = -1,
                             .control_code = -1};
    if (!load->calls.cells || !call->is_served) return row;
    row.scrambling_code = hc_usts_scrambling_number(
        load->calls.network->population->serving_cell[ue], call->codes.scrambling);
    row.data_code = call->codes.data.index;
    row.control_code = call->codes.control.index;
    return row;
}

static hc_usts_cell_record describe_cell(const hc_usts_load *load, size_t cell) {
    const hc_usts_cell_record *const sum = &load->rows.cells[cell];
    return (hc_usts_cell_record){.cell_id = (int64_t)cell,
                                 .direction = HC_RECORD_UL,
                                 .users = sum->users / load->periods,
                                 .noise_rise_db = sum->noise_rise_db / load->periods,
                                 .own_power = sum->own_power / load->periods,
                                 .other_power = sum->other_power / load->periods,
                                 .scrambling_codes = sum->scrambling_codes};
}

hc_usts_rows hc_usts_load_finish(hc_usts_load *load) {
    const hc_network *const network = load->calls.network;
    hc_usts_rows rows = load->rows;
    double speech_blocks = 0, bad_blocks = 0, noise_rise_db = 0;
    for (size_t ue = 0; ue < network->ue_count; ue++) {
        if (!load->ues[ue].counts) continue;
        rows.ues[rows.ue_count++] = describe_ue(load, ue);
        speech_blocks += (double)load->ues[ue].speech_blocks;
        bad_blocks += (double)load->ues[ue].bad_blocks;
    }
    for (size_t cell = 0; cell < network->cell_count; cell++) {
        if (!hc_is_measured(network, cell)) continue;
        rows.cells[rows.cell_count] = describe_cell(load, cell);
        noise_rise_db += rows.cells[rows.cell_count++].noise_rise_db;
    }
    rows.load = (hc_usts_load_record){.direction = HC_RECORD_UL,
                                      .users_per_cell =
                                          (double)network->ue_count / (double)network->cell_count,
                                      .speech_outage = bad_blocks / speech_blocks,
                                      .noise_rise_db = noise_rise_db / (double)rows.cell_count};
    return rows;
}
