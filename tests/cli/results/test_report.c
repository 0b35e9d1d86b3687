#include <stdio.h>

#include "support/made_up_study.h"
#include "support/sandbox.h"
#include "support/testing.h"

static void need_gnuplot(void) {
    if (shell("command -v gnuplot").status != 0) skip();
}

/* Without gnuplot, which is quicker. */
static const char *tables_of(const char *words) {
    return shell_ok("PATH=$PWD ../hexcell report %s -o r.html && cat r.html", words);
}

static void write_two_runs(void) {
    made_up_write("a.db", (made_up_run){.settings = {{"scheme", "old"}}, .drops = 2});
    made_up_write("a.db",
                  (made_up_run){.settings = {{"scheme", "new"}}, .drops = 2, .bonus_mbps = 2.3});
}

/* The mean UE throughput is 11 and 12 in the two drops: 11.5 +- 12.7062 x 0.5. The bonus is the
 * same in both, so its paired interval has no width. */
TEST(kpis_and_paired_differences_have_their_intervals) {
    write_two_runs();
    const char *page = tables_of("a.db");
    assert_contains(page, "The runs differ in 1 setting: scheme.");
    assert_contains(page, "Mean UE throughput (Mbit/s)</th><td class=\"figure\">11.500<span> ± "
                          "6.353</span></td><td class=\"figure\">13.800<span> ± 6.353");
    assert_contains(page, "Run 2: paired over 2 drops");
    assert_contains(page, "marked\">+2.300<span> ± 0.000 *</span><br>+20.0<span> ± 0.0 %");
    page = tables_of("a.db --baseline scheme=new");
    assert_contains(page, "2 (baseline)");
    assert_contains(page, "-2.300<span> ± 0.000 *</span><br>-16.7");
    page = tables_of("a.db --run 2");
    assert_contains(page, "1 of the 2 runs");
    assert_null(strstr(page, "Differences"));
}

/* UEs 0 to 20 have u + 1 and u + 2 Mbit/s in the two drops. */
TEST(without_gnuplot_percentiles_stand_in_for_the_figures) {
    write_two_runs();
    const shell_result result = shell("PATH=$PWD ../hexcell report a.db -o r.html && cat r.html");
    assert_int_equal(result.status, 0);
    assert_contains(result.err, "apt install gnuplot");
    assert_contains(result.out, "no figures");
    assert_contains(result.out, "Downlink, median</th><td class=\"figure\">11.500");
    assert_null(strstr(result.out, "<figure"));
}

TEST(the_page_stands_alone_and_its_ids_are_unique) {
    need_gnuplot();
    write_two_runs();
    const char *const page = shell_ok("hexcell report a.db -o r.html && cat r.html");
    assert_contains(page, "hexcell plot a.db --cdf throughput_mbps<");
    assert_contains(page, "--metric cell_spectral_efficiency --against scheme");
    assert_contains(page, "hexcell map a.db --color throughput_mbps --run 1");
    assert_contains(page, "href='#figure2-gpPt");
    assert_null(strstr(page, "<script"));
    assert_null(strstr(page, "http:"));
    assert_string_equal(
        shell_ok("grep -o \" id=.[^'\\\"]*\" r.html | cut -c6- | sort >ids; uniq -d ids; "
                 "grep -oE \"(href=.|url.)#[^'\\\")]*\" r.html | cut -d'#' -f2 | sort -u | "
                 "comm -23 - ids"),
        "");
    shell_ok("hexcell report a.db -o again.html && cmp r.html again.html");
}

TEST(each_caption_is_a_command_that_works) {
    need_gnuplot();
    write_two_runs();
    shell_ok("mv a.db \"it's.db\" && hexcell report it*.db --run 2 -o r.html && "
             "sed -n 's|.*<figcaption><code>\\(.*\\)</code>|\\1|p' r.html | "
             "sed \"s/&#39;/'/g\" >captions && grep -q -e '--cdf sinr_db --run 2' captions && "
             "sh -e captions");
}

TEST(users_text_stays_text) {
    const char *const text = "<script>a</script>\"'&lt;\n\x01 id='x' \\U+003Cb>\xff`touch b`";
    made_up_write("<i>.db", (made_up_run){.name = text, .settings = {{"<u>", text}}});
    made_up_write("<i>.db",
                  (made_up_run){.name = text, .label = text, .settings = {{"<u>", "/<s>"}}});
    const char *const page = shell_ok("hexcell report '<i>.db' -o r.html && cat r.html");
    assert_contains(page, "<h1>&lt;script&gt;a&lt;/script&gt;&quot;&#39;&amp;lt;\n  id=");
    static const char *const marks[] = {"<script", "<i>", "<u>", "<s>", "Cb><", "\x01", "\xff"};
    for (size_t i = 0; i < HC_COUNT(marks); i++)
        if (strstr(page, marks[i])) fail_test("the page holds %s", marks[i]);
    assert_false(sandbox_has("b"));
}

TEST(unfinished_and_geometry_runs_show_what_they_have) {
    made_up_close(made_up_open("a.db"));
    assert_refused(shell("hexcell report a.db -o r.html"), "no runs yet");
    made_up_write("a.db", (made_up_run){.seed = 1, .missing_drops = 4});
    const char *page = shell_ok("hexcell report a.db -o r.html && cat r.html");
    assert_contains(page, "1 run is unfinished");
    assert_contains(page, "0 of 4 drops");
    assert_null(strstr(page, "KPIs"));
    made_up_write("a.db", (made_up_run){.seed = 2, .drops = 1, .content = GEOMETRY_ONLY});
    page = shell_ok("hexcell report a.db -o r.html && cat r.html");
    assert_contains(page, "Geometry, median (dB)</th><td class=\"figure\">5.00</td>");
    assert_contains(page, "the baseline has no drops yet");
    assert_null(strstr(page, "Audit"));
}

TEST(many_runs_become_rows_and_figures_take_a_sample) {
    hc_store *const store = made_up_open("a.db");
    for (int i = 1; i <= 25; i++) {
        char knob[8];
        snprintf(knob, sizeof knob, "%d", i);
        const made_up_run run = {.settings = {{"knob", knob}}, .drops = 1, .gain = i};
        made_up_add_drop(store, made_up_add_run(store, run), run, 0);
    }
    made_up_close(store);
    assert_contains(tables_of("a.db"),
                    "<tr><th>25\u00a0·\u00a025</th><td class=\"figure\">192.500");
    need_gnuplot();
    assert_contains(shell_ok("hexcell report a.db --baseline 3 -o r.html && cat r.html"),
                    "--cdf sinr_db --run 1 --run 3 --run 5 --run 9 --run 13 --run 17 --run 21 "
                    "--run 25<");
}

TEST(any_metric_of_the_summary_and_the_audit_appear) {
    write_two_runs();
    assert_contains(tables_of("a.db"), "rest on the link abstraction alone");
    stored_text("a.db", "INSERT INTO summary VALUES (2, 'dl', 'coverage', 0.95, 0.01);"
                        "INSERT INTO audit VALUES (2, 0, 'ul', 3, 1000, 100, 200, 0, 0, 0)");
    const char *const page = tables_of("a.db");
    assert_contains(page, "coverage (dl)</th><td class=\"figure\">0.950<span> ± 0.010");
    assert_contains(page, "Uplink first sends</td><td class=\"figure\">1000</td>");
    assert_contains(page, "predicted 100 errors, and real decoding made 200");
}

TEST(a_link_has_its_curves_and_points) {
    need_gnuplot();
    const char *const page =
        shell_ok("hexcell run link-awgn -q -o a.db --set link.max_trials=20 --set "
                 "link.snr_step_db=1 && hexcell report a.db -o r.html && cat r.html");
    assert_contains(page, "Es/N0 at 10 % BLER (dB)");
    assert_contains(page, "--waterfall error_rate");
    assert_contains(page, "First-send BLER");
    assert_null(strstr(page, "Distributions"));
}

TEST(a_failed_report_changes_no_file) {
    write_two_runs();
    sandbox_write("r.html", "old");
    assert_refused(shell("hexcell report a.db"), "-o report.html");
    assert_refused(shell("hexcell report a.db -o a.db"), "ends in .html");
    assert_refused(shell("ln -s a.db a.html; hexcell report a.db -o a.html"), "it is a database");
    assert_refused(shell("hexcell report a.db -o r.html --baseline 9"), "names no run");
    assert_refused(shell("hexcell report r.html -o r.html"), "not a hexcell database");
    sandbox_write("gnuplot", "#!/bin/sh\necho 'out of ink' >&2; exit 1\n");
    const shell_result result =
        shell("chmod +x gnuplot; PATH=$PWD ../hexcell report a.db -o r.html");
    assert_int_equal(result.status, 1);
    assert_contains(result.err, "out of ink");
    assert_string_equal(shell_ok("cat r.html; ls"), "olda.db\na.html\ngnuplot\nr.html\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(kpis_and_paired_differences_have_their_intervals),
        sandbox_test(without_gnuplot_percentiles_stand_in_for_the_figures),
        sandbox_test(the_page_stands_alone_and_its_ids_are_unique),
        sandbox_test(each_caption_is_a_command_that_works),
        sandbox_test(users_text_stays_text),
        sandbox_test(unfinished_and_geometry_runs_show_what_they_have),
        sandbox_test(many_runs_become_rows_and_figures_take_a_sample),
        sandbox_test(any_metric_of_the_summary_and_the_audit_appear),
        sandbox_test(a_link_has_its_curves_and_points),
        sandbox_test(a_failed_report_changes_no_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
