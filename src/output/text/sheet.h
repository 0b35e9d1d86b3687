#ifndef HC_OUTPUT_TEXT_SHEET_H
#define HC_OUTPUT_TEXT_SHEET_H
#include "base/text.h"

typedef enum { HC_FORMAT_TABLE, HC_FORMAT_CSV, HC_FORMAT_JSON, HC_FORMAT_HTML } hc_format;
extern const char *const hc_format_names[]; /* of those that a user can choose; ends with NULL */

/* Rows of cells, to be written in one format. Start from `{.format = format}`, add the headings,
 * then the cells row by row. */
typedef struct {
    hc_format format;
    size_t column_count;
    hc_text cells; /* each is a byte for its kind, its text, and a NUL */
} hc_sheet;

void hc_sheet_heading(hc_sheet *sheet, const char *heading);
void hc_sheet_headings(hc_sheet *sheet, const char *const *headings, size_t count);
/* A NULL `text`, like a NaN `number`, is a cell without a value. */
void hc_sheet_text(hc_sheet *sheet, const char *text);
/* Six digits in a table, and exact elsewhere. */
void hc_sheet_number(hc_sheet *sheet, double number);
void hc_sheet_integer(hc_sheet *sheet, int64_t integer);
void hc_sheet_printf(hc_sheet *sheet, const char *format, ...) HC_PRINTF(2);

/* Appends the sheet to `out`, and frees it. */
void hc_sheet_finish(hc_sheet *sheet, hc_text *out);

#endif
