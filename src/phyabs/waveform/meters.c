#include "phyabs/waveform/meters.h"

#include <string.h>

enum { LINES_PER_BIN = 5 };
#define OUTSIDE_SHARE 0.005 /* on each side: ITU-R SM.328 */

struct hc_spectrum_meter {
    size_t samples, bin_count;
    double bin_hz;
    hc_fourier *fourier;
    hc_complex *lines;
    double *energy;
    hc_spectrum_bin *bins;
};

hc_spectrum_meter *hc_spectrum_meter_create(const hc_ofdm_format *format, hc_arena *arena) {
    const size_t samples = format->samples, bin_count = 2 * (samples / 2 / LINES_PER_BIN) - 1;
    const hc_spectrum_meter parts = {.samples = samples,
                                     .bin_count = bin_count,
                                     .bin_hz = LINES_PER_BIN * HC_TONE_HZ * format->size /
                                               format->samples,
                                     .fourier = hc_fourier_create(samples, arena),
                                     .lines = HC_NEW(arena, hc_complex, samples),
                                     .energy = HC_NEW(arena, double, bin_count),
                                     .bins = HC_NEW(arena, hc_spectrum_bin, bin_count)};
    hc_spectrum_meter *const meter = HC_NEW(arena, hc_spectrum_meter, 1);
    if (arena->failed) return NULL;
    *meter = parts;
    return meter;
}

void hc_spectrum_meter_add(hc_spectrum_meter *meter, const hc_complex *samples) {
    const size_t count = meter->bin_count * LINES_PER_BIN;
    memcpy(meter->lines, samples, meter->samples * sizeof *samples);
    hc_fourier_forward(meter->fourier, meter->lines);
    for (size_t i = 0; i < count; i++)
        meter->energy[i / LINES_PER_BIN] += hc_power_of(
            meter->lines[hc_bin_of((ptrdiff_t)i - (ptrdiff_t)(count / 2), meter->samples)]);
}

hc_spectrum hc_spectrum_meter_read(hc_spectrum_meter *meter) {
    double total = 0, below = 0;
    for (size_t b = 0; b < meter->bin_count; b++) total += meter->energy[b];
    for (size_t b = 0; b < meter->bin_count; b++) {
        const double share = meter->energy[b] / total;
        const double inside = fmin(below + share, 1 - OUTSIDE_SHARE) - fmax(below, OUTSIDE_SHARE);
        meter->bins[b] = (hc_spectrum_bin){
            .frequency_hz = ((double)b - (double)(meter->bin_count - 1) / 2) * meter->bin_hz,
            .share_per_hz = share / meter->bin_hz,
            .occupied_hz = inside > 0 ? meter->bin_hz * inside / share : 0};
        below += share;
    }
    return (hc_spectrum){meter->bins, meter->bin_count};
}

void hc_count_peaks(hc_peak_counts *counts, const hc_subframe_plan *plan,
                    const hc_ofdm_format *format, const hc_complex *samples) {
    const double mean = (double)hc_plan_tones(plan) / format->size;
    for (uint32_t s = plan->carrier->control_symbols; s < format->symbol_count; s++) {
        if (plan->carrier->pilot_symbols >> s & 1) continue;
        double peak = mean;
        for (size_t n = 0; n < format->size; n++) {
            const double power = hc_power_of(samples[format->symbols[s].start + n]);
            if (power > peak) peak = power;
        }
        const size_t highest = (size_t)(hc_to_db(peak / mean) * HC_PEAK_LEVELS_PER_DB);
        for (size_t level = 0; level <= highest && level < HC_PEAK_LEVELS; level++)
            counts->reaching[level]++;
    }
}
