#include <inttypes.h>
#include <math.h>

#include "output/analysis/differences.h"
#include "output/analysis/figures.h"

static void write_heading(const hc_comparison *comparison, hc_text *out) {
    const hc_stored_run *const run = comparison->run;
    hc_text_printf(out, "Run %" PRId64 ": %s (", run->id, run->title);
    hc_describe_comparison(comparison, out);
    hc_text_add(out, ")\n\n");
}

static void add_line(hc_sheet *sheet, const hc_difference *difference) {
    const int decimals = hc_metric_decimals(
        difference->metric, fmax(fabs(difference->baseline), fabs(difference->value)));
    const char *const unit = difference->metric->unit;
    hc_sheet_printf(sheet, *unit ? "%s (%s)" : "%s%s", difference->metric->meaning, unit);
    hc_sheet_figure(sheet, (hc_figure){difference->baseline, NAN, decimals, false});
    hc_sheet_figure(sheet, (hc_figure){difference->value, NAN, decimals, false});
    hc_sheet_figure(sheet, (hc_figure){difference->change, difference->ci95, decimals, true});
    hc_sheet_figure(sheet, (hc_figure){difference->percent, difference->percent_ci95, 1, true});
    hc_sheet_text(sheet, hc_difference_excludes_zero(difference) ? "*" : "");
}

/* One table per direction. */
static void write_tables(const hc_comparison *comparison, hc_text *out) {
    static const char *const headings[] = {"Baseline", "This run", "Difference", "Per cent"};
    for (size_t i = 0; i < comparison->count;) {
        const char *const title = comparison->differences[i].direction_title;
        hc_sheet sheet = {.format = HC_FORMAT_TABLE};
        hc_sheet_heading(&sheet, title ? title : "Metric");
        hc_sheet_headings(&sheet, headings, HC_COUNT(headings));
        hc_sheet_heading(&sheet, "");
        for (; i < comparison->count && comparison->differences[i].direction_title == title; i++)
            add_line(&sheet, &comparison->differences[i]);
        hc_sheet_finish(&sheet, out);
        hc_text_add(out, "\n");
    }
}

static void write_for_people(hc_results *results, const hc_stored_run *baseline, hc_text *out) {
    hc_text_printf(out, "Baseline is run %" PRId64 ": %s\n\n", baseline->id, baseline->title);
    for (size_t i = 0; i < results->run_count; i++) {
        if (&results->runs[i] == baseline) continue;
        const hc_comparison comparison = hc_compare_runs(results, baseline, &results->runs[i]);
        write_heading(&comparison, out);
        write_tables(&comparison, out);
    }
    hc_text_printf(out, "± is the 95 %% interval%s; * marks one that excludes zero.\n",
                   baseline->is_link ? "" : " over drops");
}

static void add_row(hc_sheet *sheet, const hc_comparison *comparison,
                    const hc_difference *difference) {
    const double figures[] = {difference->baseline, difference->value,   difference->change,
                              difference->ci95,     difference->percent, difference->percent_ci95};
    hc_sheet_integer(sheet, comparison->run->id);
    hc_sheet_text(sheet, comparison->run->title);
    hc_sheet_integer(sheet, comparison->baseline->id);
    hc_sheet_text(sheet, difference->direction);
    hc_sheet_text(sheet, difference->metric->name);
    hc_sheet_text(sheet, difference->metric->unit);
    for (size_t i = 0; i < HC_COUNT(figures); i++) hc_sheet_number(sheet, figures[i]);
    hc_sheet_number(sheet, isnan(difference->ci95) ? (double)NAN
                                                   : hc_difference_excludes_zero(difference));
    hc_sheet_integer(sheet, comparison->paired_drops);
}

static void write_for_programs(hc_results *results, const hc_stored_run *baseline, hc_format format,
                               hc_text *out) {
    static const char *const headings[] = {
        "run_id",  "run",          "baseline_run_id", "direction",   "metric",
        "unit",    "baseline",     "value",           "difference",  "ci95",
        "percent", "percent_ci95", "excludes_zero",   "paired_drops"};
    hc_sheet sheet = {.format = format};
    hc_sheet_headings(&sheet, headings, HC_COUNT(headings));
    for (size_t i = 0; i < results->run_count; i++) {
        if (&results->runs[i] == baseline) continue;
        const hc_comparison comparison = hc_compare_runs(results, baseline, &results->runs[i]);
        for (size_t k = 0; k < comparison.count; k++)
            add_row(&sheet, &comparison, &comparison.differences[k]);
    }
    hc_sheet_finish(&sheet, out);
}

bool hc_write_comparison(hc_results *results, const char *baseline, hc_format format, hc_text *out,
                         hc_error *error) {
    if (results->run_count < 2)
        return hc_refuse(error,
                         "a comparison needs two runs or more, and '%s' has %zu; add one with a "
                         "sweep, or with 'hexcell run SCENARIO -o %s --set KEY=VALUE'",
                         results->path, results->run_count, results->path);
    const hc_stored_run *const run =
        baseline ? hc_find_run(results, baseline, error) : results->runs;
    if (!run) return false;
    if (format == HC_FORMAT_TABLE)
        write_for_people(results, run, out);
    else
        write_for_programs(results, run, format, out);
    return hc_results_ok(results, out, error);
}
