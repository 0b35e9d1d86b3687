#include "base/units.h"
#include "phyabs/waveform/estimation_loss.h"
#include "support/made_up_study.h"
#include "support/sandbox.h"
#include "support/testing.h"

/* The answer to a query of link.db. */
static double ask(const char *sql, int run) {
    return strtod(
        shell_ok("hexcell query link.db --format csv '%s WHERE run_id = %d' | tail -n 1", sql, run),
        NULL);
}

static void run_link(const char *yaml) {
    sandbox_write("link.yaml", yaml);
    shell_ok("rm -f link.db; hexcell run link.yaml -q -o link.db");
}

/* Each curve falls through a half within a dB, so its area finds its place to about 0.05 dB. */
TEST(on_white_noise_the_chain_matches_the_per_tone_model) {
    run_link("kind: link\ncarrier: {bandwidth_mhz: 1.25}\n"
             "link: {snr_from_db: 5, snr_to_db: 7.5, snr_step_db: 0.25, modulation: 16qam,\n"
             "       payload_bits: 800, max_trials: 30}\n"
             "sweep: {link.waveform: [ofdma, sc_fdma], link.experiment: [coded, waveform]}\n");
    const char *const area_db = "SELECT 0.25 * sum(error_rate) FROM link_points";
    for (int coded = 1; coded <= 3; coded += 2) {
        assert_near(ask(area_db, coded), 1.25, 0.75);
        assert_near(ask(area_db, coded + 1), ask(area_db, coded), 0.2);
    }
}

/* Here the area has a deviation of about 0.07 dB. */
TEST(in_fading_the_chain_matches_the_per_tone_model) {
    run_link("kind: link\ncarrier: {bandwidth_mhz: 5}\nchannel: {fading: etu}\n"
             "link: {snr_from_db: -8, snr_to_db: -2, snr_step_db: 0.5, rx_antennas: 4,\n"
             "       payload_bits: 280, max_trials: 50}\n"
             "sweep: {link.experiment: [coded, waveform]}\n");
    const char *const area_db = "SELECT 0.5 * sum(error_rate) FROM link_points";
    assert_near(ask(area_db, 1), 3, 1.5);
    assert_near(ask(area_db, 2), ask(area_db, 1), 0.2);
}

/* Near -3 dB, where the product of noise and estimation error is most of the loss. */
TEST(the_loss_model_gives_the_shift_of_the_error_rate) {
    run_link("kind: link\ncarrier: {bandwidth_mhz: 5}\n"
             "link: {experiment: waveform, snr_from_db: -6, snr_to_db: -1.5, snr_step_db: 0.5,\n"
             "       blocks: 6, code_rate: 0.2, payload_bits: 320, max_trials: 40}\n"
             "sweep: {link.waveform: [ofdma, sc_fdma], link.estimation: [ideal, pilots]}\n");
    const char *const place_db = "SELECT 0.5 * sum(error_rate) - 6.25 FROM link_points";
    for (int is_uplink = 0; is_uplink < 2; is_uplink++) {
        const hc_estimation_loss loss =
            hc_estimation_loss_of(is_uplink, hc_delay_profile_named("none"), 0);
        const float sinr = (float)hc_from_db(ask(place_db, 2 * is_uplink + 2));
        assert_near(hc_to_db(hc_sinr_after_estimation(loss, sinr)),
                    ask(place_db, 2 * is_uplink + 1), 0.25);
    }
}

TEST(harq_adds_up_sends_that_span_several_subframes) {
    run_link("kind: link\ncarrier: {bandwidth_mhz: 1.25}\nphy: {harq: chase}\n"
             "link: {experiment: waveform, snr_from_db: -0.5, snr_to_db: -0.5, max_trials: 10}\n");
    assert_near(ask("SELECT mean_sends FROM link_points", 1), 2, 0);
    assert_near(ask("SELECT errors FROM link_points", 1), 0, 0);
}

TEST(a_dc_offset_costs_most_untreated_and_nothing_on_reserved) {
    static const struct {
        const char *numerology, *dc_offset;
        int position;
    } cases[] = {{"tr25814", "untreated", 150},
                 {"tr25814", "untreated", -300},
                 {"tr25814", "punctured", 150},
                 {"reserved", "untreated", 152},
                 {"tr25814", "untreated", 0}};
    run_link("kind: link\ncarrier: {bandwidth_mhz: 20}\n"
             "link: {experiment: waveform, snr_from_db: 20, snr_to_db: 20, ue_bandwidth_mhz: 10,\n"
             "       blocks: 1, modulation: 16qam, payload_bits: 400, code_rate: 0.72,\n"
             "       dc_offset_db: 15, max_trials: 10}\n");
    for (int i = 0; i < (int)HC_COUNT(cases); i++) {
        shell_ok("hexcell run link.yaml -q -o link.db --set carrier.numerology=%s "
                 "--set link.dc_offset=%s --set link.camping_position=%d",
                 cases[i].numerology, cases[i].dc_offset, cases[i].position);
        assert_near(ask("SELECT error_rate FROM link_points", i + 2), i < 2, 0);
        /* Half of the bits of one tone in 25 are guessed wrong. */
        if (i >= 2)
            assert_near(ask("SELECT uncoded_ber FROM link_points", i + 2), i == 2 ? 0.02 : 0,
                        0.006);
    }
}

/* The peak of N Gaussian tones exceeds x with a chance of 1 - (1 - exp(-x))^(2.8 N) (van Nee and de
 * Wild, 1998): for 300 tones, 0.1 % is at 11.35 dB. */
TEST(sc_fdma_peaks_at_least_2_db_lower) {
    shell_ok("hexcell run link-papr -q -o link.db --set link.modulation=qpsk "
             "--set link.max_trials=1000");
    const char *const level_db =
        "SELECT max(papr_db) FILTER (WHERE exceedance >= 0.001) FROM paprs";
    assert_near(ask(level_db, 1), 11.35, 0.4);
    require(ask(level_db, 2) <= ask(level_db, 1) - 2);
    assert_contains(shell_ok("hexcell summary link.db"), "PAPR that 0.1 % of symbols reach");
    assert_refused(shell("hexcell plot link.db --spectrum"), "needs link.experiment spectrum");
    if (shell("command -v gnuplot").status != 0) skip();
    assert_contains(shell_ok("hexcell plot link.db"), "PAPR (dB)");
}

/* R1-061705 Table 1, to its one decimal. 99 % of 300 even tones are 297, around a gap of one. */
TEST(reserved_subcarriers_widen_the_spectrum_as_the_contribution_says) {
    const char *const width_mhz = "SELECT sum(occupied_mhz) FROM spectra";
    shell_ok("hexcell run link-spectrum -q -o link.db --set link.max_trials=60");
    shell_ok("hexcell run link-spectrum -q -o link.db --set link.max_trials=10 "
             "--set carrier.bandwidth_mhz=20 --set link.window_samples=8");
    assert_near(ask(width_mhz, 1), 298 * 0.015, 0.005);
    assert_near(100 * (ask(width_mhz, 2) / ask(width_mhz, 1) - 1), 0.7, 0.1);
    assert_near(100 * (ask(width_mhz, 4) / ask(width_mhz, 3) - 1), 1.2, 0.1);
    assert_near(ask("SELECT avg(density_db) FILTER (WHERE abs(frequency_mhz) < 2) FROM spectra", 1),
                10 * log10(2.0 / 300), 0.1);
    assert_contains(shell_ok("hexcell summary link.db"), "Occupied bandwidth");
    assert_refused(shell("hexcell plot link.db --waterfall ber"), "try --spectrum");
    if (shell("command -v gnuplot").status != 0) skip();
    assert_contains(shell_ok("hexcell plot link.db"), "Frequency from the centre");
}

TEST(a_window_lowers_the_spectrum_outside_the_band) {
    run_link(
        "kind: link\ncarrier: {bandwidth_mhz: 5}\nlink: {experiment: spectrum, max_trials: 5}\n"
        "sweep: {link.window_samples: [0, 21]}\n");
    const char *const outside_db =
        "SELECT avg(density_db) FILTER (WHERE abs(frequency_mhz) > 3.5) FROM spectra";
    require(ask(outside_db, 2) < ask(outside_db, 1) - 30);
}

TEST(settings_that_cannot_be_honoured_are_refused) {
    static const char *const cases[][2] = {
        {"carrier.numerology=lte", "set that to tr25814 or reserved"},
        {"carrier.cyclic_prefix=long", "set carrier.cyclic_prefix to short"},
        {"link.window_samples=37", "up to the prefix, here 36"},
        {"link.camping_position=150", "in 5 MHz: 0"},
        {"link.camping_position=151 --set link.ue_bandwidth_mhz=10 --set carrier.bandwidth_mhz=20",
         "-300, -150, 0, 150, 300"},
        {"link.ue_bandwidth_mhz=3", "allowed: 1.25"},
        {"link.ue_bandwidth_mhz=1.25", "raise it"},
        {"link.ue_bandwidth_mhz=2.5 --set link.blocks=7", "1 to 6"},
        {"link.dc_offset=punctured", "set link.waveform to ofdma"},
        {"link.interferers=1", "set it to coded"},
        {"link.tx_antennas=2", "set it to sum_rate"},
        {"link.experiment=coded", "set it to waveform for link.estimation pilots"},
        {"link.experiment=papr", "set it to waveform for link.estimation pilots"}};
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        assert_refused(shell("hexcell run link-waveform -q --set %s", cases[i][0]), cases[i][1]);
        require(!sandbox_has("link-waveform.db"));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(on_white_noise_the_chain_matches_the_per_tone_model),
        sandbox_test(in_fading_the_chain_matches_the_per_tone_model),
        sandbox_test(the_loss_model_gives_the_shift_of_the_error_rate),
        sandbox_test(harq_adds_up_sends_that_span_several_subframes),
        sandbox_test(a_dc_offset_costs_most_untreated_and_nothing_on_reserved),
        sandbox_test(sc_fdma_peaks_at_least_2_db_lower),
        sandbox_test(reserved_subcarriers_widen_the_spectrum_as_the_contribution_says),
        sandbox_test(a_window_lowers_the_spectrum_outside_the_band),
        sandbox_test(settings_that_cannot_be_honoured_are_refused)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
