#include "phyabs/abstraction/measure/waterfall_fit.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_fit.h>
#include <gsl/gsl_randist.h>
#include <math.h>

/* The error rate at point i is Q(offset + slope i). */
typedef struct {
    double offset, slope;
} probit_line;

/* One round of iteratively reweighted least squares. Blocks that defy the curve far out on its
 * tails count as if they were `tail_z` out, so that an error floor does not tilt it. */
static probit_line refit(const hc_error_counts *counts, probit_line line) {
    const double tail_z = 3.5, prior_weight = 1, least_slope = 0.1;
    double x[HC_COUNT_POINTS], y[HC_COUNT_POINTS], weight[HC_COUNT_POINTS];
    double total_weight = 0, mean_x = 0, mean_y = 0;
    for (size_t i = 0; i < HC_COUNT_POINTS; i++) {
        x[i] = (double)i;
        y[i] = line.offset + line.slope * x[i];
        weight[i] = 0;
        if (counts->trials[i] == 0) continue;
        const double z = fmin(fmax(y[i], -tail_z), tail_z);
        const double p = gsl_cdf_ugaussian_Q(z), density = gsl_ran_ugaussian_pdf(z);
        y[i] += (p - (double)counts->errors[i] / counts->trials[i]) / density;
        weight[i] = counts->trials[i] * density * density / (p * (1 - p));
        total_weight += weight[i];
        mean_x += weight[i] * x[i];
        mean_y += weight[i] * y[i];
    }
    double offset = 0, slope = 0, cov00 = 0, cov01 = 0, variance = 0, chi_squared = 0;
    gsl_fit_wlinear(x, 1, weight, 1, y, 1, HC_COUNT_POINTS, &offset, &slope, &cov00, &cov01,
                    &variance, &chi_squared);
    slope = fmax((slope + prior_weight * variance) / (1 + prior_weight * variance), least_slope);
    return (probit_line){(mean_y - slope * mean_x) / total_weight, slope};
}

hc_waterfall hc_waterfall_fit(const hc_error_counts *counts) {
    size_t most_errors = 0;
    for (size_t i = 0; i < HC_COUNT_POINTS; i++)
        if (counts->errors[i] > counts->errors[most_errors]) most_errors = i;
    probit_line line = {-0.5 * (double)most_errors, 0.5};
    for (int round = 0; round < 40; round++) { /* in half steps, which do not overshoot */
        const probit_line next = refit(counts, line);
        line = (probit_line){(line.offset + next.offset) / 2, (line.slope + next.slope) / 2};
    }
    return (hc_waterfall){counts->from_db - counts->step_db * line.offset / line.slope,
                          counts->step_db / line.slope};
}

double hc_waterfall_db_at(hc_waterfall waterfall, double bler) {
    return waterfall.median_db + waterfall.spread_db * gsl_cdf_ugaussian_Qinv(bler);
}
