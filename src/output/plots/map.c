#include <inttypes.h>
#include <math.h>

#include "base/units.h"
#include "output/plots/canvas.h"
#include "output/plots/quantity.h"
#include "output/plots/tracks.h"
#include "output/text/printable.h"

enum { DIGITS = 10 }; /* a terminal shows a UE's value as a digit */

typedef struct {
    hc_stored_drop drop;
    hc_quantity quantity;
    hc_record_direction direction;
    hc_canvas canvas;
    double isd_m;       /* 0 if unknown */
    double centre_m[2]; /* x and y */
    double reach_m;     /* from the centre to each side of the frame */
    hc_range values;
    int64_t ue_count, valued_count;
} site_map;

/* Selects from rows of x_m, y_m and v: each UE with its value, or that of its cell. */
static sqlite3_stmt *select_ues(const site_map *map, const char *what, const char *condition) {
    const hc_table *const table = map->quantity.table;
    const char *const key = table == &hc_tables[HC_TABLE_CELL_KPIS] ? "cell_id" : "ue_id";
    return hc_sql_prepare(
        map->drop.db,
        "SELECT %s FROM (SELECT x_m, y_m, (SELECT %s FROM %s WHERE run_id = u.run_id AND "
        "drop_id = u.drop_id AND %s = u.%s AND %s) AS v "
        "FROM ues AS u WHERE run_id = %lld AND drop_id = %lld) WHERE %s",
        what, map->quantity.column->name, table->name, key, key,
        hc_quantity_filter(&map->quantity, map->direction), map->drop.run->id, map->drop.id,
        condition);
}

static void measure_values(site_map *map) {
    sqlite3_stmt *const row = select_ues(map, "count(*), count(v), min(v), max(v)", "1");
    while (hc_sql_next(map->drop.db, row)) {
        map->ue_count = sqlite3_column_int64(row, 0);
        map->valued_count = sqlite3_column_int64(row, 1);
        map->values = hc_range_widened(
            (hc_range){sqlite3_column_double(row, 2), sqlite3_column_double(row, 3)});
    }
}

static void measure_area(site_map *map) {
    hc_database *const db = map->drop.db;
    map->isd_m = fmax(hc_drop_setting(&map->drop, "layout.isd_m"), 0);
    const double radius_m = map->isd_m / sqrt(3);
    sqlite3_stmt *const row =
        hc_sql_prepare(db,
                       "SELECT min(x_m - r), max(x_m + r), min(y_m - r), max(y_m + r) FROM ("
                       "SELECT x_m, y_m, %f AS r FROM cells WHERE run_id = %lld UNION ALL "
                       "SELECT x_m, y_m, 0 FROM ues WHERE run_id = %lld AND drop_id = %lld)",
                       radius_m, map->drop.run->id, map->drop.run->id, map->drop.id);
    while (hc_sql_next(db, row))
        for (int axis = 0; axis < 2; axis++) {
            const double low = sqlite3_column_double(row, 2 * axis);
            const double high = sqlite3_column_double(row, 2 * axis + 1);
            map->centre_m[axis] = (low + high) / 2;
            map->reach_m = fmax(map->reach_m, 1 + 1.04 * (high - low) / 2);
        }
}

/* Both axes span the same distance, so a square frame gives them one scale. */
static void set_axes(const site_map *map) {
    const double reach_m = map->reach_m;
    hc_text_printf(map->canvas.script, "set xrange [%.9g:%.9g]\nset yrange [%.9g:%.9g]\n",
                   map->centre_m[0] - reach_m, map->centre_m[0] + reach_m,
                   map->centre_m[1] - reach_m, map->centre_m[1] + reach_m);
}

static void add_points(const site_map *map, sqlite3_stmt *row) {
    while (hc_sql_next(map->drop.db, row))
        for (int i = 0, count = sqlite3_column_count(row); i < count; i++)
            hc_text_printf(map->canvas.script, "%.9g%c", sqlite3_column_double(row, i),
                           i + 1 < count ? ' ' : '\n');
    hc_text_add(map->canvas.script, "e\n");
}

static sqlite3_stmt *select_sites(const site_map *map) {
    return hc_sql_prepare(map->drop.db,
                          "SELECT x_m, y_m FROM cells WHERE run_id = %lld GROUP BY site_id",
                          map->drop.run->id);
}

/* Neighbours lie at 30, 90, ... degrees, so corners lie at 0, 60, ... */
static void add_hexagons(const site_map *map) {
    hc_text *const script = map->canvas.script;
    const double radius_m = map->isd_m / sqrt(3);
    for (sqlite3_stmt *site = select_sites(map); hc_sql_next(map->drop.db, site);) {
        for (int corner = 0; corner <= 6; corner++) {
            const double angle = hc_radians(60.0 * corner);
            hc_text_printf(script, "%.2f %.2f\n",
                           sqlite3_column_double(site, 0) + radius_m * cos(angle),
                           sqlite3_column_double(site, 1) + radius_m * sin(angle));
        }
        hc_text_add(script, "\n");
    }
    hc_text_add(script, "e\n");
}

static void add_boresights(const site_map *map) {
    const double length_m = 0.22 * map->isd_m;
    sqlite3_stmt *const cell = hc_sql_prepare(
        map->drop.db,
        "SELECT x_m, y_m, azimuth_deg FROM cells WHERE run_id = %lld AND azimuth_deg IS NOT NULL",
        map->drop.run->id);
    while (hc_sql_next(map->drop.db, cell)) {
        const double angle = hc_radians(sqlite3_column_double(cell, 2));
        hc_text_printf(map->canvas.script,
                       "set arrow from %.2f,%.2f rto %.2f,%.2f head filled size first %g,20 fixed "
                       "linewidth 0.6 front\n",
                       sqlite3_column_double(cell, 0), sqlite3_column_double(cell, 1),
                       length_m * cos(angle), length_m * sin(angle), 0.3 * length_m);
    }
}

static void write_title(const site_map *map, hc_text *title) {
    hc_text_add(title, map->drop.run->title);
    if (map->drop.id >= 0) hc_text_printf(title, ", drop %" PRId64, map->drop.id);
    if (map->valued_count && hc_table_has_direction(map->quantity.table))
        hc_text_printf(title, " (%s)", hc_direction_titles[map->direction]);
}

/* A layer without points is left out, because gnuplot refuses it. */
static void plot_layers(const site_map *map, const char *valued_style, const char *blank_style,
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
    if (has_hexagons) add_hexagons(map);
    if (has_blanks) add_points(map, select_ues(map, "x_m, y_m", "v IS NULL"));
    if (map->valued_count) add_points(map, select_ues(map, "x_m, y_m, v", "v IS NOT NULL"));
    if (has_tracks) hc_tracks_add_points(&map->canvas, &map->drop);
    add_points(map, select_sites(map));
}

static void draw_on_paper(site_map *map, const char *title) {
    const double left = 54, side = 300, right = 74, below = 36, above = 22;
    hc_canvas *const canvas = &map->canvas;
    hc_text *const script = canvas->script;
    canvas->width = fmax(left + side + right, (double)(hc_text_width(title) + 6) * HC_CHARACTER_PT);
    canvas->height = below + side + above;
    hc_canvas_begin(canvas);
    const hc_frame frame = {(canvas->width - side + left - right) / 2, below, side, side};
    hc_canvas_frame(canvas, frame);
    set_axes(map);
    hc_canvas_captions(canvas, frame, title, "x (m)", "y (m)", 5);
    hc_canvas_label(canvas, map->valued_count ? map->quantity.label : "",
                    frame.left + side + right - 10, below + side / 2, "center rotate by 90");
    /* Viridis, which keeps its order in grey and for the colour-blind. */
    hc_text_printf(script,
                   "set cbrange [%.9g:%.9g]\nset palette defined (0 '#440154', 1 '#3b528b', "
                   "2 '#21918c', 3 '#5ec962', 4 '#fde725')\n",
                   map->values.low, map->values.high);
    hc_text_printf(script, "set pointsize %g\n",
                   fmin(fmax(12 / sqrt((double)map->ue_count + 1), 0.12), 0.8));
    add_boresights(map);
    plot_layers(map, "using 1:2:3 with points pointtype 7 palette",
                "with points pointtype 2 linecolor '#808080' linewidth 0.6",
                "with lines linecolor '#d55e00' linewidth 1.5",
                "with points pointtype 9 pointsize 0.6 linecolor 'black'");
}

static void draw_on_terminal(site_map *map, const char *title, double columns) {
    const double left = 9, right = 5, below = 4, above = 3;
    const double rows = floor((fmin(columns, 90) - left - right) / 2); /* a character is 1 x 2 */
    hc_canvas *const canvas = &map->canvas;
    canvas->width = fmax(columns, (double)hc_text_width(title) + 4);
    canvas->height = below + rows + above;
    hc_canvas_begin(canvas);
    hc_canvas_frame(canvas, (hc_frame){left, below + 0.5, 2 * rows, rows});
    set_axes(map);
    hc_canvas_label(canvas, title, 1, canvas->height - 1, "left");
    hc_canvas_label(canvas,
                    hc_has_tracks(&map->drop)
                        ? "Axes in m; A is a site, ~ a track, and . a UE without a value"
                        : "Axes in m; A is a site, and . a UE without a value",
                    1, 1.5, "left");
    hc_text key = {0};
    hc_text_printf(&key, "%s: from 0 at %.3g to 9 at %.3g", map->quantity.label, map->values.low,
                   map->values.high);
    if (map->valued_count) hc_canvas_label(canvas, hc_text_string(&key), 1, 0.5, "left");
    hc_text_free(&key);
    hc_text_printf(canvas->script, "digit(v) = sprintf('%%d', int(0.5 + (v - %.9g) * %.9e))\n",
                   map->values.low, (DIGITS - 1) / (map->values.high - map->values.low));
    plot_layers(map, "using 1:2:(digit($3)) with labels", "with points pointtype '.'",
                "with points pointtype '~'", "with points pointtype 'A'");
}

/* Takes the first direction that has values. */
static bool choose_direction(site_map *map, const char *wanted, hc_error *error) {
    for (hc_record_direction direction = 0; direction < HC_RECORD_DIRECTIONS; direction++) {
        if (map->valued_count || !hc_quantity_covers(&map->quantity, wanted, direction)) continue;
        map->direction = direction;
        measure_values(map);
    }
    if (!hc_sql_ok(map->drop.db, error)) return false;
    if (map->valued_count || !map->ue_count) return true;
    return hc_quantity_refuse_empty(&map->quantity, map->drop.run, 1, wanted, error);
}

bool hc_script_map(hc_results *results, const hc_plot_request *request, hc_drop_choice choice,
                   hc_text *script, hc_error *error) {
    site_map map = {.canvas = {.script = script, .medium = request->medium}};
    if (!hc_quantity_find(request->column, HC_OF_UES_AND_CELLS, &map.quantity, error) ||
        !hc_find_drop(results, choice, &map.drop, error) ||
        !choose_direction(&map, request->direction, error))
        return false;
    measure_area(&map);
    hc_text title = {0};
    write_title(&map, &title);
    if (request->medium == HC_MEDIUM_TERMINAL)
        draw_on_terminal(&map, hc_text_string(&title), request->terminal_columns);
    else
        draw_on_paper(&map, hc_text_string(&title));
    hc_text_free(&title);
    return hc_results_ok(results, script, error);
}
