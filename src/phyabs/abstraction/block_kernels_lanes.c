#include "phyabs/abstraction/block_kernels.h"

#include "base/lanes_math.h"

#define LOG2_E 1.44269504F

static inline float first_lane(hc_vf value) {
    float lanes[HC_LANES];
    hc_vf_store(lanes, value);
    return lanes[0];
}

/* 2^x - 1 for x <= 0, which keeps its precision near 0. */
static inline hc_vf exp2m1(hc_vf x) {
    x = hc_vf_max(x, hc_vf_set(-120.0F));
    const hc_vf whole = hc_vf_round(x);
    const hc_vf power = hc_vf_from_bits((hc_vu)(hc_vi_truncate(whole) + 127) << 23);
    return hc_vf_fma(hc_vf_exp2m1_near_zero(x - whole), power, power - 1.0F);
}

/* log2(1 + x), with the rounding of 1 + x put back. */
static inline float log2p1(float x) {
    const float sum = 1.0F + x;
    return first_lane(hc_vf_log2(hc_vf_set(sum))) + LOG2_E * (x - (sum - 1.0F)) / sum;
}

/* The sum of weight (2^(scale (sinr - base)) - 1). Without `weights`, each is 1. */
HC_INLINE float sum_terms(const float *sinr, const float *weights, size_t count, float scale,
                          float base) {
    hc_lane_sum sum = {{0}};
    for (size_t i = 0; i < count; i += HC_LANES) {
        const hc_vf excess = hc_vf_first(count - i, hc_vf_load(sinr + i) - base, hc_vf_set(0));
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
    return base - beta * (1.0F / LOG2_E) * log2p1(mean);
}

static float effective_sinr(float beta, const float *sinr, size_t count) {
    return count == 1 ? sinr[0] : eesm(beta, sinr, NULL, (float)(int32_t)count, count);
}

static float mean_sinr(const float *sinr, size_t count) {
    hc_lane_sum sum = {{0}};
    for (size_t i = 0; i < count; i += HC_LANES)
        hc_lane_sum_add(&sum, i, hc_vf_first(count - i, hc_vf_load(sinr + i), hc_vf_set(0)));
    return hc_lane_sum_total(&sum) / (float)(int32_t)count;
}

/* A send's effective SINR for another beta, without its tones. To first order in their variance,
 * mean / effective - 1 is proportional to 1 / beta. */
static float with_beta(float effective, float mean, float old_over_new_beta) {
    if (!(effective > 0 && mean > effective)) return effective;
    return mean / (1.0F + (mean / effective - 1.0F) * old_over_new_beta);
}

static float buffer_sinr(const hc_block_model *model, size_t stage, const hc_harq_memory *memory) {
    const hc_buffer_parts *const parts = &model->parts;
    const float beta = model->stages[stage].beta, beta_ratio = model->stages[0].beta / beta;
    float sinr[HC_MAX_LANES] = {0}, bits[HC_MAX_LANES] = {0}, total_bits = 0;
    for (size_t send = 0; send <= stage; send++) {
        const float send_sinr =
            with_beta(memory->effective_sinr[send], memory->mean_sinr[send], beta_ratio);
        for (size_t i = 0; i < HC_BUFFER_PARTS; i++)
            sinr[i] += (float)parts->copies[send][i] * send_sinr;
    }
    memcpy(bits, parts->bits, sizeof parts->bits);
    for (size_t i = 0; i < parts->held[stage]; i++) total_bits += bits[i];
    return eesm(beta, sinr, bits, total_bits, parts->held[stage]);
}

/* 1 - (1 - p)^count by squaring, without the cancellation. */
static float any_of(uint32_t count, float p) {
    float any = count % 2 ? p : 0;
    while (count /= 2) {
        p *= 2.0F - p;
        if (count % 2) any += p * (1.0F - any);
    }
    return any;
}

static float error_probability(const hc_block_stage *stage, uint32_t code_blocks, float sinr) {
    const float sure_z = 6.5F; /* Q is below 1e-12 */
    if (!(sinr > 1e-30F)) return 1;
    const float z = stage->slope * (first_lane(hc_vf_log2(hc_vf_set(sinr))) - stage->median_log2);
    if (fabsf(z) > sure_z) return z < 0;
    const float power =
        z * (LOG2_E * (float)HC_TAIL_LINEAR + LOG2_E * (float)HC_TAIL_CUBIC * z * z);
    return any_of(code_blocks, 1.0F / (1.0F + first_lane(hc_vf_exp2(hc_vf_set(power)))));
}

const hc_block_kernels HC_TWIN(hc_block_kernels) = {effective_sinr, mean_sinr, buffer_sinr,
                                                    error_probability};
