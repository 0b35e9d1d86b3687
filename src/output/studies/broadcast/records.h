#ifndef HC_OUTPUT_STUDIES_BROADCAST_RECORDS_H
#define HC_OUTPUT_STUDIES_BROADCAST_RECORDS_H
#include "output/records.h"

/* An MCS is negative where there is none. */

typedef struct {
    int64_t ue_id;
    hc_record_direction direction;
    double broadcast_mbps;
    int64_t broadcast_mcs;
    double mean_sinr_db, outage_sinr_db, outside_prefix_share;
    int64_t cell_group;
} hc_broadcast_ue_record;

typedef struct {
    hc_record_direction direction;
    int64_t mcs;
    double rate_mbps;
    int64_t ues, covered_ues;
    double coverage;
} hc_broadcast_coverage_record;

typedef struct {
    hc_record_direction direction;
    int64_t mcs;
    double rate_mbps, efficiency;
} hc_broadcast_rate_record;

/* As in output/studies/tables.h. */
#define HC_BROADCAST_TABLES(X)                                                                     \
    X(HC_TABLE_BROADCAST_UES, broadcast_ues, 4, hc_broadcast_ue_record, true)                      \
    X(HC_TABLE_BROADCAST_COVERAGE, broadcast_coverage, 4, hc_broadcast_coverage_record, false)     \
    X(HC_TABLE_BROADCAST_RATES, broadcast_rates, 3, hc_broadcast_rate_record, false)

#endif
