#include "support/made_up_study.h"
#include "support/sandbox.h"
#include "support/testing.h"

/* Over drops 0 and 1, a made-up run with gain g has a mean UE throughput of 11.5 g in the downlink,
 * which is 11 g and 12 g in the two drops, and 7 times that per cell. */
static void write_run(const char *scheme, const char *knob, double gain) {
    made_up_write("a.db",
                  (made_up_run){.settings = {{"scheme", scheme}, {"knob", knob}, {"fixed", "7"}},
                                .drops = 2,
                                .gain = gain});
}

static void write_study(void) {
    write_run("old", "5", 2);
    write_run("old", "2", 1);
    write_run("new", "2", 4);
    write_run("new", "5", 6);
}

#define PLOT "plot a.db --metric ue_throughput_mbps --against "

TEST(a_curve_joins_the_runs_that_differ_in_the_key_alone) {
    write_study();
    const char *const script = made_up_script(PLOT "knob");
    assert_contains(script, "e\n2 11.5\n5 23\ne\n2 46\n5 69\ne\n");
    assert_contains(script, "e\n2 5.75\n5 11.5\ne\n2 23\n5 34.5\ne\n");
    assert_contains(script, "'scheme=old'");
    assert_contains(script, "\n2 5.146897"); /* 11.5 - 12.7062 x 0.5 */
    assert_contains(script, "\n2 17.85310");
    assert_null(strstr(script, "knob="));
    assert_null(strstr(script, "logscale"));
    assert_null(strstr(made_up_script(PLOT "knob --direction ul"), "Downlink"));
    assert_contains(made_up_script(PLOT "knob --run scheme=new"), "'All runs'");
}

TEST(long_bars_do_not_squeeze_the_curve) {
    write_run("old", "1", 1);
    write_run("old", "2", 1.1);
    /* The points are 11.5 and 12.65, and the bars run from 5.1 to 19.6. A quarter of
     * the points' span on each side gives 11.2 to 12.9. */
    assert_contains(made_up_script(PLOT "knob --direction dl"), "set yrange [11:13]");
}

TEST(a_decade_gets_a_logarithmic_axis) {
    write_study();
    write_run("old", "120", 3);
    write_run("old", "121", 3);
    assert_contains(made_up_script(PLOT "knob"), "set xtics ('2' 2, '5' 5, '120' 120, '' 121)");
    if (shell("command -v gnuplot").status == 0) {
        assert_contains(shell_ok("hexcell " PLOT "knob"), "Uplink: Mean UE throughput (Mbit/s)");
        assert_contains(shell_ok("hexcell " PLOT "knob -o p.svg && cat p.svg"), "scheme=new");
    }
    write_run("old", "0", 3);
    assert_null(strstr(made_up_script(PLOT "knob"), "logscale"));
}

TEST(points_against_a_metric_are_not_joined) {
    write_study();
    const char *const script = made_up_script(PLOT "cell_throughput_mbps --direction dl");
    assert_contains(script, "e\n80.5 11.5\n161 23\ne\n322 46\n483 69\ne\nunset");
    assert_contains(script, "\n36.02828"); /* 80.5 - 12.7062 x 3.5 */
    assert_contains(script, "'scheme=new'");
    assert_null(strstr(script, "with lines linestyle"));
}

TEST(words_get_a_place_each_with_the_groups_side_by_side) {
    write_study();
    const char *const script = made_up_script(PLOT "scheme --direction dl");
    assert_contains(script, "e\n-0.15 23\n0.85 69\ne\n0.15 11.5\n1.15 46\ne\nunset");
    assert_contains(script, "\n0.15 5.146897");
    assert_contains(script, "'knob=5'");
    assert_true(strstr(script, "'old'") < strstr(script, "'new'"));
    assert_null(strstr(script, "with lines linestyle"));
}

TEST(geometry_has_one_panel_and_may_be_negative) {
    made_up_run run = {.settings = {{"knob", "1"}}, .drops = 2, .content = GEOMETRY_ONLY};
    made_up_write("a.db", run);
    run.settings[0].value = "2";
    made_up_write("a.db", run);
    const char *const script = made_up_script("plot a.db --metric geometry_p5_db --against knob");
    assert_contains(script, "e\n1 -3.95\n2 -3.95\ne\n");
    assert_contains(script, "\n1 -10.30310");
    assert_null(strstr(script, "Downlink"));
    assert_refused(shell("hexcell " PLOT "knob"),
                   "no value in these runs.\n  Metrics with values: geometry_p5_db");
}

TEST(refusals_list_what_is_there) {
    write_study();
    assert_refused(shell("hexcell plot a.db --metric lod --against knob"), "did you mean 'load'");
    assert_refused(shell("hexcell " PLOT "knobs"), "did you mean 'knob'");
    assert_refused(shell("hexcell " PLOT "fixed"),
                   "not swept in these runs.\n  Keys that differ: knob scheme\n");
    assert_refused(shell("hexcell " PLOT "knob --run 1"), "Keys that differ: none");
    assert_refused(shell("hexcell " PLOT "mean_sum_rate"), "has no value");
    assert_refused(shell("hexcell plot a.db --metric load"), "go together");
    assert_refused(shell("hexcell plot a.db --against knob"), "go together");
    assert_refused(shell("hexcell " PLOT "knob --cdf load"), "does not go with");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(a_curve_joins_the_runs_that_differ_in_the_key_alone),
        sandbox_test(long_bars_do_not_squeeze_the_curve),
        sandbox_test(a_decade_gets_a_logarithmic_axis),
        sandbox_test(points_against_a_metric_are_not_joined),
        sandbox_test(words_get_a_place_each_with_the_groups_side_by_side),
        sandbox_test(geometry_has_one_panel_and_may_be_negative),
        sandbox_test(refusals_list_what_is_there),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
