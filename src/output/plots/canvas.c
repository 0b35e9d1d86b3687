#include "output/plots/canvas.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "output/text/printable.h"

#define FONT "font 'Helvetica,9' noenhanced"
#define POINTS_PER_INCH 72.0
#define PNG_PIXELS_PER_POINT (300 / POINTS_PER_INCH)

bool hc_medium_of_file(const char *path, hc_medium *medium, hc_error *error) {
    static const char *const endings[] = {
        [HC_MEDIUM_PNG] = ".png", [HC_MEDIUM_SVG] = ".svg", [HC_MEDIUM_PDF] = ".pdf"};
    const char *const ending = strrchr(path, '.');
    for (*medium = HC_MEDIUM_PNG; ending && *medium < HC_COUNT(endings); ++*medium)
        if (strcasecmp(ending, endings[*medium]) == 0) return true;
    return hc_refuse(error, "cannot tell the picture format of '%s'; allowed: .png, .svg, .pdf",
                     path);
}

/* The scales make a font's size and a line's width mean points in every format. */
static void choose_terminal(const hc_canvas *canvas) {
    const double width = canvas->width, height = canvas->height, zoom = PNG_PIXELS_PER_POINT;
    hc_text *const script = canvas->script;
    hc_text_add(script, "set encoding utf8\nset terminal ");
    switch (canvas->medium) {
    case HC_MEDIUM_TERMINAL:
        hc_text_printf(script, "dumb nofeed size %.0f,%.0f noenhanced\n", width, height);
        break;
    case HC_MEDIUM_PNG:
        hc_text_printf(script,
                       "pngcairo size %.0f,%.0f " FONT
                       " fontscale %g linewidth %g pointscale %g dashlength 1.7\n",
                       width * zoom, height * zoom, 0.75 * zoom, zoom, zoom);
        break;
    case HC_MEDIUM_SVG:
        hc_text_printf(script, "svg size %.0f,%.0f dynamic " FONT " background 'white'\n", width,
                       height);
        break;
    case HC_MEDIUM_PDF:
        hc_text_printf(
            script, "pdfcairo size %gin,%gin " FONT " fontscale 0.75 linewidth 2 dashlength 1.7\n",
            width / POINTS_PER_INCH, height / POINTS_PER_INCH);
        break;
    }
}

void hc_canvas_begin(const hc_canvas *canvas) {
    choose_terminal(canvas);
    hc_text_add(canvas->script, "set key noautotitle\nunset key\nset format '%g'\n");
    hc_text_add(canvas->script, canvas->medium == HC_MEDIUM_TERMINAL
                                    ? "set tics nomirror scale 0\n"
                                    : "set border linewidth 0.6\nset tics nomirror out scale 0.5\n"
                                      "set xtics offset 0,0.3\nset ytics offset 0.4,0\n");
}

void hc_canvas_frame(const hc_canvas *canvas, hc_frame frame) {
    hc_text_printf(canvas->script,
                   "set lmargin at screen %g\nset rmargin at screen %g\n"
                   "set bmargin at screen %g\nset tmargin at screen %g\n",
                   frame.left / canvas->width, (frame.left + frame.width) / canvas->width,
                   frame.bottom / canvas->height, (frame.bottom + frame.height) / canvas->height);
}

/* Nothing is special inside single quotes but the quote itself and the end of the line. gnuplot 5
 * misreads some runs of doubled quotes, so a quote becomes a typographic one. */
static void add_quoted(const hc_canvas *canvas, const char *text) {
    hc_text line = {0};
    hc_text_add_printable(&line, text);
    hc_text_add(canvas->script, "'");
    for (const char *c = hc_text_string(&line); *c; c++) {
        if (*c == '\'')
            hc_text_add(canvas->script, "’");
        else if (c[0] == '&' && c[1] == '#') /* the SVG terminal would not escape this "&" */
            hc_text_add(canvas->script, "& ");
        else if (strncmp(c, "]>", 2) == 0 && c > line.data && c[-1] == ']') /* nor XML's "]]>" */
            hc_text_add(canvas->script, "] ");
        else
            hc_text_append(canvas->script, c, 1);
    }
    hc_text_add(canvas->script, "'");
    if (line.failed) canvas->script->failed = true;
    hc_text_free(&line);
}

void hc_canvas_label(const hc_canvas *canvas, const char *text, double x, double y,
                     const char *alignment) {
    hc_text_add(canvas->script, "set label ");
    add_quoted(canvas, text);
    hc_text_printf(canvas->script, " at screen %g,%g %s\n", x / canvas->width, y / canvas->height,
                   alignment);
}

void hc_canvas_comment(const hc_canvas *canvas, const char *title, const char *remark) {
    hc_text_add(canvas->script, "# ");
    add_quoted(canvas, title);
    hc_text_printf(canvas->script, "%s%s\n", *remark ? ": " : "", remark);
}

void hc_canvas_captions(const hc_canvas *canvas, hc_frame frame, const char *title,
                        const char *x_label, const char *y_label, double y_tick_characters) {
    const bool on_terminal = canvas->medium == HC_MEDIUM_TERMINAL;
    const double middle = frame.left + frame.width / 2;
    if (title)
        hc_canvas_label(canvas, title, middle,
                        frame.bottom + frame.height + (on_terminal ? 0.6 : 10), "center");
    hc_canvas_label(canvas, x_label, middle, frame.bottom - (on_terminal ? 2 : 25), "center");
    if (!on_terminal)
        hc_canvas_label(canvas, y_label, frame.left - 18 - y_tick_characters * HC_CHARACTER_PT,
                        frame.bottom + frame.height / 2, "center rotate by 90");
}

typedef struct {
    hc_range ends;
    double step;
} ticks;

static bool ticks_fit(ticks axis, double most_steps, double room_characters) {
    const double steps = round((axis.ends.high - axis.ends.low) / axis.step);
    int longest = 0;
    for (int i = 0; i <= (int)steps; i++) {
        const int length =
            snprintf(NULL, 0, "%g", (round(axis.ends.low / axis.step) + i) * axis.step);
        if (length > longest) longest = length;
    }
    return steps <= 2 || (steps <= most_steps && steps * (longest + 2) <= room_characters);
}

/* Takes the finest round step that fits, and returns it. */
static double set_axis(const hc_canvas *canvas, char name, hc_range range, double most_steps,
                       double room_characters) {
    static const double round_steps[] = {1, 2, 5};
    range = hc_range_widened(range);
    const double finest = floor(log10((range.high - range.low) / most_steps));
    for (int i = 0; isfinite(finest); i++) {
        const double step = round_steps[i % 3] * pow(10, finest + floor(i / 3.0));
        const hc_range ends = {floor(range.low / step + 1e-9) * step,
                               ceil(range.high / step - 1e-9) * step};
        if (!ticks_fit((ticks){ends, step}, most_steps, room_characters)) continue;
        hc_text_printf(canvas->script, "set %crange [%.9g:%.9g]\nset %ctics %g\n", name, ends.low,
                       ends.high, name, step);
        return step;
    }
    return 1;
}

void hc_canvas_x_axis(const hc_canvas *canvas, hc_frame frame, hc_range range) {
    set_axis(canvas, 'x', range, 10,
             frame.width / (canvas->medium == HC_MEDIUM_TERMINAL ? 1 : HC_CHARACTER_PT));
}

void hc_canvas_y_axis(const hc_canvas *canvas, hc_range range) {
    const double step =
        set_axis(canvas, 'y', range, canvas->medium == HC_MEDIUM_TERMINAL ? 7 : 9, INFINITY);
    hc_text_printf(canvas->script, "set format y '%%.%df'\n",
                   step < 1 ? (int)ceil(-log10(step) - 1e-9) : 0);
}

void hc_canvas_add_colour(const hc_canvas *canvas, uint32_t rgb, double strength) {
    hc_text_add(canvas->script, "'#");
    for (int shift = 16; shift >= 0; shift -= 8)
        hc_text_printf(canvas->script, "%02x",
                       (unsigned)lround(255 - strength * (255 - (rgb >> shift & 255))));
    hc_text_add(canvas->script, "'");
}

hc_range hc_range_including(hc_range range, double value) {
    return (hc_range){fmin(range.low, value), fmax(range.high, value)};
}

hc_range hc_range_widened(hc_range range) {
    const double size = fmax(fabs(range.low), fabs(range.high));
    if (range.high - range.low > 1e-5 * size) return range;
    const double margin = size > 0 ? 0.1 * size : 1;
    return (hc_range){range.low - margin, range.high + margin};
}
