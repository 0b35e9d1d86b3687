#ifndef HC_BASE_CSV_TABLE_H
#define HC_BASE_CSV_TABLE_H
#include "base/arena.h"
#include "base/csv/number.h"
#include "base/csv/rows.h"

/* A table that holds numbers, as a spreadsheet saves it: in any encoding of encoding.h, with
 * commas, semicolons, tabs, bars or a "sep=" line, and with or without a header. Title rows above
 * the header, blank rows and blank columns are left out. */
typedef struct {
    const char *path;
    char separator;         /* 0 for a single column */
    char decimal_mark;      /* '.' or ',', or 0 if the file does not show which */
    const char **headers;   /* per column; "" where there is none */
    const hc_csv_row *rows; /* at least one, each of `column_count` cells */
    size_t row_count, column_count;
} hc_csv_table;

typedef struct {
    const char *header;
    double *values;  /* per row, as written: 5 for "5 %" */
    bool is_percent; /* the cells end in "%" */
    double low, high;
} hc_csv_column;

/* Errors of both name the file, and the line where there is one. */
bool hc_csv_read(const char *path, hc_arena *arena, hc_csv_table *table, hc_error *error);
/* For a table whose columns of numbers have known headings. Its header is the first row with two of
 * them. Without such a row, it has no rows and no columns. */
typedef bool hc_csv_column_test(const char *heading);
bool hc_csv_read_headed(const char *path, size_t max_lines, hc_csv_column_test *is_numeric,
                        hc_arena *arena, hc_csv_table *table, hc_error *error);
/* As hc_csv_numbers, for one cell. The error names no place. */
bool hc_csv_read_number(const hc_csv_table *table, const char *cell, hc_csv_number *number,
                        hc_error *error);
/* False for names, notes and empty cells; true for "5 dB", which is meant as a number. */
bool hc_csv_has_numbers(const hc_csv_table *table, size_t column);
/* Refuses a cell that is empty, not a number, or open to two readings. */
bool hc_csv_numbers(const hc_csv_table *table, size_t column, hc_arena *arena,
                    hc_csv_column *numbers, hc_error *error);

#endif
