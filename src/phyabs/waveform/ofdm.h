#ifndef HC_PHYABS_WAVEFORM_OFDM_H
#define HC_PHYABS_WAVEFORM_OFDM_H
#include <stdint.h>

#include "phyabs/waveform/fourier.h"

/* Between a sub-frame's sub-carriers and its samples. A sub-frame is taken to follow itself: what
 * spills over its end, from a window or an echo, falls on its start. */

enum { HC_MAX_OFDM_SYMBOLS = 8 };
#define HC_TONE_HZ 15e3

/* In samples. A short block has half the size, and so only the even tones. */
typedef struct {
    uint32_t prefix, start, size; /* `start` is the first sample after the prefix */
} hc_ofdm_symbol;

typedef struct {
    hc_ofdm_symbol symbols[HC_MAX_OFDM_SYMBOLS];
    uint32_t symbol_count;
    uint32_t size, samples; /* of a long symbol; of the sub-frame */
    /* A symbol rises as a raised cosine over this much of its prefix, while the one before it,
     * continued cyclically, falls. */
    uint32_t window;
} hc_ofdm_format;

/* The same times at the sampling rate of another FFT size. */
hc_ofdm_format hc_ofdm_resampled(const hc_ofdm_format *format, uint32_t size);
/* Of the middle of a symbol, from the start of the sub-frame. */
double hc_ofdm_time_s(const hc_ofdm_format *format, size_t symbol);
/* The share of its amplitude that a tone keeps when it comes so many samples late: 1 while delay
 * and window fit in the prefix. */
double hc_ofdm_kept_share(const hc_ofdm_format *format, size_t symbol, uint32_t delay);

/* A tone counts sub-carriers from the carrier's centre. */
typedef struct {
    int32_t tone;
    uint32_t symbol;
} hc_element;

/* A value for each symbol and each tone from -width / 2 up to, but without, width / 2. */
typedef struct {
    hc_complex *values;
    size_t width;
} hc_tone_grid;

static inline hc_tone_grid hc_tone_grid_alloc(hc_arena *arena, size_t width) {
    return (hc_tone_grid){HC_NEW(arena, hc_complex, width * HC_MAX_OFDM_SYMBOLS), width};
}
static inline hc_complex *hc_tone_grid_at(hc_tone_grid grid, hc_element element) {
    return grid.values + element.symbol * grid.width + grid.width / 2 + element.tone;
}

typedef struct hc_ofdm hc_ofdm;

/* NULL when memory runs out. */
hc_ofdm *hc_ofdm_create(const hc_ofdm_format *format, hc_arena *arena);
/* The grid is no wider than the format's size. */
void hc_ofdm_modulate(hc_ofdm *ofdm, hc_tone_grid grid, hc_complex *samples);
/* For a receiver that was tuned to tone `centre` from the first sample on. Writes the tones that
 * both it and the grid have. */
void hc_ofdm_demodulate(hc_ofdm *ofdm, const hc_complex *samples, int32_t centre,
                        hc_tone_grid grid);

#endif
