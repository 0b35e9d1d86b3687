#include "support/sandbox.h"
#include "support/testing.h"

static const char study[] = "extends: 3gpp-case1\n"
                            "name: small\n"
                            "drops: 3\n"
                            "duration_s: 0.05\n"
                            "warmup_s: 0.02\n"
                            "layout: {sites: 4}\n"
                            "ues: {per_cell: 3}\n"
                            "sweep:\n"
                            "  downlink.scheduler: [rr, pf]\n";

/* Every row of results, under its run's scheduler in place of the run's number. */
static void dump(const char *database) {
    static const char *const tables[] = {"cells", "ues", "ue_kpis", "cell_kpis", "summary"};
    for (size_t i = 0; i < HC_COUNT(tables); i++)
        shell_ok("sqlite3 %s.db \"SELECT t.*, p.value FROM %s t JOIN run_params p USING (run_id) "
                 "WHERE p.key = 'downlink.scheduler'\" | cut -d'|' -f2- | sort >> %s.txt",
                 database, tables[i], database);
}

static void assert_same_results(const char *first, const char *second) {
    dump(first);
    dump(second);
    shell_ok("test $(wc -l < %s.txt) -gt 100 && cmp %s.txt %s.txt && rm *.txt", first, first,
             second);
}

static const char *ask(const char *database, const char *sql) {
    return shell_ok("sqlite3 %s \"%s\"", database, sql);
}

TEST(a_study_goes_from_yaml_to_database_to_plot) {
    sandbox_write("study.yaml", study);
    const shell_result run = shell("hexcell run study.yaml");
    assert_int_equal(run.status, 0);
    assert_contains(run.out, "Cell-edge spectral efficiency");
    assert_contains(run.out, "downlink.scheduler=rr");
    assert_string_equal(shell_ok("ls"), "small.db\nstudy.yaml\n");
    assert_string_equal(ask("small.db", "SELECT count(*) FROM ue_kpis"), "432\n");
    assert_string_equal(ask("small.db", "SELECT DISTINCT status FROM runs"), "complete\n");
    /* One seed gives both runs the same UEs, and here the same uplink. */
    assert_string_equal(ask("small.db", "SELECT count(DISTINCT x_m) FROM ues"), "108\n");
    assert_string_equal(ask("small.db", "SELECT count(DISTINCT value) FROM summary WHERE "
                                        "direction = 'ul' AND metric = 'cell_throughput_mbps'"),
                        "1\n");
    shell_ok("hexcell compare small.db && hexcell plot small.db --cdf sinr_db -o a.png && "
             "hexcell map small.db -o b.svg && test -s a.png && test -s b.svg");
}

TEST(rows_do_not_depend_on_threads_or_sweep_order) {
    sandbox_write("study.yaml", study);
    shell_ok("hexcell run study.yaml -o one.db --threads 1");
    shell_ok("hexcell run study.yaml -o two.db --threads 2");
    shell_ok(
        "hexcell run study.yaml -o four.db --threads 4 --set sweep.downlink.scheduler=[pf,rr]");
    assert_same_results("one", "two");
    assert_same_results("one", "four");
}

TEST(only_missing_drops_are_computed) {
    sandbox_write("study.yaml", study);
    shell_ok("hexcell run study.yaml -o whole.db");
    shell_ok("hexcell run study.yaml -o grown.db --set drops=1 --set name=other");
    assert_contains(shell("hexcell run study.yaml -o grown.db").err, "Computed 4 drops");
    assert_contains(shell("hexcell run study.yaml -o grown.db").err, "Computed 0 drops");
    assert_same_results("whole", "grown");
    assert_contains(shell("hexcell run study.yaml -o grown.db --set seed=2").err,
                    "Computed 6 drops");
    assert_string_equal(ask("grown.db", "SELECT count(*) FROM runs"), "4\n");
}

TEST(the_stored_scenario_reproduces_its_run) {
    sandbox_write("study.yaml", study);
    shell_ok("hexcell run study.yaml -o first.db --set downlink.scheduler=max_ci");
    shell_ok("sqlite3 first.db 'SELECT scenario_yaml FROM runs' > stored.yaml");
    shell_ok("hexcell run stored.yaml -o second.db");
    assert_same_results("first", "second");
}

/* Stops a study that would take minutes as soon as it has stored a drop, and resumes it a little.
 */
static int stop_and_resume(const char *signal) {
#define QUIETLY "hexcell run study.yaml --quiet --threads 1"
    sandbox_write("study.yaml", study);
    const int status =
        shell(QUIETLY
              " --set drops=10000 -o cut.db & while kill -0 $! && ! hexcell query cut.db 'SELECT "
              "4711 AS n FROM drops' | grep -q 4711; do :; done; kill -%s $!; wait $!",
              signal)
            .status;
    assert_string_equal(ask("cut.db", "PRAGMA integrity_check; SELECT DISTINCT status FROM runs"),
                        "ok\npartial\n");
    shell_ok("drops=$(sqlite3 cut.db 'SELECT max(drop_id) + 3 FROM drops') && " QUIETLY
             " --set drops=$drops -o cut.db && " QUIETLY " --set drops=$drops -o whole.db");
    assert_same_results("cut", "whole");
    return status;
}

TEST(an_interrupted_study_resumes) { assert_int_equal(stop_and_resume("INT"), 130); }
TEST(a_killed_study_resumes) { assert_int_equal(stop_and_resume("KILL"), 128 + 9); }

TEST(bad_input_changes_no_file) {
    static const char *const cases[][2] = {
        {"missing.yaml", "missing.yaml"},
        {"study.yaml --set layout.isd=3", "layout.isd_m"},
        {"study.yaml --set layout.sites=20", "21"},
        {"study.yaml --set sweep.carrier.bandwidth_mhz=[10,3]", "carrier.bandwidth_mhz"},
        {"study.yaml --set ues.per_cell=1e5 --set downlink.cqi_period_ms=0.5 "
         "--set downlink.cqi_delay_ms=1000 --set carrier.numerology=lte --set layout.sites=19 "
         "--set carrier.bandwidth_mhz=20",
         "memory"},
        {"study.yaml --set downlink.control_symbols=4", "0 to 3"},
        {"study.yaml --threads 0", "--threads"},
        {"study.yaml -o nowhere/a.db", "nowhere"},
        {"study.yaml -o study.yaml", "study.yaml"},
        {"study.yaml -o theirs.db", "theirs.db"}};
    sandbox_write("study.yaml", study);
    shell_ok("sqlite3 theirs.db 'CREATE TABLE runs (x)' && cksum * > ../before");
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        const shell_result refused = shell("hexcell run %s", cases[i][0]);
        assert_int_equal(refused.status, 2);
        assert_contains(refused.err, cases[i][1]);
        shell_ok("cksum * | cmp - ../before");
    }
}

#define BRIEF "--quiet --set drops=1 --set downlink.scheduler=pf"

TEST(a_table_file_counts_by_its_contents) {
    sandbox_write("study.yaml", study);
    shell_ok("mkdir sub && cp %s/tables/ldpc.table 'sub/my own.table' && head -c 5000 sub/my* > "
             "sub/cut.table",
             HC_SOURCE_DIR);
    sandbox_write("sub/own.yaml", "extends: ../study.yaml\nphy.tables: my own.table\n");
    shell_ok("hexcell run study.yaml -o a.db " BRIEF " && hexcell run sub/own.yaml -o a.db " BRIEF);
    assert_string_equal(ask("a.db", "SELECT count(*) FROM runs"), "1\n");

    static const char *const cases[][2] = {
        {"phy.tables=sub/cut.table", "cut.table"},
        {"phy.tables=gone.table", "gone.table"},
        {"phy.code=ctc", "my own.table' was measured for code ldpc"}};
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        const shell_result refused = shell("hexcell run sub/own.yaml --set %s", cases[i][0]);
        assert_int_equal(refused.status, 2);
        assert_contains(refused.err, cases[i][1]);
        assert_false(sandbox_has("own.db"));
    }
}

TEST(the_summary_warns_when_the_audit_disagrees) {
    sandbox_write("study.yaml", study);
    shell_ok("hexcell run study.yaml --set phy.audit_fraction=0.1 " BRIEF);
    const char *const agreeing = shell_ok("hexcell summary small.db");
    assert_contains(agreeing, "Uplink first sends");
    assert_null(strstr(agreeing, "Warning"));
    ask("small.db", "UPDATE audit SET actual_errors = blocks / 2 WHERE direction = 'ul'");
    assert_contains(shell_ok("hexcell summary small.db"), "Warning: Uplink first sends");
}

TEST(wrap_around_warns_where_it_surprises) {
    assert_contains(shell("hexcell check 3gpp-case1 --set layout.sites=1").err, "no other site");
    assert_contains(shell("hexcell check 3gpp-case1 --set ues.positions_m=[[0,1400]]").err,
                    "folds");
    assert_null(
        strstr(shell("hexcell check 3gpp-case1 --set ues.positions_m=[[0,1200]]").err, "folds"));
}

TEST(every_unicast_preset_runs_without_gnuplot) {
    shell_ok("for preset in %s/scenarios/*.yaml; do grep -qE '^(kind: link|study:)' $preset || "
             "PATH=${PATH%%%%:*} hexcell run "
             "$(basename $preset .yaml) -o all.db --set drops=1 --set duration_s=0.02 "
             "--set warmup_s=0.02 || exit 1; done",
             HC_SOURCE_DIR);
    assert_string_equal(
        ask("all.db", "SELECT min(value) > 0 FROM summary WHERE metric = 'cell_throughput_mbps'"),
        "1\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(a_study_goes_from_yaml_to_database_to_plot),
        sandbox_test(rows_do_not_depend_on_threads_or_sweep_order),
        sandbox_test(only_missing_drops_are_computed),
        sandbox_test(the_stored_scenario_reproduces_its_run),
        sandbox_test(an_interrupted_study_resumes),
        sandbox_test(a_killed_study_resumes),
        sandbox_test(bad_input_changes_no_file),
        sandbox_test(a_table_file_counts_by_its_contents),
        sandbox_test(the_summary_warns_when_the_audit_disagrees),
        sandbox_test(wrap_around_warns_where_it_surprises),
        sandbox_test(every_unicast_preset_runs_without_gnuplot),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
