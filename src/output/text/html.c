#include "output/text/html.h"

#include <ctype.h>
#include <string.h>

#include "base/arena.h"
#include "output/text/formats.h"
#include "output/text/printable.h"

static void add_part(hc_text *html, const char *text, size_t length) {
    static const char specials[] = "&<>\"'";
    static const char *const entities[] = {"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
    hc_text part = {0}, line = {0};
    hc_text_append(&part, text, length);
    hc_text_add_printable(&line, hc_text_string(&part));
    for (const char *c = hc_text_string(&line); *c; c++) {
        const char *const special = strchr(specials, *c);
        if (special)
            hc_text_add(html, entities[special - specials]);
        else
            hc_text_append(html, c, 1);
    }
    html->failed |= part.failed || line.failed;
    hc_text_free(&part);
    hc_text_free(&line);
}

void hc_html_add(hc_text *html, const char *text) {
    for (;; hc_text_add(html, "\n")) {
        const size_t length = strcspn(text, "\n");
        add_part(html, text, length);
        if (!text[length]) return;
        text += length + 1;
    }
}

void hc_html_element(hc_text *html, const char *tag, const char *text) {
    hc_text_printf(html, "<%s>", tag);
    hc_html_add(html, text);
    hc_text_printf(html, "</%.*s>\n", (int)strcspn(tag, " "), tag);
}

static const char *trimmed(const char *text) { return text + strspn(text, " "); }

static bool is_figure(const char *text) {
    text = trimmed(text);
    text += *text == '+' || *text == '-';
    return !*text ||
           (isdigit((unsigned char)*text) && strchr(" \n", text[strspn(text, "0123456789.e+-")]));
}

/* "VALUE ± INTERVAL", on one line or more. */
static void add_figures(hc_text *html, const char *text) {
    for (;; hc_text_add(html, "<br>")) {
        const size_t length = strcspn(text, "\n");
        const char *const sign = strstr(text, " ±");
        const size_t value_length = sign && sign < text + length ? (size_t)(sign - text) : length;
        add_part(html, text, value_length);
        if (value_length < length) {
            hc_text_add(html, "<span>");
            add_part(html, sign, length - value_length);
            hc_text_add(html, "</span>");
        }
        if (!text[length]) return;
        text += length + 1;
    }
}

/* Lines after the first are remarks. */
static void add_heading(hc_text *html, const char *text) {
    const size_t length = strcspn(text, "\n");
    add_part(html, text, length);
    if (text[length]) hc_html_element(html, "small", text + length + 1);
}

static void add_cell(hc_sheet_cell cell, bool of_figures, hc_text *html) {
    const char *const tag = cell.row && cell.column ? "td" : "th";
    const bool is_marked = of_figures && cell.row && strchr(cell.text, '*');
    hc_text_printf(html, "%s<%s%s>", cell.column ? "" : "<tr>", tag,
                   is_marked    ? " class=\"figure marked\""
                   : of_figures ? " class=\"figure\""
                                : "");
    (!cell.row ? add_heading : of_figures ? add_figures : hc_html_add)(html, trimmed(cell.text));
    hc_text_printf(html, "</%s>%s", tag, cell.ends_row ? "</tr>\n" : "");
    if (cell.ends_row && !cell.row) hc_text_add(html, "</thead><tbody>\n");
}

void hc_write_html(const hc_sheet *sheet, hc_text *out) {
    hc_arena arena = {0};
    bool *const has_words = HC_NEW(&arena, bool, sheet->column_count);
    if (!has_words) {
        out->failed = true;
        return;
    }
    for (hc_sheet_cell cell = hc_sheet_first(sheet); cell.text; cell = hc_sheet_next(sheet, cell))
        has_words[cell.column] |= !cell.column || (cell.row && !is_figure(cell.text));
    hc_text_add(out, "<div class=\"scroll\"><table><thead>\n");
    for (hc_sheet_cell cell = hc_sheet_first(sheet); cell.text; cell = hc_sheet_next(sheet, cell))
        add_cell(cell, !has_words[cell.column], out);
    hc_text_add(out, "</tbody></table></div>\n");
    hc_arena_free(&arena);
}
