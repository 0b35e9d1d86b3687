#ifndef HC_CORE_TABLES_H
#define HC_CORE_TABLES_H
#include <stdint.h>

#include "base/error.h"
#include "base/progress.h"

/* Link tables, for the command line. */

typedef enum { HC_EFFORT_FULL, HC_EFFORT_QUICK } hc_effort;
extern const char *const hc_effort_names[]; /* ends with NULL */

typedef struct {
    const char *path;
    hc_effort effort;
    uint64_t seed;
    int threads; /* 0 for all */
} hc_tables_request;

/* Measures the LDPC code for TS 38.214 table 5.1.3.1-1. Writes the whole file or nothing. */
bool hc_tables_build(const hc_tables_request *request, const hc_progress *progress,
                     hc_error *error);

#endif
