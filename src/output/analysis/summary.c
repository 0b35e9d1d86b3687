#include <inttypes.h>
#include <math.h>

#include "output/analysis/figures.h"
#include "output/analysis/run_estimates.h"
#include "output/analysis/summary_parts.h"

/* A run's estimates for one direction, or for none. */
typedef struct {
    const char *direction, *title;
    const hc_estimate *estimates;
} section;

typedef struct {
    const hc_stored_run *run;
    section sections[HC_NO_DIRECTION + 1];
    size_t section_count;
} run_summary;

static bool is_shown(const hc_stored_run *run, const hc_estimate *estimates, size_t m) {
    return !isnan(estimates[m].value) && !(run->has_kpis && hc_is_of_geometry(&hc_metrics[m]));
}

static void add_section(hc_results *results, run_summary *summary, size_t direction) {
    const hc_estimate *const estimates = hc_run_estimates(results, summary->run, direction);
    const char *const name = hc_direction_names[direction];
    for (size_t m = 0; estimates && m < hc_metric_count; m++) {
        if (!is_shown(summary->run, estimates, m)) continue;
        summary->sections[summary->section_count++] =
            (section){name, name ? hc_direction_titles[direction] : "Value", estimates};
        return;
    }
}

static run_summary summarise(hc_results *results, const hc_stored_run *run) {
    run_summary summary = {.run = run};
    for (size_t d = 0; d <= HC_NO_DIRECTION; d++) add_section(results, &summary, d);
    return summary;
}

static void write_heading(const hc_stored_run *run, hc_text *out) {
    hc_text_printf(out, "Run %" PRId64 ": %s (", run->id, run->title);
    if (run->held_drops < run->wanted_drops)
        hc_text_printf(out, "partial: %" PRId64 " of ", run->held_drops);
    hc_text_printf(out, "%" PRId64 " %s%s)\n\n", run->wanted_drops, hc_part_name(run),
                   run->wanted_drops == 1 ? "" : "s");
}

static void add_metric_line(hc_sheet *sheet, const run_summary *summary, size_t m) {
    int decimals = -1;
    for (size_t s = 0; s < summary->section_count; s++) {
        const double value = summary->sections[s].estimates[m].value;
        const int needed = hc_metric_decimals(&hc_metrics[m], value);
        if (is_shown(summary->run, summary->sections[s].estimates, m) && needed > decimals)
            decimals = needed;
    }
    if (decimals < 0) return;
    hc_sheet_text(sheet, hc_metrics[m].meaning);
    for (size_t s = 0; s < summary->section_count; s++) {
        const hc_estimate *const estimate = &summary->sections[s].estimates[m];
        hc_sheet_figure(sheet, (hc_figure){estimate->value, estimate->ci95, decimals, false});
    }
    hc_sheet_text(sheet, hc_metrics[m].unit);
}

static void write_run(const run_summary *summary, hc_text *out) {
    write_heading(summary->run, out);
    if (summary->section_count == 0) return;
    hc_sheet sheet = {.format = HC_FORMAT_TABLE};
    hc_sheet_heading(&sheet, "Metric");
    for (size_t s = 0; s < summary->section_count; s++)
        hc_sheet_figure_heading(&sheet, summary->sections[s].title);
    hc_sheet_heading(&sheet, "Unit");
    for (size_t m = 0; m < hc_metric_count; m++) add_metric_line(&sheet, summary, m);
    hc_sheet_finish(&sheet, out);
    hc_text_add(out, "\n");
}

static void write_for_people(hc_results *results, hc_text *out) {
    bool has_intervals = false, has_throughputs = false, has_network = false;
    for (size_t i = 0; i < results->run_count; i++) {
        const run_summary summary = summarise(results, &results->runs[i]);
        write_run(&summary, out);
        hc_write_overload(results, summary.run, out);
        hc_write_audit(results, summary.run, out);
        hc_write_link_points(results, summary.run, HC_FORMAT_TABLE, out);
        has_network = has_network || !summary.run->is_link;
        has_intervals = has_intervals || summary.run->held_drops > 1;
        has_throughputs = has_throughputs || summary.run->has_throughputs;
    }
    if (results->run_count == 0)
        hc_text_add(out, "No runs yet.");
    else if (!has_network)
        hc_text_printf(out, "± is the 95 %% interval.%s",
                       hc_sql_integer(&results->db, "SELECT 1 FROM link_points")
                           ? " BLER and BER are after the last send."
                           : "");
    else if (has_intervals)
        hc_text_add(out, "± is the 95 % interval over drops.");
    else
        hc_text_add(out, "Intervals need two drops or more.");
    hc_text_add(out, has_throughputs ? " Cell edge is the 5th-percentile UE.\n" : "\n");
}

static void add_rows(hc_sheet *sheet, const hc_stored_run *run, const section *part) {
    for (size_t m = 0; m < hc_metric_count; m++) {
        if (!is_shown(run, part->estimates, m)) continue;
        hc_sheet_integer(sheet, run->id);
        hc_sheet_text(sheet, run->title);
        hc_sheet_text(sheet, part->direction);
        hc_sheet_text(sheet, hc_metrics[m].name);
        hc_sheet_number(sheet, part->estimates[m].value);
        hc_sheet_number(sheet, part->estimates[m].ci95);
        hc_sheet_text(sheet, hc_metrics[m].unit);
        hc_sheet_integer(sheet, run->held_drops);
    }
}

static void write_for_programs(hc_results *results, hc_format format, hc_text *out) {
    static const char *const headings[] = {"run_id", "run",  "direction", "metric",
                                           "value",  "ci95", "unit",      "drops"};
    hc_sheet sheet = {.format = format};
    hc_sheet_headings(&sheet, headings, HC_COUNT(headings));
    for (size_t i = 0; i < results->run_count; i++) {
        const run_summary summary = summarise(results, &results->runs[i]);
        for (size_t s = 0; s < summary.section_count; s++)
            add_rows(&sheet, summary.run, &summary.sections[s]);
    }
    hc_sheet_finish(&sheet, out);
}

bool hc_write_summary(hc_results *results, hc_format format, hc_text *out, hc_error *error) {
    if (format == HC_FORMAT_TABLE)
        write_for_people(results, out);
    else
        write_for_programs(results, format, out);
    return hc_results_ok(results, out, error);
}
