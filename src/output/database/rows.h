#ifndef HC_OUTPUT_DATABASE_ROWS_H
#define HC_OUTPUT_DATABASE_ROWS_H
#include "output/database/schema.h"
#include "output/database/sql.h"

/* Turns the schema into SQL. */

typedef struct {
    int64_t run_id, drop_id; /* each is ignored by a table without that column */
} hc_row_owner;

/* Creates and describes every table, and marks the file as ours. */
void hc_tables_create(hc_database *db);
/* These two are for a file of an earlier format. The first adds the later tables and columns. The
 * second changes no file: this connection sees them, empty and NULL. */
void hc_tables_upgrade(hc_database *db);
void hc_tables_view_as_current(hc_database *db);
/* Records a fault if a table or column is missing. */
void hc_tables_check(hc_database *db);
/* `records` is an array of the table's record type. */
void hc_rows_insert(hc_database *db, hc_table_id table_id, hc_row_owner owner, const void *records,
                    size_t count);
/* The same for a spool of them, which may be NULL. */
void hc_rows_insert_spool(hc_database *db, hc_table_id table_id, hc_row_owner owner,
                          hc_spool *spool);

/* Whether a table's rows belong to a run (HC_COLUMN_RUN_ID), or to a drop (HC_COLUMN_DROP_ID). */
bool hc_rows_have(hc_table_id table_id, hc_column_type type);
/* Copies the rows that `owner` has in `from`, giving them to run `run_id`. A fault of either
 * connection becomes one of `db`. */
void hc_rows_copy(hc_database *db, hc_table_id table_id, int64_t run_id, hc_database *from,
                  hc_row_owner owner);

#endif
