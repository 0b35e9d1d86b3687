#include "output/store.h"

#include <math.h>
#include <stdlib.h>

#include "output/analysis/estimates.h"
#include "output/database/connection.h"
#include "output/database/rows.h"

/* A run's rows in `summary` are either right or absent. A new drop deletes them; completing the
 * run, or closing any store, puts back those that are absent. */
struct hc_store {
    hc_database db;
};

static void destroy(hc_store *store) {
    hc_database_close(&store->db);
    free(store);
}

static bool create_or_check_tables(hc_database *db, hc_error *error) {
    hc_sql_begin_writing(db);
    if (hc_sql_integer(db, "SELECT count(*) FROM sqlite_master") == 0) hc_tables_create(db);
    hc_tables_check(db);
    return hc_sql_end_writing(db, error);
}

hc_store *hc_store_open(const char *path, hc_error *error) {
    hc_store *const store = calloc(1, sizeof *store);
    if (!store) {
        (void)hc_out_of_memory(error);
        return NULL;
    }
    if (hc_database_open_to_write(&store->db, path, error) &&
        create_or_check_tables(&store->db, error))
        return store;
    destroy(store);
    return NULL;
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

bool hc_store_close(hc_store *store, hc_error *error) {
    if (!store) return true;
    hc_database *const db = &store->db;
    hc_sql_begin_writing(db);
    sqlite3_stmt *const run = hc_sql_prepare(
        db, "SELECT run_id FROM runs WHERE run_id NOT IN (SELECT run_id FROM summary) AND "
            "EXISTS (SELECT 1 FROM cell_kpis WHERE run_id = runs.run_id)");
    while (hc_sql_next(db, run)) write_summary(db, sqlite3_column_int64(run, 0));
    const bool done = hc_sql_end_writing(db, error);
    destroy(store);
    return done;
}

static bool holds_drop(hc_database *db, int64_t run_id, int64_t drop_id) {
    return hc_sql_integer(db, "SELECT 1 FROM drops WHERE run_id = %lld AND drop_id = %lld", run_id,
                          drop_id);
}

static int64_t wanted_drops(hc_database *db, int64_t run_id) {
    return hc_sql_integer(db, "SELECT drops FROM runs WHERE run_id = %lld", run_id);
}

static bool holds_all_drops(hc_database *db, int64_t run_id, int64_t wanted) {
    /* The first test spares nearly every drop of a long run the count. */
    return holds_drop(db, run_id, wanted - 1) &&
           hc_sql_integer(db, "SELECT count(*) FROM drops WHERE run_id = %lld AND drop_id < %lld",
                          run_id, wanted) == wanted;
}

static void describe_run(hc_database *db, int64_t run_id, const hc_run_record *run) {
    const hc_row_owner owner = {.run_id = run_id};
    const hc_run_row row = {*run, holds_all_drops(db, run_id, run->drops) ? "complete" : "partial"};
    hc_rows_insert(db, HC_TABLE_RUNS, owner, &row, 1);
    hc_rows_insert(db, HC_TABLE_RUN_PARAMS, owner, run->params, run->param_count);
}

static void extend_run(hc_database *db, int64_t run_id, const hc_run_record *run) {
    hc_text label = {0};
    sqlite3_stmt *const row =
        hc_sql_prepare(db, "SELECT label FROM runs WHERE run_id = %lld", run_id);
    while (hc_sql_next(db, row)) hc_text_add(&label, hc_sql_text_at(row, 0));
    hc_sql_check_memory(db, label.failed);
    hc_run_record extended = *run;
    extended.label = hc_text_string(&label);
    hc_sql_run(db, "DELETE FROM runs WHERE run_id = %lld", run_id);
    hc_sql_run(db, "DELETE FROM run_params WHERE run_id = %lld", run_id);
    describe_run(db, run_id, &extended);
    hc_text_free(&label);
}

bool hc_store_add_run(hc_store *store, const hc_run_record *run, int64_t *run_id, hc_error *error) {
    hc_database *const db = &store->db;
    hc_sql_begin_writing(db);
    *run_id = hc_sql_integer(db, "SELECT run_id FROM runs WHERE identity = %Q", run->identity);
    if (!*run_id) {
        /* Every run has parameters, so no id is used again after a user deletes a row of `runs`. */
        *run_id =
            1 +
            hc_sql_integer(
                db,
                "SELECT max(id) FROM (SELECT max(run_id) AS id FROM runs "
                "UNION SELECT max(run_id) FROM run_params UNION SELECT max(run_id) FROM drops)");
        describe_run(db, *run_id, run);
        hc_rows_insert(db, HC_TABLE_CELLS, (hc_row_owner){.run_id = *run_id}, run->cells,
                       run->cell_count);
        hc_rows_insert(db, HC_TABLE_CONTROL_CHANNELS, (hc_row_owner){.run_id = *run_id},
                       run->control_channels, run->control_channel_count);
    } else if (run->drops > wanted_drops(db, *run_id)) {
        extend_run(db, *run_id, run);
    }
    return hc_sql_end_writing(db, error);
}

bool hc_store_held_drops(hc_store *store, int64_t run_id, bool *held, size_t count,
                         hc_error *error) {
    hc_database *const db = &store->db;
    for (size_t drop = 0; drop < count; drop++) held[drop] = false;
    sqlite3_stmt *const row = hc_sql_prepare(
        db, "SELECT drop_id FROM drops WHERE run_id = %lld AND drop_id BETWEEN 0 AND %lld", run_id,
        (int64_t)count - 1);
    while (hc_sql_next(db, row)) held[sqlite3_column_int64(row, 0)] = true;
    return hc_sql_ok(db, error);
}

static void add_drop(hc_database *db, int64_t run_id, const hc_drop_record *drop) {
    const hc_row_owner owner = {run_id, drop->drop_id};
    hc_rows_insert(db, HC_TABLE_DROPS, owner, drop, 1);
    hc_rows_insert(db, HC_TABLE_UES, owner, drop->ues, drop->ue_count);
    hc_rows_insert(db, HC_TABLE_INTERFERERS, owner, drop->interferers, drop->interferer_count);
    hc_rows_insert(db, HC_TABLE_UE_KPIS, owner, drop->ue_kpis, drop->ue_kpi_count);
    hc_rows_insert(db, HC_TABLE_CELL_KPIS, owner, drop->cell_kpis, drop->cell_kpi_count);
    hc_rows_insert(db, HC_TABLE_REGION_KPIS, owner, drop->region_kpis, drop->region_kpi_count);
    hc_rows_insert(db, HC_TABLE_IOT_LEVELS, owner, drop->iot_levels, drop->iot_level_count);
    hc_rows_insert_spool(db, HC_TABLE_PARTITIONS, owner, drop->partitions);
    hc_rows_insert_spool(db, HC_TABLE_HANDOVERS, owner, drop->handovers);
    hc_rows_insert_spool(db, HC_TABLE_FILES, owner, drop->files);
    hc_rows_insert_spool(db, HC_TABLE_TRACES, owner, drop->traces);
    hc_rows_insert(db, HC_TABLE_AUDIT, owner, drop->audit, drop->audit_count);
    hc_rows_insert(db, HC_TABLE_LINK_POINTS, owner, drop->link_points, drop->link_point_count);
    hc_rows_insert(db, HC_TABLE_SUM_RATES, owner, drop->sum_rates, drop->sum_rate_count);
    hc_rows_insert(db, HC_TABLE_SPECTRA, owner, drop->spectra, drop->spectrum_count);
    hc_rows_insert(db, HC_TABLE_PAPRS, owner, drop->paprs, drop->papr_count);
    hc_sql_run(db, "DELETE FROM summary WHERE run_id = %lld", run_id);
    if (!holds_all_drops(db, run_id, wanted_drops(db, run_id))) return;
    hc_sql_run(db, "UPDATE runs SET status = 'complete' WHERE run_id = %lld", run_id);
    write_summary(db, run_id);
}

bool hc_store_write_drop(hc_store *store, int64_t run_id, const hc_drop_record *drop,
                         hc_error *error) {
    hc_sql_begin_writing(&store->db);
    if (!holds_drop(&store->db, run_id, drop->drop_id)) add_drop(&store->db, run_id, drop);
    return hc_sql_end_writing(&store->db, error);
}
