#include <inttypes.h>
#include <math.h>

#include "output/analysis/figures.h"
#include "output/analysis/frontier/gains.h"
#include "output/analysis/settings.h"

static bool excludes_zero(const hc_edge_gain *gain) {
    return fabs(gain->percent) > gain->percent_ci95;
}

/* What tells a run from the rest of its group. */
static const char *settings_of(hc_results *results, const hc_stored_run *run, hc_key_list keys) {
    hc_text settings = {0};
    hc_add_settings(results, run->id, keys, &settings);
    return hc_keep_text(results, &settings);
}

static void write_heading(const hc_frontier_gains *comparison, hc_text *out) {
    hc_text_printf(out, "%s (", comparison->group->title);
    if (!comparison->counts[HC_RECORD_DL] && !comparison->counts[HC_RECORD_UL])
        hc_text_add(out, "no direction has cell-edge throughputs in both it and the baseline");
    else if (comparison->paired_drops)
        hc_text_printf(out, "paired over %" PRId64 " drop%s", comparison->paired_drops,
                       comparison->paired_drops > 1 ? "s" : "; intervals need two or more");
    else
        hc_text_printf(out, "cannot be paired, because %s; there are no intervals",
                       comparison->has_one_seed ? "no drop is in all runs" : "the seeds differ");
    hc_text_add(out, ")\n\n");
}

/* `scale_mbps` keeps two digits or more. */
static void add_throughput(hc_sheet *sheet, double mbps, double scale_mbps) {
    const int decimals = hc_metric_decimals(&(hc_metric){.decimals = 3}, scale_mbps);
    hc_sheet_figure(sheet, (hc_figure){mbps, NAN, decimals, false});
}

static const char *remark_on(const hc_edge_gain *gain, int64_t paired_drops) {
    if (isnan(gain->edge_mbps)) return "mean not reached";
    if (isnan(gain->percent)) return "baseline's edge is 0";
    if (isnan(gain->percent_ci95) && paired_drops > 1) return "hangs on one drop";
    return excludes_zero(gain) ? "*" : "";
}

static void write_table(hc_results *results, const hc_frontier_gains *comparison,
                        hc_record_direction direction, hc_key_list keys, hc_text *out) {
    static const char *const headings[] = {"Mean", "Its edge", "New edge", "Gain (%)"};
    hc_sheet sheet = {.format = HC_FORMAT_TABLE};
    hc_sheet_heading(&sheet, "Run");
    hc_sheet_heading(&sheet, direction == HC_RECORD_UL ? "Uplink baseline" : "Downlink baseline");
    for (size_t i = 0; i < HC_COUNT(headings); i++) hc_sheet_figure_heading(&sheet, headings[i]);
    hc_sheet_heading(&sheet, "");
    for (size_t i = 0; i < comparison->counts[direction]; i++) {
        const hc_edge_gain *const gain = &comparison->gains[direction][i];
        const double scale_mbps = fmax(gain->baseline_edge_mbps, gain->edge_mbps);
        hc_sheet_integer(&sheet, gain->baseline->id);
        hc_sheet_text(&sheet, settings_of(results, gain->baseline, keys));
        add_throughput(&sheet, gain->mean_mbps, gain->mean_mbps);
        add_throughput(&sheet, gain->baseline_edge_mbps, scale_mbps);
        add_throughput(&sheet, gain->edge_mbps, scale_mbps);
        hc_sheet_figure(&sheet, (hc_figure){gain->percent, gain->percent_ci95, 1, true});
        hc_sheet_text(&sheet, remark_on(gain, comparison->paired_drops));
    }
    hc_sheet_finish(&sheet, out);
    hc_text_add(out, "\n");
}

static void write_for_people(hc_results *results, const hc_frontier_gains *comparisons,
                             size_t count, hc_key_list keys, hc_text *out) {
    hc_text_printf(out, "Cell-edge throughput at equal mean, against the frontier of %s\n\n",
                   comparisons->baseline->title);
    for (size_t i = 0; i < count; i++) {
        write_heading(&comparisons[i], out);
        for (hc_record_direction direction = 0; direction < HC_RECORD_DIRECTIONS; direction++)
            if (comparisons[i].counts[direction])
                write_table(results, &comparisons[i], direction, keys, out);
    }
    hc_text_add(out, "Throughputs are in Mbit/s: the mean per cell, and the edge of the "
                     "5th-percentile UE.\n"
                     "± is the 95 % interval over drops; * marks one that excludes zero.\n");
}

static void add_rows(hc_results *results, const hc_frontier_gains *comparison,
                     hc_record_direction direction, hc_key_list keys, hc_sheet *sheet) {
    for (size_t i = 0; i < comparison->counts[direction]; i++) {
        const hc_edge_gain *const gain = &comparison->gains[direction][i];
        const double figures[] = {
            gain->mean_mbps,    gain->baseline_edge_mbps,
            gain->edge_mbps,    gain->percent,
            gain->percent_ci95, isnan(gain->percent_ci95) ? (double)NAN : excludes_zero(gain)};
        hc_sheet_text(sheet, comparison->group->title);
        hc_sheet_text(sheet, comparison->baseline->title);
        hc_sheet_text(sheet, hc_direction_names[direction]);
        hc_sheet_integer(sheet, gain->baseline->id);
        hc_sheet_text(sheet, settings_of(results, gain->baseline, keys));
        for (size_t k = 0; k < HC_COUNT(figures); k++) hc_sheet_number(sheet, figures[k]);
        hc_sheet_integer(sheet, comparison->paired_drops);
    }
}

static void write_for_programs(hc_results *results, const hc_frontier_gains *comparisons,
                               size_t count, hc_key_list keys, hc_format format, hc_text *out) {
    static const char *const headings[] = {
        "group",         "baseline_group",     "direction", "baseline_run_id", "baseline_settings",
        "mean_mbps",     "baseline_edge_mbps", "edge_mbps", "percent",         "percent_ci95",
        "excludes_zero", "paired_drops"};
    hc_sheet sheet = {.format = format};
    hc_sheet_headings(&sheet, headings, HC_COUNT(headings));
    for (size_t i = 0; i < count; i++)
        for (hc_record_direction direction = 0; direction < HC_RECORD_DIRECTIONS; direction++)
            add_rows(results, &comparisons[i], direction, keys, &sheet);
    hc_sheet_finish(&sheet, out);
}

/* The word may name several runs, if they are of one group. */
static const hc_run_group *find_group(hc_results *results, hc_grouping grouping, const char *word,
                                      hc_error *error) {
    const bool *const marks = hc_mark_runs(results, word, error);
    if (!marks) return NULL;
    const hc_run_group *found = NULL;
    for (const hc_run_group *group = grouping.groups; group < grouping.groups + grouping.count;
         group++)
        for (size_t r = 0; r < group->run_count; r++) {
            if (!marks[group->runs[r] - results->runs] || found == group) continue;
            if (found) {
                hc_error_set(error, HC_BAD_INPUT,
                             "--baseline '%s' names runs of both %s and %s; name one group", word,
                             found->title, group->title);
                return NULL;
            }
            found = group;
        }
    if (!found)
        hc_error_set(error, HC_BAD_INPUT, "--baseline '%s' names no run with throughputs", word);
    return found;
}

bool hc_write_frontier_gains(hc_results *results, const char *key, const char *baseline,
                             hc_format format, hc_text *out, hc_error *error) {
    hc_grouping grouping;
    if (!hc_group_runs(results, key, &grouping, error)) return false;
    if (grouping.count < 2)
        return hc_refuse(error,
                         "a comparison of frontiers needs two groups of runs with throughputs, and "
                         "--frontier %s gives one; name a key that is swept, such as "
                         "uplink.coordination",
                         key);
    const hc_run_group *const base =
        baseline ? find_group(results, grouping, baseline, error) : grouping.groups;
    if (!base) return false;
    hc_frontier_gains *const comparisons =
        HC_NEW(&results->arena, hc_frontier_gains, grouping.count);
    if (!comparisons) return hc_out_of_memory(error);
    size_t count = 0;
    for (size_t i = 0; i < grouping.count; i++)
        if (&grouping.groups[i] != base)
            comparisons[count++] = hc_compare_frontiers(results, base, &grouping.groups[i]);
    const hc_key_list keys = hc_keys_that_differ(results, base->run_ids, HC_KEYS_OF_ANY_VALUE);
    if (format == HC_FORMAT_TABLE)
        write_for_people(results, comparisons, count, keys, out);
    else
        write_for_programs(results, comparisons, count, keys, format, out);
    return hc_results_ok(results, out, error);
}
