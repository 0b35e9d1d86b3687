#ifndef HC_PHYABS_UTRA_RECEIVER_RAKE_H
#define HC_PHYABS_UTRA_RECEIVER_RAKE_H
#include "phyabs/utra/receiver/weights.h"

/* A rake with maximum-ratio combining. Its fingers sit on the response's strongest samples, at
 * least a pulse period apart and alike on all antennas; each is weighted by the response there.
 * Adding the fingers before despreading, as hc_weights_apply does, equals adding them after it. */
void hc_rake_weights(const hc_chip_taps *response, size_t max_fingers, hc_chip_taps *weights);

/* Estimates a response by correlation with `pilot`: known chips as they were sent, scrambled and at
 * their own amplitude, from `first_chip` on. Set the response's format, first_chip and span_chips
 * before the call. Each tap's error has about the received power over the pilot's energy. */
void hc_response_estimate(const hc_symbols *antennas, size_t first_chip, hc_symbols pilot,
                          hc_chip_taps *response);

/* The sum over n of comb[from + n] conj(pilot[n]): what one finger sees of a pilot. */
double complex hc_pilot_correlate(hc_comb comb, ptrdiff_t from, hc_symbols pilot);

#endif
