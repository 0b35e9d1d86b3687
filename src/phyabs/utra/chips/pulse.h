#ifndef HC_PHYABS_UTRA_CHIPS_PULSE_H
#define HC_PHYABS_UTRA_CHIPS_PULSE_H
#include "phyabs/utra/chips/signal.h"

/* The chip pulse of TS 25.101 6.8.1. Time is in pulse periods: N chips for a pulse dilated by N. */

#define HC_ROLL_OFF 0.22
/* Filters reach this far to each side, with no window. */
enum { HC_PULSE_REACH_PERIODS = 8 };

/* Of unit energy. */
double hc_root_raised_cosine(double periods);
/* The former with its matched filter: 1 at 0, and 0 at every other whole number. */
double hc_raised_cosine(double periods);

#define HC_PULSE_TAPS(samples_per_period)                                                          \
    ((size_t)2 * HC_PULSE_REACH_PERIODS * (samples_per_period) + 1)

/* The root-raised-cosine filter, scaled to unit energy. Its peak is `delay_samples`, a fraction,
 * after the middle tap. `taps` has room for HC_PULSE_TAPS; the result is that part of it. */
hc_symbols hc_pulse_taps(size_t samples_per_period, double delay_samples, hc_symbols taps);

#endif
