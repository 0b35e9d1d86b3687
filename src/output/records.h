#ifndef HC_OUTPUT_RECORDS_H
#define HC_OUTPUT_RECORDS_H
#include <stddef.h>
#include <stdint.h>

/* One struct per table, one field per column. database/schema.c gives each column's unit and
 * meaning. A field marked "or NaN" is stored as NULL when it is NaN; all others must be finite. */

typedef enum { HC_RECORD_DL, HC_RECORD_UL, HC_RECORD_DIRECTIONS } hc_record_direction;

/* `value` is written as in a scenario: "500", "0.8", "true", "pf". A number is stored as one. */
typedef struct {
    const char *key, *value;
} hc_param_record;

typedef struct {
    int64_t cell_id, site_id;
    double x_m, y_m;
    double azimuth_deg; /* or NaN: an omni cell */
} hc_cell_record;

typedef struct {
    int64_t ue_id, cell_id;
    double x_m, y_m, coupling_gain_db, geometry_db;
} hc_ue_record;

typedef struct {
    int64_t ue_id;
    hc_record_direction direction;
    double throughput_mbps, spectral_efficiency, resource_share, harq_feedback_kbps;
    /* Or NaN: the UE was never scheduled. */
    double sinr_db, effective_sinr_db, mean_mcs, pinned_share, first_bler, tx_power_dbm;
    int64_t first_sends, first_errors, finished_blocks, lost_blocks, sends;
} hc_ue_kpi_record;

typedef struct {
    int64_t cell_id;
    hc_record_direction direction;
    double throughput_mbps, spectral_efficiency;
    int64_t ues;
    double load;
    double iot_db; /* or NaN: the downlink */
} hc_cell_kpi_record;

typedef struct {
    hc_record_direction direction;
    int64_t mcs, blocks, actual_errors, resends, actual_resend_errors;
    double predicted_errors, predicted_resend_errors;
} hc_audit_record;

typedef struct {
    double snr_db, ebn0_db;
    int64_t payload_bits, symbols, trials, errors, first_errors;
    double error_rate, ci95, error_rate_low, error_rate_high;
    double first_error_rate, first_error_rate_low, first_error_rate_high;
    double ber, throughput, mean_sends, feedback_bits;
    double ber_ci95, throughput_ci95; /* or NaN: one trial */
} hc_link_point_record;

typedef struct {
    const char *identity; /* equal for two runs exactly when their drops are interchangeable */
    const char *name, *label, *scenario_yaml, *version; /* `label` may be "" */
    int64_t seed;
    int64_t drops; /* wanted: the run is complete when it holds drops 0 to drops - 1 */
    const hc_param_record *params;
    const hc_cell_record *cells;
    size_t param_count, cell_count;
} hc_run_record;

/* Rows may come in any order. A drop of geometry only has no KPI rows. */
typedef struct {
    int64_t drop_id;
    const hc_ue_record *ues;
    const hc_ue_kpi_record *ue_kpis;
    const hc_cell_kpi_record *cell_kpis;
    const hc_audit_record *audit;
    const hc_link_point_record *link_points;
    size_t ue_count, ue_kpi_count, cell_kpi_count, audit_count, link_point_count;
} hc_drop_record;

#endif
