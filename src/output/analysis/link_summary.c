#include "output/analysis/summary_parts.h"

void hc_write_link_points(hc_results *results, const hc_stored_run *run, hc_text *out) {
    static const char *const headings[] = {"Es/N0 (dB)", "Blocks",        "Lost",
                                           "BLER",       "95 % interval", "First-send BLER",
                                           "BER",        "Bit/symbol"};
    if (!run->is_link || !run->held_drops) return;
    hc_sheet sheet = {.format = HC_FORMAT_TABLE};
    hc_sheet_headings(&sheet, headings, HC_COUNT(headings));
    sqlite3_stmt *const row = hc_sql_prepare(
        &results->db,
        "SELECT snr_db, trials, errors, error_rate, error_rate_low, error_rate_high, "
        "first_error_rate, ber, throughput FROM link_points WHERE run_id = %lld ORDER BY snr_db",
        run->id);
    while (hc_sql_next(&results->db, row)) {
        hc_sheet_number(&sheet, hc_sql_number_at(row, 0));
        hc_sheet_integer(&sheet, sqlite3_column_int64(row, 1));
        hc_sheet_integer(&sheet, sqlite3_column_int64(row, 2));
        hc_sheet_printf(&sheet, "%.4f", hc_sql_number_at(row, 3));
        hc_sheet_printf(&sheet, "%.1e to %.1e", hc_sql_number_at(row, 4), hc_sql_number_at(row, 5));
        hc_sheet_printf(&sheet, "%.4f", hc_sql_number_at(row, 6));
        hc_sheet_printf(&sheet, "%.2e", hc_sql_number_at(row, 7));
        hc_sheet_printf(&sheet, "%.3f", hc_sql_number_at(row, 8));
    }
    hc_sheet_finish(&sheet, out);
    hc_text_add(out, "\n");
}
