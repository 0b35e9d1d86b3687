#ifndef HC_OUTPUT_STORE_H
#define HC_OUTPUT_STORE_H
#include "base/error.h"
#include "output/records.h"

/* Writes a results database. Each call is one transaction, so a killed study loses only the drops
 * in hand. Several processes may share a file; one store serves one thread at a time. */
typedef struct hc_store hc_store;

/* Creates the file if it is missing or empty. Refuses any other kind of file, untouched. */
hc_store *hc_store_open(const char *path, hc_error *error);
/* Brings table `summary` up to date, and frees the store even if that fails. Accepts NULL. */
bool hc_store_close(hc_store *store, hc_error *error);

/* Finds the run with this identity, or adds it; ids count from 1. Asking for more drops than
 * before replaces the stored description, except for the label. Asking for fewer changes nothing.
 */
bool hc_store_add_run(hc_store *store, const hc_run_record *run, int64_t *run_id, hc_error *error);
/* Sets held[d], for each drop d below `count`, to whether the database has it. */
bool hc_store_held_drops(hc_store *store, int64_t run_id, bool *held, size_t count,
                         hc_error *error);
/* Writes all of the drop or none of it. Does nothing if the run already holds that drop. */
bool hc_store_write_drop(hc_store *store, int64_t run_id, const hc_drop_record *drop,
                         hc_error *error);

#endif
