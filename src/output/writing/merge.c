#include "output/merge.h"

#include <string.h>
#include <sys/stat.h>

#include "output/database/connection.h"
#include "output/database/rows.h"
#include "output/writing/ledger.h"

/* The first run seen, with which all others must agree. */
typedef struct {
    const char *path;
    hc_text version;
} first_run;

/* Releases that share what follows the plus sign, as in "0.1.0+model.2", give the same rows. */
static const char *model_of(const char *version) {
    const char *const plus = strchr(version, '+');
    return plus ? plus + 1 : version;
}

static void check_versions(hc_database *db, const char *path, first_run *first) {
    sqlite3_stmt *const row = hc_sql_prepare(db, "SELECT DISTINCT version FROM runs");
    while (hc_sql_next(db, row)) {
        const char *const version = hc_sql_text_at(row, 0);
        if (!first->path) {
            first->path = path;
            hc_text_add(&first->version, version);
        }
        const char *const agreed = hc_text_string(&first->version);
        if (hc_sql_check_memory(db, first->version.failed) &&
            strcmp(model_of(version), model_of(agreed)) != 0)
            hc_error_set(&db->fault, HC_BAD_INPUT,
                         "cannot merge different model versions: '%s' has runs of hexcell %s, and "
                         "'%s' of hexcell %s; run all shards with one of them",
                         first->path, agreed, path, version);
    }
}

static void check_pages(hc_database *db, const char *path) {
    for (sqlite3_stmt *row = hc_sql_prepare(db, "PRAGMA quick_check(1)"); hc_sql_next(db, row);)
        if (strcmp(hc_sql_text_at(row, 0), "ok") != 0)
            hc_error_set(&db->fault, HC_BAD_INPUT, "'%s' is damaged: it fails PRAGMA quick_check",
                         path);
}

static bool check_input(const char *path, first_run *first, hc_error *error) {
    hc_database db = {0};
    bool sound = hc_database_open_to_read(&db, path, error);
    if (sound) {
        check_versions(&db, path, first);
        hc_tables_check(&db);
        check_pages(&db, path);
        sound = hc_sql_ok(&db, error);
    }
    hc_database_close(&db);
    return sound;
}

static bool is_description(hc_table_id table) {
    return table == HC_TABLE_RUNS || table == HC_TABLE_RUN_PARAMS;
}

static void add_run(hc_database *db, int64_t run_id, hc_database *from, hc_row_owner source) {
    for (hc_table_id table = 0; table < HC_TABLES; table++)
        if (hc_rows_have(table, HC_COLUMN_RUN_ID) && !hc_rows_have(table, HC_COLUMN_DROP_ID) &&
            table != HC_TABLE_SUMMARY)
            hc_rows_copy(db, table, run_id, from, source);
}

static void replace_description(hc_database *db, int64_t run_id, hc_database *from,
                                hc_row_owner source) {
    for (hc_table_id table = 0; table < HC_TABLES; table++) {
        if (!is_description(table)) continue;
        hc_sql_run(db, "DELETE FROM %s WHERE run_id = %lld", hc_tables[table].name, run_id);
        hc_rows_copy(db, table, run_id, from, source);
    }
}

/* The description that wants most drops counts. Returns the number of drops added. */
static size_t merge_run(hc_database *db, hc_database *from, hc_row_owner source,
                        const char *identity) {
    const int64_t wanted = hc_ledger_wanted_drops(from, source.run_id);
    const int64_t known_id = hc_ledger_find_run(db, identity);
    const int64_t run_id = known_id ? known_id : hc_ledger_unused_run_id(db);
    const bool wants_more = wanted > hc_ledger_wanted_drops(db, run_id);
    if (!known_id)
        add_run(db, run_id, from, source);
    else if (wants_more)
        replace_description(db, run_id, from, source);
    if (wants_more)
        hc_sql_run(db, "UPDATE runs SET status = 'partial' WHERE run_id = %lld", run_id);
    const size_t added = hc_ledger_copy_drops(db, run_id, from, source.run_id);
    if (added || wants_more) hc_ledger_settle_run(db, run_id);
    return added;
}

static bool merge_file(hc_database *db, const char *path, size_t *added_drops, hc_error *error) {
    hc_database from = {0};
    bool done = hc_database_open_to_read(&from, path, error);
    if (done) {
        hc_sql_begin_writing(db);
        sqlite3_stmt *const run =
            hc_sql_prepare(&from, "SELECT run_id, identity FROM runs ORDER BY run_id");
        while (hc_sql_next(&from, run))
            *added_drops += merge_run(db, &from, (hc_row_owner){sqlite3_column_int64(run, 0), 0},
                                      hc_sql_text_at(run, 1));
        hc_sql_adopt_fault(db, &from);
        done = hc_sql_end_writing(db, error);
    }
    hc_database_close(&from);
    return done;
}

static bool is_same_file(const char *first, const char *second) {
    struct stat a, b;
    return stat(first, &a) == 0 && stat(second, &b) == 0 && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}

static bool count_contents(hc_database *db, hc_merge_counts *counts, hc_error *error) {
    counts->runs = (size_t)hc_sql_integer(db, "SELECT count(*) FROM runs");
    counts->drops =
        (size_t)hc_sql_integer(db, "SELECT count(*) FROM drops JOIN runs USING (run_id)");
    counts->missing_drops = (size_t)hc_sql_integer(
        db, "SELECT sum(r.drops - (SELECT count(*) FROM drops WHERE run_id = r.run_id AND "
            "drop_id < r.drops)) FROM runs AS r");
    return hc_sql_ok(db, error);
}

bool hc_merge(const char *output, const char *const *inputs, size_t input_count,
              hc_merge_counts *counts, hc_error *error) {
    *counts = (hc_merge_counts){0};
    first_run first = {0};
    hc_database db = {0};
    bool done = true;
    for (size_t i = 0; done && i < input_count; i++) done = check_input(inputs[i], &first, error);
    done = done && hc_ledger_open(&db, output, error);
    if (done) check_versions(&db, output, &first);
    done = done && hc_sql_ok(&db, error);
    /* A pattern such as *.db names the output too, the second time. */
    for (size_t i = 0; done && i < input_count; i++)
        if (!is_same_file(inputs[i], output))
            done = merge_file(&db, inputs[i], &counts->added_drops, error);
    done = done && hc_ledger_restore_summaries(&db, error) && count_contents(&db, counts, error);
    hc_database_close(&db);
    hc_text_free(&first.version);
    return done;
}
