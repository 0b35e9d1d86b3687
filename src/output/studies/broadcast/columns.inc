/* Columns for output/database/schema.c. */
#define RECORD hc_broadcast_ue_record
static const hc_column broadcast_ues[] = {
    RUN_ID,
    DROP_ID,
    UE_ID,
    LINK_DIRECTION,
    COLUMN(broadcast_mbps, REAL, "Broadcast rate", "Mbit/s",
           "The highest rate that the UE receives within broadcast.bler_target; 0 for none"),
    COLUMN(broadcast_mcs, ID_OR_NULL, "Broadcast MCS", "", "The MCS of that rate; NULL for none"),
    COLUMN(mean_sinr_db, REAL, "Mean SINR", "dB",
           "Useful power over noise and interference, at one antenna and without fading"),
    COLUMN(outage_sinr_db, REAL, "Outage SINR", "dB",
           "The flat SINR whose capacity the UE has in all but broadcast.bler_target of its draws"),
    COLUMN(outside_prefix_share, REAL, "Share outside the prefix", "",
           "Share of the broadcast's received power that its delay turns into interference"),
    COLUMN(cell_group, INTEGER, "Cell group", "", "The group of the serving cell, from 0"),
};
#undef RECORD

#define RECORD hc_broadcast_coverage_record
static const hc_column broadcast_coverage[] = {
    RUN_ID,
    DROP_ID,
    LINK_DIRECTION,
    COLUMN(mcs, INTEGER, "MCS", "", "Index in TS 38.214 table 5.1.3.1-1"),
    COLUMN(rate_mbps, REAL, "Rate", "Mbit/s", "Its payload on the whole carrier"),
    COLUMN(ues, INTEGER, "UEs", "", "The drop's measured UEs"),
    COLUMN(covered_ues, INTEGER, "Covered UEs", "", "Those within broadcast.bler_target"),
    COLUMN(coverage, REAL, "Coverage", "", "Their share"),
};
#undef RECORD

#define RECORD hc_broadcast_rate_record
static const hc_column broadcast_rates[] = {
    RUN_ID,
    DROP_ID,
    LINK_DIRECTION,
    COLUMN(mcs, ID_OR_NULL, "MCS", "",
           "The fastest that covers broadcast.coverage_target of the drop's UEs; NULL for none"),
    COLUMN(rate_mbps, REAL, "Rate", "Mbit/s", "Its rate; 0 for none"),
    COLUMN(efficiency, REAL, "Spectral efficiency", "bit/s/Hz", "The rate over the bandwidth"),
};
#undef RECORD
