#include "phyabs/utra/chips/pulse.h"

#include "base/units.h"

/* Nearer than this to a zero of a denominator, the limit is taken. */
static const double singular = 1e-8;

static double sinc(double u) { return fabs(u) < singular ? 1 : sin(HC_PI * u) / (HC_PI * u); }

double hc_root_raised_cosine(double periods) {
    const double a = HC_ROLL_OFF, x = 4 * a * periods, angle = HC_PI / (4 * a);
    if (fabs(1 - x * x) < singular)
        return a / sqrt(2) * ((1 + 2 / HC_PI) * sin(angle) + (1 - 2 / HC_PI) * cos(angle));
    return ((1 - a) * sinc(periods * (1 - a)) + 4 * a / HC_PI * cos(HC_PI * periods * (1 + a))) /
           (1 - x * x);
}

double hc_raised_cosine(double periods) {
    const double x = 2 * HC_ROLL_OFF * periods;
    if (periods == rint(periods)) return periods == 0;
    return sinc(periods) *
           (fabs(1 - x * x) < singular ? HC_PI / 4 : cos(HC_PI / 2 * x) / (1 - x * x));
}

hc_symbols hc_pulse_taps(size_t samples_per_period, double delay_samples, hc_symbols taps) {
    taps.count = HC_PULSE_TAPS(samples_per_period);
    double energy = 0;
    for (size_t k = 0; k < taps.count; k++) {
        const double value = hc_root_raised_cosine(
            ((double)k - delay_samples) / (double)samples_per_period - HC_PULSE_REACH_PERIODS);
        hc_signal_set(taps, k, value);
        energy += value * value;
    }
    for (size_t k = 0; k < taps.count; k++) taps.re[k] /= (float)sqrt(energy);
    return taps;
}
