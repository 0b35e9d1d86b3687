#include "core/traffic/delay_tally.h"

/* TR 36.814 A.2.1.4.2: a user is in outage when more than 2 % of its packets are lost or late. */
#define TOLERATED_LOSS 0.02

void hc_delay_tally_init(hc_delay_tally *tally, uint32_t deadline_subframes) {
    *tally = (hc_delay_tally){.deadline_subframes = deadline_subframes,
                              .subframes_per_bin = 1 + 2 * deadline_subframes / HC_DELAY_BINS};
}

void hc_delay_tally_add(hc_delay_tally *tally, bool delivered, uint32_t delay_subframes) {
    tally->lost += !delivered;
    if (!delivered) return;
    const uint32_t bin = (delay_subframes - 1) / tally->subframes_per_bin;
    tally->bins[bin < HC_DELAY_BINS ? bin : HC_DELAY_BINS - 1]++;
    tally->delivered++;
    tally->late += delay_subframes > tally->deadline_subframes;
    tally->delay_sum_subframes += delay_subframes;
}

void hc_delay_tally_report(const hc_delay_tally *tally, double subframe_s,
                           hc_ue_kpi_record *record) {
    const double delivered = (double)tally->delivered, subframe_ms = 1e3 * subframe_s;
    if (tally->delivered + tally->lost == 0) return;
    record->packets = delivered + (double)tally->lost;
    record->packet_loss = (double)(tally->lost + tally->late) / record->packets;
    record->outage = record->packet_loss > TOLERATED_LOSS;
    if (tally->delivered == 0) return;
    uint32_t bins = 0;
    for (int64_t below = 0; (double)below < (1 - TOLERATED_LOSS) * delivered;)
        below += tally->bins[bins++];
    record->packet_delay_ms = subframe_ms * (double)tally->delay_sum_subframes / delivered;
    record->packet_delay_p98_ms = subframe_ms * bins * tally->subframes_per_bin;
}
