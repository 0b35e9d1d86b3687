/* A metric of the summary against a swept key, or against another metric: a point per run. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/suggest.h"
#include "output/analysis/run_estimates.h"
#include "output/plots/page.h"
#include "output/plots/scatter.h"
#include "output/text/printable.h"

typedef struct {
    hc_results *results;
    const char *wanted_direction;
    const hc_metric *y_metric, *x_metric; /* without the latter, x is `x_name`, a key */
    const char *x_name;
    const char **words; /* the key's values in order of appearance, unless all are numbers */
    size_t word_count, *word_of_run;
} metric_plot;

static bool has_direction(const hc_metric *metric) {
    return metric && hc_table_has_direction(&hc_tables[metric->table]);
}

/* Its value is NaN if the run has none. Only decibels can be negative. */
static hc_coordinate measure(const metric_plot *plot, const hc_metric *metric, size_t run,
                             size_t direction) {
    const char *const wanted = plot->wanted_direction;
    if (has_direction(metric) && wanted && strcmp(wanted, hc_direction_names[direction]) != 0)
        return (hc_coordinate){.value = NAN};
    const hc_estimate *const all =
        hc_run_estimates(plot->results, &plot->results->runs[run],
                         has_direction(metric) ? direction : HC_NO_DIRECTION);
    if (!all) return (hc_coordinate){.value = NAN};
    const hc_estimate *const estimate = &all[metric - hc_metrics];
    return hc_coordinate_within(estimate->value, estimate->ci95,
                                strncmp(metric->unit, "dB", 2) == 0 ? -INFINITY : 0);
}

static bool run_has(const metric_plot *plot, const hc_metric *metric, size_t run) {
    for (size_t d = 0; d < HC_RECORD_DIRECTIONS; d++)
        if (isfinite(measure(plot, metric, run, d).value)) return true;
    return false;
}

static bool any_run_has(const metric_plot *plot, const hc_metric *metric) {
    for (size_t i = 0; i < plot->results->run_count; i++)
        if (run_has(plot, metric, i)) return true;
    return false;
}

static const hc_metric *find_metric(const char *name) {
    for (size_t m = 0; m < hc_metric_count; m++)
        if (strcmp(hc_metrics[m].name, name) == 0) return &hc_metrics[m];
    return NULL;
}

/* Lists the metrics that the runs have, after `keys` unless that is NULL. */
static bool refuse_name(const metric_plot *plot, const char *option, const char *name,
                        const char *fault, const hc_key_list *keys, hc_error *error) {
    hc_suggestion suggestion = {.given = name};
    hc_text list = {0};
    if (keys) hc_text_add(&list, "\n  Keys that differ:");
    if (keys && !keys->count) hc_text_add(&list, " none");
    for (size_t i = 0; keys && i < keys->count; i++) {
        hc_suggestion_offer(&suggestion, keys->names[i]);
        hc_text_add(&list, " ");
        hc_text_add_printable(&list, keys->names[i]);
    }
    hc_text_add(&list, "\n  Metrics with values:");
    const size_t bare_length = list.length;
    for (size_t m = 0; m < hc_metric_count; m++) {
        if (!any_run_has(plot, &hc_metrics[m])) continue;
        hc_suggestion_offer(&suggestion, hc_metrics[m].name);
        hc_text_printf(&list, " %s", hc_metrics[m].name);
    }
    if (list.length == bare_length) hc_text_add(&list, " none");
    const char *const nearest = fault ? NULL : suggestion.nearest;
    hc_error_set(error, HC_BAD_INPUT, "--%s is '%s', which %s%s%s%s%s", option, name,
                 fault ? fault : "is unknown", nearest ? "; did you mean '" : ".",
                 nearest ? nearest : "", nearest ? "'?" : "", hc_text_string(&list));
    hc_text_free(&list);
    return false;
}

static const char *lack_of_values(const metric_plot *plot) {
    return plot->wanted_direction ? "has no value in these runs for that --direction"
                                  : "has no value in these runs";
}

static bool choose_y(metric_plot *plot, const char *name, hc_error *error) {
    plot->y_metric = find_metric(name);
    if (plot->y_metric && any_run_has(plot, plot->y_metric)) return true;
    return hc_results_ok(plot->results, NULL, error) &&
           refuse_name(plot, "metric", name, plot->y_metric ? lack_of_values(plot) : NULL, NULL,
                       error);
}

/* NULL if the runs have no such key. */
static const char *fault_of_key(hc_results *results, const char *key) {
    return hc_sql_integer(&results->db, "SELECT 1 FROM run_params WHERE key = %Q", key)
               ? "is not swept in these runs"
               : NULL;
}

static bool choose_x(metric_plot *plot, const char *run_ids, hc_error *error) {
    hc_results *const results = plot->results;
    const char *const name = plot->x_name;
    const hc_key_list keys = hc_keys_that_differ(results, run_ids, HC_KEYS_OF_ANY_VALUE);
    plot->x_metric = find_metric(name);
    if (plot->x_metric ? any_run_has(plot, plot->x_metric) : hc_key_list_has(keys, name))
        return true;
    const char *const fault = plot->x_metric ? lack_of_values(plot) : fault_of_key(results, name);
    return hc_results_ok(results, NULL, error) &&
           refuse_name(plot, "against", name, fault, &keys, error);
}

static hc_key_list keys_of_groups(const metric_plot *plot, const char *run_ids) {
    if (plot->x_metric) return hc_keys_that_differ(plot->results, run_ids, HC_KEYS_OF_WORDS);
    const hc_key_list all = hc_keys_that_differ(plot->results, run_ids, HC_KEYS_OF_ANY_VALUE);
    hc_key_list others = {all.names, 0};
    for (size_t i = 0; i < all.count; i++)
        if (strcmp(all.names[i], plot->x_name) != 0) others.names[others.count++] = all.names[i];
    return others;
}

static void list_words(metric_plot *plot, const bool *is_taken, const char *run_ids) {
    hc_results *const results = plot->results;
    if (hc_key_list_has(hc_keys_that_differ(results, run_ids, HC_KEYS_OF_NUMBERS), plot->x_name))
        return;
    plot->words = HC_NEW(&results->arena, const char *, results->run_count);
    plot->word_of_run = HC_NEW(&results->arena, size_t, results->run_count);
    for (size_t i = 0; plot->word_of_run && i < results->run_count; i++) {
        if (!is_taken[i]) continue;
        const char *const word = hc_setting_of(results, &results->runs[i], plot->x_name);
        size_t place = 0;
        while (place < plot->word_count && strcmp(plot->words[place], word) != 0) place++;
        if (place == plot->word_count) plot->words[plot->word_count++] = word;
        plot->word_of_run[i] = place;
    }
}

/* Beside a word, the groups stand side by side: `shift` runs from -1/2 to 1/2 over them. */
static hc_coordinate x_of(const metric_plot *plot, size_t run, size_t direction, double shift) {
    if (plot->x_metric) return measure(plot, plot->x_metric, run, direction);
    const double value =
        plot->word_count
            ? (double)plot->word_of_run[run] + 0.6 * shift
            : hc_sql_number(&plot->results->db,
                            "SELECT value FROM run_params WHERE run_id = %lld AND key = %Q",
                            plot->results->runs[run].id, plot->x_name);
    return (hc_coordinate){value, {value, value}};
}

static int by_position(const void *first, const void *second) {
    const hc_scatter_point *const a = first, *const b = second;
    const double gap = a->x.value != b->x.value ? a->x.value - b->x.value : a->y.value - b->y.value;
    return (gap > 0) - (gap < 0);
}

static hc_scatter_series series_of(const metric_plot *plot, hc_grouping grouping, size_t index,
                                   size_t direction) {
    const hc_run_group *const group = &grouping.groups[index];
    const double shift = ((double)index + 0.5) / (double)grouping.count - 0.5;
    hc_scatter_point *const points =
        HC_NEW(&plot->results->arena, hc_scatter_point, group->run_count);
    if (!points) return (hc_scatter_series){0};
    size_t count = 0;
    for (size_t i = 0; i < group->run_count; i++) {
        const size_t run = (size_t)(group->runs[i] - plot->results->runs);
        const hc_scatter_point point = {x_of(plot, run, direction, shift),
                                        measure(plot, plot->y_metric, run, direction)};
        if (isfinite(point.x.value) && isfinite(point.y.value)) points[count++] = point;
    }
    qsort(points, count, sizeof *points, by_position);
    return (hc_scatter_series){points, count, count};
}

static void add_panels(const metric_plot *plot, hc_scatter *scatter) {
    const bool is_directed = has_direction(plot->y_metric) || has_direction(plot->x_metric);
    for (size_t d = 0; d < (is_directed ? HC_RECORD_DIRECTIONS : 1); d++) {
        hc_scatter_series *const series =
            HC_NEW(&plot->results->arena, hc_scatter_series, scatter->grouping.count);
        if (!series) return;
        for (size_t g = 0; g < scatter->grouping.count; g++)
            series[g] = series_of(plot, scatter->grouping, g, d);
        hc_scatter_add_panel(scatter, is_directed ? hc_direction_titles[d] : NULL, series);
    }
}

bool hc_script_metric(hc_results *results, const hc_plot_request *request, const char *metric,
                      const char *against, hc_text *script, hc_error *error) {
    metric_plot plot = {
        .results = results, .wanted_direction = request->direction, .x_name = against};
    if (!results->run_count) return hc_refuse(error, "nothing to plot: there are no runs yet");
    if (!choose_y(&plot, metric, error)) return false;
    bool *const is_taken = HC_NEW(&results->arena, bool, results->run_count);
    if (!is_taken) return hc_out_of_memory(error);
    for (size_t i = 0; i < results->run_count; i++) is_taken[i] = run_has(&plot, plot.y_metric, i);
    for (size_t i = 0; i < results->run_count; i++)
        if (is_taken[i] && results->runs[i].is_link && !hc_check_link_request(request, error))
            return false;
    const char *const run_ids = hc_list_run_ids(results, is_taken);
    if (!choose_x(&plot, run_ids, error)) return false;
    if (!plot.x_metric) list_words(&plot, is_taken, run_ids);

    hc_scatter scatter = {.x_label =
                              plot.x_metric ? hc_metric_label(results, plot.x_metric) : against,
                          .y_label = hc_metric_label(results, plot.y_metric),
                          .is_joined = !plot.x_metric && !plot.word_count,
                          .cuts_bars = !plot.word_count,
                          .is_swept = !plot.x_metric,
                          .categories = plot.words,
                          .category_count = plot.word_count};
    if (!hc_group_by_keys(results, is_taken, keys_of_groups(&plot, run_ids), &scatter.grouping,
                          error))
        return false;
    add_panels(&plot, &scatter);
    if (!hc_results_ok(results, script, error)) return false;
    if (!scatter.panel_count)
        return hc_refuse(error, "nothing to plot: no run has both %s and %s in one direction",
                         metric, against);
    hc_scatter_draw(&scatter, request, script);
    return hc_results_ok(results, script, error);
}

bool hc_script_first_metric(hc_results *results, const hc_plot_request *request, hc_text *script,
                            hc_error *error) {
    const metric_plot plot = {.results = results};
    const hc_metric *metric = hc_metrics, *const end = hc_metrics + hc_metric_count;
    while (metric < end && !any_run_has(&plot, metric)) metric++;
    hc_text ids = {0};
    for (size_t i = 0; metric < end && i < results->run_count; i++)
        if (run_has(&plot, metric, i)) hc_add_run_id(&ids, &results->runs[i]);
    const char *const run_ids = hc_keep_text(results, &ids);
    const char *const key =
        hc_main_key(results, run_ids, hc_keys_that_differ(results, run_ids, HC_KEYS_OF_ANY_VALUE));
    if (!hc_results_ok(results, NULL, error)) return false;
    if (metric == end) return hc_refuse(error, "nothing to plot: no metric has a value yet");
    if (!key)
        return hc_refuse(error, "nothing to plot: a run of this link.experiment is one point; "
                                "sweep a key, or see 'hexcell summary'");
    return hc_script_metric(results, request, metric->name, key, script, error);
}
