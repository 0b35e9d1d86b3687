#include <string.h>

#include "output/text/formats.h"

/* Quotes do not stop a spreadsheet from running such a field; a leading apostrophe does. */
static bool looks_like_formula(const char *text) {
    double number = 0;
    const char first = text[strspn(text, " ")];
    return first && strchr("=+-@\t\r\n", first) && !hc_parse_number(text, &number);
}

static void write_text(const char *text, hc_text *out) {
    const bool quoted = !*text || strpbrk(text, ",\"\r\n;\t");
    if (quoted) hc_text_add(out, "\"");
    if (looks_like_formula(text)) hc_text_add(out, "'");
    for (; *text; text++) {
        if (*text == '"') hc_text_add(out, "\"");
        hc_text_append(out, text, 1);
    }
    if (quoted) hc_text_add(out, "\"");
}

void hc_write_csv(const hc_sheet *sheet, hc_text *out) {
    for (hc_sheet_cell cell = hc_sheet_first(sheet); cell.text; cell = hc_sheet_next(sheet, cell)) {
        /* A lone empty field is quoted, because readers skip blank lines. */
        if (cell.kind == HC_CELL_TEXT || (cell.kind == HC_CELL_NULL && sheet->column_count == 1))
            write_text(cell.text, out);
        else
            hc_text_add(out, cell.text);
        hc_text_add(out, cell.ends_row ? "\n" : ",");
    }
}
