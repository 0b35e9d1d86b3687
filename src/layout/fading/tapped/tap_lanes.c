#include "base/lanes_math.h"
#include "base/units.h"
#include "layout/fading/model.h"
#include "layout/fading/tapped/tap_kernels.h"

/* A phase is the product of a Doppler shift and a time, each in fixed point, modulo 2^32. So it is
 * exact however long the run, and repeats after 2^19 cycles. */
#define SHIFT_UNITS 0x1p19F
#define TIME_UNITS 0x1p13

/* A linear congruential generator. */
static inline hc_vu next_phase(hc_vu *state) { return *state = *state * 747796405U + 2891336453U; }

static inline hc_vf cos_of_small(hc_vf angle_rad) {
    const hc_vf square = angle_rad * angle_rad;
    return 1.0F + square * (square * (1.0F / 24) - 0.5F);
}

static void push_knot(const uint32_t *seeds, size_t count, uint32_t sinusoids, double cycles,
                      uint32_t *knots) {
    const double spacing_rad = HC_PI / 2 / sinusoids;
    const hc_vf twice_cos_spacing = 2.0F * cos_of_small(hc_vf_set((float)spacing_rad));
    const float amplitude = (float)sqrt(1.0 / sinusoids) / HC_KNOT_UNIT;
    const uint32_t time = (uint32_t)llround(cycles * TIME_UNITS);

    for (size_t i = 0; i < count; i += HC_LANES) {
        hc_vu state = hc_vu_load(seeds + i);
        const hc_vf offset = hc_vf_from_int((hc_vi)next_phase(&state)) * 0x1p-32F;
        hc_vf shift = SHIFT_UNITS * cos_of_small((offset + 0.5F) * (float)spacing_rad);
        hc_vf shift_before = SHIFT_UNITS * cos_of_small((offset - 0.5F) * (float)spacing_rad);
        hc_vf sum = hc_vf_set(0);
#pragma GCC unroll 2
        for (uint32_t n = 0; n < sinusoids; n++) {
            sum += hc_vf_cos_phase(next_phase(&state) - (hc_vu)hc_vi_truncate(shift) * time);
            /* cos(a + d) = 2 cos d cos a - cos(a - d) */
            const hc_vf next_shift = hc_vf_fma(twice_cos_spacing, shift, -shift_before);
            shift_before = shift;
            shift = next_shift;
        }
        const hc_vu knot = (hc_vu)hc_vi_truncate(hc_vf_round(sum * amplitude));
        hc_vu_store(knots + i, knot << 16 | hc_vu_load(knots + i) >> 16);
    }
}

/* With a constant tap count, the steering vectors stay in registers across the paths. A mirrored
 * tone's steering is the conjugate, so the same four sums give its response too. */
HC_INLINE void steer(const float *taps, size_t path_count, size_t tap_count, bool is_mirrored,
                     hc_tone_matrix steering, size_t tone_count, float *response, size_t stride) {
    steering.columns = 1; /* as a constant */
    for (size_t tone = 0; (is_mirrored ? 2 * tone : tone) < tone_count; tone += HC_LANES) {
        hc_vf steer_re[HC_MAX_TAPS], steer_im[HC_MAX_TAPS];
        for (size_t tap = 0; tap < tap_count; tap++) {
            steer_re[tap] = hc_vf_load(hc_tone_real(steering, tap, 0) + tone);
            steer_im[tap] = hc_vf_load(hc_tone_imaginary(steering, tap, 0) + tone);
        }
        const float *gain = taps;
        for (size_t path = 0; path < path_count; path++) {
            hc_vf re = hc_vf_set(0), im = re, re_cross = re, im_cross = re;
            for (size_t tap = 0; tap < tap_count; tap++, gain += 2) {
                // NOLINTNEXTLINE(clang-analyzer-core.CallAndMessage): the caller fills every tap
                const hc_vf gain_re = hc_vf_set(gain[0]), gain_im = hc_vf_set(gain[1]);
                re = hc_vf_fma(gain_re, steer_re[tap], re);
                im = hc_vf_fma(gain_re, steer_im[tap], im);
                re_cross = hc_vf_fma(gain_im, steer_im[tap], re_cross);
                im_cross = hc_vf_fma(gain_im, steer_re[tap], im_cross);
            }
            float *const row = response + 2 * path * stride;
            hc_vf_store(row + tone, re - re_cross);
            hc_vf_store(row + stride + tone, im + im_cross);
            if (!is_mirrored) continue;
            const size_t mirror = tone_count - HC_LANES - tone;
            hc_vf_store(row + mirror, hc_vf_reversed(re + re_cross));
            hc_vf_store(row + stride + mirror, hc_vf_reversed(im_cross - im));
        }
    }
}

HC_INLINE void interpolate(const uint32_t *knots, const float *weights, size_t count, float *now) {
    const hc_vf early_weight = hc_vf_set(weights[0] * (HC_KNOT_UNIT * 0x1p-16F)),
                late_weight = hc_vf_set(weights[1] * HC_KNOT_UNIT);
    for (size_t i = 0; i < count; i += HC_LANES) {
        const hc_vu both = hc_vu_load(knots + i);
        hc_vf_store(now + i, hc_vf_fma(early_weight, hc_vf_from_int((hc_vi)(both << 16)),
                                       late_weight * hc_vf_from_int((hc_vi)both >> 16)));
    }
}

HC_INLINE void interpolate_and_steer(size_t tap_count, bool is_mirrored, const hc_path_taps *taps,
                                     hc_tone_matrix steering, size_t tone_count,
                                     hc_tone_matrix responses) {
    enum { BATCH = 32 };
    _Alignas(64) float now[BATCH * HC_MAX_TAPS * 2];
    for (size_t first = 0; first < taps->path_count; first += BATCH) {
        const size_t left = taps->path_count - first, paths = left < BATCH ? left : BATCH;
        interpolate(taps->knots + first * tap_count * 2, taps->weights, paths * tap_count * 2, now);
        steer(now, paths, tap_count, is_mirrored, steering, tone_count,
              responses.values + 2 * first * responses.stride, responses.stride);
    }
}

/* All links are interpolated first, so that their knots are fetched together. */
HC_INLINE void steer_each(size_t tap_count, size_t paths, const hc_link_taps *links, size_t count,
                          hc_tone_matrix steering, hc_tone_matrix responses) {
    _Alignas(64) float now[HC_MAX_LINK_PARTS * HC_MAX_PATHS * HC_MAX_TAPS * 2];
    const size_t values = HC_PAD_TO_LANES(paths * tap_count * 2);
    for (size_t i = 0; i < count; i++)
        interpolate(links[i].knots, links[i].weights, paths * tap_count * 2, now + i * values);
    for (size_t i = 0; i < count; i++)
        steer(now + i * values, paths, tap_count, false,
              hc_tone_matrix_from(steering, links[i].first_tone), links[i].tone_count,
              responses.values + 2 * i * paths * responses.stride, responses.stride);
}

enum { COMMON_TAP_COUNT = 6, COMMON_PATH_COUNT = 2 };

HC_INLINE void respond_as(bool is_mirrored, const hc_path_taps *taps, hc_tone_matrix steering,
                          size_t tone_count, hc_tone_matrix responses) {
    if (steering.rows == COMMON_TAP_COUNT)
        interpolate_and_steer(COMMON_TAP_COUNT, is_mirrored, taps, steering, tone_count, responses);
    else
        interpolate_and_steer(steering.rows, is_mirrored, taps, steering, tone_count, responses);
}

static void respond(const hc_path_taps *taps, hc_tone_matrix steering, size_t tone_count,
                    hc_tone_matrix responses) {
    respond_as(false, taps, steering, tone_count, responses);
}

static void respond_mirrored(const hc_path_taps *taps, hc_tone_matrix steering, size_t tone_count,
                             hc_tone_matrix responses) {
    respond_as(true, taps, steering, tone_count, responses);
}

static void respond_each(const hc_link_taps *links, size_t count, hc_tone_matrix steering,
                         hc_tone_matrix responses) {
    const size_t paths = (size_t)responses.rows * responses.columns;
    if (steering.rows == COMMON_TAP_COUNT && paths == COMMON_PATH_COUNT)
        steer_each(COMMON_TAP_COUNT, COMMON_PATH_COUNT, links, count, steering, responses);
    else
        steer_each(steering.rows, paths, links, count, steering, responses);
}

const hc_tap_kernels HC_TWIN(hc_tap_kernels) = {push_knot, respond, respond_mirrored, respond_each};
