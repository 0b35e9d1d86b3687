#include "output/database/sql.h"

#include <math.h>
#include <stdarg.h>

void hc_sql_check(hc_database *db, int code) {
    if (db->fault.status || code == SQLITE_OK || code == SQLITE_ROW || code == SQLITE_DONE) return;
    const char *const path = hc_text_string(&db->path), *const cause = sqlite3_errmsg(db->sqlite);
    /* A plain SQLITE_ERROR from our own statements means a missing table or column. */
    if (code == SQLITE_CORRUPT || code == SQLITE_NOTADB || code == SQLITE_ERROR)
        hc_error_set(&db->fault, HC_BAD_INPUT, "'%s' is damaged: %s", path, cause);
    else if (code == SQLITE_BUSY)
        hc_error_set(&db->fault, HC_FAILED, "another program keeps '%s' locked", path);
    else if (code == SQLITE_FULL || sqlite3_extended_errcode(db->sqlite) == SQLITE_IOERR_WRITE)
        hc_error_set(&db->fault, HC_FAILED,
                     "cannot write '%s': %s; check the free space, the quota and 'ulimit -f'", path,
                     cause);
    else
        hc_error_set(&db->fault, HC_FAILED, "cannot use '%s': %s", path, cause);
}

bool hc_sql_check_memory(hc_database *db, bool failed) {
    if (failed && !db->fault.status) return hc_out_of_memory(&db->fault);
    return !failed && !db->fault.status;
}

void hc_sql_adopt_fault(hc_database *db, const hc_database *other) {
    if (!db->fault.status && other->fault.status) db->fault = other->fault;
}

bool hc_sql_ok(const hc_database *db, hc_error *error) {
    if (db->fault.status) *error = db->fault;
    return !db->fault.status;
}

static sqlite3_stmt *prepare(hc_database *db, const char *format, va_list arguments) {
    sqlite3_stmt *statement = NULL;
    char *const sql = sqlite3_vmprintf(format, arguments);
    if (hc_sql_check_memory(db, !sql))
        hc_sql_check(db, sqlite3_prepare_v2(db->sqlite, sql, -1, &statement, NULL));
    sqlite3_free(sql);
    return statement;
}

sqlite3_stmt *hc_sql_prepare(hc_database *db, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    sqlite3_stmt *const statement = prepare(db, format, arguments);
    va_end(arguments);
    return statement;
}

bool hc_sql_next(hc_database *db, sqlite3_stmt *statement) {
    const int code = db->fault.status ? SQLITE_DONE : sqlite3_step(statement);
    if (code == SQLITE_ROW) return true;
    hc_sql_check(db, code);
    sqlite3_finalize(statement);
    return false;
}

static int64_t run_to_end(hc_database *db, sqlite3_stmt *statement) {
    int64_t value = 0;
    while (hc_sql_next(db, statement)) value = sqlite3_column_int64(statement, 0);
    return value;
}

void hc_sql_run(hc_database *db, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    run_to_end(db, prepare(db, format, arguments));
    va_end(arguments);
}

int64_t hc_sql_integer(hc_database *db, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int64_t value = run_to_end(db, prepare(db, format, arguments));
    va_end(arguments);
    return value;
}

double hc_sql_number(hc_database *db, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    sqlite3_stmt *const row = prepare(db, format, arguments);
    va_end(arguments);
    double value = NAN;
    while (hc_sql_next(db, row)) value = hc_sql_number_at(row, 0);
    return value;
}

double hc_sql_number_at(sqlite3_stmt *row, int column) {
    if (sqlite3_column_type(row, column) == SQLITE_NULL) return NAN;
    return sqlite3_column_double(row, column);
}

const char *hc_sql_text_at(sqlite3_stmt *row, int column) {
    const unsigned char *const text = sqlite3_column_text(row, column);
    return text ? (const char *)text : "";
}

void hc_sql_begin_writing(hc_database *db) { hc_sql_run(db, "BEGIN IMMEDIATE"); }

bool hc_sql_end_writing(hc_database *db, hc_error *error) {
    hc_sql_run(db, "COMMIT");
    if (hc_sql_ok(db, error)) return true;
    sqlite3_exec(db->sqlite, "ROLLBACK", NULL, NULL, NULL);
    db->fault.status = HC_OK;
    return false;
}
