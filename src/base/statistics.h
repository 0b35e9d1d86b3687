#ifndef HC_BASE_STATISTICS_H
#define HC_BASE_STATISTICS_H
#include <stddef.h>

/* Half-width of the 95 % interval of the mean, t(0.975, n - 1) s / sqrt(n). NaN below 2 values. */
double hc_ci95(const double *values, size_t count);
/* Interpolates linearly between order statistics, as NumPy and R do. Sorts `values`.
 * `percent` is from 0 to 100. NaN without values. */
double hc_percentile(double *values, size_t count, double percent);

#endif
