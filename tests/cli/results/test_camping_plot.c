#include "support/made_up_study.h"
#include "support/sandbox.h"
#include "support/testing.h"

/* Both runs have 21 UEs on 20 MHz. In drop 0 of run 2, UEs 0 to 13 are of 10 MHz: 4 camp at -304
 * and 10 at 152. In its drop 1, UE u is of 5 MHz and camps at 12 u. */
static void write_study(void) {
    made_up_write("a.db", (made_up_run){.settings = {{"mix", "wide"}}, .drops = 2});
    made_up_write("a.db", (made_up_run){.settings = {{"mix", "narrow"}}, .drops = 2});
    stored_text("a.db",
                "INSERT OR REPLACE INTO run_params (run_id, key, value) VALUES "
                "(1, 'carrier.bandwidth_mhz', 20), (2, 'carrier.bandwidth_mhz', 20);"
                "UPDATE ues SET bandwidth_mhz = 20, camping_subcarrier = 0;"
                "UPDATE ues SET bandwidth_mhz = 10, camping_subcarrier = iif(ue_id < 4, -304, 152) "
                "WHERE run_id = 2 AND drop_id = 0 AND ue_id < 14;"
                "UPDATE ues SET bandwidth_mhz = 5, camping_subcarrier = 12 * ue_id "
                "WHERE run_id = 2 AND drop_id = 1;"
                "UPDATE ues SET camping_mhz = 0.015 * camping_subcarrier;"
                "UPDATE ues SET window_low_mhz = camping_mhz - 0.45 * bandwidth_mhz, "
                "window_high_mhz = camping_mhz + 0.45 * bandwidth_mhz");
}

TEST(each_window_has_its_position_and_its_ues) {
    write_study();
    const char *const script = made_up_script("plot a.db --camping");
    const char *const in_order[] = {"set xrange [-10:10]",
                                    "'mix=narrow, drop 0'",
                                    "'10 MHz UEs: 14 (66.7 %) on 2 windows'",
                                    "'-304'",
                                    "'4 (19.0 %)'",
                                    "'152'",
                                    "'10 (47.6 %)'",
                                    "'20 MHz UEs: 7 (33.3 %) on 1 window'",
                                    "'0'",
                                    "'7 (33.3 %)'"};
    const char *rest = script;
    for (size_t i = 0; i < sizeof in_order / sizeof *in_order; i++) {
        assert_contains(rest, in_order[i]);
        rest = strstr(rest, in_order[i]);
    }
    assert_contains(made_up_script("plot a.db --camping --run 1"), "20 MHz UEs: 21 (100.0 %)");
}

/* 50 columns hold 20 MHz, so 9 MHz take 23 or 24, with the position in the middle. */
TEST(a_terminal_has_a_line_per_window) {
    if (shell("command -v gnuplot").status != 0) skip();
    write_study();
    shell_ok("COLUMNS=80 hexcell plot a.db --camping > p.txt");
    shell_ok("grep -E '^ +-304 ?[|] {1,2}={11,12}#={11,12} {23,25}[|] +4 [(]19.0 %%[)]' p.txt");
    shell_ok("grep -E '^ +152 ?[|] {18,20}={11,12}#={11,12} {6,8}[|] +10 [(]47.6 %%[)]' p.txt");
    assert_string_equal(shell_ok("hexcell plot a.db --camping --drop 1 | grep -c '=#='"), "21\n");
}

TEST(on_paper_thin_rows_are_labelled_where_there_is_room) {
    if (shell("command -v gnuplot").status != 0) skip();
    write_study();
    const char *const picture =
        shell_ok("hexcell plot a.db --camping --drop 1 -o p.svg && grep '</t' p.svg");
    assert_contains(picture, "on 21 windows");
    assert_contains(picture, ">24<");
    assert_null(strstr(picture, ">12<"));
    shell_ok("hexcell plot a.db --camping -o p.png && hexcell plot a.db --camping -o p.pdf");
}

TEST(a_study_without_narrow_ues_is_refused_with_the_remedy) {
    write_study();
    assert_refused(shell("hexcell plot a.db --camping --drop 2"), "--drop is 2");
    assert_refused(shell("hexcell plot a.db --camping --partition"), "does not go with");
    stored_text("a.db", "DELETE FROM ues WHERE run_id = 2");
    assert_refused(shell("hexcell plot a.db --camping"), "set ues.bandwidth_mhz");
    assert_refused(shell("hexcell plot a.db --camping --run 2"), "run 2 has no UEs");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(each_window_has_its_position_and_its_ues),
        sandbox_test(a_terminal_has_a_line_per_window),
        sandbox_test(on_paper_thin_rows_are_labelled_where_there_is_room),
        sandbox_test(a_study_without_narrow_ues_is_refused_with_the_remedy),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
