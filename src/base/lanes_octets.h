#ifndef HC_BASE_LANES_OCTETS_H
#define HC_BASE_LANES_OCTETS_H
#include "base/lanes_bytes.h"

/* Octets of 16-bit integers for NAME_lanes.c files: the metrics of an 8-state trellis. hc_vo is one
 * octet in the reference, and 2 or 4 in the twins, each treated alike. Results must fit 16 bits.
 * The reference, at the end of this file, defines each function. */

#if defined(HC_LANES_avx512) || defined(HC_LANES_avx2)
#define HC_OCTETS (HC_BYTE_LANES / 16)
typedef hc_register hc_vo;

HC_INLINE hc_vo hc_vo_set(const int16_t value[8]) {
    return (hc_vo)hc_vb_table((const int8_t *)value);
}
HC_INLINE hc_vo hc_vo_add(hc_vo a, hc_vo b) { return HC_INTEGER(add_epi16)(a, b); }
HC_INLINE hc_vo hc_vo_sub(hc_vo a, hc_vo b) { return HC_INTEGER(sub_epi16)(a, b); }
HC_INLINE hc_vo hc_vo_mul(hc_vo a, hc_vo b) { return HC_INTEGER(mullo_epi16)(a, b); }
HC_INLINE hc_vo hc_vo_scale(hc_vo a, hc_vo b) { return HC_INTEGER(mulhrs_epi16)(a, b); }
HC_INLINE hc_vo hc_vo_min(hc_vo a, hc_vo b) { return HC_INTEGER(min_epi16)(a, b); }
HC_INLINE hc_vo hc_vo_max(hc_vo a, hc_vo b) { return HC_INTEGER(max_epi16)(a, b); }
HC_INLINE hc_vo hc_vo_pick(hc_vo a, const int16_t index[8]) {
    int16_t bytes[8];
#pragma GCC unroll 8
    for (size_t i = 0; i < 8; i++) bytes[i] = (int16_t)(0x0202 * index[i] + 0x0100);
    return HC_INTEGER(shuffle_epi8)(a, hc_vo_set(bytes));
}
HC_INLINE hc_vo hc_vo_weave(hc_vo a, hc_vo b, size_t half) {
    return half ? HC_INTEGER(unpackhi_epi16)(a, b) : HC_INTEGER(unpacklo_epi16)(a, b);
}

#else
#define HC_OCTETS ((size_t)1)
typedef struct {
    int16_t at[8];
} hc_vo;

#define HC_OCTET_OF(expression)                                                                    \
    hc_vo result;                                                                                  \
    for (size_t i = 0; i < 8; i++) result.at[i] = (int16_t)(expression);                           \
    return result

HC_INLINE hc_vo hc_vo_set(const int16_t value[8]) { HC_OCTET_OF(value[i]); }
HC_INLINE hc_vo hc_vo_add(hc_vo a, hc_vo b) { HC_OCTET_OF(a.at[i] + b.at[i]); }
HC_INLINE hc_vo hc_vo_sub(hc_vo a, hc_vo b) { HC_OCTET_OF(a.at[i] - b.at[i]); }
HC_INLINE hc_vo hc_vo_mul(hc_vo a, hc_vo b) { HC_OCTET_OF(a.at[i] * b.at[i]); }
/* a b / 2^15, rounded. */
HC_INLINE hc_vo hc_vo_scale(hc_vo a, hc_vo b) { HC_OCTET_OF((a.at[i] * b.at[i] + 0x4000) >> 15); }
HC_INLINE hc_vo hc_vo_min(hc_vo a, hc_vo b) { HC_OCTET_OF(a.at[i] < b.at[i] ? a.at[i] : b.at[i]); }
HC_INLINE hc_vo hc_vo_max(hc_vo a, hc_vo b) { HC_OCTET_OF(a.at[i] > b.at[i] ? a.at[i] : b.at[i]); }
HC_INLINE hc_vo hc_vo_pick(hc_vo a, const int16_t index[8]) { HC_OCTET_OF(a.at[index[i]]); }
/* The first or second halves of a and b, by turns. */
HC_INLINE hc_vo hc_vo_weave(hc_vo a, hc_vo b, size_t half) {
    HC_OCTET_OF((i % 2 ? b : a).at[4 * half + i / 2]);
}
#endif

#define HC_OCTET(...) ((const int16_t[8]){__VA_ARGS__})

HC_INLINE hc_vo hc_vo_all(int16_t x) { return hc_vo_set(HC_OCTET(x, x, x, x, x, x, x, x)); }
HC_INLINE hc_vo hc_vo_spread(hc_vo a, int16_t i) {
    return hc_vo_pick(a, HC_OCTET(i, i, i, i, i, i, i, i));
}
HC_INLINE hc_vo hc_vo_load(const void *from) {
    hc_vo value;
    memcpy(&value, from, sizeof value);
    return value;
}
HC_INLINE void hc_vo_store(void *to, hc_vo value) { memcpy(to, &value, sizeof value); }

#endif
