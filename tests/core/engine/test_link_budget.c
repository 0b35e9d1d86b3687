/* One or two UEs in given places, where every figure has a closed form. */
#include "plain_network.h"

TEST(idle_cells_do_not_interfere) {
    simulation done = simulate(PLAIN "downlink.rx_antennas=1 uplink.rx_antennas=4");
    assert_near(done.rows.ues[0].coupling_gain_db, -104, 1e-4);
    assert_near(ue_kpis(&done, HC_RECORD_DL, 0)->sinr_db, DOWNLINK_SNR_DB, 0.005);
    assert_near(ue_kpis(&done, HC_RECORD_DL, 0)->tx_power_dbm, 46, 1e-4);
    assert_near(ue_kpis(&done, HC_RECORD_UL, 0)->sinr_db, UPLINK_SNR_DB + hc_to_db(4), 0.005);
    assert_near(cell_kpis(&done, HC_RECORD_UL, 0)->iot_db, 0, 0);
    assert_near(cell_kpis(&done, HC_RECORD_DL, 0)->load, 1, 0);
    assert_near(cell_kpis(&done, HC_RECORD_DL, 1)->load, 0, 0);
    simulation_free(&done);
}

TEST(a_busy_neighbour_does) {
    simulation done = simulate(TWO_CELLS "downlink.rx_antennas=1 uplink.rx_antennas=1");
    const double down_rise_db = hc_to_db(1 + hc_from_db(DOWNLINK_SNR_DB - ISOLATION_DB));
    const double up_rise_db = hc_to_db(1 + hc_from_db(UPLINK_SNR_DB - ISOLATION_DB));
    assert_near(ue_kpis(&done, HC_RECORD_DL, 1)->sinr_db, DOWNLINK_SNR_DB - down_rise_db, 0.005);
    assert_near(ue_kpis(&done, HC_RECORD_UL, 1)->sinr_db, UPLINK_SNR_DB - up_rise_db, 0.005);
    assert_near(cell_kpis(&done, HC_RECORD_UL, 2)->iot_db, up_rise_db, 0.005);
    simulation_free(&done);
}

/* -80 + 10 log10(10) + 0.8 x 104 dBm, unless the cap is lower. */
TEST(uplink_power_follows_the_loss_up_to_the_cap) {
#define TEN_BLOCKS PLAIN "uplink.p0_dbm=-80 uplink.control_blocks=40 uplink.rx_antennas=1 "
    simulation free = simulate(TEN_BLOCKS), capped = simulate(TEN_BLOCKS "uplink.max_power_dbm=10");
    assert_near(ue_kpis(&free, HC_RECORD_UL, 0)->tx_power_dbm, 13.2, 1e-3);
    assert_near(ue_kpis(&capped, HC_RECORD_UL, 0)->tx_power_dbm, 10, 1e-3);
    assert_near(ue_kpis(&capped, HC_RECORD_UL, 0)->sinr_db, 0 - 104 + 116.447, 0.005);
    simulation_free(&free);
    simulation_free(&capped);
}

/* The top MCS carries 948/1024 x 6 bits on each of 50 x 126 symbols, give or take the rounding of
 * block sizes; the uplink stops at 16QAM, 658/1024 x 4 bits on 46 x 144. */
TEST(a_lone_ue_gets_the_peak_rate_if_harq_lets_it) {
    simulation full = simulate(PLAIN), stalled = simulate(PLAIN "phy.harq_processes=2");
    assert_near(total_throughput_mbps(&full, HC_RECORD_DL), 5.5547 * 50 * 126 / 1e3, 0.6);
    assert_near(total_throughput_mbps(&full, HC_RECORD_UL), 2.5703 * 46 * 144 / 1e3, 0.3);
    for (hc_record_direction way = 0; way < HC_RECORD_DIRECTIONS; way++)
        assert_near(total_throughput_mbps(&stalled, way) / total_throughput_mbps(&full, way), 0.25,
                    1e-9);
    simulation_free(&full);
    simulation_free(&stalled);
}

/* For X of gamma(n) distribution, the mean of 10 log10 X is 4.343 digamma(n) dB. */
#define ONE_BRANCH_DB (-2.507)
#define TWO_BRANCHES_DB 1.836
#define RAYLEIGH "channel.fading=flat ues.speed_kmh=300 phy.harq=none duration_s=8 "
/* So much signal that noise does not count beside the interferer. */
#define LOUD "channel.penetration_db=0 uplink.alpha=0 uplink.p0_dbm=20 uplink.max_power_dbm=50 "

static void assert_mean_sinr_db(const char *settings, double down_db, double up_db) {
    simulation done = simulate(settings);
    assert_near(ue_kpis(&done, HC_RECORD_DL, 0)->effective_sinr_db, down_db, 0.3);
    assert_near(ue_kpis(&done, HC_RECORD_UL, 0)->effective_sinr_db, up_db, 0.3);
    simulation_free(&done);
}

TEST(two_antennas_give_two_rayleigh_branches) {
    assert_mean_sinr_db(PLAIN RAYLEIGH, DOWNLINK_SNR_DB + TWO_BRANCHES_DB,
                        UPLINK_SNR_DB + TWO_BRANCHES_DB);
}

/* MRC passes one branch of a strong interferer. MMSE nulls it, at the cost of one branch. */
TEST(mrc_passes_an_interferer_and_mmse_nulls_it) {
    const double mrc_db = ISOLATION_DB + TWO_BRANCHES_DB - ONE_BRANCH_DB;
    assert_mean_sinr_db(TWO_CELLS RAYLEIGH LOUD "downlink.receiver=mrc uplink.receiver=mrc", mrc_db,
                        mrc_db);
    assert_mean_sinr_db(TWO_CELLS RAYLEIGH LOUD "downlink.receiver=mmse uplink.receiver=mmse",
                        DOWNLINK_SNR_DB + 27.5 + ONE_BRANCH_DB,
                        20 - 76.5 + 116.447 + ONE_BRANCH_DB);
}

/* With reports that match the data and no outer loop, no UE within the table exceeds the target. */
TEST(reports_and_data_see_the_same_gain) {
    simulation done =
        simulate("layout.sites=3 channel.fading=none duration_s=1 downlink.cqi_bits=8 "
                 "downlink.rx_antennas=1 downlink.outer_loop_step_db=0 "
                 "downlink.scheduler=rr uplink.enabled=false");
    double errors = 0, sends = 0;
    for (size_t ue = 0; ue < done.rows.ue_count; ue++) {
        const hc_ue_kpi_record *const kpis = ue_kpis(&done, HC_RECORD_DL, ue);
        assert_near(kpis->sinr_db, done.rows.ues[ue].geometry_db, 1e-3);
        if (kpis->pinned_share > 0) continue;
        assert_true(kpis->first_bler < 0.3);
        errors += (double)kpis->first_errors, sends += (double)kpis->first_sends;
    }
    assert_true(errors > 0 && errors < 0.1 * sends);
    simulation_free(&done);
}

/* At -9 dB the lowest MCS never decodes at once; two sends make -6 dB and more, three -4.2 dB. */
TEST(retransmissions_reach_below_the_mcs_table) {
#define FAINT PLAIN "downlink.power_dbm=-0.45 downlink.rx_antennas=1 uplink.enabled=false "
    simulation none = simulate(FAINT "phy.harq=none"), chase = simulate(FAINT "phy.harq=chase");
    simulation ir = simulate(FAINT "phy.harq=ir");
    const hc_ue_kpi_record *const combined = ue_kpis(&chase, HC_RECORD_DL, 0);
    assert_near(combined->sinr_db, -9, 0.01);
    assert_near(total_throughput_mbps(&none, HC_RECORD_DL), 0, 0);
    assert_int_equal(combined->lost_blocks, 0);
    assert_near((double)combined->sends / (double)combined->finished_blocks, 2.5, 0.55);
    assert_true(total_throughput_mbps(&ir, HC_RECORD_DL) >= 0.97 * combined->throughput_mbps);
    simulation_free(&none);
    simulation_free(&chase);
    simulation_free(&ir);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(idle_cells_do_not_interfere),
        cmocka_unit_test(a_busy_neighbour_does),
        cmocka_unit_test(uplink_power_follows_the_loss_up_to_the_cap),
        cmocka_unit_test(a_lone_ue_gets_the_peak_rate_if_harq_lets_it),
        cmocka_unit_test(two_antennas_give_two_rayleigh_branches),
        cmocka_unit_test(mrc_passes_an_interferer_and_mmse_nulls_it),
        cmocka_unit_test(reports_and_data_see_the_same_gain),
        cmocka_unit_test(retransmissions_reach_below_the_mcs_table),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
