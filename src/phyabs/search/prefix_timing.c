#include "phyabs/search/prefix_timing.h"

#include <string.h>

struct hc_prefix_timer {
    hc_ofdm_format format;
    hc_complex *folded;  /* the products, by place in a sub-frame */
    hc_complex *running; /* their sum before each place, over two sub-frames */
    double *strength;    /* by start of the sub-frame */
};

hc_prefix_timer *hc_prefix_timer_create(const hc_ofdm_format *format, hc_arena *arena) {
    const hc_prefix_timer parts = {*format, HC_NEW(arena, hc_complex, format->samples),
                                   HC_NEW(arena, hc_complex, 2 * (size_t)format->samples),
                                   HC_NEW(arena, double, format->samples)};
    hc_prefix_timer *const timer = HC_NEW(arena, hc_prefix_timer, 1);
    if (timer) *timer = parts;
    return timer;
}

static void fold(hc_prefix_timer *timer, const hc_complex *samples, size_t antennas, size_t count) {
    const size_t period = timer->format.samples, lag = timer->format.size;
    memset(timer->folded, 0, period * sizeof *timer->folded);
    for (size_t antenna = 0; antenna < antennas; antenna++, samples += count)
        for (size_t n = 0, place = 0; n + lag < count; n++) {
            timer->folded[place] += samples[n] * conj(samples[n + lag]);
            if (++place == period) place = 0;
        }
    for (size_t n = 0; n + 1 < 2 * period; n++)
        timer->running[n + 1] = timer->running[n] + timer->folded[n < period ? n : n - period];
}

static hc_complex likeness(const hc_prefix_timer *timer, uint32_t start) {
    hc_complex sum = 0;
    for (size_t s = 0; s < timer->format.symbol_count; s++) {
        const hc_ofdm_symbol at = timer->format.symbols[s];
        sum += timer->running[start + at.start] - timer->running[start + at.start - at.prefix];
    }
    return sum;
}

static uint32_t best_start(const hc_prefix_timer *timer, uint32_t first, uint32_t count) {
    const uint32_t period = timer->format.samples;
    uint32_t best = 0;
    double strongest = -1;
    for (uint32_t n = first; n < first + count; n++) {
        uint32_t start = n;
        while (start >= period) start -= period;
        if (timer->strength[start] <= strongest) continue;
        best = start;
        strongest = timer->strength[start];
    }
    return best;
}

hc_prefix_timing hc_prefix_timing_of(hc_prefix_timer *timer, const hc_complex *samples,
                                     size_t antennas, size_t count) {
    const uint32_t period = timer->format.samples, symbols = timer->format.symbol_count,
                   reach = timer->format.symbols[0].prefix;
    fold(timer, samples, antennas, count);
    for (uint32_t n = 0; n < period; n++) timer->strength[n] = hc_power_of(likeness(timer, n));
    const uint32_t peak = best_start(timer, 0, period);
    hc_prefix_timing timing = {.offset_tones = -carg(likeness(timer, peak)) / (2 * HC_PI)};
    for (uint32_t s = 0; s < symbols; s++)
        timing.starts[s] =
            best_start(timer, period + peak + s * period / symbols - reach, 2 * reach);
    return timing;
}
