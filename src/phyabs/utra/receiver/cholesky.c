#include "phyabs/utra/receiver/cholesky.h"

#include <math.h>

/* The sum of a conj(b) from `first` up to `end`. */
static double complex dot(const double complex *a, const double complex *b, size_t first,
                          size_t end) {
    double complex sum = 0;
    for (size_t k = first; k < end; k++) sum += hc_times_conjugate(a[k], b[k]);
    return sum;
}

bool hc_cholesky_factor(hc_band_matrix matrix) {
    for (size_t i = 0; i < matrix.size; i++) {
        double complex *const row = hc_band_row(matrix, i);
        const size_t first = hc_band_first(matrix, i);
        for (size_t j = first; j < i; j++) {
            const double complex *const above = hc_band_row(matrix, j);
            row[j] = (row[j] - dot(row, above, first, j)) * (1 / creal(above[j]));
        }
        const double pivot = creal(row[i] - dot(row, row, first, i));
        if (!(pivot > 0)) return false;
        row[i] = sqrt(pivot);
    }
    return true;
}

void hc_cholesky_solve(hc_band_matrix factor, double complex *vector) {
    for (size_t i = 0; i < factor.size; i++) {
        const double complex *const row = hc_band_row(factor, i);
        double complex rest = vector[i];
        for (size_t j = hc_band_first(factor, i); j < i; j++)
            rest -= hc_times_conjugate(vector[j], conj(row[j]));
        vector[i] = rest / creal(row[i]);
    }
    for (size_t i = factor.size; i-- > 0;) {
        const double complex *const row = hc_band_row(factor, i);
        const double complex value = vector[i] /= creal(row[i]);
        for (size_t j = hc_band_first(factor, i); j < i; j++)
            vector[j] -= hc_times_conjugate(value, row[j]);
    }
}

/* Takahashi's recursion, from Z L = L^-H, whose lower half is zero but for a diagonal of 1 / L. */
void hc_cholesky_invert(hc_band_matrix factor, hc_band_matrix inverse) {
    for (size_t j = factor.size; j-- > 0;) {
        const size_t end = factor.size - j > factor.band ? j + factor.band + 1 : factor.size;
        const double reciprocal = 1 / creal(hc_band_row(factor, j)[j]);
        for (size_t i = end; i-- > j;) {
            double complex *const row = hc_band_row(inverse, i);
            double complex sum = i == j ? reciprocal : 0;
            for (size_t k = j + 1; k <= i; k++)
                sum -= hc_times_conjugate(row[k], conj(hc_band_row(factor, k)[j]));
            for (size_t k = i + 1; k < end; k++)
                sum -= hc_times_conjugate(hc_band_row(factor, k)[j], hc_band_row(inverse, k)[i]);
            row[j] = sum * reciprocal;
        }
    }
}
