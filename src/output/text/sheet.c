#include "output/text/sheet.h"

#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "output/text/formats.h"

const char *const hc_format_names[] = {"table", "csv", "json", NULL};

static void begin_cell(hc_sheet *sheet, hc_cell_kind kind) {
    hc_text_append(&sheet->cells, &(char){(char)kind}, 1);
}

static void end_cell(hc_sheet *sheet) { hc_text_append(&sheet->cells, "", 1); }

void hc_sheet_text(hc_sheet *sheet, const char *text) {
    begin_cell(sheet, text ? HC_CELL_TEXT : HC_CELL_NULL);
    if (text) hc_text_add(&sheet->cells, text);
    end_cell(sheet);
}

void hc_sheet_heading(hc_sheet *sheet, const char *heading) {
    sheet->column_count++;
    hc_sheet_text(sheet, heading);
}

void hc_sheet_headings(hc_sheet *sheet, const char *const *headings, size_t count) {
    for (size_t i = 0; i < count; i++) hc_sheet_heading(sheet, headings[i]);
}

void hc_sheet_number(hc_sheet *sheet, double number) {
    if (isnan(number) || (isinf(number) && sheet->format == HC_FORMAT_JSON)) {
        hc_sheet_text(sheet, NULL);
        return;
    }
    begin_cell(sheet, HC_CELL_NUMBER);
    if (sheet->format == HC_FORMAT_TABLE || sheet->format == HC_FORMAT_HTML)
        hc_text_printf(&sheet->cells, "%.6g", number);
    else
        hc_text_add_number(&sheet->cells, number);
    end_cell(sheet);
}

void hc_sheet_integer(hc_sheet *sheet, int64_t integer) {
    begin_cell(sheet, HC_CELL_NUMBER);
    hc_text_printf(&sheet->cells, "%" PRId64, integer);
    end_cell(sheet);
}

void hc_sheet_printf(hc_sheet *sheet, const char *format, ...) {
    char text[128];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    hc_sheet_text(sheet, text);
}

static hc_sheet_cell cell_at(const hc_sheet *sheet, const char *start, size_t row, size_t column) {
    if (start == hc_text_string(&sheet->cells) + sheet->cells.length) return (hc_sheet_cell){0};
    return (hc_sheet_cell){(hc_cell_kind)*start, start + 1, row, column,
                           column + 1 == sheet->column_count};
}

hc_sheet_cell hc_sheet_first(const hc_sheet *sheet) {
    return cell_at(sheet, hc_text_string(&sheet->cells), 0, 0);
}

hc_sheet_cell hc_sheet_next(const hc_sheet *sheet, hc_sheet_cell cell) {
    return cell_at(sheet, cell.text + strlen(cell.text) + 1, cell.row + cell.ends_row,
                   cell.ends_row ? 0 : cell.column + 1);
}

void hc_sheet_finish(hc_sheet *sheet, hc_text *out) {
    static void (*const writers[])(const hc_sheet *, hc_text *) = {
        [HC_FORMAT_TABLE] = hc_write_table,
        [HC_FORMAT_CSV] = hc_write_csv,
        [HC_FORMAT_JSON] = hc_write_json,
        [HC_FORMAT_HTML] = hc_write_html,
    };
    if (sheet->cells.failed)
        out->failed = true;
    else
        writers[sheet->format](sheet, out);
    hc_text_free(&sheet->cells);
}
