#ifndef HC_OUTPUT_PLOTS_CATEGORIES_H
#define HC_OUTPUT_PLOTS_CATEGORIES_H
#include "output/plots/canvas.h"

/* Colours on paper for numbers that have no order, such as regions: strong for dots, and pale for
 * areas. They repeat after this many. */
enum { HC_CATEGORIES = 10 };

uint32_t hc_category_colour(int64_t category);
/* Writes the fill of an object. */
void hc_category_add_fill(const hc_canvas *canvas, int64_t category);
/* Makes gnuplot's palette give each category its strong colour, without a colour bar. */
void hc_categories_set_palette(const hc_canvas *canvas);
/* A legend of categories 0 to `count` - 1, right of the frame. Appears with the next plot. */
void hc_categories_draw_legend(const hc_canvas *canvas, hc_frame frame, int64_t count,
                               bool has_areas);

#endif
