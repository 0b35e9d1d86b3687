#include "support/made_up_study.h"
#include "support/sandbox.h"
#include "support/testing.h"

#define TINY "-q --set layout.sites=3 --set drops=2 --set duration_s=0.02 --set warmup_s=0"

static void need_gnuplot(void) {
    if (shell("command -v gnuplot").status != 0) skip();
}

static void write_two_runs(void) {
    made_up_write("a.db", (made_up_run){.settings = {{"scheme", "old"}, {"knob", "1"}}});
    made_up_write("a.db", (made_up_run){.settings = {{"scheme", "new"}, {"knob", "2"}}, .gain = 2});
}

/* From another folder, and without a word from gnuplot. */
static void assert_redrawn(const char *words, const char *ending) {
    assert_string_equal(shell_ok("mkdir -p out && hexcell plot %s --script -o out/p.%s && "
                                 "mv out/p.%s first && gnuplot -d out/p.gp 2>&1 && "
                                 "cmp first out/p.%s",
                                 words, ending, ending, ending),
                        "");
}

TEST(the_script_of_every_plot_draws_the_same_picture) {
    static const char *const plots[] = {"a.db --cdf throughput_mbps --reference c.csv",
                                        "a.db --metric load --against knob",
                                        "a.db --metric ue_throughput_mbps --against scheme",
                                        "a.db --frontier scheme",
                                        "b.db --trace 1",
                                        "b.db --partition",
                                        "b.db --camping",
                                        "c.db --waterfall error_rate"};
    need_gnuplot();
    write_two_runs();
    sandbox_write("c.csv", "mbps,cdf\n1,0.1\n9,0.9\n");
    shell_ok("hexcell run 3gpp-case1 -o b.db " TINY " --set 'trace.ues=[1]' --set "
             "trace.period_ms=10 --set ues.bandwidth_mhz=5 && "
             "hexcell run 3gpp-case1 -o b.db " TINY " --set downlink.coordination=ffr && "
             "hexcell run link-awgn -q -o c.db --set link.max_trials=20");
    for (size_t i = 0; i < HC_COUNT(plots); i++) assert_redrawn(plots[i], "svg");
    assert_redrawn(plots[0], "png");
}

TEST(one_edit_restyles_a_curve_and_its_legend) {
    need_gnuplot();
    write_two_runs();
    shell_ok("hexcell plot a.db --metric ue_throughput_mbps --against scheme --script -o p.svg");
    assert_contains(shell_ok("cat p.dat"), "# 'knob=2': its points\n1.15 25\n");
    assert_contains(shell_ok("cat p.svg"), "rgb(  0, 114, 178)");
    const char *const svg =
        shell_ok("sed -i 's/^colour1 = 0x0072b2/colour1 = 0xff0000/' p.gp && gnuplot p.gp && "
                 "cat p.svg");
    assert_contains(svg, "rgb(255,   0,   0)");
    assert_contains(svg, "rgb(255, 102, 102)"); /* the bars: 255 - 0.6 x 255 */
    assert_null(strstr(svg, "114, 178"));
}

TEST(names_of_runs_and_files_stay_text) {
    need_gnuplot();
    made_up_write("a.db", (made_up_run){.name = "'-' `touch a`\nplot '-'\\"});
    sandbox_write("name", "|touch b;`touch c`\"'1\\n@x #\n7");
    assert_string_equal(shell_ok("n=$(cat name) && hexcell plot a.db --cdf load --script -o "
                                 "\"$n.svg\" && mv \"$n.svg\" first && mv \"$n.gp\" p.gp && "
                                 "gnuplot p.gp && cmp first \"$n.svg\" && rm \"$n\".* && ls"),
                        "a.db\nfirst\nname\np.gp\n");
}

TEST(no_input_is_overwritten) {
    write_two_runs();
    sandbox_write("c.dat", "1,0.1\n9,0.9\n");
    shell_ok("cp a.db a.png && cp a.db b.dat");
    assert_refused(shell("hexcell plot a.png --cdf load -o ./a.png"), "it is a database");
    assert_refused(shell("hexcell map a.db -o a.png"), "it is a database");
    assert_refused(shell("hexcell plot b.dat --cdf load --script -o b.png"), "'b.dat': it is a");
    assert_refused(shell("hexcell plot a.db --cdf load --reference c.dat --script -o c.png"),
                   "it is a --reference");
    assert_refused(shell("hexcell plot a.db --cdf load --script"), "--script needs -o");
    assert_string_equal(shell_ok("cmp a.db a.png && cmp a.db b.dat && ls"),
                        "a.db\na.png\nb.dat\nc.dat\n");
}

TEST(a_failed_plot_keeps_the_old_script) {
    write_two_runs();
    sandbox_write("p.gp", "old");
    sandbox_write("gnuplot", "#!/bin/sh\nexit 1\n");
    const shell_result result =
        shell("chmod +x gnuplot; PATH=$PWD ../hexcell plot a.db --cdf load --script -o p.png");
    assert_int_equal(result.status, 1);
    assert_string_equal(shell_ok("cat p.gp; ls"), "olda.db\ngnuplot\np.gp\n");
}

TEST(a_link_has_no_direction) {
    shell_ok("hexcell run link-awgn -q -o c.db --set link.max_trials=20");
    assert_refused(shell("hexcell plot c.db --direction ul"), "a link scenario has none");
    assert_refused(
        shell("hexcell plot c.db --metric snr_at_10_percent_db --against phy.code --direction dl"),
        "a link scenario has none");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(the_script_of_every_plot_draws_the_same_picture),
        sandbox_test(one_edit_restyles_a_curve_and_its_legend),
        sandbox_test(names_of_runs_and_files_stay_text),
        sandbox_test(no_input_is_overwritten),
        sandbox_test(a_failed_plot_keeps_the_old_script),
        sandbox_test(a_link_has_no_direction),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
