#include "cell_bench.h"
#include "scheduler/power_control.h"

static double error_probability(const hc_block_model *format, double sinr) {
    return hc_block_stage_error(format, 0, (float)sinr);
}

TEST(mcs_never_falls_as_sinr_rises) {
    static const uint32_t widths[] = {1, 2, 7, 50, 100};
    for (size_t i = 0; i < HC_COUNT(widths); i++) {
        cell_bench cell = bench_create("pf", &hc_access_ofdma, 1, widths[i], hc_cpu_widest_path());
        hc_block_model before = {0};
        for (int tenth_db = -400; tenth_db <= 400; tenth_db++) {
            const double sinr = hc_from_db(tenth_db / 10.0);
            bench_report_flat(&cell, 0, sinr);
            bench_schedule(&cell);
            const hc_block_model *const format = cell.grants[0].format;
            assert_true(format->mcs >= before.mcs && format->payload_bits >= before.payload_bits);
            if (abs(tenth_db) == 400) assert_true(cell.grants[0].is_pinned);
            if (!cell.grants[0].is_pinned) assert_true(error_probability(format, sinr) <= 0.101);
            before = *format;
        }
        assert_in_range(before.mcs, 27, 28);
        hc_arena_free(&cell.arena);
    }
}

TEST(each_rung_fails_a_tenth_at_its_threshold) {
    cell_bench cell = bench_create("pf", &hc_access_ofdma, 1, 50, HC_CPU_C);
    for (size_t blocks = 1; blocks <= 50; blocks++) {
        const hc_ladder *const ladder = &cell.formats->ladders[blocks];
        assert_true(ladder->count >= 20);
        for (size_t rung = 0; rung < ladder->count; rung++) {
            const float threshold = ladder->threshold_sinr[rung];
            assert_near(error_probability(&ladder->formats[rung], threshold), 0.1, 0.002);
            assert_int_equal(hc_ladder_find(ladder->threshold_sinr, threshold), rung);
        }
    }
    hc_arena_free(&cell.arena);
}

TEST(rate_rises_with_sinr_and_stays_under_capacity) {
    cell_bench cell = bench_create("pf", &hc_access_ofdma, 1, 50, HC_CPU_C);
    float before = hc_block_rate_bits(cell.formats, 0);
    assert_true(before > 0);
    for (int tenth_db = -500; tenth_db <= 900; tenth_db++) {
        const double sinr = hc_from_db(tenth_db / 10.0);
        const float rate_bits = hc_block_rate_bits(cell.formats, (float)sinr);
        assert_true(rate_bits >= before && rate_bits < 144 * log2(1 + sinr));
        before = rate_bits;
    }
    hc_arena_free(&cell.arena);
}

/* The share of first sends that fail, when the channel is `bias_db` off the report, give or take.
 */
static double run_loop(cell_bench *cell, double reported_db, double bias_db, int sends) {
    hc_random random = test_random((uint32_t)sends);
    int errors = 0;
    for (int i = 0; i < sends; i++) {
        bench_report_flat(cell, 0, hc_from_db(reported_db));
        bench_schedule(cell);
        const double sinr = hc_from_db(reported_db + bias_db + hc_random_normal(&random));
        const bool failed =
            hc_random_uniform(&random) < error_probability(cell->grants[0].format, sinr);
        hc_scheduler_take_answer(cell->scheduler, cell->grants[0].ue,
                                 hc_answer_to(&cell->grants[0], !failed));
        errors += failed;
    }
    return (double)errors / sends;
}

TEST(outer_loop_reaches_its_target_despite_a_bias) {
    for (int bias_db = -6; bias_db <= 6; bias_db += 6) {
        cell_bench cell = bench_create("pf", &hc_access_ofdma, 1, 10, hc_cpu_widest_path());
        assert_near(run_loop(&cell, 8, bias_db, 10000), 0.1, 0.003);
        hc_arena_free(&cell.arena);
    }
}

/* Back from long beyond an end of the table, a UE with a true report gets a fitting MCS at once. */
TEST(outer_loop_does_not_wind_up) {
    for (int end_db = -30; end_db <= 40; end_db += 70) {
        cell_bench cell = bench_create("pf", &hc_access_ofdma, 1, 10, hc_cpu_widest_path());
        run_loop(&cell, 8, 0, 1);
        const int fitting_mcs = cell.grants[0].format->mcs;
        assert_near(run_loop(&cell, end_db, 0, 3000), end_db < 0, 0);
        run_loop(&cell, 8, 0, 1);
        assert_near(cell.grants[0].format->mcs, fitting_mcs, 1);
        hc_arena_free(&cell.arena);
    }
}

/* -80 + 10 + 0.8 x 104 = 13.2 dBm, and 23 dBm over 5 blocks is 16.01 dBm each. */
TEST(power_control_follows_the_formula_up_to_the_cap) {
    const hc_ue_power near = hc_power_control(-80, 0.8, 23, 180e3, 104);
    const hc_ue_power far = hc_power_control(-80, 0.8, 23, 180e3, 150);
    assert_near(hc_to_db(hc_total_power_mw(near, 10)), 13.2, 1e-4);
    assert_near(hc_to_db(hc_total_power_mw(near, 100)), 23, 1e-4);
    assert_near(hc_to_db(hc_total_power_mw(far, 5) / 5), 16.01, 0.005);
    const hc_ue_power wide = hc_power_control(-80, 0.8, 23, 360e3, 104);
    assert_near(hc_to_db(hc_total_power_mw(wide, 5)), 13.2, 1e-4);
}

/* From far below the rate curve to far above it. */
TEST(a_row_of_rates_is_that_of_its_blocks) {
    enum { COUNT = 301 };
    cell_bench cell = bench_create("pf", &hc_access_ofdma, 1, 24, HC_CPU_C);
    float sinr[HC_BLOCK_ROW] = {0, INFINITY}, rate_bits[COUNT];
    for (size_t i = 2; i < COUNT; i++) sinr[i] = (float)hc_from_db(0.5 * (double)i - 75);
    for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++) {
        hc_rates_fn *const rates = HC_TWIN_FOR(path, hc_block_rates_bits);
        rates(cell.formats, 0.7F, sinr, COUNT, rate_bits);
        for (size_t i = 0; i < COUNT; i++)
            assert_true(rate_bits[i] == hc_block_rate_bits(cell.formats, 0.7F * sinr[i]));
    }
    hc_arena_free(&cell.arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(mcs_never_falls_as_sinr_rises),
        cmocka_unit_test(each_rung_fails_a_tenth_at_its_threshold),
        cmocka_unit_test(rate_rises_with_sinr_and_stays_under_capacity),
        cmocka_unit_test(outer_loop_reaches_its_target_despite_a_bias),
        cmocka_unit_test(outer_loop_does_not_wind_up),
        cmocka_unit_test(power_control_follows_the_formula_up_to_the_cap),
        cmocka_unit_test(a_row_of_rates_is_that_of_its_blocks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
