#ifndef HC_CORE_LINK_GAUSSIAN_MATRIX_H
#define HC_CORE_LINK_GAUSSIAN_MATRIX_H
#include <string.h>

#include "base/tone_matrix.h"
#include "phyabs/link/channel.h"

/* Independent complex Gaussian elements of variance 1: noise, added to nothing. */
static inline void hc_draw_gaussian_matrix(hc_cpu_path path, hc_tone_matrix matrix, size_t tones,
                                           hc_random *random) {
    const hc_link_channel *const bulk = HC_TWIN_FOR(path, hc_link_channel);
    for (size_t row = 0; row < matrix.rows; row++)
        for (size_t column = 0; column < matrix.columns; column++) {
            float *const re = hc_tone_real(matrix, row, column);
            memset(re, 0, sizeof *re * 2 * matrix.stride);
            bulk->add_noise(hc_bulk_key_draw(random), re,
                            (hc_symbols){re, hc_tone_imaginary(matrix, row, column), tones});
        }
}

#endif
