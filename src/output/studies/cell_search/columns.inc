/* Columns for output/database/schema.c. */
#define OF_SEARCH(field, type, title, unit, meaning)                                               \
    { #field, offsetof(RECORD, outcome.field), HC_COLUMN_##type, title, unit, meaning, NULL }
#define SEARCH_OUTCOME                                                                             \
    OF_SEARCH(detected, INTEGER, "Detected", "",                                                   \
              "1 if the UE declared the identity and frame timing of a cell that it hears"),       \
    OF_SEARCH(wrong_cell, INTEGER, "Wrong cell", "", "1 if it declared anything else"),            \
    OF_SEARCH(windows, INTEGER, "Windows", "", "Windows tried"),                                   \
    OF_SEARCH(search_time_ms, REAL, "Search time, failures past the limit", "ms",                  \
              "Until detection; for a failed search, one window more than the time limit holds"),  \
    OF_SEARCH(timing_error_us, REAL_OR_NULL, "Timing error", "us",                                 \
              "Frame timing, after the cell's first path; NULL if not detected"),                  \
    OF_SEARCH(frequency_error_hz, REAL_OR_NULL, "Frequency error", "Hz",                           \
              "Estimated less true offset; NULL if not detected")

#define RECORD hc_search_record
static const hc_column searches[] = {
    RUN_ID,
    DROP_ID,
    UE_ID,
    LINK_DIRECTION,
    SEARCH_OUTCOME,
    COLUMN(found_site, ID_OR_NULL, "Found site", "", "The detected site; NULL if there is none"),
    COLUMN(shortfall_db, REAL_OR_NULL, "Shortfall of the found site", "dB",
           "Mean power of the UE's strongest cell over that site's strongest; NULL if none"),
    COLUMN(wrong_sector, REAL_OR_NULL, "Wrong sector", "",
           "1 if the declared sector is not that site's strongest; NULL if not detected"),
};
#undef RECORD

#define RECORD hc_search_trial_record
static const hc_column search_trials[] = {
    RUN_ID,
    DROP_ID,
    COLUMN(trial, INTEGER, "Trial", "", "The search, counted from 0 at each SNR point"),
    SEARCH_OUTCOME,
};
#undef RECORD
#undef SEARCH_OUTCOME
#undef OF_SEARCH

#define RECORD hc_search_point_record
static const hc_column search_points[] = {
    RUN_ID,
    DROP_ID,
    COLUMN(snr_db, REAL, "SNR", "dB", "Mean SNR per sub-carrier and receive antenna"),
    COLUMN(trials, INTEGER, "Searches", "", "Searches tried"),
    COLUMN(windows, INTEGER, "Windows", "", "Windows tried in all of them"),
    COLUMN(wrong_cells, INTEGER, "Wrong cells", "", "Searches that ended on a wrong cell"),
    COLUMN(failure_rate, REAL_OR_NULL, "Share of failed searches", "",
           "Searches that found nothing in time, or a wrong cell; NULL on noise alone"),
    COLUMN(failure_rate_low, REAL_OR_NULL, "Failures, lower bound", "",
           "Lower end of its 95 % interval"),
    COLUMN(failure_rate_high, REAL_OR_NULL, "Failures, upper bound", "",
           "Upper end of its 95 % interval"),
    COLUMN(detection, REAL_OR_NULL, "Detection probability", "", "1 - failure_rate"),
    COLUMN(detection_low, REAL_OR_NULL, "Detection, lower bound", "",
           "Lower end of its 95 % interval"),
    COLUMN(detection_high, REAL_OR_NULL, "Detection, upper bound", "",
           "Upper end of its 95 % interval"),
    COLUMN(first_window, REAL_OR_NULL, "In one window", "",
           "Share of the searches that detect in their first window; NULL on noise alone"),
    COLUMN(false_alarm_rate, REAL_OR_NULL, "False alarms per window", "",
           "wrong_cells over windows on noise alone; otherwise NULL"),
    COLUMN(false_alarm_rate_low, REAL_OR_NULL, "False alarms, lower bound", "",
           "Lower end of its 95 % interval"),
    COLUMN(false_alarm_rate_high, REAL_OR_NULL, "False alarms, upper bound", "",
           "Upper end of its 95 % interval"),
};
#undef RECORD
