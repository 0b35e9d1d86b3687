#ifndef HC_OUTPUT_STORE_H
#define HC_OUTPUT_STORE_H
#include "base/text.h"
#include "output/analysis/metrics.h"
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
/* Sets `end` to one more than the run's highest drop, or to 0 without any. */
bool hc_store_drops_end(hc_store *store, int64_t run_id, int64_t *end, hc_error *error);
/* Writes all of the drop or none of it. Does nothing if the run already holds that drop. */
bool hc_store_write_drop(hc_store *store, int64_t run_id, const hc_drop_record *drop,
                         hc_error *error);

/* The same in two steps, for a drop that another process computes: that one appends the drop's rows
 * to `parcel`, and the writer stores those bytes. */
bool hc_pack_drop(const hc_drop_record *drop, hc_text *parcel, hc_error *error);
bool hc_store_write_parcel(hc_store *store, int64_t run_id, const void *parcel, size_t size,
                           hc_error *error);

typedef struct {
    const hc_metric *metric;
    const char *direction; /* "dl" or "ul"; NULL for a metric that has none */
    int64_t run_id, first_drop, end_drop;
} hc_measurement;

/* The metric over drops `first_drop` to `end_drop` - 1, pooled. NaN where it is undefined. */
bool hc_store_measure(hc_store *store, hc_measurement what, double *value, hc_error *error);

#endif
