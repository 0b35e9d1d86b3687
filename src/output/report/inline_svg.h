#ifndef HC_OUTPUT_REPORT_INLINE_SVG_H
#define HC_OUTPUT_REPORT_INLINE_SVG_H
#include "base/text.h"

/* Appends one of gnuplot's SVG files as an HTML element. Its ids get the figure's `number`, so
 * that they differ from those of the page's other figures. */
bool hc_inline_svg(const char *svg, size_t number, hc_text *html, hc_error *error);

#endif
