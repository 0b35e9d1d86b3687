#include "base/units.h"
#include "layout/population.h"
#include "support/testing.h"

/* TR 36.814 Case 1. */
static hc_antenna_config antenna_of(hc_antenna_pattern pattern) {
    return (hc_antenna_config){pattern, 14, 0, 32, 70, 10, 15, NAN, 20, 10, 10};
}

static const hc_population *drop(hc_antenna_pattern pattern, double shadowing_db,
                                 hc_population_config config, hc_arena *arena) {
    const hc_antenna_config antenna = antenna_of(pattern);
    const hc_propagation_config propagation = {.penetration_db = 20,
                                               .shadowing_db = shadowing_db,
                                               .shadowing_distance_m = NAN,
                                               .site_correlation = 0.5};
    const hc_deployment deployment = {
        hc_grid_create(&(hc_grid_config){19, 3, 500, true, 35}, arena), &antenna, &propagation, 2,
        false};
    config.height_m = 1.5;
    const hc_population *const population =
        hc_population_drop(&config, &deployment, (hc_random_origin){7, 0}, arena);
    require(population);
    return population;
}

static double gain_to_cell_0_db(hc_antenna_pattern pattern, double distance_m) {
    hc_arena arena = {0};
    const hc_point point = {distance_m * sqrt(3) / 2, distance_m / 2};
    const hc_population *const population =
        drop(pattern, 0, (hc_population_config){.positions_m = {&point, 1}}, &arena);
    const double gain_db = hc_to_db(hc_coupling_gains(population, 0)[0]);
    hc_arena_free(&arena);
    return gain_db;
}

TEST(antenna_follows_the_parabola) {
    const hc_antenna_config flat = antenna_of(HC_PATTERN_2D), tilted = antenna_of(HC_PATTERN_3D);
    const hc_antenna_config omni = antenna_of(HC_PATTERN_OMNI);
    assert_near(hc_antenna_gain_db(&flat, 35, 0), 14 - 3, 1e-12);
    assert_near(hc_antenna_gain_db(&flat, 10 - 350, 0), hc_antenna_gain_db(&flat, 20, 0), 1e-12);
    assert_near(hc_antenna_gain_db(&flat, 180, 0), 14 - 20, 1e-12);
    assert_near(hc_antenna_gain_db(&tilted, 0, 15 + 5), 14 - 3, 1e-12);
    assert_near(hc_antenna_gain_db(&tilted, 0, 80), 14 - 20, 1e-12);
    assert_near(hc_antenna_gain_db(&tilted, 90, 80), 14 - 25, 1e-12);
    assert_near(hc_antenna_gain_db(&omni, 180, 80), 14, 0);
}

/* Ten elements add 10 dB on the beam, and cancel where the sine has moved by 2 / 10. */
TEST(column_has_its_peak_at_the_tilt_and_nulls_beside_it) {
    hc_antenna_config column = {HC_PATTERN_COLUMN, 8, 0, 25, 65, 65, 12, NAN, 30, 10, 10};
    const double peak_db = 18 - 12 * pow(12 / 65.0, 2);
    assert_near(hc_antenna_gain_db(&column, 0, 12), peak_db, 1e-9);
    assert_near(hc_antenna_gain_db(&column, 32.5, 12), peak_db - 3, 1e-9);
    assert_near(hc_antenna_gain_db(&column, 180, 12), 18 - 30, 1e-9);
    const double null_deg = hc_degrees(asin(sin(hc_radians(12)) + 0.2));
    assert_near(hc_antenna_gain_db(&column, 180, null_deg), 8 - 30 - 100, 1e-9);
    column.column_elements = 1;
    assert_near(hc_antenna_gain_db(&column, 0, 32.5), 8 - 3, 1e-9);
}

/* 14 - 20 - (128.1 + 37.6 log10 0.2), and 12 ((8.67 - 15) / 10)^2 less with the tilt. */
TEST(coupling_gain_on_boresight) {
    assert_near(gain_to_cell_0_db(HC_PATTERN_2D, 200), -107.82, 0.005);
    assert_near(gain_to_cell_0_db(HC_PATTERN_3D, 200), -112.63, 0.005);
}

TEST(a_ue_on_a_site_is_at_the_minimum_distance) {
    assert_near(gain_to_cell_0_db(HC_PATTERN_OMNI, 0), 14 - 20 - 128.1 - 37.6 * log10(0.035), 1e-4);
}

/* Just beside the border of sectors 0 and 1, sector 0 leads by 0.3 dB. */
TEST(cells_within_the_margin_are_equally_likely) {
    enum { COUNT = 3000 };
    static hc_point points[COUNT];
    for (size_t i = 0; i < COUNT; i++) points[i] = (hc_point){1, 100};
    for (int margin_db = 0; margin_db <= 1; margin_db++) {
        hc_arena arena = {0};
        const hc_population_config config = {.positions_m = {points, COUNT},
                                             .attachment_margin_db = margin_db};
        const hc_population *const population = drop(HC_PATTERN_2D, 0, config, &arena);
        double share_of_cell_1 = 0;
        for (size_t ue = 0; ue < COUNT; ue++) {
            assert_in_range(population->serving_cell[ue], 0, 1);
            share_of_cell_1 += population->serving_cell[ue] / (double)COUNT;
        }
        assert_near(share_of_cell_1, margin_db ? 0.5 : 0, 0.03);
        hc_arena_free(&arena);
    }
}

/* With 500 UEs a cell and a deviation of 6.5 dB, a cell's mean is good to 0.3 dB. */
TEST(rim_cells_are_like_centre_cells) {
    hc_arena arena = {0};
    const hc_population *const population =
        drop(HC_PATTERN_3D, 8, (hc_population_config){.per_cell = 500}, &arena);
    double sum_db[57] = {0}, count[57] = {0}, mean_db = 0;
    for (size_t ue = 0; ue < population->ue_count; ue++) {
        const double geometry_db = hc_to_db(hc_geometry(population, ue, hc_from_db(141.5)));
        sum_db[population->serving_cell[ue]] += geometry_db;
        count[population->serving_cell[ue]]++;
        mean_db += geometry_db / (double)population->ue_count;
    }
    for (size_t cell = 0; cell < 57; cell++) {
        assert_near(count[cell], 500, 4 * sqrt(500));
        assert_near(sum_db[cell] / count[cell], mean_db, 4 * 0.3);
    }
    hc_arena_free(&arena);
}

TEST(strongest_cells_come_in_order_after_the_serving_cell) {
    hc_arena arena = {0};
    const hc_population *const population = drop(
        HC_PATTERN_3D, 8, (hc_population_config){.per_cell = 2, .attachment_margin_db = 6}, &arena);
    for (size_t ue = 0; ue < population->ue_count; ue++) {
        const float *const gains = hc_coupling_gains(population, ue);
        uint32_t all[57], few[9];
        hc_strongest_cells(population, ue, all, 57);
        hc_strongest_cells(population, ue, few, 9);
        uint64_t seen = 0;
        for (size_t i = 0; i < 57; i++) seen |= UINT64_C(1) << all[i];
        assert_int_equal(seen, (UINT64_C(1) << 57) - 1);
        assert_int_equal(all[0], population->serving_cell[ue]);
        for (size_t i = 2; i < 57; i++) assert_true(gains[all[i]] <= gains[all[i - 1]]);
        assert_memory_equal(few, all, sizeof few);
    }
    hc_arena_free(&arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(antenna_follows_the_parabola),
        cmocka_unit_test(coupling_gain_on_boresight),
        cmocka_unit_test(a_ue_on_a_site_is_at_the_minimum_distance),
        cmocka_unit_test(column_has_its_peak_at_the_tilt_and_nulls_beside_it),
        cmocka_unit_test(cells_within_the_margin_are_equally_likely),
        cmocka_unit_test(rim_cells_are_like_centre_cells),
        cmocka_unit_test(strongest_cells_come_in_order_after_the_serving_cell),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
