#ifndef HC_BASE_TONE_MATRIX_H
#define HC_BASE_TONE_MATRIX_H
#include <stdint.h>

#include "base/arena.h"
#include "base/cpu.h"

enum { HC_MAX_ANTENNAS = 4 };

/* A small complex matrix for each of many tones. Tones are innermost, so that matrix algebra runs
 * across the lanes of a vector: each element has a row of real parts, then one of imaginary parts.
 * The struct is a view, and fits in two registers. Views of one allocation follow each other. */
typedef struct {
    float *values;
    uint16_t rows, columns;
    uint32_t stride; /* floats from one row of parts to the next */
} hc_tone_matrix;

/* A row that a vector starting at any of its tones stays inside. */
static inline size_t hc_tone_stride(size_t tones) { return HC_PAD_TO_LANES(tones) + HC_MAX_LANES; }

static inline hc_tone_matrix hc_tone_matrix_alloc(hc_arena *arena, size_t count, size_t rows,
                                                  size_t columns, size_t tones) {
    const size_t stride = hc_tone_stride(tones);
    return (hc_tone_matrix){HC_NEW(arena, float, count *rows *columns * 2 * stride), (uint16_t)rows,
                            (uint16_t)columns, (uint32_t)stride};
}

static inline float *hc_tone_real(hc_tone_matrix matrix, size_t row, size_t column) {
    return matrix.values + (row * matrix.columns + column) * 2 * matrix.stride;
}
static inline float *hc_tone_imaginary(hc_tone_matrix matrix, size_t row, size_t column) {
    return hc_tone_real(matrix, row, column) + matrix.stride;
}

/* The same matrix from a later tone on. */
static inline hc_tone_matrix hc_tone_matrix_from(hc_tone_matrix matrix, size_t tone) {
    matrix.values += tone;
    return matrix;
}
/* The matrix `index` places further in its allocation. */
static inline hc_tone_matrix hc_tone_matrix_at(hc_tone_matrix matrix, size_t index) {
    matrix.values = hc_tone_real(matrix, index * matrix.rows, 0);
    return matrix;
}

/* A run of neighbouring tones or blocks. */
typedef struct {
    size_t first, count;
} hc_span;

#endif
