#include "base/units.h"
#include "phyabs/utra/usts/dedicated.h"
#include "phyabs/utra/usts/tables.h"
#include "phyabs/utra/usts/timing.h"
#include "support/reference_data.h"
#include "support/testing.h"

static hc_usts_codes cell;
static hc_scrambling_code scrambling, expected_scrambling;

static uint32_t speech_users(hc_half_rule rule, uint32_t scrambling_codes) {
    hc_uplink_codes codes;
    uint32_t users = 0;
    hc_usts_codes_init(&cell, rule, scrambling_codes);
    while (hc_usts_codes_assign(&cell, 64, &codes)) users++;
    return users;
}

/* Each takes 5 of the tree's 256 leaves. */
TEST(a_tree_holds_51_50_or_25_speech_users) {
    assert_int_equal(speech_users(HC_HALF_NONE, 1), 51);
    assert_int_equal(speech_users(HC_HALF_PER_UE, 1), 50);
    assert_int_equal(speech_users(HC_HALF_PER_CELL, 1), 25);
    assert_int_equal(speech_users(HC_HALF_PER_UE, 3), 150);
}

static bool clash(hc_uplink_codes a, hc_uplink_codes b) {
    return a.scrambling == b.scrambling &&
           (hc_ovsf_conflict(a.data, b.data) || hc_ovsf_conflict(a.data, b.control) ||
            hc_ovsf_conflict(a.control, b.data) || hc_ovsf_conflict(a.control, b.control));
}

TEST(codes_stay_apart_and_in_one_half_as_users_come_and_go) {
    enum { PLACES = 60 };
    hc_random random = test_random(1);
    hc_uplink_codes ues[PLACES];
    bool is_in[PLACES] = {0};
    hc_usts_codes_init(&cell, HC_HALF_PER_UE, HC_CELL_SCRAMBLING_CODES);
    for (int turn = 0; turn < 3000; turn++) {
        const uint32_t ue = hc_random_below(&random, PLACES);
        is_in[ue] = !is_in[ue];
        if (!is_in[ue]) {
            hc_usts_codes_release(&cell, ues[ue]);
            continue;
        }
        require(hc_usts_codes_assign(&cell, 8U << hc_random_below(&random, 6), &ues[ue]));
        assert_false(hc_ovsf_conflict(ues[ue].data, ues[ue].control));
        assert_int_equal(2 * ues[ue].data.index / ues[ue].data.factor, ues[ue].control.index / 128);
        for (uint32_t other = 0; other < PLACES; other++)
            assert_false(other != ue && is_in[other] && clash(ues[ue], ues[other]));
    }
}

TEST(a_refusal_names_both_codes_and_takes_neither) {
    hc_error error = {0};
    hc_usts_codes_init(&cell, HC_HALF_PER_UE, 2);
    assert_ok(hc_usts_codes_take(&cell, (hc_uplink_codes){{64, 1}, {256, 0}, 0}, &error), error);
    assert_false(hc_usts_codes_take(&cell, (hc_uplink_codes){{64, 2}, {256, 7}, 0}, &error));
    assert_contains(error.text, "C(256,7) conflicts with C(64,1)");
    error = (hc_error){0};
    assert_false(hc_usts_codes_take(&cell, (hc_uplink_codes){{64, 2}, {256, 128}, 0}, &error));
    assert_contains(error.text, "C(64,2) and C(256,128)");
    assert_ok(hc_usts_codes_take(&cell, (hc_uplink_codes){{64, 2}, {256, 1}, 0}, &error), error);
    assert_ok(hc_usts_codes_take(&cell, (hc_uplink_codes){{64, 2}, {256, 1}, 1}, &error), error);
}

TEST(the_25th_bit_selects_the_short_code) {
    hc_ordinary_scrambling(0x0abcdef, &scrambling);
    hc_scrambling_uplink_long(0xabcdef, &expected_scrambling);
    assert_memory_equal(&scrambling, &expected_scrambling, sizeof scrambling);
    hc_ordinary_scrambling(0x1abcdef, &scrambling);
    hc_scrambling_uplink_short(0xabcdef, &expected_scrambling);
    assert_memory_equal(&scrambling, &expected_scrambling, sizeof scrambling);
}

TEST(initial_values_give_the_outside_vectors) {
    reference_data *const data = reference_open("utra/fdd_scrambling_vectors.csv");
    int rows = 0;
    while (reference_next(data)) {
        const char *const family = reference_text(data, "family");
        if (strcmp(family, "downlink") == 0) continue;
        hc_ordinary_scrambling((uint32_t)reference_number(data, "code_number") |
                                   (uint32_t)(strcmp(family, "uplink_short") == 0) << 24,
                               &scrambling);
        for (size_t n = 0; n < 64; n++) {
            assert_int_equal(scrambling.i[n] > 0, reference_text(data, "i_first64")[n] == '+');
            assert_int_equal(scrambling.q[n] > 0, reference_text(data, "q_first64")[n] == '+');
        }
        rows++;
    }
    reference_close(data);
    assert_int_equal(rows, 16);
}

static const hc_usts_timing_config exact_timing = {.skip_chips = 0.25,
                                                   .fach_resolution_chips = 0.25,
                                                   .fach_range_chips = 100,
                                                   .fach_delay_ms = 40,
                                                   .step_chips = 0.25};

TEST(the_reference_is_half_a_slot_into_each_even_frame) {
    assert_near(hc_usts_lateness_chips(1280), 0, 0);
    assert_near(hc_usts_lateness_chips(6 * 38400 + 1283), 3, 0);
    assert_near(hc_usts_lateness_chips(2 * 38400), -1280, 0);
    assert_near(hc_usts_lateness_chips(38400), 38400 - 1280, 0);
    assert_near(hc_round_trip_chips(3 / 3.6), 0.021, 0.0005); /* in a second at 3 km/h */
}

TEST(the_fach_corrects_after_its_delay_and_within_its_range) {
    hc_usts_timer timer = hc_usts_timer_start(&exact_timing, test_random(2));
    const double round_trips[] = {12.6, 130}, left[] = {0.1, 30};
    for (size_t i = 0; i < HC_COUNT(left); i++) {
        hc_usts_access(&timer, round_trips[i]);
        for (int period = 0; period < 2; period++) {
            assert_near(hc_usts_error_chips(&timer, round_trips[i]), round_trips[i], 1e-9);
            assert_int_equal(hc_usts_track(&timer, round_trips[i]), HC_TAB_NOT_SENT);
        }
        assert_near(hc_usts_error_chips(&timer, round_trips[i]), left[i], 1e-9);
    }
    /* Tracking alone takes 80 ms for each chip. */
    for (int period = 0; period < 4; period++) hc_usts_track(&timer, 130);
    assert_near(hc_usts_error_chips(&timer, 130), 29, 1e-9);
}

TEST(a_small_error_skips_the_fach_and_a_tie_delays) {
    hc_usts_timer timer = hc_usts_timer_start(&exact_timing, test_random(3));
    hc_usts_access(&timer, 0);
    assert_int_equal(hc_usts_track(&timer, 0), HC_TAB_RIGHT);
    assert_near(hc_usts_error_chips(&timer, 0), 0.25, 0);
    hc_usts_track(&timer, 0);
    assert_near(hc_usts_error_chips(&timer, 0), 0, 0);
}

/* Q(1.2816) = 0.1 and Q(1.8124) = 0.03496. A hard decision on two bits would stay at 0.1. */
TEST(the_soft_decision_gains_3_db) {
    enum { TABS = 50000 };
    hc_usts_timing_config config = exact_timing;
    config.bit_error_rate = 0.1;
    hc_usts_timer timer = hc_usts_timer_start(&config, test_random(4));
    double errors = 0;
    for (int i = 0; i < TABS; i++) errors += hc_usts_track(&timer, 0.1) == HC_TAB_WRONG;
    assert_near(errors / TABS, 0.03496, 0.003);
    assert_near(hc_command_error_rate(0.1), 0.03496, 1e-5);
}

static hc_rake_config rake_in(const char *profile) {
    return (hc_rake_config){hc_delay_profile_named(profile), 2, 4, hc_cpu_chosen_path()};
}

/* The error is uniform within a step either way; the leakages integrate the closed form over it.
 * Rounding to the table's bins adds up to 0.15 dB. */
TEST(a_loop_without_errors_toggles_within_one_step) {
    enum { UES = 200 };
    const double steps[] = {0.25, 0.125}, one_db[] = {-13.0, -19.0}, both_db[] = {-10.2, -16.0};
    hc_arena arena = {0};
    const hc_rake_config rake = rake_in("none");
    const hc_leakage_table *const table = hc_leakage_table_measure(&rake, test_random(5), &arena);
    require(table);
    for (size_t i = 0; i < HC_COUNT(steps); i++) {
        hc_usts_timing_config config = exact_timing;
        config.step_chips = steps[i];
        double errors[UES], squares = 0, one = 0, both = 0;
        for (int ue = 0; ue < UES; ue++) {
            hc_usts_timer timer = hc_usts_timer_start(&config, test_random(6));
            const double round_trip = 2 * steps[i] * (ue + 0.5) / UES + 1;
            for (int period = 0; period < 20; period++) hc_usts_track(&timer, round_trip);
            errors[ue] = hc_usts_error_chips(&timer, round_trip);
            squares += errors[ue] * errors[ue];
            one += hc_leakage_at(table, errors[ue]);
            for (int other = 0; other < ue; other++)
                both += hc_leakage_at(table, errors[ue] - errors[other]);
        }
        assert_near(sqrt(squares / UES), steps[i] / sqrt(3), 1e-4);
        assert_near(hc_to_db(one / UES), one_db[i], 0.25);
        assert_near(hc_to_db(2 * both / (UES * (UES - 1))), both_db[i], 0.25);
    }
    hc_arena_free(&arena);
}

TEST(the_table_of_multipath_predicts_the_chips) {
    enum { SLOTS = 400 };
    hc_arena arena = {0};
    hc_random random = test_random(7);
    const hc_rake_config rake = rake_in("ped_a");
    const hc_leakage_table *const table = hc_leakage_table_measure(&rake, random, &arena);
    hc_dedicated_meter *const meter = hc_dedicated_meter_create(&rake, &arena);
    require(table && meter);
    hc_scrambling_downlink(0, &scrambling);
    const hc_dedicated_channels wanted = {{{64, 1}, {256, 0}, 0}, &scrambling};
    const hc_dedicated_channels other = {{{64, 41}, {256, 200}, 0}, &scrambling};
    const double delays[] = {-0.5, 0, 0.5};
    for (size_t i = 0; i < HC_COUNT(delays); i++) {
        double sum = 0;
        for (int slot = 0; slot < SLOTS; slot++)
            sum += hc_dedicated_leakage(meter, &wanted, &other, delays[i], &random);
        /* 128 and 400 draws of a value that spreads by about its mean: 0.45 dB of deviation. */
        assert_near(hc_to_db(sum / SLOTS), hc_to_db(hc_leakage_at(table, delays[i])), 1);
    }
    hc_arena_free(&arena);
}

/* Two Rayleigh antennas: the sum is under x with probability 1 - (1 + x) exp(-x). The power's
 * correlation after a quarter of a Doppler cycle is J0(pi / 2)^2. */
TEST(the_table_of_fades_has_rayleigh_statistics) {
    enum { SAMPLES = 20000 };
    hc_arena arena = {0};
    const hc_rake_config rake = rake_in("flat");
    const hc_fade_table *const table = hc_fade_table_measure(&rake, test_random(8), &arena);
    require(table);
    double under = 0, variance = 0, covariance = 0;
    for (uint32_t i = 0, place = 0; i < SAMPLES; i++, place += hc_fade_pace(0.1)) {
        const hc_rake_fade now = hc_fade_at(table, place);
        assert_near(now.combined, 2 * now.received, 1e-4);
        under += now.combined < 1;
        variance += (now.received - 1) * (now.received - 1);
        covariance +=
            (now.received - 1) * (hc_fade_at(table, place + hc_fade_pace(0.25)).received - 1);
    }
    assert_near(under / SAMPLES, 1 - 2 * exp(-1), 0.04);
    assert_near(covariance / variance, 0.472 * 0.472, 0.08);
    hc_arena_free(&arena);
}

/* An independent model's figures for speech, rounded to 0.1 dB. */
TEST(one_half_of_the_tree_lowers_the_peaks_only_with_an_uplink_code) {
    const hc_uplink_codes codes[] = {
        {{64, 16}, {256, 0}, 0}, {{64, 48}, {256, 128}, 0}, {{64, 48}, {256, 0}, 0}};
    const double uplink_db[] = {3.1, 3.1, 4.8};
    hc_arena arena = {0};
    hc_random random = test_random(9);
    const hc_rake_config rake = rake_in("none");
    hc_dedicated_meter *const meter = hc_dedicated_meter_create(&rake, &arena);
    require(meter);
    for (size_t i = 0; i < HC_COUNT(codes); i++) {
        const hc_dedicated_channels channels = {codes[i], &scrambling};
        hc_ordinary_scrambling(1, &scrambling);
        assert_near(hc_dedicated_peak_db(meter, &channels, &random), uplink_db[i], 0.15);
        hc_scrambling_downlink(0, &scrambling);
        assert_near(hc_dedicated_peak_db(meter, &channels, &random), 4.4, 0.15);
    }
    hc_arena_free(&arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_tree_holds_51_50_or_25_speech_users),
        cmocka_unit_test(codes_stay_apart_and_in_one_half_as_users_come_and_go),
        cmocka_unit_test(a_refusal_names_both_codes_and_takes_neither),
        cmocka_unit_test(the_25th_bit_selects_the_short_code),
        cmocka_unit_test(initial_values_give_the_outside_vectors),
        cmocka_unit_test(the_reference_is_half_a_slot_into_each_even_frame),
        cmocka_unit_test(the_fach_corrects_after_its_delay_and_within_its_range),
        cmocka_unit_test(a_small_error_skips_the_fach_and_a_tie_delays),
        cmocka_unit_test(the_soft_decision_gains_3_db),
        cmocka_unit_test(a_loop_without_errors_toggles_within_one_step),
        cmocka_unit_test(the_table_of_multipath_predicts_the_chips),
        cmocka_unit_test(the_table_of_fades_has_rayleigh_statistics),
        cmocka_unit_test(one_half_of_the_tree_lowers_the_peaks_only_with_an_uplink_code),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
