#ifndef HC_PHYABS_UTRA_RECEIVER_CHOLESKY_H
#define HC_PHYABS_UTRA_RECEIVER_CHOLESKY_H
#include <stdbool.h>

#include "phyabs/utra/chips/signal.h"

/* Hermitian positive definite systems with a band, which GSL has for real matrices only. The work
 * grows as size x band^2. A full matrix has band = size - 1. */
typedef struct {
    size_t size, band; /* element (row, column) is zero where row - column > band */
    double complex *values;
} hc_band_matrix;

/* Zeroed. A smaller size or band may be set later, before the elements are. */
static inline hc_band_matrix hc_band_alloc(hc_arena *arena, size_t size, size_t band) {
    return (hc_band_matrix){size, band, HC_NEW(arena, double complex, (band + 1) * size)};
}
static inline void hc_band_clear(hc_band_matrix matrix) {
    memset(matrix.values, 0, (matrix.band + 1) * matrix.size * sizeof *matrix.values);
}
/* Only the lower half is kept: index a row by the columns from hc_band_first to `row`. */
static inline double complex *hc_band_row(hc_band_matrix matrix, size_t row) {
    return matrix.values + (row + 1) * matrix.band;
}
static inline size_t hc_band_first(hc_band_matrix matrix, size_t row) {
    return row > matrix.band ? row - matrix.band : 0;
}

/* Replaces A by L, with A = L L^H. False if A is not positive definite. */
bool hc_cholesky_factor(hc_band_matrix matrix);
/* Replaces y by A^-1 y. */
void hc_cholesky_solve(hc_band_matrix factor, double complex *vector);
/* The elements of A^-1 within the band, into another matrix of the same shape. Its diagonal gives
 * a linear detector's bias and SINR. */
void hc_cholesky_invert(hc_band_matrix factor, hc_band_matrix inverse);

#endif
