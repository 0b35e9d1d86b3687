#include "output/database/percentile.h"

#include <stdbool.h>
#include <stdlib.h>

#include "base/statistics.h"

typedef struct {
    double *values, percent;
    size_t count, capacity;
} sample;

static bool is_number(sqlite3_value *value) {
    const int type = sqlite3_value_numeric_type(value);
    return type == SQLITE_INTEGER || type == SQLITE_FLOAT;
}

static const char *find_misuse(const sample *seen, sqlite3_value *x, sqlite3_value *p) {
    const double percent = is_number(p) ? sqlite3_value_double(p) : -1;
    if (percent < 0 || percent > 100) return "percentile(x, p) needs a p from 0 to 100";
    if (seen->count && percent != seen->percent)
        return "percentile(x, p) needs the same p in every row";
    if (sqlite3_value_type(x) != SQLITE_NULL && !is_number(x))
        return "percentile(x, p) needs numbers as x";
    return NULL;
}

static bool make_room(sample *seen) {
    if (seen->count < seen->capacity) return true;
    const size_t capacity = 2 * seen->capacity + 64;
    double *const values = realloc(seen->values, capacity * sizeof *values);
    if (!values) return false;
    seen->values = values;
    seen->capacity = capacity;
    return true;
}

static void add_row(sqlite3_context *context, int count, sqlite3_value **arguments) {
    (void)count;
    sample *const seen = sqlite3_aggregate_context(context, sizeof *seen);
    if (!seen || !make_room(seen)) {
        sqlite3_result_error_nomem(context);
        return;
    }
    const char *const misuse = find_misuse(seen, arguments[0], arguments[1]);
    if (misuse) {
        sqlite3_result_error(context, misuse, -1);
    } else if (is_number(arguments[0])) {
        seen->percent = sqlite3_value_double(arguments[1]);
        seen->values[seen->count++] = sqlite3_value_double(arguments[0]);
    }
}

static void finish(sqlite3_context *context) {
    sample *const seen = sqlite3_aggregate_context(context, 0);
    if (!seen) return;
    if (seen->count)
        sqlite3_result_double(context, hc_percentile(seen->values, seen->count, seen->percent));
    free(seen->values);
}

int hc_percentile_register(sqlite3 *sqlite) {
    return sqlite3_create_function(sqlite, "percentile", 2, SQLITE_UTF8 | SQLITE_DETERMINISTIC,
                                   NULL, NULL, add_row, finish);
}
