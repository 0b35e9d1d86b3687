#ifndef HC_OUTPUT_TEXT_FORMATS_H
#define HC_OUTPUT_TEXT_FORMATS_H
#include "output/text/sheet.h"

/* How the writer of each format walks a sheet. */

typedef enum { HC_CELL_NULL = 1, HC_CELL_TEXT, HC_CELL_NUMBER } hc_cell_kind;

typedef struct {
    hc_cell_kind kind;
    const char *text; /* NULL past the last cell */
    size_t row;       /* row 0 holds the headings */
    size_t column;
    bool ends_row;
} hc_sheet_cell;

hc_sheet_cell hc_sheet_first(const hc_sheet *sheet);
hc_sheet_cell hc_sheet_next(const hc_sheet *sheet, hc_sheet_cell cell);

/* Aligned columns under a rule; numbers to the right. */
void hc_write_table(const hc_sheet *sheet, hc_text *out);
/* Fields as in RFC 4180; lines end with LF. */
void hc_write_csv(const hc_sheet *sheet, hc_text *out);
/* An array with one object per row. */
void hc_write_json(const hc_sheet *sheet, hc_text *out);
/* A table element. A column of figures stands to the right, and "*" marks one of its cells. */
void hc_write_html(const hc_sheet *sheet, hc_text *out);

#endif
