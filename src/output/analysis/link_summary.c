#include <string.h>

#include "output/analysis/figures.h"
#include "output/analysis/settings.h"
#include "output/analysis/study_tables.h"
#include "output/analysis/summary_parts.h"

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

static bool is_of_interval(const hc_column *column) {
    const char *const last = strrchr(column->name, '_');
    return last && (!strcmp(last, "_low") || !strcmp(last, "_high") || !strcmp(last, "_ci95"));
}

/* Every column that has values, and the interval of the first curve. */
static void write_study_points(hc_results *results, const hc_stored_run *run, const hc_table *table,
                               hc_format format, hc_text *out) {
    hc_sheet sheet = {.format = format};
    hc_text selected = {0};
    int count = 0, interval_at = -1;
    for (size_t c = table->key_count; c < table->column_count; c++) {
        const hc_column *const column = &table->columns[c];
        if (is_of_interval(column) || !hc_run_has_values(results, run, table->name, column->name))
            continue;
        hc_sheet_heading(&sheet, hc_column_label(results, column));
        hc_text_printf(&selected, "%s%s", count++ ? ", " : "", column->name);
        const char *const interval = hc_interval_of(results, table, column);
        if (!interval || interval_at >= 0) continue;
        hc_sheet_heading(&sheet, "95 % interval");
        hc_text_printf(&selected, ", %s", interval);
        interval_at = count;
        count += 2;
    }
    sqlite3_stmt *const row =
        hc_sql_prepare(&results->db, "SELECT %s FROM %s WHERE run_id = %lld ORDER BY snr_db",
                       hc_keep_text(results, &selected), table->name, run->id);
    while (hc_sql_next(&results->db, row))
        for (int i = 0; i < count; i++) {
            const double value = hc_sql_number_at(row, i);
            if (i == interval_at)
                hc_sheet_printf(&sheet, "%.1e to %.1e", value, hc_sql_number_at(row, ++i));
            else
                hc_sheet_number(&sheet, value);
        }
    hc_sheet_finish(&sheet, out);
    hc_text_add(out, "\n");
}

void hc_write_link_points(hc_results *results, const hc_stored_run *run, hc_format format,
                          hc_text *out) {
    if (hc_run_has_values(results, run, "link_points", "snr_db"))
        write_errors(results, run, format, out);
    if (hc_run_has_values(results, run, "sum_rates", "snr_db"))
        write_sum_rates(results, run, format, out);
    const hc_table *table;
    for (size_t t = 0; (table = hc_study_table_at(HC_STUDY_POINTS, t)); t++)
        if (hc_run_has_values(results, run, table->name, "snr_db"))
            write_study_points(results, run, table, format, out);
}
