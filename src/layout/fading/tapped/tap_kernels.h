#ifndef HC_LAYOUT_FADING_TAPPED_TAP_KERNELS_H
#define HC_LAYOUT_FADING_TAPPED_TAP_KERNELS_H
#include <stdint.h>

#include "base/tone_matrix.h"

/* A real value at two successive knots shares one word, the earlier knot in the low half. Each is
 * a 16-bit multiple of HC_KNOT_UNIT, whose rounding noise is 80 dB down. */
#define HC_KNOT_UNIT 0x1p-12F

/* Taps as [path][tap][real, imaginary]. A path is one antenna pair of one link. */
typedef struct {
    const uint32_t *knots;
    const float *weights; /* of the earlier and of the later knot */
    size_t path_count;
} hc_path_taps;

/* One link's paths, and the tones that are wanted of them. */
typedef struct {
    const uint32_t *knots;
    const float *weights;
    uint32_t first_tone, tone_count;
} hc_link_taps;

typedef struct {
    /* One real Gaussian-like process of variance 1/2 per seed, at a time given in Doppler cycles:
     *     x = sqrt(1/M) sum over n < M of cos(2 pi cycles cos a_n + p_n),  a_n = (n + u) pi / 2M
     * with u and the phases p_n uniform (Zheng and Xiao, 2002). It becomes the later knot, and the
     * later one the earlier. M is below 64, and `count` is padded to the lanes. */
    void (*push_knot)(const uint32_t *seeds, size_t count, uint32_t sinusoids, double cycles,
                      uint32_t *knots);
    /* Each path's sum over taps of tap x steering; `steering` is a column with a row per tap. */
    void (*respond)(const hc_path_taps *taps, hc_tone_matrix steering, size_t tone_count,
                    hc_tone_matrix responses);
    /* The same with half the work, for at least HC_MAX_LANES tones that lie evenly about the
     * carrier. */
    void (*respond_mirrored)(const hc_path_taps *taps, hc_tone_matrix steering, size_t tone_count,
                             hc_tone_matrix responses);
    /* As `respond`, into a matrix for each link. */
    void (*respond_each)(const hc_link_taps *links, size_t count, hc_tone_matrix steering,
                         hc_tone_matrix responses);
} hc_tap_kernels;

extern const hc_tap_kernels hc_tap_kernels_c, hc_tap_kernels_avx2, hc_tap_kernels_avx512;

#endif
