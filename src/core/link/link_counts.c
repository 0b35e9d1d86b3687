#include "core/link/link_counts.h"

#include <string.h>

#include "base/statistics.h"
#include "base/units.h"

void hc_link_counts_add(hc_link_counts *counts, hc_trial trial) {
    const double sends = trial.sends, bit_errors = trial.bit_errors;
    counts->trials++;
    counts->errors += !trial.delivered;
    counts->first_errors += !trial.delivered || trial.sends > 1;
    counts->sends += sends;
    counts->sends_squared += sends * sends;
    counts->delivered_sends += trial.delivered ? sends : 0;
    counts->bit_errors += bit_errors;
    counts->bit_errors_squared += bit_errors * bit_errors;
    counts->feedback_bits += trial.feedback_bits;
    counts->uncoded_errors += trial.uncoded_errors;
    counts->uncoded_errors_squared += (double)trial.uncoded_errors * trial.uncoded_errors;
}

enum { BIN_SHIFT = 15 };

void hc_link_counts_add_sinrs(hc_link_counts *counts, const float *sinr, size_t count) {
    for (size_t i = 0; i < count; i++) {
        uint32_t bits = 0;
        memcpy(&bits, &sinr[i], sizeof bits);
        counts->sinr_bins[(bits >> BIN_SHIFT) % HC_SINR_BINS]++;
    }
}

/* The middle of the bin that holds it. */
static double sinr_percentile_db(const hc_link_counts *counts, uint64_t percent) {
    uint64_t total = 0;
    for (size_t bin = 0; bin < HC_SINR_BINS; bin++) total += counts->sinr_bins[bin];
    uint32_t bin = 0;
    for (uint64_t below = counts->sinr_bins[0]; 100 * below < percent * total;)
        below += counts->sinr_bins[++bin];
    const uint32_t bits = (2 * bin + 1) << (BIN_SHIFT - 1);
    float sinr = 0;
    memcpy(&sinr, &bits, sizeof sinr);
    return hc_to_db(sinr);
}

double hc_trials_ci95(double squared_deviations, double n) {
    return n > 1 ? HC_Z95 * sqrt(fmax(0, squared_deviations) / (n - 1) / n) : NAN;
}

hc_link_point_record hc_link_estimates(const hc_link_counts *counts, const hc_block_format *format,
                                       uint32_t repetition, double snr_db) {
    const double n = (double)counts->trials, delivered = n - (double)counts->errors;
    const double payload_bits = format->transport.payload_bits;
    const double bits_per_symbol = payload_bits / format->symbols / repetition;
    const double coded_bits = (double)format->symbols * format->bits_per_symbol;
    const hc_interval lost = hc_wilson_interval((double)counts->errors, n);
    const hc_interval first = hc_wilson_interval((double)counts->first_errors, n);
    /* Throughput is a ratio of sums, r; by the delta method it varies as delivered - r x sends. */
    const double r = delivered / counts->sends;
    const double residuals =
        delivered - 2 * r * counts->delivered_sends + r * r * counts->sends_squared;
    const double bit_deviations =
        counts->bit_errors_squared - counts->bit_errors * counts->bit_errors / n;
    const double uncoded_deviations =
        counts->uncoded_errors_squared - counts->uncoded_errors * counts->uncoded_errors / n;
    return (hc_link_point_record){
        .snr_db = snr_db,
        .ebn0_db =
            snr_db - hc_to_db(hc_block_format_rate(format) * format->bits_per_symbol / repetition),
        .payload_bits = format->transport.payload_bits,
        .symbols = format->symbols,
        .trials = counts->trials,
        .errors = counts->errors,
        .error_rate = (double)counts->errors / n,
        .ci95 = (lost.high - lost.low) / 2,
        .error_rate_low = lost.low,
        .error_rate_high = lost.high,
        .first_errors = counts->first_errors,
        .first_error_rate = (double)counts->first_errors / n,
        .first_error_rate_low = first.low,
        .first_error_rate_high = first.high,
        .ber = counts->bit_errors / n / payload_bits,
        .ber_ci95 = hc_trials_ci95(bit_deviations, n) / payload_bits,
        .throughput = r * bits_per_symbol,
        .throughput_ci95 = hc_trials_ci95(residuals, n) * n / counts->sends * bits_per_symbol,
        .mean_sends = counts->sends / n,
        .feedback_bits = counts->feedback_bits / n,
        .uncoded_ber = counts->uncoded_errors / n / coded_bits,
        .uncoded_ber_ci95 = hc_trials_ci95(uncoded_deviations, n) / coded_bits,
        .sinr_p10_db = sinr_percentile_db(counts, 10),
        .sinr_p50_db = sinr_percentile_db(counts, 50)};
}
