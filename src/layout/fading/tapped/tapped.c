/* Rayleigh fading on a fixed delay profile, with mean power 1:
 *     H(f, t) = sum over taps of sqrt(share) g(t) exp(-j 2 pi f delay)
 * Each g has the time correlation J0(2 pi fD t), and depends on its stream and the time alone. */
#include "base/units.h"
#include "layout/fading/model.h"
#include "layout/fading/tapped/correlation.h"
#include "layout/fading/tapped/tap_kernels.h"

/* Sinusoids behind each real part of H. With 48, fades below -10 dB take 9.4 % of the time;
 * Rayleigh's law gives 9.5 %. */
enum { SINUSOIDS_PER_RESPONSE = 48, MIN_SINUSOIDS_PER_TAP = 8 };

typedef struct {
    const hc_tap_kernels *kernels;
    size_t values_per_link, values_per_ue;
    uint32_t *seeds, *knots; /* a word per real value */
    hc_tone_matrix steering;
    size_t mirrored_tones; /* the whole band, if respond_mirrored may serve it; else 0 */
    const hc_fading_config *config;
    uint32_t sinusoids;
    hc_path_mixer mixer;
} tapped;

static uint32_t sinusoids_per_tap(const hc_delay_profile *profile) {
    double concentration = 0; /* 1 / the number of equal taps that would average as much */
    for (size_t tap = 0; tap < profile->tap_count; tap++)
        concentration += pow(hc_delay_profile_share(profile, tap), 2);
    return (uint32_t)fmax(MIN_SINUSOIDS_PER_TAP, round(SINUSOIDS_PER_RESPONSE * concentration));
}

static void place_tone(void *self, size_t tone, size_t position) {
    tapped *const lines = self;
    const hc_fading_config *const config = lines->config;
    const hc_tone_matrix steering = lines->steering;
    if (position != tone) lines->mirrored_tones = 0;
    for (size_t tap = 0; tap < config->profile->tap_count; tap++) {
        const double amplitude = sqrt(hc_delay_profile_share(config->profile, tap));
        const double turns_per_tone =
            config->tone_spacing_hz * config->profile->delay_ns[tap] / 1e9;
        const double phase_rad = -2 * HC_PI * turns_per_tone * hc_tone_offset(config, position);
        hc_tone_real(steering, tap, 0)[tone] = (float)(amplitude * cos(phase_rad));
        hc_tone_imaginary(steering, tap, 0)[tone] = (float)(amplitude * sin(phase_rad));
    }
}

static size_t bytes_per_link(const hc_delay_profile *profile, size_t paths) {
    return paths * profile->tap_count * 2 * (sizeof(uint32_t) + sizeof(uint32_t));
}

static void *create(const hc_fading_config *config, hc_arena *arena) {
    const size_t taps = config->profile->tap_count;
    const size_t values_per_link = config->rx_antennas * config->tx_antennas * taps * 2;
    const size_t values_per_ue = HC_PAD_TO_LANES(values_per_link * config->links_per_ue);
    const tapped parts = {.kernels = HC_TWIN_FOR(config->cpu_path, hc_tap_kernels),
                          .values_per_link = values_per_link,
                          .values_per_ue = values_per_ue,
                          .seeds = HC_NEW(arena, uint32_t, config->ue_count * values_per_ue),
                          .knots = HC_NEW(arena, uint32_t, config->ue_count * values_per_ue),
                          .steering = hc_tone_matrix_alloc(arena, 1, taps, 1, config->tone_count),
                          .mirrored_tones =
                              config->tone_count > HC_MAX_LANES ? config->tone_count : 0,
                          .config = config,
                          .sinusoids = sinusoids_per_tap(config->profile),
                          .mixer = hc_path_mixer_for(config)};
    tapped *const lines = HC_NEW(arena, tapped, 1);
    if (arena->failed) return NULL;
    *lines = parts;
    return lines;
}

static size_t first_value(const tapped *lines, size_t ue, size_t link) {
    return ue * lines->values_per_ue + link * lines->values_per_link;
}

static void seed(void *self, size_t ue, size_t link, const hc_fading_link *source,
                 const hc_knot_clock *clock) {
    (void)clock;
    const tapped *const lines = self;
    uint32_t *const seeds = lines->seeds + first_value(lines, ue, link);
    hc_random random = source->random;
    for (size_t i = 0; i < lines->values_per_link; i++) seeds[i] = hc_random_bits(&random);
}

static void swap_words(uint32_t *first, uint32_t *second, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const uint32_t word = first[i];
        first[i] = second[i];
        second[i] = word;
    }
}

static void swap(void *self, size_t ue, size_t link, size_t other_link) {
    const tapped *const lines = self;
    const size_t first = first_value(lines, ue, link), second = first_value(lines, ue, other_link);
    swap_words(lines->seeds + first, lines->seeds + second, lines->values_per_link);
    swap_words(lines->knots + first, lines->knots + second, lines->values_per_link);
}

static void push_knot(void *self, size_t ue, double cycles) {
    const tapped *const lines = self;
    const size_t count = lines->values_per_ue;
    uint32_t *const knots = lines->knots + ue * count;
    if (!lines->config->profile->fades) {
        for (size_t i = 0; i < count; i += 2) knots[i] = (uint32_t)(1 / HC_KNOT_UNIT) * 0x10001U;
        return;
    }
    hc_prefetch(lines->seeds + ue * count, count * sizeof *lines->seeds);
    hc_prefetch(knots, count * sizeof *knots);
    lines->kernels->push_knot(lines->seeds + ue * count, count, lines->sinusoids, cycles, knots);
    hc_mix_later_knots(&lines->mixer, lines->config->links_per_ue, knots);
}

static void prefetch(const void *self, size_t ue, hc_span links) {
    const tapped *const lines = self;
    hc_prefetch(lines->knots + first_value(lines, ue, links.first),
                links.count * lines->values_per_link * sizeof *lines->knots);
}

static void respond(const void *self, size_t ue, hc_span links, hc_span tones,
                    const hc_knot_clock *clock, const hc_tone_matrix *responses) {
    const tapped *const lines = self;

    const hc_path_taps taps = {lines->knots + first_value(lines, ue, links.first), clock->weights,
                               links.count * responses->rows * responses->columns};
    (tones.count == lines->mirrored_tones ? lines->kernels->respond_mirrored
                                          : lines->kernels->respond)(
        &taps, hc_tone_matrix_from(lines->steering, tones.first), tones.count, *responses);
}

static void respond_each(const void *self, const hc_link_part *parts, size_t count,
                         const hc_knot_clock *clocks, hc_tone_matrix responses) {
    const tapped *const lines = self;
    hc_link_taps links[HC_MAX_LINK_PARTS];
    for (size_t i = 0; i < count; i++)
        links[i] =
            (hc_link_taps){lines->knots + first_value(lines, parts[i].ue, parts[i].link),
                           clocks[parts[i].ue].weights, parts[i].first_tone, parts[i].tone_count};
    lines->kernels->respond_each(links, count, lines->steering, responses);
}

const hc_fading_model hc_tapped_fading = {.bytes_per_link = bytes_per_link,
                                          .create = create,
                                          .place_tone = place_tone,
                                          .seed = seed,
                                          .swap = swap,
                                          .push_knot = push_knot,
                                          .prefetch = prefetch,
                                          .respond = respond,
                                          .respond_each = respond_each};
