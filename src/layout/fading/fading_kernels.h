#ifndef HC_LAYOUT_FADING_FADING_KERNELS_H
#define HC_LAYOUT_FADING_FADING_KERNELS_H
#include <stdint.h>

#include "base/tone_matrix.h"

/* Taps between two knots: weight[0] knot[0] + weight[1] knot[1], as [path][tap][real, imaginary].
 * A path is one antenna pair of one link. */
typedef struct {
    const float *knot[2];
    float weight[2];
    size_t path_count, tap_count;
} hc_path_taps;

typedef struct {
    /* One real Gaussian-like process of variance 1/2 per seed, at a time given in Doppler cycles:
     *     x = sqrt(1/M) sum over n < M of cos(2 pi cycles cos a_n + p_n),  a_n = (n + u) pi / 2M
     * with u and the phases p_n uniform (Zheng and Xiao, 2002). `count` is padded to the lanes. */
    void (*sum_sinusoids)(const uint32_t *seeds, size_t count, uint32_t sinusoids, double cycles,
                          float *values);
    /* Each path's sum over taps of tap x steering; `steering` is a column with a row per tap. */
    void (*respond)(const hc_path_taps *taps, hc_tone_matrix steering, size_t tone_count,
                    hc_tone_matrix responses);
} hc_fading_kernels;

extern const hc_fading_kernels hc_fading_kernels_c, hc_fading_kernels_avx2,
    hc_fading_kernels_avx512;

#endif
