#include "core/link/repeated_channel.h"

#include "base/units.h"
#include "core/link/gaussian_matrix.h"
#include "core/link/link_config.h"
#include "phyabs/repetition/pattern.h"
#include "phyabs/repetition/signature.h"

struct hc_repeated_channel {
    const hc_link_config *link;
    hc_cpu_path path;
    hc_virtual_channel virtual;
    hc_channel_estimate estimate;
    double power[HC_MAX_VIRTUAL_CELLS]; /* over the wanted cell's */
    uint32_t *position;                 /* [unit][copy] */
    hc_tone_matrix signatures;          /* copies x cells */
    float *sinr, *part_sinr;
};

/* The wanted cell and its co-sited interferers are the sectors of site 0. */
static uint32_t site_of(const hc_link_config *link, uint32_t cell) {
    const uint32_t cosited = (uint32_t)link->cosited_interferers;
    return cell > cosited ? cell - cosited : 0;
}

static void describe_cell(hc_repeated_channel *repeated, uint32_t cell) {
    const hc_link_config *const link = repeated->link;
    repeated->power[cell] =
        cell ? hc_from_db(link->interferer_db - (cell - 1) * link->interferer_step_db) : 1;
    repeated->virtual.bits_per_symbol[cell] = (uint8_t)hc_link_modulation_bits(
        link->interferer_modulation);
    const hc_signature_plan plan = {(hc_randomizer)link->randomizer, link->sector_codes,
                                    (uint32_t)link->repetition};
    const uint32_t site = site_of(link, cell), sector = site ? 0 : cell;
    for (uint32_t copy = 0; copy < plan.factor; copy++)
        for (uint32_t unit = 0; unit < repeated->virtual.units; unit++) {
            const hc_phasor phasor = hc_signature(plan, site, sector, unit, copy);
            hc_tone_real(repeated->signatures, copy, cell)[unit] = phasor.re;
            hc_tone_imaginary(repeated->signatures, copy, cell)[unit] = phasor.im;
        }
}

hc_repeated_channel *hc_repeated_channel_create(const hc_link_config *link, size_t tones,
                                                hc_arena *arena) {
    const uint32_t factor = (uint32_t)link->repetition, units = (uint32_t)tones / factor;
    const uint32_t rows = factor * (uint32_t)hc_link_rx_antennas(link);
    const uint32_t cells = 1 + (uint32_t)link->interferers;
    const hc_repeated_channel parts = {
        .link = link,
        .path = hc_cpu_chosen_path(),
        .virtual = {.channel = hc_tone_matrix_alloc(arena, 1, rows, cells, units),
                    .units = units,
                    .detector = (hc_detector)link->detector,
                    .uncoordinated_copies = link->coordinated ? 0 : factor},
        .estimate.channel = hc_tone_matrix_alloc(arena, 1, rows, cells, units),
        .position = HC_NEW(arena, uint32_t, tones),
        .signatures = hc_tone_matrix_alloc(arena, 1, factor, cells, units),
        .sinr = HC_NEW(arena, float, hc_tone_stride(units)),
        .part_sinr = HC_NEW(arena, float, hc_tone_stride(units))};
    hc_repeated_channel *const repeated = HC_NEW(arena, hc_repeated_channel, 1);
    if (arena->failed) return NULL;
    *repeated = parts;
    if (link->estimation == HC_LINK_NOISY_ESTIMATES)
        repeated->virtual.estimate = &repeated->estimate;
    hc_repetition_positions((hc_repetition_pattern)link->pattern, units, factor, parts.position);
    for (uint32_t cell = 0; cell < cells; cell++) describe_cell(repeated, cell);
    return repeated;
}

/* A copy's antennas are neighbouring rows. */
static void fill_column(const hc_repeated_channel *repeated, uint32_t cell, hc_tone_matrix response,
                        float amplitude) {
    const hc_tone_matrix channel = repeated->virtual.channel, signatures = repeated->signatures;
    for (size_t row = 0; row < channel.rows; row++) {
        const size_t copy = row / response.rows, antenna = row % response.rows;
        for (size_t unit = 0; unit < repeated->virtual.units; unit++) {
            const size_t tone = repeated->position[unit * signatures.rows + copy];
            const float re = amplitude * hc_tone_real(response, antenna, 0)[tone];
            const float im = amplitude * hc_tone_imaginary(response, antenna, 0)[tone];
            const hc_phasor turn = {hc_tone_real(signatures, copy, cell)[unit],
                                    hc_tone_imaginary(signatures, copy, cell)[unit]};
            hc_tone_real(channel, row, cell)[unit] = re * turn.re - im * turn.im;
            hc_tone_imaginary(channel, row, cell)[unit] = re * turn.im + im * turn.re;
        }
    }
}

/* Pilots of gain g show an element h of mean power p as h + e, with e of variance 1 / g. The MMSE
 * estimate is a (h + e), with a = p g / (1 + p g). It misses a power of a / g, which the receiver
 * counts as noise. */
static void estimate_channel(hc_repeated_channel *repeated, double snr, hc_random *random) {
    const hc_tone_matrix channel = repeated->virtual.channel, guess = repeated->estimate.channel;
    const double gain = hc_from_db(repeated->link->pilot_gain_db);
    double trust[HC_MAX_VIRTUAL_CELLS], noise = 1;
    for (size_t cell = 0; cell < channel.columns; cell++) {
        trust[cell] = 1 / (1 + 1 / (snr * repeated->power[cell] * gain));
        noise += trust[cell] / gain;
    }
    repeated->estimate.scale = (float)(1 / sqrt(noise));
    hc_draw_gaussian_matrix(repeated->path, guess, repeated->virtual.units, random);
    const float deviation = (float)(1 / sqrt(gain));
    for (size_t cell = 0; cell < channel.columns; cell++) {
        const float weight = (float)trust[cell] * repeated->estimate.scale;
        for (size_t row = 0; row < channel.rows; row++) {
            const float *const truth = hc_tone_real(channel, row, cell);
            float *const parts = hc_tone_real(guess, row, cell); /* real, then imaginary */
            for (size_t i = 0; i < 2 * (size_t)channel.stride; i++)
                parts[i] = weight * (truth[i] + deviation * parts[i]);
        }
    }
}

static void find_sinrs(const hc_repeated_channel *repeated) {
    const hc_virtual_channel *const virtual = &repeated->virtual;
    const hc_detector linear = virtual->detector == HC_DETECTOR_ZF ? HC_DETECTOR_ZF
                                                                   : HC_DETECTOR_MMSE;
    const size_t parts = hc_virtual_parts(virtual);
    memset(repeated->sinr, 0, virtual->units * sizeof *repeated->sinr);
    for (size_t part = 0; part < parts; part++) {
        hc_virtual_kernels_for(repeated->path)
            ->linear_sinr(linear, hc_virtual_part(virtual->channel, parts, part), virtual->units,
                          repeated->part_sinr);
        for (size_t unit = 0; unit < virtual->units; unit++)
            repeated->sinr[unit] += repeated->part_sinr[unit];
    }
}

hc_medium hc_repeated_channel_medium(hc_repeated_channel *repeated, hc_tone_matrix responses,
                                     double snr, hc_random *pilot_random) {
    for (uint32_t cell = 0; cell < repeated->virtual.channel.columns; cell++)
        fill_column(repeated, cell, hc_tone_matrix_at(responses, site_of(repeated->link, cell)),
                    (float)sqrt(snr * repeated->power[cell]));
    if (repeated->virtual.estimate) estimate_channel(repeated, snr, pilot_random);
    find_sinrs(repeated);
    return (hc_medium){repeated->sinr, repeated->virtual.units, &repeated->virtual};
}
