#include "output/report.h"

#include <inttypes.h>
#include <string.h>

#include "output/plot.h"
#include "output/report/inline_svg.h"
#include "output/report/sections.h"

static const struct {
    const char *id, *title;
    void (*write)(const hc_report *report);
} sections[] = {{"runs", "Runs", hc_report_runs},
                {"overview", "Overview", hc_report_sweep},
                {"kpis", "KPIs", hc_report_kpis},
                {"differences", "Differences", hc_report_differences},
                {"distributions", "Distributions", hc_report_distributions},
                {"links", "Link curves", hc_report_links},
                {"network", "Map", hc_report_network},
                {"audit", "Audit", hc_report_audit},
                {"reproduce", "Reproduce", hc_report_reproduction}};

static bool has_one_name(const hc_results *results) {
    for (size_t i = 1; i < results->run_count; i++)
        if (strcmp(results->runs[i].name, results->runs->name) != 0) return false;
    return true;
}

static void write_lead(const hc_report *report, hc_text *html) {
    hc_results *const results = report->results;
    const int64_t stored = hc_sql_integer(&results->db, "SELECT count(*) FROM runs");
    size_t unfinished = 0;
    for (size_t i = 0; i < results->run_count; i++)
        unfinished += results->runs[i].held_drops < results->runs[i].wanted_drops;
    hc_text_printf(html, "<p class=\"note\">%zu", results->run_count);
    if (stored > (int64_t)results->run_count) hc_text_printf(html, " of the %" PRId64, stored);
    hc_text_printf(html, " run%s in ", stored == 1 ? "" : "s");
    hc_html_add(html, report->file_name);
    sqlite3_stmt *const row = hc_sql_prepare(
        &results->db, "SELECT DISTINCT version FROM runs WHERE run_id IN (%s) ORDER BY 1",
        report->run_ids);
    for (const char *joint = ", by hexcell "; hc_sql_next(&results->db, row); joint = " and ") {
        hc_text_add(html, joint);
        hc_html_add(html, hc_sql_text_at(row, 0));
    }
    hc_text_add(html, "</p>\n");
    if (unfinished)
        hc_text_printf(html,
                       "<p class=\"warning\">%zu run%s unfinished. The results cover what has been "
                       "computed so far.</p>\n",
                       unfinished, unfinished == 1 ? " is" : "s are");
    if (!report->has_figures)
        hc_text_add(html, "<p class=\"warning\">This page has no figures, because gnuplot was not "
                          "installed.</p>\n");
}

/* The policy has a browser refuse scripts and every request. */
static void write_head(const hc_report *report, hc_text *html) {
    const char *const title =
        report->has_one_name ? report->results->runs->name : report->file_name;
    hc_text_add(html, "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
                      "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                      "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
                      "style-src 'unsafe-inline'; img-src data:\">\n");
    hc_html_element(html, "title", title);
    hc_text_printf(html, "<style>\n%s</style></head><body><header>\n", hc_report_style);
    hc_html_element(html, "h1", title);
    write_lead(report, html);
}

static void write_page(hc_report report, hc_text *draft) {
    hc_text body = {0};
    report.html = &body;
    write_head(&report, draft);
    hc_text_add(draft, "<nav>");
    for (size_t i = 0; i < HC_COUNT(sections); i++) {
        const size_t before = body.length;
        hc_text_printf(&body, "<section id=\"%s\"><h2>%s</h2>\n", sections[i].id,
                       sections[i].title);
        const size_t start = body.length;
        sections[i].write(&report);
        if (body.length == start) {
            body.length = before;
            continue;
        }
        hc_text_add(&body, "</section>\n");
        hc_text_printf(draft, "<a href=\"#%s\">%s</a>\n", sections[i].id, sections[i].title);
    }
    hc_text_add(draft, "</nav></header><main>\n");
    hc_text_append(draft, hc_text_string(&body), body.length);
    hc_text_add(draft, "</main></body></html>\n");
    draft->failed |= body.failed;
    hc_text_free(&body);
}

bool hc_report_draft(hc_results *results, hc_report_request request, hc_text *draft,
                     hc_error *error) {
    if (!results->run_count) return hc_refuse(error, "'%s' has no runs yet", results->path);
    const hc_stored_run *const baseline =
        request.baseline ? hc_find_run(results, request.baseline, error) : results->runs;
    if (!baseline) return false;
    const char *const slash = strrchr(results->path, '/');
    hc_text run_ids = {0};
    for (size_t i = 0; i < results->run_count; i++) hc_add_run_id(&run_ids, &results->runs[i]);
    hc_report report = {.results = results,
                        .baseline = baseline,
                        .file_name = slash ? slash + 1 : results->path,
                        .run_ids = hc_keep_text(results, &run_ids),
                        .has_one_name = has_one_name(results),
                        .has_figures = request.has_figures};
    report.keys = hc_keys_that_differ(results, report.run_ids, HC_KEYS_OF_ANY_VALUE);
    write_page(report, draft);
    return hc_results_ok(results, draft, error);
}

static bool draw_figure(const char *start, size_t length, size_t number, hc_text *page,
                        hc_error *error) {
    hc_text script = {0}, svg = {0};
    hc_text_append(&script, start, length);
    const bool done = (!script.failed || hc_out_of_memory(error)) &&
                      hc_gnuplot_draw(&script, &svg, error) &&
                      hc_inline_svg(hc_text_string(&svg), number, page, error);
    hc_text_free(&script);
    hc_text_free(&svg);
    return done;
}

bool hc_report_draw(const hc_text *draft, hc_text *page, hc_error *error) {
    const char *rest = hc_text_string(draft);
    for (size_t part = 0; *rest; part++) {
        const size_t length = strcspn(rest, HC_SCRIPT_MARK);
        if (part % 2 == 0)
            hc_text_append(page, rest, length);
        else if (!draw_figure(rest, length, part / 2 + 1, page, error))
            return false;
        rest += length + (rest[length] != '\0');
    }
    return !page->failed || hc_out_of_memory(error);
}
