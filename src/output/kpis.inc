/* The KPIs of a network, each declared once.
 *
 * UE_KPI and CELL_KPI(name, type, title, unit, meaning) make a field of hc_ue_kpi_record or
 * hc_cell_kpi_record and a column of ue_kpis or cell_kpis. core/engine/direction/tally.c fills
 * them. METRIC(name, meaning, unit, decimals, table, SQL aggregate) makes a row of the summary.
 *
 * Whoever includes this file first defines the macros whose rows it wants. */
#ifndef UE_KPI
#define UE_KPI(...)
#endif
#ifndef CELL_KPI
#define CELL_KPI(...)
#endif
#ifndef METRIC
#define METRIC(...)
#endif

UE_KPI(throughput_mbps, REAL, "UE throughput", "Mbit/s", "Bits delivered over measured time")
UE_KPI(spectral_efficiency, REAL, "UE spectral efficiency", "bit/s/Hz",
       "Throughput over the nominal bandwidth")
UE_KPI(sinr_db, REAL_OR_NULL, "SINR", "dB",
       "Linear mean of the SINR after the receiver over the resources granted; NULL if never "
       "scheduled")
UE_KPI(effective_sinr_db, REAL_OR_NULL, "Effective SINR", "dB",
       "Mean in dB of the link abstraction's effective SINR over first sends; NULL without "
       "any")
UE_KPI(mean_mcs, REAL_OR_NULL, "Mean MCS", "", "Mean MCS of first sends; NULL without any")
UE_KPI(pinned_share, REAL_OR_NULL, "Share of first sends at an end of the MCS table", "",
       "Share of first sends at the lowest or highest MCS; NULL without any")
UE_KPI(first_bler, REAL_OR_NULL, "First-transmission BLER", "",
       "first_errors over first_sends; NULL without any")
UE_KPI(resource_share, REAL, "Resource share", "", "The UE's share of its cell's data blocks")
UE_KPI(tx_power_dbm, REAL_OR_NULL, "Transmit power", "dBm",
       "Mean total power while transmitting: the UE's, or in the downlink what the cell spends "
       "on it; NULL if never scheduled")
UE_KPI(first_sends, INTEGER, "First sends", "", "Transport blocks sent for the first time")
UE_KPI(first_errors, INTEGER, "Failed first sends", "", "First sends that did not decode")
UE_KPI(finished_blocks, INTEGER, "Finished transport blocks", "",
       "Transport blocks delivered or given up")
UE_KPI(lost_blocks, INTEGER, "Lost transport blocks", "", "Transport blocks given up")
UE_KPI(sends, INTEGER, "Sends", "", "First sends and retransmissions")
UE_KPI(harq_feedback_kbps, REAL, "HARQ feedback", "kbit/s",
       "Answers to sends, and requests for a part of a codeword; they travel the other way")
UE_KPI(is_place, INTEGER, "Place", "",
       "1 for a place in which users of FTP model 1 take turns, 0 for a UE")
UE_KPI(offered_bits, INTEGER, "Offered data", "bit",
       "Data that arrived in the measured time: the sum of the next three")
UE_KPI(delivered_bits, INTEGER, "Delivered data", "bit", "The part that was delivered")
UE_KPI(dropped_bits, INTEGER, "Dropped data", "bit", "The part that was refused or given up")
UE_KPI(queued_bits, INTEGER, "Queued data", "bit", "The part that still waited at the end")
UE_KPI(overflow_packets, INTEGER, "Refused files and packets", "",
       "Files or packets refused because a queue, or the pool of FTP model 1 users, was full")
UE_KPI(offered_mbps, REAL_OR_NULL, "Offered traffic per UE", "Mbit/s",
       "Offered bits over measured time; NULL for a full buffer")
UE_KPI(packets, REAL_OR_NULL, "Packets", "", "VoIP packets; NULL for other traffic")
UE_KPI(packet_loss, REAL_OR_NULL, "Packet loss", "", "Share of VoIP packets lost or late")
UE_KPI(packet_delay_ms, REAL_OR_NULL, "Mean packet delay", "ms", "Mean delay of VoIP packets")
UE_KPI(packet_delay_p98_ms, REAL_OR_NULL, "Packet delay, 98th percentile", "ms",
       "98th percentile of that delay")
UE_KPI(outage, REAL_OR_NULL, "Outage", "", "1 when packet_loss is over 2 %, else 0")
UE_KPI(handovers_per_s, REAL_OR_NULL, "Handovers", "1/s",
       "Successful handovers, ping-pongs included; NULL when UEs do not move")
UE_KPI(ping_pongs_per_s, REAL_OR_NULL, "Ping-pongs", "1/s",
       "Handovers back to the previous cell after a short stay")
UE_KPI(handover_failures_per_s, REAL_OR_NULL, "Handover failures", "1/s",
       "Handovers that failed, as TR 36.839 defines it")
UE_KPI(radio_link_failures_per_s, REAL_OR_NULL, "Radio link failures", "1/s",
       "Radio link failures, as TR 36.839 defines them")
UE_KPI(sinr_error_db, REAL_OR_NULL, "Mean error of the SINR prediction", "dB",
       "Mean over first sends of the SINR that the reports predicted, before the outer loop, "
       "less the effective SINR; NULL without any")
UE_KPI(sinr_error_std_db, REAL_OR_NULL, "Deviation of the SINR prediction", "dB",
       "Standard deviation of that error")
UE_KPI(main_region, ID_OR_NULL, "Region most used", "",
       "The region in which the UE was granted most blocks; NULL without coordination")
UE_KPI(over_limit_share, REAL_OR_NULL, "Share of sends over the limit", "",
       "Share of sends whose real interference into a speaking region, before fast fading, "
       "passed the limit; NULL without whispering")
UE_KPI(repeated_share, REAL_OR_NULL, "Share of blocks with repetition", "",
       "Share of its granted blocks that carried repeated symbols; NULL under a scheme without")
UE_KPI(overflow_share, REAL_OR_NULL, "Share of blocks in overflow", "",
       "Share of its granted blocks that did so in A11")
UE_KPI(control_error_rate, REAL_OR_NULL, "Control error rate", "",
       "Mean probability that a control message to it fails; NULL under a scheme without "
       "control sets")
UE_KPI(control_outage, REAL_OR_NULL, "Control outage", "", "1 when that is over 1 %, else 0")
UE_KPI(streams, REAL_OR_NULL, "Streams per block", "",
       "Mean number of its cell's streams on the UE's blocks; NULL if never scheduled")
UE_KPI(retunings_per_s, REAL_OR_NULL, "Retuning gaps", "1/s",
       "Changes of its camping position, and scans of the band; NULL without narrow UEs")
UE_KPI(feedback_kbps, REAL_OR_NULL, "Channel feedback", "kbit/s",
       "Bits of its reports: CQIs, precoders and decoding orders; NULL in the uplink")
UE_KPI(layered_share, REAL_OR_NULL, "Share of sends with layers", "",
       "Share of first sends with spatial multiplexing; NULL if the antenna scheme has none")
UE_KPI(paired_share, REAL_OR_NULL, "Share of paired sends", "",
       "Share of first sends on the blocks of another UE too; NULL if the antenna scheme "
       "pairs none")

CELL_KPI(throughput_mbps, REAL, "Cell throughput", "Mbit/s", "Bits delivered over measured time")
CELL_KPI(spectral_efficiency, REAL, "Cell spectral efficiency", "bit/s/Hz",
         "Throughput over the nominal bandwidth")
CELL_KPI(ues, INTEGER, "UEs per cell", "", "UEs that the cell serves")
CELL_KPI(load, REAL, "Cell load", "", "Share of data blocks used")
CELL_KPI(iot_db, REAL_OR_NULL, "Interference over thermal noise", "dB",
         "Mean in dB of (interference + noise) / noise over blocks and time, before fast "
         "fading; NULL in the downlink")
CELL_KPI(offered_mbps, REAL_OR_NULL, "Offered traffic per cell", "Mbit/s",
         "Offered bits over measured time; NULL with full buffers")

/* The places of FTP model 1 stand empty most of the time; table `files` describes their users. */
#define OF_UES " FILTER (WHERE NOT is_place)"

/* NULL where no UE has such a share. */
#define SHARE_OF(count, share) "sum(" count " * " share ") / total(" count ")"

METRIC(cell_spectral_efficiency, "Cell spectral efficiency", "bit/s/Hz", 3, CELL_KPIS,
       "avg(spectral_efficiency)")
METRIC(edge_spectral_efficiency, "Cell-edge spectral efficiency", "bit/s/Hz", 4, UE_KPIS,
       "percentile(spectral_efficiency, 5)" OF_UES)
METRIC(cell_throughput_mbps, "Cell throughput", "Mbit/s", 2, CELL_KPIS, "avg(throughput_mbps)")
METRIC(ue_throughput_mbps, "Mean UE throughput", "Mbit/s", 3, UE_KPIS,
       "avg(throughput_mbps)" OF_UES)
METRIC(edge_throughput_mbps, "Cell-edge throughput", "Mbit/s", 3, UE_KPIS,
       "percentile(throughput_mbps, 5)" OF_UES)
METRIC(jain_fairness, "Jain's fairness index", "", 3, UE_KPIS,
       "avg(throughput_mbps)" OF_UES " * avg(throughput_mbps)" OF_UES
       " / avg(throughput_mbps * throughput_mbps)" OF_UES)
METRIC(first_bler, "First-transmission BLER", "", 3, UE_KPIS,
       "total(first_errors) / total(first_sends)")
METRIC(residual_bler, "Residual BLER", "", 4, UE_KPIS,
       "total(lost_blocks) / total(finished_blocks)")
METRIC(harq_feedback_kbps, "HARQ feedback per UE", "kbit/s", 2, UE_KPIS,
       "avg(harq_feedback_kbps)" OF_UES)
METRIC(feedback_kbps, "Channel feedback per UE", "kbit/s", 1, UE_KPIS, "avg(feedback_kbps)" OF_UES)
METRIC(streams, "Streams per block", "", 2, UE_KPIS, SHARE_OF("resource_share", "streams"))
METRIC(retunings_per_s, "Retuning gaps per UE", "1/s", 2, UE_KPIS, "avg(retunings_per_s)" OF_UES)
METRIC(load, "Cell load", "", 3, CELL_KPIS, "avg(load)")
METRIC(iot_db, "Interference over thermal noise", "dB", 2, CELL_KPIS, "avg(iot_db)")
METRIC(sinr_error_db, "SINR prediction, mean error", "dB", 2, UE_KPIS, "avg(sinr_error_db)")
METRIC(sinr_error_std_db, "SINR prediction, deviation", "dB", 2, UE_KPIS, "avg(sinr_error_std_db)")
METRIC(over_limit_share, "Share of sends over the speaking limit", "", 3, UE_KPIS,
       SHARE_OF("sends", "over_limit_share"))
METRIC(repeated_share, "Share of blocks with repetition", "", 3, UE_KPIS,
       SHARE_OF("resource_share", "repeated_share"))
METRIC(control_error_rate, "Control error rate", "", 4, UE_KPIS, "avg(control_error_rate)" OF_UES)
METRIC(control_outage, "Share of UEs in control outage", "", 3, UE_KPIS,
       "avg(control_outage)" OF_UES)
METRIC(layered_share, "Share of sends with layers", "", 3, UE_KPIS,
       SHARE_OF("first_sends", "layered_share"))
METRIC(paired_share, "Share of paired sends", "", 3, UE_KPIS,
       SHARE_OF("first_sends", "paired_share"))

METRIC(offered_mbps, "Offered traffic per cell", "Mbit/s", 2, CELL_KPIS, "avg(offered_mbps)")
METRIC(user_throughput_mbps, "User-perceived throughput, mean", "Mbit/s", 2, FILES,
       "avg(user_throughput_mbps)")
METRIC(user_throughput_p5_mbps, "User-perceived throughput, 5th percentile", "Mbit/s", 2, FILES,
       "percentile(user_throughput_mbps, 5)")
METRIC(user_throughput_p50_mbps, "User-perceived throughput, median", "Mbit/s", 2, FILES,
       "percentile(user_throughput_mbps, 50)")
METRIC(unfinished_file_share, "Share of files not finished", "", 3, FILES,
       "avg(outcome != 'finished')")
METRIC(packet_delay_ms, "VoIP packet delay", "ms", 2, UE_KPIS, "avg(packet_delay_ms)")
METRIC(packet_loss, "Share of VoIP packets lost or late", "", 4, UE_KPIS,
       "total(packets * packet_loss) / total(packets)")
METRIC(voip_outage, "Share of VoIP UEs in outage", "", 3, UE_KPIS, "avg(outage)")

METRIC(handovers_per_s, "Handovers per UE", "1/s", 3, UE_KPIS, "avg(handovers_per_s)")
METRIC(ping_pong_rate, "Ping-pong rate", "", 3, UE_KPIS,
       "total(ping_pongs_per_s) / total(handovers_per_s)")
METRIC(handover_failure_rate, "Handover failure rate", "", 3, UE_KPIS,
       "total(handover_failures_per_s) / total(handover_failures_per_s + handovers_per_s)")
METRIC(radio_link_failures_per_s, "Radio link failures per UE", "1/s", 4, UE_KPIS,
       "avg(radio_link_failures_per_s)")

#undef OF_UES
#undef SHARE_OF
#undef UE_KPI
#undef CELL_KPI
#undef METRIC
