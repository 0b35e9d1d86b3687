#ifndef HC_BASE_LANES_MATH_H
#define HC_BASE_LANES_MATH_H
#include "base/lanes.h"

/* Elementary functions for hot loops: the same bits on every CPU path and with every C library. */

/* 2^x - 1 for |x| <= 1/2, by Taylor's series: relative error below 3e-7, however small x is. */
static inline hc_vf hc_vf_exp2m1_near_zero(hc_vf x) {
    hc_vf sum = hc_vf_fma(x, hc_vf_set(1.5403530e-4F), hc_vf_set(1.3333558e-3F));
    sum = hc_vf_fma(x, sum, hc_vf_set(9.6181291e-3F));
    sum = hc_vf_fma(x, sum, hc_vf_set(5.5504109e-2F));
    sum = hc_vf_fma(x, sum, hc_vf_set(2.4022651e-1F));
    return x * hc_vf_fma(x, sum, hc_vf_set(6.9314718e-1F));
}

/* 2^x, with x held within +-120. */
static inline hc_vf hc_vf_exp2(hc_vf x) {
    x = hc_vf_min(hc_vf_max(x, hc_vf_set(-120.0F)), hc_vf_set(120.0F));
    const hc_vf whole = hc_vf_round(x);
    const hc_vf power = hc_vf_from_bits((hc_vu)(hc_vi_truncate(whole) + 127) << 23);
    return hc_vf_fma(hc_vf_exp2m1_near_zero(x - whole), power, power);
}

/* log2 of a positive normal x = 2^e m, by log m = 2 atanh((m - 1) / (m + 1)). */
static inline hc_vf hc_vf_log2(hc_vf x) {
    const uint32_t root_half_bits = 0x3f3504f3U;
    const hc_vu shifted = hc_vf_bits(x) - root_half_bits;
    const hc_vf mantissa = hc_vf_from_bits((shifted & 0x007fffffU) + root_half_bits);
    const hc_vf z = (mantissa - 1.0F) / (mantissa + 1.0F), z2 = z * z;
    hc_vf sum = hc_vf_fma(z2, hc_vf_set(0.41219858F), hc_vf_set(0.57707802F));
    sum = hc_vf_fma(z2, sum, hc_vf_set(0.96179669F));
    sum = hc_vf_fma(z2, sum, hc_vf_set(2.88539008F));
    return hc_vf_fma(z, sum, hc_vf_from_int((hc_vi)shifted >> 23));
}

/* sin(2 pi x) for |x| <= 1/4, by a minimax polynomial: error below 1e-4. */
static inline hc_vf hc_vf_sin_near_zero(hc_vf x) {
    const hc_vf x2 = x * x, sum = hc_vf_fma(x2, hc_vf_set(73.585510F), hc_vf_set(-41.095242F));
    return x * hc_vf_fma(x2, sum, hc_vf_set(6.2812800F));
}

/* cos(2 pi turns) = sin(2 pi (1/4 - |fraction|)) */
static inline hc_vf hc_vf_cos_turns(hc_vf turns) {
    return hc_vf_sin_near_zero(0.25F - hc_vf_abs(turns - hc_vf_round(turns)));
}

/* The same for a phase in units of 2^-32 turns, which wraps by itself. */
static inline hc_vf hc_vf_cos_phase(hc_vu phase) {
    const hc_vf magnitude = hc_vf_abs(hc_vf_from_int((hc_vi)phase));
    return hc_vf_sin_near_zero(hc_vf_fnma(magnitude, hc_vf_set(0x1p-32F), hc_vf_set(0.25F)));
}

#endif
