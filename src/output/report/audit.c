#include "output/analysis/summary_parts.h"
#include "output/report/grid.h"

static void write_audits(const hc_report *report) {
    hc_results *const results = report->results;
    hc_sheet sheet = {.format = HC_FORMAT_HTML};
    hc_text_add(report->html, "<p>Blocks that also went through real decoding, with the errors "
                              "that the link abstraction predicted for them.</p>\n");
    hc_sheet_heading(&sheet, "Run");
    hc_add_audit_headings(&sheet);
    for (size_t r = 0; r < results->run_count; r++) {
        const hc_stored_run *const run = &results->runs[r];
        hc_text warnings = {0};
        hc_add_audit_lines(results, run, hc_run_heading(results, run), &sheet, &warnings);
        hc_write_warning(report, run, &warnings);
    }
    hc_sheet_finish(&sheet, report->html);
}

static bool can_be_audited(const hc_results *results) {
    for (size_t r = 0; r < results->run_count; r++)
        if (results->runs[r].has_throughputs && !results->runs[r].is_study) return true;
    return false;
}

void hc_report_audit(const hc_report *report) {
    hc_database *const db = &report->results->db;
    if (hc_sql_integer(db, "SELECT 1 FROM audit WHERE run_id IN (%s) LIMIT 1", report->run_ids))
        write_audits(report);
    else if (can_be_audited(report->results))
        hc_text_add(report->html,
                    "<p>No block went through real decoding, so these results rest on the link "
                    "abstraction alone. To check it, run with <code>--set "
                    "phy.audit_fraction=0.01</code>.</p>\n");
}
