/* Every metric that has a value, whatever the kind of study, and its change from the baseline. */
#include <math.h>
#include <string.h>

#include "output/analysis/differences.h"
#include "output/analysis/figures.h"
#include "output/analysis/run_estimates.h"
#include "output/analysis/summary_parts.h"
#include "output/report/grid.h"

static hc_grid begin_metrics(const hc_report *report, size_t direction) {
    return hc_grid_begin(report,
                         direction == HC_NO_DIRECTION ? "Metric" : hc_direction_titles[direction],
                         hc_metric_count);
}

static const char *cell_of(hc_results *results, hc_figure figure) {
    if (isnan(figure.value)) return NULL;
    hc_text cell = {0};
    hc_text_add_figure(&cell, figure);
    return hc_keep_text(results, &cell);
}

static hc_estimate estimate_of(hc_results *results, size_t run, size_t direction, size_t m) {
    const hc_estimate *const all = hc_run_estimates(results, &results->runs[run], direction);
    return all ? all[m] : (hc_estimate){.value = NAN};
}

/* The same for all runs, so that their figures line up. */
static int decimals_of(hc_results *results, size_t direction, size_t m) {
    double largest = 0;
    for (size_t r = 0; r < results->run_count; r++)
        largest = fmax(largest, fabs(estimate_of(results, r, direction, m).value));
    return hc_metric_decimals(&hc_metrics[m], largest);
}

static bool lacks_kpis(const hc_results *results) {
    for (size_t r = 0; r < results->run_count; r++) {
        const hc_stored_run *const run = &results->runs[r];
        if (run->held_drops && !run->is_link && !run->has_kpis) return true;
    }
    return false;
}

static void write_estimates(const hc_report *report, size_t direction) {
    hc_results *const results = report->results;
    hc_grid grid = begin_metrics(report, direction);
    for (size_t m = 0; m < hc_metric_count; m++) {
        if (hc_is_of_geometry(&hc_metrics[m]) && !lacks_kpis(results)) continue;
        const char **const cells =
            hc_grid_add_item(&grid, hc_metric_label(results, &hc_metrics[m]));
        const int decimals = decimals_of(results, direction, m);
        for (size_t r = 0; cells && r < results->run_count; r++) {
            const hc_estimate estimate = estimate_of(results, r, direction, m);
            cells[r] =
                cell_of(results, (hc_figure){estimate.value, estimate.ci95, decimals, false});
        }
    }
    hc_grid_write(&grid);
}

/* Rows of table `summary` that this program cannot compute, such as those of a newer one. */
static void write_stored_metrics(const hc_report *report) {
    hc_results *const results = report->results;
    hc_database *const db = &results->db;
    hc_text known = {0};
    for (size_t m = 0; m < hc_metric_count; m++)
        hc_text_printf(&known, "%s'%s'", m ? "," : "", hc_metrics[m].name);
    const char *const names = hc_keep_text(results, &known);
    hc_grid grid = {0};
    sqlite3_stmt *const item = hc_sql_prepare(
        db,
        "SELECT metric || ' (' || direction || ')', metric, direction, max(abs(value)), count(*) "
        "OVER () FROM summary WHERE metric NOT IN (%s) GROUP BY direction, metric ORDER BY 3, 2",
        names);
    while (hc_sql_next(db, item)) {
        if (!grid.report)
            grid = hc_grid_begin(report, "Other metric", (size_t)sqlite3_column_int64(item, 4));
        hc_text heading = {0};
        hc_text_add(&heading, hc_sql_text_at(item, 0));
        const char **const cells = hc_grid_add_item(&grid, hc_keep_text(results, &heading));
        const int decimals =
            hc_metric_decimals(&(hc_metric){.decimals = 3}, hc_sql_number_at(item, 3));
        for (size_t r = 0; cells && r < results->run_count; r++) {
            sqlite3_stmt *const row = hc_sql_prepare(db,
                                                     "SELECT value, ci95 FROM summary WHERE "
                                                     "(run_id, metric, direction) = (%lld, %Q, %Q)",
                                                     results->runs[r].id, hc_sql_text_at(item, 1),
                                                     hc_sql_text_at(item, 2));
            while (hc_sql_next(db, row))
                cells[r] = cell_of(results, (hc_figure){hc_sql_number_at(row, 0),
                                                        hc_sql_number_at(row, 1), decimals, false});
        }
    }
    if (grid.report) hc_grid_write(&grid);
}

static void write_overloads(const hc_report *report) {
    hc_results *const results = report->results;
    for (size_t r = 0; r < results->run_count; r++) {
        hc_text warning = {0};
        hc_write_overload(results, &results->runs[r], &warning);
        hc_write_warning(report, &results->runs[r], &warning);
    }
}

void hc_report_kpis(const hc_report *report) {
    hc_text *const html = report->html;
    const size_t start = html->length;
    for (size_t d = 0; d <= HC_NO_DIRECTION; d++) write_estimates(report, d);
    write_stored_metrics(report);
    if (html->length == start) return;
    hc_text_add(html, "<p class=\"note\">± is the 95 % interval.");
    for (size_t r = 0; r < report->results->run_count; r++) {
        if (report->results->runs[r].is_link) continue;
        hc_text_add(html, " For a network it is taken over drops, and needs two or more. Cell edge "
                          "is the 5th-percentile UE.");
        break;
    }
    hc_text_add(html, "</p>\n");
    write_overloads(report);
}

static bool is_changed(const hc_difference *difference) {
    return difference && (difference->change != 0 || difference->ci95 > 0);
}

static const char *cell_of_difference(hc_results *results, const hc_difference *difference,
                                      int decimals) {
    if (!is_changed(difference)) return "0";
    hc_text cell = {0};
    hc_text_add_figure(&cell, (hc_figure){difference->change, difference->ci95, decimals, true});
    if (hc_difference_excludes_zero(difference)) hc_text_add(&cell, " *");
    if (!isnan(difference->percent)) {
        hc_text_add(&cell, "\n");
        hc_text_add_figure(&cell,
                           (hc_figure){difference->percent, difference->percent_ci95, 1, true});
        hc_text_add(&cell, " %");
    }
    return hc_keep_text(results, &cell);
}

static const hc_difference *find(const hc_comparison *comparison, size_t direction, size_t m) {
    for (size_t i = 0; i < comparison->count; i++) {
        const hc_difference *const difference = &comparison->differences[i];
        if (difference->metric == &hc_metrics[m] &&
            difference->direction == hc_direction_names[direction])
            return difference;
    }
    return NULL;
}

/* Returns how many metrics it left out, because they are the same in every run. */
static size_t write_differences(const hc_report *report, const hc_comparison *comparisons,
                                size_t direction) {
    hc_results *const results = report->results;
    hc_grid grid = begin_metrics(report, direction);
    size_t unchanged = 0;
    for (size_t m = 0; m < hc_metric_count; m++) {
        bool is_held = false, changes = false;
        for (size_t r = 0; r < results->run_count; r++) {
            is_held = is_held || find(&comparisons[r], direction, m);
            changes = changes || is_changed(find(&comparisons[r], direction, m));
        }
        unchanged += is_held && !changes;
        if (!changes) continue;
        const char **const cells =
            hc_grid_add_item(&grid, hc_metric_label(results, &hc_metrics[m]));
        const int decimals = decimals_of(results, direction, m);
        for (size_t r = 0; cells && r < results->run_count; r++) {
            const hc_difference *const difference = find(&comparisons[r], direction, m);
            if (difference) cells[r] = cell_of_difference(results, difference, decimals);
        }
    }
    hc_grid_write(&grid);
    return unchanged;
}

/* Neighbours that were compared in the same way share a line. */
static void write_methods(const hc_report *report, const hc_comparison *comparisons) {
    hc_results *const results = report->results;
    const char **const methods = HC_NEW(&results->arena, const char *, results->run_count);
    for (size_t r = 0; methods && r < results->run_count; r++) {
        hc_text method = {0};
        if (comparisons[r].run) hc_describe_comparison(&comparisons[r], &method);
        methods[r] = hc_keep_text(results, &method);
    }
    hc_text_add(report->html, "<ul class=\"note\">\n");
    for (size_t first = 0, last = 0; methods && first < results->run_count; first = ++last) {
        while (last + 1 < results->run_count && strcmp(methods[last + 1], methods[first]) == 0)
            last++;
        if (!*methods[first]) continue;
        hc_text_printf(report->html, "<li>Run%s %lld", last > first ? "s" : "",
                       (long long)results->runs[first].id);
        if (last > first)
            hc_text_printf(report->html, " to %lld", (long long)results->runs[last].id);
        hc_text_printf(report->html, ": %s.</li>\n", methods[first]);
    }
    hc_text_add(report->html, "</ul>\n");
}

void hc_report_differences(const hc_report *report) {
    hc_results *const results = report->results;
    hc_comparison *const comparisons = HC_NEW(&results->arena, hc_comparison, results->run_count);
    if (!comparisons || results->run_count < 2) return;
    for (size_t r = 0; r < results->run_count; r++)
        if (&results->runs[r] != report->baseline)
            comparisons[r] = hc_compare_runs(results, report->baseline, &results->runs[r]);
    hc_text_add(report->html, "<p>Each run less the baseline, <b>");
    hc_html_add(report->html, hc_run_heading(results, report->baseline));
    hc_text_add(report->html,
                "</b>, in the metric&#39;s unit and in per cent of the baseline. "
                "*\u00a0marks a 95 % interval that excludes zero; about 1 in 20 do so by "
                "chance.</p>\n");
    write_methods(report, comparisons);
    size_t unchanged = 0;
    for (size_t d = 0; d <= HC_NO_DIRECTION; d++)
        unchanged += write_differences(report, comparisons, d);
    if (unchanged)
        hc_text_printf(report->html,
                       "<p class=\"note\">Left out: %zu metric%s that no run changes.</p>\n",
                       unchanged, unchanged == 1 ? "" : "s");
}
