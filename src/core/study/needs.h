#ifndef HC_CORE_STUDY_NEEDS_H
#define HC_CORE_STUDY_NEEDS_H
#include "core/scenario/study.h"

/* What a study asks of a machine, and what this one can give it. */

typedef struct {
    const char *part_name;        /* "drop", or what the kind calls it */
    size_t parts, most_parts;     /* over all runs; they differ when runs seek precision */
    double part_bytes;            /* of the largest */
    const char *precision_metric; /* NULL unless they do */
} hc_needs;

hc_needs hc_needs_of(const hc_study *study);

typedef struct {
    size_t threads, parts_at_once;
} hc_capacity;

/* For one of `processes` that share this machine. `threads` 0 stands for its share of the cores.
 * Refuses a study of which one part does not fit into memory. */
bool hc_capacity_for(hc_needs needs, size_t threads, size_t processes, hc_capacity *capacity,
                     hc_error *error);

#endif
