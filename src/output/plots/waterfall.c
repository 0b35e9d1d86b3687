/* A link scenario's estimates against SNR or PAPR, one curve per run. */
#include <math.h>
#include <string.h>

#include "output/analysis/study_tables.h"
#include "output/plots/curve_kinds.h"
#include "output/plots/page.h"
#include "output/plots/reference.h"

enum { Y_TICK_CHARACTERS = 4 };

typedef struct {
    hc_results *results;
    const hc_curve_kind *kind;
    int64_t *run_ids; /* of the runs that have points */
    const char **titles;
    size_t count;
    const hc_reference *references; /* their titles follow the runs' */
    size_t reference_count;
    hc_range x, y;
} waterfall;

static bool has_spectra(hc_results *results) {
    for (size_t r = 0; r < results->run_count; r++)
        if (hc_run_has_values(results, &results->runs[r], "spectra", "run_id")) return true;
    return false;
}

static bool are_links(const hc_results *results) {
    for (size_t r = 0; r < results->run_count; r++)
        if (!results->runs[r].is_link) return false;
    return results->run_count > 0;
}

/* Two tables may share a column's name; then it is the one that the runs hold. */
static const hc_curve_kind *find_kind(hc_results *results, const char *column, hc_error *error) {
    const hc_curve_kinds all = hc_list_curve_kinds(results);
    hc_text allowed = {0};
    const hc_curve_kind *found = NULL;
    for (const hc_curve_kind *kind = all.kinds; kind < all.kinds + all.count; kind++) {
        if (strcmp(kind->column, column) == 0 && !(found && hc_curve_is_held(results, found)))
            found = kind;
        hc_text_printf(&allowed, "%s%s", allowed.length ? ", " : "", kind->column);
    }
    if (!found)
        hc_error_set(error, HC_BAD_INPUT, "--waterfall is '%s'; allowed: %s", column,
                     hc_text_string(&allowed));
    hc_text_free(&allowed);
    return found;
}

/* A logarithmic axis has no place for a point without errors. */
static sqlite3_stmt *select_points(const waterfall *plot, int64_t run_id) {
    const hc_curve_kind *const kind = plot->kind;
    return hc_sql_prepare(&plot->results->db,
                          "SELECT %s, %s, %s FROM %s WHERE run_id = %lld AND %s > %d ORDER BY 1",
                          kind->source->x_column, kind->column, kind->interval, kind->source->table,
                          run_id, kind->column, kind->is_logarithmic ? 0 : -1);
}

static void list_runs(waterfall *plot) {
    hc_results *const results = plot->results;
    plot->run_ids = HC_NEW(&results->arena, int64_t, results->run_count);
    plot->titles =
        HC_NEW(&results->arena, const char *, results->run_count + plot->reference_count);
    for (size_t r = 0; plot->run_ids && plot->titles && r < results->run_count; r++) {
        bool has_points = false;
        for (sqlite3_stmt *row = select_points(plot, results->runs[r].id);
             hc_sql_next(&results->db, row);) {
            plot->x = hc_range_including(plot->x, hc_sql_number_at(row, 0));
            plot->y = hc_range_including(plot->y, hc_sql_number_at(row, 1));
            has_points = true;
        }
        plot->run_ids[plot->count] = results->runs[r].id;
        plot->titles[plot->count] = results->runs[r].title;
        plot->count += has_points;
    }
}

static bool has_place(const waterfall *plot, hc_reference_point point) {
    return point.y > 0 || !plot->kind->is_logarithmic;
}

static bool list_references(waterfall *plot, const hc_plot_request *request, hc_error *error) {
    const hc_reference_kind kind =
        plot->kind->is_logarithmic ? HC_REFERENCE_ERROR_RATE : HC_REFERENCE_AMOUNT;
    plot->references =
        hc_references_read(request, kind, plot->kind->label, &plot->results->arena, error);
    for (size_t i = 0; plot->references && i < plot->reference_count; i++) {
        const hc_reference *const curve = &plot->references[i];
        bool has_points = false;
        plot->titles[plot->count + i] = curve->title;
        for (size_t p = 0; p < curve->count; p++) {
            if (!has_place(plot, curve->points[p])) continue;
            plot->x = hc_range_including(plot->x, curve->points[p].x);
            plot->y = hc_range_including(plot->y, curve->points[p].y);
            has_points = true;
        }
        if (!has_points)
            return hc_refuse(error, "'%s' has no error rate above 0", request->references[i]);
    }
    return plot->references != NULL;
}

static void add_reference(const waterfall *plot, const hc_reference *curve, hc_text *script) {
    for (size_t p = 0; p < curve->count; p++)
        if (has_place(plot, curve->points[p]))
            hc_text_printf(script, "%.9g %.6g\n", curve->points[p].x, curve->points[p].y);
    hc_text_add(script, "e\n");
}

static void add_points(const waterfall *plot, int64_t run_id, double floor_y, hc_text *script) {
    for (sqlite3_stmt *row = select_points(plot, run_id); hc_sql_next(&plot->results->db, row);) {
        const double y = hc_sql_number_at(row, 1);
        hc_text_printf(script, "%.9g %.6g %.6g %.6g\n", hc_sql_number_at(row, 0), y,
                       fmax(floor_y, fmin(y, hc_sql_number_at(row, 2))),
                       fmax(y, hc_sql_number_at(row, 3)));
    }
    hc_text_add(script, "e\n");
}

/* Plain text throughout, so the powers of ten are written with superscript characters. */
static void set_log_axis(hc_text *script, double floor_y, bool on_paper) {
    static const char *const digits[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    hc_text_printf(script, "set logscale y\nset yrange [%g:1]\nset ytics 10\n", floor_y);
    for (int power = 1; on_paper && power <= (int)lround(-log10(floor_y)); power++)
        hc_text_printf(script, "set ytics add ('10⁻%s%s' 1e-%d)\n",
                       power > 9 ? digits[power / 10 % 10] : "", digits[power % 10], power);
}

static void draw(const waterfall *plot, const hc_plot_request *request, hc_text *script) {
    const bool on_paper = request->medium != HC_MEDIUM_TERMINAL;
    const bool has_bars = on_paper && plot->kind->source->has_bars;
    const hc_page page = hc_page_begin(script, request, 1, Y_TICK_CHARACTERS, plot->titles,
                                       plot->count + plot->reference_count);
    const double floor_y =
        plot->kind->is_logarithmic ? fmin(0.1, pow(10, floor(log10(plot->y.low)))) : 0;
    if (plot->kind->is_logarithmic)
        set_log_axis(script, floor_y, on_paper);
    else
        hc_text_printf(script, "set yrange [0:%g]\n", plot->y.high > 0 ? 1.05 * plot->y.high : 1);
    /* Keeps bars off the frame. */
    const double margin_db = plot->kind->source->has_bars ? (plot->x.high - plot->x.low) / 100 : 0;
    hc_canvas_x_axis(&page.canvas, page.frame,
                     (hc_range){plot->x.low - margin_db, plot->x.high + margin_db});
    hc_canvas_captions(&page.canvas, page.frame, on_paper ? NULL : plot->kind->label,
                       plot->kind->source->x_label, plot->kind->label, Y_TICK_CHARACTERS);
    for (size_t i = 0; i < plot->count; i++) {
        hc_text_printf(script, "%s'-' using 1:2 ", i ? ", " : "plot ");
        hc_legend_add_style(&page.canvas, i);
        if (has_bars) hc_legend_add_bars(&page.canvas, i);
    }
    for (size_t i = 0; i < plot->reference_count; i++) {
        hc_text_add(script, ", '-' ");
        hc_legend_add_reference_style(&page.canvas, plot->count + i, plot->references[i].count);
    }
    hc_text_add(script, "\n");
    for (size_t i = 0; i < plot->count; i++)
        for (int copy = 0; copy < (has_bars ? 3 : 1); copy++) {
            hc_canvas_comment(&page.canvas, plot->titles[i], "x, y, the ends of its interval");
            add_points(plot, plot->run_ids[i], floor_y, script);
        }
    for (size_t i = 0; i < plot->reference_count; i++) {
        hc_canvas_comment(&page.canvas, plot->references[i].title, "x, y");
        add_reference(plot, &plot->references[i], script);
    }
    hc_page_end(&page);
}

static bool refuse_empty(hc_results *results, const hc_curve_kind *kind, const hc_curve_kind *held,
                         hc_error *error) {
    if (held && !hc_curve_is_held(results, kind))
        return hc_refuse(error,
                         "nothing to plot: this link.experiment has no %s; try --waterfall %s",
                         kind->column, held->column);
    if (held)
        return hc_refuse(error,
                         "nothing to plot: %s is 0 at every point; lower link.snr_from_db, or "
                         "raise link.max_trials",
                         kind->column);
    return hc_refuse(error,
                     "nothing to plot: a waterfall needs a scenario of kind link; for a network, "
                     "give --cdf COLUMN, such as --cdf %s",
                     results->run_count ? hc_suggested_column(results, results->runs)
                                        : "geometry_db");
}

static bool script_usual_cdf(hc_results *results, hc_plot_request request, hc_text *script,
                             hc_error *error) {
    request.column = "geometry_db";
    for (size_t r = results->run_count; r-- > 0;)
        if (!results->runs[r].is_link)
            request.column = hc_suggested_column(results, &results->runs[r]);
    return hc_script_cdf(results, &request, script, error);
}

bool hc_script_waterfall(hc_results *results, const hc_plot_request *request, hc_text *script,
                         hc_error *error) {
    const hc_curve_kind *const held = hc_usual_curve(results);
    if (!held && has_spectra(results))
        return request->column || request->reference_count
                   ? hc_refuse(error, "these runs have only spectra, which take neither "
                                      "--waterfall nor --reference; try --spectrum")
                   : hc_script_spectrum(results, request, script, error);
    if (!held && are_links(results))
        return request->column || request->reference_count
                   ? hc_refuse(error, "these runs have no curve for --waterfall or --reference; "
                                      "without options, plot draws their first metric")
                   : hc_script_first_metric(results, request, script, error);
    if (!held && !request->column) return script_usual_cdf(results, *request, script, error);
    const hc_curve_kind *const usual = held ? held : hc_list_curve_kinds(results).kinds;
    waterfall plot = {.results = results,
                      .kind = request->column ? find_kind(results, request->column, error) : usual,
                      .reference_count = request->reference_count,
                      .x = {NAN, NAN},
                      .y = {NAN, NAN}};
    if (!plot.kind) return false;
    list_runs(&plot);
    if (!hc_results_ok(results, script, error)) return false;
    if (plot.count == 0) return refuse_empty(results, plot.kind, held, error);
    if (!hc_check_link_request(request, error) || !list_references(&plot, request, error))
        return false;
    draw(&plot, request, script);
    return hc_results_ok(results, script, error);
}
