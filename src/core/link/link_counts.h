#ifndef HC_CORE_LINK_LINK_COUNTS_H
#define HC_CORE_LINK_LINK_COUNTS_H
#include "output/records.h"
#include "phyabs/abstraction/mcs.h"

/* The trials of one SNR point, and the estimates that follow from them. */

typedef struct {
    uint32_t sends, bit_errors; /* after the last send */
    bool delivered;
    uint32_t feedback_bits;
    uint32_t uncoded_errors; /* of the first send */
} hc_trial;

/* A bin is the top 16 bits of a float after its sign: at most 0.017 dB wide. */
enum { HC_SINR_BINS = 1 << 16 };

typedef struct {
    int64_t trials, errors, first_errors;
    double sends, sends_squared, delivered_sends; /* sums over trials */
    double bit_errors, bit_errors_squared, feedback_bits;
    double uncoded_errors, uncoded_errors_squared;
    uint64_t sinr_bins[HC_SINR_BINS];
} hc_link_counts;

void hc_link_counts_add(hc_link_counts *counts, hc_trial trial);
void hc_link_counts_add_sinrs(hc_link_counts *counts, const float *sinr, size_t count);
/* The 95 % half-width of the mean of n trials, from the sum of their squared deviations. */
double hc_trials_ci95(double squared_deviations, double n);
/* After at least one trial. */
hc_link_point_record hc_link_estimates(const hc_link_counts *counts, const hc_block_format *format,
                                       uint32_t repetition, double snr_db);

#endif
