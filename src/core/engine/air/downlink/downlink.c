/* OFDMA downlink. A cell sends the planned power on the blocks that it grants, and none elsewhere.
 */
#include <string.h>

#include "core/engine/air/downlink/virtual_mimo.h"
#include "scheduler/outer_loop.h"

static const hc_direction_config *config_of(const hc_scenario *scenario) {
    return &scenario->downlink.common;
}

/* Antennas 2 and 3 serve slow UEs, so their pilots puncture only localized blocks. */
static hc_resource_grid grid_with(const hc_scenario *scenario, uint32_t most_antennas) {
    const hc_numerology *const numerology = hc_numerology_at(scenario->carrier.numerology);
    const uint32_t antennas = hc_pilot_antennas(&scenario->downlink);
    hc_resource_grid grid = hc_downlink_grid(numerology, scenario->carrier.bandwidth_mhz,
                                             scenario->downlink.control_symbols);
    grid.symbols_per_block =
        hc_downlink_symbols(numerology, scenario->downlink.control_symbols,
                            antennas < most_antennas ? antennas : most_antennas)
            .data_symbols;
    return grid;
}

static hc_resource_grid distributed_grid_of(const hc_scenario *scenario) {
    return grid_with(scenario, 2);
}

static hc_resource_grid grid_of(const hc_scenario *scenario) {
    return grid_with(scenario, scenario->downlink.common.schemes.spaces.mapping == HC_DISTRIBUTED
                                   ? 2
                                   : HC_MAX_ANTENNAS);
}

uint32_t hc_cqi_subband_blocks(const hc_scenario *scenario) {
    return (uint32_t)fmax(
        1, round(scenario->downlink.cqi_subband_khz * 1e3 / grid_of(scenario).block_hz));
}

/* The levels span the MCS table and the outer loop's margin beyond it. */
static hc_cqi_config cqi_config(const hc_band *band, const hc_downlink_config *config) {
    return (hc_cqi_config){.bits = (uint32_t)config->cqi_bits,
                           .lowest_db = hc_to_db(band->formats->lowest_sinr / HC_WIND_UP_MARGIN),
                           .highest_db = hc_to_db(band->formats->highest_sinr * HC_WIND_UP_MARGIN)};
}

static void follow(void *self, size_t ue) {
    const hc_downlink_air *const air = self;
    const hc_network *const network = air->band->network;
    const size_t links = network->links_per_ue;
    for (size_t link = 0; link < links; link++)
        air->link_gain[ue * links + link] =
            hc_coupling_gains(network->population, ue)[hc_link_cells(network, ue)[link]];
    air->flat_epoch[ue] = air->epoch - 1;
}

static void *create(const hc_band *band, hc_arena *arena) {
    const hc_network *const network = band->network;
    const hc_downlink_config *const config = &network->scenario->downlink;
    const size_t stride = hc_tone_stride(band->tone_count), links = network->links_per_ue;
    const hc_downlink_air parts = {
        .band = band,
        .block_mw = (float)(hc_from_db(config->power_dbm) / band->grid.data_blocks),
        .stride = stride,
        .subband_blocks = hc_cqi_subband_blocks(network->scenario),
        .activity = HC_NEW(arena, hc_cell_activity, network->cell_count),
        .sent = HC_NEW(arena, float, stride * network->cell_count),
        .link_gain = HC_NEW(arena, float, links * network->ue_count),
        .flat = HC_NEW(arena, float, stride * network->ue_count),
        .flat_epoch = HC_NEW(arena, uint32_t, network->ue_count)};
    hc_downlink_air *const air = HC_NEW(arena, hc_downlink_air, 1);
    if (arena->failed) return NULL;

    *air = parts;
    air->even_share = air->block_mw / band->noise_mw;
    const hc_cqi_config cqi = cqi_config(band, config);
    hc_cqi_init(&air->cqi, &cqi);
    for (size_t ue = 0; ue < network->ue_count; ue++) follow(air, ue);
    if (band->coordinator.scheme->repetition != HC_NO_REPETITION)
        air->virtual_mimo = hc_virtual_mimo_create(air, arena);
    return air;
}

static void repartition(void *self) {
    const hc_downlink_air *const air = self;
    if (air->virtual_mimo) hc_virtual_mimo_repartition(air->virtual_mimo);
}

static void transmit(void *self, size_t cell, const hc_grant *grants, size_t grant_count) {
    const hc_downlink_air *const air = self;
    const hc_band *const band = air->band;
    float power[HC_MAX_BLOCKS];
    const size_t power_bytes = band->grid.data_blocks * sizeof *power;
    memset(power, 0, power_bytes);
    hc_cell_activity *const activity = &air->activity[cell];
    activity->subframes++;
    activity->repeated = (hc_block_set){0};
    for (const hc_grant *grant = grants; grant < grants + grant_count; grant++) {
        const float *const planned = band->knowledge->ues[grant->ue].plan.power;
        const uint8_t *const region_of = band->coordinator.regions.of_block[grant->phase];
        uint16_t blocks[HC_MAX_BLOCKS];
        for (size_t i = hc_blocks_list(&grant->blocks, blocks); i-- > 0;) {
            power[blocks[i]] = planned[region_of[blocks[i]]];
            if (!hc_repeats_in(grant->repeats, region_of[blocks[i]])) continue;
            hc_blocks_add(&activity->repeated, blocks[i]);
            activity->bits_per_symbol[blocks[i]] = grant->format->bits_per_symbol;
        }
    }
    activity->changed = memcmp(power, activity->power, power_bytes) != 0;
    if (!activity->changed) return;

    memcpy(activity->power, power, power_bytes);
    float *sent = air->sent + cell * air->stride;
    for (size_t block = 0; block < band->grid.data_blocks; block++)
        for (size_t i = 0; i < band->tones_per_block; i++) *sent++ = power[block] * air->even_share;
}

/* Each UE adds up its own interference, so all that is shared is the epoch. */
static void propagate(void *self, hc_workspace *work, size_t block) {
    (void)work;
    hc_downlink_air *const air = self;
    if (block > 0) return;
    bool changed = false;
    for (size_t cell = 0; cell < air->band->network->cell_count; cell++)
        changed |= air->activity[cell].changed;
    air->epoch += changed;
}

static const float *listen_at_cell(void *self, hc_workspace *work, size_t cell, size_t phase) {
    (void)self, (void)work, (void)cell, (void)phase;
    return NULL;
}

static void prefetch(const void *self, size_t ue) {
    const hc_downlink_air *const air = self;
    const size_t links = air->band->network->links_per_ue;
    hc_fading_prefetch(air->band->fading, ue, (hc_span){0, links});
    hc_prefetch(air->flat + ue * air->stride, air->band->tone_count * sizeof *air->flat);
    hc_prefetch(air->link_gain + ue * links, links * sizeof *air->link_gain);
    hc_prefetch(hc_link_cells(air->band->network, ue), links * sizeof(uint32_t));
}

const hc_air_interface hc_downlink = {.direction = HC_RECORD_DL,
                                      .section = "downlink",
                                      .fading_stream = HC_RANDOM_DOWNLINK_FADING,
                                      .decoding_stream = HC_RANDOM_DOWNLINK_DECODING,
                                      .access = &hc_access_ofdma,
                                      .config = config_of,
                                      .coordination_at = hc_downlink_coordination_at,
                                      .grid = grid_of,
                                      .distributed_grid = distributed_grid_of,
                                      .comb_tone_spacing_khz = 100,
                                      .create = create,
                                      .follow = follow,
                                      .repartition = repartition,
                                      .transmit = transmit,
                                      .propagate = propagate,
                                      .listen = listen_at_cell,
                                      .receive = hc_downlink_receive,
                                      .measure = hc_downlink_measure,
                                      .prefetch = prefetch};
