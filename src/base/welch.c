#include "base/welch.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

double hc_welch_ci95(const double *x, size_t x_count, const double *y, size_t y_count) {
    if (x_count < 2 || y_count < 2) return NAN;
    const double n = (double)x_count, m = (double)y_count;
    const double u = gsl_stats_variance(x, 1, x_count) / n;
    const double w = gsl_stats_variance(y, 1, y_count) / m;
    if (u + w == 0) return 0;
    const double share = u / (u + w);
    const double freedom = 1 / (share * share / (n - 1) + (1 - share) * (1 - share) / (m - 1));
    return gsl_cdf_tdist_Pinv(0.975, freedom) * sqrt(u + w);
}
