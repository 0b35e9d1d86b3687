#include "base/units.h"
#include "support/sandbox.h"
#include "support/testing.h"

/* One point. Runs of a sweep meet the same fading and noise. */
static void run_at(double snr_db, const char *fading, int trials, const char *link,
                   const char *sweep) {
    shell_ok("rm -f link.db; echo '{kind: link, channel: {fading: %s}, sweep: {%s}, link: "
             "{snr_from_db: %g, snr_to_db: %g, payload_bits: 584, max_trials: %d, min_errors: %d, "
             "%s}}' > link.yaml && hexcell run link.yaml -q",
             fading, sweep, snr_db, snr_db, trials, trials, link);
}

static double ask(const char *column, int run) {
    return strtod(shell_ok("hexcell query link.db --format csv 'SELECT %s FROM link_points WHERE "
                           "run_id = %d' | tail -n 1",
                           column, run),
                  NULL);
}

/* Beside interferers at 0 and -3 dB. */
#define RAYLEIGH "independent_tones: true, interferers: 2, "

/* From a separate Monte Carlo model, to 0.1 dB. 60000 units leave 0.06 dB of chance. */
TEST(sinr_percentiles_match_the_reference) {
    static const double expected_db[][2] = {{-1.8, 5.3}, {-4.1, 1.8}, {17.4, 22.3}, {1.5, 5.7}};
    run_at(20, "flat", 400, RAYLEIGH, "link.repetition: [2, 4], link.coordinated: [true, false]");
    for (int run = 1; run <= 4; run++) {
        assert_near(ask("sinr_p10_db", run), expected_db[run - 1][0], 0.2);
        assert_near(ask("sinr_p50_db", run), expected_db[run - 1][1], 0.2);
    }
}

/* ZF leaves diversity G - cells + 1. With p = (1 - sqrt(s / (2 + s))) / 2, QPSK's bit error rate
 * is p at diversity 1, and p^2 (3 - 2 p) at 2. */
TEST(zero_forcing_gives_the_closed_form) {
    const double snr = hc_from_db(5), p = (1 - sqrt(snr / (2 + snr))) / 2;
    run_at(5, "flat", 200, RAYLEIGH "detector: zf", "link.repetition: [3, 4]");
    assert_near(ask("uncoded_ber", 1), p, 0.003);
    assert_near(ask("uncoded_ber", 2), p * p * (3 - 2 * p), 0.002);
    run_at(5, "flat", 200, RAYLEIGH "detector: zf, repetition: 2, rx_antennas: 2", "seed: [1]");
    assert_near(ask("uncoded_ber", 1), p * p * (3 - 2 * p), 0.002);
    assert_near(ask("ebn0_db", 1), 5 + hc_to_db(2), 1e-6);
    assert_near(ask("throughput / (1 - error_rate)", 1), 584.0 / 600 / 2, 1e-6);
}

TEST(detectors_rank_before_and_after_decoding) {
    enum { ZF = 1, MMSE, PIC, SIC, ML };
    run_at(3.5, "flat", 500, RAYLEIGH "repetition: 3, code_rate: 0.75",
           "link.detector: [zf, mmse, pic, sic, ml]");
    for (int run = ZF; run < ML; run++)
        assert_true(ask("uncoded_ber", run + 1) < ask("uncoded_ber", run));
    assert_true(ask("error_rate_high", MMSE) < ask("error_rate_low", ZF));
    for (int run = PIC; run <= ML; run++)
        assert_true(ask("error_rate_high", run) < ask("error_rate_low", MMSE));
}

/* With fewer copies than cells, unlimited LLRs would lose about 12 of these blocks. */
TEST(a_rare_wrong_cancellation_does_not_lose_the_block) {
    run_at(30, "tu6", 3000, "interferers: 2, repetition: 2, code_rate: 0.75, detector: sic",
           "seed: [1]");
    assert_true(ask("errors", 1) <= 4);
}

/* At equal powers a lone symbol on each copy cancels the wanted one when both oppose it, which is
 * a quarter of the time, and noise then decides. */
TEST(neighbours_that_do_not_repeat_cannot_be_cancelled) {
    run_at(20, "none", 50,
           "interferers: 1, cosited_interferers: 1, sector_codes: true, repetition: 2",
           "link.coordinated: [true, false]");
    const double sinr = 2 * 100 / 101.0;
    assert_near(ask("sinr_p50_db", 1), hc_to_db(200), 0.02);
    assert_near(ask("uncoded_ber", 1), 0, 0);
    assert_near(ask("sinr_p50_db", 2), hc_to_db(sinr), 0.02);
    assert_near(ask("uncoded_ber", 2), 0.125, 0.005);
}

/* Without one the matrix has rank one, and the SINR stays at the SIR however small the noise. */
TEST(randomizers_restore_cancellation_for_a_cluster_in_a_flat_channel) {
    run_at(20, "flat", 300, "interferers: 2, repetition: 4, pattern: cluster",
           "link.randomizer: [none, 8psk, scrambling]");
    assert_true(ask("sinr_p50_db", 1) < 0 && ask("error_rate", 1) > 0.5);
    for (int run = 2; run <= 3; run++)
        assert_true(ask("sinr_p50_db", run) > 19 && ask("error_rate", run) < 0.04);
}

TEST(spread_copies_gain_diversity) {
    run_at(0, "tu6", 300, "repetition: 4", "link.pattern: [cluster, comb, random]");
    for (int run = 2; run <= 3; run++)
        assert_true(ask("sinr_p10_db", run) > ask("sinr_p10_db", 1) + 4);
}

/* Sectors share their scrambling and their fading. Orthogonal codes leave all of G x SNR. */
TEST(sector_codes_separate_the_sectors_of_a_site) {
    run_at(10, "none", 20,
           "interferers: 2, cosited_interferers: 2, repetition: 3, randomizer: scrambling",
           "link.sector_codes: [false, true]");
    assert_near(ask("sinr_p50_db", 1), hc_to_db(30 / (1 + 30 + 30 * hc_from_db(-3))), 0.02);
    assert_near(ask("sinr_p10_db", 2), hc_to_db(30), 0.02);
    assert_near(ask("error_rate", 1), 1, 0);
    assert_near(ask("error_rate", 2), 0, 0);
}

TEST(noisy_estimates_cost_less_with_more_pilots) {
    static const char *const links[] = {RAYLEIGH "repetition: 3, detector: mmse",
                                        RAYLEIGH "repetition: 3, detector: sic",
                                        RAYLEIGH "repetition: 3, detector: ml"};
    for (size_t i = 0; i < HC_COUNT(links); i++) {
        run_at(6, "flat", 60, links[i],
               "link.estimation: [ideal, noisy], link.pilot_gain_db: [0, 10, 40]");
        const double ideal = ask("uncoded_ber", 1), middle = ask("uncoded_ber", 5);
        assert_true(ask("uncoded_ber", 4) > 1.5 * middle && middle > 1.1 * ideal);
        assert_near(ask("uncoded_ber", 6) / ideal, 1, 0.02);
    }
}

TEST(meaningless_combinations_are_refused_with_the_remedy) {
    static const char *const cases[][2] = {
        {"detector: zf, repetition: 2, interferers: 2", "at least 3, the number of cells"},
        {"repetition: 7", "link.blocks to a multiple of 7"},
        {"repetition: 8, rx_antennas: 4", "1 to 4"},
        {"detector: ml, interferers: 3, interferer_modulation: 64qam", "or use sic"},
        {"detector: sic, coordinated: false", "detector to mmse"},
        {"interferers: 1, cosited_interferers: 2", "up to link.interferers"},
        {"sector_codes: true", "link.repetition to 2 or more"},
        {"repetition: 2, waveform: sc_fdma", "set it to ofdma"},
        {"independent_tones: true", "set that to flat"}};
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        const shell_result refused = shell(
            "echo '{kind: link, link: {%s}}' > link.yaml; hexcell run link.yaml", cases[i][0]);
        assert_int_equal(refused.status, 2);
        assert_contains(refused.err, cases[i][1]);
    }
    assert_string_equal(shell_ok("ls"), "link.yaml\n");
}

TEST(the_preset_plots_its_uncoded_errors) {
    assert_contains(shell_ok("hexcell run link-csr -q --set link.max_trials=2 && "
                             "hexcell plot link-csr.db --waterfall uncoded_ber"),
                    "Uncoded bit error rate");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(sinr_percentiles_match_the_reference),
        sandbox_test(zero_forcing_gives_the_closed_form),
        sandbox_test(detectors_rank_before_and_after_decoding),
        sandbox_test(a_rare_wrong_cancellation_does_not_lose_the_block),
        sandbox_test(neighbours_that_do_not_repeat_cannot_be_cancelled),
        sandbox_test(randomizers_restore_cancellation_for_a_cluster_in_a_flat_channel),
        sandbox_test(spread_copies_gain_diversity),
        sandbox_test(sector_codes_separate_the_sectors_of_a_site),
        sandbox_test(noisy_estimates_cost_less_with_more_pilots),
        sandbox_test(meaningless_combinations_are_refused_with_the_remedy),
        sandbox_test(the_preset_plots_its_uncoded_errors)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
