#ifndef HC_PHYABS_RECEIVER_RECEIVER_H
#define HC_PHYABS_RECEIVER_RECEIVER_H
#include "base/tone_matrix.h"

/* Linear receivers with ideal channel estimates. On each tone the antennas see
 *     y = sqrt(p) h x + v,   R = E[v v*] = (1 + flat) I + sum of p_i H_i H_i*
 * with every power in units of the noise. Only R's lower triangle is kept. The SINR is
 *     mrc:   p |h|^4 / (h* R h)
 *     mmse:  p h* R^-1 h            (interference rejection combining)
 * Kernels work on whole vectors, so rows come from hc_tone_stride. */

typedef enum { HC_COMBINER_MRC, HC_COMBINER_MMSE } hc_combiner;

/* NULL past the end. */
const char *hc_combiner_name(size_t index);

/* A transmitter's power as received before fading: gain x row[tone]. */
typedef struct {
    const float *row;
    float gain;
} hc_power_row;

typedef struct {
    /* sum[tone] = the sum of gain x row[tone] over the sources, in their order. */
    void (*sum_powers)(const hc_power_row *sources, size_t source_count, size_t tones, float *sum);
    /* R = (1 + flat) I. */
    void (*start_covariance)(hc_tone_matrix covariance, const float *flat, size_t tones);
    /* R += p H H* for successive channel matrices. Later tones keep their values. */
    void (*add_interferers)(hc_tone_matrix covariance, hc_tone_matrix channels,
                            const hc_power_row *powers, size_t count, size_t tones);
    /* For the first column of `channel`. */
    void (*combine)(hc_combiner combiner, hc_tone_matrix channel, float power,
                    hc_tone_matrix covariance, size_t tones, float *sinr);
    /* |h|^2 / disturbance: what MRC gives in spatially white interference and noise. */
    void (*sound)(hc_tone_matrix channel, const float *disturbance, size_t tones, float *sinr);
    /* SC-FDMA after the MMSE frequency-domain equaliser: 1 / mean(1 / (1 + sinr)) - 1. */
    float (*despread)(const float *sinr, size_t tones);
    /* log2(1 + ratio), tone by tone. */
    void (*log2_one_plus)(const float *ratio, size_t tones, float *result);
} hc_receiver_kernels;

const hc_receiver_kernels *hc_receiver_kernels_for(hc_cpu_path path);

#endif
