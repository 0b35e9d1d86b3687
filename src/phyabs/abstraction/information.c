#include "phyabs/abstraction/information.h"

#include <math.h>
#include <pthread.h>

#include "base/units.h"

enum { MAX_AXIS_BITS = 3 };

/* Of y on one axis, with noise of variance 1/2: its density times the entropy, in nats, that each
 * bit has left given y, summed over the bits. */
static double entropy_density(int axis_bits, double half_spacing, double y) {
    const int points = 1 << axis_bits;
    double density[MAX_AXIS_BITS][2] = {0}, sum = 0;
    for (int p = 0; p < points; p++) {
        const double offset = y - half_spacing * (points - 1 - 2 * p);
        const double likelihood = exp(-fmin(offset * offset, 300)) / (points * sqrt(HC_PI));
        for (int k = 0; k < axis_bits; k++) density[k][(p ^ p >> 1) >> k & 1] += likelihood;
    }
    for (int k = 0; k < axis_bits; k++)
        for (int bit = 0; bit < 2; bit++)
            sum += density[k][bit] * log1p(density[k][1 - bit] / density[k][bit]);
    return sum;
}

/* The integrand is even and analytic, so the midpoint rule converges fast. */
static double deficit_at(int axis_bits, double half_spacing) {
    const double step = 0.25 / fmax(1, half_spacing / 2);
    const int steps = (int)((half_spacing * ((1 << axis_bits) - 1) + 5) / step);
    double sum = 0;
    for (int i = 0; i < steps; i++)
        sum += entropy_density(axis_bits, half_spacing, (i + 0.5) * step);
    return 2 * step * sum / (axis_bits * log(2));
}

static hc_information_curve curves[MAX_AXIS_BITS];

static void integrate_curves(void) {
    const int per_octave = HC_INFORMATION_CELLS_PER_OCTAVE;
    for (int axis_bits = 1; axis_bits <= MAX_AXIS_BITS; axis_bits++) {
        hc_information_curve *const curve = &curves[axis_bits - 1];
        curve->half_spacing_squared = 1.5F / (float)((1 << 2 * axis_bits) - 1);
        for (int i = 0; i <= HC_INFORMATION_CELLS; i++) {
            const double steps = ldexp(1 + (double)(i % per_octave) / per_octave, i / per_octave);
            const double x = HC_INFORMATION_OFFSET * (steps - 1);
            curve->deficit[i] = (float)deficit_at(axis_bits, sqrt(x));
        }
    }
}

const hc_information_curve *hc_information_curve_of(uint32_t bits_per_symbol) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, integrate_curves);
    return &curves[bits_per_symbol / 2 - 1];
}
