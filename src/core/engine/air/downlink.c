/* OFDMA downlink. A cell sends the planned power on the blocks that it grants, and none elsewhere.
 */
#include <string.h>

#include "core/engine/air/air.h"
#include "phyabs/receiver/cqi.h"
#include "scheduler/outer_loop.h"

typedef struct {
    _Alignas(64) bool changed;  /* in this sub-frame */
    float power[HC_MAX_BLOCKS]; /* over an even share */
} cell_activity;

typedef struct {
    const hc_band *band;
    float block_mw;
    size_t stride;
    cell_activity *activity;
    float *sent;      /* [cell][tone] */
    float *link_gain; /* [ue][link] */
    /* What each UE gets from the cells whose link does not fade. It is kept until a cell's powers
     * change, which starts a new epoch. */
    float *flat; /* [ue][tone] */
    uint32_t *flat_epoch;
    uint32_t epoch;
    hc_cqi_quantiser cqi;
} downlink;

static const hc_direction_config *config_of(const hc_scenario *scenario) {
    return &scenario->downlink.common;
}

static hc_resource_grid grid_of(const hc_scenario *scenario) {
    return hc_downlink_grid(hc_numerology_at(scenario->carrier.numerology),
                            scenario->carrier.bandwidth_mhz, scenario->downlink.control_symbols);
}

uint32_t hc_cqi_subband_blocks(const hc_scenario *scenario) {
    return (uint32_t)fmax(
        1, round(scenario->downlink.cqi_subband_khz * 1e3 / grid_of(scenario).block_hz));
}

/* The levels span the MCS table and the outer loop's margin beyond it. */
static hc_cqi_config cqi_config(const hc_band *band, const hc_downlink_config *config) {
    return (hc_cqi_config){.blocks = band->grid.data_blocks,
                           .blocks_per_subband = hc_cqi_subband_blocks(band->network->scenario),
                           .tones_per_block = band->tones_per_block,
                           .bits = (uint32_t)config->cqi_bits,
                           .lowest_db = hc_to_db(band->formats->lowest_sinr / HC_WIND_UP_MARGIN),
                           .highest_db = hc_to_db(band->formats->highest_sinr * HC_WIND_UP_MARGIN)};
}

static void follow(void *self, size_t ue) {
    const downlink *const air = self;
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
    const downlink parts = {.band = band,
                            .block_mw =
                                (float)(hc_from_db(config->power_dbm) / band->grid.data_blocks),
                            .stride = stride,
                            .activity = HC_NEW(arena, cell_activity, network->cell_count),
                            .sent = HC_NEW(arena, float, stride * network->cell_count),
                            .link_gain = HC_NEW(arena, float, links * network->ue_count),
                            .flat = HC_NEW(arena, float, stride * network->ue_count),
                            .flat_epoch = HC_NEW(arena, uint32_t, network->ue_count)};
    downlink *const air = HC_NEW(arena, downlink, 1);
    if (arena->failed) return NULL;

    *air = parts;
    const hc_cqi_config cqi = cqi_config(band, config);
    hc_cqi_init(&air->cqi, &cqi, network->cpu_path);
    for (size_t ue = 0; ue < network->ue_count; ue++) follow(air, ue);
    return air;
}

static void transmit(void *self, size_t cell, const hc_grant *grants, size_t grant_count) {
    const downlink *const air = self;
    const hc_band *const band = air->band;
    float power[HC_MAX_BLOCKS];
    const size_t power_bytes = band->grid.data_blocks * sizeof *power;
    memset(power, 0, power_bytes);
    for (const hc_grant *grant = grants; grant < grants + grant_count; grant++) {
        const float *const planned = band->knowledge->ues[grant->ue].plan.power;
        const uint8_t *const region_of = band->coordinator.regions.of_block[grant->phase];
        uint16_t blocks[HC_MAX_BLOCKS];
        for (size_t i = hc_blocks_list(&grant->blocks, blocks); i-- > 0;)
            power[blocks[i]] = planned[region_of[blocks[i]]];
    }
    cell_activity *const activity = &air->activity[cell];
    activity->changed = memcmp(power, activity->power, power_bytes) != 0;
    if (!activity->changed) return;

    memcpy(activity->power, power, power_bytes);
    const float even_share = air->block_mw / band->noise_mw;
    float *sent = air->sent + cell * air->stride;
    for (size_t block = 0; block < band->grid.data_blocks; block++)
        for (size_t i = 0; i < band->tones_per_block; i++) *sent++ = power[block] * even_share;
}

/* Each UE adds up its own interference, so all that is shared is the epoch. */
static void propagate(void *self, hc_workspace *work, size_t block) {
    (void)work;
    downlink *const air = self;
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

static const float *flat_interference(const downlink *air, hc_workspace *work, size_t ue) {
    float *const flat = air->flat + ue * air->stride;
    if (air->flat_epoch[ue] == air->epoch) return flat;
    const hc_network *const network = air->band->network;
    const float *const gains = hc_coupling_gains(network->population, ue);
    for (size_t cell = 0; cell < network->cell_count; cell++)
        work->sources[cell] = (hc_power_row){air->sent + cell * air->stride, gains[cell]};
    for (size_t link = 0; link < network->links_per_ue; link++)
        work->sources[hc_link_cells(network, ue)[link]].gain = 0;
    air->band->kernels->sum_powers(work->sources, network->cell_count, air->band->tone_count, flat);
    air->flat_epoch[ue] = air->epoch;
    return flat;
}

/* What the UE would see of a signal from its cell on these tones, at an even share of its power. */
static hc_reception observe(const downlink *air, hc_workspace *work, size_t ue, hc_span tones) {
    const hc_band *const band = air->band;
    const size_t links = band->network->links_per_ue;
    const uint32_t *const cells = hc_link_cells(band->network, ue);
    const float *const gains = air->link_gain + ue * links;

    band->kernels->start_covariance(work->covariance,
                                    flat_interference(air, work, ue) + tones.first, tones.count);
    hc_fading_respond(band->fading, ue, (hc_span){0, links}, tones, work->channels);
    for (size_t link = 1; link < links; link++)
        work->sources[link - 1] =
            (hc_power_row){air->sent + cells[link] * air->stride + tones.first, gains[link]};
    band->kernels->add_interferers(work->covariance, hc_tone_matrix_at(work->channels, 1),
                                   work->sources, links - 1, tones.count);
    const float power = gains[0] * (air->block_mw / band->noise_mw);
    band->kernels->combine(band->config->receiver, work->channels, power, work->covariance,
                           tones.count, work->tone_row);
    return (hc_reception){work->channels, work->covariance, power,
                          work->tone_row, tones.count,      NULL};
}

static float receive(void *self, hc_workspace *work, const hc_grant *grant,
                     hc_reception *reception) {
    const downlink *const air = self;
    const size_t tones_per_block = air->band->tones_per_block;
    const hc_span extent = hc_blocks_extent(&grant->blocks);
    *reception = observe(air, work, grant->ue, hc_tones_of(air->band, extent));
    const float *const power = air->activity[hc_link_cells(air->band->network, grant->ue)[0]].power;
    uint16_t blocks[HC_MAX_BLOCKS];
    const size_t block_count = hc_blocks_list(&grant->blocks, blocks);
    float *const sinr = work->tone_row, shares = 0;
    size_t kept = 0;
    for (size_t i = 0; i < block_count; i++) {
        shares += power[blocks[i]];
        for (size_t tone = 0; tone < tones_per_block; tone++)
            sinr[kept++] =
                power[blocks[i]] * sinr[(blocks[i] - extent.first) * tones_per_block + tone];
    }
    reception->sinr_count = kept;
    return air->block_mw * shares;
}

static void measure(void *self, hc_workspace *work, size_t ue, float *report) {
    const downlink *const air = self;
    observe(air, work, ue, (hc_span){0, air->band->tone_count});
    hc_cqi_report(&air->cqi, work->tone_row, report);
}

static void prefetch(const void *self, size_t ue) {
    const downlink *const air = self;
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
                                      .create = create,
                                      .follow = follow,
                                      .transmit = transmit,
                                      .propagate = propagate,
                                      .listen = listen_at_cell,
                                      .receive = receive,
                                      .measure = measure,
                                      .prefetch = prefetch};
