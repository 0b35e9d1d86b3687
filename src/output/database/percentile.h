#ifndef HC_OUTPUT_DATABASE_PERCENTILE_H
#define HC_OUTPUT_DATABASE_PERCENTILE_H
#include <sqlite3.h>

/* Adds the aggregate percentile(x, p), with p from 0 to 100, as base/statistics.h defines it.
 * It skips NULLs, and is NULL without values. Returns an SQLite result code. */
int hc_percentile_register(sqlite3 *sqlite);

#endif
