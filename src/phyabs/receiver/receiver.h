#ifndef HC_PHYABS_RECEIVER_RECEIVER_H
#define HC_PHYABS_RECEIVER_RECEIVER_H
#include "base/tone_matrix.h"
#include "phyabs/receiver/cqi.h"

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

/* A column of a channel matrix, and the power sent through it. */
typedef struct {
    hc_tone_matrix channel;
    size_t column;
    float power;
} hc_stream;

/* Equal power from a transmitter's first antennas, on a run of tones. */
typedef struct {
    float power; /* of each antenna */
    uint32_t antennas, first_tone, tone_count;
} hc_narrow_source;

typedef struct { /* sum[tone] = the sum of gain x row[tone] over the sources, in their order. */
    void (*sum_powers)(const hc_power_row *sources, size_t source_count, size_t tones, float *sum);
    /* row[tone] += level. Later tones keep their values. */
    void (*add_level)(float *row, float level, size_t tones);
    /* R = (1 + flat) I. */
    void (*start_covariance)(hc_tone_matrix covariance, const float *flat, size_t tones);
    /* R += p H H* for successive channel matrices. Later tones keep their values. */
    void (*add_interferers)(hc_tone_matrix covariance, hc_tone_matrix channels,
                            const hc_power_row *powers, size_t count, size_t tones);
    /* R += p h h*. Later tones keep their values. */
    void (*add_stream)(hc_tone_matrix covariance, const hc_stream *stream, size_t tones);
    /* The same for each source's columns of successive matrices, which start at its first tone. */
    void (*add_narrow)(hc_tone_matrix covariance, hc_tone_matrix channels,
                       const hc_narrow_source *sources, size_t count);
    /* For the first column of `channel`. */
    void (*combine)(hc_combiner combiner, hc_tone_matrix channel, float power,
                    hc_tone_matrix covariance, size_t tones, float *sinr);
    /* Alamouti's code on two columns, which share `power`. R holds for both of its symbols.
     *     mrc:   p/2 (|h1|^2 + |h2|^2)^2 / (h1* R h1 + h2* R h2)
     *     mmse:  p/2 (h1* R^-1 h1 + h2* R^-1 h2) */
    void (*combine_alamouti)(hc_combiner combiner, hc_tone_matrix channel, float power,
                             hc_tone_matrix covariance, size_t tones, float *sinr);
    /* Stream 1, `wanted`, beside stream 2: another layer or a paired UE. R holds neither. Here mrc
     * is the MMSE receiver that takes R as spatially white, at the level d = trace(R) / antennas.
     *     mrc:   p1 |w* h1|^2 / (p2 |w* h2|^2 + w* R w),  w = h1 - h2 p2 (h2* h1) / (d + p2 |h2|^2)
     *     mmse:  p1 h1* (R + p2 h2 h2*)^-1 h1 */
    void (*separate)(hc_combiner combiner, const hc_stream *wanted, const hc_stream *other,
                     hc_tone_matrix covariance, size_t tones, float *sinr);
    /* p |h|^2 / disturbance, averaged over the columns: what MRC gives in spatially white
     * interference and noise. */
    void (*sound)(hc_tone_matrix channel, float power, const float *disturbance, size_t tones,
                  float *sinr);
    /* SC-FDMA after the MMSE frequency-domain equaliser: 1 / mean(1 / (1 + sinr)) - 1. */
    float (*despread)(const float *sinr, size_t tones);
    /* log2(1 + ratio), tone by tone. */
    void (*log2_one_plus)(const float *ratio, size_t tones, float *result);
    /* In place: from a sub-band's mean of log2(1 + SINR) to the linear SINR of its level. */
    void (*quantise)(const hc_cqi_quantiser *quantiser, size_t count, float *values);
} hc_receiver_kernels;

const hc_receiver_kernels *hc_receiver_kernels_for(hc_cpu_path path);

#endif
