#include "output/analysis/figures.h"
#include "output/analysis/summary_parts.h"

static bool has_rows(hc_results *results, const hc_stored_run *run, const char *table) {
    return hc_sql_integer(&results->db, "SELECT count(*) FROM %s WHERE run_id = %lld", table,
                          run->id) > 0;
}

static void write_sum_rates(hc_results *results, const hc_stored_run *run, hc_format format,
                            hc_text *out) {
    hc_sheet sheet = {.format = format};
    hc_sheet_heading(&sheet, "Es/N0 (dB)");
    hc_sheet_heading(&sheet, "Trials");
    hc_sheet_figure_heading(&sheet, "Sum rate (bit/s/Hz)");
    sqlite3_stmt *const row =
        hc_sql_prepare(&results->db,
                       "SELECT snr_db, trials, sum_rate, sum_rate_ci95 FROM sum_rates "
                       "WHERE run_id = %lld ORDER BY snr_db",
                       run->id);
    while (hc_sql_next(&results->db, row)) {
        hc_sheet_number(&sheet, hc_sql_number_at(row, 0));
        hc_sheet_integer(&sheet, sqlite3_column_int64(row, 1));
        hc_sheet_figure(&sheet,
                        (hc_figure){hc_sql_number_at(row, 2), hc_sql_number_at(row, 3), 3, false});
    }
    hc_sheet_finish(&sheet, out);
    hc_text_add(out, "\n");
}

static void write_errors(hc_results *results, const hc_stored_run *run, hc_format format,
                         hc_text *out) {
    static const char *const headings[] = {"Es/N0 (dB)", "Blocks",        "Lost",
                                           "BLER",       "95 % interval", "First-send BLER",
                                           "BER",        "Bit/symbol"};
    hc_sheet sheet = {.format = format};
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

void hc_write_link_points(hc_results *results, const hc_stored_run *run, hc_format format,
                          hc_text *out) {
    if (has_rows(results, run, "link_points")) write_errors(results, run, format, out);
    if (has_rows(results, run, "sum_rates")) write_sum_rates(results, run, format, out);
}
