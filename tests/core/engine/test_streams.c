/* The downlink's antenna schemes in the engine. */
#include "base/text.h"
#include "plain_network.h"

#define DOWNLINK PLAIN "uplink.enabled=false downlink.tx_antennas=2 "
#define RAYLEIGH                                                                                   \
    DOWNLINK "channel.fading=flat ues.speed_kmh=300 phy.harq=none duration_s=4 "                   \
             "carrier.bandwidth_mhz=1.4 downlink.power_dbm=36.79 "
/* 10 log10 of a gamma(n) variable has the mean 4.343 digamma(n) dB. */
#define ONE_BRANCH_DB (-2.507)
#define FOUR_BRANCHES_DB 5.455

static hc_ue_kpi_record first_ue(const char *settings) {
    simulation done = simulate(settings);
    const hc_ue_kpi_record kpis = *ue_kpis(&done, HC_RECORD_DL, 0);
    simulation_free(&done);
    return kpis;
}

/* At a high SNR, MMSE leaves each of two layers one branch at half the power. */
TEST(open_loop_schemes_have_their_closed_forms) {
    const double half_db = DOWNLINK_SNR_DB - hc_to_db(2);
    assert_near(first_ue(RAYLEIGH "downlink.mimo=sttd").effective_sinr_db,
                half_db + FOUR_BRANCHES_DB, 0.2);
    assert_near(first_ue(RAYLEIGH "downlink.mimo=sttd downlink.tx_antennas=4").sinr_db,
                DOWNLINK_SNR_DB + hc_to_db(2), 0.2);
    const hc_ue_kpi_record layers = first_ue(RAYLEIGH "downlink.mimo=sm");
    assert_near(layers.sinr_db, half_db, 0.25);
    assert_near(layers.streams, 2, 0);
    assert_near(layers.tx_power_dbm, 36.79, 1e-3);
}

/* The top MCS carries 948/1024 x 6 bits on each of 120 or 116 symbols of a block and stream. A
 * report of 25 sub-bands comes every 5 ms; one of 2 streams has an order bit and two CQIs of 4
 * bits. */
TEST(every_stream_reaches_the_peak_rate_on_processes_of_its_own) {
#define PEAK DOWNLINK "channel.fading=flat downlink.power_dbm=80 "
    const hc_ue_kpi_record two = first_ue(PEAK "downlink.mimo=s_pusrc");
    assert_near(two.throughput_mbps, 2 * 5.5547 * 50 * 120 / 1e3, 1.2);
    assert_near(two.feedback_kbps, 25 * 9 / 5.0, 1e-9);
    assert_near(two.resource_share, 1, 1e-9);
    assert_near(first_ue(PEAK "downlink.mimo=single").feedback_kbps, 25 * 4 / 5.0, 1e-9);
    assert_near(first_ue(PEAK "downlink.mimo=parc downlink.tx_antennas=4 downlink.rx_antennas=4")
                    .throughput_mbps,
                4 * 5.5547 * 50 * 116 / 1e3, 2.4);
    const hc_ue_kpi_record cut = first_ue(PEAK "downlink.mimo=s_pusrc downlink.reported_streams=1");
    assert_near(cut.streams, 1, 0);
    assert_near(cut.tx_power_dbm, 80 - hc_to_db(2), 1e-3);
}

/* A neighbour that sends one of its two streams has rank 1, so two antennas null it, at the cost of
 * a branch. With both it cannot be nulled, and the SINR stays near the isolation. */
TEST(an_interferer_has_the_rank_that_it_really_uses) {
#define LOUD                                                                                       \
    RAYLEIGH "ues.positions_m=[[0,100],[0,400]] channel.penetration_db=0 downlink.mimo=s_pusrc "
    assert_near(
        first_ue(LOUD "downlink.reported_streams=1 downlink.cqi_delay_ms=50").effective_sinr_db,
        DOWNLINK_SNR_DB + 27.5 - hc_to_db(2) + ONE_BRANCH_DB, 0.3);
    assert_true(first_ue(LOUD).effective_sinr_db < ISOLATION_DB + 6);
}

/* On a still channel and without other cells, a first step's SINR is what was reported; so is a
 * later one's, as long as the earlier codewords decode. */
TEST(reports_predict_every_scheme) {
    static const char *const schemes[] = {
        "sttd", "precoding", "parc", "s_pusrc", "s_pusrc downlink.precoders=4", "adaptive"};
    for (size_t i = 0; i < 2 * HC_COUNT(schemes); i++) {
        hc_text words = {0};
        hc_text_printf(
            &words,
            DOWNLINK "channel.fading=flat ues.speed_kmh=0 duration_s=0.1 downlink.power_dbm=20 "
                     "downlink.cqi_bits=8 downlink.bler_target=0.001 downlink.outer_loop_step_db=0 "
                     "downlink.mimo=%s downlink.tx_antennas=%d downlink.rx_antennas=%d",
            schemes[i / 2], i % 2 ? 4 : 2, i % 2 ? 4 : 2);
        assert_near(first_ue(words.data).sinr_error_db, 0, 0.1);
        hc_text_free(&words);
    }
}

TEST(adaptive_chooses_by_speed_and_channel) {
#define ADAPTIVE DOWNLINK "channel.fading=tu6 downlink.mimo=adaptive "
    assert_near(first_ue(ADAPTIVE "ues.speed_kmh=100").layered_share, 1, 0.01);
    const hc_ue_kpi_record fast_and_weak =
        first_ue(ADAPTIVE "ues.speed_kmh=100 downlink.power_dbm=0");
    assert_near(fast_and_weak.layered_share, 0, 0.05);
    const hc_ue_kpi_record slow = first_ue(ADAPTIVE);
    assert_true(slow.layered_share == 0 && slow.streams > 1.95);
    assert_true(first_ue(ADAPTIVE "downlink.power_dbm=0").streams < 1.1);
}

#define CASE_1 "uplink.enabled=false layout.sites=3 downlink.tx_antennas=2 duration_s=0.3 "

static double total_mbps(const char *settings) {
    simulation done = simulate(settings);
    const double mbps = total_throughput_mbps(&done, HC_RECORD_DL);
    simulation_free(&done);
    return mbps;
}

TEST(sharing_streams_beats_giving_all_to_one_ue) {
    const double exact_mbps = total_mbps(CASE_1 "downlink.mimo=s_pusrc");
    assert_true(exact_mbps > total_mbps(CASE_1 "downlink.mimo=parc"));
    assert_near(total_mbps(CASE_1 "downlink.mimo=s_pusrc downlink.stream_search=greedy") /
                    exact_mbps,
                1, 0.05);
}

TEST(real_cancellation_agrees_with_the_abstraction) {
#define NARROW                                                                                     \
    CASE_1 "downlink.mimo=s_pusrc carrier.bandwidth_mhz=2.5 ues.per_cell=4 warmup_s=0.05 "         \
           "duration_s=0.25 "
    assert_near(total_mbps(NARROW "phy.mode=exact") / total_mbps(NARROW), 1, 0.03);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(open_loop_schemes_have_their_closed_forms),
        cmocka_unit_test(every_stream_reaches_the_peak_rate_on_processes_of_its_own),
        cmocka_unit_test(an_interferer_has_the_rank_that_it_really_uses),
        cmocka_unit_test(reports_predict_every_scheme),
        cmocka_unit_test(adaptive_chooses_by_speed_and_channel),
        cmocka_unit_test(sharing_streams_beats_giving_all_to_one_ue),
        cmocka_unit_test(real_cancellation_agrees_with_the_abstraction),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
