#include <inttypes.h>
#include <math.h>
#include <stdio.h>

#include "output/plots/categories.h"
#include "output/plots/map/frame.h"
#include "output/plots/map/tracks.h"

enum { DIGITS = 10 }; /* a terminal shows a UE's value as a digit */

static void write_title(const hc_map *map, hc_text *title) {
    hc_text_add(title, map->drop.run->title);
    if (map->drop.id >= 0) hc_text_printf(title, ", drop %" PRId64, map->drop.id);
    if (map->areas.column || (map->valued_count && hc_quantity_has_direction(&map->quantity)))
        hc_text_printf(title, " (%s)", hc_direction_titles[map->direction]);
}

/* A layer without points is left out, because gnuplot refuses it. */
static void plot_layers(const hc_map *map, const char *valued_style, const char *blank_style,
                        const char *track_style, const char *site_style) {
    hc_text *const script = map->canvas.script;
    const bool has_blanks = map->valued_count < map->ue_count;
    const bool has_hexagons = map->canvas.medium != HC_MEDIUM_TERMINAL && map->isd_m > 0;
    const bool has_tracks = hc_has_tracks(&map->drop);
    if (has_tracks) hc_tracks_label(&map->canvas, &map->drop);
    hc_text_add(script, "plot ");
    if (has_hexagons) hc_text_add(script, "'-' with lines linecolor '#b0b0b0' linewidth 0.5, ");
    if (has_blanks) hc_text_printf(script, "'-' %s, ", blank_style);
    if (map->valued_count) hc_text_printf(script, "'-' %s, ", valued_style);
    if (has_tracks) hc_text_printf(script, "'-' %s, ", track_style);
    hc_text_printf(script, "'-' %s\n", site_style);
    if (has_hexagons) hc_sites_add_hexagons(hc_map_plan(map));
    if (has_blanks) hc_map_add_points(map, hc_map_select_ues(map, "x_m, y_m", "v IS NULL"));
    if (map->valued_count)
        hc_map_add_points(map, hc_map_select_ues(map, "x_m, y_m, v", "v IS NOT NULL"));
    if (has_tracks) hc_tracks_add_points(&map->canvas, &map->drop);
    hc_map_add_points(map, hc_select_sites(&map->drop));
}

static void draw_key(const hc_map *map, hc_frame frame) {
    const bool is_category = map->has_categories;
    const char *label = map->valued_count ? map->quantity.label : "";
    char both[2 * sizeof map->quantity.label + 20];
    if (map->areas.column) {
        snprintf(both, sizeof both, "%s (areas);  %s (dots)", map->areas.label, label);
        label = map->valued_count ? both : map->areas.label;
    }
    hc_map_label_key(map, frame, label, is_category ? HC_BESIDE_LEGEND : HC_BESIDE_COLOUR_BAR);
    if (!is_category) {
        hc_map_set_colour_bar(map);
        return;
    }
    const double highest = fmax(map->highest_area, map->values.high);
    hc_categories_set_palette(&map->canvas);
    hc_categories_draw_legend(&map->canvas, frame, (int64_t)highest + 1, map->areas.column);
}

static void draw_on_paper(const hc_map *map, hc_frame frame) {
    hc_text *const script = map->canvas.script;
    draw_key(map, frame);
    const double dot_scale = map->areas.column ? 0.65 : 1; /* keeps the cells' numbers legible */
    hc_text_printf(script, "set pointsize %g\n",
                   dot_scale * fmin(fmax(12 / sqrt((double)map->ue_count + 1), 0.12), 0.8));
    if (map->areas.column)
        hc_sites_draw_categories(hc_map_plan(map), map->areas.column->name, map->reach_m);
    if (!map->areas.column || map->isd_m == 0) hc_sites_draw_boresights(hc_map_plan(map));
    plot_layers(map, "using 1:2:3 with points pointtype 7 palette",
                "with points pointtype 2 linecolor '#808080' linewidth 0.6",
                "with lines linecolor '#d55e00' linewidth 1.5", HC_SITE_STYLE);
}

static void plot_ue_digits(const hc_map *map) {
    const hc_canvas *const canvas = &map->canvas;
    const bool is_category = map->has_categories;
    const hc_range scale = is_category ? (hc_range){0, DIGITS - 1} : map->values;
    hc_canvas_label(canvas,
                    hc_has_tracks(&map->drop)
                        ? "Axes in m; A is a site, ~ a track, and . a UE without a value"
                        : "Axes in m; A is a site, and . a UE without a value",
                    1, 1.5, "left");
    hc_text key = {0};
    hc_text_printf(&key, "%s: ", map->quantity.label);
    if (is_category)
        hc_text_add(&key, "a digit per UE");
    else
        hc_text_printf(&key, "from 0 at %.3g to 9 at %.3g", scale.low, scale.high);
    if (map->valued_count) hc_canvas_label(canvas, hc_text_string(&key), 1, 0.5, "left");
    hc_text_free(&key);
    hc_text_printf(canvas->script, "digit(v) = sprintf('%%d', int(0.5 + (v - %.9g) * %.9e))\n",
                   scale.low, (DIGITS - 1) / (scale.high - scale.low));
    plot_layers(map, "using 1:2:(digit($3)) with labels", "with points pointtype '.'",
                "with points pointtype '~'", "with points pointtype 'A'");
}

/* The UEs' digits could not be told from the cells', so they are left out. */
static void plot_cell_digits(const hc_map *map) {
    char key[sizeof map->areas.label + 40];
    snprintf(key, sizeof key, "%s: a digit per cell", map->areas.label);
    hc_canvas_label(&map->canvas, "Axes in m; A is a site", 1, 1.5, "left");
    hc_canvas_label(&map->canvas, key, 1, 0.5, "left");
    hc_sites_draw_categories(hc_map_plan(map), map->areas.column->name, map->reach_m);
    hc_text_add(map->canvas.script, "plot '-' with points pointtype 'A'\n");
    hc_map_add_points(map, hc_select_sites(&map->drop));
}

bool hc_script_map(hc_results *results, const hc_plot_request *request, hc_drop_choice choice,
                   hc_text *script, hc_error *error) {
    hc_map map = {.canvas = {.script = script, .medium = request->medium}};
    if (!hc_map_read(&map, results, request, choice, error)) return false;
    hc_text title = {0};
    write_title(&map, &title);
    const hc_frame frame = hc_map_begin(&map, hc_text_string(&title), request->terminal_columns);
    hc_text_free(&title);
    if (request->medium == HC_MEDIUM_TERMINAL)
        (map.areas.column ? plot_cell_digits : plot_ue_digits)(&map);
    else
        draw_on_paper(&map, frame);
    return hc_results_ok(results, script, error);
}
