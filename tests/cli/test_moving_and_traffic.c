/* Movement, handover and traffic, from the scenario to the database. */
#include "support/sandbox.h"
#include "support/testing.h"

#define RUN "hexcell run a.yaml -q -o a.db"
#define SMALL "extends: 3gpp-case1\ndrops: 1\ncarrier.numerology: lte\n"

static double ask(const char *sql) {
    const char *const answer = shell_ok("sqlite3 a.db \"%s\"", sql);
    char *end = NULL;
    const double value = strtod(answer, &end);
    if (end == answer) fail_test("no value from %s", sql);
    return value;
}

static double metric(const char *name, const char *direction, int run) {
    return strtod(shell_ok("sqlite3 a.db \"SELECT value FROM summary WHERE metric = '%s' AND "
                           "direction = '%s' AND run_id = %d\" | grep .",
                           name, direction, run),
                  NULL);
}

static void assert_bits_add_up(void) {
    assert_near(
        ask("SELECT count(*) FROM ue_kpis WHERE offered_bits != delivered_bits + dropped_bits + "
            "queued_bits OR min(delivered_bits, dropped_bits, queued_bits) < 0"),
        0, 0);
}

/* From site 0 towards site 2, at 20 m/s. The lead is 3 dB where 37.6 log10(y / (500 - y)) is: at
 * y = 272.9 m, which is 3.65 s from 200 m. Triggering, preparation and execution add 0.25 s. */
TEST(a_ue_is_handed_over_where_the_geometry_says) {
    sandbox_write(
        "a.yaml",
        SMALL "duration_s: 5\nwarmup_s: 0\nlayout: {sites: 7, sectors: 1}\nantenna.pattern: omni\n"
              "channel: {shadowing_db: 0, fading: none}\ntrace: {ues: [0], period_ms: 10}\n"
              "ues: {positions_m: [[0, 200]], heading_deg: 90, speed_kmh: 72, mobility: straight}\n"
              "handover: {offset_db: 3, measurement_period_ms: 10, measurement_error_db: 0, "
              "filter_k: 0}\n");
    shell_ok(RUN);
    assert_near(ask("SELECT count(*) FROM handovers"), 1, 0);
    assert_near(ask("SELECT time_s FROM handovers WHERE from_cell = 0 AND to_cell = 2 AND outcome "
                    "= 'success'"),
                3.9, 0.035);
    assert_near(ask("SELECT max(y_m) FROM traces"), 300, 0.7);
    assert_near(ask("SELECT count(*) FROM traces WHERE throughput_mbps = 0 AND time_s > 1"), 2 * 4,
                0);
    assert_near(ask("SELECT avg(throughput_mbps) FROM traces WHERE direction = 'ul'"),
                ask("SELECT throughput_mbps FROM ue_kpis WHERE direction = 'ul'"), 1e-9);
    /* Power control keeps the share 0.2 of the loss: -85 + 116.45 + 3 dB for two antennas, at 200
     * m. */
    assert_near(ask("SELECT sinr_db FROM traces WHERE direction = 'ul' AND time_s = 5"),
                34.46 - 0.2 * 107.82, 0.05);
    assert_near(metric("handovers_per_s", "dl", 1), 0.2, 1e-9);
    assert_bits_add_up();
    assert_true(ask("SELECT max(queued_bits) FROM ue_kpis") < 8 * 36000);
}

TEST(handovers_follow_speed_and_time_to_trigger) {
    shell_ok("hexcell run mobility -q -o a.db --set drops=1 --set duration_s=4 --set "
             "carrier.bandwidth_mhz=1.4 "
             "--set ues.per_cell=5 --set 'sweep={ues.speed_kmh: [30, 120], "
             "handover.time_to_trigger_ms: [40, 480]}'");
    assert_true(metric("handovers_per_s", "dl", 3) > 1.2 * metric("handovers_per_s", "dl", 1));
    assert_true(metric("ping_pong_rate", "dl", 4) < metric("ping_pong_rate", "dl", 3));
    assert_true(metric("handover_failure_rate", "dl", 4) >
                metric("handover_failure_rate", "dl", 3));
    assert_bits_add_up();
}

TEST(a_light_load_is_served_whole) {
    sandbox_write("a.yaml", SMALL
                  "duration_s: 4\nlayout.sites: 3\nchannel.fading: flat\n"
                  "traffic: {file_bytes: 5000, files_per_ue_per_s: 2, files_per_cell_per_s: 20}\n"
                  "sweep: {traffic.model: [ftp, ftp1, voip]}\n");
    assert_null(strstr(shell_ok("hexcell run a.yaml -o a.db"), "verload"));
    const double nominal_mbps[] = {0.8, 0.8, 10 * 8375e-6};
    for (int run = 1; run <= 3; run++)
        for (const char *const *way = (const char *[]){"dl", "ul", NULL}; *way; way++) {
            const double offered_mbps = metric("offered_mbps", *way, run);
            assert_near(offered_mbps / nominal_mbps[run - 1], 1, 0.15);
            assert_near(metric("cell_throughput_mbps", *way, run) / offered_mbps, 1, 0.03);
            assert_true(metric("load", *way, run) < 0.4);
        }
    assert_true(metric("packet_delay_ms", "dl", 3) < 5);
    assert_near(ask("SELECT sum(size_bits) FROM files"),
                ask("SELECT sum(offered_bits) FROM ue_kpis WHERE run_id < 3"), 0);
    assert_bits_add_up();
}

TEST(an_overloaded_network_says_so_and_counts_every_file) {
    sandbox_write(
        "a.yaml",
        SMALL "duration_s: 1\nlayout.sites: 3\ncarrier.bandwidth_mhz: 1.4\nchannel.fading: none\n"
              "traffic: {file_bytes: 20000, files_per_ue_per_s: 20, files_per_cell_per_s: 200, "
              "queue_packets: 12}\n"
              "sweep: {traffic.model: [ftp, ftp1]}\n");
    assert_contains(shell_ok("hexcell run a.yaml -o a.db"), "verload");
    assert_near(ask("SELECT count(DISTINCT run_id || outcome) FROM files"), 6, 0);
    assert_near(ask("SELECT count(*) FROM files") / (2 * 2 * 9 * 200), 1, 0.05);
    assert_near(ask("SELECT sum(size_bits) FROM files"),
                ask("SELECT sum(offered_bits) FROM ue_kpis"), 0);
    assert_true(ask("SELECT max(queued_bits) FROM ue_kpis") <= 12 * 160000);
    assert_bits_add_up();
}

TEST(visitors_need_places_but_do_not_depend_on_their_number) {
    sandbox_write("a.yaml",
                  SMALL "duration_s: 1\nlayout.sites: 3\nchannel.fading: none\n"
                        "traffic: {model: ftp1, file_bytes: 5000, files_per_cell_per_s: 3}\n");
    assert_null(strstr(shell_ok("hexcell run a.yaml -o a.db --set sweep.ues.per_cell=[4,9]"),
                       "Cell-edge throughput"));
    assert_near(metric("user_throughput_mbps", "dl", 1) / metric("user_throughput_mbps", "dl", 2),
                1, 0.02);
    assert_int_equal(shell(RUN " --set ues.per_cell=0.1").status, 2);
    assert_int_equal(shell(RUN " --set ues.positions_m=[[0,50],[0,60]]").status, 2);
    assert_contains(shell("hexcell check a.yaml --set traffic.mix.voip=1").err, "no effect");
    assert_contains(shell("hexcell check a.yaml --set ues.in_car=true").err, "adds 20 dB");
}

TEST(each_ue_fades_at_its_own_speed) {
    sandbox_write("a.yaml", SMALL "duration_s: 0.1\nlayout.sites: 3\nues.per_cell: 3\n");
    shell_ok(RUN " --set ues.speed_kmh=120 && " RUN " --set ues.speed_mix=[[120,1]]");
    assert_near(metric("cell_throughput_mbps", "dl", 1), metric("cell_throughput_mbps", "dl", 2),
                0);
}

TEST(the_delay_aware_scheduler_protects_speech_from_a_full_buffer) {
    sandbox_write(
        "a.yaml",
        SMALL "duration_s: 1\nlayout.sites: 3\ncarrier.bandwidth_mhz: 1.4\nuplink.enabled: false\n"
              "traffic: {model: mixed, mix: {full_buffer: 1, voip: 3}}\ndownlink.fairness: 0\n"
              "sweep: {downlink.scheduler: [pf, delay]}\n");
    shell_ok(RUN);
    assert_true(metric("voip_outage", "dl", 1) > 0.3);
    assert_true(metric("voip_outage", "dl", 2) < 0.05);
}

TEST(all_of_it_together_is_the_same_on_any_threads) {
    sandbox_write("a.yaml",
                  SMALL "duration_s: 0.8\nlayout: {sites: 4, isd_m: 150}\ncarrier.bandwidth_mhz: "
                        "1.4\nphy.audit_fraction: 0.1\n"
                        "ues: {per_cell: 4, mobility: waypoint, speed_mix: [[30, 1], [250, "
                        "2]]}\ntrace.ues: [47, 0]\n"
                        "traffic: {model: mixed, mix: {full_buffer: 1, ftp: 1, ftp1: 1, voip: 1}, "
                        "file_bytes: 2000, files_per_ue_per_s: 5, files_per_cell_per_s: 3}\n");
    shell_ok(RUN " --threads 1 && hexcell run a.yaml -q -o b.db --threads 2 && "
                 "test \"$(sqlite3 a.db .dump | cksum)\" = \"$(sqlite3 b.db .dump | cksum)\"");
    assert_true(ask("SELECT count(*) FROM handovers") > 10);
    assert_bits_add_up();
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(a_ue_is_handed_over_where_the_geometry_says),
        sandbox_test(handovers_follow_speed_and_time_to_trigger),
        sandbox_test(a_light_load_is_served_whole),
        sandbox_test(an_overloaded_network_says_so_and_counts_every_file),
        sandbox_test(visitors_need_places_but_do_not_depend_on_their_number),
        sandbox_test(each_ue_fades_at_its_own_speed),
        sandbox_test(the_delay_aware_scheduler_protects_speech_from_a_full_buffer),
        sandbox_test(all_of_it_together_is_the_same_on_any_threads),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
