#ifndef HC_PHYABS_WAVEFORM_METERS_H
#define HC_PHYABS_WAVEFORM_METERS_H
#include "phyabs/waveform/plan.h"

/* The mean periodogram of whole sub-frames, in bins of five lines: 10 kHz for 0.5 ms. A sub-frame
 * follows itself without a seam, so the meter needs no window and leaks nothing. */
typedef struct hc_spectrum_meter hc_spectrum_meter;

typedef struct {
    double frequency_hz, share_per_hz; /* of the whole power */
    double occupied_hz; /* how much of the bin is in the band that leaves 0.5 % on each side */
} hc_spectrum_bin;

typedef struct {
    const hc_spectrum_bin *bins; /* by rising frequency */
    size_t count;
} hc_spectrum;

/* NULL when memory runs out. */
hc_spectrum_meter *hc_spectrum_meter_create(const hc_ofdm_format *format, hc_arena *arena);
void hc_spectrum_meter_add(hc_spectrum_meter *meter, const hc_complex *samples);
/* After at least one sub-frame. */
hc_spectrum hc_spectrum_meter_read(hc_spectrum_meter *meter);

enum { HC_PEAK_LEVELS_PER_DB = 20, HC_PEAK_LEVELS = 32 * HC_PEAK_LEVELS_PER_DB };

/* Symbols whose peak power, over the long-term mean, reaches each level. All reach the first. */
typedef struct {
    int64_t reaching[HC_PEAK_LEVELS];
} hc_peak_counts;

/* Counts the symbols of a sub-frame that hold only the plan's data. */
void hc_count_peaks(hc_peak_counts *counts, const hc_subframe_plan *plan,
                    const hc_ofdm_format *format, const hc_complex *samples);

#endif
