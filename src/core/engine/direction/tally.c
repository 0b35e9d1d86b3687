#include "core/engine/direction/tally.h"

#include "base/units.h"

/* Keeps a logarithm finite. */
#define LEAST_SINR 1e-30F
#define CONTROL_OUTAGE_RATE 0.01

static void tally_first_send(hc_ue_tally *ue, const hc_judged_send *send) {
    const hc_grant *const grant = send->grant;
    if (ue->first_sends++ == 0) ue->effective_product = 1;
    ue->first_errors += !send->verdict.decoded;
    ue->mcs_sum += grant->format->mcs;
    ue->pinned_sends += grant->is_pinned;
    if (grant->streams == HC_LAYERS) ue->layered_sends++;
    if (hc_is_paired(grant->streams)) ue->paired_sends++;
    if (grant->predicted_sinr > 0) {
        const double error =
            log2f(grant->predicted_sinr / (send->verdict.effective_sinr + LEAST_SINR));
        ue->predictions++;
        ue->error_sum_log2 += error;
        ue->error_square_sum_log2 += error * error;
    }
    ue->effective_product *= send->verdict.effective_sinr + LEAST_SINR;
    if (ue->effective_product > 1e200 || ue->effective_product < 1e-200) {
        ue->effective_product_db += hc_to_db(ue->effective_product);
        ue->effective_product = 1;
    }
}

void hc_tally_send(hc_ue_tally *ue, hc_cell_tally *cell, const hc_judged_send *send) {
    const hc_grant *const grant = send->grant;
    ue->sends++;
    ue->granted_twelfths += grant->twelfths;
    ue->codeword_blocks += grant->block_count;
    if (grant->streams == HC_LAYERS) ue->layered_blocks += grant->block_count;
    ue->delivered_bits += send->delivered_bits;
    ue->finished += send->is_finished;
    if (send->is_finished && !send->verdict.decoded) ue->lost++;
    ue->sinr_sum += ((double)send->mean_sinr + LEAST_SINR) * grant->twelfths;
    ue->power_sum_mw += send->power_mw;
    if (!grant->is_resend) tally_first_send(ue, send);
    cell->granted_twelfths += grant->twelfths;
    cell->delivered_bits += send->delivered_bits;
}

void hc_tally_report(hc_ue_tally *ue, hc_report_facts facts) {
    ue->feedback_bits += facts.bits;
    if (isnan(facts.control_error_probability)) return;
    ue->control_samples++;
    ue->control_error_sum += facts.control_error_probability;
}

static double mean(double sum, int64_t count) { return count ? sum / (double)count : NAN; }

static double throughput_mbps(int64_t bits, const hc_tally_period *period) {
    return (double)bits / (period->subframes * period->subframe_s * 1e6);
}

static double share_of_blocks(int64_t twelfths, const hc_tally_period *period) {
    return (double)twelfths / (HC_TWELFTHS * fmax(1, period->own_subframes) * period->data_blocks);
}

hc_ue_kpi_record hc_ue_kpis(const hc_ue_tally *tally, const hc_tally_period *period, size_t ue) {
    const double rate_mbps = throughput_mbps(tally->delivered_bits, period);
    const double effective_sum_db =
        tally->effective_product_db + hc_to_db(tally->effective_product);
    const int64_t feedback_bits =
        tally->sends + (tally->sends - tally->finished) * period->request_bits;
    const double error = mean(tally->error_sum_log2, tally->predictions);
    const double variance = mean(tally->error_square_sum_log2, tally->predictions) - error * error;
    const double control_rate = mean(tally->control_error_sum, tally->control_samples);
    return (hc_ue_kpi_record){
        .ue_id = (int64_t)ue,
        .direction = period->direction,
        .throughput_mbps = rate_mbps,
        .spectral_efficiency = rate_mbps / period->bandwidth_mhz,
        .resource_share = share_of_blocks(tally->granted_twelfths, period),
        .harq_feedback_kbps = 1e3 * throughput_mbps(feedback_bits, period),
        .sinr_db = hc_to_db(mean(tally->sinr_sum, tally->granted_twelfths)),
        .effective_sinr_db = mean(effective_sum_db, tally->first_sends),
        .mean_mcs = mean((double)tally->mcs_sum, tally->first_sends),
        .pinned_share = mean((double)tally->pinned_sends, tally->first_sends),
        .first_bler = mean((double)tally->first_errors, tally->first_sends),
        .tx_power_dbm = hc_to_db(mean(tally->power_sum_mw, tally->sends)),
        .sinr_error_db = hc_to_db(2) * error,
        .sinr_error_std_db = hc_to_db(2) * sqrt(variance < 0 ? 0 : variance),
        .layered_share =
            period->layers > 1 ? mean((double)tally->layered_sends, tally->first_sends) : NAN,
        .paired_share =
            period->has_pairs ? mean((double)tally->paired_sends, tally->first_sends) : NAN,
        .control_error_rate = control_rate,
        .control_outage = isnan(control_rate) ? NAN : (double)(control_rate > CONTROL_OUTAGE_RATE),
        .feedback_kbps = period->direction == HC_RECORD_DL
                             ? 1e3 * throughput_mbps(tally->feedback_bits, period)
                             : NAN,
        .streams = HC_TWELFTHS * mean((double)(tally->codeword_blocks +
                                               (period->layers - 1) * tally->layered_blocks),
                                      tally->granted_twelfths),
        .first_sends = tally->first_sends,
        .first_errors = tally->first_errors,
        .finished_blocks = tally->finished,
        .lost_blocks = tally->lost,
        .sends = tally->sends};
}

hc_cell_kpi_record hc_cell_kpis(const hc_cell_tally *tally, const hc_tally_period *period,
                                size_t cell) {
    const double rate_mbps = throughput_mbps(tally->delivered_bits, period);
    return (hc_cell_kpi_record){.cell_id = (int64_t)cell,
                                .direction = period->direction,
                                .throughput_mbps = rate_mbps,
                                .spectral_efficiency = rate_mbps / period->bandwidth_mhz,
                                .offered_mbps = throughput_mbps(tally->offered_bits, period),
                                .load = share_of_blocks(tally->granted_twelfths, period)};
}

hc_audit_record hc_audit_row(hc_record_direction direction, int64_t mcs, hc_audit_count first,
                             hc_audit_count later) {
    return (hc_audit_record){.direction = direction,
                             .mcs = mcs,
                             .blocks = first.sends,
                             .predicted_errors = (double)first.predicted_units * HC_AUDIT_UNIT,
                             .actual_errors = first.actual_errors,
                             .resends = later.sends,
                             .predicted_resend_errors =
                                 (double)later.predicted_units * HC_AUDIT_UNIT,
                             .actual_resend_errors = later.actual_errors};
}
