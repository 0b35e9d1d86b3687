#include <gsl/gsl_sf_expint.h>

#include "support/sandbox.h"
#include "support/testing.h"

#define AT_10_DB "hexcell run link-sum-rate -q --set link.snr_from_db=10 --set link.snr_to_db=10 "
#define ONE_RUN AT_10_DB "--set link.tx_antennas=2 --set link.ues=1 "

static double ask(const char *column, size_t run) {
    return strtod(shell_ok("hexcell query link-sum-rate.db --format csv 'SELECT %s FROM sum_rates "
                           "WHERE run_id = %zu' | tail -n 1",
                           column, run),
                  NULL);
}

/* From a separate Monte Carlo model, to 0.05 bit/s/Hz: S-PUSRC, PU2RC and PARC for 1, 4 and 10
 * UEs, on 2x2 and then 4x4 antennas. */
TEST(preset_matches_the_reference) {
    static const double expected[][3] = {{5.52, 4.74, 5.52},    {7.13, 6.90, 6.92},
                                         {7.99, 7.90, 7.61},    {10.94, 8.43, 10.94},
                                         {12.51, 11.58, 12.25}, {13.54, 13.17, 12.92}};
    shell_ok(AT_10_DB);
    for (size_t i = 0; i < 3 * HC_COUNT(expected); i++)
        assert_near(ask("sum_rate", 1 + i), expected[i / 3][i % 3], 0.1);
    assert_near(ask("sum_rate", 1), ask("sum_rate", 3), 1e-5);
}

/* Alamouti's code to one antenna has an SNR of Gamma(2, s), with s half of the total. Its mean
 * rate is 1 + (1 - 1 / s) exp(1 / s) E1(1 / s) nats, and its deviation at s = 5 is 0.95 bit. For
 * one UE, layers have the rates of PU2RC. */
TEST(open_loop_schemes_have_their_known_rates) {
    shell_ok(ONE_RUN "--set link.mimo=sttd --set link.rx_antennas=1");
    shell_ok(ONE_RUN "--set 'sweep.link.mimo=[sm,pu2rc]'");
    assert_near(ask("sum_rate", 1), (1 + 0.8 * gsl_sf_expint_E1_scaled(0.2)) / log(2), 0.04);
    assert_near(ask("sum_rate_ci95", 1), 1.96 * 0.95 / 100, 0.001);
    assert_near(ask("sum_rate", 2), ask("sum_rate", 3), 1e-5);
}

TEST(summary_comparison_and_plot_show_the_sum_rate) {
    shell_ok(ONE_RUN "--set link.snr_to_db=20 --set link.max_trials=300");
    const char *const summary = shell_ok("hexcell summary link-sum-rate.db");
    assert_contains(summary, "Sum rate (bit/s/Hz)");
    require(!strstr(summary, "BLER"));
    assert_contains(shell_ok("hexcell compare link-sum-rate.db"), "Sum rate, mean");
    const shell_result wrong = shell("hexcell plot link-sum-rate.db --waterfall ber");
    assert_int_equal(wrong.status, 2);
    assert_contains(wrong.err, "try --waterfall sum_rate");
    if (shell("command -v gnuplot").status != 0) skip();
    assert_contains(shell_ok("hexcell plot link-sum-rate.db"), "Sum rate (bit/s/Hz)");
}

TEST(settings_that_the_experiment_cannot_honour_are_refused) {
    static const char *const cases[][2] = {
        {"link.tx_antennas=3", "link.tx_antennas is 3; allowed with link.mimo s_pusrc: 2, 4"},
        {"link.rx_antennas=1", "link.antenna_selection"},
        {"link.precoders=5", "1 to 4"},
        {"link.mimo=single", "such as s_pusrc"},
        {"channel.fading=tu6", "set that to flat"},
        {"link.interferers=1", "set it to coded"},
        {"link.experiment=coded", "set it to sum_rate"}};
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        const shell_result result = shell(AT_10_DB "--set %s", cases[i][0]);
        assert_int_equal(result.status, 2);
        assert_contains(result.err, cases[i][1]);
        require(!sandbox_has("link-sum-rate.db"));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(preset_matches_the_reference),
        sandbox_test(open_loop_schemes_have_their_known_rates),
        sandbox_test(summary_comparison_and_plot_show_the_sum_rate),
        sandbox_test(settings_that_the_experiment_cannot_honour_are_refused)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
