#ifndef HC_BASE_CSV_NUMBER_H
#define HC_BASE_CSV_NUMBER_H
#include <stdbool.h>

/* Numbers as spreadsheets show them: "-1.5e3", "1,234.5", "1 234,5", "−5 %". */

typedef struct {
    double value;
    bool is_percent;
} hc_csv_number;

/* `decimal_mark` is '.' or ','. The other, a space or an apostrophe may mark off thousands. */
bool hc_csv_parse_number(const char *cell, char decimal_mark, hc_csv_number *number);
/* With either mark. */
bool hc_csv_is_number(const char *cell);
/* The only mark with which the cell is a number, or 0. */
char hc_csv_mark_shown(const char *cell);

#endif
