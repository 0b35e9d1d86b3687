#ifndef HC_OUTPUT_TEXT_PRINTABLE_H
#define HC_OUTPUT_TEXT_PRINTABLE_H
#include "base/text.h"
#include "base/utf8.h"

/* Characters, not bytes. */
size_t hc_text_width(const char *string);
/* Appends `string` as one line of valid UTF-8: a space for each control character, and U+FFFD for
 * each malformed byte, U+FFFE and U+FFFF. */
void hc_text_add_printable(hc_text *text, const char *string);
/* Cuts printable text to `most` characters, of which the last three are dots. */
void hc_text_shorten(hc_text *text, size_t most);

#endif
