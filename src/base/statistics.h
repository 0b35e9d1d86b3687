#ifndef HC_BASE_STATISTICS_H
#define HC_BASE_STATISTICS_H
#include <stddef.h>

/* Half-width of the 95 % interval of the mean, t(0.975, n - 1) s / sqrt(n). NaN below 2 values. */
double hc_ci95(const double *values, size_t count);
/* The standard normal's 97.5 % point. */
#define HC_Z95 1.959963984540054

typedef struct {
    double low, high;
} hc_interval;

/* Wilson's 95 % interval for a proportion. Unlike the normal one, it holds at 0 and at 1. */
hc_interval hc_wilson_interval(double hits, double trials);

/* Interpolates linearly between order statistics, as NumPy and R do. Sorts `values`.
 * `percent` is from 0 to 100. NaN without values. */
double hc_percentile(double *values, size_t count, double percent);

#endif
