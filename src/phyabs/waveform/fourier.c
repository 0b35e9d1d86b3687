#include "phyabs/waveform/fourier.h"

#include <gsl/gsl_fft_complex.h>

struct hc_fourier {
    size_t size;
    gsl_fft_complex_wavetable *table;
    gsl_fft_complex_workspace *workspace;
};

static void free_table(void *table) { gsl_fft_complex_wavetable_free(table); }
static void free_workspace(void *workspace) { gsl_fft_complex_workspace_free(workspace); }

hc_fourier *hc_fourier_create(size_t size, hc_arena *arena) {
    hc_fourier *const fourier = HC_NEW(arena, hc_fourier, 1);
    if (!fourier) return NULL;
    fourier->size = size;
    fourier->table = hc_arena_adopt(arena, gsl_fft_complex_wavetable_alloc(size), free_table);
    fourier->workspace =
        hc_arena_adopt(arena, gsl_fft_complex_workspace_alloc(size), free_workspace);
    return arena->failed ? NULL : fourier;
}

static void transform(hc_fourier *fourier, hc_complex *values, gsl_fft_direction direction) {
    gsl_fft_complex_transform((double *)values, 1, fourier->size, fourier->table,
                              fourier->workspace, direction);
    const double scale = 1 / sqrt((double)fourier->size);
    for (size_t i = 0; i < fourier->size; i++) values[i] *= scale;
}

void hc_fourier_forward(hc_fourier *fourier, hc_complex *values) {
    transform(fourier, values, gsl_fft_forward);
}

void hc_fourier_inverse(hc_fourier *fourier, hc_complex *values) {
    transform(fourier, values, gsl_fft_backward);
}
