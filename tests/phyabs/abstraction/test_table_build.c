#include <gsl/gsl_cdf.h>

#include "phyabs/abstraction/measure/build.h"
#include "phyabs/abstraction/measure/plan.h"
#include "phyabs/abstraction/measure/waterfall_fit.h"
#include "table_fixture.h"

enum { MCS = 20 };

static hc_table_recipe small_recipe(uint32_t seed) {
    return (hc_table_recipe){
        .code = shipped->code,
        .iterations = shipped->iterations,
        .mcs_set = 1U << MCS,
        .effort = {.size_ratio = 9,
                   .first = {.least_trials = 24, .channels = 6, .channel_trials = 24},
                   .later = {.least_trials = 4, .channels = 2, .channel_trials = 4}},
        .seed = seed,
        .program = "test",
        .command = "test"};
}

static hc_text build(uint32_t seed, int threads) {
    const hc_table_recipe recipe = small_recipe(seed);
    hc_text text = {0};
    hc_error error;
    assert_ok(hc_link_table_build(&recipe, threads, NULL, &text, &error), error);
    return text;
}

TEST(a_table_depends_on_its_seed_and_not_on_threads) {
    hc_text one = build(7, 1), three = build(7, 3), other = build(8, 2);
    assert_string_equal(one.data, three.data);
    assert_contains(one.data, "random seed=7\n");
    require(strstr(one.data, "\ncurve ") && strstr(other.data, "\ncurve "));
    assert_true(strncmp(strstr(one.data, "\ncurve "), strstr(other.data, "\ncurve "), 500) != 0);

    hc_error error;
    hc_link_table *const table = hc_link_table_parse("new", one.data, one.length, &error);
    assert_ok(table, error);
    hc_block_model model;
    assert_ok(hc_block_model_init(&model, table, 0, 1000, HC_HARQ_IR, HC_MAPPING_EESM, &error),
              error);
    assert_int_equal(model.mcs, MCS);
    size_t position = 9;
    assert_false(hc_link_table_find_mcs(table, 0, &position));
    assert_true(hc_link_table_find_mcs(table, MCS, &position));
    assert_int_equal(position, 0);
    const hc_block_model expected = model_of(MCS, 1000, HC_HARQ_IR);
    assert_near(threshold_db(&model), threshold_db(&expected), 0.4); /* so few trials */
    hc_link_table_destroy(table);
    hc_text_free(&one);
    hc_text_free(&three);
    hc_text_free(&other);
}

static bool stop_at_a_tenth(void *context, double share_done) {
    double *const last = context;
    const bool going = share_done >= *last && share_done < 0.1;
    *last = share_done;
    return going;
}

TEST(the_caller_can_stop_the_work) {
    const hc_table_recipe recipe = small_recipe(1);
    double share_done = 0;
    hc_text text = {0};
    hc_error error;
    assert_false(hc_link_table_build(&recipe, 2, &(hc_progress){stop_at_a_tenth, &share_done},
                                     &text, &error));
    assert_int_equal(error.status, HC_INTERRUPTED);
    assert_near(share_done, 0.2, 0.1);
    assert_int_equal(text.length, 0);
}

/* TS 38.212 7.2.2: at this rate, graph 2 ends at 3824 bits; the next size is 3840. */
TEST(sizes_lie_on_both_sides_of_a_change_of_base_graph) {
    hc_mcs_plan plan;
    hc_error error;
    assert_ok(hc_mcs_plan_init(&plan, shipped->code, hc_standard_mcs[MCS], 2.2, &error), error);
    size_t i = 0;
    while (i + 2 < plan.curve_count && plan.curves[i].transport.payload_bits < 3824) i += 2;
    assert_int_equal(plan.curves[i].transport.payload_bits, 3824);
    assert_int_equal(plan.curves[i + 2].transport.payload_bits, 3840);
}

/* 400 blocks a point leave a deviation of about 0.04 spreads in the median, and 4 % in spread. */
TEST(the_fit_recovers_a_known_curve) {
    hc_random random = test_random(0);
    for (int round = 0; round < 30; round++) {
        const hc_waterfall truth = {4 + 2 * hc_random_uniform(&random),
                                    0.07 + 0.3 * hc_random_uniform(&random)};
        hc_error_counts counts = {.from_db = 0, .step_db = 0.1};
        for (size_t i = 0; i < HC_COUNT_POINTS; i++) {
            const double z = (0.1 * (double)i - truth.median_db) / truth.spread_db;
            for (; z > -2 && z < 3 && counts.trials[i] < 400; counts.trials[i]++)
                counts.errors[i] += hc_random_uniform(&random) < gsl_cdf_ugaussian_Q(z);
        }
        const hc_waterfall fit = hc_waterfall_fit(&counts);
        assert_near(fit.median_db, truth.median_db, 0.2 * truth.spread_db);
        assert_near(fit.spread_db / truth.spread_db, 1, 0.15);
    }
}

TEST(the_fit_stays_finite_on_a_sheer_step) {
    const hc_error_counts counts = {
        .step_db = 1, .errors = {[40] = 10}, .trials = {[40] = 10, [41] = 60}};
    const hc_waterfall fit = hc_waterfall_fit(&counts);
    assert_near(fit.median_db, 40.5, 0.4);
    assert_near(fit.spread_db, 0.3, 0.25);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_table_depends_on_its_seed_and_not_on_threads),
        cmocka_unit_test(the_caller_can_stop_the_work),
        cmocka_unit_test(sizes_lie_on_both_sides_of_a_change_of_base_graph),
        cmocka_unit_test(the_fit_recovers_a_known_curve),
        cmocka_unit_test(the_fit_stays_finite_on_a_sheer_step),
    };
    return cmocka_run_group_tests(tests, open_shipped, close_shipped);
}
