#include <string.h>

#include "base/arena.h"
#include "output/text/formats.h"
#include "output/text/printable.h"

typedef struct {
    const char *name;
    size_t repeats; /* earlier columns of the same name, as a join gives */
} member;

static void write_escaped(const char *text, hc_text *out) {
    while (*text) {
        const size_t length = hc_utf8_length(text);
        if (!length)
            hc_text_add(out, HC_REPLACEMENT_CHARACTER);
        else if (*text == '"' || *text == '\\')
            hc_text_printf(out, "\\%c", *text);
        else if (*text == '\n')
            hc_text_add(out, "\\n");
        else if ((unsigned char)*text < 0x20)
            hc_text_printf(out, "\\u%04x", (unsigned)*text);
        else
            hc_text_append(out, text, length);
        text += length ? length : 1;
    }
}

static void write_member(member key, hc_sheet_cell cell, hc_text *out) {
    hc_text_add(out, "\"");
    write_escaped(key.name, out);
    if (key.repeats) hc_text_printf(out, ":%zu", key.repeats);
    hc_text_add(out, cell.kind == HC_CELL_TEXT ? "\": \"" : "\": ");
    write_escaped(cell.kind == HC_CELL_NULL ? "null" : cell.text, out);
    if (cell.kind == HC_CELL_TEXT) hc_text_add(out, "\"");
}

static void name_member(member *members, hc_sheet_cell heading) {
    members[heading.column].name = heading.text;
    for (size_t i = 0; i < heading.column; i++)
        members[heading.column].repeats += strcmp(members[i].name, heading.text) == 0;
}

void hc_write_json(const hc_sheet *sheet, hc_text *out) {
    hc_arena arena = {0};
    member *const members = HC_NEW(&arena, member, sheet->column_count);
    if (!members) {
        out->failed = true;
        return;
    }
    hc_text_add(out, "[");
    for (hc_sheet_cell cell = hc_sheet_first(sheet); cell.text; cell = hc_sheet_next(sheet, cell)) {
        if (cell.row == 0) {
            name_member(members, cell);
            continue;
        }
        hc_text_add(out, cell.column ? ", " : cell.row > 1 ? ",\n  {" : "\n  {");
        write_member(members[cell.column], cell, out);
        if (cell.ends_row) hc_text_add(out, "}");
    }
    hc_text_add(out, "\n]\n");
    hc_arena_free(&arena);
}
