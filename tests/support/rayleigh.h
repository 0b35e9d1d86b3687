#ifndef HC_TESTS_SUPPORT_RAYLEIGH_H
#define HC_TESTS_SUPPORT_RAYLEIGH_H
#include <stddef.h>

/* P(SINR <= sinr) on one tone, in white noise and independent Rayleigh fading on every path.
 * All are power ratios. A mean SNR is that at one of the N receive antennas. */

/* One transmit antenna: Gamma with shape N and scale mean_snr. */
double rayleigh_mrc_cdf(double sinr, size_t antennas, double mean_snr);
/* Gamma with shape 2 N and scale mean_snr / 2; mean_snr is from both transmit antennas together. */
double rayleigh_alamouti_cdf(double sinr, size_t antennas, double mean_snr);
/* The MMSE receiver beside one other stream (Gao, Smith and Clark, 1998). With x = sinr / mean_snr:
 *     1 - exp(-x) (sum over n < N - 1 of x^n / n!  +  x^(N-1) / (N-1)! / (1 + x other_mean_snr))
 * Each mean SNR is that of one stream: two layers have half of their UE's each. */
double rayleigh_mmse_cdf(double sinr, size_t antennas, double mean_snr, double other_mean_snr);

#endif
