#ifndef HC_BASE_LANES_BYTES_H
#define HC_BASE_LANES_BYTES_H
#include "base/lanes.h"

/* Narrow integers for NAME_lanes.c files. hc_vb is one signed byte in the reference, and 32 or 64
 * of them in the twins. +, - and ^ work on it while results fit a byte. The reference, at the end
 * of this file, defines each function. */

#if defined(HC_LANES_avx512) || defined(HC_LANES_avx2)
#define HC_BYTE_LANES ((size_t)4 * HC_LANES)
typedef uint8_t hc_vb __attribute__((vector_size(HC_BYTE_LANES)));

#ifdef HC_LANES_avx512
typedef __m512i hc_register;
#define HC_INTEGER(operation) _mm512_##operation
static inline hc_vb hc_vb_table(const int8_t table[16]) {
    return (hc_vb)_mm512_broadcast_i32x4(_mm_loadu_si128((const void *)table));
}
static inline uint64_t hc_vb_signs(hc_vb a) { return _mm512_movepi8_mask((__m512i)a); }
static inline hc_vb hc_vb_with_sign(hc_vb a, hc_vb sign) {
    return (hc_vb)_mm512_mask_sub_epi8((__m512i)a, hc_vb_signs(sign), (__m512i){0}, (__m512i)a);
}
static inline hc_vb hc_vb_unweave(__m512i packed) {
    return (hc_vb)_mm512_permutexvar_epi64(_mm512_setr_epi64(0, 2, 4, 6, 1, 3, 5, 7), packed);
}
static inline hc_vu hc_vu_load_bytes(const uint8_t *from) {
    return (hc_vu)_mm512_cvtepu8_epi32(_mm_loadu_si128((const void *)from));
}
static inline hc_vi hc_vi_load_shorts(const int16_t *from) {
    return (hc_vi)_mm512_cvtepi16_epi32(_mm256_loadu_si256((const void *)from));
}
static inline void hc_vi_store_shorts(int16_t *to, hc_vi a) {
    _mm256_storeu_si256((void *)to, _mm512_cvtepi32_epi16((__m512i)a));
}
#else
typedef __m256i hc_register;
#define HC_INTEGER(operation) _mm256_##operation
static inline hc_vb hc_vb_table(const int8_t table[16]) {
    return (hc_vb)_mm256_broadcastsi128_si256(_mm_loadu_si128((const void *)table));
}
static inline uint64_t hc_vb_signs(hc_vb a) { return (uint32_t)_mm256_movemask_epi8((__m256i)a); }
static inline hc_vb hc_vb_with_sign(hc_vb a, hc_vb sign) {
    return (hc_vb)_mm256_sign_epi8((__m256i)a, (__m256i)(sign | 1));
}
static inline hc_vb hc_vb_unweave(__m256i packed) {
    return (hc_vb)_mm256_permute4x64_epi64(packed, 0xd8);
}
static inline hc_vu hc_vu_load_bytes(const uint8_t *from) {
    return (hc_vu)_mm256_cvtepu8_epi32(_mm_loadl_epi64((const void *)from));
}
static inline hc_vi hc_vi_load_shorts(const int16_t *from) {
    return (hc_vi)_mm256_cvtepi16_epi32(_mm_loadu_si128((const void *)from));
}
static inline void hc_vi_store_shorts(int16_t *to, hc_vi a) {
    _mm_storeu_si128((void *)to, _mm_packs_epi32(_mm256_castsi256_si128((__m256i)a),
                                                 _mm256_extracti128_si256((__m256i)a, 1)));
}
#endif

#define HC_BYTEWISE(operation, a, b)                                                               \
    (hc_vb) HC_INTEGER(operation)((hc_register)(a), (hc_register)(b))
typedef hc_vb hc_vb_lookup_table;

static inline hc_vb hc_vb_set(int8_t value) { return (hc_vb)HC_INTEGER(set1_epi8)(value); }
static inline hc_vb hc_vb_load(const void *from) {
    hc_vb value;
    memcpy(&value, from, sizeof value);
    return value;
}
static inline void hc_vb_store(void *to, hc_vb value) { memcpy(to, &value, sizeof value); }
static inline hc_vb hc_vb_add_saturated(hc_vb a, hc_vb b) { return HC_BYTEWISE(adds_epi8, a, b); }
static inline hc_vb hc_vb_sub_saturated(hc_vb a, hc_vb b) { return HC_BYTEWISE(subs_epi8, a, b); }
static inline hc_vb hc_vb_abs(hc_vb a) { return (hc_vb)HC_INTEGER(abs_epi8)((hc_register)a); }
static inline hc_vb hc_vb_min(hc_vb a, hc_vb b) { return HC_BYTEWISE(min_epu8, a, b); }
static inline hc_vb hc_vb_max(hc_vb a, hc_vb b) { return HC_BYTEWISE(max_epu8, a, b); }
static inline hc_vb hc_vb_is_negative(hc_vb a) { return a >> 7; }
static inline hc_vb hc_vb_lookup(hc_vb_lookup_table table, hc_vb index) {
    return HC_BYTEWISE(shuffle_epi8, table, index);
}
static inline hc_vb hc_vb_narrow(const int16_t *from, int shift) {
    const hc_register factor = HC_INTEGER(set1_epi16)((int16_t)(1 << (15 - shift)));
    const hc_vb low = HC_BYTEWISE(mulhrs_epi16, hc_vb_load(from), factor);
    const hc_vb high = HC_BYTEWISE(mulhrs_epi16, hc_vb_load(from + HC_BYTE_LANES / 2), factor);
    return hc_vb_unweave((hc_register)HC_BYTEWISE(packs_epi16, low, high));
}

#else
#define HC_BYTE_LANES ((size_t)1)
typedef int hc_vb;
typedef const int8_t *hc_vb_lookup_table;

static inline hc_vb hc_vb_set(int8_t value) { return value; }
static inline hc_vb hc_vb_load(const void *from) { return *(const int8_t *)from; }
static inline void hc_vb_store(void *to, hc_vb value) { *(int8_t *)to = (int8_t)value; }
/* These two are for magnitudes, 0 to 128. */
static inline hc_vb hc_vb_min(hc_vb a, hc_vb b) { return a < b ? a : b; }
static inline hc_vb hc_vb_max(hc_vb a, hc_vb b) { return a > b ? a : b; }
static inline hc_vb hc_vb_saturate(int a) { return hc_vb_min(hc_vb_max(a, INT8_MIN), INT8_MAX); }
static inline hc_vb hc_vb_add_saturated(hc_vb a, hc_vb b) { return hc_vb_saturate(a + b); }
static inline hc_vb hc_vb_sub_saturated(hc_vb a, hc_vb b) { return hc_vb_saturate(a - b); }
static inline hc_vb hc_vb_abs(hc_vb a) { return a < 0 ? -a : a; }
static inline hc_vb hc_vb_is_negative(hc_vb a) { return a < 0; }
/* Bit i is set where lane i is negative. */
static inline uint64_t hc_vb_signs(hc_vb a) { return a < 0; }
/* -a where `sign` is negative. */
static inline hc_vb hc_vb_with_sign(hc_vb a, hc_vb sign) { return (a ^ -(sign < 0)) + (sign < 0); }
static inline hc_vb_lookup_table hc_vb_table(const int8_t table[16]) { return table; }
/* Entry index mod 16 for an index below 128, and 0 from there to 255. */
static inline hc_vb hc_vb_lookup(hc_vb_lookup_table table, hc_vb index) {
    return table[index & 15] & -(index < 128);
}
/* Divided by 2^shift, rounded and saturated. */
static inline hc_vb hc_vb_narrow(const int16_t *from, int shift) {
    return hc_vb_saturate((*from + (1 << (shift - 1))) >> shift);
}

/* These three move HC_LANES values. Stored values must fit. */
static inline hc_vu hc_vu_load_bytes(const uint8_t *from) { return *from; }
static inline hc_vi hc_vi_load_shorts(const int16_t *from) { return *from; }
static inline void hc_vi_store_shorts(int16_t *to, hc_vi a) { *to = (int16_t)a; }
#endif

/* Whether any of the first `count` lanes is negative. */
static inline bool hc_vb_any_negative(hc_vb a, size_t count) {
    return hc_vb_signs(a) << (64 - (count < HC_BYTE_LANES ? count : HC_BYTE_LANES)) != 0;
}

/* -a where the bit, one to a byte, is 1. */
static inline hc_vf hc_vf_flip(hc_vf a, const uint8_t *bits) {
    return hc_vf_from_bits(hc_vf_bits(a) ^ hc_vu_load_bytes(bits) << 31);
}

#endif
