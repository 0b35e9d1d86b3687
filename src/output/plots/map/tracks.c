#include "output/plots/map/tracks.h"

#include <math.h>

#define ROUNDING_M 0.01

typedef struct {
    double ue_id, time_s, x_m, y_m, speed_kmh;
} fix;

bool hc_has_tracks(const hc_stored_drop *drop) {
    return hc_sql_integer(drop->db, "SELECT 1 FROM traces WHERE %s LIMIT 1", drop->rows);
}

void hc_tracks_label(const hc_canvas *canvas, const hc_stored_drop *drop) {
    /* SQLite takes the other columns from the row that holds the minimum. */
    sqlite3_stmt *const row = hc_sql_prepare(
        drop->db, "SELECT ue_id, x_m, y_m, min(time_s) FROM traces WHERE %s GROUP BY ue_id",
        drop->rows);
    const bool on_paper = canvas->medium != HC_MEDIUM_TERMINAL;
    while (hc_sql_next(drop->db, row)) {
        const double x_m = hc_sql_number_at(row, 1), y_m = hc_sql_number_at(row, 2);
        /* Towards the middle, which keeps a name inside the frame. */
        hc_text_printf(canvas->script, "set label 'UE %.0f' at %.2f,%.2f front %s%s\n",
                       hc_sql_number_at(row, 0), x_m, y_m,
                       x_m > 0 ? "right offset -0.5,0.4" : "left offset 0.5,0.4",
                       on_paper ? " font ',7' point pointtype 6 pointsize 0.6" : "");
    }
}

/* Further than its speed allows: over the wrap-around, or to a new user of FTP model 1. */
static bool is_jump(fix from, fix to) {
    const double reach_m = to.speed_kmh / 3.6 * (to.time_s - from.time_s);
    /* A UE moves in steps, which need not keep time with the samples. */
    const double longest_step_m = to.speed_kmh / 3.6 * 0.1;
    return hypot(to.x_m - from.x_m, to.y_m - from.y_m) > reach_m + longest_step_m + ROUNDING_M;
}

void hc_tracks_add_points(const hc_canvas *canvas, const hc_stored_drop *drop) {
    sqlite3_stmt *const row = hc_sql_prepare(
        drop->db,
        "SELECT ue_id, time_s, t.x_m, t.y_m, speed_kmh FROM traces AS t JOIN ues "
        "USING (run_id, drop_id, ue_id) WHERE %s GROUP BY ue_id, time_s ORDER BY ue_id, time_s",
        drop->rows);
    fix last = {.ue_id = -1};
    while (hc_sql_next(drop->db, row)) {
        const fix next = {hc_sql_number_at(row, 0), hc_sql_number_at(row, 1),
                          hc_sql_number_at(row, 2), hc_sql_number_at(row, 3),
                          hc_sql_number_at(row, 4)};
        if (last.ue_id >= 0 && (next.ue_id != last.ue_id || is_jump(last, next)))
            hc_text_add(canvas->script, "\n");
        hc_text_printf(canvas->script, "%.2f %.2f\n", next.x_m, next.y_m);
        last = next;
    }
    hc_text_add(canvas->script, "e\n");
}
