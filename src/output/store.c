#include "output/store.h"

#include <stdlib.h>

#include "output/database/connection.h"
#include "output/database/rows.h"
#include "output/writing/ledger.h"

struct hc_store {
    hc_database db;
};

static void destroy(hc_store *store) {
    hc_database_close(&store->db);
    free(store);
}

hc_store *hc_store_open(const char *path, hc_error *error) {
    hc_store *const store = calloc(1, sizeof *store);
    if (!store) {
        (void)hc_out_of_memory(error);
        return NULL;
    }
    if (hc_ledger_open(&store->db, path, error)) return store;
    destroy(store);
    return NULL;
}

bool hc_store_close(hc_store *store, hc_error *error) {
    if (!store) return true;
    const bool done = hc_ledger_restore_summaries(&store->db, error);
    destroy(store);
    return done;
}

static void describe_run(hc_database *db, int64_t run_id, const hc_run_record *run) {
    const hc_row_owner owner = {.run_id = run_id};
    const hc_run_row row = {*run, hc_ledger_status(db, run_id, run->drops)};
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
    *run_id = hc_ledger_find_run(db, run->identity);
    if (!*run_id) {
        *run_id = hc_ledger_unused_run_id(db);
        describe_run(db, *run_id, run);
        hc_rows_insert(db, HC_TABLE_CELLS, (hc_row_owner){.run_id = *run_id}, run->cells,
                       run->cell_count);
        hc_rows_insert(db, HC_TABLE_CONTROL_CHANNELS, (hc_row_owner){.run_id = *run_id},
                       run->control_channels, run->control_channel_count);
    } else if (run->drops > hc_ledger_wanted_drops(db, *run_id)) {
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

bool hc_store_drops_end(hc_store *store, int64_t run_id, int64_t *end, hc_error *error) {
    *end = hc_sql_integer(&store->db, "SELECT max(drop_id) + 1 FROM drops WHERE run_id = %lld",
                          run_id);
    return hc_sql_ok(&store->db, error);
}

bool hc_store_measure(hc_store *store, hc_measurement what, double *value, hc_error *error) {
    const hc_table *const table = &hc_tables[what.metric->table];
    *value = hc_sql_number(&store->db,
                           "SELECT %s FROM %s WHERE run_id = %lld AND drop_id >= %lld AND "
                           "drop_id < %lld AND %s IS %Q",
                           what.metric->aggregate, table->name, what.run_id, what.first_drop,
                           what.end_drop, what.direction ? "direction" : "NULL", what.direction);
    return hc_sql_ok(&store->db, error);
}

static void insert_drop(hc_database *db, int64_t run_id, const hc_drop_record *drop) {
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
    for (const hc_table_rows *of = drop->others; of < drop->others + HC_COUNT(drop->others); of++)
        if (of->count) hc_rows_insert(db, (hc_table_id)of->table, owner, of->rows, of->count);
}

bool hc_store_write_drop(hc_store *store, int64_t run_id, const hc_drop_record *drop,
                         hc_error *error) {
    hc_database *const db = &store->db;
    hc_sql_begin_writing(db);
    if (!hc_ledger_holds_drop(db, run_id, drop->drop_id)) {
        insert_drop(db, run_id, drop);
        hc_ledger_settle_run(db, run_id);
    }
    return hc_sql_end_writing(db, error);
}

/* A parcel is the image of a database that holds one drop, under this run. */
enum { PARCEL_RUN_ID = 1 };

bool hc_pack_drop(const hc_drop_record *drop, hc_text *parcel, hc_error *error) {
    hc_database db = {0};
    hc_database_open_image(&db, NULL, 0);
    hc_sql_begin_writing(&db);
    hc_tables_create(&db);
    insert_drop(&db, PARCEL_RUN_ID, drop);
    const bool done = hc_sql_end_writing(&db, error) && hc_database_add_image(&db, parcel, error);
    hc_database_close(&db);
    return done;
}

bool hc_store_write_parcel(hc_store *store, int64_t run_id, const void *parcel, size_t size,
                           hc_error *error) {
    hc_database from = {0};
    hc_database_open_image(&from, parcel, size);
    hc_sql_begin_writing(&store->db);
    if (hc_ledger_copy_drops(&store->db, run_id, &from, PARCEL_RUN_ID))
        hc_ledger_settle_run(&store->db, run_id);
    hc_database_close(&from);
    return hc_sql_end_writing(&store->db, error);
}
