/* Three guards keep a query from writing: the file is open read-only, the authoriser refuses what
 * reaches other files or settings, and SQLite must itself call the statement read-only. */
#include <string.h>

#include "base/suggest.h"
#include "output/analysis/runs.h"
#include "output/database/schema.h"

enum { MAX_RESULT_MIB = 1024 };

static bool is_listed(const char *name, const char *const *list) {
    while (*list && sqlite3_stricmp(name, *list) != 0) list++;
    return *list;
}

static bool pragma_only_reads(const char *name, const char *argument) {
    static const char *const reports[] = {"table_info",  "table_xinfo",     "table_list",
                                          "index_list",  "index_info",      "function_list",
                                          "quick_check", "integrity_check", NULL};
    static const char *const settings[] = {"user_version",
                                           "application_id",
                                           "journal_mode",
                                           "page_count",
                                           "page_size",
                                           "encoding",
                                           NULL};
    return is_listed(name, reports) || (!argument && is_listed(name, settings));
}

static int authorise(void *refused, int action, const char *first, const char *second,
                     const char *database, const char *trigger) {
    static const char *const unsafe_functions[] = {"load_extension", "fts3_tokenizer", NULL};
    (void)database, (void)trigger;
    const bool denied = action == SQLITE_ATTACH || action == SQLITE_DETACH ||
                        action == SQLITE_TRANSACTION || action == SQLITE_SAVEPOINT ||
                        (action == SQLITE_PRAGMA && !pragma_only_reads(first, second)) ||
                        (action == SQLITE_FUNCTION && is_listed(second, unsafe_functions));
    if (denied) *(bool *)refused = true;
    return denied ? SQLITE_DENY : SQLITE_OK;
}

static const char *after(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0 ? text + strlen(start) : NULL;
}

static const char *nearest_name(const char *message) {
    const char *const table = after(message, "no such table: ");
    const char *const column = after(message, "no such column: ");
    if (!table && !column) return NULL;
    const char *const dot = strrchr(message, '.');
    hc_suggestion suggestion = {.given = dot ? dot + 1 : table ? table : column};
    for (size_t t = 0; t < HC_TABLES; t++) {
        if (table) hc_suggestion_offer(&suggestion, hc_tables[t].name);
        for (size_t c = 0; column && c < hc_tables[t].column_count; c++)
            hc_suggestion_offer(&suggestion, hc_tables[t].columns[c].name);
    }
    const bool is_new = suggestion.nearest && strcmp(suggestion.nearest, suggestion.given) != 0;
    return is_new ? suggestion.nearest : NULL;
}

static bool report(hc_database *db, int code, hc_error *error) {
    if (code != SQLITE_ERROR && code != SQLITE_TOOBIG && code != SQLITE_MISMATCH) {
        hc_sql_check(db, code);
        return hc_sql_ok(db, error);
    }
    const char *const message = sqlite3_errmsg(db->sqlite), *const nearest = nearest_name(message);
    if (nearest) return hc_refuse(error, "SQL: %s; did you mean '%s'?", message, nearest);
    const bool is_name = after(message, "no such table") || after(message, "no such column");
    return hc_refuse(error, "SQL: %s%s", message,
                     is_name ? "; 'SELECT * FROM columns' lists tables and columns" : "");
}

static void add_blob(hc_sheet *sheet, const unsigned char *bytes, int count) {
    hc_text digits = {0};
    for (int i = 0; i < count; i++) hc_text_printf(&digits, "%02X", bytes[i]);
    hc_sheet_text(sheet, hc_text_string(&digits));
    if (digits.failed) sheet->cells.failed = true;
    hc_text_free(&digits);
}

static void add_value(hc_sheet *sheet, sqlite3_stmt *row, int column) {
    const int type = sqlite3_column_type(row, column);
    if (type == SQLITE_INTEGER)
        hc_sheet_integer(sheet, sqlite3_column_int64(row, column));
    else if (type == SQLITE_TEXT)
        hc_sheet_text(sheet, hc_sql_text_at(row, column));
    else if (type == SQLITE_BLOB)
        add_blob(sheet, sqlite3_column_blob(row, column), sqlite3_column_bytes(row, column));
    else
        hc_sheet_number(sheet, hc_sql_number_at(row, column));
}

static bool fill(hc_database *db, sqlite3_stmt *statement, hc_sheet *sheet, hc_error *error) {
    const int columns = sqlite3_column_count(statement);
    for (int i = 0; i < columns; i++) hc_sheet_heading(sheet, sqlite3_column_name(statement, i));
    int code = SQLITE_OK;
    while (!sheet->cells.failed && (code = sqlite3_step(statement)) == SQLITE_ROW) {
        for (int i = 0; i < columns; i++) add_value(sheet, statement, i);
        if (sheet->cells.length >> 20 >= MAX_RESULT_MIB)
            return hc_refuse(error,
                             "the result is larger than %d MiB; narrow it with WHERE or LIMIT, or "
                             "export it with the sqlite3 shell",
                             MAX_RESULT_MIB);
    }
    return report(db, code, error);
}

static bool has_statement(sqlite3 *sqlite, const char *sql) {
    sqlite3_stmt *statement = NULL;
    const bool found =
        sqlite3_prepare_v2(sqlite, sql, -1, &statement, NULL) != SQLITE_OK || statement;
    sqlite3_finalize(statement);
    return found;
}

static bool prepare(hc_database *db, const char *sql, const bool *refused, sqlite3_stmt **statement,
                    hc_error *error) {
    const char *rest = NULL;
    const int code = sqlite3_prepare_v2(db->sqlite, sql, -1, statement, &rest);
    if (*refused || !sqlite3_stmt_readonly(*statement))
        return hc_refuse(error, "query is read-only; allowed: SELECT, and PRAGMAs that describe "
                                "the database");
    if (!report(db, code, error)) return false;
    if (!*statement) return hc_refuse(error, "the SQL is empty; try 'SELECT * FROM summary'");
    if (has_statement(db->sqlite, rest))
        return hc_refuse(error, "query takes one statement, and a second follows: %s",
                         rest + strspn(rest, " \t\r\n"));
    return true;
}

bool hc_write_query(hc_results *results, const char *sql, hc_format format, hc_text *out,
                    hc_error *error) {
    hc_database *const db = &results->db;
    sqlite3_stmt *statement = NULL;
    hc_sheet sheet = {.format = format};
    bool refused = false;
    sqlite3_set_authorizer(db->sqlite, authorise, &refused);
    const bool done =
        prepare(db, sql, &refused, &statement, error) && fill(db, statement, &sheet, error);
    sqlite3_finalize(statement);
    sqlite3_set_authorizer(db->sqlite, NULL, NULL);
    if (done) hc_sheet_finish(&sheet, out);
    hc_text_free(&sheet.cells);
    return done && hc_results_ok(results, out, error);
}
