#include <sqlite3.h>

#include "support/made_up_study.h"
#include "support/sandbox.h"
#include "support/testing.h"

TEST(figures_come_with_intervals_and_units) {
    made_up_write("a.db", (made_up_run){0});
    const char *const out = shell_ok("hexcell summary a.db | tr -s ' '");
    assert_contains(out, "Run 1: study (4 drops)");
    assert_contains(out, "Metric Downlink Uplink Unit");
    assert_contains(out, "Mean UE throughput 12.500 ± 2.054 6.250 ± 1.027 Mbit/s");
    assert_contains(out, "thermal noise - 7.00 ± 0.00 dB");
    assert_contains(shell_ok("hexcell summary a.db --format csv"),
                    "1,study,dl,ue_throughput_mbps,12.5,2.054");
    assert_contains(shell_ok("hexcell summary a.db --format json"),
                    "\"metric\": \"load\", \"value\": 1, \"ci95\": 0,");
}

TEST(every_kind_of_run_is_shown) {
    made_up_close(made_up_open("a.db"));
    assert_string_equal(shell_ok("hexcell summary a.db"), "No runs yet.\n");
    made_up_write("a.db", (made_up_run){.seed = 1, .missing_drops = 4});
    made_up_write("a.db", (made_up_run){.seed = 2, .content = GEOMETRY_ONLY});
    made_up_write("a.db", (made_up_run){.seed = 3, .content = UPLINK_ONLY, .drops = 1});
    const char *out = shell_ok("hexcell summary a.db | tr -s ' '");
    assert_contains(out, "Run 1: seed=1 (partial: 0 of 4 drops)\n\nRun 2");
    assert_contains(out, "Geometry, median 6.50 ± 2.05 dB");
    assert_contains(out, "Coupling gain, median -110.00 ± 0.00 dB");
    assert_contains(out, "(1 drop)\n\nMetric Uplink Unit");
    assert_contains(out, "Mean UE throughput 5.500 Mbit/s");
    out = shell_ok("hexcell summary a.db --run 3");
    assert_contains(out, "Intervals need two drops");
    assert_null(strstr(out, "Run 2"));
}

TEST(a_running_study_is_summarised_from_its_drops) {
    hc_store *const store = made_up_open("a.db");
    made_up_add_drop(store, made_up_add_run(store, (made_up_run){0}), (made_up_run){0}, 2);
    assert_contains(shell_ok("hexcell summary a.db --format csv"),
                    "dl,ue_throughput_mbps,13,,Mbit/s,1\n");
    made_up_close(store);
}

TEST(a_write_that_was_cut_short_is_undone) {
    made_up_write("a.db", (made_up_run){0});
    /* Copies taken in the middle of a transaction are what a kill leaves. */
    sqlite3 *writer = NULL;
    require(sqlite3_open("a.db", &writer) == SQLITE_OK);
    require(sqlite3_exec(writer, "BEGIN; UPDATE ue_kpis SET throughput_mbps = 0", NULL, NULL,
                         NULL) == SQLITE_OK);
    require(sqlite3_db_cacheflush(writer) == SQLITE_OK);
    shell_ok("cp a.db b.db && cp a.db-journal b.db-journal");
    sqlite3_close(writer);
    assert_int_not_equal(shell("cmp a.db b.db").status, 0);
    assert_contains(shell_ok("hexcell summary b.db --format csv"), "dl,ue_throughput_mbps,12.5,");
    assert_string_equal(shell_ok("cmp a.db b.db && ls"), "a.db\nb.db\n");
}

TEST(no_command_reads_or_makes_another_file) {
    static const char *const commands[] = {"summary", "compare", "query", "plot --cdf load", "map"};
    static const char *const files[][2] = {{"missing", "No such file"},
                                           {"empty", "is empty"},
                                           {"text", "not an SQLite file"},
                                           {"other", "another application"},
                                           {".", "a folder"}};
    sandbox_write("empty", "");
    sandbox_write("text", "seed: 1\n");
    stored_text("other", "PRAGMA journal_mode = WAL; CREATE TABLE t(x)");
    for (size_t c = 0; c < HC_COUNT(commands); c++)
        for (size_t f = 0; f < HC_COUNT(files); f++)
            assert_refused(shell("hexcell %s %s %s", commands[c], files[f][0],
                                 strcmp(commands[c], "query") == 0 ? "'SELECT 1'" : ""),
                           files[f][1]);
    assert_string_equal(shell_ok("ls"), "empty\nother\ntext\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(figures_come_with_intervals_and_units),
        sandbox_test(every_kind_of_run_is_shown),
        sandbox_test(a_running_study_is_summarised_from_its_drops),
        sandbox_test(a_write_that_was_cut_short_is_undone),
        sandbox_test(no_command_reads_or_makes_another_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
