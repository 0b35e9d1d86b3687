#include "output/plots/legend.h"

#include <math.h>

#include "output/text/printable.h"

/* Okabe and Ito's colours, with grey for the yellow. With 8 colours and 7 dash patterns, neighbours
 * differ in both, and no pair comes back before entry 56. */
static const uint32_t colours[] = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7,
                                   0x000000, 0xe69f00, 0x56b4e9, 0x808080};
static const char *const dashes[] = {"solid",  "(12,7)",         "(3,5)", "(16,5,3,5)",
                                     "(26,8)", "(12,5,3,5,3,5)", "(7,4)"};
/* gnuplot's filled circle, square, triangle, diamond and so on. One less is the hollow shape. */
static const int shapes[] = {7, 5, 9, 13, 11, 15};
static const char marks[] = "*o#x@%=&abcdefghijklmnpqrstuvwyzABCDEFGHJK";

typedef struct {
    double character, sample, gap, line, foot;
} spacing;

static spacing spacing_of(hc_medium medium) {
    if (medium == HC_MEDIUM_TERMINAL) return (spacing){1, 1, 1, 1, 0};
    return (spacing){HC_CHARACTER_PT, 32, 5, 12, 4};
}

hc_legend hc_legend_lay_out(hc_medium medium, const char *const *titles, size_t count,
                            double room) {
    const spacing space = spacing_of(medium);
    double longest = 0;
    for (size_t i = 0; i < count; i++) longest = fmax(longest, (double)hc_text_width(titles[i]));
    const double column_width = space.sample + longest * space.character + 3 * space.gap;
    const double rows = ceil((double)count / fmax(1, floor(room / column_width)));
    return (hc_legend){.titles = titles,
                       .count = count,
                       .rows = (size_t)rows,
                       .column_width = column_width,
                       .width = ceil((double)count / rows) * column_width,
                       .height = rows * space.line + space.foot};
}

static char mark_of(size_t entry) { return marks[entry % (sizeof marks - 1)]; }

static void add_colour(const hc_canvas *canvas, size_t entry, double strength) {
    if (strength < 1)
        hc_text_printf(canvas->script, "linecolor rgb pale(colour%zu, %g)", entry + 1, strength);
    else
        hc_text_printf(canvas->script, "linecolor rgb colour%zu", entry + 1);
}

static void add_line_style(const hc_canvas *canvas, size_t entry) {
    hc_text_printf(canvas->script, "linestyle %zu", entry + 1);
}

/* Each look stands once, so that one edit of an exported script changes curves and legend alike. */
static void define_styles(const hc_canvas *canvas, const hc_legend *legend) {
    hc_text *const script = canvas->script;
    hc_text_add(script, "\nline_width = 1.2\npoint_size = 0.5\n");
    for (size_t i = 0; i < legend->count; i++) {
        hc_canvas_comment(canvas, legend->titles[i], "");
        hc_text_printf(script, "colour%zu = 0x%06x; shape%zu = %d\nset style line %zu ", i + 1,
                       (unsigned)colours[i % HC_COUNT(colours)], i + 1,
                       shapes[i % HC_COUNT(shapes)], i + 1);
        add_colour(canvas, i, 1);
        hc_text_printf(script, " linewidth line_width dashtype %s\n", dashes[i % HC_COUNT(dashes)]);
    }
    hc_text_add(script, "\n# A colour, mixed with white.\n"
                        "pale(rgb, strength) = int(sum [byte = 0:2] \\\n"
                        "    int(255.5 - strength * (255 - rgb / 256**byte % 256)) * 256**byte)\n\n"
                        "# The legend. Places on the screen run from 0 to 1.\n");
}

static void add_shape(const hc_canvas *canvas, size_t entry, bool is_filled) {
    hc_text_printf(canvas->script, "pointtype shape%zu%s pointsize point_size linewidth 0.6 ",
                   entry + 1, is_filled ? "" : " - 1");
    add_colour(canvas, entry, is_filled ? 1 : 0.7);
}

void hc_legend_add_style(const hc_canvas *canvas, size_t entry) {
    if (canvas->medium == HC_MEDIUM_TERMINAL) {
        hc_text_printf(canvas->script, "with points pointtype '%c'", mark_of(entry));
    } else {
        hc_text_add(canvas->script, "with lines ");
        add_line_style(canvas, entry);
    }
}

void hc_legend_add_reference_style(const hc_canvas *canvas, size_t entry, size_t point_count) {
    enum { MOST_MARKED_POINTS = 25 };
    if (canvas->medium == HC_MEDIUM_TERMINAL || point_count > MOST_MARKED_POINTS) {
        hc_legend_add_style(canvas, entry);
    } else {
        hc_text_add(canvas->script, "with linespoints ");
        add_line_style(canvas, entry);
        hc_text_add(canvas->script, " pointtype 5 pointsize 0.3");
    }
}

/* gnuplot's own error bars blank the curve around each point. */
void hc_legend_add_bars(const hc_canvas *canvas, size_t entry) {
    hc_text_add(canvas->script, ", '-' using 1:3:(0):($4-$3) with vectors nohead linewidth 0.7 ");
    add_colour(canvas, entry, 1);
    hc_text_add(canvas->script, ", '-' using 1:2 with points pointtype 7 pointsize 0.25 ");
    add_colour(canvas, entry, 1);
}

void hc_legend_add_point_style(const hc_canvas *canvas, size_t entry, bool is_filled) {
    if (canvas->medium == HC_MEDIUM_TERMINAL) {
        hc_legend_add_style(canvas, entry);
    } else {
        hc_text_add(canvas->script, "with points ");
        add_shape(canvas, entry, is_filled);
    }
}

void hc_legend_add_faint_style(const hc_canvas *canvas, size_t entry, double strength) {
    hc_text_add(canvas->script, "with lines linewidth 0.5 ");
    add_colour(canvas, entry, strength);
}

static void draw_sample(const hc_canvas *canvas, const hc_pen *pens, size_t entry, double x,
                        double y, double length) {
    if (canvas->medium == HC_MEDIUM_TERMINAL) {
        hc_canvas_label(canvas,
                        (const char[]){(char)(pens ? pens[entry].mark : mark_of(entry)), '\0'}, x,
                        y, "left");
        return;
    }
    hc_text_printf(canvas->script, "set arrow from screen %g,%g to screen %g,%g nohead ",
                   x / canvas->width, y / canvas->height, (x + length) / canvas->width,
                   y / canvas->height);
    if (pens)
        hc_text_add(canvas->script, pens[entry].line_style);
    else
        add_line_style(canvas, entry);
    hc_text_add(canvas->script, "\n");
}

/* An entry's sample starts at its left, on the height of `bottom`. */
static hc_frame place_of(const hc_canvas *canvas, const hc_legend *legend, size_t entry) {
    const spacing space = spacing_of(canvas->medium);
    const size_t column = entry / legend->rows, row = entry % legend->rows;
    return (hc_frame){.left = (canvas->width - legend->width) / 2 + space.gap +
                              (double)column * legend->column_width,
                      .bottom = legend->height - ((double)row + 0.5) * space.line,
                      .width = space.sample};
}

void hc_legend_draw(const hc_canvas *canvas, const hc_legend *legend) {
    const double gap = spacing_of(canvas->medium).gap;
    if (canvas->medium != HC_MEDIUM_TERMINAL && !legend->pens) define_styles(canvas, legend);
    for (size_t i = 0; i < legend->count; i++) {
        const hc_frame at = place_of(canvas, legend, i);
        draw_sample(canvas, legend->pens, i, at.left, at.bottom, at.width);
        hc_canvas_label(canvas, legend->titles[i], at.left + at.width + gap, at.bottom, "left");
    }
}

void hc_legend_draw_points(const hc_canvas *canvas, const hc_legend *legend) {
    for (size_t i = 0; canvas->medium != HC_MEDIUM_TERMINAL && i < legend->count; i++) {
        const hc_frame at = place_of(canvas, legend, i);
        hc_text_printf(canvas->script, "set label '' at screen %g,%g front point ",
                       (at.left + at.width / 2) / canvas->width, at.bottom / canvas->height);
        add_shape(canvas, i, true);
        hc_text_add(canvas->script, "\n");
    }
}
