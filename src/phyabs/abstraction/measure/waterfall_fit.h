#ifndef HC_PHYABS_ABSTRACTION_MEASURE_WATERFALL_FIT_H
#define HC_PHYABS_ABSTRACTION_MEASURE_WATERFALL_FIT_H
#include "phyabs/abstraction/table/contents.h"

enum { HC_COUNT_POINTS = 96 };

/* Block errors on a grid: point i is at from_db + i step_db. */
typedef struct {
    double from_db, step_db;
    uint32_t errors[HC_COUNT_POINTS], trials[HC_COUNT_POINTS];
} hc_error_counts;

/* The most likely waterfall. A weak prior, that the spread is about one step, keeps it finite when
 * the counts are few. */
hc_waterfall hc_waterfall_fit(const hc_error_counts *counts);
/* Where the error rate is `bler`. */
double hc_waterfall_db_at(hc_waterfall waterfall, double bler);

#endif
