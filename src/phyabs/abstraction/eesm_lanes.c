#include "phyabs/abstraction/eesm.h"

#include "base/lanes_math.h"

#define LOG2_E 1.44269504F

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
        base = sinr[0];
        for (size_t i = 1; i < count; i++) base = sinr[i] < base ? sinr[i] : base;
        mean = share * sum_terms(sinr, weights, count, scale, base);
    }
    return base - beta * ln1p(mean);
}

static float effective(float beta, const float *sinr, size_t count) {
    return eesm(beta, sinr, NULL, (float)(int32_t)count, count);
}

static float mean_of(const float *sinr, size_t count) {
    hc_lane_sum sum = {{0}};
    for (size_t i = 0; i < count; i += HC_LANES)
        hc_lane_sum_add(&sum, i, hc_vf_first(count - i, hc_vf_load(sinr + i), hc_vf_set(0)));
    return hc_lane_sum_total(&sum) / (float)(int32_t)count;
}

static float weighted(float beta, const float *sinr, const float *weights, size_t count) {
    float total = 0;
    for (size_t i = 0; i < count; i++) total += weights[i];
    return eesm(beta, sinr, weights, total, count);
}

const hc_eesm_kernels HC_TWIN(hc_eesm_kernels) = {effective, weighted, mean_of};
