#ifndef HC_OUTPUT_PLOTS_WORD_AXIS_H
#define HC_OUTPUT_PLOTS_WORD_AXIS_H
#include "output/plots/canvas.h"

/* Sets an x axis with a word at 0, 1 and so on, and returns its span. Where the words need several
 * lines, the axes give up the lowest part of `frame`. */
double hc_set_word_axis(const hc_canvas *canvas, hc_frame frame, const char *const *words,
                        size_t count);

#endif
