#include "output/plots/categories.h"
#include "scheduler/coordination/regions.h"
#include "support/made_up_study.h"
#include "support/sandbox.h"
#include "support/testing.h"

/* Run 1 is undivided. In drop 0 of run 2, which lasts 4 s, the downlink's 20 blocks are all A1
 * until 1 s, and then A1 has 4 distributed and 10 localized ones, and A2-1 has 6. */
static void write_study(void) {
    made_up_write("a.db", (made_up_run){.settings = {{"scheme", "none"}}, .drops = 2});
    made_up_write("a.db", (made_up_run){.settings = {{"scheme", "csr"}}, .drops = 2});
    stored_text(
        "a.db",
        "INSERT OR REPLACE INTO run_params (run_id, key, value) VALUES "
        "(1, 'duration_s', 4), (2, 'duration_s', 4);"
        "INSERT INTO partitions (run_id, drop_id, direction, time_s, region, band, space, "
        "blocks, repetition, distributed) VALUES "
        "(2, 0, 'dl', 0, 1, 'A1', 'RS10', 20, 1, 0), (2, 0, 'dl', 1, 0, 'A1', 'RS8', 4, 1, 1),"
        "(2, 0, 'dl', 1, 1, 'A1', 'RS10', 10, 1, 0), (2, 0, 'dl', 1, 5, 'A2-1', 'RS9', 6, 3, 0),"
        "(2, 1, 'ul', 0, 0, 'edge 0', NULL, 1, 1, 0), (2, 1, 'ul', 0, 3, 'common', NULL, 49, 1, "
        "0)");
}

static size_t occurrences(const char *text, const char *part) {
    size_t count = 0;
    for (; (text = strstr(text, part)); text++) count++;
    return count;
}

TEST(regions_are_stacked_in_order_until_the_run_ends) {
    write_study();
    const char *const script = made_up_script("plot a.db --partition");
    assert_contains(script, "'scheme=csr, drop 0'");
    assert_contains(script, "set xrange [0:4]\nset yrange [0:20]\n");
    assert_contains(script, "0 0\n0 20\n1 20\n1 20\n4 20\n4 0\ne\n"
                            "0 0\n0 20\n1 20\n1 14\n4 14\n4 0\ne\n"
                            "0 0\n0 0\n1 0\n1 4\n4 4\n4 0\ne\n");
    assert_contains(script, "'A1, RS8 (distributed)'");
    assert_int_equal(occurrences(script, "'A2-1, RS9, x3'"), 2);
    assert_null(strstr(script, "Uplink"));
}

TEST(a_region_without_room_is_named_only_in_the_legend) {
    write_study();
    const char *const script = made_up_script("plot a.db --partition --drop 1");
    assert_contains(script, "'Uplink'");
    assert_int_equal(occurrences(script, "'edge 0'"), 1);
    assert_int_equal(occurrences(script, "'common'"), 2);
}

TEST(a_terminal_has_a_line_per_block) {
    if (shell("command -v gnuplot").status != 0) skip();
    write_study();
    assert_int_equal(occurrences(shell_ok("hexcell plot a.db --partition"), "|\n"), 20);
    stored_text("a.db", "UPDATE partitions SET drop_id = 0, blocks = min(blocks, 20)");
    const char *const picture = shell_ok("hexcell plot a.db --partition");
    assert_int_equal(occurrences(picture, "|\n"), 20 + 21);
    assert_int_equal(occurrences(picture, "#/"), 6);
    assert_int_equal(occurrences(picture, "##|"), 10 + 20);
    assert_int_equal(occurrences(picture, "#:"), 4);
    assert_contains(picture, "/ A2-1, RS9, x3");
}

TEST(stored_text_stays_text_in_every_medium) {
    if (shell("command -v gnuplot").status != 0) skip();
    write_study();
    stored_text("a.db", "UPDATE partitions SET band = 'a''`touch x`_b' || char(10) || '@c' "
                        "WHERE region = 5; UPDATE partitions SET drop_id = 0");
    const char *const picture = shell_ok("hexcell plot a.db --partition -o p.svg && cat p.svg");
    assert_contains(picture, "a’`touch x`_b");
    assert_contains(picture, "Downlink");
    assert_contains(picture, "Uplink");
    shell_ok("for f in p.png p.pdf; do hexcell plot a.db --partition -o $f || exit 1; done; "
             "hexcell plot a.db --partition && test ! -e x");
}

TEST(an_undivided_band_is_refused_with_the_remedy) {
    write_study();
    assert_refused(shell("hexcell plot a.db --partition --run 1"), "run 1 has no divided band");
    assert_refused(shell("hexcell plot a.db --partition --direction ul"),
                   "uplink.coordination=ffr");
    assert_refused(shell("hexcell plot a.db --partition --drop 2"), "--drop is 2");
    assert_refused(shell("hexcell plot a.db --partition --cdf load"), "does not go with --cdf");
    assert_refused(shell("hexcell plot a.db --partition --reference r.csv"), "does not go with");
    stored_text("a.db", "DELETE FROM partitions");
    assert_refused(shell("hexcell plot a.db --partition"), "no run has a divided band");
}

TEST(every_region_has_its_own_colour_on_a_map) {
    for (int64_t region = 0; region < HC_MAX_REGIONS; region++)
        for (int64_t other = 0; other < region; other++)
            assert_int_not_equal(hc_category_colour(region), hc_category_colour(other));
    write_study();
    stored_text("a.db", "UPDATE ue_kpis SET main_region = ue_id % 10");
    const char *const script = made_up_script("map a.db --color main_region");
    assert_contains(script, "set cbrange [-0.5:9.5]");
    assert_contains(script, "set label '9' at screen");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(regions_are_stacked_in_order_until_the_run_ends),
        sandbox_test(a_region_without_room_is_named_only_in_the_legend),
        sandbox_test(a_terminal_has_a_line_per_block),
        sandbox_test(stored_text_stays_text_in_every_medium),
        sandbox_test(an_undivided_band_is_refused_with_the_remedy),
        sandbox_test(every_region_has_its_own_colour_on_a_map),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
