#ifndef HC_CORE_LINK_LINK_COUNTS_H
#define HC_CORE_LINK_LINK_COUNTS_H
#include "output/records.h"
#include "phyabs/abstraction/mcs.h"

/* The trials of one SNR point, and the estimates that follow from them. */

typedef struct {
    uint32_t sends, bit_errors; /* after the last send */
    bool delivered;
    uint32_t feedback_bits;
} hc_trial;

typedef struct {
    int64_t trials, errors, first_errors;
    double sends, sends_squared, delivered_sends; /* sums over trials */
    double bit_errors, bit_errors_squared, feedback_bits;
} hc_link_counts;

void hc_link_counts_add(hc_link_counts *counts, hc_trial trial);
/* After at least one trial. */
hc_link_point_record hc_link_estimates(const hc_link_counts *counts, const hc_block_format *format,
                                       double snr_db);

#endif
