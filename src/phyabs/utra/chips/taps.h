#ifndef HC_PHYABS_UTRA_CHIPS_TAPS_H
#define HC_PHYABS_UTRA_CHIPS_TAPS_H
#include "phyabs/utra/chips/filter.h"

enum {
    HC_CHIP_MAX_ANTENNAS = 2,
    HC_MAX_SAMPLES_PER_CHIP = 4,
    HC_MAX_DILATION = 4,
    HC_MAX_BRANCHES = HC_CHIP_MAX_ANTENNAS * HC_MAX_SAMPLES_PER_CHIP,
    HC_MAX_SPAN_CHIPS = 128,
};

/* What a receiver sees: a row of samples from each antenna, after the matched filter. Sample
 * M n is the centre of chip n on a path without delay, for M samples per chip. */
typedef struct {
    size_t antennas;         /* 1 or 2 */
    size_t samples_per_chip; /* 1, 2 or 4 */
    size_t dilation;         /* N = 1, 2 or 4: the pulse lasts N chips, and every N-th is sent */
} hc_chip_format;

/* Branch b = M antenna + phase is the chip-spaced row  y_b[n] = antenna's sample M n + phase. */
static inline size_t hc_branch_count(hc_chip_format format) {
    return format.antennas * format.samples_per_chip;
}
static inline hc_comb hc_branch(hc_chip_format format, const hc_symbols *antennas, size_t branch,
                                ptrdiff_t first_chip) {
    const ptrdiff_t step = (ptrdiff_t)format.samples_per_chip;
    return (hc_comb){antennas[(ptrdiff_t)branch / step],
                     first_chip * step + (ptrdiff_t)branch % step, step};
}

/* Tap l of each branch is at a lag of first_chip + l chips.
 *     As a channel's response h:  y_b[n] = sum over l of h_b[l] x[n - first_chip - l]
 *     As a receiver's weights w:  x'[n]  = sum over b, l of conj(w_b[l]) y_b[n + first_chip + l]
 * So a response used as weights is the channel's matched filter. */
typedef struct {
    hc_chip_format format;
    ptrdiff_t first_chip;
    size_t span_chips;
    float re[HC_MAX_BRANCHES][HC_MAX_SPAN_CHIPS], im[HC_MAX_BRANCHES][HC_MAX_SPAN_CHIPS];
} hc_chip_taps;

/* Zero outside the span. */
static inline double complex hc_chip_tap(const hc_chip_taps *taps, size_t branch,
                                         ptrdiff_t lag_chips) {
    const size_t l = (size_t)(lag_chips - taps->first_chip);
    return l < taps->span_chips ? hc_complex_of(taps->re[branch][l], taps->im[branch][l]) : 0;
}
static inline hc_symbols hc_chip_taps_row(hc_chip_taps *taps, size_t branch) {
    return (hc_symbols){taps->re[branch], taps->im[branch], taps->span_chips};
}

#endif
