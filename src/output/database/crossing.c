#include "output/database/crossing.h"

#include <math.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct {
    double x, y;
    bool found;
} point;

typedef struct {
    point over, under;
    double level;
} bracket;

static void add_row(sqlite3_context *context, int count, sqlite3_value **arguments) {
    bracket *const seen = sqlite3_aggregate_context(context, sizeof *seen);
    if (!seen) {
        sqlite3_result_error_nomem(context);
        return;
    }
    for (int i = 0; i < count; i++)
        if (sqlite3_value_type(arguments[i]) == SQLITE_NULL) return;
    const point row = {sqlite3_value_double(arguments[0]), sqlite3_value_double(arguments[1]),
                       true};
    seen->level = sqlite3_value_double(arguments[2]);
    if (row.y > seen->level && (!seen->over.found || row.x > seen->over.x)) seen->over = row;
    if (row.y <= seen->level && (!seen->under.found || row.x < seen->under.x)) seen->under = row;
}

static void finish(sqlite3_context *context) {
    const bracket *const seen = sqlite3_aggregate_context(context, 0);
    if (!seen || !seen->over.found || !seen->under.found || seen->under.y <= 0) return;
    const double share = log(seen->over.y / seen->level) / log(seen->over.y / seen->under.y);
    sqlite3_result_double(context, seen->over.x + share * (seen->under.x - seen->over.x));
}

int hc_crossing_register(sqlite3 *sqlite) {
    return sqlite3_create_function(sqlite, "crossing", 3, SQLITE_UTF8 | SQLITE_DETERMINISTIC, NULL,
                                   NULL, add_row, finish);
}
