#include "core/studies/broadcast/plan.h"
#include "support/made_up_study.h"
#include "support/sandbox.h"
#include "support/small_study.h"
#include "support/study_files.h"
#include "support/testing.h"

#define SMALL                                                                                      \
    "hexcell run broadcast -q --set drops=1 --set layout.sites=7 --set ues.per_cell=1 "            \
    "--set carrier.bandwidth_mhz=1.25 --set broadcast.draws=100 "
#define SOFT "--set broadcast.scheme=soft_combining "

/* Of the borders between omni cells, across the wrap-around. */
static double parted_share(int32_t sites, size_t scheme_index) {
    const hc_broadcast_scheme *const scheme = hc_broadcast_scheme_at(scheme_index);
    const hc_grid_config config = {.sites = sites, .sectors = 1, .isd_m = 500, .wrap_around = true};
    hc_arena arena = {0};
    const hc_grid *const grid = hc_grid_create(&config, &arena);
    require(grid);
    const uint8_t *const colours = hc_broadcast_colours(grid, &arena);
    require(colours);
    double parted = 0;
    for (size_t a = 0; a < grid->cell_count; a++)
        for (size_t b = 0; b < a; b++) {
            const hc_point way = hc_offset_from_site(grid, a, grid->sites[b]);
            parted += hypot(way.x_m, way.y_m) < 501 && hc_broadcast_group(scheme, colours[a]) !=
                                                           hc_broadcast_group(scheme, colours[b]);
        }
    hc_arena_free(&arena);
    return parted / (3 * sites);
}

/* Seven wrapped cells all touch: the best plans are 3 + 4 and 3 + 2 + 2. */
TEST(groups_part_the_borders_across_the_wrap_around) {
    enum { TWO_GROUPS = 2, THREE_GROUPS };
    assert_near(parted_share(21, THREE_GROUPS), 1, 1e-12);
    assert_near(parted_share(21, TWO_GROUPS), 2.0 / 3, 1e-12);
    assert_near(parted_share(7, THREE_GROUPS), 16.0 / 21, 1e-12);
    assert_near(parted_share(7, TWO_GROUPS), 12.0 / 21, 1e-12);
    assert_near(parted_share(19, TWO_GROUPS), 2.0 / 3, 0.04); /* no exact plan exists */
}

/* Two omni sites 20 km apart. A UE 5 km from one hears the other 33.3 us later, which is a quarter
 * of a symbol past the prefix, and (5 / 15)^3.76 as strong. */
TEST(a_far_site_arrives_late_and_only_measured_cells_count) {
    sandbox_write("sites.csv", "x_m,y_m,measured\n0,0,1\n20000,0,0\n");
    sandbox_write("far.yaml", "study: broadcast\ndrops: 1\n"
                              "layout: {sites_file: sites.csv, sectors: 1}\n"
                              "antenna: {pattern: omni}\ncarrier: {cyclic_prefix: long}\n"
                              "channel: {fading: flat, shadowing_db: 0}\n"
                              "ues: {positions_m: [[5000, 0], [19000, 0]]}\n");
    shell_ok("hexcell run far.yaml -q --set broadcast.scheme=three_groups");
    const double far = pow(1.0 / 3, 3.76);
    assert_near(stored_number("far.db", "SELECT outside_prefix_share FROM broadcast_ues"),
                far * (1 - 0.75 * 0.75) / (1 + far), 1e-5);
    assert_string_equal(stored_text("far.db", "SELECT max(ues) FROM broadcast_coverage"), "1");
}

TEST(the_tables_agree_with_geometry_pilots_and_each_other) {
    shell_ok(SMALL "--set broadcast.coverage_target=0.8");
    assert_near(stored_number("broadcast.db",
                              "SELECT max(abs(mean_sinr_db - geometry_db)) FROM broadcast_ues "
                              "JOIN ues USING (run_id, drop_id, ue_id) WHERE run_id = 2"),
                0, 1e-3);
    /* TS 38.214 5.1.3.2 for MCS 20, on 3 blocks of 121 and of 117 symbols. */
    assert_string_equal(stored_text("broadcast.db", "SELECT group_concat(rate_mbps * 500, ' ') "
                                                    "FROM broadcast_coverage WHERE mcs = 20"),
                        "1224.0 1224.0 1160.0 1160.0 1160.0 1160.0");
    assert_string_equal(
        stored_text("broadcast.db",
                    "SELECT count(*) FROM broadcast_rates r WHERE rate_mbps = (SELECT "
                    "max(rate_mbps) FROM broadcast_coverage WHERE run_id = r.run_id AND "
                    "covered_ues >= 0.8 * 21)"),
        "6");
    assert_contains(made_up_script("map broadcast.db --color broadcast_mbps"), "Broadcast rate");
}

TEST(timing_errors_push_power_out_of_the_prefix) {
    shell_ok(SMALL SOFT "--set layout.isd_m=500 --set 'sweep.broadcast.timing_error_us=[0, 30]'");
    const char *const shares =
        "SELECT avg(outside_prefix_share) FROM broadcast_ues GROUP BY run_id";
    assert_near(stored_number("broadcast.db", shares), 0, 1e-12);
    require(stored_number("broadcast.db", "SELECT max(outside_prefix_share) FROM broadcast_ues") >
            0.05);
}

TEST(exact_mode_agrees_with_the_table_on_any_number_of_threads) {
    shell_ok(SMALL SOFT "--set 'sweep.phy.mode=[miesm, exact]' --threads 1 -o one.db");
    shell_ok(SMALL SOFT "--set 'sweep.phy.mode=[miesm, exact]' --threads 3 -o three.db");
    assert_same_databases("one.db", "three.db");
    assert_near(stored_number("one.db", "SELECT avg(b.broadcast_mcs - a.broadcast_mcs) FROM "
                                        "broadcast_ues a JOIN broadcast_ues b USING (ue_id) "
                                        "WHERE a.run_id = 1 AND b.run_id = 2"),
                0, 0.5);
    require(stored_number("one.db", "SELECT total(actual_errors) FROM audit") > 0);
}

/* The code needs about 1.5 dB. At 10 dB, one Rayleigh path is under that in 13 % of the blocks, and
 * two of half the power in 3.3 %. */
TEST(real_blocks_fail_as_often_as_their_channel_is_in_outage) {
    shell_ok("hexcell run link-broadcast -q -o l.db --set link.snr_from_db=10 "
             "--set link.snr_to_db=10 --set 'sweep.broadcast.scheme=[soft_combining, two_groups]'");
    assert_near(stored_number("l.db", "SELECT error_rate FROM link_points WHERE run_id = 1"), 0.13,
                0.04);
    assert_near(stored_number("l.db", "SELECT error_rate FROM link_points WHERE run_id = 2"), 0.033,
                0.012);
    assert_near(stored_number("l.db", "SELECT throughput / (1 - error_rate) * symbols / "
                                      "payload_bits FROM link_points WHERE run_id = 2"),
                117.0 / 121, 1e-9);
}

TEST(what_cannot_be_measured_is_refused) {
    assert_contains(refusal_named("broadcast", SET("broadcast.draws=99")), "100 or more");
    assert_contains(refusal_named("broadcast", SET("channel.fading=none")), "fading is none");
    assert_contains(refusal_named("broadcast", SET("broadcast.cells=[[0, 1]]")), "broadcast.cells");
    assert_contains(refusal_named("link-broadcast", SET("broadcast.cells=[]")), "is empty");
    assert_contains(refusal_named("link-broadcast", SET("carrier.numerology=lte", "link.blocks=1")),
                    "at least 24");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(groups_part_the_borders_across_the_wrap_around),
        sandbox_test(a_far_site_arrives_late_and_only_measured_cells_count),
        sandbox_test(the_tables_agree_with_geometry_pilots_and_each_other),
        sandbox_test(timing_errors_push_power_out_of_the_prefix),
        sandbox_test(exact_mode_agrees_with_the_table_on_any_number_of_threads),
        sandbox_test(real_blocks_fail_as_often_as_their_channel_is_in_outage),
        sandbox_test(what_cannot_be_measured_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
