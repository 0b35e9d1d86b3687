/* Cell-edge against mean throughput: a point per run, and a line per group of runs. */
#include <math.h>
#include <string.h>

#include "base/statistics.h"
#include "output/analysis/frontier/throughputs.h"
#include "output/database/schema.h"
#include "output/plots/page.h"

enum { Y_TICK_CHARACTERS = 5, TERMINAL_DOTS = 40 };

typedef struct {
    hc_record_direction direction;
    hc_group_throughputs *groups;
    hc_range x, y;
} panel;

typedef struct {
    hc_results *results;
    hc_grouping grouping;
    hc_canvas canvas;
    panel panels[HC_RECORD_DIRECTIONS];
    size_t panel_count;
} frontier_plot;

typedef struct {
    hc_range x, y;
} error_bars;

typedef enum { BARS, LINE, BEATEN_POINTS, FRONTIER_POINTS, LAYERS } layer;

/* As in the summary: Student's t over the drops. A bar of one drop has no length. */
static error_bars bars_of(const hc_run_throughputs *run, hc_results *results) {
    hc_arena scratch = {0};
    double *const means = HC_NEW(&scratch, double, run->drop_count);
    double *const edges = HC_NEW(&scratch, double, run->drop_count);
    size_t mean_count = 0, edge_count = 0;
    for (size_t d = 0; means && edges && d < run->drop_count; d++) {
        means[mean_count++] = run->alone[d].mean_mbps;
        if (!isnan(run->alone[d].edge_mbps)) edges[edge_count++] = run->alone[d].edge_mbps;
    }
    const double x = run->pooled.mean_mbps, x_ci95 = fmax(hc_ci95(means, mean_count), 0);
    const double y = run->pooled.edge_mbps, y_ci95 = fmax(hc_ci95(edges, edge_count), 0);
    hc_sql_check_memory(&results->db, scratch.failed);
    hc_arena_free(&scratch);
    return (error_bars){{fmax(x - x_ci95, 0), x + x_ci95}, {fmax(y - y_ci95, 0), y + y_ci95}};
}

static hc_range joined(hc_range a, hc_range b) {
    return hc_range_including(hc_range_including(a, b.low), b.high);
}

/* Keeps points off the frame, but shows no negative throughput. */
static hc_range with_margin(hc_range range) {
    range = hc_range_widened(range);
    const double margin = (range.high - range.low) / 50;
    return (hc_range){fmax(range.low - margin, 0), range.high + margin};
}

/* Leaves out a panel that would be empty. A terminal shows no bars. */
static void add_panel(frontier_plot *plot, hc_record_direction direction, hc_medium medium) {
    hc_results *const results = plot->results;
    panel new = {direction,
                 HC_NEW(&results->arena, hc_group_throughputs, plot->grouping.count),
                 {NAN, NAN},
                 {NAN, NAN}};
    for (size_t g = 0; new.groups &&g < plot->grouping.count; g++) {
        const hc_group_throughputs group = new.groups[g] =
            hc_measure_group(results, &plot->grouping.groups[g], direction, "1");
        for (size_t i = 0; i < group.point_count; i++) {
            new.x = hc_range_including(new.x, group.points[i].mean_mbps);
            new.y = hc_range_including(new.y, group.points[i].edge_mbps);
            if (medium == HC_MEDIUM_TERMINAL) continue;
            const error_bars bars = bars_of(&group.runs[group.points[i].run], results);
            new.x = joined(new.x, bars.x);
            new.y = joined(new.y, bars.y);
        }
    }
    if (!isnan(new.x.low)) plot->panels[plot->panel_count++] = new;
}

static void add_points(hc_text *script, const hc_frontier_point *points, size_t count) {
    for (size_t i = 0; i < count; i++)
        hc_text_printf(script, "%.9g %.9g\n", points[i].mean_mbps, points[i].edge_mbps);
}

static void add_bars(const frontier_plot *plot, const hc_group_throughputs *group) {
    for (size_t i = 0; i < group->point_count; i++) {
        const hc_frontier_point point = group->points[i];
        const error_bars bars = bars_of(&group->runs[point.run], plot->results);
        hc_text_printf(plot->canvas.script, "%.9g %.9g\n%.9g %.9g\n\n%.9g %.9g\n%.9g %.9g\n\n",
                       bars.x.low, point.edge_mbps, bars.x.high, point.edge_mbps, point.mean_mbps,
                       bars.y.low, point.mean_mbps, bars.y.high);
    }
}

/* A terminal draws marks, not lines. */
static void add_dotted_line(hc_text *script, const hc_frontier_point *points, size_t count) {
    for (size_t i = 1; i < count; i++)
        for (int dot = 0; dot < TERMINAL_DOTS; dot++) {
            const hc_frontier_point a = points[i - 1], b = points[i];
            const double part = (double)dot / TERMINAL_DOTS;
            hc_text_printf(script, "%.9g %.9g\n", a.mean_mbps + part * (b.mean_mbps - a.mean_mbps),
                           a.edge_mbps + part * (b.edge_mbps - a.edge_mbps));
        }
}

/* gnuplot refuses a layer without points. */
static bool has_layer(const frontier_plot *plot, const hc_group_throughputs *group, layer which) {
    if (which == BARS) return group->point_count && plot->canvas.medium != HC_MEDIUM_TERMINAL;
    if (which == LINE) return group->frontier_count > 1;
    return which == BEATEN_POINTS ? group->point_count > group->frontier_count
                                  : group->frontier_count > 0;
}

static void add_style(const hc_canvas *canvas, size_t entry, layer which) {
    if (which == BARS)
        hc_legend_add_faint_style(canvas, entry);
    else if (which == LINE && canvas->medium == HC_MEDIUM_TERMINAL)
        hc_text_add(canvas->script, "with points pointtype '.'");
    else if (which == LINE)
        hc_legend_add_style(canvas, entry);
    else
        hc_legend_add_point_style(canvas, entry, which == FRONTIER_POINTS);
}

static void add_data(const frontier_plot *plot, const hc_group_throughputs *group, layer which) {
    hc_text *const script = plot->canvas.script;
    const size_t count = group->frontier_count;
    if (which == BARS)
        add_bars(plot, group);
    else if (which == LINE && plot->canvas.medium == HC_MEDIUM_TERMINAL)
        add_dotted_line(script, group->points, count);
    else if (which == BEATEN_POINTS)
        add_points(script, group->points + count, group->point_count - count);
    else
        add_points(script, group->points, count);
    hc_text_add(script, "e\n");
}

static void draw_panel(const frontier_plot *plot, const panel *place, hc_frame frame) {
    const hc_canvas *const canvas = &plot->canvas;
    static const char *const terminal_titles[] = {
        [HC_RECORD_DL] = "Downlink: cell-edge throughput (Mbit/s)",
        [HC_RECORD_UL] = "Uplink: cell-edge throughput (Mbit/s)"};
    hc_canvas_x_axis(canvas, frame, with_margin(place->x));
    hc_canvas_y_axis(canvas, with_margin(place->y));
    hc_canvas_captions(
        canvas, frame,
        (canvas->medium == HC_MEDIUM_TERMINAL ? terminal_titles
                                              : hc_direction_titles)[place->direction],
        "Mean cell throughput (Mbit/s)", "Cell-edge throughput (Mbit/s)", Y_TICK_CHARACTERS);
    const char *joint = "plot ";
    for (layer which = 0; which < LAYERS; which++)
        for (size_t g = 0; g < plot->grouping.count; g++) {
            if (!has_layer(plot, &place->groups[g], which)) continue;
            hc_text_printf(canvas->script, "%s'-' ", joint);
            add_style(canvas, g, which);
            joint = ", ";
        }
    hc_text_add(canvas->script, "\n");
    for (layer which = 0; which < LAYERS; which++)
        for (size_t g = 0; g < plot->grouping.count; g++)
            if (has_layer(plot, &place->groups[g], which)) add_data(plot, &place->groups[g], which);
}

static void draw(frontier_plot *plot, const hc_plot_request *request, hc_text *script) {
    const size_t count = plot->grouping.count;
    const char **const titles = HC_NEW(&plot->results->arena, const char *, count);
    if (!titles) return;
    for (size_t g = 0; g < count; g++) titles[g] = plot->grouping.groups[g].title;
    hc_page page =
        hc_page_begin(script, request, plot->panel_count, Y_TICK_CHARACTERS, titles, count);
    plot->canvas = page.canvas;
    hc_text_add(script, "set border back\n"); /* or on a terminal it hides points */
    hc_legend_draw_points(&page.canvas, &page.legend);
    for (size_t p = 0; p < plot->panel_count; p++) {
        draw_panel(plot, &plot->panels[p], page.frame);
        hc_page_next_panel(&page);
    }
    hc_page_end(&page);
}

bool hc_script_frontier(hc_results *results, const hc_plot_request *request, const char *key,
                        hc_text *script, hc_error *error) {
    frontier_plot plot = {.results = results};
    const char *const wanted = request->direction;
    if (!hc_group_runs(results, key, &plot.grouping, error)) return false;
    for (hc_record_direction direction = 0; direction < HC_RECORD_DIRECTIONS; direction++)
        if (!wanted || strcmp(wanted, hc_direction_names[direction]) == 0)
            add_panel(&plot, direction, request->medium);
    if (!hc_results_ok(results, script, error)) return false;
    if (!plot.panel_count)
        return hc_refuse(error, "nothing to plot: no run has a cell-edge throughput%s%s",
                         wanted ? " for --direction " : "", wanted ? wanted : "");
    draw(&plot, request, script);
    return hc_results_ok(results, script, error);
}
