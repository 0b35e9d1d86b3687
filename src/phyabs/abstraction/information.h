#ifndef HC_PHYABS_ABSTRACTION_INFORMATION_H
#define HC_PHYABS_ABSTRACTION_INFORMATION_H
#include <stddef.h>
#include <stdint.h>

/* The mutual information between a coded bit and its LLR, as a mean over the bits of a Gray-coded
 * QAM symbol on AWGN (the BICM capacity over the bits per symbol).
 *
 * It is tabulated against x = d^2 SINR, with d half the spacing of the constellation. Point i is
 * where x + 2^-11 is the i-th float from 2^-11 to 32 with a mantissa of 4 bits: the float's own
 * bits find its cell, and the first cells are evenly spaced from x = 0. */

#define HC_INFORMATION_OFFSET 0x1p-11F
enum { HC_INFORMATION_CELLS_PER_OCTAVE = 16, HC_INFORMATION_CELLS = 256 };

typedef struct {
    float half_spacing_squared;
    float deficit[HC_INFORMATION_CELLS + 1]; /* 1 - information, which keeps its digits near 1 */
} hc_information_curve;

/* For 2, 4 or 6 bits. The first call integrates all three, in a few ms; they never change. */
const hc_information_curve *hc_information_curve_of(uint32_t bits_per_symbol);

#endif
