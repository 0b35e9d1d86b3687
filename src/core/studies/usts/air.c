#include "core/studies/usts/air.h"

#include "base/units.h"
#include "phyabs/utra/usts/dedicated.h"

#define LEAST_POWER_DBM (-50)

/* A UE is aligned while it is within a chip of the reference time. */
enum { MIDDLE_BIN = HC_LEAKAGE_REACH_BINS / 2, BINS = 2 * MIDDLE_BIN + 1 };

/* The aligned UEs of one scrambling code, in bins of timing error from `first` to before `end`. */
typedef struct {
    size_t first, end;
    double received[BINS];
    double removed[BINS]; /* by despreading, for a UE in that bin */
} code_group;

typedef struct {
    double power_mw, sent_share, gain; /* the gain to its cell, over the noise in mW */
    double received, combined;
    code_group *group; /* NULL unless aligned */
    uint32_t bin, cell, fade_place, fade_pace;
    hc_random commands;
} radio;

struct hc_usts_air {
    const hc_calls *calls;
    const hc_fade_table *fades;
    double orthogonal[2 * BINS - 1]; /* 1 - f, by how much later the disturbed UE is */
    double noise_mw, least_mw, most_mw, steps[2];
    double processing_gain, target;
    uint32_t wrong_below; /* random bits under this turn a command round */
    radio *radios;
    code_group *groups, **open_groups;
    size_t open_count;
    hc_usts_cell_period *cells; /* in this slot */
    double *mean_received_mw;   /* by cell, before fading */
    hc_usts_period period;
};

static double held_in_range(const hc_usts_air *air, double power_mw) {
    return power_mw < air->least_mw  ? air->least_mw
           : power_mw > air->most_mw ? air->most_mw
                                     : power_mw;
}

/* It starts with the power that would do against noise alone. */
static radio start_radio(const hc_usts_air *air, uint32_t ue) {
    const hc_network *const network = air->calls->network;
    const double doppler_hz = hc_doppler_hz(network->population->traits[ue].speed_kmh,
                                            network->scenario->carrier.frequency_ghz);
    hc_random fading = hc_random_stream(network->origin, HC_RANDOM_UPLINK_FADING, ue, 0);
    return (radio){
        .power_mw = held_in_range(air, air->target / air->processing_gain * air->noise_mw /
                                           hc_serving_gain(network->population, ue)),
        .fade_place = hc_random_bits(&fading),
        .fade_pace = hc_fade_pace(doppler_hz * HC_SLOT_CHIPS / HC_CHIP_RATE_HZ),
        .commands = hc_random_stream(network->origin, HC_RANDOM_DOWNLINK_DECODING, ue, 0)};
}

hc_usts_air *hc_usts_air_create(const hc_calls *calls, hc_usts_tables tables, hc_arena *arena) {
    const hc_scenario *const scenario = calls->network->scenario;
    const hc_usts_config *const config = &scenario->usts;
    const size_t ues = calls->network->ue_count, cells = calls->network->cell_count;
    const hc_usts_air parts = {
        .calls = calls,
        .fades = tables.fades,
        .noise_mw =
            hc_from_db(hc_noise_dbm(HC_CHIP_RATE_HZ, scenario->uplink.common.noise_figure_db)),
        .least_mw = hc_from_db(LEAST_POWER_DBM),
        .most_mw = hc_from_db(scenario->uplink.max_power_dbm),
        .steps = {hc_from_db(-config->power_step_db), hc_from_db(config->power_step_db)},
        .processing_gain = HC_CHIP_RATE_HZ / (1e3 * config->bit_rate_kbps),
        .target = hc_from_db(config->ebn0_db),
        .wrong_below = (uint32_t)ldexp(hc_command_error_rate(config->timing.bit_error_rate), 32),
        .radios = HC_NEW(arena, radio, ues),
        .groups = HC_NEW(arena, code_group, cells * HC_CELL_SCRAMBLING_CODES),
        .open_groups = HC_NEW(arena, code_group *, cells * HC_CELL_SCRAMBLING_CODES),
        .cells = HC_NEW(arena, hc_usts_cell_period, cells),
        .mean_received_mw = HC_NEW(arena, double, cells),
        .period = {HC_NEW(arena, hc_usts_ue_period, ues),
                   HC_NEW(arena, hc_usts_cell_period, cells)}};
    hc_usts_air *const air = HC_NEW(arena, hc_usts_air, 1);
    if (!air) return NULL;
    *air = parts;
    const size_t count = HC_COUNT(air->orthogonal);
    for (size_t i = 0; i < count; i++) air->orthogonal[i] = 1 - tables.leakage->at[count - 1 - i];
    for (uint32_t ue = 0; ue < ues; ue++) air->radios[ue] = start_radio(air, ue);
    return air;
}

static void enter_group(hc_usts_air *air, radio *ue, const hc_call *call) {
    ue->group = NULL;
    if (!(fabs(call->error_chips) <= 1)) return;
    code_group *const group =
        &air->groups[ue->cell * HC_CELL_SCRAMBLING_CODES + call->codes.scrambling];
    ue->group = group;
    ue->bin = (uint32_t)(MIDDLE_BIN + round(call->error_chips * HC_TIMING_BINS_PER_CHIP));
    if (!group->end) air->open_groups[air->open_count++] = group;
    if (!group->end || ue->bin < group->first) group->first = ue->bin;
    if (ue->bin >= group->end) group->end = ue->bin + 1;
}

static void begin_period(hc_usts_air *air) {
    const hc_population *const population = air->calls->network->population;
    while (air->open_count) air->open_groups[--air->open_count]->end = 0;
    for (size_t i = 0; i < population->ue_count; i++) {
        const hc_call *const call = &air->calls->ues[i];
        radio *const ue = &air->radios[i];
        ue->cell = population->serving_cell[i];
        ue->gain = hc_serving_gain(population, i) / air->noise_mw;
        ue->sent_share = !call->is_served ? 0 : call->is_talking ? 1 : HC_CONTROL_POWER_SHARE;
        enter_group(air, ue, call);
    }
    memset(air->period.ues, 0, population->ue_count * sizeof *air->period.ues);
    memset(air->period.cells, 0, population->cell_count * sizeof *air->period.cells);
}

/* Only the link to the serving cell fades. */
static void send_all(hc_usts_air *air) {
    const hc_population *const population = air->calls->network->population;
    const size_t cells = population->cell_count;
    double *const mean_mw = air->mean_received_mw;
    memset(mean_mw, 0, cells * sizeof *mean_mw);
    memset(air->cells, 0, cells * sizeof *air->cells);
    for (size_t i = 0; i < population->ue_count; i++) {
        radio *const ue = &air->radios[i];
        const hc_rake_fade fade = hc_fade_at(air->fades, ue->fade_place += ue->fade_pace);
        if (ue->sent_share == 0) continue;
        const double sent_mw = ue->power_mw * ue->sent_share;
        const float *const gains = hc_coupling_gains(population, i);
#pragma omp simd
        for (size_t cell = 0; cell < cells; cell++) mean_mw[cell] += sent_mw * gains[cell];
        ue->received = sent_mw * ue->gain * fade.received;
        ue->combined = ue->power_mw * ue->gain * fade.combined;
        air->cells[ue->cell].own += ue->received;
        air->cells[ue->cell].all += ue->received - sent_mw * ue->gain;
        if (ue->group) ue->group->received[ue->bin] += ue->received;
    }
    for (size_t cell = 0; cell < cells; cell++) {
        air->cells[cell].all += mean_mw[cell] / air->noise_mw;
        air->period.cells[cell].all += air->cells[cell].all / HC_TAB_PERIOD_SLOTS;
        air->period.cells[cell].own += air->cells[cell].own / HC_TAB_PERIOD_SLOTS;
    }
}

/* Also empties the bins for the next slot. */
static void despread(const hc_usts_air *air, code_group *group) {
    const size_t first = group->first, end = group->end;
    for (size_t bin = first; bin < end; bin++) group->removed[bin] = 0;
    for (size_t from = first; from < end; from++) {
        const double received = group->received[from];
        const double *const orthogonal = air->orthogonal + BINS - 1 - from;
        if (received == 0) continue;
        group->received[from] = 0;
#pragma omp simd
        for (size_t bin = first; bin < end; bin++)
            group->removed[bin] += received * orthogonal[bin];
    }
}

/* The cell knows each Eb/N0 exactly, and its command acts in the next slot. */
static void receive_all(hc_usts_air *air, bool is_tab_slot) {
    const double weight = 1.0 / HC_TAB_PERIOD_SLOTS;
    for (size_t i = 0; i < air->calls->network->ue_count; i++) {
        radio *const ue = &air->radios[i];
        if (ue->sent_share == 0) continue;
        const hc_usts_cell_period cell = air->cells[ue->cell];
        const double itself = ue->received * air->orthogonal[BINS - 1];
        const double removed = ue->group ? ue->group->removed[ue->bin] : itself;
        const double ebn0 = air->processing_gain * ue->combined / (1 + cell.all - removed);
        hc_usts_ue_period *const sum = &air->period.ues[i];
        sum->ebn0 += weight * ebn0;
        sum->power_mw += weight * ue->power_mw;
        sum->own_cell += weight * (cell.own - ue->received);
        sum->own_leakage += weight * (cell.own - ue->received - (removed - itself));

        const bool is_wrong = hc_random_bits(&ue->commands) < air->wrong_below;
        if (is_tab_slot && air->calls->ues[i].has_tab) continue;
        ue->power_mw =
            held_in_range(air, ue->power_mw * air->steps[(ebn0 < air->target) != is_wrong]);
    }
}

hc_usts_period hc_usts_air_run(hc_usts_air *air) {
    begin_period(air);
    for (int slot = 0; slot < HC_TAB_PERIOD_SLOTS; slot++) {
        send_all(air);
        for (size_t i = 0; i < air->open_count; i++) despread(air, air->open_groups[i]);
        receive_all(air, slot == 0);
    }
    return air->period;
}
