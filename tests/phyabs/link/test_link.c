#include "base/units.h"
#include "phyabs/link/link.h"
#include "support/reference_data.h"
#include "support/testing.h"

enum { MAX_SENDS = 4, MAX_TONES = 8 };

/* A transport block's sends, all combined before one decoding. */
typedef struct {
    hc_transport transport;
    hc_send send;
    uint32_t sends, versions[MAX_SENDS];
    double snr_db[MAX_SENDS];
    uint32_t tones; /* 0 is AWGN */
    double tone_db[MAX_TONES];
    uint32_t iterations; /* 0 is the default */
} trial;

typedef struct {
    hc_link *link;
    hc_soft_buffer *buffer;
    hc_random random;
} rig;

static rig rig_create(hc_cpu_path path) {
    const rig made = {hc_link_create(hc_code_find("ldpc"), path), hc_soft_buffer_create(),
                      test_random(0)};
    require(made.link && made.buffer);
    return made;
}

static void rig_destroy(rig *used) {
    hc_link_destroy(used->link);
    hc_soft_buffer_destroy(used->buffer);
}

static hc_link_outcome run(rig *with, const trial *plan) {
    const hc_code *const code = hc_code_find("ldpc");
    hc_error error;
    assert_ok(hc_soft_buffer_start(with->buffer, code, plan->transport, &with->random, &error),
              error);
    for (size_t s = 0; s < plan->sends; s++) {
        float sinr[MAX_TONES];
        for (size_t t = 0; t < MAX_TONES; t++)
            sinr[t] = (float)hc_from_db(plan->snr_db[s] + plan->tone_db[t]);
        hc_send send = plan->send;
        send.redundancy_version = plan->versions[s];
        assert_ok(hc_link_send(with->link, with->buffer, send, sinr, plan->tones ? plan->tones : 1,
                               &with->random, &error),
                  error);
    }
    return hc_link_decode(with->link, with->buffer,
                          plan->iterations ? plan->iterations : code->default_iterations);
}

static double error_rate(trial plan, int blocks) {
    rig with = rig_create(hc_cpu_widest_path());
    int errors = 0;
    for (int i = 0; i < blocks; i++) {
        const hc_link_outcome outcome = run(&with, &plan);
        errors += !outcome.passed || outcome.bit_errors > 0;
    }
    rig_destroy(&with);
    return (double)errors / blocks;
}

static trial single_send(uint32_t payload_bits, uint32_t coded_bits, uint32_t bits_per_symbol,
                         double snr_db) {
    return (trial){.transport = {payload_bits, (double)payload_bits / coded_bits},
                   .send = {coded_bits, bits_per_symbol, 1, 0},
                   .sends = 1,
                   .snr_db = {snr_db}};
}

/* The outside point must lie between ours 0.2 dB to either side. Its k includes our CRC. */
static void assert_within_a_fifth_of_a_db(const reference_data *row, uint32_t iterations) {
    const uint32_t k = (uint32_t)reference_number(row, "k"),
                   n = (uint32_t)reference_number(row, "n");
    const char *const modulation = reference_text(row, "modulation");
    const uint32_t planes = !strcmp(modulation, "QPSK") ? 2 : !strcmp(modulation, "16QAM") ? 4 : 6;
    const double bler = reference_number(row, "bler");
    const bool per_bit = !strcmp(reference_text(row, "snr_type"), "EbN0");
    const double snr_db =
        reference_number(row, "snr_db") + (per_bit ? hc_to_db(1.0 * planes * k / n) : 0);
    for (int side = -1; side <= 1; side += 2) {
        trial plan = single_send(k - (k > 3840 ? 24 : 16), n, planes, snr_db + 0.2 * side);
        plan.iterations = iterations;
        const double ours = error_rate(plan, (int)((k > 1000 ? 10 : 100) / bler));
        if (side * (bler - ours) <= 0)
            fail_test("curve %s at %.2f dB: %g against %g", reference_text(row, "curve"),
                      plan.snr_db[0], ours, bler);
    }
}

/* A layered decoder does in one iteration what a flooding one does in two. Curves 62 to 64 do not
 * state theirs, and are taken as converged. */
TEST(awgn_error_rates_match_the_outside_curves) {
    static const struct {
        int curve;
        double snr_db;
        uint32_t iterations;
    } points[] = {{4, 1.5, 10},    {5, 1.25, 10},  {5, 1.5, 10},    {10, 0.2, 20},
                  {10, 0.4, 20},   {11, 3.5, 10},  {36, 9.286, 10}, {62, -3.918, 25},
                  {63, 3.284, 25}, {64, 6.119, 25}};
    reference_data *const row = reference_open("link/bler_reference.csv");
    size_t met = 0;
    while (met < HC_COUNT(points) && reference_next(row))
        if (reference_number(row, "curve") == points[met].curve &&
            fabs(reference_number(row, "snr_db") - points[met].snr_db) < 1e-3)
            assert_within_a_fifth_of_a_db(row, points[met++].iterations);
    reference_close(row);
    assert_int_equal(met, HC_COUNT(points));
}

/* Shannon's limit for 0.24 bits per symbol is -7.4 dB. */
TEST(rate_0_12_works_within_2_5_db_of_capacity) {
    assert_true(error_rate(single_send(2000, 16666, 2, -7.6), 20) == 1);
    assert_true(error_rate(single_send(2000, 16666, 2, -4.9), 200) == 0);
}

TEST(strong_signals_never_fail) {
    static const double levels_db[] = {23, 30, 60, 200};
    for (size_t i = 0; i < HC_COUNT(levels_db); i++)
        for (uint32_t planes = 2; planes <= 6; planes += 2) {
            assert_true(error_rate(single_send(4000, 4320, planes, levels_db[i]), 100) == 0);
            assert_true(error_rate(single_send(200, 1680, planes, levels_db[i]), 100) == 0);
        }
}

/* Whatever the others' strength, rate 1/2 survives losing a quarter of its tones, but not 5/8. */
TEST(faded_tones_are_erasures) {
    trial plan = single_send(2000, 4000, 4, 50);
    plan.tones = 8;
    plan.tone_db[1] = plan.tone_db[6] = -INFINITY;
    assert_true(error_rate(plan, 200) == 0);
    plan.tone_db[2] = plan.tone_db[3] = plan.tone_db[4] = -100;
    assert_true(error_rate(plan, 20) == 1);
}

TEST(silence_is_not_a_block_of_zeros) {
    rig with = rig_create(hc_cpu_widest_path());
    const trial plan = single_send(1000, 2000, 2, -INFINITY);
    const hc_link_outcome outcome = run(&with, &plan);
    rig_destroy(&with);
    assert_false(outcome.passed);
    assert_in_range(outcome.bit_errors, 430, 570);
    assert_int_equal(outcome.iterations, hc_code_find("ldpc")->default_iterations);
}

/* QPSK's LLRs add exactly as its SNRs do. New parity must then do better than repetition. */
TEST(four_chase_sends_gain_6_db_and_new_parity_gains_more) {
    const double snr_db = 4.0, quarter_db = snr_db - hc_to_db(4);
    trial plan = single_send(1000, 1400, 2, snr_db);
    const double once = error_rate(plan, 1500);
    assert_near(once, 0.4, 0.3);
    plan.sends = 4;
    for (size_t s = 0; s < 4; s++) plan.snr_db[s] = quarter_db;
    assert_near(error_rate(plan, 1500), once, 4 * sqrt(2 * once * (1 - once) / 1500));
    memcpy(plan.versions, (uint32_t[]){0, 2, 3, 1}, sizeof plan.versions);
    assert_true(error_rate(plan, 300) < 0.01);
}

/* Version 2 alone holds no systematic bit, so the weak sends must count beside it. */
TEST(weak_sends_count_beside_one_40_db_stronger) {
    trial plan = single_send(4000, 4800, 4, 43);
    plan.versions[0] = 2;
    assert_true(error_rate(plan, 10) == 1);
    plan.sends = 4;
    for (size_t s = 1; s < 4; s++) plan.snr_db[s] = 3;
    assert_true(error_rate(plan, 200) == 0);
}

static trial random_trial(hc_random *random) {
    hc_transport transport = {1 + hc_random_below(random, 8U << hc_random_below(random, 13)),
                              0.1 + 0.8 * hc_random_uniform(random)};
    transport.payload_bits = hc_code_find("ldpc")->fit_payload_bits(transport);
    const uint32_t planes = 2 + 2 * hc_random_below(random, 3),
                   layers = 1 + hc_random_below(random, 4);
    const uint32_t steps =
        1 + (uint32_t)((transport.payload_bits + 24) / transport.rate) / (planes * layers);
    trial plan = {.transport = transport,
                  .send = {steps * planes * layers, planes, layers, 0},
                  .sends = 1 + hc_random_below(random, 3),
                  .versions = {0, hc_random_below(random, 4), 3},
                  .tones = 1 + hc_random_below(random, MAX_TONES)};
    for (size_t t = 0; t < MAX_TONES; t++) plan.tone_db[t] = 25 * hc_random_uniform(random) - 12;
    return plan;
}

TEST(random_blocks_end_alike_on_every_path) {
    enum { TRIALS = 120 };
    hc_link_outcome expected[TRIALS];
    for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++) {
        rig with = rig_create(path);
        int passes = 0;
        for (size_t i = 0; i < TRIALS; i++) {
            const trial plan = random_trial(&with.random);
            const hc_link_outcome outcome = run(&with, &plan);
            if (path == HC_CPU_C) expected[i] = outcome;
            assert_int_equal(outcome.passed, expected[i].passed);
            assert_int_equal(outcome.bit_errors, expected[i].bit_errors);
            assert_int_equal(outcome.iterations, expected[i].iterations);
            assert_false(outcome.passed && outcome.bit_errors > 0);
            passes += outcome.passed;
        }
        rig_destroy(&with);
        assert_in_range(passes, TRIALS / 5, TRIALS * 4 / 5);
    }
}

TEST(random_blocks_cross_a_clean_channel) {
    rig with = rig_create(hc_cpu_widest_path());
    for (int i = 0; i < 1000; i++) {
        trial plan = random_trial(&with.random);
        plan.snr_db[0] = 50;
        const hc_link_outcome outcome = run(&with, &plan);
        assert_true(outcome.passed);
        assert_int_equal(outcome.bit_errors, 0);
    }
    rig_destroy(&with);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(awgn_error_rates_match_the_outside_curves),
        cmocka_unit_test(rate_0_12_works_within_2_5_db_of_capacity),
        cmocka_unit_test(strong_signals_never_fail),
        cmocka_unit_test(faded_tones_are_erasures),
        cmocka_unit_test(silence_is_not_a_block_of_zeros),
        cmocka_unit_test(four_chase_sends_gain_6_db_and_new_parity_gains_more),
        cmocka_unit_test(weak_sends_count_beside_one_40_db_stronger),
        cmocka_unit_test(random_blocks_end_alike_on_every_path),
        cmocka_unit_test(random_blocks_cross_a_clean_channel),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
