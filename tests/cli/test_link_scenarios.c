#include "base/units.h"
#include "support/sandbox.h"
#include "support/testing.h"

/* One point of short QPSK blocks. */
#define POINT(snr_db)                                                                              \
    "hexcell run link.yaml -q --set link.snr_from_db=" #snr_db " --set link.snr_to_db=" #snr_db

static int enter(void **state) {
    if (sandbox_enter(state) != 0) return -1;
    sandbox_write("link.yaml", "kind: link\nlink: {payload_bits: 984, max_trials: 2000}\n");
    return 0;
}
#define link_test(test) cmocka_unit_test_setup_teardown(test, enter, sandbox_leave)

static double ask(const char *column, int run) {
    return strtod(shell_ok("hexcell query link.db --format csv 'SELECT %s FROM link_points WHERE "
                           "run_id = %d' | tail -n 1",
                           column, run),
                  NULL);
}

/* Sionna's flooding sum-product decoder, at 20 iterations, loses a tenth of these blocks at 1.3 dB.
 */
TEST(a_waterfall_stops_on_errors_and_is_summarised_and_plotted) {
    const char *const summary = shell_ok("hexcell run link.yaml --set link.snr_from_db=0.5 --set "
                                         "link.snr_to_db=2 --set link.min_errors=50");
    assert_contains(summary, "7 SNR points");
    assert_contains(summary, "Es/N0 at 10 % BLER");
    assert_near(ask("crossing(snr_db, error_rate, 0.1)", 1), 1.3, 0.15);
    assert_near(ask("min(errors = 50 OR trials = 2000) + max(errors) + max(trials)", 1), 2051, 0);
    assert_near(ask("max(abs(ebn0_db - snr_db))", 1), 0, 1e-9);
    assert_near(ask("min(error_rate_low <= error_rate AND error_rate <= error_rate_high AND ber <= "
                    "error_rate / 2)",
                    1),
                1, 0);
    shell_ok(
        "for column in error_rate first_error_rate ber throughput mean_sends; do "
        "hexcell plot link.db --waterfall $column -o a.svg && grep -q Es/N0 a.svg || exit 1; done");
    assert_contains(shell_ok("hexcell plot link.db"), "Block error rate");
    assert_int_equal(shell("hexcell plot link.db --cdf sinr_db").status, 2);
    assert_int_equal(shell("hexcell map link.db").status, 2);
}

/* A block is lost when the fade takes it under its threshold t of 1.15 dB: with probability
 * 1 - exp(-x) for one antenna and 1 - exp(-x) (1 + x) for two, where x = t / SNR. */
TEST(flat_fading_gives_the_outage_probability) {
    shell_ok(POINT(6) " --set channel.fading=flat --set link.min_errors=2000 --set "
                      "sweep.link.rx_antennas=[1,2]");
    const double x = hc_from_db(1.15 - 6);
    assert_near(ask("error_rate", 1), 1 - exp(-x), 0.035);
    assert_near(ask("error_rate", 2), 1 - exp(-x) * (1 + x), 0.015);
    assert_near(ask("throughput", 1), 0.984 * (1 - ask("error_rate", 1)), 1e-9);
    assert_near(ask("throughput_ci95 / ci95", 1), 0.984, 0.01);
}

/* Half a decibel under 3 dB less than the waterfall, every block takes three Chase sends. */
TEST(harq_trades_throughput_for_errors) {
    shell_ok(POINT(-2.7) " --set link.max_trials=100 --set sweep.phy.harq=[none,chase,partial]");
    assert_near(ask("error_rate", 1), 1, 0);
    assert_near(ask("error_rate + first_error_rate", 2), 1, 0);
    assert_near(ask("mean_sends", 2), 3, 0.05);
    assert_near(ask("throughput", 2), 0.984 / 3, 0.01);
    assert_near(ask("feedback_bits - mean_sends", 2), 0, 0);
    assert_true(ask("feedback_bits - mean_sends", 3) >= 1);
}

TEST(an_equaliser_loses_to_coding_across_the_tones) {
    shell_ok(POINT(10) " --set channel.fading=tu6 --set link.modulation=16qam --set "
                       "link.max_trials=600 --set sweep.link.waveform=[ofdma,sc_fdma]");
    assert_true(ask("error_rate_high", 1) < ask("error_rate_low", 2));
}

TEST(points_do_not_depend_on_threads_and_runs_compare) {
#define SWEEP                                                                                      \
    "hexcell run link.yaml -q --set link.max_trials=500 --set "                                    \
    "sweep.link.iterations=[6,12]"
    shell_ok(SWEEP " -o one.db --threads 1 && " SWEEP " -o two.db --threads 2 && "
                   "test \"$(sqlite3 one.db .dump)\" = \"$(sqlite3 two.db .dump)\"");
    assert_contains(shell_ok("hexcell compare one.db | grep '10 %% BLER' | grep ' -0\\.'"), "*");
    assert_string_equal(shell_ok("hexcell check link.yaml | tee all.yaml | grep -c "
                                 "'downlink\\|drops'; hexcell check all.yaml | cmp - all.yaml"),
                        "0\n");
}

TEST(keys_of_the_other_kind_and_impossible_links_are_refused) {
    static const char *const cases[][2] = {
        {"link.yaml --set downlink.scheduler=rr", "belongs to kind system"},
        {"link.yaml --set sweep.layout.sites=[1,7]", "belongs to kind system"},
        {"3gpp-case1 --set link.mcs=3", "belongs to kind link"},
        {"link.yaml --set sweep.kind=[link,system]", "cannot be swept"},
        {"link.yaml --set link.snr_to_db=-1", "link.snr_from_db"},
        {"link.yaml --set link.snr_step_db=0.001", "limit is 1000"},
        {"link.yaml --set link.blocks=25", "1 to 24"}};
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        const shell_result refused = shell("hexcell run %s", cases[i][0]);
        assert_int_equal(refused.status, 2);
        assert_contains(refused.err, cases[i][1]);
    }
    assert_string_equal(shell_ok("ls"), "link.yaml\n");
    assert_contains(shell_ok("hexcell check 3gpp-case2 --set kind=link"), "speed_kmh: 30");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        link_test(a_waterfall_stops_on_errors_and_is_summarised_and_plotted),
        link_test(flat_fading_gives_the_outage_probability),
        link_test(harq_trades_throughput_for_errors),
        link_test(an_equaliser_loses_to_coding_across_the_tones),
        link_test(points_do_not_depend_on_threads_and_runs_compare),
        link_test(keys_of_the_other_kind_and_impossible_links_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
