#ifndef HC_OUTPUT_STUDIES_CELL_SEARCH_RECORDS_H
#define HC_OUTPUT_STUDIES_CELL_SEARCH_RECORDS_H
#include "output/records.h"

typedef struct {
    int64_t detected, wrong_cell, windows;
    double search_time_ms;
    double timing_error_us, frequency_error_hz; /* or NaN: not detected */
} hc_search_outcome;

/* These two start with the outcome, whose columns they share. */

typedef struct {
    hc_search_outcome outcome;
    int64_t ue_id;
    hc_record_direction direction;
    int64_t found_site;                /* negative if there is none */
    double shortfall_db, wrong_sector; /* or NaN: not detected */
} hc_search_record;

typedef struct {
    hc_search_outcome outcome;
    int64_t trial;
} hc_search_trial_record;

typedef struct {
    double snr_db;
    int64_t trials, windows, wrong_cells;
    double failure_rate, failure_rate_low, failure_rate_high; /* these are NaN on noise alone */
    double detection, detection_low, detection_high, first_window;
    double false_alarm_rate, false_alarm_rate_low, false_alarm_rate_high; /* NaN with a cell */
} hc_search_point_record;

/* As in output/studies/tables.h. */
#define HC_CELL_SEARCH_TABLES(X)                                                                   \
    X(HC_TABLE_SEARCHES, searches, 4, hc_search_record, true)                                      \
    X(HC_TABLE_SEARCH_TRIALS, search_trials, 3, hc_search_trial_record, false)                     \
    X(HC_TABLE_SEARCH_POINTS, search_points, 2, hc_search_point_record, false)

#endif
