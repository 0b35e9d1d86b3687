#ifndef HC_PHYABS_UTRA_RECEIVER_WEIGHTS_H
#define HC_PHYABS_UTRA_RECEIVER_WEIGHTS_H
#include "phyabs/utra/chips/taps.h"

/* What the rake and the equaliser have in common: each is a set of weights (chips/taps.h). */

/* Writes the estimates of chips.count chips, from `first_chip` on. */
void hc_weights_apply(hc_cpu_path path, const hc_chip_taps *weights, const hc_symbols *antennas,
                      size_t first_chip, hc_symbols chips);

/* The estimate of a sent chip x is  gain x + interference + noise. */
typedef struct {
    double complex gain;
    double interference; /* its power, from all other sent chips when each has unit energy */
    double noise;        /* its power, for samples with noise of unit variance */
} hc_weights_output;

/* For any response of the same format, such as another transmitter's. */
hc_weights_output hc_weights_assess(const hc_chip_taps *weights, const hc_chip_taps *response);

/* Of one sent chip. `noise_ratio` is N0 over the energy of a sent chip, all codes together.
 * A code with a share s of that energy has s SF / N times this SINR in each symbol. */
static inline double hc_weights_sinr(hc_weights_output output, double noise_ratio) {
    return hc_energy_of(output.gain) / (output.interference + noise_ratio * output.noise);
}

/* The noise's correlation between two branches, the first `lag_chips` later. */
double hc_noise_correlation(hc_chip_format format, size_t branch, size_t other,
                            ptrdiff_t lag_chips);

#endif
