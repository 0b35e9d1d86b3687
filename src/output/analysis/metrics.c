#include "output/analysis/metrics.h"

#include "base/error.h"

#define CROSSING(x, y, level)                                                                      \
    "crossing(" x ", " y ", " level ")",                                                           \
        "abs(crossing(" x ", " y "_high, " level ") - crossing(" x ", " y "_low, " level ")) / 2"
#define SNR_AT(level) CROSSING("snr_db", "error_rate", level)

const hc_metric hc_metrics[] = {
#define METRIC(name, meaning, unit, decimals, table, aggregate)                                    \
    {#name, meaning, unit, decimals, HC_TABLE_##table, aggregate, NULL},
#include "output/kpis.inc"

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
