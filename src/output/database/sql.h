#ifndef HC_OUTPUT_DATABASE_SQL_H
#define HC_OUTPUT_DATABASE_SQL_H
#include <sqlite3.h>

#include "base/text.h"

/* A connection that remembers its first fault. After one, statements do nothing and yield no rows,
 * so a caller runs several and asks hc_sql_ok once. */
typedef struct {
    sqlite3 *sqlite;
    hc_text path;
    hc_error fault;
} hc_database;

/* Formats are those of sqlite3_mprintf: %Q quotes a text, and %lld takes an int64_t.
 *     for (sqlite3_stmt *row = hc_sql_prepare(db, ...); hc_sql_next(db, row);) ... */
sqlite3_stmt *hc_sql_prepare(hc_database *db, const char *format, ...);
/* Finalises the statement when it returns false. */
bool hc_sql_next(hc_database *db, sqlite3_stmt *statement);
void hc_sql_run(hc_database *db, const char *format, ...);
/* The single value that a query yields; 0 for NULL or no row. */
int64_t hc_sql_integer(hc_database *db, const char *format, ...);
/* The same; NaN for NULL or no row. */
double hc_sql_number(hc_database *db, const char *format, ...);

/* NaN for NULL. */
double hc_sql_number_at(sqlite3_stmt *row, int column);
/* "" for NULL. Lasts until the next row. */
const char *hc_sql_text_at(sqlite3_stmt *row, int column);

/* Records SQLite's last error, unless `code` is a success or a fault came earlier. */
void hc_sql_check(hc_database *db, int code);
/* Records a lack of memory, if `failed`. Returns whether the connection is still without fault. */
bool hc_sql_check_memory(hc_database *db, bool failed);
/* Records the fault of `other`, unless one came earlier. */
void hc_sql_adopt_fault(hc_database *db, const hc_database *other);
bool hc_sql_ok(const hc_database *db, hc_error *error);

/* Waits for other writers. */
void hc_sql_begin_writing(hc_database *db);
/* Commits; after a fault, rolls back and reports it, which leaves the connection usable. */
bool hc_sql_end_writing(hc_database *db, hc_error *error);

#endif
