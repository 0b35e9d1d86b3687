#include "support/made_up_study.h"
#include "support/sandbox.h"
#include "support/testing.h"

static void need_gnuplot(void) {
    if (shell("command -v gnuplot").status != 0) skip();
}

static void write_two_runs(void) {
    made_up_write("a.db", (made_up_run){.settings = {{"scheduler", "max_ci"}}, .drops = 6});
    made_up_write("a.db", (made_up_run){.settings = {{"scheduler", "pf"}}, .gain = 2});
}

static const char *svg_of(const char *words) {
    return shell_ok("hexcell %s -o p.svg && cat p.svg", words);
}

TEST(each_format_is_written) {
    need_gnuplot();
    write_two_runs();
    shell_ok("hexcell plot a.db --cdf sinr_db -o p.PNG && hexcell map a.db -o '|p.pdf'");
    assert_string_equal(shell_ok("head -c 4 p.PNG '|p.pdf' -q"), "\x89PNG%PDF");
    const char *const screen = shell_ok("hexcell plot a.db --cdf throughput_mbps");
    assert_contains(screen, "UE throughput (Mbit/s)");
    assert_contains(screen, "* scheduler=max_ci");
    assert_contains(screen, "o scheduler=pf");
    shell_ok("hexcell plot a.db >plain && hexcell plot a.db --cdf throughput_mbps | cmp - plain");
    assert_contains(shell_ok("hexcell map a.db"), "Geometry (dB): from 0 at -5 to 9 at 15");
}

TEST(panels_and_curves_follow_the_filters) {
    need_gnuplot();
    write_two_runs();
    const char *svg = svg_of("plot a.db --cdf cell_kpis.throughput_mbps");
    assert_contains(svg, "Cell throughput (Mbit/s)");
    assert_true(strstr(svg, "Downlink") && strstr(svg, "Uplink") && strstr(svg, "=max_ci"));
    svg = svg_of("plot a.db --cdf load --direction ul --run 2");
    assert_true(!strstr(svg, "Downlink") && strstr(svg, "=pf") && !strstr(svg, "=max_ci"));
    assert_null(strstr(svg_of("plot a.db --cdf iot_db"), "Downlink"));
    assert_contains(svg_of("map a.db --color iot_db --run 2 --drop 3"), "=pf, drop 3 (Uplink)");
    assert_contains(svg_of("map a.db --color sinr_db"), "SINR (dB)");
}

TEST(names_stay_text) {
    need_gnuplot();
    made_up_write("a.db", (made_up_run){.name = "''`touch a`\"_x^\n!touch b\n<i>&#x@\xff\\"});
    const char *const shown = "’’`touch a`\"_x^ !touch b &lt;i>&amp; #x@\xef\xbf\xbd\\";
    assert_contains(svg_of("plot a.db --cdf geometry_db"), shown);
    assert_contains(svg_of("map a.db"), shown);
    assert_string_equal(shell_ok("ls"), "a.db\np.svg\n");
}

TEST(runs_without_kpis_or_drops_are_drawn_as_far_as_they_go) {
    need_gnuplot();
    made_up_close(made_up_open("a.db"));
    assert_refused(shell("hexcell map a.db"), "no runs yet");
    assert_refused(shell("hexcell plot a.db"), "no drops yet");
    made_up_write("a.db", (made_up_run){.seed = 1, .missing_drops = 4});
    assert_refused(shell("hexcell plot a.db --cdf geometry_db"), "no drops yet");
    assert_contains(svg_of("map a.db"), "x (m)");
    assert_contains(shell_ok("hexcell map a.db"), " A ");
    made_up_write("a.db", (made_up_run){.seed = 2, .content = GEOMETRY_ONLY, .drops = 1});
    assert_null(strstr(svg_of("plot a.db --cdf geometry_db"), "seed=1"));
    assert_contains(svg_of("plot a.db"), "Geometry (dB)");
    assert_refused(shell("hexcell plot a.db --cdf sinr_db"), "try geometry_db");
    assert_refused(shell("hexcell map a.db --run 2 --color sinr_db"), "try geometry_db");
}

TEST(mistakes_are_refused_before_any_file_changes) {
    write_two_runs();
    assert_refused(shell("hexcell plot a.db --waterfall ber -o p.png"), "--cdf COLUMN");
    assert_refused(shell("hexcell plot a.db --cdf sinr -o p.png"), "did you mean 'sinr_db'");
    assert_refused(shell("hexcell plot a.db --cdf ues.load"), "did you mean 'cell_kpis.load'");
    assert_refused(shell("hexcell map a.db --color '1; --'"), "ues: cell_id x_m");
    assert_refused(shell("hexcell plot a.db --cdf load -o a.db"), ".png, .svg, .pdf");
    assert_refused(shell("hexcell plot a.db --cdf load -o no/p.png"), "folder does not exist");
    assert_refused(shell("hexcell plot a.db --cdf iot_db --direction dl"), "no values");
    assert_refused(shell("hexcell plot a.db --cdf load --run rr"), "names no run");
    assert_refused(shell("hexcell map a.db --drop 6"), "6 of drops 0 to 5");
    assert_string_equal(shell_ok("ls"), "a.db\n");
}

TEST(a_missing_or_failing_gnuplot_keeps_the_old_picture) {
    write_two_runs();
    sandbox_write("p.png", "old");
    shell_result result = shell("PATH=$PWD ../hexcell plot a.db --cdf load -o p.png");
    assert_int_equal(result.status, 1);
    assert_contains(result.err, "apt install gnuplot");
    shell_ok("PATH=$PWD ../hexcell summary a.db");
    sandbox_write("gnuplot", "#!/bin/sh\necho half; echo '  out of ink' >&2; exit 1\n");
    result = shell("chmod +x gnuplot; PATH=$PWD ../hexcell map a.db -o p.png");
    assert_int_equal(result.status, 1);
    assert_contains(result.err, "gnuplot failed: out of ink");
    assert_string_equal(shell_ok("cat p.png"), "old");
}

TEST(a_huge_sample_gives_a_small_and_true_curve) {
    made_up_write("a.db", (made_up_run){.drops = 1});
    /* The square of a uniform variable has the CDF sqrt(x). */
    stored_text("a.db", "DELETE FROM ues; WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i + 1 "
                        "FROM n WHERE i < 50000) "
                        "INSERT INTO ues SELECT 1, 0, i, 0, 0, 0, 0, i * i / 25e8, 0, 0, 0, 0, 0, "
                        "0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, '' FROM n");
    sandbox_write("gnuplot", "#!/bin/sh\nexec cat\n");
    const char *line = shell_ok("chmod +x gnuplot; PATH=$PWD:$PATH hexcell plot a.db --cdf "
                                "geometry_db -o p.svg && grep '^[0-9]' p.svg");
    int vertices = 0;
    double last_share = 0;
    for (char *end = NULL; *line; line = end + 1, vertices++) {
        const double x = strtod(line, &end), share = strtod(end, &end);
        assert_near(share, sqrt(x), 1e-5);
        assert_near(share, last_share, 0.0021);
        last_share = share;
    }
    assert_near(last_share, 1, 0);
    assert_in_range(vertices, 500, 2000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(each_format_is_written),
        sandbox_test(panels_and_curves_follow_the_filters),
        sandbox_test(names_stay_text),
        sandbox_test(runs_without_kpis_or_drops_are_drawn_as_far_as_they_go),
        sandbox_test(mistakes_are_refused_before_any_file_changes),
        sandbox_test(a_missing_or_failing_gnuplot_keeps_the_old_picture),
        sandbox_test(a_huge_sample_gives_a_small_and_true_curve),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
