#include <complex.h>
#include <gsl/gsl_linalg.h>

#include "phyabs/receiver/receiver.h"
#include "phyabs/repetition/detector.h"
#include "support/testing.h"

enum { UNITS = 19, ROW = 48 };

static hc_tone_matrix draw(hc_arena *arena, size_t count, size_t rows, size_t cells, double power,
                           hc_random *random) {
    const hc_tone_matrix h = hc_tone_matrix_alloc(arena, count, rows, cells, UNITS);
    require(h.values);
    for (size_t i = 0; i < count * rows * cells * 2 * h.stride; i++)
        h.values[i] = (float)(hc_random_normal(random) * sqrt(power / 2));
    return h;
}

static double complex element(hc_tone_matrix h, size_t row, size_t cell, size_t unit) {
    return hc_tone_real(h, row, cell)[unit] + I * hc_tone_imaginary(h, row, cell)[unit];
}

/* 1 / [(H* H + d I)^-1]_00 - d on the first columns, by GSL in double precision. */
static double textbook_sinr(hc_detector detector, hc_tone_matrix h, size_t cells, size_t unit) {
    const double d = detector == HC_DETECTOR_MMSE;
    double complex gram[HC_MAX_VIRTUAL_CELLS * HC_MAX_VIRTUAL_CELLS];
    for (size_t i = 0; i < cells; i++)
        for (size_t j = 0; j < cells; j++) {
            gram[i * cells + j] = i == j ? d : 0;
            for (size_t row = 0; row < h.rows; row++)
                gram[i * cells + j] += conj(element(h, row, i, unit)) * element(h, row, j, unit);
        }
    gsl_matrix_complex_view view = gsl_matrix_complex_view_array((double *)gram, cells, cells);
    gsl_linalg_complex_cholesky_decomp(&view.matrix);
    gsl_linalg_complex_cholesky_invert(&view.matrix);
    return 1 / creal(gram[0]) - d;
}

static void sinr_on_every_path(hc_detector detector, hc_tone_matrix h, float *sinr) {
    hc_virtual_kernels_for(HC_CPU_C)->linear_sinr(detector, h, UNITS, sinr);
    for (hc_cpu_path path = HC_CPU_AVX2; path <= hc_cpu_widest_path(); path++) {
        float twin[ROW];
        hc_virtual_kernels_for(path)->linear_sinr(detector, h, UNITS, twin);
        assert_memory_equal(twin, sinr, UNITS * sizeof *sinr);
    }
}

static void check_sinr(hc_detector detector, hc_tone_matrix h, size_t cells_that_count) {
    float sinr[ROW];
    sinr_on_every_path(detector, h, sinr);
    for (size_t unit = 0; unit < UNITS; unit++)
        assert_near(sinr[unit] / textbook_sinr(detector, h, cells_that_count, unit), 1, 2e-3);
}

static void copy_column(hc_tone_matrix h, size_t to, size_t from, float factor) {
    for (size_t row = 0; row < h.rows; row++)
        for (size_t i = 0; i < 2 * (size_t)h.stride; i++)
            hc_tone_real(h, row, to)[i] = factor * hc_tone_real(h, row, from)[i];
}

TEST(every_size_gives_the_textbook_sinr_up_to_60_db) {
    hc_random random = test_random(0);
    for (size_t rows = 1; rows <= HC_MAX_VIRTUAL_ROWS; rows++)
        for (size_t cells = 1; cells <= HC_MAX_VIRTUAL_CELLS; cells++)
            for (int power_db = -30; power_db <= 60; power_db += 30) {
                hc_arena arena = {0};
                const hc_tone_matrix h =
                    draw(&arena, 1, rows, cells, pow(10, power_db / 10.0), &random);
                check_sinr(HC_DETECTOR_MMSE, h, cells);
                if (rows >= cells) check_sinr(HC_DETECTOR_ZF, h, cells);
                hc_arena_free(&arena);
            }
}

TEST(silent_and_aligned_cells_cost_no_dimension) {
    hc_random random = test_random(1);
    hc_arena arena = {0};
    const hc_tone_matrix h = draw(&arena, 1, 2, 4, 1e6, &random);
    copy_column(h, 2, 1, 0);
    copy_column(h, 3, 1, 0);
    check_sinr(HC_DETECTOR_ZF, h, 2);
    check_sinr(HC_DETECTOR_MMSE, h, 2);
    copy_column(h, 3, 1, 0.7F);
    check_sinr(HC_DETECTOR_ZF, h, 2);

    /* At rank one ZF leaves nothing, and MMSE leaves the SIR. */
    float zf[ROW], mmse[ROW];
    copy_column(h, 0, 1, 2);
    sinr_on_every_path(HC_DETECTOR_ZF, h, zf);
    sinr_on_every_path(HC_DETECTOR_MMSE, h, mmse);
    for (size_t unit = 0; unit < UNITS; unit++) {
        assert_near(zf[unit], 0, 1e-5);
        assert_near(mmse[unit], 4 / 1.49, 1e-3);
    }
    hc_arena_free(&arena);
}

/* Whitening against three cells, then nulling a fourth, is the same as nulling all four. */
static void check_whitening(size_t antennas, hc_cpu_path path, float *sinr) {
    hc_random random = test_random(2);
    hc_arena arena = {0};
    const hc_tone_matrix cells = draw(&arena, 5, antennas, 1, 30, &random);
    const hc_tone_matrix covariance = hc_tone_matrix_alloc(&arena, 1, antennas, antennas, UNITS);
    const hc_receiver_kernels *const receiver = hc_receiver_kernels_for(path);
    const float nothing[ROW] = {0}, beyond = cells.values[UNITS];
    const hc_stream wanted = {cells, 0, 1}, other = {hc_tone_matrix_at(cells, 1), 0, 1};
    float expected[ROW];
    receiver->start_covariance(covariance, nothing, UNITS);
    for (size_t cell = 2; cell < 5; cell++)
        receiver->add_stream(covariance, &(hc_stream){hc_tone_matrix_at(cells, cell), 0, 1}, UNITS);
    receiver->separate(HC_COMBINER_MMSE, &wanted, &other, covariance, UNITS, expected);
    hc_virtual_kernels_for(path)->whiten(covariance, cells, 2, UNITS);
    receiver->start_covariance(covariance, nothing, UNITS);
    receiver->separate(HC_COMBINER_MMSE, &wanted, &other, covariance, UNITS, sinr);
    for (size_t unit = 0; unit < UNITS; unit++) assert_near(sinr[unit] / expected[unit], 1, 1e-3);
    assert_near(cells.values[UNITS], beyond, 0);
    hc_arena_free(&arena);
}

TEST(whitening_keeps_the_sinr) {
    for (size_t antennas = 1; antennas <= HC_MAX_ANTENNAS; antennas++) {
        float sinr[HC_CPU_PATHS][ROW];
        for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++) {
            check_whitening(antennas, path, sinr[path]);
            assert_memory_equal(sinr[path], sinr[HC_CPU_C], UNITS * sizeof(float));
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_size_gives_the_textbook_sinr_up_to_60_db),
        cmocka_unit_test(silent_and_aligned_cells_cost_no_dimension),
        cmocka_unit_test(whitening_keeps_the_sinr)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
