/* Does as a report says, and compares every row of the two databases. */
#include <stdio.h>

#include "base/text.h"
#include "output/database/schema.h"
#include "support/made_up_study.h"
#include "support/sandbox.h"
#include "support/testing.h"

#define RUN "hexcell run s.yaml -q -o a.db "

static void write_scenario(void) {
    sandbox_write("s.yaml", "layout.sites: 1\nlayout.wrap_around: false\nues.per_cell: 2\n"
                            "drops: 2\nduration_s: 0.01\nwarmup_s: 0\n");
}

/* Saves each <pre> under its id, and returns the commands. */
static const char *unpack(void) {
    return shell_ok(
        "rm -rf new && mkdir new && PATH=$PWD ../hexcell report a.db -o r.html && cd new && "
        "for id in $(sed -n 's/.*<pre.* id=\"\\([^\"]*\\)\">.*/\\1/p' ../r.html); do "
        "sed -n \"/ id=\\\"$id\\\"/,/<.pre>/p\" ../r.html | sed -e 's/.*<pre[^>]*>//; /<.pre>/d' "
        "-e 's/&lt;/</g; s/&gt;/>/g; s/&quot;/\"/g' -e \"s/&#39;/'/g\" -e 's/&amp;/\\&/g' >$id; "
        "done; cat commands");
}

static void assert_reproduced(void) {
    unpack();
    shell_ok("cd new && sh -e commands");
    for (const hc_table *table = hc_tables; table < hc_tables + HC_TABLES; table++) {
        char sql[512];
        snprintf(sql, sizeof sql,
                 "ATTACH 'new/reproduced.db' AS new; SELECT (SELECT count(*) FROM (SELECT * FROM "
                 "main.%1$s EXCEPT SELECT * FROM new.%1$s)) + (SELECT count(*) FROM (SELECT * FROM "
                 "new.%1$s EXCEPT SELECT * FROM main.%1$s))",
                 table->name);
        if (strcmp(stored_text("a.db", sql), "0") != 0) fail_test("%s differs", table->name);
    }
}

TEST(a_sweep_is_one_command) {
    write_scenario();
    shell_ok(RUN "--set 'sweep={uplink.alpha: [1, 0.6], downlink.scheduler: [rr, pf, max_ci]}'");
    assert_string_equal(unpack(), "hexcell run scenario-1.yaml -o reproduced.db --set "
                                  "'sweep.uplink.alpha=[1, 0.6]' --set "
                                  "'sweep.downlink.scheduler=[rr, pf, max_ci]'\n");
    assert_reproduced();
    assert_contains(shell_ok("cat r.html"), "href=\"data:application/yaml,name:%20%22s%22%0A");
}

TEST(several_commands_and_kinds_come_back) {
    write_scenario();
    sandbox_write("odd.yaml", "extends: s.yaml\nname: \"it's <b>\\n$HOME `x`, seed=3\\\\\"\n"
                              "seed: 9007199254740991\n");
    shell_ok(RUN "&& " RUN "--set uplink.alpha=0.123456789012 --set drops=1 && " RUN
                 "--set duration_s=0 --set 'sweep.trace.ues=[[0, 1], [2]]' && "
                 "hexcell run link-awgn -q -o a.db --set link.max_trials=5 --set "
                 "link.snr_step_db=1 && hexcell run odd.yaml -q -o a.db && " RUN "--set drops=3");
    assert_reproduced();
    assert_string_equal(shell_ok("cd new; wc -l <commands; ls *.yaml"),
                        "5\nscenario-1.yaml\nscenario-2.yaml\n");
}

TEST(a_long_list_gets_a_file_of_its_own) {
    write_scenario();
    shell_ok(RUN "&& " RUN "--set duration_s=0 --set \"ues.positions_m=[$(seq -s, -f '[%%g, 50]' "
                 "200)]\"");
    assert_contains(unpack(), "\nhexcell run scenario-2.yaml -o reproduced.db\n");
    assert_reproduced();
}

TEST(runs_that_added_drops_until_precise_come_back) {
    write_scenario();
    shell_ok(RUN "--set precision.relative_ci95=0.3 --set precision.max_drops=6 --set "
                 "'sweep.seed=[1, 2]'");
    assert_true(stored_number("a.db", "SELECT count(*) FROM drops") > 4);
    assert_reproduced();
}

/* Later sweeps add only their new runs, which leaves ragged stretches. */
TEST(random_overlapping_sweeps_come_back) {
    static const char *const keys[] = {"seed", "antenna.tilt_deg", "antenna.gain_dbi"};
    hc_random random = test_random(0);
    write_scenario();
    for (int command = 0; command < 6; command++) {
        hc_text sweep = {0};
        const size_t first = (size_t)(3 * hc_random_uniform(&random));
        for (size_t k = 0; k < 2 + (size_t)command % 2; k++) {
            const int low = (int)(3 * hc_random_uniform(&random)) + 1;
            hc_text_printf(&sweep, "%s: [%d, %d], ", keys[(first + k) % 3], low + 1, low);
        }
        shell_ok(RUN "--set duration_s=0 --set drops=1 --set 'sweep={%s}'", sweep.data);
        hc_text_free(&sweep);
    }
    assert_reproduced();
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(a_sweep_is_one_command),
        sandbox_test(several_commands_and_kinds_come_back),
        sandbox_test(a_long_list_gets_a_file_of_its_own),
        sandbox_test(runs_that_added_drops_until_precise_come_back),
        sandbox_test(random_overlapping_sweeps_come_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
