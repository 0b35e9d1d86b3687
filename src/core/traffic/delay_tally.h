#ifndef HC_CORE_TRAFFIC_DELAY_TALLY_H
#define HC_CORE_TRAFFIC_DELAY_TALLY_H
#include <stdbool.h>

#include "output/records.h"

/* The delays and losses of one flow's real-time packets, in memory that does not grow with time. */

enum { HC_DELAY_BINS = 256 };

typedef struct hc_delay_tally {
    uint32_t deadline_subframes, subframes_per_bin;
    int64_t delivered, lost, late, delay_sum_subframes;
    uint32_t bins[HC_DELAY_BINS]; /* up to twice the deadline; the last holds all beyond */
} hc_delay_tally;

void hc_delay_tally_init(hc_delay_tally *tally, uint32_t deadline_subframes);
void hc_delay_tally_add(hc_delay_tally *tally, bool delivered, uint32_t delay_subframes);
/* Leaves the record as it is if there has been no packet. */
void hc_delay_tally_report(const hc_delay_tally *tally, double subframe_s,
                           hc_ue_kpi_record *record);

#endif
