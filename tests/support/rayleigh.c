#include "support/rayleigh.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_randist.h>

double rayleigh_mrc_cdf(double sinr, size_t antennas, double mean_snr) {
    return gsl_cdf_gamma_P(sinr, (double)antennas, mean_snr);
}

double rayleigh_alamouti_cdf(double sinr, size_t antennas, double mean_snr) {
    return rayleigh_mrc_cdf(sinr, 2 * antennas, mean_snr / 2);
}

/* The other stream takes a share of the last term of MRC's series. */
double rayleigh_mmse_cdf(double sinr, size_t antennas, double mean_snr, double other_mean_snr) {
    const double x = sinr / mean_snr, last_term = gsl_ran_gamma_pdf(x, (double)antennas, 1);
    return rayleigh_mrc_cdf(sinr, antennas, mean_snr) +
           last_term * x * other_mean_snr / (1 + x * other_mean_snr);
}
