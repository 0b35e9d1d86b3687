#include "output/report/grid.h"

#include <inttypes.h>

#include "output/text/printable.h"

enum { MOST_COLUMNS = 6, MOST_KEYS = 3, MOST_VALUE_CHARACTERS = 16 };

/* The runs or the items that have a cell. */
typedef struct {
    const char *title;
    const char **headings;
    size_t *offsets; /* into the cells */
    size_t count;
} side;

const char *hc_run_heading(hc_results *results, const hc_stored_run *run) {
    hc_text heading = {0};
    hc_text_printf(&heading, "%" PRId64 "\u00a0·\u00a0%s", run->id, run->title);
    return hc_keep_text(results, &heading);
}

const char *hc_short_setting(hc_results *results, const hc_stored_run *run, const char *key,
                             size_t most_characters) {
    hc_text value = {0};
    hc_text_add(&value, hc_setting_of(results, run, key));
    hc_text_shorten(&value, most_characters);
    return hc_keep_text(results, &value);
}

void hc_begin_details(hc_text *html, const char *summary, bool is_open) {
    hc_text_add(html, is_open ? "<details open>" : "<details>");
    hc_html_element(html, "summary", summary);
}

void hc_write_warning(const hc_report *report, const hc_stored_run *run, hc_text *warning) {
    const char *const text = hc_keep_text(report->results, warning);
    if (!*text) return;
    hc_text_add(report->html, "<p class=\"warning\">");
    hc_html_element(report->html, "b", hc_run_heading(report->results, run));
    hc_text_add(report->html, "<br>");
    hc_html_add(report->html, text);
    hc_text_add(report->html, "</p>\n");
}

hc_grid hc_grid_begin(const hc_report *report, const char *title, size_t most_items) {
    hc_results *const results = report->results;
    hc_grid grid = {.report = report, .title = title};
    grid.items = HC_NEW(&results->arena, const char *, most_items);
    grid.cells = HC_NEW(&results->arena, const char *, (most_items * results->run_count));
    return grid;
}

const char **hc_grid_add_item(hc_grid *grid, const char *heading) {
    if (!grid->cells) return NULL;
    grid->items[grid->item_count] = heading;
    return grid->cells + grid->item_count++ * grid->report->results->run_count;
}

static side side_begin(hc_arena *arena, const char *title, size_t most) {
    return (side){title, HC_NEW(arena, const char *, most), HC_NEW(arena, size_t, most), 0};
}

static void side_add(side *to, const char *heading, size_t offset) {
    to->headings[to->count] = heading;
    to->offsets[to->count++] = offset;
}

static bool has_any(const char *const *cells, size_t count, size_t stride) {
    for (size_t i = 0; i < count; i++)
        if (cells[i * stride]) return true;
    return false;
}

static void write_table(const hc_grid *grid, side rows, side columns, size_t first, size_t end) {
    hc_sheet sheet = {.format = HC_FORMAT_HTML};
    hc_sheet_heading(&sheet, rows.title);
    hc_sheet_headings(&sheet, columns.headings + first, end - first);
    for (size_t r = 0; r < rows.count; r++) {
        hc_sheet_text(&sheet, rows.headings[r]);
        for (size_t c = first; c < end; c++) {
            const char *const cell = grid->cells[rows.offsets[r] + columns.offsets[c]];
            hc_sheet_text(&sheet, cell ? cell : "-");
        }
    }
    hc_sheet_finish(&sheet, grid->report->html);
}

/* Of long tables, only the first is unfolded. */
static void write_tables(const hc_grid *grid, side rows, side columns, bool folds) {
    const size_t tables = (columns.count + MOST_COLUMNS - 1) / MOST_COLUMNS;
    for (size_t t = 0; t < tables; t++) {
        const size_t first = (t * columns.count + tables - 1) / tables;
        const size_t end = ((t + 1) * columns.count + tables - 1) / tables;
        hc_text summary = {0};
        hc_text_printf(&summary, "%s: ", grid->title);
        for (size_t c = first; c < end; c++)
            hc_text_printf(&summary, "%s%s", c > first ? "; " : "", columns.headings[c]);
        if (folds) hc_begin_details(grid->report->html, hc_text_string(&summary), t == 0);
        write_table(grid, rows, columns, first, end);
        if (folds) hc_text_add(grid->report->html, "</details>\n");
        hc_text_free(&summary);
    }
}

/* Where few keys tell the runs apart, a table names those once, and each run by its values. */
static hc_key_list naming_keys(const hc_report *report) {
    return report->keys.count <= MOST_KEYS ? report->keys : (hc_key_list){0};
}

static const char *corner(const hc_report *report, const char *title) {
    const hc_key_list keys = naming_keys(report);
    hc_text heading = {0};
    hc_text_add(&heading, title);
    for (size_t k = 0; k < keys.count; k++) hc_text_printf(&heading, "\n%s", keys.names[k]);
    return hc_keep_text(report->results, &heading);
}

static const char *name_run(const hc_report *report, const hc_stored_run *run, bool is_column) {
    const hc_key_list keys = naming_keys(report);
    if (!keys.count && !is_column) return hc_run_heading(report->results, run);
    hc_text heading = {0};
    hc_text_printf(&heading, is_column ? "Run %" PRId64 : "%" PRId64, run->id);
    if (!keys.count) hc_text_printf(&heading, "\n%s", run->title);
    for (size_t k = 0; k < keys.count; k++) {
        hc_text_add(&heading, is_column ? "\n" : k ? ",\u00a0" : "\u00a0·\u00a0");
        hc_text_add(&heading,
                    hc_short_setting(report->results, run, keys.names[k], MOST_VALUE_CHARACTERS));
    }
    return hc_keep_text(report->results, &heading);
}

void hc_grid_write(const hc_grid *grid) {
    hc_results *const results = grid->report->results;
    const size_t run_count = results->run_count;
    const bool are_few = run_count <= HC_FEW_RUNS;
    side runs = side_begin(&results->arena, corner(grid->report, "Run"), run_count);
    side items = side_begin(&results->arena, corner(grid->report, grid->title), grid->item_count);
    if (results->arena.failed) return;
    for (size_t r = 0; r < run_count; r++)
        if (has_any(grid->cells + r, grid->item_count, run_count))
            side_add(&runs, name_run(grid->report, &results->runs[r], are_few), r);
    for (size_t i = 0; i < grid->item_count; i++)
        if (has_any(grid->cells + i * run_count, run_count, 1))
            side_add(&items, grid->items[i], i * run_count);
    if (are_few)
        write_tables(grid, items, runs, false);
    else
        write_tables(grid, runs, items, !grid->is_unfolded);
}
