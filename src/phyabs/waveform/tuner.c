#include "phyabs/waveform/tuner.h"

struct hc_tuner {
    hc_fourier *wide_fourier, *narrow_fourier;
    size_t wide_samples, narrow_samples;
    ptrdiff_t cycles; /* of the oscillator, in a sub-frame */
    hc_complex *narrow;
};

hc_tuner *hc_tuner_create(const hc_ofdm_format *wide, const hc_ofdm_format *narrow, int32_t centre,
                          hc_arena *arena) {
    const hc_tuner parts = {.wide_fourier = hc_fourier_create(wide->samples, arena),
                            .narrow_fourier = hc_fourier_create(narrow->samples, arena),
                            .wide_samples = wide->samples,
                            .narrow_samples = narrow->samples,
                            .cycles = (ptrdiff_t)centre * wide->samples / wide->size,
                            .narrow = HC_NEW(arena, hc_complex, narrow->samples)};
    hc_tuner *const tuner = HC_NEW(arena, hc_tuner, 1);
    if (arena->failed) return NULL;
    *tuner = parts;
    return tuner;
}

hc_complex *hc_tuner_tune(hc_tuner *tuner, hc_complex *wide) {
    const ptrdiff_t half = (ptrdiff_t)tuner->narrow_samples / 2;
    hc_fourier_forward(tuner->wide_fourier, wide);
    for (ptrdiff_t line = -half; line < half; line++)
        tuner->narrow[hc_bin_of(line, tuner->narrow_samples)] =
            wide[hc_bin_of(tuner->cycles + line, tuner->wide_samples)];
    hc_fourier_inverse(tuner->narrow_fourier, tuner->narrow);
    return tuner->narrow;
}
