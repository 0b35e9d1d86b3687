#ifndef HC_BASE_ENCODING_H
#define HC_BASE_ENCODING_H
#include "base/text.h"

/* Appends text as an editor saved it to `utf8`, with no byte-order mark, LF line ends, and plain
 * spaces for no-break ones. It is UTF-16 or UTF-32 where a mark or zero bytes show that (YAML 1.2,
 * 5.2). Otherwise it is UTF-8, and any byte that is not valid there is Windows-1252. What still
 * cannot be decoded becomes U+FFFD. */
bool hc_decode_text(const char *bytes, size_t length, hc_text *utf8, hc_error *error);

#endif
