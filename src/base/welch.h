#ifndef HC_BASE_WELCH_H
#define HC_BASE_WELCH_H
#include <stddef.h>

/* Half-width of the 95 % interval of the difference between the means of two independent samples:
 *     t(0.975, v) sqrt(u + w),   u = var(x) / n,   w = var(y) / m,
 *     v = (u + w)^2 / (u^2 / (n - 1) + w^2 / (m - 1))        (Welch and Satterthwaite)
 * NaN if a sample has fewer than 2 values. */
double hc_welch_ci95(const double *x, size_t x_count, const double *y, size_t y_count);

#endif
