#ifndef HC_BASE_LANES_COMPLEX_H
#define HC_BASE_LANES_COMPLEX_H
#include "base/lanes.h"
#include "base/tone_matrix.h"

/* One element of a tone matrix, on as many tones as there are lanes. */
typedef struct {
    hc_vf re, im;
} hc_vc;

static inline hc_vc hc_vc_load(hc_tone_matrix matrix, size_t row, size_t column, size_t tone) {
    return (hc_vc){hc_vf_load(hc_tone_real(matrix, row, column) + tone),
                   hc_vf_load(hc_tone_imaginary(matrix, row, column) + tone)};
}
static inline void hc_vc_store(hc_tone_matrix matrix, size_t row, size_t column, size_t tone,
                               hc_vc value) {
    hc_vf_store(hc_tone_real(matrix, row, column) + tone, value.re);
    hc_vf_store(hc_tone_imaginary(matrix, row, column) + tone, value.im);
}

static inline hc_vc hc_vc_scale(hc_vc a, hc_vf factor) {
    return (hc_vc){a.re * factor, a.im * factor};
}
/* sum + Re(a conj(b)) */
static inline hc_vf hc_vc_add_dot(hc_vf sum, hc_vc a, hc_vc b) {
    return hc_vf_fma(a.im, b.im, hc_vf_fma(a.re, b.re, sum));
}
static inline hc_vf hc_vc_norm(hc_vc a) { return hc_vf_fma(a.im, a.im, a.re * a.re); }
/* sum + a conj(b) */
static inline hc_vc hc_vc_add_conjugate_product(hc_vc sum, hc_vc a, hc_vc b) {
    return (hc_vc){hc_vc_add_dot(sum.re, a, b),
                   hc_vf_fnma(a.re, b.im, hc_vf_fma(a.im, b.re, sum.im))};
}
/* sum + a b */
static inline hc_vc hc_vc_add_product(hc_vc sum, hc_vc a, hc_vc b) {
    return (hc_vc){hc_vf_fnma(a.im, b.im, hc_vf_fma(a.re, b.re, sum.re)),
                   hc_vf_fma(a.re, b.im, hc_vf_fma(a.im, b.re, sum.im))};
}

#endif
