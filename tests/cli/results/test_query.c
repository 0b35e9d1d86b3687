#include <stdio.h>

#include "base/file.h"
#include "output/analysis/metrics.h"
#include "support/made_up_study.h"
#include "support/sandbox.h"
#include "support/testing.h"

static shell_result query(const char *sql) {
    sandbox_write("../sql", sql);
    return shell("hexcell query a.db --format csv -- \"$(cat ../sql)\"");
}

TEST(percentiles_interpolate) {
    made_up_write("a.db", (made_up_run){0});
    /* Rank 0.4 x 4 of 15 20 35 40 50 lies 0.6 of the way from 20 to 35. */
    assert_string_equal(
        query("SELECT percentile(value, 0) a, percentile(value, 40) b, percentile(value, 100) c "
              "FROM json_each('[50, 15, null, 35, 20, 40]')")
            .out,
        "a,b,c\n15,29,50\n");
    assert_string_equal(query("SELECT 1 a, percentile(x_m, 5) b FROM ues WHERE 0").out,
                        "a,b\n1,\n");
    assert_refused(query("SELECT percentile(x_m, 101) FROM ues"), "from 0 to 100");
    assert_refused(query("SELECT percentile(x_m, ue_id) FROM ues"), "the same p");
    assert_refused(query("SELECT percentile(name, 5) FROM runs"), "needs numbers");
}

TEST(nothing_can_be_written) {
    static const char *const writes[] = {"DELETE FROM ues",
                                         "WITH x AS (SELECT 1) UPDATE runs SET seed = 5",
                                         "DROP TABLE ues",
                                         "CREATE TEMP TABLE t(x)",
                                         "ATTACH 'new.db' AS n",
                                         "VACUUM",
                                         "VACUUM INTO 'new.db'",
                                         "PRAGMA user_version = 2",
                                         "PRAGMA journal_mode = WAL",
                                         "COMMIT",
                                         "ANALYZE"};
    made_up_write("a.db", (made_up_run){0});
    shell_ok("cp a.db before");
    for (size_t i = 0; i < HC_COUNT(writes); i++) assert_refused(query(writes[i]), "read-only");
    assert_refused(query("SELECT 1; DELETE FROM ues"), "one statement");
    assert_string_equal(shell_ok("cmp a.db before && ls"), "a.db\nbefore\n");
    assert_string_equal(query("PRAGMA user_version; -- a remark").out, "user_version\n1\n");
    assert_contains(query("SELECT name FROM pragma_table_info('ues')").out, "geometry_db");
}

TEST(mistakes_are_bad_input) {
    made_up_write("a.db", (made_up_run){0});
    assert_refused(query("SELEC 1"), "syntax error");
    assert_refused(query(" "), "empty");
    assert_refused(query("SELECT * FROM ue_kpi"), "did you mean 'ue_kpis'");
    assert_refused(query("SELECT u.geometry FROM ues u"), "did you mean 'geometry_db'");
    assert_refused(query("SELECT load FROM ues"), "FROM columns");
    assert_refused(shell("hexcell query a.db 'SELECT 1' --format xml"), "table, csv, json");
}

TEST(json_reads_back_as_the_same_text) {
    made_up_write("a.db", (made_up_run){.name = "=a'b\"c`d`\\\n\t<script>é"});
    sandbox_write(
        "out.json",
        shell_ok("hexcell query a.db \"SELECT name, x'00ff' b FROM runs\" --format json"));
    char sql[256];
    snprintf(sql, sizeof sql,
             "SELECT json_extract(j, '$[0].b') FROM runs, (SELECT '%s' AS j) WHERE json_extract(j, "
             "'$[0].name') = name",
             shell_ok("sed \"s/'/''/g\" out.json"));
    assert_string_equal(stored_text("a.db", sql), "00FF");
    assert_string_equal(shell_ok("hexcell query a.db 'SELECT 1 WHERE 0' --format json"), "[\n]\n");
}

TEST(the_manuals_queries_give_rows) {
    made_up_write("a.db", (made_up_run){.settings = {{"downlink.scheduler", "pf"}}});
    hc_text page = {0};
    hc_error error;
    assert_ok(hc_file_read(HC_SOURCE_DIR "/docs/database.md", SIZE_MAX, &page, &error), error);
    int examples = 0;
    for (char *start = page.data; (start = strstr(start, "```sql\n")); examples++) {
        start += strlen("```sql\n");
        char *const end = strstr(start, "```");
        require(end);
        *end = '\0';
        const shell_result result = query(start);
        if (result.status != 0 || !strchr(result.out, '\n')[1])
            fail_test("%s%s", start, result.err);
        start = end + 1;
    }
    assert_true(examples >= 5);
    hc_text_free(&page);
}

static void assert_named(const char *page, const char *name) {
    char quoted[64];
    snprintf(quoted, sizeof quoted, "`%s`", name);
    if (!strstr(page, quoted)) fail_test("docs/database.md lacks %s", quoted);
}

TEST(the_manual_names_every_column_and_metric) {
    const char *const page =
        shell_ok("cd '%s/docs' && cat database.md engines/*.md || true", HC_SOURCE_DIR);
    for (size_t m = 0; m < hc_metric_count; m++) assert_named(page, hc_metrics[m].name);
    for (size_t t = 0; t < HC_TABLES; t++)
        for (size_t c = 0; c < hc_tables[t].column_count; c++)
            assert_named(page, hc_tables[t].columns[c].name);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(percentiles_interpolate),
        sandbox_test(nothing_can_be_written),
        sandbox_test(mistakes_are_bad_input),
        sandbox_test(json_reads_back_as_the_same_text),
        sandbox_test(the_manuals_queries_give_rows),
        sandbox_test(the_manual_names_every_column_and_metric),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
