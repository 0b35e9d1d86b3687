#include "output/analysis/metrics.h"

#include "base/error.h"

#define CROSSING(x, y, level)                                                                      \
    "crossing(" x ", " y ", " level ")",                                                           \
        "abs(crossing(" x ", " y "_high, " level ") - crossing(" x ", " y "_low, " level ")) / 2"
#define SNR_AT(level) CROSSING("snr_db", "error_rate", level)

/* The places of FTP model 1 stand empty most of the time; table `files` describes their users. */
#define OF_UES " FILTER (WHERE NOT is_place)"

/* NULL where no UE has such a share. */
#define SHARE_OF(count, share) "sum(" count " * " share ") / total(" count ")"

const hc_metric hc_metrics[] = {
    {"cell_spectral_efficiency", "Cell spectral efficiency", "bit/s/Hz", 3, HC_TABLE_CELL_KPIS,
     "avg(spectral_efficiency)", NULL},
    {"edge_spectral_efficiency", "Cell-edge spectral efficiency", "bit/s/Hz", 4, HC_TABLE_UE_KPIS,
     "percentile(spectral_efficiency, 5)" OF_UES, NULL},
    {"cell_throughput_mbps", "Cell throughput", "Mbit/s", 2, HC_TABLE_CELL_KPIS,
     "avg(throughput_mbps)", NULL},
    {"ue_throughput_mbps", "Mean UE throughput", "Mbit/s", 3, HC_TABLE_UE_KPIS,
     "avg(throughput_mbps)" OF_UES, NULL},
    {"edge_throughput_mbps", "Cell-edge throughput", "Mbit/s", 3, HC_TABLE_UE_KPIS,
     "percentile(throughput_mbps, 5)" OF_UES, NULL},
    {"jain_fairness", "Jain's fairness index", "", 3, HC_TABLE_UE_KPIS,
     "avg(throughput_mbps)" OF_UES " * avg(throughput_mbps)" OF_UES
     " / avg(throughput_mbps * throughput_mbps)" OF_UES,
     NULL},
    {"first_bler", "First-transmission BLER", "", 3, HC_TABLE_UE_KPIS,
     "total(first_errors) / total(first_sends)", NULL},
    {"residual_bler", "Residual BLER", "", 4, HC_TABLE_UE_KPIS,
     "total(lost_blocks) / total(finished_blocks)", NULL},
    {"harq_feedback_kbps", "HARQ feedback per UE", "kbit/s", 2, HC_TABLE_UE_KPIS,
     "avg(harq_feedback_kbps)" OF_UES, NULL},
    {"feedback_kbps", "Channel feedback per UE", "kbit/s", 1, HC_TABLE_UE_KPIS,
     "avg(feedback_kbps)" OF_UES, NULL},
    {"streams", "Streams per block", "", 2, HC_TABLE_UE_KPIS, SHARE_OF("resource_share", "streams"),
     NULL},
    {"retunings_per_s", "Retuning gaps per UE", "1/s", 2, HC_TABLE_UE_KPIS,
     "avg(retunings_per_s)" OF_UES, NULL},
    {"load", "Cell load", "", 3, HC_TABLE_CELL_KPIS, "avg(load)", NULL},
    {"iot_db", "Interference over thermal noise", "dB", 2, HC_TABLE_CELL_KPIS, "avg(iot_db)", NULL},
    {"sinr_error_db", "SINR prediction, mean error", "dB", 2, HC_TABLE_UE_KPIS,
     "avg(sinr_error_db)", NULL},
    {"sinr_error_std_db", "SINR prediction, deviation", "dB", 2, HC_TABLE_UE_KPIS,
     "avg(sinr_error_std_db)", NULL},
    {"over_limit_share", "Share of sends over the speaking limit", "", 3, HC_TABLE_UE_KPIS,
     SHARE_OF("sends", "over_limit_share"), NULL},
    {"repeated_share", "Share of blocks with repetition", "", 3, HC_TABLE_UE_KPIS,
     SHARE_OF("resource_share", "repeated_share"), NULL},
    {"control_error_rate", "Control error rate", "", 4, HC_TABLE_UE_KPIS,
     "avg(control_error_rate)" OF_UES, NULL},
    {"control_outage", "Share of UEs in control outage", "", 3, HC_TABLE_UE_KPIS,
     "avg(control_outage)" OF_UES, NULL},
    {"layered_share", "Share of sends with layers", "", 3, HC_TABLE_UE_KPIS,
     SHARE_OF("first_sends", "layered_share"), NULL},
    {"paired_share", "Share of paired sends", "", 3, HC_TABLE_UE_KPIS,
     SHARE_OF("first_sends", "paired_share"), NULL},

    {"offered_mbps", "Offered traffic per cell", "Mbit/s", 2, HC_TABLE_CELL_KPIS,
     "avg(offered_mbps)", NULL},
    {"user_throughput_mbps", "User-perceived throughput, mean", "Mbit/s", 2, HC_TABLE_FILES,
     "avg(user_throughput_mbps)", NULL},
    {"user_throughput_p5_mbps", "User-perceived throughput, 5th percentile", "Mbit/s", 2,
     HC_TABLE_FILES, "percentile(user_throughput_mbps, 5)", NULL},
    {"user_throughput_p50_mbps", "User-perceived throughput, median", "Mbit/s", 2, HC_TABLE_FILES,
     "percentile(user_throughput_mbps, 50)", NULL},
    {"unfinished_file_share", "Share of files not finished", "", 3, HC_TABLE_FILES,
     "avg(outcome != 'finished')", NULL},
    {"packet_delay_ms", "VoIP packet delay", "ms", 2, HC_TABLE_UE_KPIS, "avg(packet_delay_ms)",
     NULL},
    {"packet_loss", "Share of VoIP packets lost or late", "", 4, HC_TABLE_UE_KPIS,
     "total(packets * packet_loss) / total(packets)", NULL},
    {"voip_outage", "Share of VoIP UEs in outage", "", 3, HC_TABLE_UE_KPIS, "avg(outage)", NULL},

    {"handovers_per_s", "Handovers per UE", "1/s", 3, HC_TABLE_UE_KPIS, "avg(handovers_per_s)",
     NULL},
    {"ping_pong_rate", "Ping-pong rate", "", 3, HC_TABLE_UE_KPIS,
     "total(ping_pongs_per_s) / total(handovers_per_s)", NULL},
    {"handover_failure_rate", "Handover failure rate", "", 3, HC_TABLE_UE_KPIS,
     "total(handover_failures_per_s) / total(handover_failures_per_s + handovers_per_s)", NULL},
    {"radio_link_failures_per_s", "Radio link failures per UE", "1/s", 4, HC_TABLE_UE_KPIS,
     "avg(radio_link_failures_per_s)", NULL},

    {"geometry_p5_db", "Geometry, 5th percentile", "dB", 2, HC_TABLE_UES,
     "percentile(geometry_db, 5)", NULL},
    {"geometry_p50_db", "Geometry, median", "dB", 2, HC_TABLE_UES, "percentile(geometry_db, 50)",
     NULL},
    {"geometry_p95_db", "Geometry, 95th percentile", "dB", 2, HC_TABLE_UES,
     "percentile(geometry_db, 95)", NULL},
    {"coupling_gain_p5_db", "Coupling gain, 5th percentile", "dB", 2, HC_TABLE_UES,
     "percentile(coupling_gain_db, 5)", NULL},
    {"coupling_gain_p50_db", "Coupling gain, median", "dB", 2, HC_TABLE_UES,
     "percentile(coupling_gain_db, 50)", NULL},
    {"coupling_gain_p95_db", "Coupling gain, 95th percentile", "dB", 2, HC_TABLE_UES,
     "percentile(coupling_gain_db, 95)", NULL},

    {"snr_at_10_percent_db", "Es/N0 at 10 % BLER", "dB", 2, HC_TABLE_LINK_POINTS, SNR_AT("0.1")},
    {"snr_at_1_percent_db", "Es/N0 at 1 % BLER", "dB", 2, HC_TABLE_LINK_POINTS, SNR_AT("0.01")},
    {"mean_sum_rate", "Sum rate, mean over the SNR points", "bit/s/Hz", 2, HC_TABLE_SUM_RATES,
     "avg(sum_rate)", "sqrt(sum(sum_rate_ci95 * sum_rate_ci95)) / count(*)"},
    {"occupied_bandwidth_mhz", "Occupied bandwidth (99 %)", "MHz", 3, HC_TABLE_SPECTRA,
     "sum(occupied_mhz)", NULL},
    {"papr_at_0_1_percent_db", "PAPR that 0.1 % of symbols reach", "dB", 2, HC_TABLE_PAPRS,
     CROSSING("papr_db", "exceedance", "0.001")},

#include "output/studies/broadcast/metrics.inc"
#include "output/studies/cell_search/metrics.inc"
#include "output/studies/code_hopping/metrics.inc"
#include "output/studies/scalable_umts/metrics.inc"
#include "output/studies/usts/metrics.inc"
};

const size_t hc_metric_count = HC_COUNT(hc_metrics);
