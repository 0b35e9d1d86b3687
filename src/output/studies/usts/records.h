#ifndef HC_OUTPUT_STUDIES_USTS_RECORDS_H
#define HC_OUTPUT_STUDIES_USTS_RECORDS_H
#include "output/records.h"

typedef struct {
    int64_t ue_id;
    hc_record_direction direction;
    int64_t speech_blocks, bad_blocks;
    double speech_ebn0_db, speech_power_dbm;     /* or NaN: it sent no speech */
    double timing_error_chips, own_cell_leakage; /* or NaN */
    int64_t accesses;
    int64_t scrambling_code, data_code, control_code; /* negative if there is none */
} hc_usts_ue_record;

typedef struct {
    int64_t cell_id;
    hc_record_direction direction;
    double users, noise_rise_db, own_power, other_power;
    int64_t scrambling_codes;
} hc_usts_cell_record;

typedef struct {
    hc_record_direction direction;
    int64_t trial;
    double users_per_cell;
    double speech_outage, noise_rise_db; /* or NaN: nothing was measured */
} hc_usts_load_record;

typedef struct {
    hc_record_direction direction;
    double users_at_outage, users_at_noise_rise; /* or NaN: beyond the search */
} hc_usts_capacity_record;

/* In these two, an interval is NaN after one trial. */
typedef struct {
    int64_t trials;
    double leakage_db, leakage_ci95_db, peak_db;
} hc_usts_leakage_record;

typedef struct {
    int64_t trials;
    double error_chips, error_ci95_chips, settling_ms, settling_ci95_ms;
    double leakage_db, leakage_ci95_db;
    int64_t tabs, tab_errors;
} hc_usts_tracking_record;

/* As in output/studies/tables.h. */
#define HC_USTS_TABLES(X)                                                                          \
    X(HC_TABLE_USTS_UES, usts_ues, 4, hc_usts_ue_record, true)                                     \
    X(HC_TABLE_USTS_CELLS, usts_cells, 4, hc_usts_cell_record, false)                              \
    X(HC_TABLE_USTS_LOADS, usts_loads, 4, hc_usts_load_record, false)                              \
    X(HC_TABLE_USTS_CAPACITIES, usts_capacities, 3, hc_usts_capacity_record, false)                \
    X(HC_TABLE_USTS_LEAKAGES, usts_leakages, 2, hc_usts_leakage_record, false)                     \
    X(HC_TABLE_USTS_TRACKING, usts_tracking, 2, hc_usts_tracking_record, false)

#endif
