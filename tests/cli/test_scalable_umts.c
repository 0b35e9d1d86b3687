#include "base/units.h"
#include "support/sandbox.h"
#include "support/small_study.h"
#include "support/testing.h"

/* An expression over one run's rows of a table in s.db. */
static double of_run(int run, const char *expression, const char *table) {
    return strtod(shell_ok("hexcell query s.db --format csv 'SELECT %s FROM %s WHERE run_id = %d' "
                           "| tail -n 1",
                           expression, table, run),
                  NULL);
}

/* A raised cosine of roll-off 0.22 has 99 % of its power in 1.085 times the symbol rate. */
TEST(the_spectrum_is_one_nth_as_wide_in_every_form) {
    shell_ok("hexcell run link-scalable-spectrum -q -o s.db --set link.max_trials=10 "
             "--set scalable_umts.zeroing=pairing "
             "--set 'sweep.scalable_umts.filter=[direct, polyphase, decimated]'");
    for (int run = 0; run < 9; run++)
        assert_near(of_run(run + 1, "sum(occupied_mhz)", "spectra") * (1 << run / 3), 1.085 * 3.84,
                    0.02);
}

/* With the mask, uncoded QPSK has Q(sqrt(Es / N0)). */
TEST(only_the_masked_receiver_decodes) {
    shell_ok("hexcell run link-scalable-umts -q -o s.db --set channel.fading=none "
             "--set link.snr_from_db=4 --set link.snr_to_db=4 --set link.code_rate=0.6 "
             "--set link.max_trials=20 --set scalable_umts.delay_chips=0.5");
    for (int masked = 1; masked <= 3; masked += 2) {
        assert_near(of_run(masked, "uncoded_ber", "link_points"), erfc(sqrt(hc_from_db(4) / 2)) / 2,
                    0.003);
        assert_near(of_run(masked, "error_rate", "link_points"), 0, 0);
        assert_near(of_run(masked + 1, "error_rate", "link_points"), 1, 0);
    }
}

static void run_lone_cell(const char *settings) {
    sandbox_write("s.yaml", "extends: scalable-umts\ndrops: 1\n"
                            "layout: {sites: 1, sectors: 1, wrap_around: false}\n"
                            "antenna: {pattern: omni}\nchannel: {fading: none, shadowing_db: 0}\n"
                            "scalable_umts: {delay_chips: 0}\nues: {positions_m: [[100, 0]]}\n");
    shell_ok("rm -f s.db; hexcell run s.yaml -q -o s.db %s", settings);
}

TEST(a_strong_ue_gets_the_peak_rate_and_the_noise_of_its_band) {
    run_lone_cell("--set duration_s=0.1 --set downlink.max_modulation=16qam");
    for (int run = 1, n = 1; run <= 3; run++, n *= 2) {
        const int codes = 16 / n - 1;
        const double mbps = (0.8 * codes * 480 * 4 - 24) / 2e3;
        assert_near(of_run(run, "throughput_mbps", "cell_kpis"), mbps, 1e-3);
        assert_near(of_run(run, "spectral_efficiency", "cell_kpis"), mbps / (5.0 / n), 1e-3);
        assert_near(of_run(run, "snr_db - coupling_gain_db", "ues"),
                    43 - (-174 + hc_to_db(3.84e6 / n) + 9), 1e-3);
    }
}

TEST(link_adaptation_meets_its_target_below_the_shannon_bound) {
    run_lone_cell("--set duration_s=20 --set downlink.power_dbm=1");
    for (int run = 1, n = 1; run <= 3; run++, n *= 2) {
        const double codes = 16.0 / n - 1, snr = hc_from_db(of_run(run, "snr_db", "ues"));
        const double bound_mbps = 0.24 * codes * log2(1 + snr * 16 / n * 0.8 / codes);
        assert_near(of_run(run, "first_bler", "ue_kpis"), 0.1, 0.005);
        assert_near(of_run(run, "throughput_mbps", "ue_kpis") / bound_mbps, 0.68, 0.1);
        assert_near(of_run(run, "lost_blocks", "ue_kpis"), 0, 0);
    }
}

TEST(schedulers_share_a_cell_by_their_rules) {
    run_lone_cell("--set duration_s=4 --set scalable_umts.dilation=2 --set downlink.power_dbm=10 "
                  "--set 'ues.positions_m=[[100, 0], [200, 0]]' --set channel.fading=ped_a "
                  "--set 'sweep.downlink.scheduler=[rr, pf, max_ci]'");
    assert_near(of_run(1, "1.0 * min(sends) / max(sends)", "ue_kpis"), 1, 0.02);
    for (int run = 1; run < 3; run++)
        require(of_run(run + 1, "throughput_mbps", "cell_kpis") >
                1.05 * of_run(run, "throughput_mbps", "cell_kpis"));
}

TEST(rows_do_not_depend_on_threads) {
    for (int threads = 1; threads <= 2; threads++)
        shell_ok("hexcell run scalable-umts -q -o %d.db --threads %d --set drops=2 --set "
                 "layout.sites=1 --set ues.per_cell=1 --set duration_s=0.05 --set warmup_s=0",
                 threads, threads);
    assert_same_databases("1.db", "2.db");
}

TEST(bad_codes_and_settings_are_refused) {
    static const char *const cases[][3] = {
        {"scalable_umts.first_code=0", "C(16,0) conflicts with C(256,0)"},
        {"scalable_umts.other_codes=[[64, 5]]", "C(16,1) conflicts with C(64,5)"},
        {"scalable_umts.other_codes=[[128, 0]]", "C(128,0) conflicts with C(256,0)"},
        {"scalable_umts.codes=9", "dilation of 2 gives C(16,8) the chips of C(16,0)"},
        {"scalable_umts.first_code=5", "dilation of 4 gives C(16,5) the chips of C(16,1)"},
        {"scalable_umts.other_codes=[[256, 129]]", "C(16,8) conflicts with C(256,129)"},
        {"scalable_umts.other_codes=[[1, 0]]", "C(1,0)"},
        {"scalable_umts.other_codes=[[0, 0]]", "spreading factor is 0"},
        {"scalable_umts.other_codes=[[256, 1.5]]", "whole numbers"},
        {"scalable_umts.other_codes=[]", "other_share is 0.1"},
        {"scalable_umts.pilot_share=0.9", "add up to 1"},
        {"scalable_umts.dilation=3", "1, 2, 4"},
        {"downlink.rx_antennas=3", "allowed at chip level: 1, 2", "scalable-umts"},
        {"scalable_umts.receiver_mask=false", "receiver_mask", "scalable-umts"},
        {"link.estimation=noisy", "ideal, pilots", "link-scalable-umts"},
    };
    const char *const presets[] = {"scalable-umts", "link-scalable-umts", "link-scalable-spectrum"};
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        const shell_result result = shell("hexcell run %s -o s.db --set '%s'",
                                          cases[i][2] ? cases[i][2] : presets[i % 3], cases[i][0]);
        assert_int_equal(result.status, 2);
        assert_contains(result.err, cases[i][1]);
        require(!sandbox_has("s.db"));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(the_spectrum_is_one_nth_as_wide_in_every_form),
        sandbox_test(only_the_masked_receiver_decodes),
        sandbox_test(a_strong_ue_gets_the_peak_rate_and_the_noise_of_its_band),
        sandbox_test(link_adaptation_meets_its_target_below_the_shannon_bound),
        sandbox_test(schedulers_share_a_cell_by_their_rules),
        sandbox_test(rows_do_not_depend_on_threads),
        sandbox_test(bad_codes_and_settings_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
