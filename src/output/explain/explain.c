#include <inttypes.h>
#include <stdio.h>

#include "output/database/schema.h"
#include "output/explain/subject.h"

static void introduce(const hc_subject *ue) {
    const hc_stored_drop *const drop = &ue->drop;
    const char *const place = hc_subject_fact(ue, "indoor") > 0   ? "indoors"
                              : hc_subject_fact(ue, "in_car") > 0 ? "in a car"
                                                                  : "outdoors";
    hc_text_printf(ue->out, "UE %" PRId64 " in drop %" PRId64 " of run %" PRId64 ": %s\n\n",
                   ue->ue_id, drop->id, drop->run->id, drop->run->title);
    hc_text_printf(ue->out,
                   "It is at (%.0f, %.0f) m, %.3g m high, %s, with a speed of %.4g km/h.\n",
                   hc_subject_fact(ue, "x_m"), hc_subject_fact(ue, "y_m"),
                   hc_subject_fact(ue, "height_m"), place, hc_subject_fact(ue, "speed_kmh"));
    hc_text_printf(ue->out, "Cell %.0f serves it from %.0f m away, %s a line of sight.\n",
                   hc_subject_fact(ue, "cell_id"), hc_subject_fact(ue, "distance_m"),
                   hc_subject_fact(ue, "los") > 0 ? "with" : "without");
    if (hc_subject_fact(ue, "bandwidth_mhz") < hc_drop_setting(drop, "carrier.bandwidth_mhz"))
        hc_text_printf(ue->out, "Its window runs from %.2f to %.2f MHz off the carrier's centre.\n",
                       hc_subject_fact(ue, "window_low_mhz"),
                       hc_subject_fact(ue, "window_high_mhz"));
}

static void warn_of_changes(const hc_subject *ue) {
    if (!ue->drop.run->has_kpis) return;
    const bool moved =
        hc_subject_fact(ue, "speed_kmh") > 0 &&
        hc_sql_integer(ue->drop.db, "SELECT count(handovers_per_s) FROM ue_kpis WHERE %s",
                       ue->rows);
    if (moved)
        hc_text_add(ue->out,
                    "It moved, so its place, cell, gains, losses and geometry are those\nof the "
                    "drop's start. The other figures cover all of the measured time.\n");
}

/* Each of its users had a link budget of their own, and none is stored. */
static void explain_place(const hc_subject *ue) {
    hc_text_printf(ue->out,
                   "UE %" PRId64 " is a place in which FTP model 1 users took turns, each at a new "
                   "position.\nTable files has a row for each of them.\n",
                   ue->ue_id);
    for (hc_record_direction direction = 0; direction < HC_RECORD_DIRECTIONS; direction++) {
        if (!(hc_subject_kpi(ue, direction, "offered_bits") > 0)) continue;
        hc_text_printf(ue->out, "\n%s\n", hc_direction_titles[direction]);
        hc_explain_traffic(ue, direction);
    }
    hc_explain_handovers(ue);
}

bool hc_write_explanation(hc_results *results, hc_drop_choice choice, int64_t ue_id, hc_text *out,
                          hc_error *error) {
    hc_subject ue = {.ue_id = ue_id, .out = out};
    if (!hc_find_drop(results, choice, &ue.drop, error) || !hc_check_ue(&ue.drop, ue_id, error))
        return false;
    snprintf(ue.rows, sizeof ue.rows, "%s AND ue_id = %" PRId64, ue.drop.rows, ue_id);
    if (ue.drop.run->has_kpis && hc_subject_fact(&ue, "traffic = 'ftp1'") > 0) {
        explain_place(&ue);
        return hc_results_ok(results, out, error);
    }
    introduce(&ue);
    warn_of_changes(&ue);
    hc_explain_downlink(&ue);
    hc_explain_traffic(&ue, HC_RECORD_DL);
    hc_explain_uplink(&ue);
    hc_explain_traffic(&ue, HC_RECORD_UL);
    hc_explain_handovers(&ue);
    if (!ue.drop.run->has_kpis)
        hc_text_add(out, "\nThis run is of geometry only. Set duration_s above 0 for SINR, MCS "
                         "and throughput.\n");
    return hc_results_ok(results, out, error);
}
