#ifndef HC_OUTPUT_WRITING_LEDGER_H
#define HC_OUTPUT_WRITING_LEDGER_H
#include "output/database/sql.h"

/* The book-keeping that every writer shares: which runs and drops a database has, and what follows
 * from them. A run's rows in `summary` are either right or absent. A new drop deletes them;
 * completing the run, or restoring them, puts back those that are absent. */

/* These two are a transaction each. Opening creates the tables of a missing or empty file. */
bool hc_ledger_open(hc_database *db, const char *path, hc_error *error);
bool hc_ledger_restore_summaries(hc_database *db, hc_error *error);

/* The rest belong inside the caller's transaction. */

/* 0 if there is none. */
int64_t hc_ledger_find_run(hc_database *db, const char *identity);
int64_t hc_ledger_unused_run_id(hc_database *db);
int64_t hc_ledger_wanted_drops(hc_database *db, int64_t run_id);
bool hc_ledger_holds_drop(hc_database *db, int64_t run_id, int64_t drop_id);
/* "complete" or "partial" */
const char *hc_ledger_status(hc_database *db, int64_t run_id, int64_t wanted_drops);
/* Copies the drops that the run lacks from a run of another database, and returns their number. */
size_t hc_ledger_copy_drops(hc_database *db, int64_t run_id, hc_database *from,
                            int64_t from_run_id);
/* Brings the run's status and summary into line with its drops. */
void hc_ledger_settle_run(hc_database *db, int64_t run_id);

#endif
