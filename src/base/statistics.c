#include "base/statistics.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

double hc_ci95(const double *values, size_t count) {
    if (count < 2) return NAN;
    const double n = (double)count;
    return gsl_cdf_tdist_Pinv(0.975, n - 1) * gsl_stats_sd(values, 1, count) / sqrt(n);
}

hc_interval hc_wilson_interval(double hits, double trials) {
    const double z2 = HC_Z95 * HC_Z95, centre = (hits + z2 / 2) / (trials + z2);
    const double half = HC_Z95 * sqrt(hits * (trials - hits) / trials + z2 / 4) / (trials + z2);
    return (hc_interval){hits > 0 ? centre - half : 0, hits < trials ? centre + half : 1};
}

double hc_percentile(double *values, size_t count, double percent) {
    if (count == 0) return NAN;
    gsl_sort(values, 1, count);
    return gsl_stats_quantile_from_sorted_data(values, 1, count, percent / 100);
}
