#ifndef HC_BASE_UTF8_H
#define HC_BASE_UTF8_H
#include <stdbool.h>
#include <stddef.h>

#define HC_REPLACEMENT_CHARACTER "\xef\xbf\xbd"

static inline bool hc_utf8_continues(char byte) { return ((unsigned char)byte & 0xc0) == 0x80; }
/* The length of the UTF-8 character at `bytes` (RFC 3629), or 0 if it is malformed. */
size_t hc_utf8_length(const char *bytes);
bool hc_is_utf8(const char *string);

#endif
