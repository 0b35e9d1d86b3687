#include "output/database/schema.h"

#include "base/error.h"

#define COLUMN(field, type, title, unit, meaning)                                                  \
    { #field, offsetof(RECORD, field), HC_COLUMN_##type, title, unit, meaning }
#define RUN_ID                                                                                     \
    { "run_id", 0, HC_COLUMN_RUN_ID, "Run", "", "The run, counted from 1" }
#define DROP_ID                                                                                    \
    { "drop_id", 0, HC_COLUMN_DROP_ID, "Drop", "", "The drop, or SNR point, from 0 in each run" }
#define UE_ID COLUMN(ue_id, INTEGER, "UE", "", "The UE, counted from 0 in each drop")
#define CELL_ID COLUMN(cell_id, INTEGER, "Cell", "", "The cell, counted from 0")
#define LINK_DIRECTION COLUMN(direction, DIRECTION, "Direction", "", "'dl' or 'ul'")

#define RUN_COLUMN(field, type, title, meaning)                                                    \
    { #field, offsetof(hc_run_row, run.field), HC_COLUMN_##type, title, "", meaning }
#define RECORD hc_run_row
static const hc_column runs[] = {
    RUN_ID,
    RUN_COLUMN(name, TEXT, "Name", "The scenario's name"),
    RUN_COLUMN(label, TEXT, "Label", "The run's place in its sweep; the name without one"),
    RUN_COLUMN(seed, INTEGER, "Seed", "Seed of all random streams"),
    RUN_COLUMN(drops, INTEGER, "Drops", "Drops wanted"),
    COLUMN(status, TEXT, "Status", "", "'complete' with every wanted drop, else 'partial'"),
    RUN_COLUMN(version, TEXT, "Version", "The version of hexcell that made the run"),
    RUN_COLUMN(identity, TEXT, "Identity", "Stands for all that affects a drop's results"),
    RUN_COLUMN(scenario_yaml, TEXT, "Scenario", "The resolved scenario, which reproduces the run"),
};
#undef RECORD

#define RECORD hc_param_record
static const hc_column run_params[] = {
    RUN_ID,
    COLUMN(key, TEXT, "Key", "", "A scenario key, such as layout.isd_m"),
    COLUMN(value, NUMBER_OR_TEXT, "Value", "", "The resolved value, in the key's unit"),
};
#undef RECORD

static const hc_column drops[] = {RUN_ID, DROP_ID};

#define RECORD hc_cell_record
static const hc_column cells[] = {
    RUN_ID,
    CELL_ID,
    COLUMN(site_id, INTEGER, "Site", "", "The cell's site, counted from 0"),
    COLUMN(x_m, REAL, "x", "m", "Position of the site along x"),
    COLUMN(y_m, REAL, "y", "m", "Position of the site along y"),
    COLUMN(azimuth_deg, REAL_OR_NULL, "Azimuth", "deg",
           "Boresight, counter-clockwise from the x axis; NULL for an omni cell"),
};
#undef RECORD

#define RECORD hc_ue_record
static const hc_column ues[] = {
    RUN_ID,
    DROP_ID,
    UE_ID,
    COLUMN(cell_id, INTEGER, "Serving cell", "", "The serving cell at the drop's start"),
    COLUMN(x_m, REAL, "x", "m", "Position along x at the drop's start"),
    COLUMN(y_m, REAL, "y", "m", "Position along y at the drop's start"),
    COLUMN(coupling_gain_db, REAL, "Coupling gain", "dB",
           "Antenna gains less all losses to the serving cell, without fast fading"),
    COLUMN(geometry_db, REAL, "Geometry", "dB",
           "Wideband downlink SINR with every cell at full power, without fast fading"),
};
#undef RECORD

#define RECORD hc_ue_kpi_record
static const hc_column ue_kpis[] = {
    RUN_ID,
    DROP_ID,
    UE_ID,
    LINK_DIRECTION,
    COLUMN(throughput_mbps, REAL, "UE throughput", "Mbit/s", "Bits delivered over measured time"),
    COLUMN(spectral_efficiency, REAL, "UE spectral efficiency", "bit/s/Hz",
           "Throughput over the nominal bandwidth"),
    COLUMN(sinr_db, REAL_OR_NULL, "SINR", "dB",
           "Linear mean of the SINR after the receiver over the resources granted; NULL if never "
           "scheduled"),
    COLUMN(effective_sinr_db, REAL_OR_NULL, "Effective SINR", "dB",
           "Mean in dB of the link abstraction's effective SINR over first sends; NULL without "
           "any"),
    COLUMN(mean_mcs, REAL_OR_NULL, "Mean MCS", "", "Mean MCS of first sends; NULL without any"),
    COLUMN(pinned_share, REAL_OR_NULL, "Share of first sends at an end of the MCS table", "",
           "Share of first sends at the lowest or highest MCS; NULL without any"),
    COLUMN(first_bler, REAL_OR_NULL, "First-transmission BLER", "",
           "first_errors over first_sends; NULL without any"),
    COLUMN(resource_share, REAL, "Resource share", "", "The UE's share of its cell's data blocks"),
    COLUMN(tx_power_dbm, REAL_OR_NULL, "Transmit power", "dBm",
           "Mean total power while transmitting: the UE's, or in the downlink what the cell spends "
           "on it; NULL if never scheduled"),
    COLUMN(first_sends, INTEGER, "First sends", "", "Transport blocks sent for the first time"),
    COLUMN(first_errors, INTEGER, "Failed first sends", "", "First sends that did not decode"),
    COLUMN(finished_blocks, INTEGER, "Finished transport blocks", "",
           "Transport blocks delivered or given up"),
    COLUMN(lost_blocks, INTEGER, "Lost transport blocks", "", "Transport blocks given up"),
    COLUMN(sends, INTEGER, "Sends", "", "First sends and retransmissions"),
    COLUMN(harq_feedback_kbps, REAL, "HARQ feedback", "kbit/s",
           "Answers to sends, and requests for a part of a codeword; they travel the other way"),
};
#undef RECORD

#define RECORD hc_cell_kpi_record
static const hc_column cell_kpis[] = {
    RUN_ID,
    DROP_ID,
    CELL_ID,
    LINK_DIRECTION,
    COLUMN(throughput_mbps, REAL, "Cell throughput", "Mbit/s", "Bits delivered over measured time"),
    COLUMN(spectral_efficiency, REAL, "Cell spectral efficiency", "bit/s/Hz",
           "Throughput over the nominal bandwidth"),
    COLUMN(ues, INTEGER, "UEs per cell", "", "UEs that the cell serves"),
    COLUMN(load, REAL, "Cell load", "", "Share of data blocks used"),
    COLUMN(iot_db, REAL_OR_NULL, "Interference over thermal noise", "dB",
           "Mean in dB of (interference + noise) / noise over blocks and time, before fast "
           "fading; NULL in the downlink"),
};
#undef RECORD

#define RECORD hc_audit_record
static const hc_column audit[] = {
    RUN_ID,
    DROP_ID,
    LINK_DIRECTION,
    COLUMN(mcs, INTEGER, "MCS", "", "The MCS, as in TS 38.214 table 5.1.3.1-1"),
    COLUMN(blocks, INTEGER, "Blocks", "", "First sends that went through the bit-exact chain"),
    COLUMN(predicted_errors, REAL, "Predicted errors", "",
           "Sum of the abstraction's error probabilities for them"),
    COLUMN(actual_errors, INTEGER, "Actual errors", "", "Those that failed their CRC"),
    COLUMN(resends, INTEGER, "Retransmissions", "",
           "Later sends of those blocks, while real decoding had failed"),
    COLUMN(predicted_resend_errors, REAL, "Predicted errors of retransmissions", "",
           "Sum of their error probabilities, given that the earlier sends failed"),
    COLUMN(actual_resend_errors, INTEGER, "Actual errors of retransmissions", "",
           "Those after which the block still failed its CRC"),
};
#undef RECORD

#define RECORD hc_link_point_record
static const hc_column link_points[] = {
    RUN_ID,
    DROP_ID,
    COLUMN(snr_db, REAL, "Es/N0", "dB", "Mean SNR per modulation symbol, receive antenna and send"),
    COLUMN(ebn0_db, REAL, "Eb/N0", "dB", "The same per information bit, CRC included"),
    COLUMN(payload_bits, INTEGER, "Payload", "bit", "Size of a transport block, without CRC"),
    COLUMN(symbols, INTEGER, "Symbols", "", "Modulation symbols in one send"),
    COLUMN(trials, INTEGER, "Blocks", "", "Transport blocks tried"),
    COLUMN(errors, INTEGER, "Lost blocks", "", "Those that had not decoded after their last send"),
    COLUMN(error_rate, REAL, "BLER", "", "errors over trials"),
    COLUMN(ci95, REAL, "Interval", "", "Half-width of Wilson's 95 % interval of error_rate"),
    COLUMN(error_rate_low, REAL, "BLER, lower bound", "", "Lower end of that interval"),
    COLUMN(error_rate_high, REAL, "BLER, upper bound", "", "Upper end of that interval"),
    COLUMN(first_errors, INTEGER, "Failed first sends", "",
           "Blocks whose first send did not decode"),
    COLUMN(first_error_rate, REAL, "First-send BLER", "", "first_errors over trials"),
    COLUMN(first_error_rate_low, REAL, "First-send BLER, lower bound", "",
           "Lower end of its 95 % interval"),
    COLUMN(first_error_rate_high, REAL, "First-send BLER, upper bound", "",
           "Upper end of its 95 % interval"),
    COLUMN(ber, REAL, "BER", "", "Share of payload bits that are wrong after the last send"),
    COLUMN(ber_ci95, REAL_OR_NULL, "Interval of BER", "",
           "Half-width of its 95 % interval over blocks; NULL for one trial"),
    COLUMN(throughput, REAL, "Throughput", "bit/symbol", "Payload delivered over symbols sent"),
    COLUMN(throughput_ci95, REAL_OR_NULL, "Interval of throughput", "bit/symbol",
           "Half-width of its 95 % interval over blocks; NULL for one trial"),
    COLUMN(mean_sends, REAL, "Sends per block", "", "Mean number of sends"),
    COLUMN(feedback_bits, REAL, "Feedback per block", "bit",
           "Mean bits of answers, and of requests for a part of the codeword"),
};
#undef RECORD

#define RECORD hc_summary_row
static const hc_column summary[] = {
    RUN_ID,
    LINK_DIRECTION,
    COLUMN(metric, TEXT, "Metric", "", "The metric's name"),
    COLUMN(value, REAL, "Value", "", "The metric over all drops pooled, in the metric's unit"),
    COLUMN(ci95, REAL_OR_NULL, "Interval", "",
           "Half-width of the 95 % interval over drops, in the metric's unit; NULL for one drop"),
};
#undef RECORD

#define RECORD hc_column_row
static const hc_column columns[] = {
    COLUMN(table_name, TEXT, "Table", "", "A table of this database"),
    COLUMN(column_name, TEXT, "Column", "", "A column of that table"),
    COLUMN(unit, TEXT, "Unit", "", "The column's unit; empty for names, counts and ratios"),
    COLUMN(meaning, TEXT, "Meaning", "", "What the column holds"),
};
#undef RECORD

#define TABLE(name, key_count, record)                                                             \
    { #name, name, HC_COUNT(name), key_count, sizeof(record) }

const hc_table hc_tables[HC_TABLES] = {
    [HC_TABLE_RUNS] = TABLE(runs, 1, hc_run_row),
    [HC_TABLE_RUN_PARAMS] = TABLE(run_params, 2, hc_param_record),
    [HC_TABLE_DROPS] = TABLE(drops, 2, hc_drop_record),
    [HC_TABLE_CELLS] = TABLE(cells, 2, hc_cell_record),
    [HC_TABLE_UES] = TABLE(ues, 3, hc_ue_record),
    [HC_TABLE_UE_KPIS] = TABLE(ue_kpis, 4, hc_ue_kpi_record),
    [HC_TABLE_CELL_KPIS] = TABLE(cell_kpis, 4, hc_cell_kpi_record),
    [HC_TABLE_AUDIT] = TABLE(audit, 4, hc_audit_record),
    [HC_TABLE_LINK_POINTS] = TABLE(link_points, 2, hc_link_point_record),
    [HC_TABLE_SUMMARY] = TABLE(summary, 3, hc_summary_row),
    [HC_TABLE_COLUMNS] = TABLE(columns, 2, hc_column_row),
};

const char *const hc_direction_names[HC_RECORD_DIRECTIONS + 1] = {"dl", "ul", NULL};
const char *const hc_direction_titles[HC_RECORD_DIRECTIONS] = {"Downlink", "Uplink"};

bool hc_table_has_direction(const hc_table *table) {
    for (size_t i = 0; i < table->column_count; i++)
        if (table->columns[i].type == HC_COLUMN_DIRECTION) return true;
    return false;
}
