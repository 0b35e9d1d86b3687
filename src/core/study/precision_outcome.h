#ifndef HC_CORE_STUDY_PRECISION_OUTCOME_H
#define HC_CORE_STUDY_PRECISION_OUTCOME_H
#include <stdint.h>

/* How a run that seeks precision (precision.h) has ended. */

typedef enum {
    HC_PRECISION_OPEN, /* also for a run that seeks none */
    HC_PRECISION_REACHED,
    HC_PRECISION_AT_LIMIT,
    HC_PRECISION_NO_METRIC
} hc_precision_verdict;

typedef struct {
    hc_precision_verdict verdict;
    uint32_t drops;
    /* Of the direction that is furthest from its target; NULL for a metric without. */
    const char *direction;
    double ci95, target_ci95;
} hc_precision_outcome;

#endif
