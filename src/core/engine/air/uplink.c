/* SC-FDMA uplink. Each UE sends on one run of blocks, under fractional power control. */
#include <string.h>

#include "core/engine/air/air.h"
#include "scheduler/power_control.h"

enum { PREFETCH_AHEAD = 4 };

typedef struct {
    uint16_t first_tone, tone_count; /* none while the UE is silent */
    float power;                     /* on each block */
} emission;

/* A faded link from a UE of another cell. */
typedef struct {
    uint32_t ue, link;
    float gain;
} incoming_link;

typedef struct {
    _Alignas(64) incoming_link *incoming;
    size_t incoming_count;
    hc_power_row *senders;    /* by block: the sender's row of `gains`, and its power */
    float *mean_interference; /* by tone, per antenna, averaged over time */
    float averaged_subframes;
} uplink_cell;

typedef struct {
    const hc_band *band;
    hc_scheduler *scheduler;
    hc_ue_power *power; /* by UE */
    emission *emissions;
    uplink_cell *cells;
    incoming_link *incoming; /* all cells' lists */
    /* Rows of two halves, each indexed by cell: first for the links that do not fade, then for
     * all links into other cells than the UE's own. */
    size_t half;
    float *gains;    /* [ue][2][cell] */
    float *arriving; /* [block][2][cell]: mean power */
    float *ones;
    float window_subframes;
} uplink;

static const hc_direction_config *config_of(const hc_scenario *scenario) {
    return &scenario->uplink.common;
}

static hc_resource_grid grid_of(const hc_scenario *scenario) {
    return hc_uplink_grid(hc_numerology_at(scenario->carrier.numerology),
                          scenario->carrier.bandwidth_mhz, scenario->uplink.control_blocks);
}

static bool create_cells(const uplink *air, hc_arena *arena) {
    for (uplink_cell *cell = air->cells; cell < air->cells + air->band->network->cell_count; cell++)
        *cell = (uplink_cell){.senders = HC_NEW(arena, hc_power_row, air->band->grid.data_blocks),
                              .mean_interference =
                                  HC_NEW(arena, float, hc_tone_stride(air->band->tone_count))};
    return !arena->failed;
}

static void follow(void *self, size_t ue) {
    const uplink *const air = self;
    const hc_network *const network = air->band->network;
    const float *const coupling = hc_coupling_gains(network->population, ue);
    const uint32_t *const link_cells = hc_link_cells(network, ue);
    float *const flat = air->gains + 2 * air->half * ue, *const all = flat + air->half;
    memcpy(flat, coupling, network->cell_count * sizeof *flat);
    memcpy(all, coupling, network->cell_count * sizeof *all);
    all[link_cells[0]] = 0;
    for (size_t link = 0; link < network->links_per_ue; link++) flat[link_cells[link]] = 0;

    const hc_uplink_config *const config = &network->scenario->uplink;
    const hc_ue_power power = air->power[ue] =
        hc_power_control(config->p0_dbm, config->alpha, config->max_power_dbm,
                         air->band->grid.block_hz, -hc_to_db(coupling[link_cells[0]]));
    hc_scheduler_set_headroom(air->scheduler, ue, power.max_mw / power.block_mw);
}

/* Lists each cell's incoming links, by a counting sort. */
static void regroup(void *self) {
    const uplink *const air = self;
    const hc_network *const network = air->band->network;
    uplink_cell *const cells = air->cells;
    for (size_t cell = 0; cell < network->cell_count; cell++) cells[cell].incoming_count = 0;
    for (size_t ue = 0; ue < network->ue_count; ue++)
        for (size_t link = 1; network->presence[ue] != HC_ABSENT && link < network->links_per_ue;
             link++)
            cells[hc_link_cells(network, ue)[link]].incoming_count++;
    for (size_t cell = 0, first = 0; cell < network->cell_count; cell++) {
        cells[cell].incoming = air->incoming + first;
        first += cells[cell].incoming_count;
        cells[cell].incoming_count = 0;
    }
    for (uint32_t ue = 0; ue < network->ue_count; ue++)
        for (uint32_t link = 1; network->presence[ue] != HC_ABSENT && link < network->links_per_ue;
             link++) {
            const uint32_t cell = hc_link_cells(network, ue)[link];
            cells[cell].incoming[cells[cell].incoming_count++] =
                (incoming_link){ue, link, hc_coupling_gains(network->population, ue)[cell]};
        }
}

static void *create(const hc_band *band, hc_scheduler *scheduler, hc_arena *arena) {
    const hc_network *const network = band->network;
    const hc_uplink_config *const config = &network->scenario->uplink;
    const size_t half = HC_PAD_TO_LANES(network->cell_count);
    const uplink parts = {
        .band = band,
        .scheduler = scheduler,
        .incoming = HC_NEW(arena, incoming_link, network->ue_count * network->links_per_ue),
        .power = HC_NEW(arena, hc_ue_power, network->ue_count),
        .emissions = HC_NEW(arena, emission, network->ue_count),
        .cells = HC_NEW(arena, uplink_cell, network->cell_count),
        .half = half,
        .gains = HC_NEW(arena, float, 2 * half * network->ue_count),
        .arriving = HC_NEW(arena, float, 2 * half * band->grid.data_blocks),
        .ones = HC_NEW(arena, float, hc_tone_stride(band->tone_count)),
        .window_subframes =
            (float)fmax(1, config->interference_window_ms / 1e3 / band->grid.subframe_s)};
    uplink *const air = HC_NEW(arena, uplink, 1);
    if (arena->failed || !create_cells(&parts, arena)) return NULL;

    *air = parts;
    for (size_t tone = 0; tone < band->tone_count; tone++) air->ones[tone] = 1;
    for (size_t ue = 0; ue < network->ue_count; ue++) follow(air, ue);
    return air;
}

static void transmit(void *self, size_t cell, const hc_grant *grants, size_t grant_count) {
    const uplink *const air = self;
    const hc_band *const band = air->band;
    const hc_ue_list served = band->network->served[cell];
    hc_power_row *const senders = air->cells[cell].senders;
    for (size_t i = 0; i < served.count; i++) air->emissions[served.ues[i]].tone_count = 0;
    memset(senders, 0, band->grid.data_blocks * sizeof *senders);

    for (const hc_grant *grant = grants; grant < grants + grant_count; grant++) {
        const hc_span blocks = hc_blocks_extent(&grant->blocks), tones = hc_tones_of(band, blocks);
        const float power = hc_total_power_mw(air->power[grant->ue], grant->block_count) /
                            ((float)grant->block_count * band->noise_mw);
        air->emissions[grant->ue] = (emission){(uint16_t)tones.first, (uint16_t)tones.count, power};
        for (size_t block = blocks.first; block < blocks.first + blocks.count; block++)
            senders[block] = (hc_power_row){air->gains + 2 * air->half * grant->ue, power};
    }
}

static void propagate(void *self, hc_workspace *work, size_t block) {
    const uplink *const air = self;
    size_t count = 0;
    for (size_t cell = 0; cell < air->band->network->cell_count; cell++) {
        work->sources[count] = air->cells[cell].senders[block];
        count += work->sources[count].row != NULL;
    }
    air->band->kernels->sum_powers(work->sources, count, 2 * air->half,
                                   air->arriving + 2 * air->half * block);
}

/* The mean over blocks of 10 log10((interference + noise) / noise), before fast fading. */
static double iot_db(const uplink *air, size_t cell, float *scratch) {
    const uint32_t blocks = air->band->grid.data_blocks;
    for (size_t block = 0; block < blocks; block++)
        scratch[block] = air->arriving[(2 * block + 1) * air->half + cell];
    air->band->kernels->log2_one_plus(scratch, blocks, scratch);
    float sum = 0;
    for (size_t block = 0; block < blocks; block++) sum += scratch[block];
    return hc_to_db(2) * sum / blocks;
}

static void average_interference(const uplink *air, uplink_cell *cell, hc_tone_matrix covariance) {
    const float subframes = cell->averaged_subframes + 1;
    cell->averaged_subframes =
        subframes < air->window_subframes ? subframes : air->window_subframes;
    const float gain = 1 / cell->averaged_subframes;
    hc_power_row terms[1 + HC_MAX_ANTENNAS] = {{cell->mean_interference, 1 - gain}};
    for (size_t i = 0; i < covariance.rows; i++)
        terms[1 + i] =
            (hc_power_row){hc_tone_real(covariance, i, i), gain / (float)covariance.rows};
    air->band->kernels->sum_powers(terms, 1U + covariance.rows, air->band->tone_count,
                                   cell->mean_interference);
}

static void add_faded_interferers(const uplink *air, const uplink_cell *cell, hc_workspace *work) {
    const hc_band *const band = air->band;
    for (size_t i = 0; i < cell->incoming_count; i++) {
        if (i + PREFETCH_AHEAD < cell->incoming_count) {
            const incoming_link later = cell->incoming[i + PREFETCH_AHEAD];
            hc_fading_prefetch(band->fading, later.ue, (hc_span){later.link, 1});
        }
        const incoming_link link = cell->incoming[i];
        const emission sent = air->emissions[link.ue];
        if (sent.tone_count == 0) continue;
        hc_fading_respond(band->fading, link.ue, (hc_span){link.link, 1},
                          (hc_span){sent.first_tone, sent.tone_count}, work->channels);
        band->kernels->add_interferers(
            hc_tone_matrix_from(work->covariance, sent.first_tone), work->channels,
            &(hc_power_row){air->ones, link.gain * sent.power}, 1, sent.tone_count);
    }
}

/* Leaves the cell's covariance over the whole band in the workspace. */
static double listen_at_cell(void *self, hc_workspace *work, size_t cell_index) {
    const uplink *const air = self;
    const hc_band *const band = air->band;
    uplink_cell *const cell = &air->cells[cell_index];
    for (size_t tone = 0; tone < band->tones_per_block; tone++)
        for (size_t block = 0; block < band->grid.data_blocks; block++)
            work->tone_row[block * band->tones_per_block + tone] =
                air->arriving[2 * block * air->half + cell_index];
    band->kernels->start_covariance(work->covariance, work->tone_row, band->tone_count);

    add_faded_interferers(air, cell, work);
    average_interference(air, cell, work->covariance);
    return iot_db(air, cell_index, work->tone_row);
}

static float receive(void *self, hc_workspace *work, const hc_grant *grant,
                     hc_reception *reception) {
    const uplink *const air = self;
    const hc_band *const band = air->band;
    const emission sent = air->emissions[grant->ue];
    const float power = sent.power * hc_serving_gain(band->network->population, grant->ue);
    const hc_tone_matrix covariance = hc_tone_matrix_from(work->covariance, sent.first_tone);
    hc_fading_respond(band->fading, grant->ue, (hc_span){0, 1},
                      (hc_span){sent.first_tone, sent.tone_count}, work->channels);
    band->kernels->combine(band->config->receiver, work->channels, power, covariance,
                           sent.tone_count, work->tone_row);
    work->tone_row[0] = band->kernels->despread(work->tone_row, sent.tone_count);
    *reception = (hc_reception){work->channels, covariance, power, work->tone_row, 1};
    return hc_total_power_mw(air->power[grant->ue], grant->block_count);
}

/* Sounding: the power received on each block, over the cell's mean interference and noise there. */
static void measure(void *self, hc_workspace *work, size_t ue, float *report) {
    const uplink *const air = self;
    const hc_band *const band = air->band;
    const hc_population *const population = band->network->population;
    const float *const disturbance = air->cells[population->serving_cell[ue]].mean_interference;
    hc_fading_respond(band->fading, ue, (hc_span){0, 1}, (hc_span){0, band->tone_count},
                      work->channels);
    band->kernels->sound(work->channels, disturbance, band->tone_count, work->tone_row);
    const float scale = air->power[ue].block_mw / band->noise_mw * hc_serving_gain(population, ue) /
                        (float)band->tones_per_block;
    memset(report, 0, band->grid.data_blocks * sizeof *report);
    for (size_t tone = 0; tone < band->tones_per_block; tone++)
        for (size_t block = 0; block < band->grid.data_blocks; block++)
            report[block] += scale * work->tone_row[block * band->tones_per_block + tone];
}

static void prefetch(const void *self, size_t ue) {
    hc_fading_prefetch(((const uplink *)self)->band->fading, ue, (hc_span){0, 1});
}

const hc_air_interface hc_uplink = {.direction = HC_RECORD_UL,
                                    .fading_stream = HC_RANDOM_UPLINK_FADING,
                                    .decoding_stream = HC_RANDOM_UPLINK_DECODING,
                                    .access = &hc_access_sc_fdma,
                                    .config = config_of,
                                    .grid = grid_of,
                                    .create = create,
                                    .follow = follow,
                                    .regroup = regroup,
                                    .transmit = transmit,
                                    .propagate = propagate,
                                    .listen = listen_at_cell,
                                    .receive = receive,
                                    .measure = measure,
                                    .prefetch = prefetch};
