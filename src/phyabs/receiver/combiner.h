#ifndef HC_PHYABS_RECEIVER_COMBINER_H
#define HC_PHYABS_RECEIVER_COMBINER_H
#include "base/lanes_complex.h"
#include "phyabs/receiver/receiver.h"

/* What the receiver's vector sources share. Others call through hc_receiver_kernels. */

/* Calls `function` with the antenna count as a constant, so that its loops unroll. */
#define HC_WITH_ANTENNAS(count, function, ...)                                                     \
    ((count) == 1   ? function(1, __VA_ARGS__)                                                     \
     : (count) == 2 ? function(2, __VA_ARGS__)                                                     \
     : (count) == 3 ? function(3, __VA_ARGS__)                                                     \
                    : function(4, __VA_ARGS__))

HC_INLINE void hc_load_covariance(size_t antennas, hc_tone_matrix covariance, size_t tone,
                                  hc_vc r[][HC_MAX_ANTENNAS]) {
    for (size_t i = 0; i < antennas; i++)
        for (size_t j = 0; j <= i; j++) r[i][j] = hc_vc_load(covariance, i, j, tone);
}

HC_INLINE void hc_store_covariance(size_t antennas, hc_tone_matrix covariance, size_t tone,
                                   hc_vc r[][HC_MAX_ANTENNAS]) {
    for (size_t i = 0; i < antennas; i++) {
        for (size_t j = 0; j < i; j++) hc_vc_store(covariance, i, j, tone, r[i][j]);
        hc_vf_store(hc_tone_real(covariance, i, i) + tone, r[i][i].re);
    }
}

void HC_TWIN(hc_combine)(hc_combiner combiner, hc_tone_matrix channel, float power,
                         hc_tone_matrix covariance, size_t tones, float *sinr);
void HC_TWIN(hc_combine_alamouti)(hc_combiner combiner, hc_tone_matrix channel, float power,
                                  hc_tone_matrix covariance, size_t tones, float *sinr);
void HC_TWIN(hc_separate)(hc_combiner combiner, const hc_stream *wanted, const hc_stream *other,
                          hc_tone_matrix covariance, size_t tones, float *sinr);
/* Each of `count` successive matrices H becomes L^-1 H, where R = L L*. */
void HC_TWIN(hc_whiten)(hc_tone_matrix covariance, hc_tone_matrix channels, size_t count,
                        size_t tones);

#endif
