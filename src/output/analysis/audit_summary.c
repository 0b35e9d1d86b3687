#include <math.h>

#include "output/analysis/summary_parts.h"
#include "output/database/schema.h"

/* A warning needs a gap that matters, and one that chance does not explain. */
#define TOLERATED_SHARE 0.2
#define TOLERATED_DEVIATIONS 3.0

typedef struct {
    const char *title, *columns;
} audit_part;

static const audit_part parts[] = {
    {"first sends", "total(blocks), total(predicted_errors), total(actual_errors)"},
    {"retransmissions",
     "total(resends), total(predicted_resend_errors), total(actual_resend_errors)"}};

static bool disagree(double predicted, double actual) {
    const double gap = fabs(actual - predicted);
    /* An error count varies no more than a Poisson count of the same mean. */
    return gap > TOLERATED_SHARE * predicted && gap > TOLERATED_DEVIATIONS * sqrt(predicted + 1);
}

static void add_line(hc_database *db, int64_t run_id, hc_record_direction direction,
                     const audit_part *part, const char *first_cell, hc_sheet *sheet,
                     hc_text *warnings) {
    sqlite3_stmt *const row =
        hc_sql_prepare(db, "SELECT %s FROM audit WHERE run_id = %lld AND direction = %Q",
                       part->columns, run_id, hc_direction_names[direction]);
    while (hc_sql_next(db, row)) {
        const int64_t sends = sqlite3_column_int64(row, 0);
        const double predicted = hc_sql_number_at(row, 1), actual = hc_sql_number_at(row, 2);
        if (sends == 0) continue;
        if (first_cell) hc_sheet_text(sheet, first_cell);
        hc_sheet_printf(sheet, "%s %s", hc_direction_titles[direction], part->title);
        hc_sheet_integer(sheet, sends);
        hc_sheet_number(sheet, round(10 * predicted) / 10);
        hc_sheet_integer(sheet, (int64_t)actual);
        if (predicted >= 1)
            hc_sheet_printf(sheet, "%.2f", actual / predicted);
        else
            hc_sheet_text(sheet, "-");
        if (disagree(predicted, actual))
            hc_text_printf(warnings,
                           "Warning: %s %s: the link abstraction predicted %.0f errors, and real "
                           "decoding made %.0f.\n",
                           hc_direction_titles[direction], part->title, predicted, actual);
    }
}

void hc_add_audit_headings(hc_sheet *sheet) {
    static const char *const headings[] = {"Audit", "Decoded exactly", "Predicted errors",
                                           "Actual errors", "Ratio"};
    hc_sheet_headings(sheet, headings, HC_COUNT(headings));
}

void hc_add_audit_lines(hc_results *results, const hc_stored_run *run, const char *first_cell,
                        hc_sheet *sheet, hc_text *warnings) {
    for (hc_record_direction direction = 0; direction < HC_RECORD_DIRECTIONS; direction++)
        for (size_t i = 0; i < HC_COUNT(parts); i++)
            add_line(&results->db, run->id, direction, &parts[i], first_cell, sheet, warnings);
    if (warnings->length)
        hc_text_add(
            warnings,
            "Run with phy.mode: exact for results that do not rest on the abstraction.\n\n");
}

void hc_write_audit(hc_results *results, const hc_stored_run *run, hc_text *out) {
    if (!hc_sql_integer(&results->db, "SELECT 1 FROM audit WHERE run_id = %lld", run->id)) return;
    hc_sheet sheet = {.format = HC_FORMAT_TABLE};
    hc_text warnings = {0};
    hc_add_audit_headings(&sheet);
    hc_add_audit_lines(results, run, NULL, &sheet, &warnings);
    hc_sheet_finish(&sheet, out);
    hc_text_printf(out, "\n%s", hc_text_string(&warnings));
    out->failed |= warnings.failed;
    hc_text_free(&warnings);
}
