#ifndef HC_PHYABS_WAVEFORM_ESTIMATION_LOSS_H
#define HC_PHYABS_WAVEFORM_ESTIMATION_LOSS_H
#include "layout/fading/delay_profile.h"

/* What the estimator of estimator.h costs, on the 0.5 ms sub-frame with the short prefix. The mean
 * power of its error is  noise_share x (interference + noise) + self_noise x signal. */
typedef struct {
    float noise_share, self_noise;
} hc_estimation_loss;

/* From the filter's weights and the profile's correlation. A profile without fixed taps counts as
 * eva. It takes about 0.1 ms, so keep the result for UEs of the same speed. */
hc_estimation_loss hc_estimation_loss_of(bool is_uplink, const hc_delay_profile *profile,
                                         double doppler_hz);

/* A receiver that weighs by h + e gets |h|^2 of signal, and the errors e x, n and e n / h. The last
 * rules at a low SINR. */
static inline float hc_sinr_after_estimation(hc_estimation_loss loss, float sinr) {
    const float error = loss.noise_share + loss.self_noise * sinr; /* over the noise */
    return sinr / (1 + error + error / (sinr + 1e-20F));
}

#endif
