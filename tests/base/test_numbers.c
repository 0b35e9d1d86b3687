#include "base/lanes_math.h"
#include "base/statistics.h"
#include "base/units.h"
#include "support/testing.h"

TEST(noise_follows_bandwidth_and_noise_figure) {
    assert_near(hc_noise_dbm(180e3, 5), -116.45, 0.005);
    assert_near(hc_noise_dbm(375e3, 9), -109.26, 0.005);
}

/* Student's t for 3 degrees of freedom is 3.182; these values have deviation sqrt(5/3). */
TEST(interval_uses_students_t) {
    const double values[] = {1, 2, 3, 4};
    assert_near(hc_ci95(values, 4), 3.182 * sqrt(5.0 / 3) / 2, 1e-3);
    assert_true(isnan(hc_ci95(values, 1)));
}

/* Newcombe (1998), table II: 81 of 263, and none of 20. */
TEST(wilson_interval_matches_published_examples) {
    assert_near(hc_wilson_interval(81, 263).low, 0.2553, 1e-4);
    assert_near(hc_wilson_interval(81, 263).high, 0.3662, 1e-4);
    assert_near(hc_wilson_interval(0, 20).low, 0, 0);
    assert_near(hc_wilson_interval(0, 20).high, 0.1611, 1e-4);
}

TEST(percentile_interpolates) {
    double values[] = {40, 10, 30, 20};
    assert_near(hc_percentile(values, 4, 0), 10, 0);
    assert_near(hc_percentile(values, 4, 50), 25, 1e-12);
    assert_near(hc_percentile(values, 4, 100), 40, 0);
    assert_true(isnan(hc_percentile(values, 0, 50)));
}

/* The known answer of Philox 4x32-10 for a zero key and counter (Salmon et al., 2011). */
TEST(streams_are_philox) {
    hc_random random = hc_random_stream((hc_random_origin){0}, HC_RANDOM_POSITION, 0, 0);
    assert_int_equal(hc_random_bits(&random), 0x6627e8d5);
    assert_int_equal(hc_random_bits(&random), 0xe169c58d);
}

TEST(normal_draws_have_gaussian_moments) {
    hc_random random = test_random(0);
    const int count = 200000;
    double sum = 0, squares = 0, fourths = 0;
    for (int i = 0; i < count; i++) {
        const double x = hc_random_normal(&random);
        sum += x, squares += x * x, fourths += x * x * x * x;
    }
    assert_near(sum / count, 0, 0.01);
    assert_near(squares / count, 1, 0.01);
    assert_near(fourths / count, 3, 0.1);
}

TEST(fast_functions_match_the_c_library) {
    hc_random random = test_random(1);
    for (int i = 0; i < 100000; i++) {
        const float x = (float)(80 * hc_random_uniform(&random) - 40), power = exp2f(x);
        assert_near(hc_vf_exp2(x) / exp2((double)x), 1, 4e-7);
        assert_near(hc_vf_log2(power), log2((double)power), 4e-6);
        assert_near(hc_vf_cos_turns(x), cos(2 * HC_PI * x), 1e-4);
        const uint32_t phase = hc_random_bits(&random);
        assert_near(hc_vf_cos_phase(phase), cos(2 * HC_PI * 0x1p-32 * phase), 1e-4);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(noise_follows_bandwidth_and_noise_figure),
        cmocka_unit_test(interval_uses_students_t),
        cmocka_unit_test(wilson_interval_matches_published_examples),
        cmocka_unit_test(percentile_interpolates),
        cmocka_unit_test(streams_are_philox),
        cmocka_unit_test(normal_draws_have_gaussian_moments),
        cmocka_unit_test(fast_functions_match_the_c_library),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
