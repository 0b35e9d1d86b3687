#include "output/plots/map/raster.h"

#include <gsl/gsl_sort.h>
#include <math.h>

#include "output/plots/categories.h"
#include "output/plots/map/frame.h"

enum { PIXELS_ON_PAPER = 200, DIGITS = 10 };

typedef struct {
    size_t columns, rows;
    double *values;
} raster;

static double coordinate_m(const hc_map *map, size_t axis, size_t index, size_t count) {
    return map->centre_m[axis] + map->reach_m * ((2 * (double)index + 1) / (double)count - 1);
}

/* The scale leaves out a hundredth at each end, such as the ground beneath the sites. */
static bool sample(hc_map *map, const hc_area_values *of, raster *picture, hc_arena *arena) {
    const size_t count = picture->columns * picture->rows;
    double *const sorted = HC_NEW(arena, double, count);
    picture->values = HC_NEW(arena, double, count);
    if (arena->failed) return false;
    size_t inside = 0;
    for (size_t i = 0; i < count; i++) {
        picture->values[i] =
            of->value_at(of->context, coordinate_m(map, 0, i % picture->columns, picture->columns),
                         coordinate_m(map, 1, i / picture->columns, picture->rows));
        if (!isnan(picture->values[i])) sorted[inside++] = picture->values[i];
    }
    gsl_sort(sorted, 1, inside);
    map->valued_count = (int64_t)inside;
    map->values = hc_range_widened(
        (hc_range){sorted[inside / 100], sorted[inside ? inside - 1 - inside / 100 : 0]});
    return true;
}

static void add_pixels(const hc_map *map, const raster *picture, bool is_category) {
    const bool is_terminal = map->canvas.medium == HC_MEDIUM_TERMINAL;
    const hc_range scale = map->values;
    for (size_t i = 0; i < picture->columns * picture->rows; i++) {
        double value = picture->values[i];
        if (is_terminal && isnan(value)) continue;
        if (is_category)
            value = fmod(value, HC_CATEGORIES);
        else if (is_terminal)
            value = round((DIGITS - 1) *
                          fmin(fmax((value - scale.low) / (scale.high - scale.low), 0), 1));
        hc_text_printf(map->canvas.script,
                       isnan(value) ? "%.11g %.11g NaN\n" : "%.11g %.11g %.4g\n",
                       coordinate_m(map, 0, i % picture->columns, picture->columns),
                       coordinate_m(map, 1, i / picture->columns, picture->rows), value);
    }
    hc_text_add(map->canvas.script, "e\n");
}

static void draw_on_paper(const hc_map *map, hc_frame frame, const hc_area_values *values) {
    hc_map_label_key(map, frame, values->label, values->is_category ? 14 : HC_BESIDE_COLOUR_BAR);
    if (values->is_category)
        hc_categories_set_palette(&map->canvas);
    else
        hc_map_set_colour_bar(map);
    if (values->is_category)
        hc_sites_draw_categories((hc_site_plan){&map->canvas, &map->drop, 0}, "cell_id",
                                 map->reach_m);
    else
        hc_sites_draw_boresights(hc_map_plan(map));
    hc_text_add(map->canvas.script, "plot '-' using 1:2:3 with image, '-' " HC_SITE_STYLE "\n");
}

static void draw_on_terminal(const hc_map *map, const hc_area_values *values) {
    hc_text key = {0};
    if (values->is_category)
        hc_text_printf(&key, "%s: its last digit", values->label);
    else
        hc_text_printf(&key, "%s: from 0 at %.3g to 9 at %.3g", values->label, map->values.low,
                       map->values.high);
    hc_canvas_label(&map->canvas, "Axes in m; A is a site", 1, 1.5, "left");
    hc_canvas_label(&map->canvas, hc_text_string(&key), 1, 0.5, "left");
    hc_text_free(&key);
    hc_text_printf(map->canvas.script, "plot %s'-' with points pointtype 'A'\n",
                   map->valued_count ? "'-' using 1:2:3 with labels, " : "");
}

bool hc_script_area(hc_results *results, const hc_plot_request *request, const hc_stored_drop *drop,
                    const hc_area_values *values, hc_text *script, hc_error *error) {
    hc_map map = {.drop = *drop, .canvas = {.script = script, .medium = request->medium}};
    hc_map_measure_area(&map);
    hc_text title = {0};
    hc_text_printf(&title, "%s, %s", drop->run->title, values->remark);
    const hc_frame frame = hc_map_begin(&map, hc_text_string(&title), request->terminal_columns);
    hc_text_free(&title);
    const bool is_terminal = request->medium == HC_MEDIUM_TERMINAL;
    raster picture = {is_terminal ? (size_t)frame.width : PIXELS_ON_PAPER,
                      is_terminal ? (size_t)frame.height : PIXELS_ON_PAPER, NULL};
    if (!sample(&map, values, &picture, &results->arena)) return hc_out_of_memory(error);
    if (is_terminal)
        draw_on_terminal(&map, values);
    else
        draw_on_paper(&map, frame, values);
    if (map.valued_count || !is_terminal) add_pixels(&map, &picture, values->is_category);
    hc_map_add_points(&map, hc_select_sites(drop));
    return hc_results_ok(results, script, error);
}
