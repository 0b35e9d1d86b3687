#ifndef HC_PHYABS_ABSTRACTION_MEASURE_PLAN_H
#define HC_PHYABS_ABSTRACTION_MEASURE_PLAN_H
#include "phyabs/abstraction/table/contents.h"

/* The blocks on which the curves of one MCS are measured. */
typedef struct {
    size_t curve_count;
    hc_block_format curves[HC_TABLE_MAX_CURVES]; /* in the order of hc_curve_family */
} hc_mcs_plan;

/* Sizes run from the smallest block to the largest single code block, about `size_ratio` apart,
 * and lie on both sides of each change of mother code. */
bool hc_mcs_plan_init(hc_mcs_plan *plan, const hc_code *code, hc_mcs mcs, double size_ratio,
                      hc_error *error);

#endif
