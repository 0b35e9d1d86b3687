/* Columns for output/database/schema.c. */
#define RECORD hc_usts_ue_record
static const hc_column usts_ues[] = {
    RUN_ID,
    DROP_ID,
    UE_ID,
    LINK_DIRECTION,
    COLUMN(speech_blocks, INTEGER, "Speech blocks", "", "Blocks of 20 ms in which the user talked"),
    COLUMN(bad_blocks, INTEGER, "Bad blocks", "",
           "Those more than usts.outage_margin_db under the target, or without a code"),
    COLUMN(speech_power_dbm, REAL_OR_NULL, "Transmit power", "dBm",
           "Mean over the speech sent; NULL for none"),
    COLUMN(speech_ebn0_db, REAL_OR_NULL, "Eb/N0", "dB", "Likewise"),
    COLUMN(timing_error_chips, REAL_OR_NULL, "Timing error", "chips",
           "Root mean square while its TABs are sent; NULL without any"),
    COLUMN(own_cell_leakage, REAL_OR_NULL, "Own-cell leakage", "",
           "Share of the power of its cell's other UEs that disturbs it; NULL without any"),
    COLUMN(accesses, INTEGER, "Accesses", "", "Times that it joined a cell, warm-up included"),
    COLUMN(scrambling_code, ID_OR_NULL, "Scrambling code", "",
           "Number of its downlink code at the end; NULL if it has no place in a cell's tree"),
    COLUMN(data_code, ID_OR_NULL, "Data code", "", "Index of its DPDCH's code, likewise"),
    COLUMN(control_code, ID_OR_NULL, "Control code", "", "Index of its DPCCH's code, likewise"),
};
#undef RECORD

#define RECORD hc_usts_cell_record
static const hc_column usts_cells[] = {
    RUN_ID,
    DROP_ID,
    CELL_ID,
    LINK_DIRECTION,
    COLUMN(users, REAL, "Users", "", "Mean number of the UEs that it serves"),
    COLUMN(noise_rise_db, REAL, "Noise rise", "dB",
           "All received power over the noise: the mean of its dB over blocks of 20 ms"),
    COLUMN(own_power, REAL, "Own power", "", "Mean power from its own UEs, over the noise"),
    COLUMN(other_power, REAL, "Other power", "", "Mean power from all other UEs, over the noise"),
    COLUMN(scrambling_codes, INTEGER, "Scrambling codes", "",
           "The most that it had open; 0 when asynchronous"),
};
#undef RECORD

#define RECORD hc_usts_load_record
static const hc_column usts_loads[] = {
    RUN_ID,
    DROP_ID,
    LINK_DIRECTION,
    COLUMN(trial, INTEGER, "Trial", "", "0 is the scenario's own load; the search tries the rest"),
    COLUMN(users_per_cell, REAL, "Users per cell", "", "The network's UEs over its cells"),
    COLUMN(speech_outage, REAL_OR_NULL, "Outage", "", "Share of the speech blocks that are bad"),
    COLUMN(noise_rise_db, REAL_OR_NULL, "Noise rise", "dB", "Mean of the measured cells"),
};
#undef RECORD

#define RECORD hc_usts_capacity_record
static const hc_column usts_capacities[] = {
    RUN_ID,
    DROP_ID,
    LINK_DIRECTION,
    COLUMN(users_at_outage, REAL_OR_NULL, "Capacity at the outage target", "",
           "Users per cell at usts.outage_target; NULL if over 1000"),
    COLUMN(users_at_noise_rise, REAL_OR_NULL, "Capacity at the noise rise target", "",
           "Users per cell at usts.noise_rise_target_db; NULL if over 1000"),
};
#undef RECORD

#define INTERVAL_OF(field, unit)                                                                   \
    COLUMN(field, REAL_OR_NULL, "Interval", unit,                                                  \
           "Half-width of the 95 % interval of the column before; NULL for one trial")

#define RECORD hc_usts_leakage_record
static const hc_column usts_leakages[] = {
    RUN_ID,
    DROP_ID,
    COLUMN(trials, INTEGER, "Trials", "", "Slots, each with new bits and fading"),
    COLUMN(leakage_db, REAL, "Leakage", "dB",
           "Another UE's power after despreading, over an asynchronous UE's; at least -100"),
    INTERVAL_OF(leakage_ci95_db, "dB"),
    COLUMN(peak_db, REAL, "Peak power", "dB",
           "What 0.1 % of the first UE's samples exceed in a frame, over the mean"),
};
#undef RECORD

#define RECORD hc_usts_tracking_record
static const hc_column usts_tracking[] = {
    RUN_ID,
    DROP_ID,
    COLUMN(trials, INTEGER, "Trials", "", "Pairs of UEs"),
    COLUMN(error_chips, REAL, "Timing error", "chips", "Root mean square after the warm-up"),
    INTERVAL_OF(error_ci95_chips, "chips"),
    COLUMN(settling_ms, REAL, "Settling time", "ms",
           "Mean time from the RACH until the error is first within 1/4 chip, or until the end"),
    INTERVAL_OF(settling_ci95_ms, "ms"),
    COLUMN(leakage_db, REAL, "Leakage", "dB", "Between the two after the warm-up; at least -100"),
    INTERVAL_OF(leakage_ci95_db, "dB"),
    COLUMN(tabs, INTEGER, "TABs", "", "Time alignment bits sent"),
    COLUMN(tab_errors, INTEGER, "TAB errors", "", "Those that the UE decided wrongly"),
};
#undef RECORD
#undef INTERVAL_OF
