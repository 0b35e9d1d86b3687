#ifndef HC_OUTPUT_PLOTS_CANVAS_H
#define HC_OUTPUT_PLOTS_CANVAS_H
#include "output/plot.h"

/* Pieces of a gnuplot script. Lengths are in points on paper, and characters on a terminal, from
 * the lower left corner. */

typedef struct {
    hc_text *script;
    hc_medium medium;
    double width, height;
} hc_canvas;

typedef struct {
    double left, bottom, width, height;
} hc_frame;

typedef struct {
    double low, high;
} hc_range;

/* A generous mean width of a character on paper. */
#define HC_CHARACTER_PT 5.2

/* Chooses gnuplot's terminal, and the look that all plots share. */
void hc_canvas_begin(const hc_canvas *canvas);
/* Places the axes of the next plot. */
void hc_canvas_frame(const hc_canvas *canvas, hc_frame frame);
/* gnuplot only ever shows `text`, whatever is in it. */
void hc_canvas_label(const hc_canvas *canvas, const char *text, double x, double y,
                     const char *alignment);
/* A remark for those who read the script or its data: a title, and what follows it. */
void hc_canvas_comment(const hc_canvas *canvas, const char *title, const char *remark);
/* Sets the texts above, below and left of a frame, until the next "unset label". `title` may be
 * NULL. gnuplot's own would stand at other distances in each format. */
void hc_canvas_captions(const hc_canvas *canvas, hc_frame frame, const char *title,
                        const char *x_label, const char *y_label, double y_tick_characters);
/* Sets an x axis that covers `range`, ends on ticks, and has room for every tick's label. */
void hc_canvas_x_axis(const hc_canvas *canvas, hc_frame frame, hc_range range);
/* The same for y, whose ticks all have as many decimals. */
void hc_canvas_y_axis(const hc_canvas *canvas, hc_range range);
/* Writes a colour, mixed with white where `strength` is below 1. */
void hc_canvas_add_colour(const hc_canvas *canvas, uint32_t rgb, double strength);
/* Start from {NAN, NAN}. A NaN `value` changes nothing. */
hc_range hc_range_including(hc_range range, double value);
/* Gives a range of no width some, because gnuplot refuses it. */
hc_range hc_range_widened(hc_range range);

#endif
