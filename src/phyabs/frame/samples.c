#include "phyabs/frame/samples.h"

#include <stddef.h>

enum { SUBCARRIER_HZ = 15000, SMALLEST_FFT = 128 };

typedef struct {
    uint32_t symbols, first_prefix, other_prefix, interval;
} slot_format;

/* At the smallest FFT; samples grow in proportion. By frame, then short and long prefix. */
static const slot_format downlink_formats[2][2] = {
    {{7, 10, 9, 0}, {6, 32, 32, 0}},
    {{9, 14, 14, 18}, {8, 32, 32, 16}},
};

typedef struct {
    double bandwidth_mhz;
    uint32_t fft_size;
    slot_format uplink[2]; /* by frame */
} carrier;

static const carrier carriers[] = {
    {1.25, 128, {{8, 15, 7, 0}, {10, 20, 12, 16}}},
    {2.5, 256, {{8, 23, 15, 0}, {10, 33, 25, 30}}},
    {5, 512, {{8, 39, 31, 0}, {10, 59, 51, 58}}},
    {10, 1024, {{8, 71, 63, 0}, {10, 111, 103, 114}}},
    {15, 1536, {{8, 103, 95, 0}, {10, 164, 156, 160}}},
    {20, 2048, {{8, 135, 127, 0}, {10, 214, 206, 236}}},
};

static const carrier *find_carrier(double bandwidth_mhz) {
    for (size_t i = 0; i < sizeof carriers / sizeof *carriers; i++)
        if (carriers[i].bandwidth_mhz == bandwidth_mhz) return &carriers[i];
    return NULL;
}

static hc_slot_samples lay_out(uint32_t fft_size, slot_format format, uint32_t scale) {
    hc_slot_samples slot = {.sampling_hz = (double)fft_size * SUBCARRIER_HZ,
                            .fft_size = fft_size,
                            .symbol_count = format.symbols,
                            .interval_samples = scale * format.interval};
    for (uint32_t i = 0; i < format.symbols; i++) {
        slot.symbols[i].prefix_samples = scale * (i ? format.other_prefix : format.first_prefix);
        slot.symbols[i].fft_size = fft_size;
    }
    return slot;
}

hc_slot_samples hc_downlink_samples(double bandwidth_mhz, bool long_prefix,
                                    bool alternative_frame) {
    const carrier *found = find_carrier(bandwidth_mhz);
    if (!found) return (hc_slot_samples){0};
    return lay_out(found->fft_size, downlink_formats[alternative_frame][long_prefix],
                   found->fft_size / SMALLEST_FFT);
}

static void halve(hc_symbol_samples *block) {
    block->fft_size /= 2;
    block->short_block = true;
}

hc_slot_samples hc_uplink_samples(double bandwidth_mhz, bool alternative_frame) {
    const carrier *found = find_carrier(bandwidth_mhz);
    if (!found) return (hc_slot_samples){0};
    hc_slot_samples slot = lay_out(found->fft_size, found->uplink[alternative_frame], 1);
    halve(&slot.symbols[1]);
    halve(&slot.symbols[slot.symbol_count - 2]);
    return slot;
}
