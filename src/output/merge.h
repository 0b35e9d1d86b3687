#ifndef HC_OUTPUT_MERGE_H
#define HC_OUTPUT_MERGE_H
#include <stddef.h>

#include "base/error.h"

typedef struct {
    size_t added_drops;
    size_t runs, drops, missing_drops; /* of the whole output, afterwards */
} hc_merge_counts;

/* Adds to `output` the runs and drops of `inputs` that it lacks, matching runs by their identity.
 * Creates it if it is missing. First reads every file, and changes nothing if one is no sound
 * hexcell database, or if the runs are not all of one model version. Each input is then one
 * transaction. */
bool hc_merge(const char *output, const char *const *inputs, size_t input_count,
              hc_merge_counts *counts, hc_error *error);

#endif
