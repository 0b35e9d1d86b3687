#ifndef HC_BASE_CSV_ROWS_H
#define HC_BASE_CSV_ROWS_H
#include "base/arena.h"
#include "base/error.h"

typedef struct {
    const char **cells; /* without their quotes, and the spaces around them */
    size_t cell_count, line;
    size_t most_swallowed_separators; /* of one quoted cell, after its first line break */
} hc_csv_row;

typedef struct {
    hc_csv_row *rows;
    size_t count;
    size_t open_quote_line; /* where a quote starts that never ends; else 0 */
} hc_csv_rows;

/* Splits text with LF line ends as RFC 4180 does, leaving out blank rows. A `separator` of 0 gives
 * one cell per row. There are no rows if the arena fails. */
hc_csv_rows hc_csv_split(const char *text, char separator, hc_arena *arena);

#endif
