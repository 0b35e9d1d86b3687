#ifndef HC_CORE_TABLES_H
#define HC_CORE_TABLES_H
#include <stdint.h>

#include "base/progress.h"
#include "base/text.h"

/* Link tables, for the command line. */

typedef enum { HC_EFFORT_FULL, HC_EFFORT_QUICK } hc_effort;
extern const char *const hc_effort_names[]; /* ends with NULL */

/* What building and verifying share. */
typedef struct {
    uint32_t seed;
    int threads; /* 0 for all */
    const hc_progress *progress;
} hc_tables_work;

typedef struct {
    const char *path, *code;
    uint32_t iterations; /* 0 for the code's default */
    const char *mcs;     /* of TS 38.214 table 5.1.3.1-1, such as "0-9,12"; NULL for all */
    hc_effort effort;
} hc_tables_request;

enum { HC_TABLES_MAX_ITERATIONS = 100 };

/* Writes the whole file or nothing. */
bool hc_tables_build(const hc_tables_request *request, const hc_tables_work *work, hc_error *error);

/* Measures a sample of each file again, or with no files of each built-in table, and appends the
 * findings to `report`. Fails if a table and the kernels have drifted apart. */
bool hc_tables_verify(const char *const *paths, size_t count, const hc_tables_work *work,
                      hc_text *report, hc_error *error);

#endif
