#include "output/database/schema.h"

#include "base/error.h"

#define COLUMN(field, type, title, unit, meaning)                                                  \
    { #field, offsetof(RECORD, field), HC_COLUMN_##type, title, unit, meaning, NULL }
#define RUN_ID                                                                                     \
    { "run_id", 0, HC_COLUMN_RUN_ID, "Run", "", "The run, counted from 1", NULL }
#define DROP_ID                                                                                    \
    {                                                                                              \
        "drop_id", 0, HC_COLUMN_DROP_ID, "Drop", "", "The drop, or SNR point, from 0 in each run", \
            NULL                                                                                   \
    }
#define UE_ID COLUMN(ue_id, INTEGER, "UE", "", "The UE, counted from 0 in each drop")
#define CELL_ID COLUMN(cell_id, INTEGER, "Cell", "", "The cell, counted from 0")
#define LINK_DIRECTION COLUMN(direction, DIRECTION, "Direction", "", "'dl' or 'ul'")

#define RUN_COLUMN(field, type, title, meaning)                                                    \
    { #field, offsetof(hc_run_row, run.field), HC_COLUMN_##type, title, "", meaning, NULL }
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
    COLUMN(whispering_region, ID_OR_NULL, "Whispering region", "",
           "The uplink region in which the cell whispers, from 0; NULL under other schemes"),
    COLUMN(height_m, REAL, "Antenna height", "m", "Above the ground"),
    COLUMN(tilt_deg, REAL, "Tilt", "deg", "Downtilt, which only patterns 3d and column follow"),
    COLUMN(power_dbm, REAL, "Power", "dBm", "Downlink transmit power"),
    COLUMN(reach_m, REAL, "Reach", "m", "How far from its site UEs fall"),
    COLUMN(measured, INTEGER, "Measured", "", "1 if the cell and its UEs are in the other tables"),
    COLUMN(latitude_deg, REAL_OR_NULL, "Latitude", "deg", "Of the site, if its file gives one"),
    COLUMN(longitude_deg, REAL_OR_NULL, "Longitude", "deg", "Of the site, if its file gives one"),
    COLUMN(name, TEXT_OR_NULL, "Name", "", "The cell's or its site's name in layout.sites_file"),
};
#undef RECORD

#define RECORD hc_control_channel_record
static const hc_column control_channels[] = {
    RUN_ID,
    COLUMN(channel, TEXT, "Channel", "",
           "An uplink control channel: 'scpch', 'uach', 'ufch' or 'pfch'"),
    COLUMN(rate_kbps, REAL, "Rate", "kbit/s",
           "What it carries in a cell with the mean number of UEs"),
    COLUMN(blocks, REAL, "Blocks", "", "The resource blocks that this needs, not rounded"),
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
    COLUMN(height_m, REAL, "UE height", "m", "Height of the antenna above the ground"),
    COLUMN(speed_kmh, REAL, "Speed", "km/h", "The UE's speed"),
    COLUMN(indoor, INTEGER, "Indoors", "", "1 for a UE in a building, else 0"),
    COLUMN(in_car, INTEGER, "In a car", "", "1 for a UE in a car, else 0"),
    COLUMN(los, INTEGER, "Line of sight", "", "1 with a line of sight to the serving cell, else 0"),
    COLUMN(distance_m, REAL, "Distance", "m", "Distance to the serving cell"),
    COLUMN(antenna_gain_db, REAL, "Antenna gain", "dB",
           "Antenna gains of the serving link, less the feeder loss"),
    COLUMN(path_loss_db, REAL, "Path loss", "dB", "Path loss to the serving cell"),
    COLUMN(penetration_db, REAL, "Penetration loss", "dB", "Loss into the building or car"),
    COLUMN(shadowing_db, REAL, "Shadowing", "dB", "Shadowing of the serving link, as a loss"),
    COLUMN(snr_db, REAL, "SNR", "dB", "Wideband downlink SNR, without interference or fast fading"),
    COLUMN(bandwidth_mhz, REAL, "UE bandwidth", "MHz", "The UE's capability, up to the carrier's"),
    COLUMN(camping_subcarrier, INTEGER, "Camping position", "",
           "The sub-carrier that it is tuned to at the drop's start, from the carrier's centre"),
    COLUMN(window_low_mhz, REAL, "Lower end of the window", "MHz", "From the carrier's centre"),
    COLUMN(camping_mhz, REAL, "Camping frequency", "MHz", "From the carrier's centre"),
    COLUMN(window_high_mhz, REAL, "Upper end of the window", "MHz", "From the carrier's centre"),
    {"traffic", offsetof(RECORD, traffic), HC_COLUMN_TEXT, "Traffic", "",
     "'full_buffer', 'ftp', 'ftp1' or 'voip'", "full_buffer"},
};
#undef RECORD

#define RECORD hc_interferer_record
static const hc_column interferers[] = {
    RUN_ID,
    DROP_ID,
    UE_ID,
    COLUMN(rank, INTEGER, "Rank", "", "Place among the UE's other cells, strongest first"),
    CELL_ID,
    COLUMN(coupling_gain_db, REAL, "Interferer's coupling gain", "dB",
           "Antenna gains less all losses to that cell at the drop's start, without fast fading"),
};
#undef RECORD

#define RECORD hc_ue_kpi_record
static const hc_column ue_kpis[] = {
    RUN_ID,
    DROP_ID,
    UE_ID,
    LINK_DIRECTION,
#define UE_KPI(...) COLUMN(__VA_ARGS__),
#include "output/kpis.inc"
};
#undef RECORD

#define RECORD hc_cell_kpi_record
static const hc_column cell_kpis[] = {
    RUN_ID,
    DROP_ID,
    CELL_ID,
    LINK_DIRECTION,
#define CELL_KPI(...) COLUMN(__VA_ARGS__),
#include "output/kpis.inc" // NOLINT(readability-duplicate-include)
};
#undef RECORD

#define WHISPERING                                                                                 \
    COLUMN(whispering, INTEGER, "Whispering", "", "1 in a cell's whispering region, else 0")

#define RECORD hc_region_kpi_record
static const hc_column region_kpis[] = {
    RUN_ID,
    DROP_ID,
    CELL_ID,
    COLUMN(region, INTEGER, "Region", "",
           "The uplink region, from 0; without coordination, 0 is the whole band"),
    WHISPERING,
    COLUMN(iot_mean_db, REAL, "Mean interference over thermal noise", "dB",
           "Mean in dB of (interference + noise) / noise over the region's blocks and time, before "
           "fast fading"),
    COLUMN(iot_std_db, REAL, "Deviation of interference over thermal noise", "dB",
           "Its standard deviation"),
    COLUMN(load, REAL, "Region load", "", "Share of the region's blocks that the cell used"),
};
#undef RECORD

#define RECORD hc_iot_level_record
static const hc_column iot_levels[] = {
    RUN_ID,
    DROP_ID,
    WHISPERING,
    COLUMN(level, INTEGER, "Level", "", "A bin of 0.25 dB, from 0; the last, 319, is open above"),
    COLUMN(
        iot_db, REAL, "Interference over thermal noise", "dB",
        "The bin's centre: (interference + noise) / noise on an uplink block, before fast fading"),
    COLUMN(share, REAL, "Share", "", "Its share of the drop's cells, blocks and sub-frames"),
};
#undef RECORD

#define RECORD hc_partition_record
static const hc_column partitions[] = {
    RUN_ID,
    DROP_ID,
    LINK_DIRECTION,
    COLUMN(time_s, REAL, "Time", "s", "From when this division of the band holds"),
    COLUMN(region, INTEGER, "Region", "", "The region; one without blocks has no row"),
    COLUMN(band, TEXT, "Band", "", "The scheme's name for it, such as 'A1', 'A2-1' or 'edge 0'"),
    COLUMN(space, TEXT_OR_NULL, "Resource space", "", "'RS7' to 'RS10'; NULL in the uplink"),
    COLUMN(blocks, INTEGER, "Blocks", "", "Its size"),
    COLUMN(repetition, INTEGER, "Repetition", "", "Copies of a symbol that is repeated there"),
    COLUMN(distributed, INTEGER, "Distributed", "", "1 if its blocks are scattered, else 0"),
};
#undef RECORD

#define RECORD hc_handover_record
static const hc_column handovers[] = {
    RUN_ID,
    DROP_ID,
    UE_ID,
    COLUMN(time_s, REAL, "Time", "s", "When the handover or failure happened"),
    COLUMN(from_cell, INTEGER, "Source cell", "", "The cell that served the UE before"),
    COLUMN(to_cell, ID_OR_NULL, "Target cell", "", "The cell that it went to; NULL if none"),
    COLUMN(outcome, TEXT, "Outcome", "", "'success', 'ping_pong', 'failure' or 'rlf'"),
    COLUMN(state, INTEGER, "State", "", "The handover's state, 1 to 3, as in TR 36.839"),
    COLUMN(stay_s, REAL_OR_NULL, "Time of stay", "s", "Time in the source cell; NULL if unknown"),
};
#undef RECORD

#define RECORD hc_file_record
static const hc_column files[] = {
    RUN_ID,
    DROP_ID,
    LINK_DIRECTION,
    /* A key cannot be NULL, so the field is stored twice. */
    {"queue_id", offsetof(RECORD, ue_id), HC_COLUMN_INTEGER, "Queue", "",
     "The queue that the file came to: its UE's, or -1 for a full pool of FTP model 1 users", NULL},
    COLUMN(file_id, INTEGER, "File", "", "The file's number in that queue"),
    COLUMN(ue_id, ID_OR_NULL, "UE", "", "The UE; NULL for a refused user of FTP model 1"),
    COLUMN(arrival_s, REAL, "Arrival", "s", "When the file arrived"),
    COLUMN(size_bits, INTEGER, "File size", "bit", "The file's size"),
    COLUMN(delivered_bits, INTEGER, "Delivered data", "bit", "The part that was delivered"),
    COLUMN(duration_s, REAL, "Transfer time", "s",
           "From arrival until the last bit, or until the drop's end"),
    COLUMN(user_throughput_mbps, REAL, "User-perceived throughput", "Mbit/s",
           "Delivered bits over that time; 0 for a refused file"),
    COLUMN(outcome, TEXT, "Outcome", "", "'finished', 'unfinished' or 'refused'"),
};
#undef RECORD

#define RECORD hc_trace_record
static const hc_column traces[] = {
    RUN_ID,
    DROP_ID,
    UE_ID,
    LINK_DIRECTION,
    COLUMN(time_s, REAL, "Time", "s", "The sample's time"),
    COLUMN(x_m, REAL, "x", "m", "Position along x"),
    COLUMN(y_m, REAL, "y", "m", "Position along y"),
    COLUMN(cell_id, ID_OR_NULL, "Serving cell", "", "The serving cell; NULL if none"),
    COLUMN(geometry_db, REAL, "Geometry", "dB",
           "Wideband downlink SINR with every cell at full power, without fast fading"),
    COLUMN(sinr_db, REAL_OR_NULL, "SINR", "dB",
           "SINR after the receiver since the last sample; NULL if not scheduled"),
    COLUMN(mcs, REAL_OR_NULL, "MCS", "", "Mean MCS since the last sample; NULL if not scheduled"),
    COLUMN(throughput_mbps, REAL, "Throughput", "Mbit/s",
           "Bits delivered over the time since the last sample"),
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
    COLUMN(ebn0_db, REAL, "Eb/N0", "dB", "The same per information bit, with CRC and all copies"),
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
    COLUMN(throughput, REAL, "Throughput", "bit/symbol",
           "Payload delivered over symbols and copies sent"),
    COLUMN(throughput_ci95, REAL_OR_NULL, "Interval of throughput", "bit/symbol",
           "Half-width of its 95 % interval over blocks; NULL for one trial"),
    COLUMN(mean_sends, REAL, "Sends per block", "", "Mean number of sends"),
    COLUMN(feedback_bits, REAL, "Feedback per block", "bit",
           "Mean bits of answers, and of requests for a part of the codeword"),
    COLUMN(uncoded_ber, REAL, "Uncoded BER", "",
           "Share of a first send's coded bits that are wrong before the decoder"),
    COLUMN(uncoded_ber_ci95, REAL_OR_NULL, "Interval of uncoded BER", "",
           "Half-width of its 95 % interval over blocks; NULL for one trial"),
    COLUMN(sinr_p10_db, REAL, "SINR, 10th percentile", "dB",
           "Of first sends, after ZF if that is the detector, else MMSE; with ideal estimates"),
    COLUMN(sinr_p50_db, REAL, "SINR, median", "dB", "The median of the same"),
};
#undef RECORD

#define RECORD hc_sum_rate_record
static const hc_column sum_rates[] = {
    RUN_ID,
    DROP_ID,
    COLUMN(snr_db, REAL, "Es/N0", "dB", "Mean SNR per receive antenna, of all streams together"),
    COLUMN(trials, INTEGER, "Trials", "", "Draws of every UE's channel"),
    COLUMN(sum_rate, REAL, "Sum rate", "bit/s/Hz", "Mean sum of the streams' Shannon rates"),
    COLUMN(sum_rate_ci95, REAL_OR_NULL, "Interval of sum rate", "bit/s/Hz",
           "Half-width of its 95 % interval over trials; NULL for one trial"),
};
#undef RECORD

#define RECORD hc_spectrum_record
static const hc_column spectra[] = {
    RUN_ID,
    DROP_ID,
    COLUMN(frequency_mhz, REAL, "Frequency", "MHz", "The bin's middle, from the carrier's centre"),
    COLUMN(density_db, REAL, "Power density", "dB", "Power in 30 kHz, over the whole power"),
    COLUMN(occupied_mhz, REAL, "Occupied width", "MHz",
           "How much of the bin lies in the band that holds 99 % of the power"),
};
#undef RECORD

#define RECORD hc_papr_record
static const hc_column paprs[] = {
    RUN_ID,
    DROP_ID,
    COLUMN(papr_db, REAL, "PAPR", "dB", "A level of peak power, over the mean power"),
    COLUMN(exceedance, REAL, "Exceedance", "", "Share of the symbols whose peak reaches the level"),
    COLUMN(exceedance_low, REAL, "Exceedance, at least", "", "Lower end of its 95 % interval"),
    COLUMN(exceedance_high, REAL, "Exceedance, at most", "", "Upper end of its 95 % interval"),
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

#include "output/studies/broadcast/columns.inc"
#include "output/studies/cell_search/columns.inc"
#include "output/studies/code_hopping/columns.inc"
#include "output/studies/scalable_umts/columns.inc"
#include "output/studies/usts/columns.inc"

#define STUDY_TABLE(id, name, key_count, record, is_mapped) [id] = TABLE(name, key_count, record),
#define TABLE(name, key_count, record)                                                             \
    { #name, name, HC_COUNT(name), key_count, sizeof(record) }

const hc_table hc_tables[HC_TABLES] = {
    [HC_TABLE_RUNS] = TABLE(runs, 1, hc_run_row),
    [HC_TABLE_RUN_PARAMS] = TABLE(run_params, 2, hc_param_record),
    [HC_TABLE_DROPS] = TABLE(drops, 2, hc_drop_record),
    [HC_TABLE_CELLS] = TABLE(cells, 2, hc_cell_record),
    [HC_TABLE_CONTROL_CHANNELS] = TABLE(control_channels, 2, hc_control_channel_record),
    [HC_TABLE_UES] = TABLE(ues, 3, hc_ue_record),
    [HC_TABLE_INTERFERERS] = TABLE(interferers, 4, hc_interferer_record),
    [HC_TABLE_UE_KPIS] = TABLE(ue_kpis, 4, hc_ue_kpi_record),
    [HC_TABLE_CELL_KPIS] = TABLE(cell_kpis, 4, hc_cell_kpi_record),
    [HC_TABLE_REGION_KPIS] = TABLE(region_kpis, 4, hc_region_kpi_record),
    [HC_TABLE_IOT_LEVELS] = TABLE(iot_levels, 4, hc_iot_level_record),
    [HC_TABLE_PARTITIONS] = TABLE(partitions, 5, hc_partition_record),
    [HC_TABLE_HANDOVERS] = TABLE(handovers, 4, hc_handover_record),
    [HC_TABLE_FILES] = TABLE(files, 5, hc_file_record),
    [HC_TABLE_TRACES] = TABLE(traces, 5, hc_trace_record),
    [HC_TABLE_AUDIT] = TABLE(audit, 4, hc_audit_record),
    [HC_TABLE_LINK_POINTS] = TABLE(link_points, 2, hc_link_point_record),
    [HC_TABLE_SUM_RATES] = TABLE(sum_rates, 2, hc_sum_rate_record),
    [HC_TABLE_SPECTRA] = TABLE(spectra, 3, hc_spectrum_record),
    [HC_TABLE_PAPRS] = TABLE(paprs, 3, hc_papr_record),
    [HC_TABLE_SUMMARY] = TABLE(summary, 3, hc_summary_row),
    [HC_TABLE_COLUMNS] = TABLE(columns, 2, hc_column_row),
    HC_STUDY_TABLES(STUDY_TABLE)};

const char *const hc_direction_names[HC_RECORD_DIRECTIONS + 1] = {"dl", "ul", NULL};
const char *const hc_direction_titles[HC_RECORD_DIRECTIONS] = {"Downlink", "Uplink"};

bool hc_table_has_direction(const hc_table *table) {
    for (size_t i = 0; i < table->column_count; i++)
        if (table->columns[i].type == HC_COLUMN_DIRECTION) return true;
    return false;
}
