/* The uplink's antenna schemes, mappings and control channels, in a cell of one or two UEs. */
#include "base/text.h"
#include "core/engine/air/uplink/control.h"
#include "plain_network.h"
#include "support/rayleigh.h"

#define UPLINK PLAIN "downlink.enabled=false "
#define RAYLEIGH                                                                                   \
    UPLINK "channel.fading=flat ues.speed_kmh=300 phy.harq=none duration_s=8 "                     \
           "uplink.control_blocks=48 "

typedef double closed_form(double sinr, unsigned antennas, double snr);

static double one_antenna(double sinr, unsigned antennas, double snr) {
    return rayleigh_mrc_cdf(sinr, antennas, snr);
}
static double alamouti(double sinr, unsigned antennas, double snr) {
    return rayleigh_alamouti_cdf(sinr, antennas, snr);
}
static double one_of_two_streams(double sinr, unsigned antennas, double snr) {
    return rayleigh_mmse_cdf(sinr, antennas, snr / 2, snr / 2);
}

/* Of the SINR, or of its level in dB. */
static double mean_db(closed_form *cdf, unsigned antennas, bool of_levels) {
    const double snr = hc_from_db(UPLINK_SNR_DB);
    double sum = 0;
    for (int step = -1000; step < 1000; step++) {
        const double level_db = step / 20.0;
        sum += (of_levels ? level_db : hc_from_db(level_db)) *
               (cdf(hc_from_db(level_db + 0.025), antennas, snr) -
                cdf(hc_from_db(level_db - 0.025), antennas, snr));
    }
    return of_levels ? sum : hc_to_db(sum);
}

static hc_ue_kpi_record first_ue(const char *settings, unsigned antennas) {
    hc_text words = {0};
    hc_text_printf(&words, "%s uplink.rx_antennas=%u", settings, antennas);
    simulation done = simulate(words.data);
    const hc_ue_kpi_record kpis = *ue_kpis(&done, HC_RECORD_UL, 0);
    simulation_free(&done);
    hc_text_free(&words);
    return kpis;
}

/* Alamouti's code keeps the mean SINR and doubles the diversity, which raises the mean level. */
TEST(each_scheme_has_its_closed_form_in_rayleigh_fading) {
    for (unsigned antennas = 1; antennas <= 4; antennas++) {
        hc_ue_kpi_record kpis = first_ue(RAYLEIGH "uplink.tx_antennas=2", antennas);
        assert_near(kpis.effective_sinr_db, mean_db(one_antenna, antennas, true), 0.2);
        kpis = first_ue(RAYLEIGH "uplink.tx_antennas=2 uplink.mimo=stbc", antennas);
        assert_near(kpis.sinr_db, mean_db(alamouti, antennas, false), 0.2);
        assert_near(kpis.effective_sinr_db, mean_db(alamouti, antennas, true), 0.2);
        if (antennas == 1) continue;
        kpis = first_ue(RAYLEIGH "uplink.tx_antennas=2 uplink.mimo=sm", antennas);
        assert_near(kpis.sinr_db, mean_db(one_of_two_streams, antennas, false), 0.2);
        assert_near(kpis.layered_share, 1, 0);
    }
}

/* At 300 km/h the soundings say nothing of the sends, so pairs are as good as random. The SINR is
 * the mean of paired and single sends; each paired UE has half the power. */
TEST(paired_ues_have_the_closed_form_of_two_streams) {
    for (unsigned antennas = 2; antennas <= 4; antennas += 2) {
        const hc_ue_kpi_record kpis = first_ue(
            RAYLEIGH "ues.positions_m=[[0,100],[100,0]] uplink.control_blocks=49 "
                     "uplink.mimo=mu_mimo uplink.outer_loop_step_db=0 uplink.sounding_delay_ms=50",
            antennas);
        const double paired = kpis.paired_share;
        assert_true(paired > 0.5);
        assert_near(kpis.effective_sinr_db,
                    paired * mean_db(one_of_two_streams, antennas, true) +
                        (1 - paired) * mean_db(one_antenna, antennas, true),
                    0.2);
    }
}

/* On a channel that stands still and without other cells, the prediction is the truth. */
TEST(soundings_predict_every_scheme) {
#define STILL                                                                                      \
    UPLINK "channel.fading=tu6 ues.speed_kmh=0 ues.positions_m=[[0,100],[100,0],[0,-60]] "         \
           "uplink.tx_antennas=2 uplink.scheduler=pf uplink.outer_loop_step_db=0 "
    static const char *const schemes[] = {STILL "uplink.mimo=stbc", STILL "uplink.mimo=sm",
                                          STILL "uplink.mimo=mu_mimo", STILL "uplink.mimo=adaptive",
                                          STILL "uplink.mimo=mu_mimo uplink.mapping=distributed"};
    for (size_t i = 0; i < HC_COUNT(schemes); i++)
        assert_near(first_ue(schemes[i], 4).sinr_error_db, 0, i == 1 ? 0.2 : 0.05);
}

/* The top MCS carries 658/1024 x 4 bits with 16QAM, and 948/1024 x 6 with 64QAM. */
TEST(peak_rates_follow_layers_and_modulation) {
#define PEAK                                                                                       \
    UPLINK "channel.fading=flat uplink.p0_dbm=-50 uplink.max_power_dbm=50 uplink.tx_antennas=2 "
    const double symbols_per_us = 46 * 144 / 1e3;
    assert_near(first_ue(PEAK "uplink.mimo=adaptive", 4).throughput_mbps,
                2 * 2.5703 * symbols_per_us, 0.7);
    assert_near(first_ue(PEAK "uplink.max_modulation=64qam", 4).throughput_mbps,
                5.5547 * symbols_per_us, 0.7);
    assert_near(
        first_ue(PEAK "uplink.mimo=adaptive traffic.model=voip duration_s=5", 4).layered_share, 0,
        0);
}

/* The few blocks of a speech packet fade together. As combs they have the diversity of the band, so
 * a stale sounding is wrong by much less. */
TEST(a_comb_has_the_diversity_of_the_band) {
#define NARROW                                                                                     \
    RAYLEIGH "channel.fading=tu6 uplink.sounding_delay_ms=50 uplink.control_blocks=4 "             \
             "traffic.model=voip duration_s=20 uplink.p0_dbm=-80 "
    const double neighbours_db = first_ue(NARROW, 1).sinr_error_std_db;
    assert_true(first_ue(NARROW "uplink.mapping=distributed", 1).sinr_error_std_db <
                0.7 * neighbours_db);
}

/* Ten UEs: 24 CQIs of 4 bits every 5 ms, an answer every 0.5 ms, and 7 + 4 x (9 + 7) bits every
 * 200 ms. A block carries 150 x 2 x 0.333 bits in 0.5 ms. */
TEST(control_channels_cost_what_their_bits_need) {
    static const double rates_kbps[] = {8, 20, 192, 3.55};
    simulation done = simulate("duration_s=0 uplink.coordination=whispering");
    hc_scenario scenario = *hc_study_run_at(done.study, 0)->scenario;
    const hc_control_budget budget = hc_control_budget_of(&scenario);
    for (size_t i = 0; i < HC_CONTROL_CHANNELS; i++) {
        assert_near(budget.channels[i].rate_kbps, rates_kbps[i], 1e-9);
        assert_near(budget.channels[i].blocks, rates_kbps[i] / 199.8, 1e-9);
    }
    assert_int_equal(budget.blocks, 2);
    scenario.uplink.pfch.period_ms = 1;
    assert_int_equal(hc_control_budget_of(&scenario).blocks, 5);
    scenario.uplink.common.coordination = 0;
    assert_int_equal(hc_control_budget_of(&scenario).blocks, 2);
    scenario.ues.population.per_cell = 1000;
    assert_int_equal(hc_control_budget_of(&scenario).blocks, 12);
    simulation_free(&done);

    /* One UE's 25 CQIs in every 1 ms need two blocks of 96 bits; every 5 ms, one. */
#define BY_BITS UPLINK "layout.sites=1 uplink.control_blocks=auto uplink.max_power_dbm=50 "
    assert_near(first_ue(BY_BITS, 2).tx_power_dbm -
                    first_ue(BY_BITS "downlink.cqi_period_ms=1", 2).tx_power_dbm,
                hc_to_db(49 / 48.0), 1e-4);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_scheme_has_its_closed_form_in_rayleigh_fading),
        cmocka_unit_test(paired_ues_have_the_closed_form_of_two_streams),
        cmocka_unit_test(soundings_predict_every_scheme),
        cmocka_unit_test(peak_rates_follow_layers_and_modulation),
        cmocka_unit_test(a_comb_has_the_diversity_of_the_band),
        cmocka_unit_test(control_channels_cost_what_their_bits_need),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
