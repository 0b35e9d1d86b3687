#ifndef HC_OUTPUT_TEXT_HTML_H
#define HC_OUTPUT_TEXT_HTML_H
#include "base/text.h"

/* Appends `text` so that it stays text, in an element or in an attribute. Line breaks are kept, and
 * other control characters become spaces. */
void hc_html_add(hc_text *html, const char *text);
/* <TAG>text</TAG>. `tag` may go on with attributes. */
void hc_html_element(hc_text *html, const char *tag, const char *text);

#endif
