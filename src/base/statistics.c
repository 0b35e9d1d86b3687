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

double hc_percentile(double *values, size_t count, double percent) {
    if (count == 0) return NAN;
    gsl_sort(values, 1, count);
    return gsl_stats_quantile_from_sorted_data(values, 1, count, percent / 100);
}
