/* SC-FDMA uplink. Each UE sends on one run of blocks, under fractional power control and its plan.
 */

#include "core/engine/air/uplink/control.h"
#include "core/engine/air/uplink/interference.h"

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

static void follow(void *self, size_t ue) {
    const hc_uplink_air *const air = self;
    const hc_network *const network = air->band->network;
    const float *const coupling = hc_coupling_gains(network->population, ue);
    const uint32_t *const link_cells = hc_link_cells(network, ue);
    air->senders[ue].serving_gain = coupling[link_cells[0]];
    air->senders[ue].distant_gain = hc_distant_gain(network, ue, coupling);

    const hc_uplink_config *const config = &network->scenario->uplink;
    const hc_ue_power power = air->senders[ue].power =
        hc_power_control(config->p0_dbm, config->alpha, config->max_power_dbm,
                         air->band->grid.block_hz, -hc_to_db(coupling[link_cells[0]]));
    hc_know_power(air->band->knowledge, ue, power.block_mw / air->band->noise_mw,
                  power.max_mw / power.block_mw);
    hc_follow_estimation(network, true, ue, &air->band->estimation[ue]);
}

static void *create(const hc_band *band, hc_arena *arena) {
    const hc_network *const network = band->network;
    const hc_uplink_air parts = {.band = band,
                                 .senders = HC_NEW(arena, hc_sender, network->ue_count),
                                 .emissions = HC_NEW(arena, hc_emission, network->ue_count),
                                 .interference = hc_interference_create(band, arena)};
    hc_uplink_air *const air = HC_NEW(arena, hc_uplink_air, 1);
    if (arena->failed) return NULL;

    *air = parts;
    for (size_t ue = 0; ue < network->ue_count; ue++) follow(air, ue);
    return air;
}

static hc_emission emission_of(const hc_uplink_air *air, const hc_grant *grant, hc_span blocks) {
    const hc_band *const band = air->band;
    const bool is_paired = hc_is_paired(grant->streams);
    hc_ue_power power = air->senders[grant->ue].power;
    power.block_mw *= (is_paired ? HC_PAIRED_POWER : 1) *
                      hc_least_power(&band->knowledge->ues[grant->ue].plan,
                                     band->coordinator.regions.of_block[grant->phase], blocks);
    const float total_mw = hc_total_power_mw(power, grant->block_count);
    return (hc_emission){.first_block = (uint16_t)blocks.first,
                         .end_block = (uint16_t)(blocks.first + blocks.count),
                         .antennas = is_paired ? 1 : band->antennas.tx_antennas,
                         .power = total_mw / ((float)grant->block_count * band->noise_mw),
                         .total_mw = total_mw};
}

static void transmit(void *self, const hc_workspace *work, size_t cell, const hc_grant *grants,
                     size_t grant_count) {
    (void)work;
    const hc_uplink_air *const air = self;
    const hc_ue_list served = air->band->network->served[cell];
    for (size_t i = 0; i < served.count; i++) hc_emission_of(air, served.ues[i])->power = 0;
    for (const hc_grant *grant = grants; grant < grants + grant_count; grant++)
        *hc_emission_of(air, grant->ue) = emission_of(air, grant, hc_blocks_extent(&grant->blocks));
    hc_send_to_distant_cells(air, cell, grants, grant_count);
}

static void prefetch(const void *self, size_t ue) {
    const hc_uplink_air *const air = self;
    hc_fading_prefetch(air->band->fading, ue, (hc_span){0, 1});
    hc_prefetch(&air->senders[ue], 1);
    hc_prefetch(&air->band->estimation[ue], 1);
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
                                    .regroup = hc_uplink_regroup,
                                    .transmit = transmit,
                                    .survey = hc_uplink_survey,
                                    .listen = hc_uplink_listen,
                                    .receive = hc_uplink_receive,
                                    .measure = hc_uplink_measure,
                                    .prefetch = prefetch};
