#include "output/plots/categories.h"

#include <inttypes.h>
#include <stdio.h>

/* Hues far enough apart to differ when pale. */
static const uint32_t colours[HC_CATEGORIES] = {0x0072b2, 0xd55e00, 0x009e73, 0xd6409f, 0xc9a800,
                                                0x5e35b1, 0x686868, 0x22b8d8, 0x8c4a1c, 0x7fd01a};
#define PALE 0.22

uint32_t hc_category_colour(int64_t category) {
    return colours[(uint64_t)category % HC_CATEGORIES];
}

void hc_category_add_fill(const hc_canvas *canvas, int64_t category) {
    hc_text_add(canvas->script, "fillcolor rgb ");
    hc_canvas_add_colour(canvas, hc_category_colour(category), PALE);
    hc_text_add(canvas->script, " fillstyle solid 1 border linecolor '#b0b0b0' linewidth 0.4");
}

void hc_categories_set_palette(const hc_canvas *canvas) {
    hc_text_printf(canvas->script, "unset colorbox\nset cbrange [-0.5:%g]\nset palette defined (",
                   HC_CATEGORIES - 0.5);
    for (int end = 0; end < 2 * HC_CATEGORIES; end++) {
        hc_text_printf(canvas->script, "%s%d ", end ? ", " : "", (end + 1) / 2);
        hc_canvas_add_colour(canvas, colours[end / 2], 1);
    }
    hc_text_add(canvas->script, ")\n");
}

void hc_categories_draw_legend(const hc_canvas *canvas, hc_frame frame, int64_t count,
                               bool has_areas) {
    const double step = 17, half = 6.5, x = frame.left + frame.width + 18;
    if (count > HC_CATEGORIES) count = HC_CATEGORIES;
    for (int64_t i = 0; i < count; i++) {
        const double y =
            frame.bottom + frame.height / 2 + step * ((double)(count - 1) / 2 - (double)i);
        if (has_areas) {
            hc_text_printf(canvas->script,
                           "set object rectangle from screen %g,%g to screen %g,%g noclip ",
                           (x - half) / canvas->width, (y - half) / canvas->height,
                           (x + half) / canvas->width, (y + half) / canvas->height);
            hc_category_add_fill(canvas, i);
            hc_text_add(canvas->script, "\n");
        }
        hc_text_printf(
            canvas->script,
            "set label '' at screen %g,%g front point pointtype 7 pointsize 0.5 linecolor ",
            x / canvas->width, y / canvas->height);
        hc_canvas_add_colour(canvas, hc_category_colour(i), 1);
        hc_text_add(canvas->script, "\n");
        char number[24];
        snprintf(number, sizeof number, "%" PRId64, i);
        hc_canvas_label(canvas, number, x + half + 4, y, "left");
    }
}
