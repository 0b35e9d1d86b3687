#include <math.h>

#include "output/analysis/settings.h"
#include "output/plots/page.h"
#include "output/plots/quantity.h"
#include "output/plots/reference.h"

enum {
    RESOLUTION = 500, /* a curve is exact to one part in this many along each axis */
    MAX_STEPS = 100,  /* a larger sample is drawn as a line through its order statistics */
    TERMINAL_MARKS = 200,
    Y_TICK_CHARACTERS = 3
};
#define COLUMNS "value, cumulative probability"

/* The rows of one curve: a run's, or those on one side of its split. */
typedef struct {
    const char *title, *rows; /* `rows` is an SQL condition */
    size_t entry;             /* its place in the legend, if it has values */
} series;

typedef struct {
    int64_t count;
    double weight;
    hc_range range;
} extent;

typedef struct {
    hc_record_direction direction;
    hc_range range;
    extent *extents; /* per series */
} panel;

typedef struct {
    hc_results *results;
    hc_quantity quantity;
    hc_canvas canvas;
    panel panels[HC_RECORD_DIRECTIONS];
    size_t panel_count;
    series *series;
    size_t series_count;
    const char **titles;
    size_t title_count;
    const hc_reference *references; /* the legend's last entries */
    size_t reference_count;
} cdf_plot;

typedef struct {
    double x, share;
} vertex;

static void add_series(cdf_plot *plot, const hc_stored_run *run, const hc_split *split, int side) {
    hc_text title = {0}, rows = {0};
    hc_text_add(&title, run->title);
    hc_text_printf(&rows, "run_id = %lld", (long long)run->id);
    if (split) {
        hc_text_printf(&title, ", %s", split->titles[side]);
        hc_text_printf(&rows, " AND %s = %d", split->column, side);
    }
    plot->series[plot->series_count++] = (series){.title = hc_keep_text(plot->results, &title),
                                                  .rows = hc_keep_text(plot->results, &rows)};
}

static void list_series(cdf_plot *plot) {
    hc_results *const results = plot->results;
    const hc_split *const split = &plot->quantity.source->split;
    plot->series = HC_NEW(&results->arena, series, 2 * results->run_count);
    for (size_t r = 0; plot->series && r < results->run_count; r++) {
        const hc_stored_run *const run = &results->runs[r];
        const bool is_split =
            split->column &&
            hc_sql_integer(&results->db, "SELECT 1 FROM %s WHERE run_id = %lld AND %s LIMIT 1",
                           plot->quantity.table->name, run->id, split->column);
        add_series(plot, run, is_split ? split : NULL, 0);
        if (is_split) add_series(plot, run, split, 1);
    }
}

/* Selects from rows of a value x and its weight w. */
static sqlite3_stmt *select_values(const cdf_plot *plot, hc_record_direction direction,
                                   size_t index, const char *what, const char *order) {
    const hc_quantity *const quantity = &plot->quantity;
    return hc_sql_prepare(&plot->results->db,
                          "SELECT %s FROM (SELECT %s AS x, %s AS w FROM %s WHERE %s AND %s) WHERE "
                          "x IS NOT NULL AND w > 0 %s",
                          what, quantity->column->name,
                          quantity->source->weight ? quantity->source->weight : "1",
                          quantity->table->name, plot->series[index].rows,
                          hc_quantity_filter(quantity, direction), order);
}

static extent measure(const cdf_plot *plot, hc_record_direction direction, size_t index) {
    const double half_bin = plot->quantity.source->bin_width / 2;
    sqlite3_stmt *const row =
        select_values(plot, direction, index, "count(x), total(w), min(x), max(x)", "");
    extent found = {0};
    while (hc_sql_next(&plot->results->db, row))
        found =
            (extent){sqlite3_column_int64(row, 0),
                     sqlite3_column_double(row, 1),
                     {hc_sql_number_at(row, 2) - half_bin, hc_sql_number_at(row, 3) + half_bin}};
    return found;
}

/* Leaves out a panel that would be empty. */
static void add_panel(cdf_plot *plot, hc_record_direction direction) {
    panel new = {direction, {NAN, NAN}, HC_NEW(&plot->results->arena, extent, plot->series_count)};
    if (!new.extents) return;
    for (size_t s = 0; s < plot->series_count; s++) {
        const extent found = new.extents[s] = measure(plot, direction, s);
        if (found.count)
            new.range = (hc_range){fmin(new.range.low, found.range.low),
                                   fmax(new.range.high, found.range.high)};
    }
    if (isnan(new.range.low)) return;
    for (size_t i = 0; i < plot->reference_count; i++) {
        const hc_reference *const curve = &plot->references[i];
        new.range = hc_range_including(new.range, curve->points[0].x);
        new.range = hc_range_including(new.range, curve->points[curve->count - 1].x);
    }
    plot->panels[plot->panel_count++] = new;
}

static void list_titles(cdf_plot *plot) {
    plot->titles =
        HC_NEW(&plot->results->arena, const char *, plot->series_count + plot->reference_count);
    for (size_t s = 0; plot->titles && s < plot->series_count; s++) {
        bool has_values = false;
        for (size_t p = 0; p < plot->panel_count; p++)
            has_values = has_values || plot->panels[p].extents[s].count;
        plot->series[s].entry = plot->title_count;
        if (has_values) plot->titles[plot->title_count++] = plot->series[s].title;
    }
    for (size_t i = 0; plot->titles && i < plot->reference_count; i++)
        plot->titles[plot->title_count++] = plot->references[i].title;
}

/* In parts of the panel, along the axis where it is longer. */
static double distance(const panel *place, vertex a, vertex b) {
    const hc_range range = hc_range_widened(place->range);
    return fmax((b.x - a.x) / (range.high - range.low), b.share - a.share);
}

static void add_vertex(const cdf_plot *plot, vertex point) {
    hc_text_printf(plot->canvas.script, "%.9g %.5g\n", point.x, point.share);
}

/* A terminal draws marks, not lines, so there the way is filled with them. */
static void draw_to(const cdf_plot *plot, const panel *place, vertex *pen, vertex to) {
    const int marks = plot->canvas.medium == HC_MEDIUM_TERMINAL
                          ? (int)(distance(place, *pen, to) * TERMINAL_MARKS)
                          : 0;
    for (int i = 1; i < marks; i++)
        add_vertex(plot, (vertex){pen->x + (to.x - pen->x) * i / marks,
                                  pen->share + (to.share - pen->share) * i / marks});
    add_vertex(plot, to);
    *pen = to;
}

/* Draws the distribution of `count` values, which it is given in rising order. */
typedef struct {
    const cdf_plot *plot;
    const panel *place;
    int64_t count, given;
    vertex pen, previous;
} sample_curve;

static void add_value(sample_curve *curve, double x) {
    const cdf_plot *const plot = curve->plot;
    const panel *const place = curve->place;
    vertex *const pen = &curve->pen;
    const double n = (double)curve->count, rank = (double)curve->given;
    if (curve->given++ == 0) {
        *pen = curve->previous = (vertex){x, 0};
        add_vertex(plot, *pen);
    }
    if (curve->count <= MAX_STEPS) {
        draw_to(plot, place, pen, (vertex){x, rank / n});
        draw_to(plot, place, pen, (vertex){x, (rank + 1) / n});
        return;
    }
    const vertex point = {x, rank / (n - 1)}, previous = curve->previous;
    if (distance(place, *pen, point) * RESOLUTION >= 1 || curve->given == curve->count) {
        if (previous.share > pen->share && distance(place, previous, point) * RESOLUTION >= 1)
            draw_to(plot, place, pen, previous); /* the corner before a gap */
        draw_to(plot, place, pen, point);
    }
    curve->previous = point;
}

static void add_sample(const cdf_plot *plot, const panel *place, size_t index) {
    sqlite3_stmt *const row = select_values(plot, place->direction, index, "x", "ORDER BY x");
    sample_curve curve = {.plot = plot, .place = place, .count = place->extents[index].count};
    while (hc_sql_next(&plot->results->db, row)) add_value(&curve, sqlite3_column_double(row, 0));
}

/* Exact at the edges of the bins, and straight between them. */
static void add_histogram(const cdf_plot *plot, const panel *place, size_t index) {
    const double half_bin = plot->quantity.source->bin_width / 2;
    const extent whole = place->extents[index];
    sqlite3_stmt *const row =
        select_values(plot, place->direction, index, "x, total(w)", "GROUP BY x ORDER BY x");
    vertex pen = {whole.range.low, 0};
    add_vertex(plot, pen);
    while (hc_sql_next(&plot->results->db, row)) {
        const double x = sqlite3_column_double(row, 0);
        const double share = sqlite3_column_double(row, 1) / whole.weight;
        if (x - half_bin > pen.x) draw_to(plot, place, &pen, (vertex){x - half_bin, pen.share});
        draw_to(plot, place, &pen, (vertex){x + half_bin, pen.share + share});
    }
}

static void add_curve(const cdf_plot *plot, const panel *place, size_t index) {
    hc_canvas_comment(&plot->canvas, plot->series[index].title, COLUMNS);
    (plot->quantity.source->weight ? add_histogram : add_sample)(plot, place, index);
    hc_text_add(plot->canvas.script, "e\n");
}

static void add_reference(const cdf_plot *plot, const panel *place, const hc_reference *reference) {
    sample_curve sample = {.plot = plot, .place = place, .count = (int64_t)reference->count};
    vertex pen = {reference->points->x, reference->points->y};
    hc_canvas_comment(&plot->canvas, reference->title, COLUMNS);
    for (size_t i = 0; i < reference->count; i++) {
        const hc_reference_point point = reference->points[i];
        if (reference->is_sample)
            add_value(&sample, point.x);
        else
            draw_to(plot, place, &pen, (vertex){point.x, point.y});
    }
    hc_text_add(plot->canvas.script, "e\n");
}

static void draw_panel(const cdf_plot *plot, const panel *place, hc_frame frame) {
    hc_text *const script = plot->canvas.script;
    const bool has_direction = hc_quantity_has_direction(&plot->quantity);
    hc_canvas_x_axis(&plot->canvas, frame, place->range);
    hc_canvas_captions(&plot->canvas, frame,
                       has_direction ? hc_direction_titles[place->direction] : NULL,
                       plot->quantity.label, "Cumulative probability", Y_TICK_CHARACTERS);
    const char *joint = "plot ";
    for (size_t s = 0; s < plot->series_count; s++) {
        if (!place->extents[s].count) continue;
        hc_text_printf(script, "%s'-' ", joint);
        hc_legend_add_style(&plot->canvas, plot->series[s].entry);
        joint = ", ";
    }
    for (size_t i = 0; i < plot->reference_count; i++) {
        const hc_reference *const curve = &plot->references[i];
        hc_text_add(script, ", '-' ");
        hc_legend_add_reference_style(&plot->canvas, plot->title_count - plot->reference_count + i,
                                      curve->is_sample ? SIZE_MAX : curve->count);
    }
    hc_text_add(script, "\n");
    for (size_t s = 0; s < plot->series_count; s++)
        if (place->extents[s].count) add_curve(plot, place, s);
    for (size_t i = 0; i < plot->reference_count; i++)
        add_reference(plot, place, &plot->references[i]);
}

static void draw(cdf_plot *plot, const hc_plot_request *request, hc_text *script) {
    hc_page page = hc_page_begin(script, request, plot->panel_count, Y_TICK_CHARACTERS,
                                 plot->titles, plot->title_count);
    plot->canvas = page.canvas;
    hc_text_add(script, "set yrange [0:1]\nset ytics 0.2 format '%.1f'\n");
    if (request->medium != HC_MEDIUM_TERMINAL) hc_text_add(script, "set mytics 2\n");
    for (size_t p = 0; p < plot->panel_count; p++) {
        draw_panel(plot, &plot->panels[p], page.frame);
        hc_page_next_panel(&page);
    }
    hc_page_end(&page);
}

bool hc_script_cdf(hc_results *results, const hc_plot_request *request, hc_text *script,
                   hc_error *error) {
    cdf_plot plot = {.results = results, .reference_count = request->reference_count};
    if (!hc_quantity_find(results, request->column, HC_OF_ANY_TABLE, &plot.quantity, error))
        return false;
    plot.references =
        hc_references_read(request, HC_REFERENCE_CDF, plot.quantity.label, &results->arena, error);
    if (!plot.references) return false;
    list_series(&plot);
    for (hc_record_direction direction = 0; direction < HC_RECORD_DIRECTIONS; direction++)
        if (hc_quantity_covers(&plot.quantity, request->direction, direction))
            add_panel(&plot, direction);
    list_titles(&plot);
    if (!hc_results_ok(results, script, error)) return false;
    if (!plot.panel_count)
        return hc_quantity_refuse_empty(results, &plot.quantity, results->runs, results->run_count,
                                        request->direction, error);
    draw(&plot, request, script);
    return hc_results_ok(results, script, error);
}
