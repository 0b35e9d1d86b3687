#include "output/analysis/metrics.h"

#include "base/error.h"

const hc_metric hc_metrics[] = {
    {"cell_spectral_efficiency", "Cell spectral efficiency", "bit/s/Hz", 3, HC_TABLE_CELL_KPIS,
     "avg(spectral_efficiency)"},
    {"edge_spectral_efficiency", "Cell-edge spectral efficiency", "bit/s/Hz", 4, HC_TABLE_UE_KPIS,
     "percentile(spectral_efficiency, 5)"},
    {"cell_throughput_mbps", "Cell throughput", "Mbit/s", 2, HC_TABLE_CELL_KPIS,
     "avg(throughput_mbps)"},
    {"ue_throughput_mbps", "Mean UE throughput", "Mbit/s", 3, HC_TABLE_UE_KPIS,
     "avg(throughput_mbps)"},
    {"edge_throughput_mbps", "Cell-edge throughput", "Mbit/s", 3, HC_TABLE_UE_KPIS,
     "percentile(throughput_mbps, 5)"},
    {"jain_fairness", "Jain's fairness index", "", 3, HC_TABLE_UE_KPIS,
     "avg(throughput_mbps) * avg(throughput_mbps) / avg(throughput_mbps * throughput_mbps)"},
    {"first_bler", "First-transmission BLER", "", 3, HC_TABLE_UE_KPIS,
     "total(first_errors) / total(first_sends)"},
    {"residual_bler", "Residual BLER", "", 4, HC_TABLE_UE_KPIS,
     "total(lost_blocks) / total(finished_blocks)"},
    {"load", "Cell load", "", 3, HC_TABLE_CELL_KPIS, "avg(load)"},
    {"iot_db", "Interference over thermal noise", "dB", 2, HC_TABLE_CELL_KPIS, "avg(iot_db)"},

    {"geometry_p5_db", "Geometry, 5th percentile", "dB", 2, HC_TABLE_UES,
     "percentile(geometry_db, 5)"},
    {"geometry_p50_db", "Geometry, median", "dB", 2, HC_TABLE_UES, "percentile(geometry_db, 50)"},
    {"geometry_p95_db", "Geometry, 95th percentile", "dB", 2, HC_TABLE_UES,
     "percentile(geometry_db, 95)"},
    {"coupling_gain_p5_db", "Coupling gain, 5th percentile", "dB", 2, HC_TABLE_UES,
     "percentile(coupling_gain_db, 5)"},
    {"coupling_gain_p50_db", "Coupling gain, median", "dB", 2, HC_TABLE_UES,
     "percentile(coupling_gain_db, 50)"},
    {"coupling_gain_p95_db", "Coupling gain, 95th percentile", "dB", 2, HC_TABLE_UES,
     "percentile(coupling_gain_db, 95)"},
};

const size_t hc_metric_count = HC_COUNT(hc_metrics);
