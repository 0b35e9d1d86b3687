#include <stdio.h>

#include "base/units.h"
#include "phyabs/utra/chips/channel.h"
#include "phyabs/utra/codes/scrambling.h"
#include "phyabs/utra/tdd/detector.h"
#include "support/reference_data.h"
#include "support/testing.h"

/* By TDD's numbers. */
static hc_ovsf_code code_of(double factor, double number) {
    return (hc_ovsf_code){(uint32_t)factor, (uint32_t)number - 1};
}

static hc_ovsf_code hop(hc_ovsf_code code, uint32_t h) {
    const hc_hop_table table = hc_hop_table_builtin();
    return hc_hop(&table, code, h);
}

static hc_midamble_set set_of(double burst_type, double count) {
    size_t index;
    hc_error error;
    assert_ok(hc_midamble_set_find(burst_type, count, &index, &error), error);
    return hc_midamble_set_builtin(index);
}

/* The first chip of scrambling code 0 is -j, and the constellation is turned by 45 degrees. */
static void assert_multiplier(hc_tdd_code code, double complex expected) {
    assert_near(cabs(hc_tdd_signature_of(code, 0).chips[0] - expected * -I * csqrt(I)), 0, 1e-12);
}

TEST(the_examples_of_hopping_hold) {
    const uint32_t slots_8_to_12 = 0x1F00, of_sf16[] = {15, 2, 10}, of_sf4[] = {2, 3, 1};
    for (uint32_t i = 0; i < 3; i++) {
        const uint32_t h = hc_hop_index(slots_8_to_12, 10 + i, 5);
        assert_int_equal(h, 7 + i);
        assert_int_equal(hop(code_of(16, 1), h).index + 1, of_sf16[i]);
        assert_int_equal(hop(code_of(4, 3), h).index + 1, of_sf4[i]);
    }
    const uint32_t scattered[] = {9, 11, 12, 14}, odd[] = {5, 7, 9, 11};
    for (uint32_t t = 0; t < 4; t++) {
        assert_int_equal(hc_hop_index(0x5A00, scattered[t], 0), t);
        /* SF 2 would stand still on the slots' own numbers, and hops on their places. */
        assert_int_equal(hop(code_of(2, 1), odd[t]).index, 1);
        assert_int_equal(hop(code_of(2, 1), hc_hop_index(0x0AA0, odd[t], 0)).index, t % 2);
    }
}

TEST(the_example_of_back_off_holds_with_its_multipliers_and_midambles) {
    const uint32_t hops[] = {12, 13, 14, 15, 0}, roots[] = {3, 1, 4, 2, 3},
                   sent[] = {12, 4, 16, 8, 12};
    const uint32_t of_16[] = {12, 10, 16, 14, 12}, of_8[] = {4, 2, 8, 6, 4};
    const double complex multipliers[] = {I, -I, -1, 1, I};
    for (uint32_t t = 0; t < 5; t++) {
        assert_int_equal(hc_hop_index(0x1F, t, 12), hops[t]);
        const hc_tdd_code code = hc_back_off(hop(code_of(4, 3), hops[t]), 16);
        assert_int_equal(code.root.index + 1, roots[t]);
        assert_int_equal(hc_tdd_node(code.sent), hc_tdd_node(code_of(16, sent[t])));
        assert_multiplier(code, multipliers[t]);
        assert_int_equal(set_of(1, 16).defaults[hc_tdd_node(code.sent)], of_16[t]);
        assert_int_equal(set_of(1, 8).defaults[hc_tdd_node(code.sent)], of_8[t]);
    }
}

static void assert_orthogonal(hc_tdd_code a, hc_tdd_code b, uint32_t scrambling) {
    const hc_tdd_signature x = hc_tdd_signature_of(a, scrambling),
                           y = hc_tdd_signature_of(b, scrambling);
    const size_t shared_chips = x.factor < y.factor ? x.factor : y.factor;
    double complex sum = 0;
    for (size_t p = 0; p < HC_TDD_PERIOD_CHIPS; p++) {
        sum += x.chips[p] * conj(y.chips[p]);
        if ((p + 1) % shared_chips == 0) assert_near(cabs(sum), 0, 1e-12);
    }
}

/* An allocation is valid when all its pairs are, so the pairs cover every allocation. */
TEST(every_valid_pair_stays_orthogonal_through_every_hop_and_back_off) {
    const hc_hop_table table = hc_hop_table_builtin();
    uint32_t cases = 0;
    for (uint32_t first = 1; first < HC_TDD_NODES; first++)
        for (uint32_t second = first + 1; second < HC_TDD_NODES; second++) {
            const hc_ovsf_code a = hc_tdd_code_at(first), b = hc_tdd_code_at(second);
            for (uint32_t h = 0; h < HC_HOPS && !hc_ovsf_conflict(a, b); h++, cases++)
                for (uint32_t i = a.factor; i <= HC_TDD_MAX_FACTOR; i *= 2)
                    for (uint32_t k = b.factor; k <= HC_TDD_MAX_FACTOR; k *= 2)
                        assert_orthogonal(hc_back_off(hc_hop(&table, a, h), i),
                                          hc_back_off(hc_hop(&table, b, h), k),
                                          cases % HC_TDD_CELL_PARAMETERS);
        }
    assert_int_equal(cases, 367 * 16);
    hc_error error;
    assert_ok(hc_hop_table_check(&table, &error), error);
}

TEST(a_table_that_adds_instead_meets_the_examples_and_is_refused) {
    hc_hop_table table = hc_hop_table_builtin();
    for (uint32_t node = HC_TDD_NODES - 1; node > 0; node--)
        for (uint32_t h = 0; h < HC_HOPS; h++) {
            const hc_ovsf_code code = hc_tdd_code_at(node);
            table.index[node][h] =
                (uint8_t)((code.index + table.index[code.factor][h]) % code.factor);
        }
    assert_int_equal(hc_hop(&table, code_of(4, 3), 7).index + 1, 2);
    hc_error error;
    assert_false(hc_hop_table_check(&table, &error));
    assert_contains(error.text, "which conflict");
}

TEST(hops_match_the_reference) {
    reference_data *data = reference_open("utra/hop_table.csv");
    size_t rows = 0;
    for (; reference_next(data); rows++)
        assert_int_equal(hop(code_of(reference_number(data, "sf"), reference_number(data, "code")),
                             (uint32_t)reference_number(data, "h"))
                                 .index +
                             1,
                         reference_number(data, "hopped_code"));
    reference_close(data);
    for (data = reference_open("utra/hop_examples.csv"); reference_next(data); rows++) {
        const uint32_t h = hc_hop_index(0x7FFF, (uint32_t)reference_number(data, "t_index"),
                                        (uint32_t)reference_number(data, "cfn"));
        const hc_tdd_code code = hc_back_off(hop(code_of(reference_number(data, "allocated_sf"),
                                                         reference_number(data, "allocated_code")),
                                                 h),
                                             (uint32_t)reference_number(data, "tx_sf"));
        assert_int_equal(h, reference_number(data, "h"));
        assert_int_equal(code.root.index + 1, reference_number(data, "root_code"));
        assert_int_equal(code.sent.index + 1, reference_number(data, "tx_code_stated"));
        assert_int_equal(hc_back_off(code.sent, 16).sent.index + 1,
                         reference_number(data, "sf16_last"));
    }
    reference_close(data);
    assert_int_equal(rows, 496 + 16);
}

TEST(bursts_and_codes_match_the_reference) {
    reference_data *data = reference_open("utra/tdd_bursts.csv");
    size_t rows = 0;
    for (; reference_next(data); rows++) {
        const hc_tdd_burst *const burst =
            hc_tdd_burst_of((uint32_t)reference_number(data, "burst_type"));
        assert_int_equal(burst->field_chips, reference_number(data, "midamble_start"));
        assert_int_equal(hc_tdd_field_start(burst, 1), reference_number(data, "data2_start"));
        assert_int_equal(burst->basic_chips, reference_number(data, "P"));
        assert_int_equal(burst->whole_shifts, reference_number(data, "K_prime"));
        assert_int_equal(hc_tdd_burst_symbols(burst, 16),
                         2 * reference_number(data, "symbols_per_field_sf16"));
    }
    reference_close(data);
    for (data = reference_open("utra/tdd_multipliers.csv"); reference_next(data); rows++)
        assert_multiplier(
            hc_back_off(code_of(reference_number(data, "sf"), reference_number(data, "code")), 1),
            reference_number(data, "w_re") + I * reference_number(data, "w_im"));
    reference_close(data);
    for (data = reference_open("utra/tdd_scrambling_codes.csv"); reference_next(data); rows++) {
        const hc_tdd_signature signature = hc_tdd_signature_of(
            hc_back_off(code_of(1, 1), 1), (uint32_t)reference_number(data, "code"));
        for (int i = 1; i <= HC_TDD_PERIOD_CHIPS; i++) {
            char column[16];
            snprintf(column, sizeof column, "v%d", i);
            assert_near(
                cabs(signature.chips[i - 1] - cpow(I, i + 0.5) * reference_number(data, column)), 0,
                1e-9);
        }
    }
    reference_close(data);
    assert_int_equal(rows, 2 + 31 + 128);
}

TEST(midambles_match_the_reference) {
    reference_data *data = reference_open("utra/tdd_midamble_association.csv");
    size_t rows = 0;
    for (; reference_next(data); rows++) {
        const hc_midamble_set set =
            set_of(reference_number(data, "burst_type"), reference_number(data, "k_cell"));
        const uint32_t midamble = set.defaults[hc_tdd_node(
            code_of(reference_number(data, "sf"), reference_number(data, "code")))];
        assert_int_equal(midamble, reference_number(data, "midamble"));
        assert_int_equal(hc_midamble_offset(hc_tdd_burst_of(set.burst_type), midamble),
                         reference_number(data, "offset_chips"));
    }
    reference_close(data);
    hc_arena arena = {0};
    for (data = reference_open("utra/tdd_midamble_standins.csv"); reference_next(data); rows++) {
        const hc_tdd_burst *const burst =
            hc_tdd_burst_of((uint32_t)reference_number(data, "burst_type"));
        const hc_basic_midamble builtin = hc_basic_midamble_builtin(burst);
        hc_basic_midamble basic;
        hc_error error;
        assert_ok(
            hc_basic_midamble_parse(burst, reference_text(data, "basic_code_hex"), &basic, &error),
            error);
        assert_memory_equal(&basic, &builtin, sizeof basic);
        assert_near(hc_to_db(hc_midambles_tune(hc_midambles_create(burst, 1, &arena), &basic)),
                    reference_number(data, "zf_noise_gain_db"), 1e-3);
    }
    reference_close(data);
    hc_arena_free(&arena);
    assert_int_equal(rows, 155 + 2);
}

TEST(a_burst_has_the_worked_chips) {
    const double complex expected[] = {I, -1, -I, -1, 1, I, -1, I, 1, I, -1, I, -I, 1, I, 1};
    hc_arena arena = {0};
    const hc_tdd_burst *const burst = hc_tdd_burst_of(1);
    const hc_symbols symbols = hc_signal_alloc(&arena, 488),
                     slot = hc_signal_alloc(&arena, HC_SLOT_CHIPS);
    uint8_t *const planes = HC_NEW(&arena, uint8_t, 2 * symbols.count);
    require(planes);
    for (size_t s = 0; s < 488; s++)
        planes[s] = s / 2 % 2, planes[488 + s] = s % 2; /* 00 01 10 11 */
    hc_qam_c.modulate(2, planes, symbols);
    const hc_tdd_signature signature =
        hc_tdd_signature_of(hc_back_off(code_of(4, 3), 1), hc_tdd_cycled(1, 7));
    hc_tdd_spread(burst, &signature, 1, symbols, slot);
    for (size_t n = 0; n < HC_SLOT_CHIPS; n++) {
        const bool is_data = n < 976 || (n >= 1488 && n < 2464);
        assert_near(cabs(hc_signal_at(slot, n) - (is_data ? expected[n % 16] : 0)), 0, 1e-6);
    }
    assert_int_equal(hc_tdd_cycled(1, 6), 1);
    hc_arena_free(&arena);
}

static hc_chip_taps random_response(size_t antennas, ptrdiff_t first, size_t span,
                                    hc_random *random) {
    hc_chip_taps response = {.format = {antennas, 1, 1}, .first_chip = first, .span_chips = span};
    for (size_t antenna = 0; antenna < antennas; antenna++)
        for (size_t l = 0; l < span; l++) {
            response.re[antenna][l] = (float)hc_random_normal(random);
            response.im[antenna][l] = (float)hc_random_normal(random);
        }
    return response;
}

static void add_through(hc_chip_taps response, hc_symbols chips, const hc_symbols *antennas) {
    for (size_t antenna = 0; antenna < response.format.antennas; antenna++)
        hc_filter_add(HC_CPU_C, hc_chip_taps_row(&response, antenna),
                      (hc_comb){chips, -response.first_chip, 1}, (hc_comb){antennas[antenna], 0, 1},
                      HC_SLOT_CHIPS);
}

TEST(midambles_give_every_channel_of_a_full_cell) {
    hc_random random = test_random(0);
    static hc_chip_taps channels[HC_TDD_MAX_USERS], estimate;
    for (size_t index = 0; index < HC_MIDAMBLE_SETS; index++) {
        hc_arena arena = {0};
        const hc_midamble_set set = hc_midamble_set_builtin(index);
        const hc_tdd_burst *const burst = hc_tdd_burst_of(set.burst_type);
        const hc_basic_midamble basic = hc_basic_midamble_builtin(burst);
        const size_t window = hc_midamble_window_chips(&set) - (set.count == 4 ? 7 : 0);
        hc_midambles *const midambles = hc_midambles_create(burst, 1, &arena);
        const hc_symbols chips = hc_signal_alloc(&arena, HC_SLOT_CHIPS),
                         received = hc_signal_alloc(&arena, HC_SLOT_CHIPS);
        require(!arena.failed);
        assert_in_range(100 * hc_midambles_tune(midambles, &basic), 100, 116);
        for (size_t n = 0; n < burst->field_chips; n++)
            chips.re[n] = (float)hc_random_normal(&random);
        for (size_t user = 0; user < set.count; user++) {
            channels[user] = random_response(1, 0, window, &random);
            hc_midambles_write(midambles, hc_midamble_at(&set, user), 1, chips);
            add_through(channels[user], chips, &received);
        }
        hc_midambles_observe(midambles, &received);
        for (size_t user = 0; user < set.count; user++) {
            hc_midambles_respond(midambles, hc_midamble_at(&set, user), window, 1e-9, &estimate);
            for (ptrdiff_t lag = 0; lag < HC_TDD_MAX_TAPS; lag++)
                assert_near(
                    cabs(hc_chip_tap(&estimate, 0, lag) - hc_chip_tap(&channels[user], 0, lag)), 0,
                    1e-4);
        }
        hc_arena_free(&arena);
    }
}

static double mean_over_field(const hc_joint_detector *detector, double power) {
    double sum = 0;
    for (size_t i = 0; i < 488; i++) sum += pow(hc_joint_sinr(detector, i % 2, i / 2), power);
    return sum / 488;
}

/* Two SF 4 users on one tap each, a chip apart, with columns of unit energy and a noise of 0.1. */
TEST(joint_detection_has_the_worked_spread_between_hops) {
    const double zf_enhancement_db[] = {23.39, 23.39, 0.62, 0.62},
                 mmse_sinr_db[] = {4.90, 4.90, 9.45, 9.45};
    hc_arena arena = {0};
    hc_joint_detector *const zf = hc_joint_detector_create(HC_JOINT_ZF, 1, &arena);
    hc_joint_detector *const mmse = hc_joint_detector_create(HC_JOINT_MMSE, 1, &arena);
    require(mmse);
    static hc_tdd_user users[2];
    for (uint32_t h = 0; h < 4; h++) {
        for (uint32_t i = 0; i < 2; i++)
            users[i] =
                (hc_tdd_user){hc_tdd_signature_of(hc_back_off(hop(code_of(4, i + 1), h), 1), 0),
                              0.5,
                              {.format = {1, 1, 1}, .first_chip = i, .span_chips = 1, .re = {{1}}}};
        hc_joint_prepare(zf, (hc_tdd_users){users, 2}, 976, 0.1);
        hc_joint_prepare(mmse, (hc_tdd_users){users, 2}, 976, 0.1);
        assert_near(hc_to_db(mean_over_field(zf, -1) / 0.1), zf_enhancement_db[h], 0.01);
        assert_near(hc_to_db(mean_over_field(mmse, 1)), mmse_sinr_db[h], 0.01);
    }
    hc_arena_free(&arena);
}

/* Three users of mixed factors and a strong stranger, on two antennas. The detector misjudges the
 * stranger, so the measured SINR tests the assessment and not merely the detector's own belief. */
TEST(the_assessed_sinr_is_that_of_real_chips) {
    enum { OWN = 3, SLOTS = 12, SYMBOLS = 1952 / 4 };
    const hc_ovsf_code codes[OWN + 1] = {{4, 3}, {2, 0}, {16, 9}, {8, 2}};
    const hc_tdd_burst *const burst = hc_tdd_burst_of(1);
    const double noise = 2;
    hc_random random = test_random(1);
    static hc_tdd_user users[OWN + 1];
    for (size_t i = 0; i <= OWN; i++)
        users[i] = (hc_tdd_user){hc_tdd_signature_of(hc_back_off(codes[i], 1), i < OWN ? 5 : 40), 1,
                                 random_response(2, (ptrdiff_t)(3 * i), 3, &random)};
    hc_arena arena = {0};
    hc_joint_detector *const detector = hc_joint_detector_create(HC_JOINT_MMSE, 2, &arena);
    const hc_symbols antennas[] = {hc_signal_alloc(&arena, HC_SLOT_CHIPS),
                                   hc_signal_alloc(&arena, HC_SLOT_CHIPS)};
    const hc_symbols chips = hc_signal_alloc(&arena, HC_SLOT_CHIPS),
                     sent = hc_signal_alloc(&arena, 1952),
                     detected = hc_signal_alloc(&arena, SYMBOLS / 2);
    require(!arena.failed);
    hc_tdd_sinrs assessed[OWN] = {0};
    hc_joint_assess(detector, (hc_tdd_users){users, OWN}, (hc_tdd_users){users + OWN, 1}, noise,
                    assessed);
    hc_joint_prepare(detector, (hc_tdd_users){users, OWN}, 976,
                     noise + hc_tdd_chip_power(&users[OWN]));
    double errors[4] = {0}, misjudged_db = 0;
    for (size_t slot = 0; slot < SLOTS; slot++) {
        hc_signal_clear(antennas[0]), hc_signal_clear(antennas[1]);
        for (size_t i = OWN + 1; i-- > 0;) {
            for (size_t s = 0; s < sent.count; s++)
                hc_signal_set(sent, s, hc_quarter_turned(1, hc_random_bits(&random)));
            hc_tdd_spread(burst, &users[i].signature, 1, sent, chips);
            add_through(users[i].response, chips, antennas);
        }
        hc_chip_noise_add(HC_CPU_C, users->response.format, noise, &random, antennas);
        for (size_t field = 0; field < 2; field++) {
            float gain[SYMBOLS / 2];
            hc_joint_detect(detector, antennas, hc_tdd_field_start(burst, field), 0, detected,
                            gain);
            for (size_t s = 0; s < detected.count; s++)
                errors[s % 4] += hc_energy_of(hc_signal_at(detected, s) / gain[s] -
                                              hc_signal_at(sent, field * detected.count + s));
        }
    }
    assert_int_equal(assessed[0].count, 4);
    for (size_t s = 0; s < 4; s++) {
        assert_near(hc_to_db(SLOTS * SYMBOLS / 4.0 / errors[s]), hc_to_db(assessed[0].values[s]),
                    0.3);
        misjudged_db =
            fmax(misjudged_db,
                 fabs(hc_to_db(hc_joint_sinr(detector, 0, 100 + s) / assessed[0].values[s])));
    }
    assert_true(misjudged_db > 1);
    hc_arena_free(&arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_examples_of_hopping_hold),
        cmocka_unit_test(the_example_of_back_off_holds_with_its_multipliers_and_midambles),
        cmocka_unit_test(every_valid_pair_stays_orthogonal_through_every_hop_and_back_off),
        cmocka_unit_test(a_table_that_adds_instead_meets_the_examples_and_is_refused),
        cmocka_unit_test(hops_match_the_reference),
        cmocka_unit_test(bursts_and_codes_match_the_reference),
        cmocka_unit_test(midambles_match_the_reference),
        cmocka_unit_test(a_burst_has_the_worked_chips),
        cmocka_unit_test(midambles_give_every_channel_of_a_full_cell),
        cmocka_unit_test(joint_detection_has_the_worked_spread_between_hops),
        cmocka_unit_test(the_assessed_sinr_is_that_of_real_chips),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
