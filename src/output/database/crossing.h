#ifndef HC_OUTPUT_DATABASE_CROSSING_H
#define HC_OUTPUT_DATABASE_CROSSING_H
#include <sqlite3.h>

/* Adds the aggregate crossing(x, y, level): the x at which a falling curve passes the level, with
 * log y straight between the points on either side. Those are the first point at or under the
 * level, and the last one over it; rows may come in any order. It is NULL without both, or if the
 * lower y is 0. Returns an SQLite result code. */
int hc_crossing_register(sqlite3 *sqlite);

#endif
