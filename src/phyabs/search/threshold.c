#include "phyabs/search/threshold.h"

#include <gsl/gsl_sf_bessel.h>
#include <math.h>

enum { TERMS = 1000, HALVINGS = 32 };

/* The walk's density is 0 beyond its N steps, so it has a Fourier-Bessel series. Over the zeros z
 * of J0,  P(length < x N) = sum of  2 x J1(z x) J0(z / N)^N / (z J1(z)^2). */
double hc_random_walk_threshold(uint32_t steps, double probability) {
    double zeros[TERMS], weights[TERMS];
    for (unsigned k = 0; k < TERMS; k++) {
        const double z = zeros[k] = gsl_sf_bessel_zero_J0(k + 1), j1 = gsl_sf_bessel_J1(z);
        weights[k] = 2 * pow(gsl_sf_bessel_J0(z / steps), steps) / (z * j1 * j1);
    }
    double low = 0, high = 1;
    for (int i = 0; i < HALVINGS; i++) {
        const double x = (low + high) / 2;
        double shorter = 0;
        for (unsigned k = 0; k < TERMS; k++)
            shorter += x * weights[k] * gsl_sf_bessel_J1(zeros[k] * x);
        *(1 - shorter > probability ? &low : &high) = x;
    }
    return high * steps;
}
