#include "support/made_up_study.h"
#include "support/sandbox.h"
#include "support/testing.h"

enum { BASELINE = 7, VALUE, DIFFERENCE, CI95, PERCENT, PERCENT_CI95, EXCLUDES_ZERO, PAIRED_DROPS };

static double field(const char *options, int number) {
    return strtod(
        shell_ok("hexcell compare a.db --format csv %s | grep ,dl,ue_throughput | cut -d, -f%d",
                 options, number),
        NULL);
}

/* Over four drops that step by 1: t(0.975, 3) sqrt(5/3) / sqrt(4). */
static const double step_ci95 = 2.05426;

TEST(pairing_removes_what_drops_share) {
    made_up_write("a.db", (made_up_run){.settings = {{"scheduler", "rr"}}});
    made_up_write("a.db", (made_up_run){.settings = {{"scheduler", "pf"}}, .gain = 1.1});
    assert_near(field("", DIFFERENCE), 1.25, 1e-9);
    assert_near(field("", CI95), 0.1 * step_ci95, 1e-5);
    assert_near(field("", PERCENT), 10, 1e-9);
    assert_near(field("", PERCENT_CI95), 100 * 0.1 * step_ci95 / 12.5, 1e-4);
    assert_near(field("--baseline scheduler=pf", DIFFERENCE), -1.25, 1e-9);
    const char *const out = shell_ok("hexcell compare a.db | tr -s ' '");
    assert_contains(out, "Run 2: scheduler=pf (paired over 4 drops)");
    assert_contains(out, "(Mbit/s) 12.500 13.750 +1.250 ± 0.205 +10.0 ± 1.6 *\n");
    assert_contains(out, "fairness index 0.805 0.805 +0.000 ± 0.000 +0.0 ± 0.0\n");
    assert_contains(out, "(dB) 7.00 7.00 +0.00 ± 0.00 -\n");
}

TEST(only_common_drops_count) {
    made_up_write("a.db", (made_up_run){0});
    made_up_write("a.db", (made_up_run){.bonus_mbps = 1, .missing_drops = 2});
    assert_near(field("", BASELINE), 11.5, 1e-9);
    assert_near(field("", DIFFERENCE), 1, 1e-9);
    assert_near(field("", PAIRED_DROPS), 2, 0);
}

TEST(other_seeds_get_welch_intervals) {
    made_up_write("a.db", (made_up_run){.seed = 1});
    made_up_write("a.db", (made_up_run){.seed = 2, .bonus_mbps = 1});
    /* Equal variances and sizes give 6 degrees of freedom, and t(0.975, 6) = 2.447. */
    assert_near(field("", CI95), 2.44691 * sqrt(2 * (5.0 / 3) / 4), 1e-5);
    assert_near(field("", EXCLUDES_ZERO), 0, 0);
    assert_contains(shell_ok("hexcell compare a.db"), "cannot be paired, because the seeds differ");
}

TEST(unlike_runs_are_compared_in_what_they_share) {
    made_up_write("a.db", (made_up_run){0});
    made_up_write("a.db", (made_up_run){.content = GEOMETRY_ONLY});
    made_up_write("a.db", (made_up_run){.content = UPLINK_ONLY, .drops = 1, .gain = 2});
    made_up_write("a.db", (made_up_run){.gain = 3, .missing_drops = 4});
    const char *const out = shell_ok("hexcell compare a.db | tr -s ' '");
    assert_contains(out, "Geometry, median (dB) 6.50 6.50 +0.00 ± 0.00");
    assert_contains(out, "intervals need two or more)\n\nUplink");
    assert_contains(out, "5.500 11.000 +5.500 +100.0\n");
    assert_contains(out, "it has no drops yet");
    assert_null(strstr(out, "Downlink"));
}

TEST(a_baseline_must_be_one_of_several_runs) {
    made_up_write("a.db", (made_up_run){.seed = 1});
    assert_refused(shell("hexcell compare a.db"), "needs two runs or more, and 'a.db' has 1");
    made_up_write("a.db", (made_up_run){.seed = 2});
    assert_refused(shell("hexcell compare a.db --baseline 3"), "'3' names no run");
    assert_refused(shell("hexcell compare a.db --baseline study"), "several runs");
    assert_refused(shell("hexcell compare a.db --baseline ''"), "2  seed=2");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(pairing_removes_what_drops_share),
        sandbox_test(only_common_drops_count),
        sandbox_test(other_seeds_get_welch_intervals),
        sandbox_test(unlike_runs_are_compared_in_what_they_share),
        sandbox_test(a_baseline_must_be_one_of_several_runs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
