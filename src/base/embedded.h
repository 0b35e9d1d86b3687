#ifndef HC_BASE_EMBEDDED_H
#define HC_BASE_EMBEDDED_H
#include <stddef.h>

/* A data file compiled into the program. A list of them ends with a NULL name. */
typedef struct {
    const char *name; /* without folder or extension */
    const char *text; /* NUL-terminated */
    size_t length;
} hc_embedded_file;

#endif
