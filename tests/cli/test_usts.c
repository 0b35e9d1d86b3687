#include <stdlib.h>
#include <string.h>

#include "base/units.h"
#include "support/made_up_study.h"
#include "support/reference_data.h"
#include "support/sandbox.h"
#include "support/testing.h"

#define LINK "hexcell run link-usts -q --set channel.fading=none --set link.max_trials=100 "
#define SMALL                                                                                      \
    "hexcell run usts -q --set drops=1 --set duration_s=0.2 --set warmup_s=0.1 "                   \
    "--set channel.fading=none --set usts.scheme=synchronous --set usts.find_capacity=false "

TEST(leakage_follows_the_reference_curve) {
    reference_data *const data = reference_open("utra/usts_timing_error.csv");
    int rows = 0;
    for (; reference_next(data); rows++) {
        shell_ok("rm -f link-usts.db; " LINK "--set usts.delay_chips=%s",
                 reference_text(data, "timing_error_chips"));
        const double ratio = reference_number(data, "ratio_to_async");
        assert_near(stored_number("link-usts.db", "SELECT leakage_db FROM usts_leakages"),
                    ratio > 0 ? hc_to_db(ratio) : -100, 0.5);
    }
    reference_close(data);
    assert_int_equal(rows, 11);
}

/* A whole chip moves all energy to another lag, which is 1 / 0.945 of the asynchronous mean. */
TEST(a_whole_chip_of_error_is_no_better_than_asynchronous) {
    shell_ok(LINK "--set usts.delay_chips=1 -o chip.db");
    assert_near(stored_number("chip.db", "SELECT leakage_db FROM usts_leakages"), 0.25, 0.25);
    shell_ok(LINK "--set usts.delay_chips=0 --set usts.scheme=asynchronous");
    assert_near(stored_number("link-usts.db", "SELECT leakage_db FROM usts_leakages"), 0, 0.25);
}

TEST(tracking_ends_within_a_step_unless_it_is_off) {
    shell_ok("hexcell run link-usts-tracking -q --set link.max_trials=200 --set ues.speed_kmh=36 "
             "--set usts.timing.bit_error_rate=0 --set usts.timing.tracking_error_chips=0 "
             "--set usts.timing.rach_error_chips=0 --set 'sweep.usts.timing.step_chips=[0.125, 0]' "
             "-o loop.db");
    assert_near(stored_number("loop.db", "SELECT error_chips FROM usts_tracking WHERE run_id = 1"),
                0.125 / sqrt(3), 0.002);
    /* The round trip grows by 0.256 chips a second, from 0.4 s to 2.4 s, after rounding to 1/4. */
    const double mean_square_s = (2.4 * 2.4 * 2.4 - 0.4 * 0.4 * 0.4) / 3 / 2;
    assert_near(stored_number("loop.db", "SELECT error_chips FROM usts_tracking WHERE run_id = 2"),
                sqrt(0.256 * 0.256 * mean_square_s + 0.25 * 0.25 / 12), 0.015);
}

static void write_one_cell(void) {
    sandbox_write("cell.yaml",
                  "study: usts\ndrops: 1\nduration_s: 0.4\n"
                  "layout: {sites: 1, sectors: 1, wrap_around: false}\nantenna: {pattern: omni}\n"
                  "channel: {fading: none, shadowing_db: 0}\nues: {per_cell: 60}\n"
                  "uplink: {rx_antennas: 1}\nusts: {ebn0_db: 5, noise_rise_target_db: 3.0103}\n");
}

static double users_at_noise_rise(const char *settings) {
    shell_ok("rm -f cell.db; hexcell run cell.yaml -q %s", settings);
    return stored_number("cell.db", "SELECT users_at_noise_rise FROM usts_capacities");
}

/* n = eta (X + f) / (1 - eta (1 - f)), with X = W / (R v Eb/N0) and eta = 1/2. */
static double load_equation(double activity, double leakage) {
    return 0.5 * (3840 / 12.2 / activity / hc_from_db(5) + leakage) / (1 - 0.5 * (1 - leakage));
}

TEST(one_asynchronous_cell_meets_the_load_equation) {
    write_one_cell();
    const double talking = load_equation(1, 1), pausing = load_equation(0.5 + 0.5 * 0.35, 1);
    assert_near(users_at_noise_rise("--set usts.scheme=asynchronous --set usts.voice_activity=1"),
                talking, 0.05 * talking);
    /* With power to spare, outage sets in at the pole. */
    assert_near(stored_number("cell.db", "SELECT users_at_outage FROM usts_capacities"),
                2 * talking, 0.1 * talking);
    assert_near(users_at_noise_rise("--set usts.scheme=asynchronous --set duration_s=8"), pausing,
                0.05 * pausing);
}

/* Two UEs that track in steps of 1/4 chip without errors leak -10.2 dB. */
TEST(one_synchronous_cell_meets_it_too) {
    write_one_cell();
    const double users = load_equation(1, hc_from_db(-10.2));
    assert_near(users_at_noise_rise("--set usts.scheme=unlimited_codes --set usts.voice_activity=1 "
                                    "--set usts.timing.bit_error_rate=0 "
                                    "--set usts.timing.tracking_error_chips=0"),
                users, 0.05 * users);
}

TEST(a_full_tree_opens_the_next_or_blocks) {
    write_one_cell();
    shell_ok("hexcell run cell.yaml -q --set usts.voice_activity=1 --set usts.find_capacity=false "
             "--set 'sweep.usts.scrambling_codes=[1, 2]'");
    assert_near(stored_number("cell.db", "SELECT speech_outage FROM usts_loads WHERE run_id = 1"),
                10.0 / 60, 1e-3);
    assert_string_equal(stored_text("cell.db", "SELECT group_concat(scrambling_codes || ' for ' || "
                                               "users) FROM usts_cells"),
                        "1 for 50.0,2 for 60.0");
    /* The second code's 10 UEs meet 50 in full, and each other at about 0.13. The two load
     * equations then give them 1.32 times the others' power. */
    assert_near(stored_number("cell.db", "SELECT avg(own_cell_leakage) FROM usts_ues "
                                         "WHERE scrambling_code = 1"),
                (50 + 9 * 1.32 * 0.13) / (50 + 9 * 1.32), 0.02);
}

TEST(moving_ues_change_cell_and_keep_codes_and_timing) {
    shell_ok(SMALL "--set ues.speed_kmh=120 --set ues.per_cell=20 --set usts.spreading_factor=16");
    assert_true(stored_number("usts.db", "SELECT sum(accesses > 1) FROM usts_ues") > 20);
    assert_near(stored_number("usts.db", "SELECT sum(users) FROM usts_cells"), 420, 1e-6);
    assert_string_equal(
        stored_text("usts.db", "SELECT count(*) FROM usts_ues a JOIN usts_ues b USING "
                               "(scrambling_code) WHERE a.data_code = b.control_code / 16 OR "
                               "a.data_code / 8 != a.control_code / 128 OR a.ue_id < b.ue_id AND "
                               "(a.data_code = b.data_code OR a.control_code = b.control_code)"),
        "0");
    assert_true(stored_number("usts.db", "SELECT max(timing_error_chips) FROM usts_ues") < 1);
}

TEST(only_measured_cells_count_and_a_far_ue_is_in_outage) {
    sandbox_write("sites.csv", "x_m,y_m,measured\n0,0,1\n20000,0,0\n");
    sandbox_write("far.yaml", "study: usts\ndrops: 1\nduration_s: 0.2\n"
                              "layout: {sites_file: sites.csv, sectors: 1}\n"
                              "antenna: {pattern: omni}\nchannel: {fading: none, shadowing_db: 0}\n"
                              "ues: {positions_m: [[100, 0], [9000, 0], [19900, 0]]}\n"
                              "usts: {find_capacity: false, voice_activity: 1}\n");
    shell_ok("hexcell run far.yaml -q");
    assert_string_equal(stored_text("far.db", "SELECT group_concat(bad_blocks) FROM usts_ues"),
                        "0,10");
    assert_near(stored_number("far.db", "SELECT max(speech_power_dbm) FROM usts_ues"), 24, 0.1);
    assert_string_equal(stored_text("far.db", "SELECT count(*) FROM usts_cells"), "1");
}

static void assert_refusal(const char *command, const char *wanted, const char *unwanted) {
    const shell_result result = shell("%s", command);
    assert_int_equal(result.status, 2);
    assert_contains(result.err, wanted);
    assert_null(strstr(result.err, unwanted));
}

TEST(a_link_of_single_points_plots_its_sweep) {
    shell_ok(LINK "--set usts.delay_chips=0.5");
    assert_contains(shell_ok("hexcell summary link-usts.db"), "(1 point)");
    assert_refusal("hexcell plot link-usts.db", "sweep a key", "kind link");
    shell_ok(LINK "--set usts.delay_chips=0.25");
    const char *const plot = shell_ok("hexcell plot link-usts.db");
    assert_contains(plot, "Leakage over asynchronous");
    assert_contains(plot, "usts.delay_chips");
    assert_refusal("hexcell plot link-usts.db --waterfall ber", "first metric", "kind link");
    assert_refusal("hexcell plot link-usts.db --cdf geometry_db", "hexcell plot DB", "spectrum");
    assert_refusal("hexcell plot link-usts.db --partition", "link scenario", "coordination");
    assert_refusal(LINK "--set 'usts.codes=[[64, 1], [256, 0]]'", "link.experiment", "link.mimo");
}

TEST(the_reading_commands_serve_a_network) {
    shell_ok(SMALL "--set 'sweep.ues.per_cell=[2, 4]'");
    assert_refusal("hexcell plot usts.db --trace 1", "study usts", "trace.ues");
    assert_refusal("hexcell plot usts.db --partition", "study usts", "coordination");
    assert_refusal("hexcell plot usts.db --camping", "speech_power_dbm", "bandwidth");
    assert_refusal("hexcell map usts.db --color whispering_region", "this study", "coordination");
    assert_contains(shell_ok("hexcell map usts.db --color scrambling_code"), "from 0 at 0 to 9 at");
    const char *const page =
        shell_ok("hexcell report usts.db -o a.html && grep -e --metric a.html");
    assert_contains(page, "noise_rise_db");
    assert_null(strstr(page, "geometry"));
}

/* In a lone cell, the SINR is the received power over -174 dBm/Hz in 3.84 MHz and 9 dB. */
TEST(geometry_and_its_map_count_the_noise_of_the_chip_rate) {
    write_one_cell();
    shell_ok("hexcell run cell.yaml -q --set duration_s=0");
    const double noise_dbm = -174 + hc_to_db(3.84e6) + 9;
    assert_near(stored_number("cell.db", "SELECT avg(46 + coupling_gain_db - snr_db) FROM ues"),
                noise_dbm, 0.01);
    double lowest[2];
    for (int is_sinr = 0; is_sinr < 2; is_sinr++)
        lowest[is_sinr] = strtod(shell_ok("hexcell map cell.db --area %s --script -o a.svg && "
                                          "sed -n 's/.*set cbrange .//p' a.gp",
                                          is_sinr ? "sinr" : "coverage"),
                                 NULL);
    assert_near(lowest[0] - lowest[1], noise_dbm, 0.05);
}

TEST(bad_settings_are_refused) {
    static const char *const cases[][2] = {
        {LINK "--set 'usts.codes=[[64, 1], [256, 0], [32, 0], [256, 9]]'",
         "usts.codes: code C(32,0) conflicts with C(256,0)"},
        {LINK "--set 'usts.codes=[[64, 1], [256, 200], [64, 2], [256, 1]]'", "different halves"},
        {LINK "--set 'usts.codes=[[64, 1], [256, 0]]'", "two or more UEs"},
        {LINK "--set 'usts.codes=[[64, 1.5], [256, 0]]'", "whole numbers"},
        {LINK "--set usts.spreading_factor=4 --set usts.half_tree=per_cell", "only one"},
        {SMALL "--set usts.spreading_factor=48", "4, 8, 16"},
        {SMALL "--set usts.bit_rate_kbps=64", "up to 60"},
        {SMALL "--set uplink.rx_antennas=4", "1, 2"},
        {"hexcell run usts --set 'ues.positions_m=[[50, 0]]'", "usts.find_capacity"}};
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        const shell_result result = shell("%s -o bad.db", cases[i][0]);
        assert_int_equal(result.status, 2);
        assert_contains(result.err, cases[i][1]);
        assert_false(sandbox_has("bad.db"));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(leakage_follows_the_reference_curve),
        sandbox_test(a_whole_chip_of_error_is_no_better_than_asynchronous),
        sandbox_test(tracking_ends_within_a_step_unless_it_is_off),
        sandbox_test(one_asynchronous_cell_meets_the_load_equation),
        sandbox_test(one_synchronous_cell_meets_it_too),
        sandbox_test(a_full_tree_opens_the_next_or_blocks),
        sandbox_test(moving_ues_change_cell_and_keep_codes_and_timing),
        sandbox_test(only_measured_cells_count_and_a_far_ue_is_in_outage),
        sandbox_test(a_link_of_single_points_plots_its_sweep),
        sandbox_test(the_reading_commands_serve_a_network),
        sandbox_test(geometry_and_its_map_count_the_noise_of_the_chip_rate),
        sandbox_test(bad_settings_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
