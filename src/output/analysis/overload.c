#include <inttypes.h>

#include "output/analysis/summary_parts.h"
#include "output/database/schema.h"

/* A short run also ends with data waiting, so a shortfall counts only when the cells are busy. */
#define BUSY_LOAD 0.8
#define LEAST_SERVED_SHARE 0.9

static bool warn_if_overloaded(hc_database *db, int64_t run_id, hc_record_direction direction,
                               hc_text *out) {
    const char *const name = hc_direction_names[direction];
    const double load = hc_sql_number(
        db, "SELECT avg(load) FROM cell_kpis WHERE run_id = %lld AND direction = %Q", run_id, name);
    sqlite3_stmt *const row =
        hc_sql_prepare(db,
                       "SELECT total(delivered_bits) / total(offered_bits), "
                       "total(overflow_packets) FROM ue_kpis "
                       "WHERE run_id = %lld AND direction = %Q AND offered_mbps IS NOT NULL",
                       run_id, name);
    bool is_overloaded = false;
    while (hc_sql_next(db, row)) {
        const double served = hc_sql_number_at(row, 0);
        const int64_t refused = sqlite3_column_int64(row, 1);
        is_overloaded = refused > 0 || (load > BUSY_LOAD && served < LEAST_SERVED_SHARE);
        if (!is_overloaded) continue;
        hc_text_printf(out,
                       "Warning: %s overloaded. At a load of %.2f, it served %.1f %% of the "
                       "traffic offered.\n",
                       hc_direction_titles[direction], load, 100 * sqlite3_column_double(row, 0));
        if (refused)
            hc_text_printf(out,
                           "Files or packets refused by a full queue, or a full pool of FTP model "
                           "1 users: %" PRId64 ".\n",
                           refused);
    }
    return is_overloaded;
}

void hc_write_overload(hc_results *results, const hc_stored_run *run, hc_text *out) {
    bool is_overloaded = false;
    for (hc_record_direction direction = 0; direction < HC_RECORD_DIRECTIONS; direction++)
        is_overloaded |= warn_if_overloaded(&results->db, run->id, direction, out);
    if (is_overloaded)
        hc_text_add(
            out,
            "Delays and user-perceived throughput then depend on duration_s. Lower\n"
            "traffic.files_per_ue_per_s, traffic.files_per_cell_per_s or ues.per_cell, or raise\n"
            "carrier.bandwidth_mhz. If only bursts are refused, raise traffic.queue_packets, or\n"
            "ues.per_cell for FTP model 1.\n\n");
}
