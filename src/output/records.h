#ifndef HC_OUTPUT_RECORDS_H
#define HC_OUTPUT_RECORDS_H
#include <stddef.h>
#include <stdint.h>

#include "base/spool.h"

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
    double azimuth_deg;        /* or NaN: an omni cell */
    int64_t whispering_region; /* negative if there is none */
    double height_m, tilt_deg, power_dbm, reach_m;
    int64_t measured;
    double latitude_deg, longitude_deg; /* or NaN */
    const char *name;                   /* or NULL */
} hc_cell_record;

typedef struct {
    int64_t ue_id, cell_id;
    double x_m, y_m, coupling_gain_db, geometry_db;
    double height_m, speed_kmh;
    int64_t indoor, in_car, los;
    double distance_m, antenna_gain_db, path_loss_db, penetration_db, shadowing_db, snr_db;
    double bandwidth_mhz, window_low_mhz, camping_mhz, window_high_mhz;
    int64_t camping_subcarrier;
    const char *traffic; /* NULL means "full_buffer" */
} hc_ue_record;

typedef struct {
    int64_t ue_id, rank, cell_id; /* rank 1 is the strongest */
    double coupling_gain_db;
} hc_interferer_record;

/* A KPI's field by its column's type. NaN, or a negative ID, is stored as NULL. */
#define HC_FIELD_INTEGER int64_t
#define HC_FIELD_ID_OR_NULL int64_t
#define HC_FIELD_REAL double
#define HC_FIELD_REAL_OR_NULL double

typedef struct {
    int64_t ue_id;
    hc_record_direction direction;
#define UE_KPI(name, type, ...) HC_FIELD_##type name;
#include "output/kpis.inc"
} hc_ue_kpi_record;

typedef struct {
    int64_t cell_id;
    hc_record_direction direction;
#define CELL_KPI(name, type, ...) HC_FIELD_##type name;
#include "output/kpis.inc" // NOLINT(readability-duplicate-include)
} hc_cell_kpi_record;

typedef struct {
    int64_t cell_id, region, whispering;
    double iot_mean_db, iot_std_db, load;
} hc_region_kpi_record;

typedef struct {
    int64_t whispering, level;
    double iot_db, share;
} hc_iot_level_record;

typedef struct {
    const char *channel;
    double rate_kbps, blocks;
} hc_control_channel_record;

/* The next four go through spools, so their texts must be string literals. */

typedef struct {
    hc_record_direction direction;
    double time_s;
    int64_t region;
    const char *band, *space; /* `space` is NULL in the uplink */
    int64_t blocks, repetition, distributed;
} hc_partition_record;

typedef struct {
    int64_t ue_id;
    double time_s;
    int64_t from_cell, to_cell; /* `to_cell` is negative if there is none */
    const char *outcome;        /* "success", "ping_pong", "failure" or "rlf" */
    int64_t state;
    double stay_s; /* or NaN: the stay began before the drop */
} hc_handover_record;

typedef struct {
    hc_record_direction direction;
    int64_t ue_id, file_id; /* `ue_id` is -1 for a refused user of FTP model 1 */
    double arrival_s;
    int64_t size_bits, delivered_bits;
    double duration_s, user_throughput_mbps;
    const char *outcome; /* "finished", "unfinished" or "refused" */
} hc_file_record;

typedef struct {
    int64_t ue_id;
    hc_record_direction direction;
    double time_s, x_m, y_m;
    int64_t cell_id; /* negative if there is none */
    double geometry_db, throughput_mbps;
    double sinr_db, mcs; /* or NaN: not scheduled */
} hc_trace_record;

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
    double uncoded_ber, sinr_p10_db, sinr_p50_db;
    double ber_ci95, throughput_ci95, uncoded_ber_ci95; /* or NaN: one trial */
} hc_link_point_record;

typedef struct {
    double snr_db;
    int64_t trials;
    double sum_rate, sum_rate_ci95; /* or NaN: one trial */
} hc_sum_rate_record;

typedef struct {
    double frequency_mhz, density_db, occupied_mhz;
} hc_spectrum_record;

typedef struct {
    double papr_db, exceedance, exceedance_low, exceedance_high;
} hc_papr_record;

typedef struct {
    const char *identity; /* equal for two runs exactly when their drops are interchangeable */
    const char *name, *label, *scenario_yaml, *version; /* `label` may be "" */
    int64_t seed;
    int64_t drops; /* wanted: the run is complete when it holds drops 0 to drops - 1 */
    const hc_param_record *params;
    const hc_cell_record *cells;
    size_t param_count, cell_count;
    const hc_control_channel_record *control_channels;
    size_t control_channel_count;
} hc_run_record;

/* Rows of one of the tables in studies/tables.h. */
typedef struct {
    uint32_t table; /* its hc_table_id */
    const void *rows;
    size_t count;
} hc_table_rows;

/* Rows may come in any order. A drop of geometry only has no KPI rows. */
typedef struct {
    int64_t drop_id;
    const hc_ue_record *ues;
    const hc_ue_kpi_record *ue_kpis;
    const hc_cell_kpi_record *cell_kpis;
    const hc_audit_record *audit;
    const hc_link_point_record *link_points;
    size_t ue_count, ue_kpi_count, cell_kpi_count, audit_count, link_point_count;
    const hc_sum_rate_record *sum_rates;
    const hc_spectrum_record *spectra;
    const hc_papr_record *paprs;
    size_t sum_rate_count, spectrum_count, papr_count;
    const hc_interferer_record *interferers;
    size_t interferer_count;
    const hc_region_kpi_record *region_kpis;
    const hc_iot_level_record *iot_levels;
    size_t region_kpi_count, iot_level_count;
    hc_spool *handovers, *files, *traces, *partitions; /* each may be NULL */
    hc_table_rows others[4];
} hc_drop_record;

#endif
