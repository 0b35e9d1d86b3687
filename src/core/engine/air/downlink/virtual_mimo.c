#include "core/engine/air/downlink/virtual_mimo.h"

#include <string.h>

#include "phyabs/repetition/signature.h"

/* Sub-frames take turns through the signatures of this many units, about those of one block. */
enum { SIGNED_UNITS = 8 * HC_SAMPLED_UNITS };

typedef struct {
    _Alignas(64) hc_tone_matrix copies, covariance; /* their tones are [copy][unit] */
    hc_tone_matrix band_covariance;
    hc_virtual_channel channel; /* of a whole grant */
    uint32_t *links;            /* the detected ones first */
    float *powers;              /* in the order of `links` */
    float *flat, *sinr;
} scratch;

struct hc_virtual_mimo {
    const hc_downlink_air *air;
    const hc_virtual_kernels *kernels;
    hc_copy_map map;
    const hc_phasor *signatures[HC_MAX_REPETITION + 1]; /* by factor: [cell][copy][unit] */
    size_t columns;
    bool sends_real_bits;
    scratch *scratches; /* by thread */
    float *ones;        /* by tone */
};

/* A bundle, or control. */
typedef struct {
    const hc_copy_places *places;
    bool is_control;
    size_t block;
    float flat;
} resource;

static void add_signatures(hc_virtual_mimo *mimo, uint32_t factor, hc_arena *arena) {
    const hc_band *const band = mimo->air->band;
    const hc_csr_config *const config = &band->config->schemes.csr;
    const hc_signature_plan plan = {config->randomizer, config->sector_codes, factor};
    const hc_grid *const grid = band->network->population->grid;
    if (factor == 0 || mimo->signatures[factor]) return;
    hc_phasor *next = HC_NEW(arena, hc_phasor, band->network->cell_count * factor * SIGNED_UNITS);
    mimo->signatures[factor] = next;
    for (const hc_cell *cell = grid->cells; next && cell < grid->cells + grid->cell_count; cell++) {
        /* There are codes for three sectors; any others count as another site's. */
        const uint32_t site = cell->site + cell->sector / 3 * (uint32_t)grid->site_count;
        for (uint32_t copy = 0; copy < factor; copy++)
            for (uint32_t unit = 0; unit < SIGNED_UNITS; unit++)
                *next++ = hc_signature(plan, site, cell->sector % 3, unit, copy);
    }
}

static scratch create_scratch(const hc_virtual_mimo *mimo, size_t factor, hc_arena *arena) {
    const hc_band *const band = mimo->air->band;
    const size_t rx = (size_t)band->config->rx_antennas, links = band->network->links_per_ue;
    const size_t units = (size_t)band->grid.data_blocks * HC_SAMPLED_UNITS;
    return (scratch){
        .copies = hc_tone_matrix_alloc(arena, mimo->columns, rx, 1, factor * HC_SAMPLED_UNITS),
        .covariance = hc_tone_matrix_alloc(arena, 1, rx, rx, factor * HC_SAMPLED_UNITS),
        .channel = {.channel = hc_tone_matrix_alloc(arena, 1, factor * rx, mimo->columns, units),
                    .detector = band->config->schemes.csr.detector},
        .band_covariance = hc_tone_matrix_alloc(arena, 1, rx, rx, band->tone_count),
        .flat = HC_NEW(arena, float, hc_tone_stride(band->tone_count)),
        .links = HC_NEW(arena, uint32_t, links),
        .powers = HC_NEW(arena, float, links),
        .sinr = HC_NEW(arena, float, hc_tone_stride(units))};
}

hc_virtual_mimo *hc_virtual_mimo_create(const hc_downlink_air *air, hc_arena *arena) {
    const hc_band *const band = air->band;
    const hc_scenario *const scenario = band->network->scenario;
    const hc_csr_config *const config = &band->config->schemes.csr;
    const bool is_aligned = band->coordinator.scheme->repetition == HC_ALIGNED_PATTERNS;
    hc_virtual_mimo *const mimo = HC_NEW(arena, hc_virtual_mimo, 1);
    if (!mimo) return NULL;
    *mimo = (hc_virtual_mimo){.air = air,
                              .kernels = hc_virtual_kernels_for(band->network->cpu_path),
                              .map = hc_copy_map_create(band, arena),
                              .columns = is_aligned ? (size_t)config->detected_cells : 1,
                              .sends_real_bits = hc_link_mode_at(scenario->phy.mode)->bits_decide ||
                                                 scenario->phy.audit_fraction > 0,
                              .ones = HC_NEW(arena, float, hc_tone_stride(band->tone_count)),
                              .scratches = HC_NEW(arena, scratch, band->threads)};
    for (size_t i = 0; mimo->ones && i < band->tone_count; i++) mimo->ones[i] = 1;
    for (size_t set = 0; set < HC_REPETITION_SETS; set++) {
        add_signatures(mimo, (uint32_t)config->data[set].factor, arena);
        add_signatures(mimo, (uint32_t)config->control[set].factor, arena);
    }
    size_t factor = HC_MAX_REPETITION;
    while (factor > 1 && !mimo->signatures[factor]) factor--;
    for (size_t thread = 0; !arena->failed && thread < band->threads; thread++)
        mimo->scratches[thread] = create_scratch(mimo, factor, arena);
    if (arena->failed) return NULL;
    hc_virtual_mimo_repartition(mimo);
    return mimo;
}

void hc_virtual_mimo_repartition(hc_virtual_mimo *mimo) {
    hc_copy_map_fill(&mimo->map, mimo->air->band);
}

/* Orders the UE's links with their powers, and returns how many are detected. The serving cell's
 * power is that of a send. */
static size_t sort_links(const hc_virtual_mimo *mimo, const scratch *work, size_t ue,
                         const resource *on) {
    const hc_downlink_air *const air = mimo->air;
    const size_t links = air->band->network->links_per_ue;
    const uint32_t *const cells = hc_link_cells(air->band->network, ue);
    const size_t most = on->places->factor > 1 ? mimo->columns : 1;
    size_t detected = 0, rest = links;
    for (uint32_t link = 0; link < links; link++) {
        const hc_cell_activity *const cell = &air->activity[cells[link]];
        const bool is_sure = link == 0 || on->is_control;
        const bool repeats = is_sure || hc_blocks_has(&cell->repeated, on->block);
        const size_t place = repeats && detected < most ? detected++ : --rest;
        work->links[place] = link;
        work->powers[place] =
            air->even_share * hc_link_gains(air, ue)[link] * (is_sure ? 1 : cell->power[on->block]);
    }
    return detected;
}

static void gather_row(const float *restrict from, const hc_copy_places *places,
                       float *restrict to) {
    for (const uint16_t *tone = places->tone;
         tone < places->tone + (size_t)places->factor * HC_SAMPLED_UNITS;
         tone += HC_SAMPLED_UNITS, to += HC_SAMPLED_UNITS)
#pragma GCC unroll 16
        for (size_t unit = 0; unit < HC_SAMPLED_UNITS; unit++) to[unit] = from[tone[unit]];
}

static void gather(hc_tone_matrix band, size_t row, size_t column, const hc_copy_places *places,
                   hc_tone_matrix copies) {
    gather_row(hc_tone_real(band, row, column), places, hc_tone_real(copies, row, column));

    gather_row(hc_tone_imaginary(band, row, column), places,
               hc_tone_imaginary(copies, row, column));
}

/* Leaves the detected links, whitened, in the scratch copies. */
static void whiten_copies(const hc_virtual_mimo *mimo, const hc_workspace *workspace,
                          const resource *on, size_t detected) {
    const hc_band *const band = mimo->air->band;
    const scratch *const work = &mimo->scratches[workspace->thread];
    const hc_span tones = on->places->tones;
    const hc_tone_matrix covariance = hc_tone_matrix_from(work->band_covariance, tones.first);
    band->kernels->sum_powers(&(hc_power_row){mimo->ones, on->flat}, 1, tones.count, work->flat);
    band->kernels->start_covariance(covariance, work->flat, tones.count);
    for (size_t i = detected; i < band->network->links_per_ue; i++) {
        const hc_tone_matrix channel = hc_tone_matrix_at(workspace->channels, work->links[i]);
        band->kernels->add_stream(
            covariance, &(hc_stream){hc_tone_matrix_from(channel, tones.first), 0, work->powers[i]},
            tones.count);
    }
    for (size_t row = 0; row < covariance.rows; row++) {
        gather_row(hc_tone_real(work->band_covariance, row, row), on->places,
                   hc_tone_real(work->covariance, row, row));
        for (size_t column = 0; column < row; column++)
            gather(work->band_covariance, row, column, on->places, work->covariance);
        for (size_t i = 0; i < detected; i++)
            gather(hc_tone_matrix_at(workspace->channels, work->links[i]), row, 0, on->places,
                   hc_tone_matrix_at(work->copies, i));
    }
    mimo->kernels->whiten(work->covariance, work->copies, detected,
                          (size_t)on->places->factor * HC_SAMPLED_UNITS);
}

static void fill_column(hc_tone_matrix copies, float amplitude, const hc_phasor *signatures,
                        hc_tone_matrix channel, size_t column) {
    for (size_t row = 0; row < channel.rows; row++) {
        const size_t copy = row / copies.rows, antenna = row % copies.rows;
        const float *restrict const re = hc_tone_real(copies, antenna, 0) + copy * HC_SAMPLED_UNITS;
        const float *restrict const im =
            hc_tone_imaginary(copies, antenna, 0) + copy * HC_SAMPLED_UNITS;
        const hc_phasor *restrict const turn = signatures + copy * SIGNED_UNITS;
        float *restrict const to_re = hc_tone_real(channel, row, column);
        float *restrict const to_im = hc_tone_imaginary(channel, row, column);
        for (size_t unit = 0; unit < HC_SAMPLED_UNITS; unit++) {
            to_re[unit] = amplitude * (re[unit] * turn[unit].re - im[unit] * turn[unit].im);
            to_im[unit] = amplitude * (re[unit] * turn[unit].im + im[unit] * turn[unit].re);
        }
    }
}

/* Leaves the matrix in the scratch channel from `first_unit` on, and writes the SINRs. */
static void detect(const hc_virtual_mimo *mimo, const hc_workspace *workspace, size_t ue,
                   const resource *on, size_t first_unit, float *sinr) {
    const hc_band *const band = mimo->air->band;
    scratch *const work = &mimo->scratches[workspace->thread];
    const size_t factor = on->places->factor, detected = sort_links(mimo, work, ue, on);
    whiten_copies(mimo, workspace, on, detected);

    const uint32_t *const cells = hc_link_cells(band->network, ue);
    const size_t turn =
        (mimo->air->activity[cells[0]].subframes + on->block) * HC_SAMPLED_UNITS % SIGNED_UNITS;
    hc_tone_matrix channel = hc_tone_matrix_from(work->channel.channel, first_unit);
    channel.rows = (uint16_t)(factor * work->copies.rows);
    for (size_t column = 0; column < mimo->columns; column++) {
        const size_t place = column < detected ? column : 0, cell = cells[work->links[place]];
        fill_column(hc_tone_matrix_at(work->copies, place),
                    column < detected ? sqrtf(work->powers[place]) : 0,
                    mimo->signatures[factor] + cell * factor * SIGNED_UNITS + turn, channel,
                    column);
        work->channel.bits_per_symbol[column] =
            mimo->air->activity[cell].bits_per_symbol[on->block];
    }
    mimo->kernels->linear_sinr(work->channel.detector, channel, HC_SAMPLED_UNITS, sinr);
}

void hc_bundle_sinr(const hc_virtual_mimo *mimo, const hc_workspace *work, size_t ue, size_t block,
                    float flat, float *sinr) {
    detect(mimo, work, ue, &(resource){&mimo->map.of_bundle[block], false, block, flat}, 0, sinr);
}

static void clear_units(hc_tone_matrix channel, size_t units) {
    for (size_t part = 0; part < (size_t)2 * channel.rows * channel.columns; part++)
        memset(channel.values + part * channel.stride, 0, units * sizeof(float));
}

void hc_receive_repeated(const hc_virtual_mimo *mimo, const hc_workspace *work,
                         const hc_grant *grant, const float *flat, const float *plain_sinr,
                         hc_reception *reception) {
    const hc_band *const band = mimo->air->band;
    scratch *const own = &mimo->scratches[work->thread];
    uint16_t blocks[HC_MAX_BLOCKS];
    const size_t count = hc_blocks_list(&grant->blocks, blocks), per_block = band->tones_per_block;
    if (mimo->sends_real_bits) clear_units(own->channel.channel, count * HC_SAMPLED_UNITS);

    size_t units = 0;
    for (size_t i = 0; i < count; units += HC_SAMPLED_UNITS) {
        const size_t block = blocks[i], tone = block * per_block;
        if (hc_repeats_in(grant->repeats, band->coordinator.regions.of_block[0][block])) {
            const resource bundle = {&mimo->map.of_bundle[block], false, block, flat[tone]};
            detect(mimo, work, grant->ue, &bundle, units, own->sinr + units);
            i += bundle.places->factor;
            continue;
        }
        /* Beside repeated symbols, a plain one is a matrix of one element. */
        for (size_t unit = 0; unit < HC_SAMPLED_UNITS; unit++) {
            const float sinr =
                plain_sinr[tone + (2 * unit + 1) * per_block / ((size_t)2 * HC_SAMPLED_UNITS)];
            own->sinr[units + unit] = sinr;
            if (mimo->sends_real_bits) own->channel.channel.values[units + unit] = sqrtf(sinr);
        }
        i++;
    }
    own->channel.units = units;
    reception->sinr = own->sinr;
    reception->sinr_count = units;
    reception->virtual_channel = &own->channel;
}

static float unfaded_gain(const hc_network *network, size_t ue) {
    const float *const gains = hc_downlink_gains(network->population, ue);
    double sum = 0;
    for (size_t cell = 0; cell < network->cell_count; cell++) sum += gains[cell];
    for (size_t link = 0; link < network->links_per_ue; link++)
        sum -= gains[hc_link_cells(network, ue)[link]];
    return sum > 0 ? (float)sum : 0;
}

float hc_control_error_probability(const hc_virtual_mimo *mimo, const hc_workspace *work,
                                   size_t ue) {
    const hc_band *const band = mimo->air->band;
    const uint8_t set = band->knowledge->ues[ue].plan.control_set;
    if (set == 0) return NAN;
    hc_copy_places places = mimo->map.of_control[set - 1];
    const hc_span window = hc_tones_of(band, band->knowledge->ues[ue].window);
    for (size_t i = 0;
         window.count < band->tone_count && i < (size_t)places.factor * HC_SAMPLED_UNITS; i++) {
        places.tone[i] =
            (uint16_t)(window.first + places.tone[i] * window.count / band->tone_count);
        places.tones = window;
    }
    const resource control = {&places, true, 0,
                              mimo->air->even_share * unfaded_gain(band->network, ue)};
    float sinr[2 * HC_SAMPLED_UNITS] = {0};
    detect(mimo, work, ue, &control, 0, sinr);
    return hc_block_receive(&band->control_format, &(hc_harq_memory){0}, sinr, HC_SAMPLED_UNITS);
}
