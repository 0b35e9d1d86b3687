#include "output/database/rows.h"

#include <inttypes.h>
#include <math.h>

static const char *const declarations[] = {
    [HC_COLUMN_RUN_ID] = "INTEGER NOT NULL",
    [HC_COLUMN_DROP_ID] = "INTEGER NOT NULL",
    [HC_COLUMN_INTEGER] = "INTEGER NOT NULL",
    [HC_COLUMN_ID_OR_NULL] = "INTEGER",
    [HC_COLUMN_REAL] = "REAL NOT NULL",
    [HC_COLUMN_REAL_OR_NULL] = "REAL",
    [HC_COLUMN_TEXT] = "TEXT NOT NULL",
    [HC_COLUMN_TEXT_OR_NULL] = "TEXT",
    /* SQLite converts such text as it does a literal, so `value = 0.8` finds "0.8". */
    [HC_COLUMN_NUMBER_OR_TEXT] = "NUMERIC NOT NULL",
    [HC_COLUMN_DIRECTION] = "TEXT NOT NULL",
};

static void add_names(hc_text *sql, const hc_table *table, size_t count) {
    for (size_t i = 0; i < count; i++)
        hc_text_printf(sql, "%s%s", i ? ", " : "", table->columns[i].name);
}

static sqlite3_stmt *prepare_and_free(hc_database *db, hc_text *sql) {
    hc_sql_check_memory(db, sql->failed);
    sqlite3_stmt *const statement = hc_sql_prepare(db, "%s", hc_text_string(sql));
    hc_text_free(sql);
    return statement;
}

/* WITHOUT ROWID keeps rows, and so sums, in key order whichever drop finished first. */
static void create_table(hc_database *db, const hc_table *table) {
    hc_text sql = {0};
    hc_text_printf(&sql, "CREATE TABLE %s (\n", table->name);
    for (size_t i = 0; i < table->column_count; i++)
        hc_text_printf(&sql, "  %s %s,\n", table->columns[i].name,
                       declarations[table->columns[i].type]);
    hc_text_add(&sql, "  PRIMARY KEY (");
    add_names(&sql, table, table->key_count);
    hc_text_add(&sql, ")\n) WITHOUT ROWID");
    hc_sql_next(db, prepare_and_free(db, &sql));
}

/* All in one call, since preparing the statement costs more than a row. */
static void describe_columns(hc_database *db, const hc_table *table, const hc_column *columns,
                             size_t count) {
    hc_arena arena = {0};
    hc_column_row *const rows = HC_NEW(&arena, hc_column_row, count);
    for (size_t i = 0; rows && i < count; i++)
        rows[i] =
            (hc_column_row){table->name, columns[i].name, columns[i].unit, columns[i].meaning};
    if (hc_sql_check_memory(db, !rows))
        hc_rows_insert(db, HC_TABLE_COLUMNS, (hc_row_owner){0}, rows, count);
    hc_arena_free(&arena);
}

static void describe_table(hc_database *db, const hc_table *table) {
    describe_columns(db, table, table->columns, table->column_count);
}

void hc_tables_create(hc_database *db) {
    hc_sql_run(db, "PRAGMA application_id = %d", HC_APPLICATION_ID);
    hc_sql_run(db, "PRAGMA user_version = %d", HC_FORMAT_VERSION);
    for (size_t i = 0; i < HC_TABLES; i++) create_table(db, &hc_tables[i]);
    for (size_t i = 0; i < HC_TABLES; i++) describe_table(db, &hc_tables[i]);
}

/* Whether it came after the file was written; `column` NULL asks for the table. What is missing
 * although the file's table `columns` lists it is damage instead. */
static bool is_later(hc_database *db, const hc_table *table, const char *column) {
    return !db->fault.status &&
           sqlite3_table_column_metadata(db->sqlite, "main", table->name, column, NULL, NULL, NULL,
                                         NULL, NULL) != SQLITE_OK &&
           !hc_sql_integer(db,
                           "SELECT 1 FROM main.columns WHERE table_name = %Q AND "
                           "column_name = ifnull(%Q, column_name)",
                           table->name, column);
}

void hc_tables_upgrade(hc_database *db) {
    for (const hc_table *table = hc_tables; table < hc_tables + HC_TABLES; table++) {
        if (is_later(db, table, NULL)) {
            create_table(db, table);
            describe_table(db, table);
        }
        for (size_t i = 0; i < table->column_count; i++) {
            const hc_column *const column = &table->columns[i];
            if (!is_later(db, table, column->name)) continue;
            hc_sql_run(db, "ALTER TABLE %s ADD COLUMN %s %s", table->name, column->name,
                       declarations[column->type]);
            describe_columns(db, table, column, 1);
        }
    }
    if (hc_sql_integer(db, "PRAGMA user_version") != HC_FORMAT_VERSION)
        hc_sql_run(db, "PRAGMA user_version = %d", HC_FORMAT_VERSION);
}

/* A temporary view hides the file's table of the same name. */
void hc_tables_view_as_current(hc_database *db) {
    for (const hc_table *table = hc_tables; table < hc_tables + HC_TABLES; table++) {
        const bool is_absent = is_later(db, table, NULL);
        hc_text nulls = {0};
        for (size_t i = 0; i < table->column_count; i++)
            if (is_absent || is_later(db, table, table->columns[i].name))
                hc_text_printf(&nulls, "%sNULL AS %s", nulls.length ? ", " : "",
                               table->columns[i].name);
        hc_sql_check_memory(db, nulls.failed);
        if (nulls.length)
            hc_sql_run(db,
                       is_absent ? "CREATE TEMP VIEW %s AS SELECT %s WHERE 0"
                                 : "CREATE TEMP VIEW %s AS SELECT *, %s FROM main.%s",
                       table->name, nulls.data, table->name);
        hc_text_free(&nulls);
    }
}

static sqlite3_stmt *prepare_insert(hc_database *db, const hc_table *table) {
    hc_text sql = {0};
    hc_text_printf(&sql, "INSERT INTO %s (", table->name);
    add_names(&sql, table, table->column_count);
    for (size_t i = 0; i < table->column_count; i++) hc_text_add(&sql, i ? ", ?" : ") VALUES (?");
    hc_text_add(&sql, ")");
    return prepare_and_free(db, &sql);
}

static void add_select(hc_text *sql, const hc_table *table) {
    hc_text_add(sql, "SELECT ");
    add_names(sql, table, table->column_count);
    hc_text_printf(sql, " FROM %s", table->name);
}

void hc_tables_check(hc_database *db) {
    for (size_t i = 0; i < HC_TABLES; i++) {
        hc_text sql = {0};
        add_select(&sql, &hc_tables[i]);
        sqlite3_finalize(prepare_and_free(db, &sql));
    }
}

static int bind_value(sqlite3_stmt *insert, int place, const hc_column *column, hc_row_owner owner,
                      const void *field) {
    switch (column->type) {
    case HC_COLUMN_RUN_ID:
        return sqlite3_bind_int64(insert, place, owner.run_id);
    case HC_COLUMN_DROP_ID:
        return sqlite3_bind_int64(insert, place, owner.drop_id);
    case HC_COLUMN_INTEGER:
        return sqlite3_bind_int64(insert, place, *(const int64_t *)field);
    case HC_COLUMN_ID_OR_NULL: {
        const int64_t id = *(const int64_t *)field;
        return id < 0 ? sqlite3_bind_null(insert, place) : sqlite3_bind_int64(insert, place, id);
    }
    case HC_COLUMN_REAL:
    case HC_COLUMN_REAL_OR_NULL: /* SQLite stores NaN as NULL */
        return sqlite3_bind_double(insert, place, *(const double *)field);
    case HC_COLUMN_TEXT:
    case HC_COLUMN_TEXT_OR_NULL:
    case HC_COLUMN_NUMBER_OR_TEXT: {
        const char *const text = *(const char *const *)field;
        return sqlite3_bind_text(insert, place, text ? text : column->fallback, -1, SQLITE_STATIC);
    }
    case HC_COLUMN_DIRECTION:
        return sqlite3_bind_text(insert, place,
                                 hc_direction_names[*(const hc_record_direction *)field], -1,
                                 SQLITE_STATIC);
    }
    return SQLITE_MISUSE;
}

static bool is_storable(hc_column_type type, const void *field) {
    if (type == HC_COLUMN_REAL) return isfinite(*(const double *)field);
    return type != HC_COLUMN_REAL_OR_NULL || !isinf(*(const double *)field);
}

static void insert_row(hc_database *db, sqlite3_stmt *insert, const hc_table *table,
                       hc_row_owner owner, const char *record) {
    for (size_t i = 0; i < table->column_count; i++) {
        const hc_column *const column = &table->columns[i];
        const void *const field = record + column->offset;
        if (!is_storable(column->type, field)) {
            hc_error_set(&db->fault, HC_FAILED, "a result for %s.%s is %g, not a finite number",
                         table->name, column->name, *(const double *)field);
            return;
        }
        hc_sql_check(db, bind_value(insert, (int)i + 1, column, owner, field));
    }
    hc_sql_check(db, sqlite3_step(insert));
    sqlite3_reset(insert);
}

void hc_rows_insert(hc_database *db, hc_table_id table_id, hc_row_owner owner, const void *records,
                    size_t count) {
    if (!count) return;
    const hc_table *const table = &hc_tables[table_id];
    sqlite3_stmt *const insert = prepare_insert(db, table);
    for (size_t i = 0; i < count && !db->fault.status; i++)
        insert_row(db, insert, table, owner, (const char *)records + i * table->record_size);
    sqlite3_finalize(insert);
}

void hc_rows_insert_spool(hc_database *db, hc_table_id table_id, hc_row_owner owner,
                          hc_spool *spool) {
    enum { CHUNK_RECORDS = 1024 };
    if (!spool) return;
    hc_arena arena = {0};
    void *const chunk = hc_arena_alloc(&arena, CHUNK_RECORDS, hc_tables[table_id].record_size);
    size_t count = 0;
    for (size_t first = 0; hc_sql_check_memory(db, !chunk) && chunk; first += count) {
        if (!hc_spool_read(spool, first, CHUNK_RECORDS, chunk, &count, &db->fault) || !count) break;
        hc_rows_insert(db, table_id, owner, chunk, count);
    }
    hc_arena_free(&arena);
}

bool hc_rows_have(hc_table_id table_id, hc_column_type type) {
    const hc_table *const table = &hc_tables[table_id];
    for (size_t i = 0; i < table->column_count; i++)
        if (table->columns[i].type == type) return true;
    return false;
}

static sqlite3_stmt *prepare_select(hc_database *db, hc_table_id table_id, hc_row_owner owner) {
    const hc_table *const table = &hc_tables[table_id];
    hc_text sql = {0};
    add_select(&sql, table);
    hc_text_printf(&sql, " WHERE run_id = %" PRId64, owner.run_id);
    if (hc_rows_have(table_id, HC_COLUMN_DROP_ID))
        hc_text_printf(&sql, " AND drop_id = %" PRId64, owner.drop_id);
    return prepare_and_free(db, &sql);
}

static void copy_row(hc_database *db, sqlite3_stmt *insert, const hc_table *table, int64_t run_id,
                     sqlite3_stmt *row) {
    for (int i = 0; i < (int)table->column_count; i++)
        hc_sql_check(db, table->columns[i].type == HC_COLUMN_RUN_ID
                             ? sqlite3_bind_int64(insert, i + 1, run_id)
                             : sqlite3_bind_value(insert, i + 1, sqlite3_column_value(row, i)));
    hc_sql_check(db, sqlite3_step(insert));
    sqlite3_reset(insert);
}

void hc_rows_copy(hc_database *db, hc_table_id table_id, int64_t run_id, hc_database *from,
                  hc_row_owner owner) {
    const hc_table *const table = &hc_tables[table_id];
    sqlite3_stmt *insert = NULL; /* most tables have no rows to copy */
    for (sqlite3_stmt *row = prepare_select(from, table_id, owner); hc_sql_next(from, row);) {
        if (!insert) insert = prepare_insert(db, table);
        if (!db->fault.status) copy_row(db, insert, table, run_id, row);
    }
    sqlite3_finalize(insert);
    hc_sql_adopt_fault(db, from);
}
