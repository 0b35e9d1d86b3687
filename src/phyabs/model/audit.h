#ifndef HC_PHYABS_MODEL_AUDIT_H
#define HC_PHYABS_MODEL_AUDIT_H
#include "phyabs/abstraction/mcs.h"

/* The errors that the abstraction predicted, beside those that real decoding made. Predictions are
 * summed as whole numbers, so that the order of the sends does not matter. */

#define HC_AUDIT_UNIT 0x1p-24

typedef struct {
    int64_t sends, predicted_units, actual_errors;
} hc_audit_count;

typedef struct {
    hc_audit_count first[HC_STANDARD_MCS_COUNT];
    /* Sends of a block that real decoding has failed so far, predicted on that condition. */
    hc_audit_count later[HC_STANDARD_MCS_COUNT];
} hc_audit;

static inline void hc_audit_add(hc_audit_count *sum, hc_audit_count more) {
    sum->sends += more.sends;
    sum->predicted_units += more.predicted_units;
    sum->actual_errors += more.actual_errors;
}

#endif
