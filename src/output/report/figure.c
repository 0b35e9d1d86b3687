#include "output/report/figure.h"

#include <inttypes.h>

#include "output/text/shell.h"

hc_report_figure hc_figure_begin(const hc_report *report, const char *column) {
    return (hc_report_figure){.report = report,
                              .request = {.medium = HC_MEDIUM_SVG, .column = column}};
}

static void add_run_options(hc_results *results, hc_text *command) {
    if (hc_sql_integer(&results->db, "SELECT count(*) FROM runs") == (int64_t)results->run_count)
        return;
    for (size_t r = 0; r < results->run_count; r++)
        hc_text_printf(command, " --run %" PRId64, results->runs[r].id);
}

void hc_figure_place(hc_report_figure *made, bool is_drawn, bool names_runs,
                     const char *const *words) {
    const hc_report *const report = made->report;
    if (is_drawn && report->has_figures) {
        hc_text command = {0};
        hc_text_printf(&command, "hexcell %s", *words);
        hc_shell_add_word(&command, report->file_name);
        while (*++words) hc_shell_add_word(&command, *words);
        if (names_runs) add_run_options(report->results, &command);
        hc_text_printf(report->html,
                       "<figure><div class=\"scroll\">" HC_SCRIPT_MARK "%s" HC_SCRIPT_MARK
                       "</div><figcaption>",
                       hc_text_string(&made->script));
        hc_html_element(report->html, "code", hc_keep_text(report->results, &command));
        hc_text_add(report->html, "</figcaption></figure>\n");
    }
    hc_text_free(&made->script);
}

void hc_write_figure_row(const hc_report *report, void (*write)(const hc_report *report)) {
    hc_text figures = {0};
    hc_report inner = *report;
    inner.html = &figures;
    write(&inner);
    if (figures.length)
        hc_text_printf(report->html, "<div class=\"figures\">\n%s</div>\n", figures.data);
    report->html->failed |= figures.failed;
    hc_text_free(&figures);
}
