#include "support/made_up_study.h"
#include "support/sandbox.h"
#include "support/testing.h"

/* A made-up run with gain g and bonus b, over drops 0 and 1, has in the uplink
 *                     mean               edge
 *     drop 0 alone    3.5 (11 g + b)     (2 g + b) / 2
 *     drop 1 alone    3.5 (12 g + b)     (3 g + b) / 2
 *     both            3.5 (11.5 g + b)   (2.05 g + b) / 2
 * The last edge lies 5 % of the way from the third to the fourth of 1, 2, 2, 3, 3, ... */
static made_up_run run_of(const char *scheme, const char *knob, double gain, double bonus_mbps) {
    return (made_up_run){.settings = {{"scheme", scheme}, {"knob", knob}},
                         .drops = 2,
                         .gain = gain,
                         .bonus_mbps = bonus_mbps,
                         .content = UPLINK_ONLY};
}

/* In units of 3.5 and 0.5 Mbit/s, the points are
 *     old   (13.5, 4.05)   (23, 4.1)   (11.75, 7.025)   (41, 3.2)
 *     new   (15.75, 11.025)   (36.5, 8.15) */
static void write_study(void) {
    made_up_write("a.db", run_of("old", "1", 1, 2));
    made_up_write("a.db", run_of("old", "2", 2, 0));
    made_up_write("a.db", run_of("old", "3", 0.5, 6));
    made_up_write("a.db", run_of("old", "4", 4, -5));
    made_up_write("a.db", run_of("new", "1", 0.5, 10));
    made_up_write("a.db", run_of("new", "2", 3, 2));
}

enum { MEAN = 6, BASELINE_EDGE, EDGE, PERCENT, PERCENT_CI95, EXCLUDES_ZERO, PAIRED_DROPS };

/* NaN if empty. */
static double field(int baseline_run_id, int number) {
    const char *const text = shell_ok("hexcell compare a.db --frontier scheme --format csv | "
                                      "grep ,ul,%d, | cut -d, -f%d",
                                      baseline_run_id, number);
    require(*text);
    return *text == '\n' ? NAN : strtod(text, NULL);
}

static double between(double x, double x0, double y0, double x1, double y1) {
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0);
}

TEST(gains_follow_the_other_frontier) {
    write_study();
    assert_string_equal(
        shell_ok("hexcell compare a.db --frontier auto --format csv | cut -d, -f1,2,4,5"),
        "group,baseline_group,baseline_run_id,baseline_settings\n"
        "scheme=new,scheme=old,3,knob=3\nscheme=new,scheme=old,2,knob=2\n"
        "scheme=new,scheme=old,4,knob=4\n");
    assert_near(field(3, PERCENT), 100 * (11.025 / 7.025 - 1), 1e-9);
    const double edge = between(23, 15.75, 11.025, 36.5, 8.15);
    assert_near(field(2, MEAN), 3.5 * 23, 1e-9);
    assert_near(field(2, BASELINE_EDGE), 4.1 / 2, 1e-9);
    assert_near(field(2, EDGE), edge / 2, 1e-9);
    assert_near(field(2, PERCENT), 100 * (edge / 4.1 - 1), 1e-9);
    assert_true(isnan(field(4, EDGE)) && isnan(field(4, PERCENT_CI95)));
    const char *const out = shell_ok("hexcell compare a.db --frontier scheme | tr -s ' '");
    assert_contains(out, "scheme=new (paired over 2 drops)");
    assert_contains(out, "4 knob=4 143.500 1.600 - - mean not reached\n");
}

/* Of two drops, the jackknife's standard error is half the gap between the gains in each alone. */
TEST(the_interval_is_a_jackknife_over_drops) {
    write_study();
    const double in_0 = between(22, 15.5, 11, 35, 8) / 4, in_1 = between(24, 16, 11.5, 38, 11) / 6;
    assert_near(field(2, PERCENT_CI95), 12.7062 * 100 * fabs(in_0 - in_1) / 2, 1e-2);
    assert_near(field(2, EXCLUDES_ZERO), 0, 0);
}

TEST(pairing_removes_what_drops_share) {
    made_up_write("a.db", (made_up_run){.settings = {{"scheme", "old"}}, .drops = 9});
    made_up_write("a.db", (made_up_run){.settings = {{"scheme", "new"}}, .gain = 1.1, .drops = 5});
    assert_near(field(1, PERCENT), 10, 1e-9);
    assert_near(field(1, PERCENT_CI95), 0, 1e-9);
    assert_near(field(1, EXCLUDES_ZERO), 1, 0);
    assert_near(field(1, PAIRED_DROPS), 5, 0);
}

TEST(the_throughputs_are_those_of_the_summary) {
    made_up_write("a.db", (made_up_run){.settings = {{"scheme", "old"}}, .drops = 7});
    made_up_write("a.db", (made_up_run){.settings = {{"scheme", "new"}}, .drops = 7});
    stored_text("a.db",
                "UPDATE ue_kpis SET is_place = ue_id % 5 = drop_id, "
                "throughput_mbps = throughput_mbps + (ue_id * 7 + drop_id * 3) % 11 / 13.0");
    static const char *const metrics[] = {"cell_throughput_mbps", "edge_throughput_mbps"};
    for (int i = 0; i < 2; i++) {
        const char *const line =
            shell_ok("hexcell compare a.db --format csv | grep ,ul,%s | cut -d, -f7", metrics[i]);
        const double value = strtod(line, NULL);
        assert_near(field(1, MEAN + i), value, 1e-12);
    }
}

TEST(missing_intervals_are_explained) {
    made_up_run other = run_of("new", "1", 2, 0);
    made_up_write("a.db", run_of("old", "1", 1, 0));
    other.seed = 1;
    made_up_write("a.db", other);
    assert_true(isnan(field(1, PERCENT_CI95)) && field(1, PAIRED_DROPS) == 0);
    other = run_of("short", "1", 2, 0);
    other.missing_drops = 1;
    made_up_write("a.db", other);
    made_up_write("a.db", run_of("close", "1", 0.5, 5.8)); /* its mean is lower in drop 1 */
    const char *const out = shell_ok("hexcell compare a.db --frontier scheme | tr -s ' '");
    assert_contains(out, "scheme=new (cannot be paired, because the seeds differ");
    assert_contains(out, "scheme=short (paired over 1 drop; intervals need two or more)");
    assert_contains(out, " 38.500 1.000 2.000 +100.0\n");
    assert_contains(out, " hangs on one drop\n");
}

TEST(a_baseline_names_one_group) {
    write_study();
    assert_contains(shell_ok("hexcell compare a.db --frontier scheme --baseline scheme=new"),
                    "against the frontier of scheme=new\n\nscheme=old (");
    assert_refused(shell("hexcell compare a.db --frontier scheme --baseline knob=1"),
                   "both scheme=old and scheme=new");
    assert_refused(shell("hexcell compare a.db --frontier scheme --run scheme=new"), "two groups");
}

TEST(a_key_must_be_swept) {
    made_up_write("b.db", (made_up_run){.content = GEOMETRY_ONLY});
    assert_refused(shell("hexcell plot b.db --frontier auto"), "duration_s above 0");
    write_study();
    assert_refused(shell("hexcell plot a.db --frontier schem"), "did you mean 'scheme'");
    assert_refused(
        shell("hexcell compare a.db --frontier seed"),
        "not swept; allowed: auto, or a key that differs between the runs: knob, scheme");
    assert_refused(shell("hexcell plot a.db --frontier auto --cdf load"), "does not go with");
    assert_refused(shell("hexcell plot a.db --frontier auto --direction dl"), "--direction dl");
}

TEST(the_plot_joins_the_unbeaten_points) {
    write_study();
    const char *const script = made_up_script("plot a.db --frontier scheme --run scheme=old");
    assert_contains(script, "e\n143.5 1.6\n80.5 2.05\n41.125 3.5125\ne\n47.25 2.025\ne\n");
    /* Run 2's mean is 77 and 84 in its two drops, which gives 12.7062 x 3.5. */
    assert_contains(script, "\n36.02828");
    if (shell("command -v gnuplot").status != 0) skip();
    assert_contains(shell_ok("hexcell plot a.db --frontier auto"), "o scheme=new");
    assert_contains(shell_ok("hexcell plot a.db --frontier auto --run 1"), "* All runs");
    assert_contains(shell_ok("hexcell plot a.db --frontier knob -o p.svg && cat p.svg"), "knob=4");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(gains_follow_the_other_frontier),
        sandbox_test(the_interval_is_a_jackknife_over_drops),
        sandbox_test(pairing_removes_what_drops_share),
        sandbox_test(the_throughputs_are_those_of_the_summary),
        sandbox_test(missing_intervals_are_explained),
        sandbox_test(a_baseline_names_one_group),
        sandbox_test(a_key_must_be_swept),
        sandbox_test(the_plot_joins_the_unbeaten_points),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
