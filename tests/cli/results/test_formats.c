/* The files of tests/formats/ stand for those that users have: every release must open them. */
#include <glob.h>
#include <stdio.h>

#include "output/database/schema.h"
#include "support/sandbox.h"
#include "support/testing.h"

#define SAMPLES HC_SOURCE_DIR "/tests/formats"
#define NEW_RUN                                                                                    \
    "run 3gpp-case1 --quiet --set drops=1 --set layout.sites=1 --set ues.per_cell=1 "              \
    "--set warmup_s=0 --set duration_s=0.01"

static const char *const readers[] = {
    "summary a.db",
    "compare a.db",
    "compare a.db --frontier downlink.fairness",
    "query a.db 'SELECT count(*), count(streams) FROM ue_kpis LEFT JOIN audit USING (run_id)'",
    "explain a.db --ue 0",
    "plot a.db --cdf sinr_db",
    "plot a.db --waterfall error_rate",
    "plot a.db --metric cell_throughput_mbps --against downlink.fairness",
    "plot a.db --frontier auto",
    "plot a.db --trace 0",
    "plot a.db --partition",
    "plot a.db --camping",
    "map a.db",
    "map a.db --area sinr",
    "report a.db --run 1 -o a.html"};

static void for_each_sample(const char *pattern, void (*check)(const char *path)) {
    glob_t found;
    require(glob(pattern, 0, NULL, &found) == 0);
    for (size_t i = 0; i < found.gl_pathc; i++) check(found.gl_pathv[i]);
    globfree(&found);
}

static void restore(const char *path) { shell_ok("rm -f *.db && sqlite3 -bail a.db <'%s'", path); }

static void assert_readable(void) {
    shell_ok("cp a.db before");
    for (size_t i = 0; i < HC_COUNT(readers); i++) {
        const shell_result result = shell("hexcell %s", readers[i]);
        if (result.status != 0) fail_test("%s: %s", readers[i], result.err);
    }
    shell_ok("hexcell merge merged.db a.db && cmp a.db before");
    const char *const rows = "'SELECT label, sinr_db, streams FROM runs, ue_kpis USING (run_id)'";
    shell_ok("hexcell query a.db %s >a && hexcell query merged.db %s | cmp - a", rows, rows);
}

/* Afterwards it describes itself as a new file does. */
static void assert_writable(void) {
    shell_ok("hexcell " NEW_RUN " -o a.db && hexcell " NEW_RUN " -o new.db");
    assert_string_equal(shell_ok("sqlite3 a.db 'SELECT count(DISTINCT run_id) FROM drops'"), "4\n");
    const char *const layout =
        "'PRAGMA user_version; SELECT table_name, column_name, c.type FROM columns, "
        "pragma_table_info(table_name) AS c ON c.name = column_name ORDER BY 1, 2'";
    shell_ok("sqlite3 a.db %s >a && sqlite3 new.db %s | cmp - a", layout, layout);
}

static void check_database(const char *path) {
    restore(path);
    assert_readable();
    shell_ok("sqlite3 a.db 'SELECT scenario_yaml FROM runs WHERE run_id = 1' >a.yaml && "
             "hexcell check a.yaml");
    assert_writable();
}

TEST(every_command_opens_every_format_of_database) {
    for_each_sample(SAMPLES "/database-*.sql", check_database);
}

/* Neither the order of tables and columns counts, nor the wording of a meaning. */
TEST(the_schema_changes_only_with_the_format_version) {
    const char *const schema =
        "'PRAGMA application_id; PRAGMA user_version; "
        "SELECT s.type, s.name, c.name, c.type, c.\"notnull\", c.pk, unit FROM sqlite_master AS s "
        "LEFT JOIN pragma_table_info(s.name) AS c "
        "LEFT JOIN columns ON table_name = s.name AND column_name = c.name ORDER BY 1, 2, 3'";
    char current[sizeof SAMPLES + 32];
    snprintf(current, sizeof current, SAMPLES "/database-%d.sql", HC_FORMAT_VERSION);
    if (!sandbox_has(current)) fail_test("%s is missing; run scripts/sample-files", current);
    restore(current);
    shell_ok("hexcell " NEW_RUN " -o new.db && sqlite3 a.db %s >a && sqlite3 new.db %s >new",
             schema, schema);
    const shell_result difference = shell("diff a new");
    if (difference.status != 0)
        fail_test(
            "the schema has changed; raise HC_FORMAT_VERSION, and run scripts/sample-files\n%s",
            difference.out);
}

TEST(tables_and_columns_that_came_later_are_empty_until_a_writer_adds_them) {
    restore(SAMPLES "/database-1.sql");
    shell_ok("sqlite3 a.db \"DROP TABLE audit; DROP TABLE handovers; "
             "ALTER TABLE ue_kpis DROP COLUMN streams; DELETE FROM columns WHERE "
             "table_name IN ('audit', 'handovers') OR column_name = 'streams'\"");
    assert_readable();
    assert_writable();
    assert_string_equal(shell_ok("sqlite3 a.db 'SELECT DISTINCT run_id FROM ue_kpis "
                                 "WHERE streams IS NOT NULL'"),
                        "4\n");
}

TEST(a_newer_database_is_refused_with_its_version) {
    static const char *const others[] = {NEW_RUN " -o a.db", "merge b.db a.db",
                                         "merge a.db old.db"};
    restore(SAMPLES "/database-1.sql");
    shell_ok("cp a.db old.db && sqlite3 a.db 'PRAGMA user_version = 1000' && cp a.db before");
    for (size_t i = 0; i < HC_COUNT(others) + HC_COUNT(readers); i++) {
        const shell_result result =
            shell("hexcell %s", i < HC_COUNT(others) ? others[i] : readers[i - HC_COUNT(others)]);
        assert_int_equal(result.status, 2);
        assert_contains(result.err, "'a.db' has format version 1000");
    }
    assert_string_equal(shell_ok("cmp a.db before && ls"), "a.db\nbefore\nold.db\n");
}

static void check_link_table(const char *path) {
    shell_ok("rm -f a.db && cp '%s' a.table && hexcell " NEW_RUN
             " -o a.db --set phy.tables=a.table",
             path);
    assert_string_equal(shell_ok("sqlite3 a.db 'SELECT DISTINCT mean_mcs FROM ue_kpis "
                                 "WHERE throughput_mbps > 0'"),
                        "4.0\n");
    const shell_result newer =
        shell("sed '1s/ .*/ 1000/' a.table >b.table && hexcell tables verify b.table");
    assert_int_equal(newer.status, 2);
    assert_contains(newer.err, "format version 1000");
}

TEST(every_format_of_link_table_runs_and_a_newer_one_is_refused) {
    for_each_sample(SAMPLES "/link-*.table", check_link_table);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(every_command_opens_every_format_of_database),
        sandbox_test(the_schema_changes_only_with_the_format_version),
        sandbox_test(tables_and_columns_that_came_later_are_empty_until_a_writer_adds_them),
        sandbox_test(a_newer_database_is_refused_with_its_version),
        sandbox_test(every_format_of_link_table_runs_and_a_newer_one_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
