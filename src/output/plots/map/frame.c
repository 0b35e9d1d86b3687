#include "output/plots/map/frame.h"

#include <math.h>

#include "output/text/printable.h"

/* Both axes span the same distance, so a square frame gives them one scale. Returns the characters
 * of a tick. */
static double set_axes(const hc_map *map) {
    const double reach_m = map->reach_m;
    const double farthest_m = fmax(fabs(map->centre_m[0]), fabs(map->centre_m[1])) + reach_m;
    hc_text_printf(map->canvas.script, "set xrange [%.11g:%.11g]\nset yrange [%.11g:%.11g]\n",
                   map->centre_m[0] - reach_m, map->centre_m[0] + reach_m,
                   map->centre_m[1] - reach_m, map->centre_m[1] + reach_m);
    if (farthest_m < 1e4) return 5;
    /* A map grid's long numbers need room. */
    const double decade_m = pow(10, floor(log10(reach_m / 2)));
    hc_text_printf(map->canvas.script, "set format '%%.10g'\nset xtics %g\n",
                   decade_m * ceil(reach_m / 2 / decade_m));
    return floor(log10(farthest_m)) + 2;
}

static hc_frame begin_on_paper(hc_map *map, const char *title) {
    const double left = fabs(map->centre_m[1]) + map->reach_m < 1e5 ? 56 : 70;
    const double side = 300, right = 74, below = 36, above = 22;
    hc_canvas *const canvas = &map->canvas;
    canvas->width = fmax(left + side + right, (double)(hc_text_width(title) + 6) * HC_CHARACTER_PT);
    canvas->height = below + side + above;
    hc_canvas_begin(canvas);
    const hc_frame frame = {(canvas->width - side + left - right) / 2, below, side, side};
    hc_canvas_frame(canvas, frame);
    hc_canvas_captions(canvas, frame, title, "x (m)", "y (m)", fmin(set_axes(map), 8));
    return frame;
}

static hc_frame begin_on_terminal(hc_map *map, const char *title, double columns) {
    const double left = 9, right = 5, below = 4, above = 3;
    const double rows = floor((fmin(columns, 90) - left - right) / 2); /* a character is 1 x 2 */
    hc_canvas *const canvas = &map->canvas;
    canvas->width = fmax(columns, (double)hc_text_width(title) + 4);
    canvas->height = below + rows + above;
    hc_canvas_begin(canvas);
    const hc_frame frame = {left, below + 0.5, 2 * rows, rows};
    hc_canvas_frame(canvas, frame);
    set_axes(map);
    hc_canvas_label(canvas, title, 1, canvas->height - 1, "left");
    return frame;
}

hc_frame hc_map_begin(hc_map *map, const char *title, double terminal_columns) {
    return map->canvas.medium == HC_MEDIUM_TERMINAL
               ? begin_on_terminal(map, title, terminal_columns)
               : begin_on_paper(map, title);
}

void hc_map_label_key(const hc_map *map, hc_frame frame, const char *label, double distance) {
    hc_canvas_label(&map->canvas, label, frame.left + frame.width + distance,
                    frame.bottom + frame.height / 2, "center rotate by 90");
}

/* Viridis, which keeps its order in grey and for the colour-blind. */
void hc_map_set_colour_bar(const hc_map *map) {
    hc_text_printf(map->canvas.script,
                   "set cbrange [%.9g:%.9g]\nset palette defined (0 '#440154', 1 '#3b528b', "
                   "2 '#21918c', 3 '#5ec962', 4 '#fde725')\n",
                   map->values.low, map->values.high);
}

void hc_map_add_points(const hc_map *map, sqlite3_stmt *row) {
    while (hc_sql_next(map->drop.db, row))
        for (int i = 0, count = sqlite3_column_count(row); i < count; i++)
            hc_text_printf(map->canvas.script, "%.9g%c", sqlite3_column_double(row, i),
                           i + 1 < count ? ' ' : '\n');
    hc_text_add(map->canvas.script, "e\n");
}
