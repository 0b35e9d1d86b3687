#ifndef HC_CORE_ENGINE_DIRECTION_TALLY_H
#define HC_CORE_ENGINE_DIRECTION_TALLY_H
#include "core/engine/air/air.h"

/* Running sums behind the KPIs of one direction. Zero them where the measured time starts. */

typedef struct {
    int64_t delivered_bits, granted_twelfths;
    int64_t codeword_blocks; /* whole, for each codeword */
    int64_t sends, first_sends, first_errors, finished;
    int64_t mcs_sum, pinned_sends, predictions;   /* over first sends */
    double error_sum_log2, error_square_sum_log2; /* of the predicted SINR */
    double sinr_sum;                              /* over granted twelfths */
    double power_sum_mw;                          /* over sends */
    /* The effective SINRs of first sends multiply up, and pass into decibels only now and then. */
    double effective_product, effective_product_db;
    /* Most sends leave the rest alone. */
    int64_t lost;
    int64_t layered_blocks, layered_sends, paired_sends; /* the last two over first sends */
    int64_t feedback_bits, control_samples;
    double control_error_sum;
} hc_ue_tally;

typedef struct {
    int64_t delivered_bits, granted_twelfths, offered_bits;

} hc_cell_tally;

typedef struct {
    const hc_grant *grant;
    hc_verdict verdict;
    float mean_sinr, power_mw;
    bool is_finished;
    uint32_t delivered_bits; /* of data, without padding */
} hc_judged_send;

void hc_tally_send(hc_ue_tally *ue, hc_cell_tally *cell, const hc_judged_send *send);

void hc_tally_report(hc_ue_tally *ue, hc_report_facts facts);

/* What the sums were taken over. */
typedef struct {
    hc_record_direction direction;
    double subframes, own_subframes; /* all, and the direction's */
    double subframe_s, data_blocks, bandwidth_mhz;
    uint32_t request_bits; /* of feedback, when a failed block is to be sent again */
    uint32_t layers;
    bool has_pairs;
} hc_tally_period;

hc_ue_kpi_record hc_ue_kpis(const hc_ue_tally *tally, const hc_tally_period *period, size_t ue);
hc_cell_kpi_record hc_cell_kpis(const hc_cell_tally *tally, const hc_tally_period *period,
                                size_t cell);

hc_audit_record hc_audit_row(hc_record_direction direction, int64_t mcs, hc_audit_count first,
                             hc_audit_count later);

#endif
