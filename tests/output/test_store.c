#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/made_up_study.h"
#include "support/sandbox.h"
#include "support/testing.h"

#define assert_stored(sql, expected) assert_string_equal(stored_text("a.db", sql), expected)

static const made_up_run plain = {0};

static double summary(const char *column, const char *direction, const char *metric) {
    char sql[160];
    snprintf(sql, sizeof sql, "SELECT %s FROM summary WHERE direction = '%s' AND metric = '%s'",
             column, direction, metric);
    return stored_number("a.db", sql);
}

TEST(every_column_is_described) {
    made_up_close(made_up_open("a.db"));
    assert_stored("PRAGMA user_version", "1");
    assert_stored("PRAGMA journal_mode", "delete");
    assert_stored("SELECT count(*) FROM sqlite_master AS t, pragma_table_info(t.name) AS c WHERE "
                  "(t.name, c.name) NOT IN (SELECT table_name, column_name FROM columns WHERE "
                  "meaning != '')",
                  "0");
    assert_stored("SELECT DISTINCT unit FROM columns WHERE column_name = 'throughput_mbps'",
                  "Mbit/s");
    assert_string_equal(shell_ok("ls"), "a.db\n");
}

TEST(metrics_match_their_closed_forms) {
    made_up_write("a.db", plain);
    /* Drops give x, x + 1, x + 2, x + 3: deviation sqrt(5/3), and t(0.975, 3) = 3.182. */
    const double ci95 = 3.18245 * sqrt(5.0 / 3) / 2;
    assert_near(summary("value", "dl", "ue_throughput_mbps"), 12.5, 1e-12);
    assert_near(summary("ci95", "dl", "ue_throughput_mbps"), ci95, 1e-5);
    assert_near(summary("value", "ul", "cell_throughput_mbps"), 7 * 12.5 / 2, 1e-12);
    assert_near(summary("value", "dl", "cell_spectral_efficiency"), 8.75, 1e-12);
    /* Pooled, 1 2 2 3 3 3 ... has 3 at rank 0.05 x 83; the mean of the drops' edges is 3.5. */
    assert_near(summary("value", "dl", "edge_throughput_mbps"), 3, 1e-12);
    assert_near(summary("ci95", "dl", "edge_throughput_mbps"), ci95, 1e-5);
    assert_near(summary("value", "dl", "edge_spectral_efficiency"), 0.3, 1e-12);
    /* The variances of 21 and of 4 consecutive integers add. */
    const double variance = (21 * 21 - 1) / 12.0 + (4 * 4 - 1) / 12.0;
    assert_near(summary("value", "dl", "jain_fairness"), 1 / (1 + variance / 12.5 / 12.5), 1e-12);
    assert_near(summary("value", "ul", "first_bler"), 0.1, 1e-12);
    assert_near(summary("value", "ul", "residual_bler"), 0.01, 1e-12);
    assert_near(summary("value", "ul", "load"), 1, 0);
    assert_stored("SELECT group_concat(direction || value) FROM summary WHERE metric = 'iot_db'",
                  "ul7.0");
}

TEST(one_drop_has_no_interval) {
    made_up_write("a.db", (made_up_run){.drops = 1});
    assert_stored("SELECT count(*) || ' ' || count(ci95) FROM summary", "21 0");
}

TEST(geometry_only_fills_no_kpi_table) {
    made_up_write("a.db", (made_up_run){.content = GEOMETRY_ONLY});
    assert_stored("SELECT status FROM runs", "complete");
    assert_stored("SELECT count(*) FROM ues", "84");
    assert_stored("SELECT count(*) FROM summary", "0");
}

TEST(settings_compare_as_users_write_them) {
    made_up_write("a.db", (made_up_run){.settings = {{"alpha", "0.8"},
                                                     {"p0", "-85"},
                                                     {"on", "true"},
                                                     {"text", "it's\n\"`x`\""}}});
    assert_stored("SELECT key FROM run_params WHERE value = 0.8", "alpha");
    assert_stored("SELECT key FROM run_params WHERE value = '0.80'", "alpha");
    assert_stored("SELECT key FROM run_params WHERE value < -9", "p0");
    assert_stored("SELECT key FROM run_params WHERE value = 'true'", "on");
    assert_stored("SELECT value FROM run_params WHERE key = 'text'", "it's\n\"`x`\"");
}

TEST(more_drops_extend_a_run_and_fewer_lose_nothing) {
    const char *const state_sql =
        "SELECT count(*) || label || drops || scenario_yaml || value || status "
        "FROM runs JOIN run_params USING (run_id) WHERE key = 'drops'";
    made_up_write("a.db", (made_up_run){.label = " first ", .drops = 2});
    assert_stored(state_sql, "1 first 222complete");

    hc_store *const store = made_up_open("a.db");
    assert_int_equal(made_up_add_run(store, (made_up_run){.drops = 3}), 1);
    assert_stored(state_sql, "1 first 333partial");
    bool held[3] = {false, false, true};
    hc_error error;
    assert_ok(hc_store_held_drops(store, 1, held, 3, &error), error);
    assert_true(held[0] && held[1] && !held[2]);
    made_up_add_drop(store, 1, plain, 2);
    assert_near(summary("value", "dl", "ue_throughput_mbps"), 12, 1e-12);
    made_up_close(store);

    made_up_write("a.db", (made_up_run){.drops = 1});
    assert_stored(state_sql, "1 first 333complete");
    assert_stored("SELECT count(*) FROM drops", "3");
}

TEST(rows_and_sums_do_not_depend_on_the_order_of_drops) {
    const made_up_run run = {.gain = 0.1234567, .drops = 7};
    made_up_write("b.db", run);
    hc_store *const store = made_up_open("a.db");
    made_up_add_run(store, run);
    for (int64_t i = 0; i < 9; i++) made_up_add_drop(store, 1, run, (3 * i + 6) % 7);
    made_up_close(store);
    assert_stored("ATTACH 'b.db' AS b; SELECT count(*) FROM (SELECT * FROM summary INTERSECT "
                  "SELECT * FROM b.summary)",
                  "21");
    assert_stored("ATTACH 'b.db' AS b; SELECT (SELECT group_concat(throughput_mbps) FROM ue_kpis) "
                  "= (SELECT group_concat(throughput_mbps) FROM b.ue_kpis)",
                  "1");
}

TEST(a_drop_with_a_value_that_is_not_finite_is_not_written) {
    hc_store *const store = made_up_open("a.db");
    made_up_add_run(store, plain);
    made_up_drop drop;
    hc_error error;
    made_up_fill(&drop, plain, 0);
    drop.cell_kpis[5].load = NAN;
    assert_false(hc_store_write_drop(store, 1, &drop.record, &error));
    assert_contains(error.text, "cell_kpis.load");
    made_up_fill(&drop, plain, 0);
    drop.ue_kpis[3].sinr_db = -INFINITY;
    assert_false(hc_store_write_drop(store, 1, &drop.record, &error));
    assert_int_equal(error.status, HC_FAILED);
    assert_stored("SELECT count(*) FROM ues", "0");

    made_up_add_drop(store, 1, plain, 0);
    made_up_close(store);
    assert_stored("SELECT count(*) - count(sinr_db) FROM ue_kpis", "2");
}

static pid_t start_writer(int64_t first_drop, int64_t end_drop, bool closes) {
    const pid_t child = fork();
    require(child >= 0);
    if (child) return child;
    const made_up_run run = {.drops = 12};
    hc_store *const store = made_up_open("a.db");
    const int64_t run_id = made_up_add_run(store, run);
    for (int64_t d = first_drop; d < end_drop; d++) made_up_add_drop(store, run_id, run, d);
    if (closes) made_up_close(store);
    _exit(0);
}

static void await(pid_t child) {
    int status = -1;
    require(waitpid(child, &status, 0) == child && status == 0);
}

TEST(a_dead_writer_leaves_no_stale_summary) {
    await(start_writer(0, 2, true));
    assert_near(summary("value", "dl", "ue_throughput_mbps"), 11.5, 1e-12);
    await(start_writer(2, 3, false));
    assert_stored("SELECT count(*) FROM summary", "0");
    made_up_close(made_up_open("a.db"));
    assert_near(summary("value", "dl", "ue_throughput_mbps"), 12, 1e-12);
    assert_stored("SELECT status FROM runs", "partial");
}

TEST(two_processes_share_a_new_file) {
    const pid_t first = start_writer(0, 12, true), second = start_writer(0, 12, true);
    await(first);
    await(second);
    assert_stored("SELECT group_concat(status) FROM runs", "complete");
    assert_stored("SELECT count(*) FROM ues", "252");
}

static void assert_left_alone(const char *reason) {
    hc_error error;
    shell_ok("cp a.db before");
    assert_null(hc_store_open("a.db", &error));
    assert_int_equal(error.status, HC_BAD_INPUT);
    assert_contains(error.text, reason);
    assert_string_equal(shell_ok("cmp a.db before && rm a.db before && ls"), "");
}

TEST(other_files_are_refused_untouched) {
    sandbox_write("a.db", "x");
    assert_left_alone("not an SQLite file");
    stored_text("a.db", "PRAGMA journal_mode = WAL; PRAGMA user_version = 1; CREATE TABLE runs(x)");
    assert_left_alone("another application");
    made_up_write("a.db", plain);
    stored_text("a.db", "PRAGMA user_version = 7");
    assert_left_alone("format version 7");
    made_up_write("a.db", plain);
    stored_text("a.db", "DROP TABLE ues");
    assert_left_alone("damaged");
    made_up_write("a.db", plain);
    require(truncate("a.db", 5000) == 0);
    assert_left_alone("damaged");
}

TEST(an_empty_file_and_special_names_are_ordinary) {
    sandbox_write("a.db", "");
    made_up_write("a.db", plain);
    made_up_write(":memory:", plain);
    made_up_write("file:b?mode=memory", plain);
    assert_string_equal(shell_ok("cmp a.db :memory: && cmp a.db file:b* && echo same"), "same\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(every_column_is_described),
        sandbox_test(metrics_match_their_closed_forms),
        sandbox_test(one_drop_has_no_interval),
        sandbox_test(geometry_only_fills_no_kpi_table),
        sandbox_test(settings_compare_as_users_write_them),
        sandbox_test(more_drops_extend_a_run_and_fewer_lose_nothing),
        sandbox_test(rows_and_sums_do_not_depend_on_the_order_of_drops),
        sandbox_test(a_drop_with_a_value_that_is_not_finite_is_not_written),
        sandbox_test(a_dead_writer_leaves_no_stale_summary),
        sandbox_test(two_processes_share_a_new_file),
        sandbox_test(other_files_are_refused_untouched),
        sandbox_test(an_empty_file_and_special_names_are_ordinary),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
