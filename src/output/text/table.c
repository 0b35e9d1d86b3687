#include "base/arena.h"
#include "output/text/formats.h"
#include "output/text/printable.h"

enum { GAP = 2 };

typedef struct {
    size_t width;
    bool has_numbers;
} column_shape;

/* The result lasts until `scratch` is used again. */
static const char *shown(hc_sheet_cell cell, hc_text *scratch) {
    if (cell.kind == HC_CELL_NULL) return "NULL";
    scratch->length = 0;
    hc_text_add(scratch, "");
    hc_text_add_printable(scratch, cell.text);
    return hc_text_string(scratch);
}

static void repeat(hc_text *out, const char *character, size_t count) {
    for (size_t i = 0; i < count; i++) hc_text_add(out, character);
}

static void end_line(hc_text *out) {
    while (out->length && out->data[out->length - 1] == ' ') out->length--;
    hc_text_add(out, "\n");
}

static void measure(const hc_sheet *sheet, column_shape *columns, hc_text *scratch) {
    for (hc_sheet_cell cell = hc_sheet_first(sheet); cell.text; cell = hc_sheet_next(sheet, cell)) {
        column_shape *const column = &columns[cell.column];
        const size_t width = hc_text_width(shown(cell, scratch));
        if (width > column->width) column->width = width;
        if (cell.kind == HC_CELL_NUMBER) column->has_numbers = true;
    }
}

static void write_rule(const hc_sheet *sheet, const column_shape *columns, hc_text *out) {
    for (size_t i = 0; i < sheet->column_count; i++) {
        repeat(out, "-", columns[i].width);
        repeat(out, " ", columns[i].width ? GAP : 0);
    }
    end_line(out);
}

static void write_cell(const char *text, column_shape column, hc_text *out) {
    if (!column.width) return;
    const size_t width = hc_text_width(text);
    const size_t spare = width < column.width ? column.width - width : 0;
    repeat(out, " ", column.has_numbers ? spare : 0);
    hc_text_add(out, text);
    repeat(out, " ", GAP + (column.has_numbers ? 0 : spare));
}

void hc_write_table(const hc_sheet *sheet, hc_text *out) {
    hc_arena arena = {0};
    column_shape *const columns = HC_NEW(&arena, column_shape, sheet->column_count);
    if (!columns) {
        out->failed = true;
        return;
    }
    hc_text scratch = {0};
    measure(sheet, columns, &scratch);
    for (hc_sheet_cell cell = hc_sheet_first(sheet); cell.text; cell = hc_sheet_next(sheet, cell)) {
        write_cell(shown(cell, &scratch), columns[cell.column], out);
        if (cell.ends_row) end_line(out);
        if (cell.ends_row && cell.row == 0) write_rule(sheet, columns, out);
    }
    if (scratch.failed) out->failed = true;
    hc_text_free(&scratch);
    hc_arena_free(&arena);
}
