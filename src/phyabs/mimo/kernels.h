#ifndef HC_PHYABS_MIMO_KERNELS_H
#define HC_PHYABS_MIMO_KERNELS_H
#include "phyabs/mimo/modes.h"

/* The algebra of several streams. On each tone the antennas see
 *     y = H W x + v,   R = E[v v*] = L L*
 * with R as in receiver/receiver.h. With A = L^-1 H W, all that an MMSE receiver can do follows
 * from the Gram matrix G = A* A. Kernels work on whole vectors, so rows come from hc_tone_stride,
 * and results are overwritten to the end of a vector unless it says otherwise. */

typedef struct {
    /* result = amplitude H W, for H of rx x tx and W of tx x streams. A narrower result takes the
     * first columns. */
    void (*precode)(hc_tone_matrix channel, hc_tone_matrix precoders, float amplitude, size_t tones,
                    hc_tone_matrix result);
    /* R += gain (H W) (H W)* over the first `streams` columns of W. Later tones keep their values.
     */
    void (*add_precoded)(hc_tone_matrix covariance, hc_tone_matrix channel,
                         hc_tone_matrix precoders, size_t streams, float gain, size_t tones);
    /* H becomes L^-1 H. Later tones keep their values. */
    void (*whiten)(hc_tone_matrix covariance, hc_tone_matrix channel, size_t tones);
    /* A* A, for A of up to 4 x 4. The kernels below read only its lower triangle. */
    void (*gram)(hc_tone_matrix channel, size_t tones, hc_tone_matrix gram);
    /* The same for A = H W, where W is the mode's and the first tone is even. */
    void (*mode_gram)(hc_tone_matrix channel, const hc_mode *mode, size_t tones,
                      hc_tone_matrix gram);
    /* The unbiased MMSE SINR of each of G's streams, 1 / [(I + G)^-1]_ii - 1, among those that are
     * present on the tone; 0 for the others. `present` has a row of 1 or 0 for each stream; NULL,
     * for a row or for all, stands for 1. Finite and not negative at any rank. */
    void (*stream_sinrs)(hc_tone_matrix gram, const float *const *present, size_t tones,
                         float *const *sinr);
    /* log2 det(I + gain A* A) for A as in mode_gram: the rate of all streams with cancellation. */
    void (*mode_rate)(hc_tone_matrix channel, const hc_mode *mode, float gain, size_t tones,
                      float *bits);
} hc_mimo_kernels;

const hc_mimo_kernels *hc_mimo_kernels_for(hc_cpu_path path);

#endif
