#include "layout/fading/fading.h"

#include "base/units.h"
#include "layout/fading/fading_kernels.h"

/* Sinusoids behind each real part of H. With 48, fades below -10 dB take 9.4 % of the time;
 * Rayleigh's law gives 9.5 %. */
enum { SINUSOIDS_PER_RESPONSE = 48, MIN_SINUSOIDS_PER_TAP = 8 };
#define NO_KNOT UINT32_MAX

typedef struct {
    _Alignas(64) float weights[2]; /* of the knots at the start of `interval` and at its end */
    uint32_t interval, steps_per_knot;
    float knot_correlation;
    double cycles_per_knot;
} ue_fading;

struct hc_fading {
    hc_fading_config config;
    const hc_fading_kernels *kernels;
    uint32_t sinusoids;
    size_t values_per_link, values_per_ue;
    uint32_t *seeds, *knots; /* a word per real value */
    ue_fading *ues;
    hc_tone_matrix steering;
};

static uint32_t sinusoids_per_tap(const hc_delay_profile *profile) {
    double concentration = 0; /* 1 / the number of equal taps that would average as much */
    for (size_t tap = 0; tap < profile->tap_count; tap++)
        concentration += pow(hc_delay_profile_share(profile, tap), 2);
    return (uint32_t)fmax(MIN_SINUSOIDS_PER_TAP, round(SINUSOIDS_PER_RESPONSE * concentration));
}

static void fill_steering(const hc_fading_config *config, hc_tone_matrix steering) {
    for (size_t tap = 0; tap < config->profile->tap_count; tap++) {
        const double amplitude = sqrt(hc_delay_profile_share(config->profile, tap));
        const double turns_per_tone =
            config->tone_spacing_hz * config->profile->delay_ns[tap] / 1e9;
        for (size_t tone = 0; tone < config->tone_count; tone++) {
            const double from_centre = (double)tone - (double)(config->tone_count - 1) / 2;
            const double phase_rad = -2 * HC_PI * turns_per_tone * from_centre;
            hc_tone_real(steering, tap, 0)[tone] = (float)(amplitude * cos(phase_rad));
            hc_tone_imaginary(steering, tap, 0)[tone] = (float)(amplitude * sin(phase_rad));
        }
    }
}

hc_fading *hc_fading_create(const hc_fading_config *config, hc_arena *arena) {
    const size_t taps = config->profile->tap_count;
    const size_t values_per_link = config->rx_antennas * config->tx_antennas * taps * 2;
    const size_t values_per_ue = HC_PAD_TO_LANES(values_per_link * config->links_per_ue);

    hc_fading *const fading = HC_NEW(arena, hc_fading, 1);
    uint32_t *const seeds = HC_NEW(arena, uint32_t, config->ue_count * values_per_ue);
    uint32_t *const knots = HC_NEW(arena, uint32_t, config->ue_count * values_per_ue);
    ue_fading *const ues = HC_NEW(arena, ue_fading, config->ue_count);
    const hc_tone_matrix steering = hc_tone_matrix_alloc(arena, 1, taps, 1, config->tone_count);
    if (arena->failed) return NULL;

    *fading = (hc_fading){.config = *config,
                          .kernels = HC_TWIN_FOR(config->cpu_path, hc_fading_kernels),
                          .sinusoids = sinusoids_per_tap(config->profile),
                          .values_per_link = values_per_link,
                          .values_per_ue = values_per_ue,
                          .seeds = seeds,
                          .knots = knots,
                          .ues = ues,
                          .steering = steering};
    fill_steering(config, steering);
    for (size_t ue = 0; ue < config->ue_count; ue++) hc_fading_set_doppler(fading, ue, 0);
    return fading;
}

void hc_fading_set_doppler(hc_fading *fading, size_t ue, double doppler_hz) {
    ue_fading *const state = &fading->ues[ue];
    const double cycles_per_step =
        fading->config.profile->fades * doppler_hz * fading->config.step_s;
    const double knots_per_step = fmax(cycles_per_step * fading->config.knots_per_cycle, 0x1p-31);
    state->steps_per_knot = (uint32_t)fmax(1, 1 / knots_per_step);
    state->cycles_per_knot = cycles_per_step * state->steps_per_knot;
    state->knot_correlation = (float)j0(2 * HC_PI * state->cycles_per_knot);
    state->interval = NO_KNOT;
}

void hc_fading_seed_link(hc_fading *fading, size_t ue, size_t link, hc_random random) {
    uint32_t *const seeds =
        fading->seeds + ue * fading->values_per_ue + link * fading->values_per_link;
    for (size_t i = 0; i < fading->values_per_link; i++) seeds[i] = hc_random_bits(&random);
    fading->ues[ue].interval = NO_KNOT;
}

static void push_knot(const hc_fading *fading, size_t ue, uint32_t index) {
    const size_t count = fading->values_per_ue;
    uint32_t *const knots = fading->knots + ue * count;
    if (fading->config.profile->fades)
        fading->kernels->push_knot(fading->seeds + ue * count, count, fading->sinusoids,
                                   index * fading->ues[ue].cycles_per_knot, knots);
    else
        for (size_t i = 0; i < count; i += 2) knots[i] = (uint32_t)(1 / HC_KNOT_UNIT) * 0x10001U;
}

void hc_fading_advance(hc_fading *fading, size_t ue, uint32_t step) {
    ue_fading *const state = &fading->ues[ue];
    const uint32_t interval = step / state->steps_per_knot;
    if (interval != state->interval) {
        if (state->interval == NO_KNOT || interval != state->interval + 1)
            push_knot(fading, ue, interval);
        push_knot(fading, ue, interval + 1);
        state->interval = interval;
    }
    /* The power of (1 - w) x + w y is 1 - 2 w (1 - w) (1 - correlation). */
    const float late = (float)(step % state->steps_per_knot) / (float)state->steps_per_knot;
    const float scale =
        HC_KNOT_UNIT / sqrtf(1 - 2 * late * (1 - late) * (1 - state->knot_correlation));
    state->weights[0] = (1 - late) * scale;
    state->weights[1] = late * scale;
}

static const uint32_t *knots_of(const hc_fading *fading, size_t ue, size_t link) {
    return fading->knots + ue * fading->values_per_ue + link * fading->values_per_link;
}

void hc_fading_prefetch(const hc_fading *fading, size_t ue, hc_span links) {
    hc_prefetch(&fading->ues[ue], 1);
    hc_prefetch(knots_of(fading, ue, links.first),
                links.count * fading->values_per_link * sizeof *fading->knots);
}

void hc_fading_respond(const hc_fading *fading, size_t ue, hc_span links, hc_span tones,
                       hc_tone_matrix responses) {
    const hc_path_taps taps = {knots_of(fading, ue, links.first), fading->ues[ue].weights,
                               links.count * responses.rows * responses.columns};
    fading->kernels->respond(&taps, hc_tone_matrix_from(fading->steering, tones.first), tones.count,
                             responses);
}
