#ifndef HC_CLI_NOTES_H
#define HC_CLI_NOTES_H
#include "base/error.h"

/* Messages on standard error that may hold a user's text. Each gets its final line break here.
 * Control characters become spaces, but for a line break before an indented line. */

void hc_note(const char *format, ...) HC_PRINTF(1);
#define hc_warn(...) hc_note("hexcell: warning: " __VA_ARGS__)

#endif
