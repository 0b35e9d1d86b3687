/* One UE over time: panels above each other on one time axis, crossed by its handovers. */
#include <inttypes.h>
#include <math.h>
#include <stdio.h>

#include "output/analysis/drops.h"
#include "output/analysis/study_tables.h"
#include "output/database/schema.h"
#include "output/plots/page.h"
#include "output/text/printable.h"

enum { Y_TICK_CHARACTERS = 4, MOST_NAMED_CELLS = 8, MOST_LISTED_UES = 20 };

typedef enum { DOWNLINK = HC_RECORD_DL, UPLINK = HC_RECORD_UL, COMMON, PENS } pen_id;

static const char *const pen_titles[PENS] = {"Downlink", "Uplink", "Geometry"};
static const hc_pen pens[PENS] = {{"linecolor '#0072b2' linewidth 0.8", '*'},
                                  {"linecolor '#e69f00' linewidth 0.8", 'o'},
                                  {"linecolor 'black' linewidth 1.2", '#'}};

static const struct {
    const char *outcome, *title;
    hc_pen pen;
} events[] = {
    {"success", "Handover", {"linecolor '#707070' linewidth 0.6 dashtype (12,7)", 'H'}},
    {"ping_pong", "Ping-pong", {"linecolor '#009e73' linewidth 0.9 dashtype (3,5)", 'P'}},
    {"failure", "Handover failure", {"linecolor '#d55e00' linewidth 0.9 dashtype (16,5,3,5)", 'F'}},
    {"rlf", "Radio link failure", {"linecolor '#cc79a7' linewidth 0.9", 'R'}}};

typedef struct {
    const char *label;
    const char *common, *directed; /* a column drawn once, and one drawn for each direction */
    const char *shape;             /* on paper; lone samples need a point to show */
    double height_share;
    bool is_from_zero, is_of_cells;
} panel;

#define JOINED_POINTS "linespoints pointtype 7 pointsize 0.1"

static const panel panels[] = {
    {"SINR (dB)", "geometry_db", "sinr_db", JOINED_POINTS, 1.5, false, false},
    {"Serving cell", "cell_id", NULL, "steps", 0.9, false, true},
    {"MCS", NULL, "mcs", JOINED_POINTS, 1, true, false},
    {"Throughput (Mbit/s)", NULL, "throughput_mbps", "fsteps", 1.3, true, false}};

typedef struct {
    hc_stored_drop drop;
    int64_t ue_id;
    char rows[120]; /* an SQL condition for the UE's rows */
    bool shows[HC_RECORD_DIRECTIONS];
    hc_canvas canvas;
    hc_range time_s;
    const char *titles[PENS + HC_COUNT(events)];
    hc_pen legend_pens[PENS + HC_COUNT(events)];
    size_t title_count;
} trace_plot;

typedef struct {
    const char *column;
    pen_id pen;
    hc_record_direction direction;
} curve;

static bool on_paper(const trace_plot *plot) { return plot->canvas.medium != HC_MEDIUM_TERMINAL; }

static double over_curve(const trace_plot *plot, const char *aggregate, curve line) {
    return hc_sql_number(plot->drop.db, "SELECT %s(%s) FROM traces WHERE %s AND direction = %Q",
                         aggregate, line.column, plot->rows, hc_direction_names[line.direction]);
}

/* Leaves out those without values, which gnuplot refuses. */
static size_t list_curves(const trace_plot *plot, const panel *place, curve curves[PENS]) {
    size_t count = 0;
    for (pen_id pen = 0; pen < PENS; pen++) {
        const hc_record_direction first = plot->shows[HC_RECORD_DL] ? HC_RECORD_DL : HC_RECORD_UL;
        const curve line = pen == COMMON ? (curve){place->common, pen, first}
                                         : (curve){place->directed, pen, (hc_record_direction)pen};
        if (line.column && plot->shows[line.direction] && over_curve(plot, "count", line) > 0)
            curves[count++] = line;
    }
    return count;
}

/* Cell numbers are names, so each cell that served the UE gets a level of its own. */
static void set_cell_axis(const trace_plot *plot) {
    hc_text *const script = plot->canvas.script;
    hc_database *const db = plot->drop.db;
    const int64_t count =
        hc_sql_integer(db, "SELECT count(DISTINCT cell_id) FROM traces WHERE %s", plot->rows);
    const int64_t stride = 1 + (count - 1) / MOST_NAMED_CELLS;
    sqlite3_stmt *const row = hc_sql_prepare(
        db, "SELECT DISTINCT cell_id FROM traces WHERE %s AND cell_id >= 0 ORDER BY 1", plot->rows);
    hc_text_printf(script, "set yrange [-0.6:%g]\nset ytics ('' -1)\n",
                   fmax(1, (double)count) - 0.4);
    for (int64_t level = 0; hc_sql_next(db, row); level++)
        if (level % stride == 0)
            hc_text_printf(script, "set ytics add ('%.0f' %" PRId64 ")\n", hc_sql_number_at(row, 0),
                           level);
}

static void set_value_axis(const trace_plot *plot, const panel *place, const curve *curves,
                           size_t count) {
    hc_range range = {place->is_from_zero ? 0 : NAN, NAN};
    for (size_t i = 0; i < count; i++) {
        range = hc_range_including(range, over_curve(plot, "min", curves[i]));
        range = hc_range_including(range, over_curve(plot, "max", curves[i]));
    }
    if (!(range.high > range.low)) range.high = range.low + 1;
    const double rough = (range.high - range.low) / (3.5 * place->height_share);
    const double decade = pow(10, floor(log10(rough))), digit = rough / decade;
    const double step = decade * (digit > 5 ? 10 : digit > 2 ? 5 : digit > 1 ? 2 : 1);
    hc_text_printf(plot->canvas.script,
                   "set yrange [%.9g:%.9g]\nset ytics autofreq\nset ytics %g\n",
                   floor(range.low / step) * step, ceil(range.high / step) * step, step);
}

static void add_points(const trace_plot *plot, const panel *place, curve line) {
    hc_database *const db = plot->drop.db;
    sqlite3_stmt *const row =
        hc_sql_prepare(db,
                       "SELECT time_s, %s, dense_rank() OVER (ORDER BY cell_id NULLS LAST) - 1 "
                       "FROM traces WHERE %s AND direction = %Q ORDER BY time_s",
                       line.column, plot->rows, hc_direction_names[line.direction]);
    bool is_down = false;
    hc_canvas_comment(&plot->canvas, pen_titles[line.pen], line.column);
    while (hc_sql_next(db, row)) {
        const bool has_value = !isnan(hc_sql_number_at(row, 1));
        if (has_value)
            hc_text_printf(plot->canvas.script, "%.9g %.6g\n", hc_sql_number_at(row, 0),
                           hc_sql_number_at(row, place->is_of_cells ? 2 : 1));
        else if (is_down)
            hc_text_add(plot->canvas.script, "\n");
        is_down = has_value;
    }
    hc_text_add(plot->canvas.script, "e\n");
}

static void mark_events(const trace_plot *plot) {
    for (size_t i = 0; i < HC_COUNT(events); i++) {
        sqlite3_stmt *const row = hc_sql_prepare(
            plot->drop.db, "SELECT time_s FROM handovers WHERE %s AND outcome = %Q AND time_s >= 0",
            plot->rows, events[i].outcome);
        while (hc_sql_next(plot->drop.db, row)) {
            const double time_s = hc_sql_number_at(row, 0);
            if (on_paper(plot))
                hc_text_printf(plot->canvas.script,
                               "set arrow from first %.9g, graph 0 rto graph 0,1 nohead back %s\n",
                               time_s, events[i].pen.line_style);
            else
                hc_text_printf(plot->canvas.script, "set label '%c' at first %.9g, graph 1 front\n",
                               events[i].pen.mark, time_s);
        }
    }
}

static void draw_panel(const trace_plot *plot, const panel *place, hc_frame frame, bool is_last) {
    const hc_canvas *const canvas = &plot->canvas;
    curve curves[PENS];
    const size_t count = list_curves(plot, place, curves);
    hc_canvas_frame(canvas, frame);
    hc_canvas_x_axis(canvas, frame, plot->time_s);
    hc_text_printf(canvas->script, "set xrange [0:%.9g]\nset format x '%s'\n", plot->time_s.high,
                   is_last ? "%g" : "");
    if (place->is_of_cells)
        set_cell_axis(plot);
    else
        set_value_axis(plot, place, curves, count);
    hc_canvas_captions(canvas, frame, on_paper(plot) ? NULL : place->label,
                       is_last ? "Time (s)" : "", place->label, Y_TICK_CHARACTERS);
    mark_events(plot);
    hc_text_add(canvas->script,
                count ? "plot " : "plot -1"); /* below the axes, to show them empty */
    for (size_t i = 0; i < count; i++) {
        const hc_pen pen = pens[curves[i].pen];
        hc_text_printf(canvas->script, "%s'-' with ", i ? ", " : "");
        if (on_paper(plot))
            hc_text_printf(canvas->script, "%s %s", place->shape, pen.line_style);
        else
            hc_text_printf(canvas->script, "points pointtype '%c'", pen.mark);
    }
    hc_text_add(canvas->script, "\n");
    for (size_t i = 0; i < count; i++) add_points(plot, place, curves[i]);
    hc_text_add(canvas->script, "unset label\nunset arrow\n");
}

static void add_entry(trace_plot *plot, const char *title, hc_pen pen) {
    plot->titles[plot->title_count] = title;
    plot->legend_pens[plot->title_count++] = pen;
}

static hc_legend make_legend(trace_plot *plot, double room) {
    for (pen_id pen = 0; pen < PENS; pen++)
        if (pen == COMMON || plot->shows[pen]) add_entry(plot, pen_titles[pen], pens[pen]);
    for (size_t i = 0; i < HC_COUNT(events); i++)
        if (hc_sql_integer(plot->drop.db, "SELECT 1 FROM handovers WHERE %s AND outcome = %Q",
                           plot->rows, events[i].outcome))
            add_entry(plot, events[i].title, events[i].pen);
    hc_legend legend =
        hc_legend_lay_out(plot->canvas.medium, plot->titles, plot->title_count, room);
    legend.pens = plot->legend_pens;
    return legend;
}

typedef struct {
    double width, left, right, below, above, gap, panel_height;
} margins;

static void draw(trace_plot *plot, double terminal_columns) {
    hc_text title = {0};
    hc_text_printf(&title, "UE %" PRId64 ": %s, drop %" PRId64, plot->ue_id, plot->drop.run->title,
                   plot->drop.id);
    margins page = on_paper(plot) ? (margins){500, 52, 14, 38, 22, 12, 72}
                                  : (margins){terminal_columns, 8, 4, 3.5, 3, 3, 7};
    hc_canvas *const canvas = &plot->canvas;
    const double title_width =
        (double)hc_text_width(hc_text_string(&title)) * (on_paper(plot) ? HC_CHARACTER_PT : 1);
    canvas->width = page.width = fmax(page.width, page.left + title_width + page.right);
    const hc_legend legend = make_legend(plot, page.width);
    double top = legend.height + page.below - page.gap;
    for (size_t p = 0; p < HC_COUNT(panels); p++)
        top += round(panels[p].height_share * page.panel_height) + page.gap;
    canvas->height = floor(top + page.above);
    hc_page_start(canvas, &legend);
    if (on_paper(plot)) hc_text_add(canvas->script, "set grid noxtics\n");
    hc_canvas_label(canvas, hc_text_string(&title), (page.width + page.left - page.right) / 2,
                    top + page.above / 2, "center");
    hc_text_free(&title);
    for (size_t p = 0; p < HC_COUNT(panels); p++) {
        const double height = round(panels[p].height_share * page.panel_height);
        const hc_frame frame = {page.left, top - height, page.width - page.left - page.right,
                                height};
        draw_panel(plot, &panels[p], frame, p + 1 == HC_COUNT(panels));
        top -= height + page.gap;
    }
    hc_text_add(canvas->script, "unset multiplot\n");
}

static bool refuse_untraced(const trace_plot *plot, const char *direction, hc_error *error) {
    hc_database *const db = plot->drop.db;
    if (hc_sql_integer(db, "SELECT 1 FROM traces WHERE %s LIMIT 1", plot->rows))
        return hc_refuse(error, "UE %" PRId64 " has no trace for --direction %s", plot->ue_id,
                         direction);
    hc_text traced = {0};
    sqlite3_stmt *const row =
        hc_sql_prepare(db, "SELECT DISTINCT ue_id FROM traces WHERE %s ORDER BY 1 LIMIT %d",
                       plot->drop.rows, MOST_LISTED_UES);
    while (hc_sql_next(db, row))
        hc_text_printf(&traced, "%s%s",
                       traced.length ? ", " : "; traced: ", hc_sql_text_at(row, 0));
    hc_error_set(error, HC_BAD_INPUT,
                 "run %" PRId64 " has no trace of UE %" PRId64 "%s. Run the scenario with --set "
                 "'trace.ues=[%" PRId64 "]', and a duration_s of at least trace.period_ms",
                 plot->drop.run->id, plot->ue_id, hc_text_string(&traced), plot->ue_id);
    hc_text_free(&traced);
    return false;
}

bool hc_script_trace(hc_results *results, const hc_plot_request *request, hc_drop_choice choice,
                     int64_t ue_id, hc_text *script, hc_error *error) {
    trace_plot plot = {.ue_id = ue_id, .canvas = {.script = script, .medium = request->medium}};
    if (!hc_find_drop(results, choice, &plot.drop, error) ||
        !hc_check_unicast(results, plot.drop.run, "--trace", error))
        return false;
    snprintf(plot.rows, sizeof plot.rows, "%s AND ue_id = %" PRId64, plot.drop.rows, ue_id);
    /* A UE of a cell that is not measured has a trace, and no other rows. */
    if (!hc_sql_integer(plot.drop.db, "SELECT count(*) FROM traces WHERE %s", plot.rows) &&
        !hc_check_ue(&plot.drop, ue_id, error))
        return false;
    for (hc_record_direction direction = 0; direction < HC_RECORD_DIRECTIONS; direction++)
        plot.shows[direction] =
            hc_sql_integer(plot.drop.db,
                           "SELECT 1 FROM traces WHERE %s AND direction = %Q AND direction = "
                           "coalesce(%Q, direction) LIMIT 1",
                           plot.rows, hc_direction_names[direction], request->direction);
    plot.time_s.high = hc_sql_number(plot.drop.db,
                                     "SELECT max(time_s) FROM (SELECT time_s FROM traces WHERE %s "
                                     "UNION ALL SELECT time_s FROM handovers WHERE %s)",
                                     plot.rows, plot.rows);
    if (!hc_results_ok(results, script, error)) return false;
    if (!plot.shows[HC_RECORD_DL] && !plot.shows[HC_RECORD_UL])
        return refuse_untraced(&plot, request->direction, error);
    draw(&plot, request->terminal_columns);
    return hc_results_ok(results, script, error);
}
