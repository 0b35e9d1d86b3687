/* Figures of single runs: distributions, link curves and maps. */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "output/analysis/study_tables.h"
#include "output/analysis/summary_parts.h"
#include "output/plots/curve_kinds.h"
#include "output/plots/quantity.h"
#include "output/report/figure.h"
#include "output/report/grid.h"

enum { SAMPLED_CURVES = 7 };

/* The studies' main results, then the common ones. NULL past the last. */
static const char *distribution_at(hc_results *results, size_t index) {
    static const char *const common[] = {
        "throughput_mbps", "user_throughput_mbps", "packet_delay_ms", "sinr_db",
        "iot_db",          "geometry_db",          "coupling_gain_db"};
    size_t studies = 0;
    while (hc_study_table_at(HC_STUDY_UES, studies)) studies++;
    if (index < studies) return hc_main_result(results, hc_study_table_at(HC_STUDY_UES, index));
    return index - studies < HC_COUNT(common) ? common[index - studies] : NULL;
}

static bool has_drops(const hc_stored_run *run, bool of_links) {
    return run->held_drops && run->is_link == of_links;
}

typedef bool script_maker(hc_results *results, const hc_plot_request *request, hc_text *script,
                          hc_error *error);

/* Of too many runs, takes the baseline and others that are spread evenly. */
static size_t choose_runs(const hc_report *report, bool of_links, hc_stored_run *chosen) {
    hc_results *const results = report->results;
    size_t total = 0, count = 0, spread = 0;
    for (size_t r = 0; r < results->run_count; r++) total += has_drops(&results->runs[r], of_links);
    for (size_t r = 0, rank = 0; r < results->run_count; r++) {
        const hc_stored_run *const run = &results->runs[r];
        if (!has_drops(run, of_links)) continue;
        const bool is_due = rank++ * (SAMPLED_CURVES - 1) >= spread * (total - 1);
        spread += is_due;
        if (total <= HC_MOST_CURVES || is_due || run == report->baseline) chosen[count++] = *run;
    }
    return count;
}

/* A figure with a curve per run. */
static void write_curves(const hc_report *report, script_maker *make, const char *option,
                         const char *column) {
    hc_results *const results = report->results;
    hc_stored_run chosen[HC_MOST_CURVES], *const all = results->runs;
    const size_t all_count = results->run_count;
    results->run_count = choose_runs(report, make != hc_script_cdf, chosen);
    results->runs = chosen;
    hc_report_figure made = hc_figure_begin(report, column);
    hc_figure_place(&made,
                    results->run_count && make(results, &made.request, &made.script, &made.refusal),
                    true, HC_WORDS("plot", option, column));
    results->runs = all;
    results->run_count = all_count;
}

static void write_sampled_row(const hc_report *report, void (*write)(const hc_report *report)) {
    const size_t start = report->html->length;
    hc_write_figure_row(report, write);
    if (report->html->length > start && report->results->run_count > HC_MOST_CURVES)
        hc_text_printf(report->html,
                       "<p class=\"note\">Of more than %d runs, a figure shows the baseline and an "
                       "even sample. Choose others with <code>--run</code>.</p>\n",
                       HC_MOST_CURVES);
}

static void add_percentiles(hc_grid *grid, const hc_quantity *quantity,
                            hc_record_direction direction) {
    static const char *const titles[] = {"5 %", "median", "95 %"};
    hc_results *const results = grid->report->results;
    const char **cells[HC_COUNT(titles)];
    for (size_t i = 0; i < HC_COUNT(titles); i++) {
        hc_text heading = {0};
        if (hc_quantity_has_direction(quantity))
            hc_text_printf(&heading, "%s, ", hc_direction_titles[direction]);
        hc_text_add(&heading, titles[i]);
        cells[i] = hc_grid_add_item(grid, hc_keep_text(results, &heading));
    }
    for (size_t r = 0; *cells && r < results->run_count; r++) {
        sqlite3_stmt *const row = hc_sql_prepare(
            &results->db,
            "SELECT percentile(x, 5), percentile(x, 50), percentile(x, 95) FROM (SELECT run_id, "
            "%s AS x FROM %s WHERE run_id = %lld AND %s) WHERE x IS NOT NULL GROUP BY run_id",
            quantity->column->name, quantity->table->name, results->runs[r].id,
            hc_quantity_filter(quantity, direction));
        while (hc_sql_next(&results->db, row))
            for (size_t i = 0; i < HC_COUNT(titles); i++) {
                hc_text cell = {0};
                hc_text_printf(&cell, "%.*f", *quantity->column->unit == 'd' ? 2 : 3,
                               hc_sql_number_at(row, (int)i));
                cells[i][r] = hc_keep_text(results, &cell);
            }
    }
}

static void write_percentiles(const hc_report *report, const char *column) {
    hc_quantity quantity;
    if (!hc_quantity_find(report->results, column, HC_OF_ANY_TABLE, &quantity, &(hc_error){0}) ||
        !hc_sql_integer(&report->results->db,
                        "SELECT 1 FROM %s WHERE run_id IN (%s) AND %s IS NOT NULL LIMIT 1",
                        quantity.table->name, report->run_ids, quantity.column->name))
        return;
    hc_grid grid = hc_grid_begin(report, "Percentile", 3 * (size_t)HC_RECORD_DIRECTIONS);
    grid.is_unfolded = true;
    for (hc_record_direction direction = 0; direction < HC_RECORD_DIRECTIONS; direction++)
        if (hc_quantity_covers(&quantity, NULL, direction))
            add_percentiles(&grid, &quantity, direction);
    char summary[sizeof quantity.label + 20];
    snprintf(summary, sizeof summary, "%s: percentiles", quantity.label);
    hc_begin_details(report->html, summary,
                     !report->has_figures && report->results->run_count <= HC_FEW_RUNS);
    hc_grid_write(&grid);
    hc_text_add(report->html, "</details>\n");
}

static void write_cdfs(const hc_report *report) {
    const char *column;
    for (size_t i = 0; (column = distribution_at(report->results, i)); i++)
        write_curves(report, hc_script_cdf, "--cdf", column);
}

void hc_report_distributions(const hc_report *report) {
    write_sampled_row(report, write_cdfs);
    const char *column;
    for (size_t i = 0; (column = distribution_at(report->results, i)); i++)
        write_percentiles(report, column);
}

static void write_link_curves(const hc_report *report) {
    const hc_curve_kinds all = hc_list_curve_kinds(report->results);
    for (const hc_curve_kind *kind = all.kinds; kind < all.kinds + all.count; kind++)
        if (kind->is_reported && hc_curve_is_held(report->results, kind))
            write_curves(report, hc_script_waterfall, "--waterfall", kind->column);
    write_curves(report, hc_script_spectrum, "--spectrum", NULL);
}

void hc_report_links(const hc_report *report) {
    hc_results *const results = report->results;
    write_sampled_row(report, write_link_curves);
    for (size_t r = 0; r < results->run_count; r++) {
        hc_text tables = {0};
        hc_write_link_points(results, &results->runs[r], HC_FORMAT_HTML, &tables);
        const char *const html = hc_keep_text(results, &tables);
        if (!*html) continue;
        hc_begin_details(report->html, hc_run_heading(results, &results->runs[r]),
                         results->run_count <= 4);
        hc_text_printf(report->html, "%s</details>\n", html);
    }
}

/* The baseline, or else the first network that has a drop, or else NULL. */
static const hc_stored_run *mapped_run(const hc_report *report) {
    if (has_drops(report->baseline, false)) return report->baseline;
    for (size_t r = 0; r < report->results->run_count; r++)
        if (has_drops(&report->results->runs[r], false)) return &report->results->runs[r];
    return NULL;
}

static void write_maps(const hc_report *report) {
    hc_results *const results = report->results;
    const hc_stored_run *const run = mapped_run(report);
    if (!run) return;
    const char *const columns[] = {"geometry_db", hc_suggested_column(results, run)};
    const size_t count = strcmp(columns[0], columns[1]) == 0 ? 1 : 2;
    char id[24];
    snprintf(id, sizeof id, "%" PRId64, run->id);
    for (size_t i = 0; i < count; i++) {
        hc_report_figure made = hc_figure_begin(report, columns[i]);
        const hc_drop_choice choice = {id, -1};
        hc_figure_place(&made,
                        hc_script_map(results, &made.request, choice, &made.script, &made.refusal),
                        false, HC_WORDS("map", "--color", columns[i], "--run", id));
    }
}

void hc_report_network(const hc_report *report) { hc_write_figure_row(report, write_maps); }
