#include "output/writing/ledger.h"

#include <math.h>

#include "output/analysis/estimates.h"
#include "output/database/connection.h"
#include "output/database/rows.h"

bool hc_ledger_open(hc_database *db, const char *path, hc_error *error) {
    if (!hc_database_open_to_write(db, path, error)) return false;
    hc_sql_begin_writing(db);
    if (hc_sql_integer(db, "SELECT count(*) FROM sqlite_master") == 0) hc_tables_create(db);
    hc_tables_upgrade(db);
    hc_tables_check(db);
    return hc_sql_end_writing(db, error);
}

static void write_summary(hc_database *db, int64_t run_id) {
    for (hc_record_direction direction = 0; direction < HC_RECORD_DIRECTIONS; direction++) {
        hc_arena arena = {0};
        const hc_sample sample = {.run_id = run_id, .direction = hc_direction_names[direction]};
        const hc_estimate *const estimates = hc_estimate_metrics(db, sample, &arena);
        for (size_t m = 0; estimates && m < hc_metric_count; m++) {
            const hc_summary_row row = {direction, hc_metrics[m].name, estimates[m].value,
                                        estimates[m].ci95};
            if (!isnan(row.value))
                hc_rows_insert(db, HC_TABLE_SUMMARY, (hc_row_owner){.run_id = run_id}, &row, 1);
        }
        hc_arena_free(&arena);
    }
}

bool hc_ledger_restore_summaries(hc_database *db, hc_error *error) {
    hc_sql_begin_writing(db);
    sqlite3_stmt *const run = hc_sql_prepare(
        db, "SELECT run_id FROM runs WHERE run_id NOT IN (SELECT run_id FROM summary) AND "
            "EXISTS (SELECT 1 FROM cell_kpis WHERE run_id = runs.run_id)");
    while (hc_sql_next(db, run)) write_summary(db, sqlite3_column_int64(run, 0));
    return hc_sql_end_writing(db, error);
}

int64_t hc_ledger_find_run(hc_database *db, const char *identity) {
    return hc_sql_integer(db, "SELECT run_id FROM runs WHERE identity = %Q", identity);
}

/* Every run has parameters, so no id is used again after a user deletes a row of `runs`. */
int64_t hc_ledger_unused_run_id(hc_database *db) {
    return 1 + hc_sql_integer(db, "SELECT max(id) FROM (SELECT max(run_id) AS id FROM runs "
                                  "UNION SELECT max(run_id) FROM run_params "
                                  "UNION SELECT max(run_id) FROM drops)");
}

int64_t hc_ledger_wanted_drops(hc_database *db, int64_t run_id) {
    return hc_sql_integer(db, "SELECT drops FROM runs WHERE run_id = %lld", run_id);
}

bool hc_ledger_holds_drop(hc_database *db, int64_t run_id, int64_t drop_id) {
    return hc_sql_integer(db, "SELECT 1 FROM drops WHERE run_id = %lld AND drop_id = %lld", run_id,
                          drop_id);
}

static bool holds_all_drops(hc_database *db, int64_t run_id, int64_t wanted) {
    /* The first test spares nearly every drop of a long run the count. */
    return hc_ledger_holds_drop(db, run_id, wanted - 1) &&
           hc_sql_integer(db, "SELECT count(*) FROM drops WHERE run_id = %lld AND drop_id < %lld",
                          run_id, wanted) == wanted;
}

const char *hc_ledger_status(hc_database *db, int64_t run_id, int64_t wanted_drops) {
    return holds_all_drops(db, run_id, wanted_drops) ? "complete" : "partial";
}

size_t hc_ledger_copy_drops(hc_database *db, int64_t run_id, hc_database *from,
                            int64_t from_run_id) {
    size_t copied = 0;
    sqlite3_stmt *const drop =
        hc_sql_prepare(from, "SELECT drop_id FROM drops WHERE run_id = %lld", from_run_id);
    while (hc_sql_next(from, drop)) {
        const hc_row_owner owner = {from_run_id, sqlite3_column_int64(drop, 0)};
        if (hc_ledger_holds_drop(db, run_id, owner.drop_id) || db->fault.status) continue;
        for (hc_table_id table = 0; table < HC_TABLES; table++)
            if (hc_rows_have(table, HC_COLUMN_DROP_ID))
                hc_rows_copy(db, table, run_id, from, owner);
        copied++;
    }
    hc_sql_adopt_fault(db, from);
    return copied;
}

void hc_ledger_settle_run(hc_database *db, int64_t run_id) {
    hc_sql_run(db, "DELETE FROM summary WHERE run_id = %lld", run_id);
    if (!holds_all_drops(db, run_id, hc_ledger_wanted_drops(db, run_id))) return;
    hc_sql_run(db, "UPDATE runs SET status = 'complete' WHERE run_id = %lld", run_id);
    write_summary(db, run_id);
}
