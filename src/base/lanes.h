#ifndef HC_BASE_LANES_H
#define HC_BASE_LANES_H
#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include "base/cpu.h"

/* One source, three twins. A file NAME_lanes.c is compiled with hc_vf as a plain float (the
 * reference), and as a vector of 8 and of 16. It uses C's operators and the functions below, each
 * correctly rounded, so all three give the same bits. HC_TWIN(name) adds the path's suffix.
 * Loads and stores need no alignment. Sums across lanes go through hc_lane_sum. */

#if defined(HC_LANES_avx512) || defined(HC_LANES_avx2)
#include <immintrin.h>
#ifdef HC_LANES_avx512
#define HC_LANES 16
#define HC_TWIN(name) name##_avx512
#define HC_INTRINSIC(operation) _mm512_##operation##_ps
#else
#define HC_LANES 8
#define HC_TWIN(name) name##_avx2
#define HC_INTRINSIC(operation) _mm256_##operation##_ps
#endif
typedef float hc_vf __attribute__((vector_size(4 * HC_LANES)));
typedef uint32_t hc_vu __attribute__((vector_size(4 * HC_LANES)));
typedef int32_t hc_vi __attribute__((vector_size(4 * HC_LANES)));

static inline hc_vf hc_vf_set(float value) { return HC_INTRINSIC(set1)(value); }
static inline hc_vf hc_vf_fma(hc_vf a, hc_vf b, hc_vf c) { return HC_INTRINSIC(fmadd)(a, b, c); }
static inline hc_vf hc_vf_fnma(hc_vf a, hc_vf b, hc_vf c) { return HC_INTRINSIC(fnmadd)(a, b, c); }
static inline hc_vf hc_vf_min(hc_vf a, hc_vf b) { return HC_INTRINSIC(min)(a, b); }
static inline hc_vf hc_vf_max(hc_vf a, hc_vf b) { return HC_INTRINSIC(max)(a, b); }
static inline hc_vf hc_vf_sqrt(hc_vf a) { return HC_INTRINSIC(sqrt)(a); }
static inline hc_vf hc_vf_from_int(hc_vi a) { return __builtin_convertvector(a, hc_vf); }
static inline hc_vi hc_vi_truncate(hc_vf a) { return __builtin_convertvector(a, hc_vi); }
#ifdef HC_LANES_avx512
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wsign-conversion" /* inside GCC's macro, when not optimising */
static inline hc_vf hc_vf_round(hc_vf a) { return _mm512_roundscale_ps(a, 8); }
#pragma GCC diagnostic pop
static inline hc_vf hc_vf_if_less(hc_vf a, hc_vf b, hc_vf then, hc_vf otherwise) {
    return _mm512_mask_blend_ps(_mm512_cmp_ps_mask(a, b, _CMP_LT_OQ), otherwise, then);
}
static inline uint64_t hc_vf_equal_bits(hc_vf a, hc_vf b) {
    return _mm512_cmp_ps_mask(a, b, _CMP_EQ_OQ);
}
static inline hc_vf hc_vf_reversed(hc_vf a) {
    return _mm512_permutexvar_ps(
        _mm512_set_epi32(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15), a);
}
#else
static inline hc_vf hc_vf_round(hc_vf a) { return _mm256_round_ps(a, 8); }
static inline hc_vf hc_vf_if_less(hc_vf a, hc_vf b, hc_vf then, hc_vf otherwise) {
    return _mm256_blendv_ps(otherwise, then, _mm256_cmp_ps(a, b, _CMP_LT_OQ));
}
static inline uint64_t hc_vf_equal_bits(hc_vf a, hc_vf b) {
    return (uint32_t)_mm256_movemask_ps(_mm256_cmp_ps(a, b, _CMP_EQ_OQ));
}
static inline hc_vf hc_vf_reversed(hc_vf a) {
    return _mm256_permutevar8x32_ps(a, _mm256_set_epi32(0, 1, 2, 3, 4, 5, 6, 7));
}
#endif

#else
#define HC_LANES 1
#define HC_TWIN(name) name##_c
typedef float hc_vf;
typedef uint32_t hc_vu;
typedef int32_t hc_vi;

static inline hc_vf hc_vf_set(float value) { return value; }
/* a b + c and c - a b, rounded once. */
static inline hc_vf hc_vf_fma(hc_vf a, hc_vf b, hc_vf c) { return fmaf(a, b, c); }
static inline hc_vf hc_vf_fnma(hc_vf a, hc_vf b, hc_vf c) { return fmaf(-a, b, c); }
static inline hc_vf hc_vf_min(hc_vf a, hc_vf b) { return a < b ? a : b; }
static inline hc_vf hc_vf_max(hc_vf a, hc_vf b) { return a > b ? a : b; }
static inline hc_vf hc_vf_sqrt(hc_vf a) { return sqrtf(a); }
static inline hc_vf hc_vf_from_int(hc_vi a) { return (float)a; }
static inline hc_vi hc_vi_truncate(hc_vf a) { return (int32_t)a; }
/* To the nearest whole number, ties to even. */
static inline hc_vf hc_vf_round(hc_vf a) { return rintf(a); }
static inline hc_vf hc_vf_if_less(hc_vf a, hc_vf b, hc_vf then, hc_vf otherwise) {
    return a < b ? then : otherwise;
}
/* A bit for each lane. */
static inline uint64_t hc_vf_equal_bits(hc_vf a, hc_vf b) { return a == b; }
static inline hc_vf hc_vf_reversed(hc_vf a) { return a; }
#endif

/* For helpers whose constant arguments must fold into the caller's loops. */
#define HC_INLINE static inline __attribute__((always_inline))

static inline hc_vf hc_vf_load(const float *from) {
    hc_vf value;
    memcpy(&value, from, sizeof value);
    return value;
}
static inline hc_vu hc_vu_load(const uint32_t *from) {
    hc_vu value;
    memcpy(&value, from, sizeof value);
    return value;
}
static inline void hc_vu_store(uint32_t *to, hc_vu value) { memcpy(to, &value, sizeof value); }
static inline void hc_vf_store(float *to, hc_vf value) { memcpy(to, &value, sizeof value); }

static inline hc_vu hc_vf_bits(hc_vf value) {
    hc_vu bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}
static inline hc_vf hc_vf_from_bits(hc_vu bits) {
    hc_vf value;
    memcpy(&value, &bits, sizeof value);
    return value;
}
static inline hc_vf hc_vf_abs(hc_vf a) { return hc_vf_from_bits(hc_vf_bits(a) & 0x7fffffffU); }

/* 0, 1, 2, ... across the lanes. */
static inline hc_vf hc_vf_lane_index(void) {
    static const float index[HC_MAX_LANES] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    return hc_vf_load(index);
}

/* `value` in the first `count` lanes and `rest` in the others: for the end of a row. */
static inline hc_vf hc_vf_first(size_t count, hc_vf value, hc_vf rest) {
    return hc_vf_if_less(hc_vf_lane_index(), hc_vf_set((float)(int32_t)count), value, rest);
}

/* Across the lanes, none of which is a NaN. */
static inline float hc_vf_greatest(hc_vf value) {
#if HC_LANES == 16
    return _mm512_reduce_max_ps(value);
#elif HC_LANES == 8
    __m128 half = _mm_max_ps(_mm256_castps256_ps128(value), _mm256_extractf128_ps(value, 1));
    half = _mm_max_ps(half, _mm_movehl_ps(half, half));
    return _mm_cvtss_f32(_mm_max_ss(half, _mm_movehdup_ps(half)));
#else
    return value;
#endif
}

/* A sum over a row in one order on every path: element i goes to partial sum i mod 16. */
typedef struct {
    float partial[HC_MAX_LANES];
} hc_lane_sum;

static inline void hc_lane_sum_add(hc_lane_sum *sum, size_t position, hc_vf value) {
    float *const partial = sum->partial + (HC_LANES == HC_MAX_LANES ? 0 : position % HC_MAX_LANES);
    hc_vf_store(partial, hc_vf_load(partial) + value);
}
static inline float hc_lane_sum_total(const hc_lane_sum *sum) {
    const float *const p = sum->partial;
    float quarter[4];
    for (size_t i = 0; i < 4; i++) quarter[i] = (p[i] + p[i + 8]) + (p[i + 4] + p[i + 12]);
    return (quarter[0] + quarter[2]) + (quarter[1] + quarter[3]);
}

#endif
