/* What happened to a UE's data, and to its connection. */
#include <inttypes.h>
#include <math.h>

#include "output/explain/subject.h"

enum { MOST_HANDOVERS_LISTED = 20 };

static void explain_files(const hc_subject *ue, hc_record_direction direction) {
    sqlite3_stmt *const row = hc_sql_prepare(
        ue->drop.db,
        "SELECT count(*), total(outcome = 'finished'), total(outcome = 'unfinished'), "
        "total(outcome = 'refused'), avg(user_throughput_mbps) FROM files WHERE %s AND "
        "direction = %Q",
        ue->rows, hc_direction_names[direction]);
    while (hc_sql_next(ue->drop.db, row))
        if (sqlite3_column_int64(row, 0))
            hc_text_printf(ue->out,
                           "Files: %.0f finished, %.0f unfinished, %.0f refused. Mean "
                           "user-perceived throughput: %.3f Mbit/s.\n",
                           hc_sql_number_at(row, 1), hc_sql_number_at(row, 2),
                           hc_sql_number_at(row, 3), hc_sql_number_at(row, 4));
}

static void explain_packets(const hc_subject *ue, hc_record_direction direction) {
    const double loss = hc_subject_kpi(ue, direction, "packet_loss");
    const double delay_ms = hc_subject_kpi(ue, direction, "packet_delay_ms");
    if (isnan(loss)) return;
    hc_text_printf(ue->out, "VoIP packets: %.0f, with %.1f %% lost or late%s.",
                   hc_subject_kpi(ue, direction, "packets"), 100 * loss,
                   hc_subject_kpi(ue, direction, "outage") > 0 ? ": an outage" : "");
    if (!isnan(delay_ms))
        hc_text_printf(ue->out, " Delay: mean %.1f ms, 98th percentile %.1f ms.", delay_ms,
                       hc_subject_kpi(ue, direction, "packet_delay_p98_ms"));
    hc_text_add(ue->out, "\n");
}

void hc_explain_traffic(const hc_subject *ue, hc_record_direction direction) {
    const double offered_mbps = hc_subject_kpi(ue, direction, "offered_mbps");
    if (isnan(offered_mbps)) return;
    hc_text_printf(ue->out,
                   "\nOffered: %.3f Mbit/s, or %.0f bits = %.0f delivered + %.0f dropped + %.0f "
                   "queued,\nof the data that arrived in the measured time.\n",
                   offered_mbps, hc_subject_kpi(ue, direction, "offered_bits"),
                   hc_subject_kpi(ue, direction, "delivered_bits"),
                   hc_subject_kpi(ue, direction, "dropped_bits"),
                   hc_subject_kpi(ue, direction, "queued_bits"));
    explain_files(ue, direction);
    explain_packets(ue, direction);
}

void hc_explain_handovers(const hc_subject *ue) {
    static const char *const headings[] = {"Time (s)", "From cell", "To cell", "Outcome",
                                           "Stay (s)"};
    hc_database *const db = ue->drop.db;
    const int64_t count = hc_sql_integer(db, "SELECT count(*) FROM handovers WHERE %s", ue->rows);
    if (!count) return;
    hc_text_printf(ue->out, "\nHandovers and failures: %" PRId64, count);
    if (count > MOST_HANDOVERS_LISTED)
        hc_text_printf(ue->out, ". These are the first %d; table handovers has all.",
                       MOST_HANDOVERS_LISTED);
    hc_text_add(ue->out, "\n\n");
    hc_sheet sheet = {.format = HC_FORMAT_TABLE};
    hc_sheet_headings(&sheet, headings, HC_COUNT(headings));
    sqlite3_stmt *const row =
        hc_sql_prepare(db,
                       "SELECT time_s, from_cell, to_cell, outcome, stay_s FROM handovers WHERE %s "
                       "ORDER BY time_s LIMIT %d",
                       ue->rows, MOST_HANDOVERS_LISTED);
    while (hc_sql_next(db, row))
        for (int i = 0; i < (int)HC_COUNT(headings); i++) {
            const int type = sqlite3_column_type(row, i);
            if (type == SQLITE_TEXT || type == SQLITE_NULL)
                hc_sheet_text(&sheet, hc_sql_text_at(row, i));
            else
                hc_sheet_number(&sheet, hc_sql_number_at(row, i));
        }
    hc_sheet_finish(&sheet, ue->out);
}
