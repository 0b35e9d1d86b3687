#include "output/plots/word_axis.h"

#include <math.h>

#include "output/text/printable.h"

enum { MOST_LINES = 4, MOST_CHARACTERS = 18 };

/* Keeps the end, which tells one file's path from another's. */
static void add_shortened(hc_text *label, const char *word) {
    if (hc_text_width(word) > MOST_CHARACTERS) {
        hc_text_add(label, "...");
        while (hc_text_width(word) > MOST_CHARACTERS - 3) word += hc_utf8_length(word);
    }
    hc_text_add(label, word);
}

double hc_set_word_axis(const hc_canvas *canvas, hc_frame frame, const char *const *words,
                        size_t count) {
    const bool on_terminal = canvas->medium == HC_MEDIUM_TERMINAL;
    const double character = on_terminal ? 1 : HC_CHARACTER_PT, line = on_terminal ? 1 : 10;
    const double slot = frame.width / (double)count;
    double longest = 0;
    for (size_t i = 0; i < count; i++)
        longest = fmax(longest, fmin((double)hc_text_width(words[i]), MOST_CHARACTERS));
    const size_t slots = (size_t)ceil((longest + 1) * character / slot);
    const size_t stride = (slots + MOST_LINES - 1) / MOST_LINES;
    const size_t lines = (slots + stride - 1) / stride;
    frame.bottom += (double)(lines - 1) * line;
    frame.height -= (double)(lines - 1) * line;
    hc_canvas_frame(canvas, frame);
    hc_text_printf(canvas->script, "set xrange [-0.5:%g]\nset xtics 1 format ''\n",
                   (double)count - 0.5);
    for (size_t i = 0; i < count; i += stride) {
        hc_text label = {0};
        add_shortened(&label, words[i]);
        hc_canvas_label(canvas, hc_text_string(&label), frame.left + ((double)i + 0.5) * slot,
                        frame.bottom - (double)(1 + i / stride % lines) * line, "center");
        hc_text_free(&label);
    }
    return (double)count;
}
