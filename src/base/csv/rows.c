#include "base/csv/rows.h"

#include <string.h>

typedef struct {
    const char *in;
    char *out;
    char separator;
    size_t line, open_quote_line, most_swallowed_separators;
} scanner;

static bool is_space(const scanner *scan, char c) {
    return (c == ' ' || c == '\t') && c != scan->separator;
}

static void copy_quoted(scanner *scan) {
    const size_t first_line = scan->line;
    size_t swallowed = 0;
    for (scan->in++; *scan->in; scan->in++) {
        if (*scan->in == '"' && *++scan->in != '"') return;
        scan->line += *scan->in == '\n';
        swallowed += scan->line > first_line && *scan->in == scan->separator;
        if (swallowed > scan->most_swallowed_separators)
            scan->most_swallowed_separators = swallowed;
        *scan->out++ = *scan->in;
    }
    scan->open_quote_line = first_line;
}

/* Stops on the character that ends the cell. */
static const char *read_cell(scanner *scan) {
    const char *const cell = scan->out;
    while (is_space(scan, *scan->in)) scan->in++;
    if (*scan->in == '"') copy_quoted(scan);
    while (*scan->in && *scan->in != '\n' && *scan->in != scan->separator)
        *scan->out++ = *scan->in++;
    while (scan->out > cell && strchr(" \t\n", scan->out[-1])) scan->out--;
    *scan->out++ = '\0';
    return cell + strspn(cell, " \t\n");
}

static size_t count_of(const char *text, char wanted) {
    size_t count = 0;
    for (; *text; text++) count += *text == wanted;
    return count;
}

hc_csv_rows hc_csv_split(const char *text, char separator, hc_arena *arena) {
    const size_t lines = count_of(text, '\n') + 1;
    hc_csv_rows split = {.rows = HC_NEW(arena, hc_csv_row, lines)};
    const char **cells = HC_NEW(arena, const char *, lines + count_of(text, separator));
    scanner scan = {text, HC_NEW(arena, char, strlen(text) + 1), separator, 1, 0, 0};
    if (!split.rows || !cells || !scan.out) return split;
    for (char end = '\n'; end; scan.line++) {
        hc_csv_row row = {.cells = cells, .line = scan.line};
        bool is_blank = true;
        do {
            *cells = read_cell(&scan);
            if (**cells++) is_blank = false;
            row.cell_count++;
            end = *scan.in++;
        } while (end && end != '\n');
        row.most_swallowed_separators = scan.most_swallowed_separators;
        scan.most_swallowed_separators = 0;
        if (!is_blank) split.rows[split.count++] = row;
    }
    split.open_quote_line = scan.open_quote_line;
    return split;
}
