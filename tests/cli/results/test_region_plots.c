#include "support/made_up_study.h"
#include "support/sandbox.h"
#include "support/testing.h"

/* Run 1 has no coordination. In run 2, cell c whispers in region c + 1, and UE u uses u % 4. */
static void write_study(void) {
    made_up_write("a.db", (made_up_run){.settings = {{"scheme", "none"}}, .drops = 2});
    made_up_write("a.db", (made_up_run){.settings = {{"scheme", "soft"}}, .drops = 2});
    stored_text(
        "a.db",
        "UPDATE cells SET whispering_region = iif(run_id = 2, cell_id + 1, NULL);"
        "UPDATE ue_kpis SET main_region = iif(run_id = 2 AND direction = 'ul', ue_id % 4, NULL);"
        "INSERT INTO region_kpis (run_id, drop_id, cell_id, region, whispering, iot_mean_db, "
        "iot_std_db, load) VALUES (1, 0, 0, 0, 0, 7, 2, 1), (2, 0, 0, 0, 0, 4, 1, 1), "
        "(2, 0, 0, 1, 1, 12, 3, 1), (2, 0, 0, 2, 0, 5, 1, 1);"
        "INSERT INTO iot_levels (run_id, drop_id, whispering, level, iot_db, share) VALUES "
        "(1, 0, 0, 4, 1.125, 1), (1, 1, 0, 4, 1.125, 0.5), (1, 1, 0, 8, 2.125, 0.5), "
        "(2, 0, 0, 0, 0.125, 0.1), (2, 0, 0, 1, 0.375, 0.7), (2, 0, 1, 40, 10.125, 0.2)");
}

TEST(a_histogram_is_weighted_and_each_side_rises_to_one) {
    write_study();
    const char *const script = made_up_script("plot a.db --cdf iot_levels.iot_db");
    assert_contains(script, "\n1 0\n1.25 0.75\n2 0.75\n2.25 1\ne\n"
                            "0 0\n0.25 0.125\n0.5 1\ne\n"
                            "10 0\n10.25 1\ne\n");
    assert_contains(script, "'scheme=none'");
    assert_contains(script, "'scheme=soft, speaking'");
    assert_contains(script, "'scheme=soft, whispering'");
    assert_null(strstr(made_up_script("plot a.db --cdf iot_db"), "speaking"));
}

TEST(regions_are_split_by_whispering) {
    write_study();
    const char *const script = made_up_script("plot a.db --cdf iot_mean_db --run 2");
    assert_contains(script, "4 0.5\n5 0.5\n5 1\ne\n12 0\n12 0\n12 1\ne\n");
    assert_contains(script, "'Uplink'");
    assert_refused(shell("hexcell plot a.db --cdf iot_std_db --direction dl"), "needs the uplink");
    assert_refused(shell("hexcell plot a.db --cdf iot_levels.share"), "iot_levels: iot_db\n");
    assert_refused(shell("hexcell plot a.db --cdf nothing"), "FROM columns'\n");
    assert_refused(shell("hexcell map a.db --color iot_mean_db"), "unknown column");
}

/* With sites 500 m apart, a side's middle is 250 m from its site, and a corner 288.68 m. */
TEST(a_sector_fills_a_third_of_the_hexagon) {
    write_study();
    const char *const script = made_up_script("map a.db --color whispering_region");
    assert_contains(script, "scheme=soft, drop 0 (Uplink)");
    assert_contains(script, "polygon from 0.00,0.00 to 216.51,-125.00 to 288.68,0.00 to "
                            "216.51,125.00 to 144.34,250.00 to 0.00,250.00 to 0.00,0.00 ");
    assert_contains(script, "set label '1' at 121.24,70.00");
    assert_contains(script, "unset colorbox");
}

TEST(an_omni_cell_fills_all_of_it) {
    write_study();
    stored_text("a.db", "DELETE FROM cells WHERE cell_id > 0; UPDATE cells SET azimuth_deg = NULL");
    const char *const script = made_up_script("map a.db --color whispering_region");
    assert_contains(script, "polygon from 0.00,-250.00 to 144.34,-250.00 to ");
    assert_contains(script, "to -144.34,-250.00 to ");
}

TEST(maps_of_regions_are_drawn_in_every_medium) {
    if (shell("command -v gnuplot").status != 0) skip();
    write_study();
    assert_contains(shell_ok("hexcell map a.db --color whispering_region"), "a digit per cell");
    assert_contains(shell_ok("hexcell map a.db --color main_region --run 2"), "a digit per UE");
    assert_contains(shell_ok("hexcell map a.db --color main_region"), "scheme=soft, drop 0");
    assert_contains(shell_ok("hexcell map a.db --color main_region --run 2 -o p.svg; cat p.svg"),
                    "Region most used");
    stored_text("a.db", "DELETE FROM ue_kpis; DELETE FROM cell_kpis");
    assert_contains(shell_ok("hexcell map a.db --color whispering_region -o p.svg && cat p.svg"),
                    "Whispering region");
}

TEST(a_run_without_regions_is_refused_with_the_remedy) {
    write_study();
    assert_refused(shell("hexcell map a.db --color whispering_region --run 1"),
                   "run 1 has no whispering_region; it needs uplink.coordination: whispering");
    assert_refused(shell("hexcell map a.db --color main_region --run 1"),
                   "needs a coordination scheme");
    assert_refused(shell("hexcell map a.db --color whispering_region --direction dl"),
                   "belongs to the uplink");
    assert_refused(shell("hexcell map a.db --color whispering"), "mean 'whispering_region'");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(a_histogram_is_weighted_and_each_side_rises_to_one),
        sandbox_test(regions_are_split_by_whispering),
        sandbox_test(a_sector_fills_a_third_of_the_hexagon),
        sandbox_test(an_omni_cell_fills_all_of_it),
        sandbox_test(maps_of_regions_are_drawn_in_every_medium),
        sandbox_test(a_run_without_regions_is_refused_with_the_remedy),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
