#ifndef HC_PHYABS_WAVEFORM_FOURIER_H
#define HC_PHYABS_WAVEFORM_FOURIER_H
#include <complex.h>

#include "base/arena.h"
#include "base/units.h"

typedef double complex hc_complex;

static inline double hc_power_of(hc_complex z) { return creal(z) * creal(z) + cimag(z) * cimag(z); }
/* exp(j 2 pi turns) */
static inline hc_complex hc_rotation(double turns) {
    return cos(2 * HC_PI * turns) + I * sin(2 * HC_PI * turns);
}
/* Where a transform of `size` keeps a frequency that may be negative. */
static inline size_t hc_bin_of(ptrdiff_t frequency, size_t size) {
    return (size_t)(frequency < 0 ? frequency + (ptrdiff_t)size : frequency);
}

/* The unitary DFT of any size, in place: it keeps energy, and so the power of white noise. */
typedef struct hc_fourier hc_fourier;

/* NULL when memory runs out. */
hc_fourier *hc_fourier_create(size_t size, hc_arena *arena);
void hc_fourier_forward(hc_fourier *fourier, hc_complex *values);
void hc_fourier_inverse(hc_fourier *fourier, hc_complex *values);

#endif
