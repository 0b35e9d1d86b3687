#include "phyabs/abstraction/mapping.h"

#include "base/lanes_math.h"

#define LOG2_E 1.44269504F

static float mean_of(const float *sinr, size_t count) {
    hc_lane_sum sum = {{0}};
    for (size_t i = 0; i < count; i += HC_LANES)
        hc_lane_sum_add(&sum, i, hc_vf_first(count - i, hc_vf_load(sinr + i), hc_vf_set(0)));
    return hc_lane_sum_total(&sum) / (float)(int32_t)count;
}

static float least_of(const float *sinr, size_t count) {
    float least = sinr[0];
    for (size_t i = 1; i < count; i++) least = sinr[i] < least ? sinr[i] : least;
    return least;
}

static float total_of(const float *weights, size_t count) {
    float total = 0;
    for (size_t i = 0; i < count; i++) total += weights[i];
    return total;
}

/* 2^x - 1 for x <= 0, which keeps its precision near 0. */
static inline hc_vf exp2m1(hc_vf x) {
    x = hc_vf_max(x, hc_vf_set(-120.0F));
    const hc_vf whole = hc_vf_round(x);
    const hc_vf power = hc_vf_from_bits((hc_vu)(hc_vi_truncate(whole) + 127) << 23);
    return hc_vf_fma(hc_vf_exp2m1_near_zero(x - whole), power, power - 1.0F);
}

/* ln(1 + x) for x <= 0, which keeps its precision near 0. With 1 + x = 2^-n (1 + y) and 1 + y
 * within a factor sqrt(2) of 1, it is 2 atanh(y / (2 + y)) - n ln(2). */
static inline float ln1p(float x) {
    const float probe = 1.41421356F + 1.41421356F * x;
    uint32_t bits = 0;
    memcpy(&bits, &probe, sizeof bits);
    const int32_t n = 127 - (int32_t)(bits >> 23);
    float power = 0;
    bits = (uint32_t)(127 + n) << 23;
    memcpy(&power, &bits, sizeof power);
    const float z = (power * x + (power - 1)) / (power * x + (power + 1)), z2 = z * z;
    return z * ((2 + 2.0F / 3 * z2) + z2 * z2 * (2.0F / 5 + 2.0F / 7 * z2)) -
           (float)n * (1 / LOG2_E);
}

/* The sum of weight (2^(scale (sinr - base)) - 1). Without `weights`, each is 1. */
HC_INLINE float sum_terms(const float *sinr, const float *weights, size_t count, float scale,
                          float base) {
    hc_lane_sum sum = {{0}};
    for (size_t i = 0; i < count; i += HC_LANES) {
        hc_vf excess = hc_vf_load(sinr + i) - base;
        if (count - i < HC_LANES) excess = hc_vf_first(count - i, excess, hc_vf_set(0));
        const hc_vf term = exp2m1(excess * scale);
        hc_lane_sum_add(&sum, i, weights ? term * hc_vf_load(weights + i) : term);
    }
    return hc_lane_sum_total(&sum);
}

/* Where the mean of exp(-sinr / beta) is too small for a float's digits, the least SINR is taken
 * out of it first. */
HC_INLINE float eesm(float beta, const float *sinr, const float *weights, float total_weight,
                     size_t count) {
    const float scale = -LOG2_E / beta, share = 1.0F / total_weight;
    float base = 0, mean = share * sum_terms(sinr, weights, count, scale, 0);
    if (mean < 0x1p-8F - 1.0F) {
        base = least_of(sinr, count);
        mean = share * sum_terms(sinr, weights, count, scale, base);
    }
    return base - beta * ln1p(mean);
}

static float eesm_effective(hc_mapping_fit fit, const float *sinr, size_t count) {
    return eesm(fit.beta, sinr, NULL, (float)(int32_t)count, count);
}

static float eesm_weighted(hc_mapping_fit fit, const float *sinr, const float *weights,
                           size_t count) {
    return eesm(fit.beta, sinr, weights, total_of(weights, count), count);
}

const hc_mapping_kernels HC_TWIN(hc_eesm_kernels) = {eesm_effective, eesm_weighted, mean_of};

enum { CELL_SHIFT = 23 - 4, FIRST_CELL = (127 - 11) << 4 };
#define LAST_POINT 0x1.fffffep4F /* just inside the last cell */

/* The sum of weight x deficit, with straight lines between the curve's points. Any x, even a NaN,
 * stays inside the curve. Plain loads beat the gather instructions. */
HC_INLINE float sum_deficits(const float *deficit, const float *sinr, float scale,
                             const float *weights, size_t count) {
    enum { BATCH = 64 };
    float sum = 0;
    for (size_t first = 0; first < count; first += BATCH) {
        const size_t batch = count - first < BATCH ? count - first : BATCH;
        _Alignas(64) uint32_t cell[BATCH];
        _Alignas(64) float share[BATCH];
        for (size_t i = 0; i < batch; i += HC_LANES) {
            const hc_vf x = hc_vf_max(hc_vf_load(sinr + first + i) * scale, hc_vf_set(0));
            const hc_vu bits =
                hc_vf_bits(hc_vf_min(x + HC_INFORMATION_OFFSET, hc_vf_set(LAST_POINT)));
            hc_vu_store(cell + i, (bits >> CELL_SHIFT) - FIRST_CELL);
            hc_vf_store(share + i, hc_vf_from_int((hc_vi)(bits & ((1U << CELL_SHIFT) - 1))) *
                                       (1.0F / (1 << CELL_SHIFT)));
        }
        float part = 0;
        for (size_t i = 0; i < batch; i++) {
            const float *const ends = deficit + cell[i];
            const float term = ends[0] + share[i] * (ends[1] - ends[0]);
            part += weights ? term * weights[first + i] : term;
        }
        sum += part;
    }
    return sum;
}

/* Its inverse. */
static inline float x_at(const float *deficit, float value) {
    size_t cell = 0;
#pragma GCC unroll 4
    for (size_t step = HC_INFORMATION_CELLS / 4; step; step /= 4)
        cell +=
            step * (size_t)((deficit[cell + step] >= value) + (deficit[cell + 2 * step] >= value) +
                            (deficit[cell + 3 * step] >= value));
    const uint32_t bits[2] = {(uint32_t)(cell + FIRST_CELL) << CELL_SHIFT,
                              (uint32_t)(cell + FIRST_CELL + 1) << CELL_SHIFT};
    float from = 0, to = 0;
    memcpy(&from, &bits[0], sizeof from);
    memcpy(&to, &bits[1], sizeof to);
    const float share = (deficit[cell] - value) / (deficit[cell] - deficit[cell + 1]);
    return (from - HC_INFORMATION_OFFSET) + share * (to - from);
}

/* At the curve's ends a float's digits run out, and the limits serve: the mean SINR at the bottom,
 * and the least at the top. */
HC_INLINE float miesm(hc_mapping_fit fit, const float *sinr, const float *weights,
                      float total_weight, size_t count) {
    const float lowest_x = 0x1p-15F, highest_x = 30;
    const float *const deficit = fit.information->deficit;
    const float scale = fit.information->half_spacing_squared / fit.beta, unit = 1 / scale;
    const float share = 1.0F / total_weight;
    const float x = x_at(deficit, share * sum_deficits(deficit, sinr, scale, weights, count));
    if (x < lowest_x) return fminf(mean_of(sinr, count), lowest_x * unit);
    if (x > highest_x) return fmaxf(least_of(sinr, count), highest_x * unit);
    return x * unit;
}

static float miesm_effective(hc_mapping_fit fit, const float *sinr, size_t count) {
    return miesm(fit, sinr, NULL, (float)(int32_t)count, count);
}

static float miesm_weighted(hc_mapping_fit fit, const float *sinr, const float *weights,
                            size_t count) {
    return miesm(fit, sinr, weights, total_of(weights, count), count);
}

const hc_mapping_kernels HC_TWIN(hc_miesm_kernels) = {miesm_effective, miesm_weighted, mean_of};
