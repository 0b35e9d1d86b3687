/* Networks from a list of sites. */
#include "base/text.h"
#include "layout/colouring.h"
#include "plain_network.h"
#include "support/sandbox.h"
#include "support/study_files.h"

#define LISTED "layout.sites_file=sites.csv "

static void list_hexagons(int32_t sites) {
    hc_arena arena = {0};
    const hc_grid *const grid = hc_grid_create(&(hc_grid_config){sites, 3, 500, false, 35}, &arena);
    hc_text csv = {0};
    hc_text_add(&csv, "x_m,y_m\n");
    for (size_t site = 0; site < grid->site_count; site++)
        hc_text_printf(&csv, "%.17g,%.17g\n", grid->sites[site].x_m, grid->sites[site].y_m);
    sandbox_write("sites.csv", csv.data);
    hc_text_free(&csv);
    hc_arena_free(&arena);
}

TEST(a_list_of_the_hexagons_gives_their_results) {
#define FEW                                                                                        \
    "layout.sites=7 layout.wrap_around=false duration_s=0.05 warmup_s=0 "                          \
    "ues.positions_m=[[90,40],[300,300],[-200,100],[20,-400]] "
    list_hexagons(7);
    simulation hexagons = simulate(FEW), listed = simulate(FEW LISTED);
    for (size_t row = 0; row < hexagons.rows.ue_kpi_count; row++)
        assert_near(listed.rows.ue_kpis[row].throughput_mbps,
                    hexagons.rows.ue_kpis[row].throughput_mbps, 0);
    assert_true(total_throughput_mbps(&listed, HC_RECORD_UL) > 0);
    simulation_free(&hexagons);
    simulation_free(&listed);
}

TEST(a_cell_s_power_acts_on_the_downlink_alone) {
    sandbox_write("sites.csv", "x,y,power\n0,0,40\n0,500,49\n");
    simulation done = simulate(TWO_CELLS LISTED), equal = simulate(TWO_CELLS);
    assert_near(done.rows.ues[0].snr_db, DOWNLINK_SNR_DB - 6, 0.01);
    const double sinr_db =
        -hc_to_db(hc_from_db(9 - ISOLATION_DB) + hc_from_db(6 - DOWNLINK_SNR_DB));
    assert_near(done.rows.ues[0].geometry_db, sinr_db, 0.01);
    assert_near(ue_kpis(&done, HC_RECORD_DL, 0)->sinr_db, sinr_db + hc_to_db(2), 0.02);
    assert_near(ue_kpis(&done, HC_RECORD_DL, 1)->tx_power_dbm, 49, 0.01);
    assert_near(ue_kpis(&done, HC_RECORD_UL, 0)->sinr_db, ue_kpis(&equal, HC_RECORD_UL, 0)->sinr_db,
                1e-6);
    simulation_free(&done);
    simulation_free(&equal);
    /* 260 m against 240 m is 1.3 dB. */
    done = simulate(PLAIN LISTED "ues.positions_m=[[0,240]] duration_s=0");
    assert_int_equal(done.rows.ues->cell_id, 1);
    simulation_free(&done);
}

/* The UE is 35 degrees off the second cell's boresight, and 45 below its horizon: 3 dB, and 3 more
 * for 5 degrees of tilt. */
TEST(each_cell_has_its_own_azimuth_height_and_tilt) {
    sandbox_write("sites.csv", "easting,northing,azimuth,height,tilt\n500000,5400000,180,20,0\n"
                               "500000,5400000,35,101.5,40\n");
    simulation done = simulate(LISTED "ues.positions_m=[[500000,5400100]] duration_s=0");
    assert_int_equal(done.rows.ues->cell_id, 1);
    assert_near(done.rows.ues->antenna_gain_db, 14 - 6, 1e-6);
    simulation_free(&done);
}

TEST(only_marked_cells_and_their_ues_have_rows_but_all_interfere) {
    sandbox_write("sites.csv", "x,y,measured\n0,0,\n0,500,x\n");
    simulation done = simulate(TWO_CELLS LISTED), all = simulate(TWO_CELLS);
    assert_int_equal(done.rows.ue_count, 1);
    assert_int_equal(done.rows.cell_kpi_count, 2);
    assert_int_equal(done.rows.region_kpi_count, 1);
    assert_int_equal(done.rows.ue_kpis->ue_id, 1);
    assert_near(done.rows.ue_kpis->sinr_db, ue_kpis(&all, HC_RECORD_DL, 1)->sinr_db, 1e-6);
    simulation_free(&done);
    simulation_free(&all);
}

/* Two discs of radius r with centres r apart cover 2 pi / 3 + sqrt(3) / 4 of r^2 each. */
TEST(ues_fall_evenly_by_area_or_by_cell) {
    sandbox_write("sites.csv", "x,y\n0,0\n300,0\n9000,0\n");
    for (int by_cell = 0; by_cell < 2; by_cell++) {
        const hc_study *const study =
            study_of("layout: {sites_file: sites.csv, reach_m: 300, min_distance_m: 1}",
                     SET(by_cell ? "layout.ue_spread=by_cell" : "layout.ue_spread=by_area"));
        hc_arena arena = {0};
        const hc_grid *const grid = hc_grid_create(&first_scenario(study)->layout, &arena);
        hc_random random = test_random(1);
        double lone = 0;
        for (int i = 0; i < 20000; i++) {
            const hc_point point = hc_random_position(grid, &random);
            assert_true(hc_grid_covers(grid, point));
            lone += (point.x_m > 5000) / 20000.0;
        }
        assert_near(lone, by_cell ? 1 / 3.0 : HC_PI / (HC_PI + 4 * HC_PI / 3 + sqrt(3) / 2), 0.01);
        hc_arena_free(&arena);
    }
}

TEST(listed_neighbours_get_different_colours) {
    list_hexagons(19);
    hc_arena arena = {0};
    const hc_grid *const grid = hc_grid_create(
        &first_scenario(study_of("layout: {sites_file: sites.csv}", NULL))->layout, &arena);
    for (uint32_t pattern = 3; pattern <= 7; pattern += 4) {
        const uint8_t *const colours =
            hc_colour_cells(grid, (hc_colouring_config){pattern, false}, &arena).cell_colours;
        for (size_t a = 0; a < grid->site_count; a++)
            for (size_t b = 0; b < a; b++) {
                const hc_point way = hc_offset_from_site(grid, a, grid->sites[b]);
                assert_true(hypot(way.x_m, way.y_m) > 501 || colours[3 * a] != colours[3 * b]);
            }
    }
    hc_arena_free(&arena);
}

TEST(every_scheme_runs_on_an_uneven_network) {
    sandbox_write("sites.csv", "x,y,azimuth,power,kpi\n0,0,0,43,1\n0,0,90,,1\n0,0,180,46,1\n"
                               "0,0,270,40,1\n400,90,omni,37,0\n-300,500,300,49,1\n20,0,10,,0\n");
    static const char *const schemes[] = {
        "downlink.coordination=csr uplink.coordination=whispering",
        "downlink.coordination=sfr uplink.coordination=ffr ues.mobility=waypoint",
        "channel.model=itu_uma channel.fading=clustered traffic.model=ftp1 "
        "traffic.files_per_cell_per_s=50"};
    for (size_t i = 0; i < HC_COUNT(schemes); i++) {
        hc_text words = {0};
        hc_text_printf(&words, LISTED "duration_s=0.1 warmup_s=0 %s", schemes[i]);
        simulation done = simulate(words.data);
        assert_int_equal(done.rows.cell_kpi_count, 2 * 5);
        assert_true(done.rows.cell_kpis->throughput_mbps > 0);
        simulation_free(&done);
        hc_text_free(&words);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(a_list_of_the_hexagons_gives_their_results),
        sandbox_test(a_cell_s_power_acts_on_the_downlink_alone),
        sandbox_test(each_cell_has_its_own_azimuth_height_and_tilt),
        sandbox_test(only_marked_cells_and_their_ues_have_rows_but_all_interfere),
        sandbox_test(ues_fall_evenly_by_area_or_by_cell),
        sandbox_test(listed_neighbours_get_different_colours),
        sandbox_test(every_scheme_runs_on_an_uneven_network),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
