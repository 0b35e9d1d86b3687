#ifndef HC_OUTPUT_PLOTS_LEGEND_H
#define HC_OUTPUT_PLOTS_LEGEND_H
#include "output/plots/canvas.h"

/* A legend along the bottom of the canvas, outside every panel. It is laid out here because
 * gnuplot's own belongs to one panel and cannot tell the canvas how much room it needs. */

typedef struct {
    const char *line_style; /* in gnuplot's words */
    char mark;              /* on a terminal */
} hc_pen;

typedef struct {
    const char *const *titles;
    size_t count, rows;
    double column_width, width, height;
    const hc_pen *pens; /* per entry; NULL for the styles of hc_legend_add_style */
} hc_legend;

/* Uses as many columns as fit in `room`; the result is wider only if a single one does not. */
hc_legend hc_legend_lay_out(hc_medium medium, const char *const *titles, size_t count, double room);
/* Appears with the next plot. Defines the styles that the functions below refer to. */
void hc_legend_draw(const hc_canvas *canvas, const hc_legend *legend);
/* Adds to each entry's line the shape of its points. */
void hc_legend_draw_points(const hc_canvas *canvas, const hc_legend *legend);
/* Writes how the curve of that entry is drawn, for a plot command. */
void hc_legend_add_style(const hc_canvas *canvas, size_t entry);
/* The same for a user's curve, whose points are marked if they are few. */
void hc_legend_add_reference_style(const hc_canvas *canvas, size_t entry, size_t point_count);
/* The same for points alone. A terminal has no hollow ones. */
void hc_legend_add_point_style(const hc_canvas *canvas, size_t entry, bool is_filled);
/* The same for thin, pale lines. On paper only. */
void hc_legend_add_faint_style(const hc_canvas *canvas, size_t entry, double strength);

/* Adds its bars and points, which take two more copies of the data: x, y, low, high. On paper only.
 */
void hc_legend_add_bars(const hc_canvas *canvas, size_t entry);

#endif
