/* Coordination schemes in whole networks. */
#include "core/engine/path_feedback.h"
#include "plain_network.h"

#define WHISPERING "downlink.enabled=false uplink.coordination=whispering "
#define IDEAL_REPORTS                                                                              \
    "uplink.whispering.margin_db=0 uplink.pfch.error_db=0 uplink.pfch.step_db=0.001 "              \
    "uplink.pfch.neighbours=16 "
#define OMNI                                                                                       \
    "layout.sites=21 layout.sectors=1 antenna.pattern=omni ues.per_cell=14 duration_s=0.2 "        \
    "warmup_s=0.1 "

static hc_region_kpi_record mean_region(const simulation *done, int64_t whispering) {
    hc_region_kpi_record mean = {0};
    double count = 0;
    for (size_t i = 0; i < done->rows.region_kpi_count; i++) {
        const hc_region_kpi_record *const row = &done->rows.region_kpis[i];
        if (row->whispering != whispering) continue;
        count++;
        mean.iot_mean_db += (row->iot_mean_db - mean.iot_mean_db) / count;
        mean.iot_std_db += (row->iot_std_db - mean.iot_std_db) / count;
    }
    return mean;
}

static double share_over_limit(const simulation *done) {
    double sum = 0;
    for (size_t ue = 0; ue < done->rows.ue_count; ue++)
        sum += ue_kpis(done, HC_RECORD_UL, ue)->over_limit_share;
    return sum / (double)done->rows.ue_count;
}

/* An independent static model gives 7.4 dB with a deviation of 2.5 for the uncoordinated network.
 */
TEST(whispering_concentrates_and_steadies_interference) {
    simulation none = simulate(OMNI "downlink.enabled=false");
    const hc_region_kpi_record plain = mean_region(&none, 0);
    assert_near(plain.iot_mean_db, 7.4, 0.5);
    assert_near(plain.iot_std_db, 2.5, 0.3);
    double mean_db = 0, total = 0;
    for (size_t i = 0; i < none.rows.iot_level_count; i++) {
        total += none.rows.iot_levels[i].share;
        mean_db += none.rows.iot_levels[i].share * none.rows.iot_levels[i].iot_db;
    }
    assert_near(total, 1, 1e-9);
    assert_near(mean_db, plain.iot_mean_db, 0.01);

    simulation done = simulate(OMNI WHISPERING IDEAL_REPORTS
                               "uplink.whispering.limit_db=3 uplink.whispering.margin_db=0.01");
    assert_true(mean_region(&done, 1).iot_mean_db > mean_region(&done, 0).iot_mean_db + 3);
    assert_true(mean_region(&done, 0).iot_std_db < 0.85 * plain.iot_std_db);
    assert_near(share_over_limit(&done), 0, 0);
    simulation_free(&none);
    simulation_free(&done);
}

/* The UE's interference at the other site would be 22.6 dB under its SNR of 10.6 dB, and at the
 * next sites 2.2 dB lower still. */
#define BACKED_OFF TWO_CELLS WHISPERING IDEAL_REPORTS "uplink.whispering.limit_db=-14 "

TEST(a_ue_is_backed_off_to_the_limit_wherever_its_victim_speaks) {
    simulation done = simulate(BACKED_OFF "uplink.whispering.regions=time phy.harq=none");
    size_t rows = 0, louder = 0;
    for (const hc_region_kpi_record *row = done.rows.region_kpis;
         row < done.rows.region_kpis + done.rows.region_kpi_count; row++) {
        if (row->cell_id != 2) continue;
        rows++, louder += (size_t)row->whispering;
        assert_near(hc_to_db(hc_from_db(row->iot_mean_db) - 1),
                    row->whispering ? UPLINK_SNR_DB - ISOLATION_DB : -14, 0.01);
    }
    assert_true(rows == 7 && louder == 1);
    simulation_free(&done);
}

/* With an error of deviation s, a margin of s leaves Q(1) = 16 % of the reports too low. */
TEST(errors_in_reports_pass_the_limit_as_often_as_the_normal_law_says) {
    simulation done =
        simulate(BACKED_OFF "uplink.pfch.error_db=0.3 uplink.whispering.margin_db=0.3 "
                            "uplink.pfch.period_ms=1 duration_s=3");
    assert_near(share_over_limit(&done), 0.1587, 0.03);
    simulation_free(&done);
}

/* The UE drives from its site towards site 2, and has started to disturb it by the end. */
TEST(assignments_follow_a_moving_ue_as_its_reports_arrive) {
#define DRIVING                                                                                    \
    PLAIN WHISPERING IDEAL_REPORTS "uplink.whispering.limit_db=1 uplink.whispering.borrowing=0 "   \
                                   "uplink.whispering.margin_db=1 ues.mobility=straight "          \
                                   "ues.heading_deg=90 ues.speed_kmh=100 warmup_s=4.5 "
    simulation fresh = simulate(DRIVING "uplink.pfch.period_ms=20");
    simulation stale = simulate(DRIVING "uplink.pfch.period_ms=100000");
    assert_near(share_over_limit(&fresh), 0, 0);
    assert_near(share_over_limit(&stale), 1, 0);
    assert_near(ue_kpis(&fresh, HC_RECORD_UL, 0)->resource_share, 1 / 7.0, 0.02);
    const int64_t region = ue_kpis(&fresh, HC_RECORD_UL, 0)->main_region;
    assert_int_equal(fresh.rows.region_kpis[(size_t)7 * 2 + (size_t)region].whispering, 1);
    simulation_free(&fresh);
    simulation_free(&stale);
}

TEST(a_report_holds_the_strongest_neighbours_rounded_to_the_step) {
    simulation done = simulate("duration_s=0 uplink.pfch.error_db=0 uplink.pfch.step_db=2");
    hc_arena arena = {0};
    const hc_network *const network =
        hc_network_create(hc_study_run_at(done.study, 0)->scenario, 0, &arena);
    require(network);
    for (size_t ue = 0; ue < network->ue_count; ue++) {
        const hc_path_report report = hc_measure_paths(network, true, ue, 0);
        assert_int_equal(report.count, 4);
        assert_near(hc_to_db(report.serving_gain),
                    2 * round(done.rows.ues[ue].coupling_gain_db / 2), 1e-4);
        for (size_t rank = 0; rank < 4; rank++) {
            const double true_db =
                hc_to_db(hc_coupling_gains(network->population, ue)[report.neighbours[rank].cell]);
            assert_near(true_db, done.rows.interferers[4 * ue + rank].coupling_gain_db, 1e-4);
            assert_near(hc_to_db(report.neighbours[rank].gain), 2 * round(true_db / 2), 1e-4);
        }
    }
    hc_arena_free(&arena);
    simulation_free(&done);
}

/* Sites 0 and 2 differ in colour. FFR puts the power on 6 + 32 of 50 blocks, and edge UEs meet no
 * interference. With SFR, an edge UE's interferer is 3 dB weaker than its own cell. */
TEST(downlink_reuse_gives_edge_ues_the_sinr_of_its_power_mask) {
#define EDGE_UES                                                                                   \
    TWO_CELLS "uplink.enabled=false downlink.rx_antennas=1 downlink.ffr.edge_sir_db=60 "           \
              "downlink.ffr.borrowing=0 downlink.ffr.edge_share=0.36 downlink.ffr.boost_db=0 "
    simulation ffr = simulate(EDGE_UES "downlink.coordination=ffr");
    assert_near(ue_kpis(&ffr, HC_RECORD_DL, 0)->sinr_db, DOWNLINK_SNR_DB + hc_to_db(50 / 38.0),
                0.005);
    assert_near(ue_kpis(&ffr, HC_RECORD_DL, 0)->tx_power_dbm, 46 + hc_to_db(6 / 38.0), 1e-3);
    simulation sfr = simulate(
        EDGE_UES "downlink.coordination=sfr downlink.sfr.edge_sir_db=60 downlink.sfr.boost_db=3 "
                 "downlink.sfr.borrowing=0.5 downlink.power_dbm=80");
    assert_near(ue_kpis(&sfr, HC_RECORD_DL, 0)->tx_power_dbm, 80, 1e-3);
    /* The linear mean over the three bands: 3 dB better, 3 dB worse, and the same. */
    assert_near(ue_kpis(&sfr, HC_RECORD_DL, 0)->sinr_db, ISOLATION_DB + hc_to_db((2 + 0.5 + 1) / 3),
                0.1);
    simulation_free(&ffr);
    simulation_free(&sfr);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(whispering_concentrates_and_steadies_interference),
        cmocka_unit_test(a_ue_is_backed_off_to_the_limit_wherever_its_victim_speaks),
        cmocka_unit_test(errors_in_reports_pass_the_limit_as_often_as_the_normal_law_says),
        cmocka_unit_test(assignments_follow_a_moving_ue_as_its_reports_arrive),
        cmocka_unit_test(a_report_holds_the_strongest_neighbours_rounded_to_the_step),
        cmocka_unit_test(downlink_reuse_gives_edge_ues_the_sinr_of_its_power_mask),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
