#include "output/plots/scatter.h"

#include <math.h>
#include <stdio.h>

#include "output/plots/page.h"
#include "output/plots/word_axis.h"

enum { Y_TICK_CHARACTERS = 5, TERMINAL_DOTS = 40, LOGARITHMIC_RATIO = 10 };

typedef enum { BARS, LINE, HOLLOW_POINTS, FILLED_POINTS, LAYERS } layer;

typedef struct {
    const hc_scatter *plot;
    const hc_scatter_series *series;
    const hc_canvas *canvas;
    hc_frame frame;
    bool on_terminal, is_logarithmic;
    double cap; /* half the width of a bar's ends: a step in x, or in its logarithm */
} panel;

typedef struct {
    hc_range points, bars;
} extent;

hc_coordinate hc_coordinate_within(double value, double ci95, double least) {
    ci95 = fmax(ci95, 0);
    return (hc_coordinate){value, {fmax(value - ci95, least), value + ci95}};
}

void hc_scatter_add_panel(hc_scatter *plot, const char *title, const hc_scatter_series *series) {
    size_t count = 0;
    for (size_t g = 0; g < plot->grouping.count; g++) count += series[g].count;
    if (count) plot->panels[plot->panel_count++] = (hc_scatter_panel){title, series};
}

static void cover(extent *axis, hc_coordinate at) {
    axis->points = hc_range_including(axis->points, at.value);
    axis->bars = hc_range_including(hc_range_including(axis->bars, at.bar.low), at.bar.high);
}

/* A terminal shows no bars. */
static hc_range shown_part(const panel *place, extent axis) {
    if (place->on_terminal) return axis.points;
    const double room = (axis.points.high - axis.points.low) / 4;
    if (!place->plot->cuts_bars || room == 0) return axis.bars;
    return (hc_range){fmax(axis.bars.low, axis.points.low - room),
                      fmin(axis.bars.high, axis.points.high + room)};
}

/* Keeps points off the frame, but does not cross zero for that. */
static hc_range with_margin(hc_range range) {
    const double least = range.low < 0 ? -INFINITY : 0;
    range = hc_range_widened(range);
    const double margin = (range.high - range.low) / 50;
    return (hc_range){fmax(range.low - margin, least), range.high + margin};
}

/* NaN if there is none. */
static double next_x(const panel *place, double above) {
    double next = NAN;
    for (size_t g = 0; g < place->plot->grouping.count; g++)
        for (size_t i = 0; i < place->series[g].count; i++) {
            const double x = place->series[g].points[i].x.value;
            if (x > above) next = fmin(next, x);
        }
    return next;
}

/* A tick at each x. It has a label where that clears the one before. */
static void set_logarithmic_x_axis(const panel *place, hc_range range) {
    hc_text *const script = place->canvas->script;
    const double margin = pow(range.high / range.low, 0.04);
    const hc_range ends = {range.low / margin, range.high * margin};
    const double characters = place->frame.width / (place->on_terminal ? 1 : HC_CHARACTER_PT);
    hc_text_printf(script, "set logscale x\nset xrange [%.9g:%.9g]\nset xtics (", ends.low,
                   ends.high);
    double x = range.low, free_from = -INFINITY;
    while (!isnan(x)) {
        char label[32];
        const double half_width = (snprintf(label, sizeof label, "%g", x) + 1) / 2.0;
        const double middle = characters * log(x / ends.low) / log(ends.high / ends.low);
        const bool fits = middle - half_width >= free_from;
        if (fits) free_from = middle + half_width;
        hc_text_printf(script, "%s'%s' %.9g", x > range.low ? ", " : "", fits ? label : "", x);
        x = next_x(place, x);
    }
    hc_text_add(script, ")\n");
}

static void set_axes(panel *place) {
    extent across = {{NAN, NAN}, {NAN, NAN}}, up = across;
    for (size_t g = 0; g < place->plot->grouping.count; g++)
        for (size_t i = 0; i < place->series[g].count; i++) {
            cover(&across, place->series[g].points[i].x);
            cover(&up, place->series[g].points[i].y);
        }
    const hc_range x = shown_part(place, across), y = shown_part(place, up);
    place->is_logarithmic = place->plot->is_swept && !place->plot->category_count && x.low > 0 &&
                            x.high >= LOGARITHMIC_RATIO * x.low;
    place->cap = (place->is_logarithmic ? log(x.high / x.low) : x.high - x.low) / 70;
    if (place->plot->category_count)
        place->cap = hc_set_word_axis(place->canvas, place->frame, place->plot->categories,
                                      place->plot->category_count) /
                     70;
    else if (place->is_logarithmic)
        set_logarithmic_x_axis(place, x);
    else
        hc_canvas_x_axis(place->canvas, place->frame, with_margin(x));
    hc_canvas_y_axis(place->canvas, with_margin(y));
}

/* A terminal has no label beside the y axis, so that joins the title. */
static void set_captions(const panel *place, const char *title) {
    const hc_scatter *const plot = place->plot;
    char heading[128];
    snprintf(heading, sizeof heading, "%s%s%s", title ? title : "", title ? ": " : "",
             plot->y_label);
    hc_canvas_captions(place->canvas, place->frame, place->on_terminal ? heading : title,
                       plot->x_label, plot->y_label, Y_TICK_CHARACTERS);
}

static void add_points(hc_text *script, const hc_scatter_point *points, size_t count) {
    for (size_t i = 0; i < count; i++)
        hc_text_printf(script, "%.9g %.9g\n", points[i].x.value, points[i].y.value);
}

static void add_cap(const panel *place, double x, double y) {
    const double factor = exp(place->cap);
    const hc_range ends = place->is_logarithmic ? (hc_range){x / factor, x * factor}
                                                : (hc_range){x - place->cap, x + place->cap};
    hc_text_printf(place->canvas->script, "%.9g %.9g\n%.9g %.9g\n\n", ends.low, y, ends.high, y);
}

/* The bars of a sweep lie on one another, so only caps show where each ends. */
static void add_bars(const panel *place, const hc_scatter_series *series) {
    hc_text *const script = place->canvas->script;
    for (size_t i = 0; i < series->count; i++) {
        const hc_coordinate x = series->points[i].x, y = series->points[i].y;
        hc_text_printf(script, "%.9g %.9g\n%.9g %.9g\n\n%.9g %.9g\n%.9g %.9g\n\n", x.bar.low,
                       y.value, x.bar.high, y.value, x.value, y.bar.low, x.value, y.bar.high);
        if (!place->plot->is_swept || y.bar.low == y.bar.high) continue;
        add_cap(place, x.value, y.bar.low);
        add_cap(place, x.value, y.bar.high);
    }
}

/* A terminal draws marks, not lines. */
static void add_dotted_line(const panel *place, const hc_scatter_point *points, size_t count) {
    for (size_t i = 1; i < count; i++)
        for (int dot = 0; dot < TERMINAL_DOTS; dot++) {
            const hc_scatter_point a = points[i - 1], b = points[i];
            const double part = (double)dot / TERMINAL_DOTS;
            const double x = place->is_logarithmic ? a.x.value * pow(b.x.value / a.x.value, part)
                                                   : a.x.value + part * (b.x.value - a.x.value);
            hc_text_printf(place->canvas->script, "%.9g %.9g\n", x,
                           a.y.value + part * (b.y.value - a.y.value));
        }
}

/* gnuplot refuses a layer without points. */
static bool has_layer(const panel *place, const hc_scatter_series *series, layer which) {
    if (which == BARS) return series->count && !place->on_terminal;
    if (which == LINE) return place->plot->is_joined && series->filled_count > 1;
    return which == HOLLOW_POINTS ? series->count > series->filled_count : series->filled_count > 0;
}

static void add_style(const panel *place, size_t entry, layer which) {
    if (which == BARS)
        hc_legend_add_faint_style(place->canvas, entry, place->plot->is_swept ? 0.6 : 0.3);
    else if (which == LINE && place->on_terminal)
        hc_text_add(place->canvas->script, "with points pointtype '.'");
    else if (which == LINE)
        hc_legend_add_style(place->canvas, entry);
    else
        hc_legend_add_point_style(place->canvas, entry, which == FILLED_POINTS);
}

static void add_data(const panel *place, size_t group, layer which) {
    static const char *const contents[LAYERS] = {"the strokes of its bars", "its line",
                                                 "its hollow points", "its points"};
    hc_text *const script = place->canvas->script;
    const hc_scatter_series *const series = &place->series[group];
    const size_t filled = series->filled_count;
    hc_canvas_comment(place->canvas, place->plot->grouping.groups[group].title, contents[which]);
    if (which == BARS)
        add_bars(place, series);
    else if (which == LINE && place->on_terminal)
        add_dotted_line(place, series->points, filled);
    else if (which == HOLLOW_POINTS)
        add_points(script, series->points + filled, series->count - filled);
    else
        add_points(script, series->points, filled);
    hc_text_add(script, "e\n");
}

static void draw_layers(const panel *place) {
    hc_text *const script = place->canvas->script;
    const size_t count = place->plot->grouping.count;
    const char *joint = "plot ";
    for (layer which = 0; which < LAYERS; which++)
        for (size_t g = 0; g < count; g++) {
            if (!has_layer(place, &place->series[g], which)) continue;
            hc_text_printf(script, "%s'-' ", joint);
            add_style(place, g, which);
            joint = ", ";
        }
    hc_text_add(script, "\n");
    for (layer which = 0; which < LAYERS; which++)
        for (size_t g = 0; g < count; g++)
            if (has_layer(place, &place->series[g], which)) add_data(place, g, which);
}

static void draw_page(const hc_scatter *plot, const hc_plot_request *request,
                      const char *const *titles, hc_text *script) {
    hc_page page = hc_page_begin(script, request, plot->panel_count, Y_TICK_CHARACTERS, titles,
                                 plot->grouping.count);
    hc_text_add(script, "set border back\n"); /* or on a terminal it hides points */
    hc_text_add(script, "set clip two\n");    /* or a bar that is cut at both ends vanishes */
    if (!plot->is_joined) hc_text_add(script, "unset arrow\n"); /* the legend's lines */
    hc_legend_draw_points(&page.canvas, &page.legend);
    for (size_t p = 0; p < plot->panel_count; p++) {
        panel place = {.plot = plot,
                       .series = plot->panels[p].series,
                       .canvas = &page.canvas,
                       .frame = page.frame,
                       .on_terminal = request->medium == HC_MEDIUM_TERMINAL};
        set_axes(&place);
        set_captions(&place, plot->panels[p].title);
        draw_layers(&place);
        if (place.is_logarithmic) hc_text_add(script, "unset logscale x\n");
        hc_page_next_panel(&page);
    }
    hc_page_end(&page);
}

void hc_scatter_draw(const hc_scatter *plot, const hc_plot_request *request, hc_text *script) {
    hc_arena scratch = {0};
    const char **const titles = HC_NEW(&scratch, const char *, plot->grouping.count);
    for (size_t g = 0; titles && g < plot->grouping.count; g++)
        titles[g] = plot->grouping.groups[g].title;
    if (titles)
        draw_page(plot, request, titles, script);
    else
        script->failed = true;
    hc_arena_free(&scratch);
}
