#ifndef HC_CLI_PLURAL_H
#define HC_CLI_PLURAL_H
#include <stddef.h>

/* The ending of a noun that follows this number. */
static inline const char *hc_plural(size_t count) { return count == 1 ? "" : "s"; }

#endif
