/* OFDMA downlink. A cell sends the planned power on the blocks that it grants, and none elsewhere.
 */
#include <string.h>

#include "core/engine/air/downlink/streams.h"
#include "core/engine/air/downlink/virtual_mimo.h"
#include "phyabs/mimo/reporter.h"
#include "scheduler/outer_loop.h"

static const hc_direction_config *config_of(const hc_scenario *scenario) {
    return &scenario->downlink.common;
}

static hc_antenna_use antennas_of(const hc_scenario *scenario) {
    const hc_downlink_config *const config = &scenario->downlink;
    const hc_mimo_scheme scheme = (hc_mimo_scheme)config->common.mimo;
    const uint32_t tx = scheme == HC_MIMO_SINGLE ? 1 : (uint32_t)config->common.tx_antennas,
                   rx = (uint32_t)config->common.rx_antennas;
    const bool has_layers = scheme == HC_MIMO_SM || scheme == HC_MIMO_ADAPTIVE;
    return (hc_antenna_use){
        .tx_antennas = tx,
        .layers = !has_layers ? 1
                  : tx < rx   ? tx
                              : rx,
        .codewords = scheme > HC_MIMO_SM ? tx : 1,
        .on_runs = hc_antenna_scheme_at(0),
        .modes = {scheme, tx, rx, (uint32_t)config->precoders,
                  config->reported_streams == HC_AUTO ? tx : (uint32_t)config->reported_streams,
                  config->antenna_selection}};
}

/* The pilots of antennas 2 and 3 puncture only localized blocks, unless data leaves from them. */
static hc_resource_grid grid_with(const hc_scenario *scenario, uint32_t most_antennas) {
    const hc_numerology numerology = hc_numerology_of(&scenario->carrier);
    const uint32_t antennas = hc_pilot_antennas(&scenario->downlink);
    if (scenario->downlink.common.mimo != HC_MIMO_SINGLE) most_antennas = antennas;
    hc_resource_grid grid = hc_downlink_grid(&numerology, scenario->carrier.bandwidth_mhz,
                                             scenario->downlink.control_symbols);
    grid.symbols_per_block =
        hc_downlink_symbols(&numerology, scenario->downlink.control_symbols,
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

static uint32_t subband_blocks(const hc_scenario *scenario) {
    return (uint32_t)fmax(
        1, round(scenario->downlink.cqi_subband_khz * 1e3 / grid_of(scenario).block_hz));
}

uint32_t hc_downlink_report_bits(const hc_scenario *scenario) {
    const uint32_t width = subband_blocks(scenario),
                   subbands = (grid_of(scenario).data_blocks + width - 1) / width;
    const uint32_t cqi_bits = (uint32_t)scenario->downlink.cqi_bits;
    const hc_mimo_config config = antennas_of(scenario).modes;
    if (config.scheme == HC_MIMO_SINGLE) return subbands * cqi_bits;
    hc_mode_set modes;
    hc_mode_set_init(&modes, &config);
    return hc_most_report_bits(&modes, subbands, cqi_bits);
}

static void cut_subbands(hc_downlink_air *air) {
    const hc_regions *const regions = &air->band->coordinator.regions;
    const size_t wanted = subband_blocks(air->band->network->scenario);
    air->subband_count = 0;
    for (const hc_region *region = regions->at; region < regions->at + regions->count; region++) {
        const size_t end = (size_t)region->first + region->blocks;
        const size_t width = region->is_distributed
                                 ? region->blocks
                                 : (wanted + region->bundle - 1) / region->bundle * region->bundle;
        for (size_t first = region->first; first < end; first += width) {
            const hc_span blocks = {first, first + width < end ? width : end - first};
            for (size_t i = 0; i < blocks.count; i++)
                air->subband_of[first + i] = (uint16_t)air->subband_count;
            air->subband_blocks[air->subband_count++] = blocks;
        }
    }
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
    const size_t links = network->tracked_per_ue;
    const float *const gains = hc_downlink_gains(network->population, ue);
    for (size_t link = 0; link < links; link++)
        air->link_gain[ue * links + link] = gains[hc_link_cells(network, ue)[link]];
    air->views[ue] = (hc_ue_view){.distant_gain = hc_distant_gain(network, ue, gains)};
    hc_follow_estimation(network, false, ue, &air->band->estimation[ue]);
}

static void *create(const hc_band *band, hc_arena *arena) {
    const hc_network *const network = band->network;
    const hc_downlink_config *const config = &network->scenario->downlink;
    const size_t stride = hc_tone_stride(band->tone_count), links = network->tracked_per_ue;
    const hc_downlink_air parts = {
        .band = band,
        .block_mw = (float)(hc_from_db(config->power_dbm) / band->grid.data_blocks),
        .stride = stride,

        .activity = HC_NEW(arena, hc_cell_activity, network->cell_count),
        .sent = HC_NEW(arena, float, stride * network->cell_count),
        .link_gain = HC_NEW(arena, float, links * network->ue_count),
        .flat = HC_NEW(arena, float, stride * network->ue_count),
        .sinr = HC_NEW(arena, float, stride * network->ue_count),
        .mean_terms = HC_NEW(arena, hc_power_row, network->cell_count),
        .views = HC_NEW(arena, hc_ue_view, network->ue_count)};
    hc_downlink_air *const air = HC_NEW(arena, hc_downlink_air, 1);
    if (arena->failed) return NULL;

    *air = parts;
    air->even_share = air->block_mw / band->noise_mw;
    for (size_t cell = 0; cell < network->cell_count; cell++)
        air->mean_terms[cell] =
            (hc_power_row){air->sent + cell * stride, 1 / (float)network->cell_count};
    const hc_cqi_config cqi = cqi_config(band, config);
    hc_cqi_init(&air->cqi, &cqi);
    cut_subbands(air);
    if (band->modes) air->streams = hc_stream_air_create(air, arena);
    for (size_t ue = 0; ue < network->ue_count; ue++) follow(air, ue);
    if (band->coordinator.scheme->repetition != HC_NO_REPETITION)
        air->virtual_mimo = hc_virtual_mimo_create(air, arena);
    return air;
}

static void repartition(void *self) {
    hc_downlink_air *const air = self;
    cut_subbands(air);
    if (air->virtual_mimo) hc_virtual_mimo_repartition(air->virtual_mimo);
}

/* For receivers that take other cells' symbols as more than noise. */
static void note_symbols(hc_cell_activity *activity, const hc_grant *grant,
                         const uint8_t *region_of) {
    HC_FOR_BLOCKS (block, &grant->blocks) {
        activity->bits_per_symbol[block] = grant->format->bits_per_symbol;
        if (hc_repeats_in(grant->repeats, region_of[block]))
            hc_blocks_add(&activity->repeated, block);
    }
}

static void transmit(void *self, const hc_workspace *work, size_t cell, const hc_grant *grants,
                     size_t grant_count) {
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
        HC_FOR_BLOCKS (block, &grant->blocks) power[block] = planned[region_of[block]];
        if (air->streams || air->virtual_mimo) note_symbols(activity, grant, region_of);
    }
    if (air->streams) hc_send_streams(air->streams, cell, work->scheduling.streams, power);
    if (activity->changed_at && memcmp(power, activity->power, power_bytes) == 0) return;

    activity->changed_at = activity->subframes;

    memcpy(activity->power, power, power_bytes);
    float *sent = air->sent + cell * air->stride;
    for (size_t block = 0; block < band->grid.data_blocks; block++)
        for (size_t i = 0; i < band->tones_per_block; i++) *sent++ = power[block] * air->even_share;
}

/* A distant cell is taken to send what the cells send on average. */
static void survey(void *self, hc_workspace *work) {
    const hc_downlink_air *const air = self;
    const size_t cells = air->band->network->cell_count;
    uint32_t epoch = 0;
    for (size_t cell = 0; cell < cells; cell++)
        if (air->activity[cell].changed_at > epoch) epoch = air->activity[cell].changed_at;
    work->is_steady = epoch != air->activity->subframes;
    if (epoch != work->epoch)
        air->band->kernels->sum_powers(air->mean_terms, cells, air->band->tone_count,
                                       work->distant);
    work->epoch = epoch;
}

static const float *listen_at_cell(void *self, hc_workspace *work, size_t cell, size_t phase) {
    (void)self, (void)work, (void)cell, (void)phase;
    return NULL;
}

static void prefetch(const void *self, size_t ue) {
    const hc_downlink_air *const air = self;
    hc_prefetch(hc_link_cells(air->band->network, ue), 1);
    hc_prefetch(&air->views[ue], 1);
    hc_fading_prefetch(air->band->fading, ue, (hc_span){0, 0});
    if (air->streams)
        hc_prefetch(hc_link_gains(air, ue), 1);
    else
        hc_prefetch(air->sinr + ue * air->stride, air->band->tone_count * sizeof *air->sinr);
}

const hc_air_interface hc_downlink = {.direction = HC_RECORD_DL,
                                      .section = "downlink",
                                      .fading_stream = HC_RANDOM_DOWNLINK_FADING,
                                      .decoding_stream = HC_RANDOM_DOWNLINK_DECODING,
                                      .access = &hc_access_ofdma,
                                      .config = config_of,
                                      .coordination_at = hc_downlink_coordination_at,
                                      .antennas = antennas_of,
                                      .grid = grid_of,
                                      .distributed_grid = distributed_grid_of,
                                      .comb_tone_spacing_khz = 100,
                                      .create = create,
                                      .follow = follow,
                                      .repartition = repartition,
                                      .transmit = transmit,
                                      .survey = survey,
                                      .listen = listen_at_cell,
                                      .receive = hc_downlink_receive,
                                      .receive_streams = hc_downlink_receive_streams,
                                      .measure = hc_downlink_measure,
                                      .prefetch = prefetch};
