#include "phyabs/waveform/ofdm.h"

#include <string.h>

struct hc_ofdm {
    hc_ofdm_format format;
    hc_fourier *long_fourier, *short_fourier;
    hc_complex *body;
    double *rise;
};

hc_ofdm_format hc_ofdm_resampled(const hc_ofdm_format *format, uint32_t size) {
    hc_ofdm_format scaled = *format;
    for (size_t s = 0; s < format->symbol_count; s++) {
        const hc_ofdm_symbol symbol = format->symbols[s];
        scaled.symbols[s] =
            (hc_ofdm_symbol){symbol.prefix * size / format->size,
                             symbol.start * size / format->size, symbol.size * size / format->size};
    }
    scaled.size = size;
    scaled.samples = format->samples * size / format->size;
    scaled.window = format->window * size / format->size;
    return scaled;
}

double hc_ofdm_time_s(const hc_ofdm_format *format, size_t symbol) {
    const hc_ofdm_symbol at = format->symbols[symbol];
    return (at.start + at.size / 2.0) / (format->size * HC_TONE_HZ);
}

static double rise_at(uint32_t sample, uint32_t window) {
    return 0.5 - 0.5 * cos(HC_PI * (sample + 0.5) / window);
}

double hc_ofdm_kept_share(const hc_ofdm_format *format, size_t symbol, uint32_t delay) {
    const hc_ofdm_symbol at = format->symbols[symbol];
    double lost = delay > at.prefix ? delay - at.prefix : 0;
    for (uint32_t n = delay < at.prefix ? at.prefix - delay : 0; n < format->window; n++)
        lost += 1 - rise_at(n, format->window);
    return fmax(0, 1 - lost / at.size);
}

hc_ofdm *hc_ofdm_create(const hc_ofdm_format *format, hc_arena *arena) {
    const hc_ofdm parts = {.format = *format,
                           .long_fourier = hc_fourier_create(format->size, arena),
                           .short_fourier = hc_fourier_create(format->size / 2, arena),
                           .body = HC_NEW(arena, hc_complex, format->size),
                           .rise = HC_NEW(arena, double, format->window)};
    hc_ofdm *const ofdm = HC_NEW(arena, hc_ofdm, 1);
    if (arena->failed) return NULL;
    *ofdm = parts;
    for (uint32_t n = 0; n < format->window; n++) ofdm->rise[n] = rise_at(n, format->window);
    return ofdm;
}

static hc_fourier *fourier_of(const hc_ofdm *ofdm, hc_ofdm_symbol symbol) {
    return symbol.size == ofdm->format.size ? ofdm->long_fourier : ofdm->short_fourier;
}

static void add_symbol(const hc_ofdm *ofdm, hc_ofdm_symbol at, hc_complex *samples) {
    const hc_complex *const body = ofdm->body;
    const uint32_t window = ofdm->format.window;
    for (uint32_t n = 0; n < at.prefix; n++)
        samples[at.start - at.prefix + n] +=
            body[at.size - at.prefix + n] * (n < window ? ofdm->rise[n] : 1);
    memcpy(samples + at.start, body, at.size * sizeof *body);
    for (uint32_t n = 0; n < window; n++)
        samples[(at.start + at.size + n) % ofdm->format.samples] += body[n] * (1 - ofdm->rise[n]);
}

void hc_ofdm_modulate(hc_ofdm *ofdm, hc_tone_grid grid, hc_complex *samples) {
    const hc_ofdm_format *const format = &ofdm->format;
    memset(samples, 0, format->samples * sizeof *samples);
    for (uint32_t s = 0; s < format->symbol_count; s++) {
        const hc_ofdm_symbol at = format->symbols[s];
        const int32_t step = (int32_t)(format->size / at.size),
                      half = (int32_t)grid.width / 2 / step;
        memset(ofdm->body, 0, at.size * sizeof *ofdm->body);
        for (int32_t k = -half; k < half; k++)
            ofdm->body[hc_bin_of(k, at.size)] = *hc_tone_grid_at(grid, (hc_element){k * step, s});
        hc_fourier_inverse(fourier_of(ofdm, at), ofdm->body);
        add_symbol(ofdm, at, samples);
    }
}

void hc_ofdm_demodulate(hc_ofdm *ofdm, const hc_complex *samples, int32_t centre,
                        hc_tone_grid grid) {
    const hc_ofdm_format *const format = &ofdm->format;
    const int32_t edge = (int32_t)grid.width / 2;
    for (uint32_t s = 0; s < format->symbol_count; s++) {
        const hc_ofdm_symbol at = format->symbols[s];
        const int32_t step = (int32_t)(format->size / at.size), half = (int32_t)at.size / 2;
        memcpy(ofdm->body, samples + at.start, at.size * sizeof *samples);
        hc_fourier_forward(fourier_of(ofdm, at), ofdm->body);
        /* The oscillator runs on through the prefixes, and the tones start afresh after each. */
        const hc_complex turn = hc_rotation((double)centre * at.start / format->size);
        for (int32_t k = -half; k < half; k++) {
            const int32_t tone = centre + k * step;
            if (tone >= -edge && tone < edge)
                *hc_tone_grid_at(grid, (hc_element){tone, s}) =
                    turn * ofdm->body[hc_bin_of(k, at.size)];
        }
    }
}
