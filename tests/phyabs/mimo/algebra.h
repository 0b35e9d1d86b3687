#ifndef HC_TESTS_PHYABS_MIMO_ALGEBRA_H
#define HC_TESTS_PHYABS_MIMO_ALGEBRA_H
#include <complex.h>
#include <gsl/gsl_linalg.h>

#include "phyabs/mimo/modes.h"
#include "support/testing.h"

/* The textbook's matrix algebra on one tone, in double precision. All matrices are 4 x 4, filled
 * up with zeros. */

enum { SIZE = HC_MAX_ANTENNAS, ALL_STREAMS = (1 << SIZE) - 1 };

typedef struct {
    double complex at[SIZE][SIZE];
} matrix;

static inline hc_tone_matrix draw_matrix(hc_arena *arena, size_t rows, size_t columns, size_t tones,
                                         double power, hc_random *random) {
    const hc_tone_matrix made = hc_tone_matrix_alloc(arena, 1, rows, columns, tones);
    require(made.values);
    for (size_t i = 0; i < rows * columns * 2 * made.stride; i++)
        made.values[i] = (float)(hc_random_normal(random) * sqrt(power / 2));
    return made;
}

static inline matrix on_tone(hc_tone_matrix of, size_t tone) {
    matrix m = {0};
    for (size_t i = 0; i < of.rows; i++)
        for (size_t j = 0; j < of.columns; j++)
            m.at[i][j] = hc_tone_real(of, i, j)[tone] + I * hc_tone_imaginary(of, i, j)[tone];
    return m;
}

static inline matrix from_precoder(const hc_precoder *w) {
    matrix m;
    for (size_t i = 0; i < SIZE; i++)
        for (size_t j = 0; j < SIZE; j++) m.at[i][j] = w->re[i][j] + I * w->im[i][j];
    return m;
}

static inline matrix adjoint(matrix a) {
    matrix m;
    for (size_t i = 0; i < SIZE; i++)
        for (size_t j = 0; j < SIZE; j++) m.at[i][j] = conj(a.at[j][i]);
    return m;
}

static inline matrix product(matrix a, matrix b) {
    matrix m = {0};
    for (size_t i = 0; i < SIZE; i++)
        for (size_t j = 0; j < SIZE; j++)
            for (size_t k = 0; k < SIZE; k++) m.at[i][j] += a.at[i][k] * b.at[k][j];
    return m;
}

static inline matrix gram_of(matrix a) { return product(adjoint(a), a); }

/* The columns in the mask, times `factor`. */
static inline matrix columns_of(matrix a, uint32_t mask, double factor) {
    for (size_t i = 0; i < SIZE; i++)
        for (size_t j = 0; j < SIZE; j++) a.at[i][j] *= mask >> j & 1 ? factor : 0;
    return a;
}

static inline double distance(matrix a, matrix b) {
    double most = 0;
    for (size_t i = 0; i < SIZE; i++)
        for (size_t j = 0; j < SIZE; j++) {
            const double apart = cabs(a.at[i][j] - b.at[i][j]);
            if (isnan(apart) || apart > most) most = apart;
        }
    return most;
}

/* Cholesky's factor of I + A* A, in the lower triangle. */
static inline matrix factor_of(matrix a) {
    matrix m = gram_of(a);
    for (size_t i = 0; i < SIZE; i++) m.at[i][i] = 1 + creal(m.at[i][i]);
    gsl_matrix_complex_view view = gsl_matrix_complex_view_array((double *)m.at, SIZE, SIZE);
    gsl_linalg_complex_cholesky_decomp(&view.matrix);
    return m;
}

/* (I + A* A)^-1 */
static inline matrix error_covariance(matrix a) {
    matrix m = factor_of(a);
    gsl_matrix_complex_view view = gsl_matrix_complex_view_array((double *)m.at, SIZE, SIZE);
    gsl_linalg_complex_cholesky_invert(&view.matrix);
    return m;
}

static inline double mmse_sinr(matrix a, uint32_t present, size_t stream) {
    return 1 / creal(error_covariance(columns_of(a, present, 1)).at[stream][stream]) - 1;
}

/* log2 det(I + A* A) */
static inline double capacity(matrix a) {
    const matrix factor = factor_of(a);
    double bits = 0;
    for (size_t i = 0; i < SIZE; i++) bits += 2 * log2(creal(factor.at[i][i]));
    return bits;
}

#endif
