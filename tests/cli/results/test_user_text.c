/* One awkward text as a run's name, a file's name, a site's name and a curve's title, all the way
 * from the scenario to each output. */
#include "support/sandbox.h"
#include "support/testing.h"

#define TEXT "='\"`touch x`\n!touch x;<script>]]>\xEF\xBF\xBF"
#define IN_YAML "\"='\\\"`touch x`\\n!touch x;<script>]]>\\uFFFF"
#define IN_CSV "='\"\"`touch x`\n!touch x;<script>]]>\xEF\xBF\xBF"
#define IN_SVG "=’\"`touch x` !touch x;&lt;script>]] >\xEF\xBF\xBD"
#define WITH_TEXT "t=$(cat text) && "

static int run_study(void **state) {
    if (sandbox_enter(state) != 0) return -1;
    sandbox_write("text", TEXT);
    sandbox_write(TEXT ".csv", "cell,x_m,y_m,azimuth\n\"" IN_CSV "\",0,0,0\nb,500,0,180\n");
    sandbox_write(TEXT ".yaml", "name: " IN_YAML "\"\nlayout.sites_file: " IN_YAML ".csv\"\n"
                                "ues.per_cell: 1\ndrops: 1\nwarmup_s: 0\nduration_s: 0.02\n");
    shell_ok(WITH_TEXT "hexcell run \"$t.yaml\" -o \"$t.db\" && hexcell merge a.db \"$t.db\"");
    return 0;
}

TEST(sql_keeps_it_and_finds_it) {
    assert_string_equal(shell_ok("sqlite3 a.db 'SELECT runs.name, label, cells.name "
                                 "FROM runs, cells WHERE cell_id = 0'"),
                        TEXT "|" TEXT "|" TEXT "\n");
    assert_contains(shell_ok(WITH_TEXT "hexcell summary a.db --run \"$t\""), "`touch x` !touch x");
}

TEST(csv_quotes_it_and_starts_no_formula) {
    assert_string_equal(
        shell_ok("hexcell query a.db 'SELECT name FROM cells ORDER BY cell_id' --format csv"),
        "name\n\"'" IN_CSV "\"\nb\n");
    const char *const summary = shell_ok("hexcell summary a.db --format csv");
    assert_contains(summary, "\"'='\"\"`touch x`");
    require(!strstr(summary, ",\"=") && !strstr(summary, "\n\"="));
}

static size_t count_of(const char *text, const char *part) {
    size_t count = 0;
    for (; (text = strstr(text, part)); text++) count++;
    return count;
}

/* XML allows neither "]]>" in text, nor U+FFFF. */
TEST(gnuplot_draws_it_and_so_does_the_saved_script) {
    sandbox_write(TEXT ".ref", "1,0.1\n5,0.55\n9,1\n");
    sandbox_write("headed.ref", "\"" IN_CSV "\",cdf\n1,0.1\n5,0.55\n9,1\n");
    const char *const picture =
        shell_ok(WITH_TEXT
                 "hexcell plot a.db --cdf geometry_db --reference \"$t.ref\" --reference "
                 "headed.ref -o \"$t.svg\" --script && mv \"$t.svg\" a.svg && cp \"$t.gp\" a.gp && "
                 "gnuplot a.gp && cmp a.svg \"$t.svg\" && cat a.svg");
    assert_int_equal(count_of(picture, IN_SVG), 3);
    require(!strstr(picture, "<script") && !sandbox_has("x"));
}

TEST(html_shows_it) {
    const char *const page = shell_ok(WITH_TEXT "hexcell report \"$t.db\" -o a.html && cat a.html");
    assert_contains(page, "=&#39;&quot;`touch x`");
    require(!strstr(page, "<script") && !sandbox_has("x"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sql_keeps_it_and_finds_it),
        cmocka_unit_test(csv_quotes_it_and_starts_no_formula),
        cmocka_unit_test(gnuplot_draws_it_and_so_does_the_saved_script),
        cmocka_unit_test(html_shows_it),
    };
    return cmocka_run_group_tests(tests, run_study, sandbox_leave);
}
