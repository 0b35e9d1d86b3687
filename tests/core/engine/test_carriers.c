/* Numerologies, TDD and camping in the engine. */
#include "base/text.h"
#include "phyabs/waveform/estimation_loss.h"
#include "plain_network.h"

static hc_ue_kpi_record first_ue(const char *settings, hc_record_direction direction) {
    simulation done = simulate(settings);
    const hc_ue_kpi_record kpis = *ue_kpis(&done, direction, 0);
    simulation_free(&done);
    return kpis;
}

#define STRONG                                                                                     \
    PLAIN "downlink.power_dbm=60 uplink.p0_dbm=-70 uplink.max_power_dbm=50 "                       \
          "uplink.control_blocks=0 warmup_s=0.07 duration_s=0.14 "
#define BASELINE STRONG "carrier.numerology=tr25814 "

/* The top MCSs carry 5.5547 and 2.5703 bits on a symbol. Each case has its blocks x symbols per ms.
 */
TEST(every_frame_has_its_peak_rate) {
    static const struct {
        const char *settings;
        double down, up;
    } cases[] = {{BASELINE "carrier.numerology=reserved", 24 * 146 * 2, 24 * 150 * 2},
                 {BASELINE "carrier.cyclic_prefix=long", 24 * 121 * 2, 24 * 150 * 2},
                 {BASELINE "carrier.tti_subframes=4", 24 * (4 * 167 - 21) / 2.0, 24 * 150 * 2},
                 {BASELINE "carrier.duplex=tdd carrier.tdd.guard_symbols=2 phy.harq_processes=16",
                  24 * (4 * 146 - 50) / 3.5, 24 * 150 * 3 / 3.5},
                 {BASELINE "carrier.duplex=tdd carrier.tdd.frame=alternative phy.harq_processes=16",
                  24 * 196 * 4 / 5.0, 24 * 200 * 3 / 5.0},
                 {STRONG "carrier.cyclic_prefix=long", 50 * (9 * 12 - 6), 50 * 120},
                 {STRONG "carrier.numerology=nr carrier.bandwidth_mhz=50", 270 * 132, 270 * 144},
                 {STRONG
                  "carrier.numerology=nr carrier.subcarrier_khz=30 carrier.bandwidth_mhz=100",
                  273 * 132 * 2, 273 * 144 * 2}};
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        simulation done = simulate(cases[i].settings);
        assert_near(total_throughput_mbps(&done, HC_RECORD_DL) / (5.5547e-3 * cases[i].down), 1,
                    0.025);
        assert_near(total_throughput_mbps(&done, HC_RECORD_UL) / (2.5703e-3 * cases[i].up), 1,
                    0.025);
        assert_near(cell_kpis(&done, HC_RECORD_DL, 0)->load, 1, 1e-9);
        simulation_free(&done);
    }
}

/* With 9 sub-frames down and 1 up, all answers come in the uplink's one and are ready 4 later, so a
 * process is free once in 10 sub-frames. Without that wait it would be once in 8. */
TEST(harq_timing_follows_the_split) {
    assert_near(first_ue(BASELINE "carrier.duplex=tdd carrier.tdd.downlink_subframes=9 "
                                  "carrier.tdd.uplink_subframes=1 phy.harq_processes=2",
                         HC_RECORD_DL)
                    .resource_share,
                2 / 9.0, 1e-9);
}

#define NARROW                                                                                     \
    BASELINE "carrier.bandwidth_mhz=20 ues.bandwidth_mhz=2.5 ues.camping_subcarrier=150 "          \
             "downlink.rx_antennas=1 uplink.rx_antennas=1 "

/* An offset of 3 dB on one of 25 sub-carriers holds its block's SINR at 11 dB, and that of a single
 * carrier over 6 blocks at 18.8 dB. Puncturing one of 150 holds the second at 149. */
TEST(dc_costs_what_its_treatment_does_and_nothing_on_reserved) {
    const hc_ue_kpi_record centred =
        first_ue(NARROW "ues.camping_subcarrier=0 ues.dc=disturbed", HC_RECORD_DL);
    const hc_ue_kpi_record reserved =
        first_ue(NARROW "carrier.numerology=reserved ues.camping_subcarrier=152 ues.dc=disturbed",
                 HC_RECORD_DL);
    assert_near(reserved.throughput_mbps, centred.throughput_mbps, 0);
    assert_near(reserved.resource_share, 6 / 48.0, 1e-9);
    assert_near(reserved.feedback_kbps, 6 * 4 / 5.0, 1e-9);
    assert_near(first_ue(NARROW "ues.dc=disturbed", HC_RECORD_DL).sinr_db,
                centred.sinr_db + hc_to_db(5 / 6.0), 0.01);
#define LOUD NARROW "uplink.p0_dbm=-40 "
    assert_near(first_ue(LOUD "ues.dc=disturbed", HC_RECORD_UL).sinr_db, hc_to_db(150) - 3, 0.01);
    assert_near(first_ue(LOUD, HC_RECORD_UL).sinr_db, hc_to_db(149), 0.01);
}

TEST(both_modes_show_the_loss_at_dc) {
    for (int exact = 0; exact < 2; exact++) {
        hc_ue_kpi_record kpis[3];
        for (size_t i = 0; i < 3; i++) {
            hc_text words = {0};
            hc_text_printf(&words,
                           NARROW "uplink.enabled=false downlink.power_dbm=29 duration_s=0.6 "
                                  "warmup_s=0.2 phy.mode=%s %s",
                           exact ? "exact" : "miesm",
                           ((const char *[]){"ues.camping_subcarrier=0", "ues.dc=punctured",
                                             "ues.dc=disturbed"})[i]);
            kpis[i] = first_ue(words.data, HC_RECORD_DL);
            hc_text_free(&words);
        }
        /* One sub-carrier in 150 is lost: 0.04 of 5.8 bits, at 3 dB per bit. */
        assert_near(kpis[0].effective_sinr_db - kpis[1].effective_sinr_db, 0.12, 0.05);
        assert_near(kpis[1].throughput_mbps / kpis[0].throughput_mbps, 149 / 150.0, 0.02);
        assert_true(kpis[2].throughput_mbps < 0.96 * kpis[1].throughput_mbps);
    }
}

TEST(a_drop_without_time_still_camps) {
    simulation done = simulate(NARROW "duration_s=0");
    assert_int_equal(done.rows.ues->camping_subcarrier, 150);
    simulation_free(&done);
}

/* Without fading, each antenna has half of the combined SINR. */
TEST(estimates_from_pilots_cost_what_the_estimator_loses) {
#define WEAK                                                                                       \
    PLAIN "downlink.power_dbm=15 uplink.p0_dbm=-112 uplink.alpha=1 ues.speed_kmh=120 "             \
          "duration_s=0.05 "
    for (hc_record_direction way = 0; way < HC_RECORD_DIRECTIONS; way++) {
        const hc_estimation_loss loss = hc_estimation_loss_of(
            way == HC_RECORD_UL, hc_delay_profile_named("none"), hc_doppler_hz(120, 2));
        const double ideal_db = first_ue(WEAK, way).sinr_db;
        const double lost_db =
            ideal_db - first_ue(WEAK "phy.channel_estimation=pilots", way).sinr_db;
        const float sinr = (float)hc_from_db(ideal_db) / 2;
        assert_true(lost_db > 0.1);
        assert_near(lost_db, hc_to_db(sinr / hc_sinr_after_estimation(loss, sinr)), 0.02);
    }
}

#define WIDE_CELLS                                                                                 \
    "layout.sites=3 carrier.bandwidth_mhz=20 carrier.numerology=reserved duration_s=0.2 "          \
    "warmup_s=0.1 "

TEST(balanced_camping_wins_back_the_half_that_the_centre_leaves) {
    simulation full = simulate(WIDE_CELLS),
               centre = simulate(WIDE_CELLS "ues.bandwidth_mhz=10 ues.camping=centre");
    simulation balanced = simulate(WIDE_CELLS "ues.bandwidth_mhz=10");
    for (hc_record_direction way = 0; way < HC_RECORD_DIRECTIONS; way++) {
        /* In the uplink, control lies outside the centre's window, and UEs at their power cap lose
         * less. */
        assert_near(total_throughput_mbps(&centre, way) / total_throughput_mbps(&full, way),
                    way == HC_RECORD_DL ? 0.5 : 0.57, 0.05);
        assert_true(total_throughput_mbps(&balanced, way) >
                    0.85 * total_throughput_mbps(&full, way));
    }
    int lean[9] = {0};
    for (size_t ue = 0; ue < balanced.rows.ue_count; ue++) {
        const hc_ue_record *const row = &balanced.rows.ues[ue];
        assert_int_equal(llabs(row->camping_subcarrier), 304);
        assert_near(row->window_high_mhz - row->window_low_mhz, 9, 1e-9);
        assert_near(ue_kpis(&balanced, HC_RECORD_DL, ue)->retunings_per_s, 0, 0);
        lean[row->cell_id] += row->camping_subcarrier > 0 ? 1 : -1;
    }
    for (size_t cell = 0; cell < 9; cell++) assert_true(abs(lean[cell]) <= 1);
    simulation_free(&full);
    simulation_free(&centre);
    simulation_free(&balanced);
}

/* A scan of 10 ms in every 50 takes a fifth of the time, and finds the better window. */
TEST(scanning_costs_its_gaps_and_finds_the_better_window) {
#define SCANNING                                                                                   \
    NARROW "ues.camping_subcarrier=auto uplink.enabled=false ues.camping=quality "                 \
           "ues.camping_period_ms=50 "
    const hc_ue_kpi_record flat =
        first_ue(SCANNING "ues.retuning_ms=10 duration_s=1", HC_RECORD_DL);
    assert_near(flat.retunings_per_s, 20, 0);
    assert_near(flat.resource_share, 0.8 * 6 / 48, 1e-9);
#define FADING SCANNING "channel.fading=epa ues.speed_kmh=1 duration_s=10 ues.bandwidth_mhz=2.5 "
    assert_true(first_ue(FADING, HC_RECORD_DL).sinr_db >
                first_ue(FADING "ues.camping=centre", HC_RECORD_DL).sinr_db + 2);
}

TEST(every_policy_that_may_spread_does_so_in_a_flat_channel) {
    for (int quality = 0; quality < 2; quality++) {
        simulation done =
            simulate(quality ? WIDE_CELLS "ues.bandwidth_mhz=10 duration_s=0 ues.camping=quality"
                             : WIDE_CELLS "ues.bandwidth_mhz=10 duration_s=0 ues.camping=balanced");
        double lean = 0;
        for (size_t ue = 0; ue < done.rows.ue_count; ue++)
            lean += (double)done.rows.ues[ue].camping_subcarrier / 304;
        assert_near(lean, 0, 9); /* at most one in each cell */
        simulation_free(&done);
    }
}

TEST(a_handover_decides_the_position_again) {
    simulation done =
        simulate("layout.sites=3 ues.per_cell=3 carrier.bandwidth_mhz=20 ues.bandwidth_mhz=5 "
                 "ues.camping=random channel.fading=none ues.mobility=straight ues.speed_kmh=200 "
                 "duration_s=3 uplink.enabled=false");
    double retunings = 0, changes = 0;
    for (size_t ue = 0; ue < done.rows.ue_count; ue++) {
        const hc_ue_kpi_record *const kpis = ue_kpis(&done, HC_RECORD_DL, ue);
        retunings += kpis->retunings_per_s;
        changes += kpis->handovers_per_s + kpis->handover_failures_per_s;
        assert_true(kpis->throughput_mbps > 0);
    }
    /* One of the 7 positions is the old one. */
    assert_true(changes > 5);
    assert_near(retunings / changes, 6 / 7.0, 0.2);
    simulation_free(&done);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_frame_has_its_peak_rate),
        cmocka_unit_test(harq_timing_follows_the_split),
        cmocka_unit_test(dc_costs_what_its_treatment_does_and_nothing_on_reserved),
        cmocka_unit_test(both_modes_show_the_loss_at_dc),
        cmocka_unit_test(a_drop_without_time_still_camps),
        cmocka_unit_test(estimates_from_pilots_cost_what_the_estimator_loses),
        cmocka_unit_test(balanced_camping_wins_back_the_half_that_the_centre_leaves),
        cmocka_unit_test(scanning_costs_its_gaps_and_finds_the_better_window),
        cmocka_unit_test(every_policy_that_may_spread_does_so_in_a_flat_channel),
        cmocka_unit_test(a_handover_decides_the_position_again),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
