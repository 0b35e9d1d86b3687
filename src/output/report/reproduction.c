#include <ctype.h>
#include <string.h>

#include "output/report/grid.h"
#include "output/report/recipe.h"

static void add_data_address(hc_text *html, const char *text) {
    hc_text_add(html, "data:application/yaml,");
    for (const unsigned char *c = (const unsigned char *)text; *c; c++)
        hc_text_printf(html, isalnum(*c) || strchr("_.-:", *c) ? "%c" : "%%%02X", *c);
}

static void write_file(hc_text *html, hc_recipe_file file) {
    hc_begin_details(html, file.name, false);
    hc_text_printf(html, "<pre class=\"scenario\" id=\"%s\">", file.name);
    hc_html_add(html, file.yaml);
    hc_text_add(html, "</pre></details>\n");
}

/* A key that names a file holds its absolute path. */
static void write_inputs(const hc_report *report) {
    hc_database *const db = &report->results->db;
    sqlite3_stmt *const row =
        hc_sql_prepare(db,
                       "SELECT DISTINCT key, value FROM run_params WHERE run_id IN (%s) AND "
                       "key != 'name' AND value GLOB '/*' ORDER BY 1, 2",
                       report->run_ids);
    while (hc_sql_next(db, row)) {
        hc_text_add(report->html, "<p class=\"warning\">This page does not hold the file ");
        hc_html_element(report->html, "code", hc_sql_text_at(row, 1));
        hc_text_add(report->html, "that is read for ");
        hc_html_add(report->html, hc_sql_text_at(row, 0));
        hc_text_add(report->html, ". It must be there, with the same contents.</p>\n");
    }
}

void hc_report_reproduction(const hc_report *report) {
    hc_text *const html = report->html;
    const hc_recipe recipe = hc_recipe_for(report->results);
    hc_text_add(html, "<p>Save ");
    for (size_t f = 0; f < recipe.file_count; f++) {
        const hc_recipe_file file = recipe.files[f];
        hc_text_printf(html, "%s<a download=\"%s\" href=\"", f ? ", " : "", file.name);
        add_data_address(html, file.yaml);
        hc_text_printf(html, "\">%s</a>", file.name);
    }
    hc_text_add(html, " in an empty folder, and run there:</p>\n");
    hc_html_element(html, "pre id=\"commands\"", recipe.commands);
    hc_text_add(html, "<p class=\"note\">The same version of hexcell gives the same rows, on any "
                      "number of threads. The new database counts these runs from 1, and finishes "
                      "those that are unfinished.</p>\n");
    write_inputs(report);
    for (size_t f = 0; f < recipe.file_count; f++) write_file(html, recipe.files[f]);
}
