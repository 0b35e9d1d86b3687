#include "output/plots/page.h"

#include <math.h>

enum { TERMINAL_PANEL_ROWS = 15 };

typedef struct {
    const char *const *titles;
    size_t title_count;
    double panels, y_tick_characters;
} contents;

static hc_legend lay_out_paper(hc_page *page, const contents *wanted) {
    const double left = 28 + wanted->y_tick_characters * HC_CHARACTER_PT, right = 16, below = 38,
                 above = 20;
    const double width = wanted->panels == 1 ? 252 : 192, height = 168, step = left + width + right;
    const hc_legend legend = hc_legend_lay_out(page->canvas.medium, wanted->titles,
                                               wanted->title_count, 1.1 * wanted->panels * step);
    page->canvas.width = fmax(wanted->panels * step, legend.width);
    page->canvas.height = legend.height + below + height + above;
    const double indent = (page->canvas.width - wanted->panels * step) / 2;
    page->frame = (hc_frame){indent + left, legend.height + below, width, height};
    page->step_x = step;
    return legend;
}

static hc_legend lay_out_terminal(hc_page *page, const contents *wanted, double columns) {
    const double left = 4 + wanted->y_tick_characters, right = 5, below = 3, above = 2;
    const double step = below + TERMINAL_PANEL_ROWS + above;
    const hc_legend legend =
        hc_legend_lay_out(page->canvas.medium, wanted->titles, wanted->title_count, columns);
    page->canvas.width = fmax(columns, legend.width);
    page->canvas.height = legend.height + wanted->panels * step;
    const double bottom = legend.height + (wanted->panels - 1) * step + below + 0.5;
    page->frame = (hc_frame){left, bottom, columns - left - right, TERMINAL_PANEL_ROWS};
    page->step_y = -step;
    return legend;
}

bool hc_check_link_request(const hc_plot_request *request, hc_error *error) {
    return !request->direction ||
           hc_refuse(error, "--direction is %s, but a link scenario has none; leave it out",
                     request->direction);
}

void hc_page_start(const hc_canvas *canvas, const hc_legend *legend) {
    hc_canvas_begin(canvas);
    if (canvas->medium != HC_MEDIUM_TERMINAL)
        hc_text_add(canvas->script,
                    "set grid xtics ytics mytics linetype 1 linecolor '#dddddd' "
                    "linewidth 0.4, linetype 1 linecolor '#dddddd' linewidth 0.4\n");
    hc_text_add(canvas->script, "set multiplot\n");
    hc_legend_draw(canvas, legend);
}

hc_page hc_page_begin(hc_text *script, const hc_plot_request *request, size_t panels,
                      double y_tick_characters, const char *const *titles, size_t title_count) {
    const bool on_terminal = request->medium == HC_MEDIUM_TERMINAL;
    const contents wanted = {titles, title_count, (double)panels, y_tick_characters};
    hc_page page = {.canvas = {.script = script, .medium = request->medium}};
    page.legend = on_terminal ? lay_out_terminal(&page, &wanted, request->terminal_columns)
                              : lay_out_paper(&page, &wanted);
    hc_page_start(&page.canvas, &page.legend);
    hc_canvas_frame(&page.canvas, page.frame);
    return page;
}

void hc_page_next_panel(hc_page *page) {
    hc_text_add(page->canvas.script, "unset label\nunset arrow\n");
    page->frame.left += page->step_x;
    page->frame.bottom += page->step_y;
    hc_canvas_frame(&page->canvas, page->frame);
}

void hc_page_end(const hc_page *page) { hc_text_add(page->canvas.script, "unset multiplot\n"); }
