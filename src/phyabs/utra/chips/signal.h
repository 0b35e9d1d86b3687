#ifndef HC_PHYABS_UTRA_CHIPS_SIGNAL_H
#define HC_PHYABS_UTRA_CHIPS_SIGNAL_H
#include <complex.h>
#include <string.h>

#include "base/arena.h"
#include "phyabs/modulation/qam.h"

/* Symbols, chips and samples are all rows of type hc_symbols. The UTRA kernels touch nothing past
 * a row's count, so any part of a row will do for them. */

static inline hc_symbols hc_signal_alloc(hc_arena *arena, size_t count) {
    float *const re = HC_NEW(arena, float, count);
    return (hc_symbols){re, HC_NEW(arena, float, count), count};
}
static inline hc_symbols hc_signal_part(hc_symbols signal, size_t first, size_t count) {
    return (hc_symbols){signal.re + first, signal.im + first, count};
}
static inline void hc_signal_clear(hc_symbols signal) {
    memset(signal.re, 0, signal.count * sizeof *signal.re);
    memset(signal.im, 0, signal.count * sizeof *signal.im);
}

static inline double complex hc_complex_of(double re, double im) {
    const union {
        double parts[2];
        double complex value;
    } both = {{re, im}};
    return both.value;
}
static inline double complex hc_signal_at(hc_symbols signal, size_t index) {
    return hc_complex_of(signal.re[index], signal.im[index]);
}
static inline void hc_signal_set(hc_symbols signal, size_t index, double complex value) {
    signal.re[index] = (float)creal(value);
    signal.im[index] = (float)cimag(value);
}

/* a conj(b), without the care for infinities that makes C's own product slow. */
static inline double complex hc_times_conjugate(double complex a, double complex b) {
    return hc_complex_of(creal(a) * creal(b) + cimag(a) * cimag(b),
                         cimag(a) * creal(b) - creal(a) * cimag(b));
}
static inline double hc_energy_of(double complex a) { return creal(hc_times_conjugate(a, a)); }

#endif
