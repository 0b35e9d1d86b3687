/* SC-FDMA uplink. Each UE sends on one run of blocks, under fractional power control and its plan.
 */
#include <string.h>

#include "core/engine/air/uplink/control.h"
#include "core/engine/air/uplink/state.h"

static const hc_direction_config *config_of(const hc_scenario *scenario) {
    return &scenario->uplink.common;
}

static hc_resource_grid grid_of(const hc_scenario *scenario) {
    const hc_numerology numerology = hc_numerology_of(&scenario->carrier);
    return hc_uplink_grid(&numerology, scenario->carrier.bandwidth_mhz,
                          hc_control_budget_of(scenario).blocks);
}

static hc_antenna_use antennas_of(const hc_scenario *scenario) {
    const hc_antenna_scheme *const scheme = hc_antenna_scheme_at(scenario->uplink.common.mimo);
    const uint32_t has = (uint32_t)scenario->uplink.common.tx_antennas;
    return (hc_antenna_use){.tx_antennas =
                                has < scheme->most_tx_antennas ? has : scheme->most_tx_antennas,
                            .layers = scheme->layers == HC_LAYERS_NEVER ? 1 : 2,
                            .codewords = 1,
                            .on_runs = scheme};
}

static bool create_cells(const hc_uplink_air *air, hc_arena *arena) {
    const hc_band *const band = air->band;
    const size_t means = band->coordinator.regions.phases * hc_tone_stride(band->tone_count);
    for (hc_uplink_cell *cell = air->cells; cell < air->cells + band->network->cell_count; cell++) {
        *cell = (hc_uplink_cell){
            .senders = HC_NEW(arena, hc_power_row, air->slots * band->grid.data_blocks),
            .mean_interference = HC_NEW(arena, float, means)};
        for (size_t i = 0; !arena->failed && i < means; i++) cell->mean_interference[i] = 1;
    }
    return !arena->failed;
}

static void follow(void *self, size_t ue) {
    const hc_uplink_air *const air = self;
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
    hc_know_power(air->band->knowledge, ue, power.block_mw / air->band->noise_mw,
                  power.max_mw / power.block_mw);
    hc_follow_estimation(network, true, ue, &air->band->estimation[ue]);
}

/* Lists each cell's incoming links, by a counting sort. */
static void regroup(void *self) {
    const hc_uplink_air *const air = self;
    const hc_network *const network = air->band->network;
    hc_uplink_cell *const cells = air->cells;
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
                (hc_incoming_link){ue, link, hc_coupling_gains(network->population, ue)[cell]};
        }
}

static void *create(const hc_band *band, hc_arena *arena) {
    const hc_network *const network = band->network;
    const hc_uplink_config *const config = &network->scenario->uplink;
    const size_t half = HC_PAD_TO_LANES(network->cell_count);
    const hc_uplink_air parts = {
        .band = band,
        .slots = band->antennas.on_runs->pairs ? 2 : 1,
        .incoming = HC_NEW(arena, hc_incoming_link, network->ue_count * network->links_per_ue),
        .power = HC_NEW(arena, hc_ue_power, network->ue_count),
        .emissions = HC_NEW(arena, hc_emission, network->ue_count),
        .cells = HC_NEW(arena, hc_uplink_cell, network->cell_count),
        .half = half,
        .gains = HC_NEW(arena, float, 2 * half * network->ue_count),
        .arriving = HC_NEW(arena, float, 2 * half * band->grid.data_blocks),

        .window_subframes =
            (float)fmax(1, hc_turn_share(band->turn) * config->interference_window_ms / 1e3 /
                               band->grid.subframe_s / band->coordinator.regions.phases)};
    hc_uplink_air *const air = HC_NEW(arena, hc_uplink_air, 1);
    if (arena->failed || !create_cells(&parts, arena)) return NULL;

    *air = parts;
    for (size_t ue = 0; ue < network->ue_count; ue++) follow(air, ue);
    return air;
}

static hc_emission emission_of(const hc_uplink_air *air, const hc_grant *grant, hc_span blocks) {
    const hc_band *const band = air->band;
    const bool is_paired = hc_is_paired(grant->streams);
    hc_ue_power power = air->power[grant->ue];
    power.block_mw *= (is_paired ? HC_PAIRED_POWER : 1) *
                      hc_least_power(&band->knowledge->ues[grant->ue].plan,
                                     band->coordinator.regions.of_block[grant->phase], blocks);
    const float total_mw = hc_total_power_mw(power, grant->block_count);
    const hc_span tones = hc_tones_of(band, blocks);
    return (hc_emission){.first_tone = (uint16_t)tones.first,
                         .tone_count = (uint16_t)tones.count,
                         .antennas = is_paired ? 1 : band->antennas.tx_antennas,
                         .power = total_mw / ((float)grant->block_count * band->noise_mw),
                         .total_mw = total_mw};
}

static void transmit(void *self, const hc_workspace *work, size_t cell, const hc_grant *grants,
                     size_t grant_count) {
    (void)work;
    const hc_uplink_air *const air = self;
    const size_t block_count = air->band->grid.data_blocks;
    const hc_ue_list served = air->band->network->served[cell];
    hc_power_row *const senders = air->cells[cell].senders;
    for (size_t i = 0; i < served.count; i++) air->emissions[served.ues[i]].tone_count = 0;
    memset(senders, 0, air->slots * block_count * sizeof *senders);

    for (const hc_grant *grant = grants; grant < grants + grant_count; grant++) {
        const hc_span blocks = hc_blocks_extent(&grant->blocks);
        hc_emission *const sent = &air->emissions[grant->ue];
        *sent = emission_of(air, grant, blocks);
        hc_power_row *const slot = senders + (grant->streams == HC_PAIR_GUEST ? block_count : 0);
        for (size_t block = blocks.first; block < blocks.first + blocks.count; block++)
            slot[block] = (hc_power_row){air->gains + 2 * air->half * grant->ue, sent->power};
    }
}

static void propagate(void *self, hc_workspace *work, size_t block) {
    const hc_uplink_air *const air = self;
    size_t count = 0;
    for (size_t cell = 0; cell < air->band->network->cell_count; cell++)
        for (size_t slot = 0; slot < air->slots; slot++) {
            work->sources[count] =
                air->cells[cell].senders[slot * air->band->grid.data_blocks + block];
            count += work->sources[count].row != NULL;
        }
    air->band->kernels->sum_powers(work->sources, count, 2 * air->half,
                                   air->arriving + 2 * air->half * block);
}

static void prefetch(const void *self, size_t ue) {
    hc_fading_prefetch(((const hc_uplink_air *)self)->band->fading, ue, (hc_span){0, 1});
}

const hc_air_interface hc_uplink = {.direction = HC_RECORD_UL,
                                    .section = "uplink",
                                    .fading_stream = HC_RANDOM_UPLINK_FADING,
                                    .decoding_stream = HC_RANDOM_UPLINK_DECODING,
                                    .access = &hc_access_sc_fdma,
                                    .config = config_of,
                                    .coordination_at = hc_uplink_coordination_at,
                                    .antennas = antennas_of,
                                    .grid = grid_of,
                                    .distributed_grid = grid_of,
                                    .comb_tone_spacing_khz = 47,
                                    .create = create,
                                    .follow = follow,
                                    .regroup = regroup,
                                    .transmit = transmit,
                                    .propagate = propagate,
                                    .listen = hc_uplink_listen,
                                    .receive = hc_uplink_receive,
                                    .measure = hc_uplink_measure,
                                    .prefetch = prefetch};
