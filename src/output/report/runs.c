/* The runs, and the settings that differ between them. */
#include <inttypes.h>

#include "output/report/grid.h"

enum { MOST_KEY_COLUMNS = 4, MOST_VALUE_CHARACTERS = 60 };

/* A key that only one kind of scenario has is no news. */
static hc_key_list keys_with_several_values(const hc_report *report) {
    const hc_key_list all = report->keys;
    hc_key_list kept = {HC_NEW(&report->results->arena, const char *, all.count), 0};
    for (size_t k = 0; kept.names && k < all.count; k++)
        if (hc_sql_integer(&report->results->db,
                           "SELECT count(DISTINCT value) > 1 FROM run_params WHERE run_id IN (%s) "
                           "AND key = %Q",
                           report->run_ids, all.names[k]))
            kept.names[kept.count++] = all.names[k];
    return kept;
}

static void add_progress(hc_sheet *sheet, const hc_stored_run *run) {
    const char *const part = hc_part_name(run);
    const char *const plural = run->wanted_drops == 1 ? "" : "s";
    if (run->held_drops < run->wanted_drops)
        hc_sheet_printf(sheet, "%" PRId64 " of %" PRId64 " %s%s", run->held_drops,
                        run->wanted_drops, part, plural);
    else
        hc_sheet_printf(sheet, "%" PRId64 " %s%s", run->wanted_drops, part, plural);
}

static void write_list(const hc_report *report, hc_key_list keys) {
    hc_results *const results = report->results;
    hc_sheet sheet = {.format = HC_FORMAT_HTML};
    hc_sheet_heading(&sheet, "Run");
    if (!report->has_one_name) hc_sheet_heading(&sheet, "Scenario");
    hc_sheet_headings(&sheet, keys.names, keys.count);
    hc_sheet_heading(&sheet, "Computed");
    for (size_t r = 0; r < results->run_count; r++) {
        const hc_stored_run *const run = &results->runs[r];
        const bool is_baseline = run == report->baseline && results->run_count > 1;
        hc_sheet_printf(&sheet, "%" PRId64 "%s", run->id, is_baseline ? " (baseline)" : "");
        if (!report->has_one_name) hc_sheet_text(&sheet, run->name);
        for (size_t k = 0; k < keys.count; k++)
            hc_sheet_text(&sheet,
                          hc_short_setting(results, run, keys.names[k], MOST_VALUE_CHARACTERS));
        add_progress(&sheet, run);
    }
    hc_sheet_finish(&sheet, report->html);
}

static void write_settings(const hc_report *report, hc_key_list keys) {
    hc_results *const results = report->results;
    hc_grid grid = hc_grid_begin(report, "Setting", keys.count);
    for (size_t k = 0; k < keys.count; k++) {
        const char **const cells = hc_grid_add_item(&grid, keys.names[k]);
        for (size_t r = 0; cells && r < results->run_count; r++)
            cells[r] =
                hc_short_setting(results, &results->runs[r], keys.names[k], MOST_VALUE_CHARACTERS);
    }
    hc_grid_write(&grid);
}

void hc_report_runs(const hc_report *report) {
    const size_t run_count = report->results->run_count;
    const hc_key_list keys = keys_with_several_values(report);
    const bool fits = keys.count <= MOST_KEY_COLUMNS, folds = run_count > 2 * (size_t)HC_FEW_RUNS;
    if (keys.count)
        hc_text_printf(report->html, "<p>The runs differ in %zu setting%s%s", keys.count,
                       keys.count == 1 ? "" : "s", fits ? ": " : "");
    for (size_t k = 0; fits && k < keys.count; k++) {
        hc_text_add(report->html, k ? ", " : "");
        hc_html_add(report->html, keys.names[k]);
    }
    if (keys.count) hc_text_add(report->html, ".</p>\n");
    if (folds) hc_begin_details(report->html, "List of runs", false);
    write_list(report, fits ? keys : (hc_key_list){0});
    if (folds) hc_text_add(report->html, "</details>\n");
    if (!fits) write_settings(report, keys);
}
