#ifndef HC_PHYABS_REPETITION_DETECTOR_H
#define HC_PHYABS_REPETITION_DETECTOR_H
#include "base/tone_matrix.h"

/* Virtual MIMO. Where cells repeat their symbols on the same resources, one unit gives
 *     y = H x + n
 * with a row for each copy and receive antenna, a column for each cell, and n white, of variance 1.
 * H holds the powers and signatures. Column 0 is wanted; a silent cell's column is zero. The
 * "tones" of these matrices are units, and their rows come from hc_tone_stride. */

enum { HC_MAX_VIRTUAL_ROWS = 16, HC_MAX_VIRTUAL_CELLS = 8 };

typedef enum {
    HC_DETECTOR_ZF,
    HC_DETECTOR_MMSE,
    HC_DETECTOR_PIC,
    HC_DETECTOR_SIC,
    HC_DETECTOR_ML,
} hc_detector;

/* NULL past the end. */
const char *hc_detector_name(size_t index);

typedef struct {
    /* The unbiased SINR of column h beside the other columns B. Finite at any rank.
     *     zf:    |h|^2 outside the span of B
     *     mmse:  h* (I + B B*)^-1 h */
    void (*linear_sinr)(hc_detector zf_or_mmse, hc_tone_matrix channel, size_t units, float *sinr);
    /* Each of `count` successive antennas x 1 matrices h becomes L^-1 h, where R = L L* is as in
     * receiver/receiver.h. Later tones keep their values. */
    void (*whiten)(hc_tone_matrix covariance, hc_tone_matrix channels, size_t count, size_t tones);
} hc_virtual_kernels;

const hc_virtual_kernels *hc_virtual_kernels_for(hc_cpu_path path);

#endif
