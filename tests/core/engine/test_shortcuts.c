/* Each of the engine's shortcuts, in a case where it must be exact. */
#include "phyabs/frame/block_set.h"
#include "plain_network.h"

#define SMALL                                                                                      \
    "layout.sites=7 ues.per_cell=4 carrier.numerology=lte warmup_s=0.02 duration_s=0.1 "           \
    "downlink.scheduler=rr uplink.scheduler=rr "

static void assert_same_sinrs(const char *settings, const char *other_settings,
                              hc_record_direction direction) {
    simulation one = simulate(settings), other = simulate(other_settings);
    size_t compared = 0;
    for (size_t ue = 0; ue < one.rows.ue_count; ue++) {
        if (ue_kpis(&one, direction, ue)->sends == 0) continue;
        assert_near(ue_kpis(&one, direction, ue)->sinr_db, ue_kpis(&other, direction, ue)->sinr_db,
                    0.02);
        compared++;
    }
    assert_true(compared > one.rows.ue_count / 2);
    simulation_free(&one);
    simulation_free(&other);
}

TEST(pooled_cells_at_full_load_give_the_geometry) {
    simulation done = simulate(SMALL "ues.per_cell=12 channel.fading=none uplink.enabled=false "
                                     "downlink.rx_antennas=1 channel.tracked_interferers=0");
    for (size_t ue = 0; ue < done.rows.ue_count; ue++)
        assert_near(ue_kpis(&done, HC_RECORD_DL, ue)->sinr_db, done.rows.ues[ue].geometry_db, 0.01);
    simulation_free(&done);
}

/* The path loss is 37.6 dB per decade, and the UE is 100 m from its own site. */
TEST(a_lone_ue_reaches_each_pooled_cell_by_its_path_loss) {
    simulation done = simulate(PLAIN "downlink.enabled=false channel.tracked_interferers=0");
    for (size_t cell = 1; cell < 7; cell++) {
        const double bearing_rad = hc_radians(60 * (double)cell - 30);
        const double distance_m = hypot(500 * cos(bearing_rad), 500 * sin(bearing_rad) - 100);
        assert_near(cell_kpis(&done, HC_RECORD_UL, cell)->iot_db,
                    hc_to_db(1 + hc_from_db(UPLINK_SNR_DB - 37.6 * log10(distance_m / 100))),
                    0.002);
    }
    simulation_free(&done);
}

/* The channel all but stands still. Files switch cells on and off; coarse reports keep
 * both runs on one course. */
#define CREEPING                                                                                   \
    SMALL "ues.speed_kmh=0.0002 channel.updates_per_doppler_cycle=10000 uplink.enabled=false "     \
          "phy.harq=none downlink.outer_loop_step_db=0 "
#define FILES                                                                                      \
    "downlink.cqi_bits=2 traffic.model=ftp traffic.file_bytes=20000 "                              \
    "traffic.files_per_ue_per_s=20 "
#define STREAMS "downlink.tx_antennas=2 downlink.mimo=sm "
#define UNHELD "channel.updates_per_doppler_cycle=1000000"

TEST(a_kept_sinr_is_that_of_each_sub_frame) {
    assert_same_sinrs(CREEPING, CREEPING UNHELD, HC_RECORD_DL);
    assert_same_sinrs(CREEPING STREAMS, CREEPING STREAMS UNHELD, HC_RECORD_DL);
    assert_same_sinrs(CREEPING FILES, CREEPING FILES UNHELD, HC_RECORD_DL);
}

TEST(an_interferer_below_the_share_keeps_its_mean_power) {
    assert_same_sinrs(SMALL "downlink.enabled=false uplink.least_faded_share=1",
                      SMALL "downlink.enabled=false channel.faded_interferers=0", HC_RECORD_UL);
}

#define CORRELATED SMALL "downlink.enabled=false channel.antenna_correlation=high "
#define CLUSTERED SMALL "downlink.enabled=false channel.model=itu_uma channel.fading=clustered "

TEST(correlated_antennas_see_weak_interferers_fade_too) {
    assert_same_sinrs(CORRELATED, CORRELATED "uplink.least_faded_share=0", HC_RECORD_UL);
    assert_same_sinrs(CLUSTERED, CLUSTERED "uplink.least_faded_share=0", HC_RECORD_UL);
}

TEST(a_span_of_blocks_may_cross_words) {
    for (size_t first = 0; first < HC_MAX_BLOCKS; first += 7)
        for (size_t count = 0; first + count <= HC_MAX_BLOCKS; count++) {
            const hc_block_set set = hc_blocks_of_span((hc_span){first, count});
            uint16_t members[HC_MAX_BLOCKS];
            assert_int_equal(hc_blocks_list(&set, members), count);
            assert_true(count == 0 ||
                        (members[0] == first && members[count - 1] == first + count - 1));
        }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pooled_cells_at_full_load_give_the_geometry),
        cmocka_unit_test(a_lone_ue_reaches_each_pooled_cell_by_its_path_loss),
        cmocka_unit_test(a_kept_sinr_is_that_of_each_sub_frame),
        cmocka_unit_test(an_interferer_below_the_share_keeps_its_mean_power),
        cmocka_unit_test(correlated_antennas_see_weak_interferers_fade_too),
        cmocka_unit_test(a_span_of_blocks_may_cross_words),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
