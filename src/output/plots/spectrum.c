/* Power spectra, one curve per run: the whole of each, and a close view of the band's upper edge.
 */
#include <math.h>

#include "output/analysis/runs.h"
#include "output/plots/page.h"

enum { Y_TICK_CHARACTERS = 4, MOST_POINTS = 500 };
#define DENSITY_LABEL "Power in 30 kHz (dB of the total)"

typedef struct {
    hc_results *results;
    int64_t *run_ids; /* of the runs that have a spectrum */
    const char **titles;
    size_t count;
    hc_range whole, edge;
} spectra;

static void list_runs(spectra *plot) {
    hc_results *const results = plot->results;
    plot->run_ids = HC_NEW(&results->arena, int64_t, results->run_count);
    plot->titles = HC_NEW(&results->arena, const char *, results->run_count);
    for (size_t r = 0; plot->run_ids && plot->titles && r < results->run_count; r++) {
        sqlite3_stmt *const row = hc_sql_prepare(
            &results->db,
            "SELECT max(frequency_mhz), max(frequency_mhz) FILTER (WHERE occupied_mhz > 0) "
            "FROM spectra WHERE run_id = %lld GROUP BY run_id",
            results->runs[r].id);
        while (hc_sql_next(&results->db, row)) {
            const double end_mhz = hc_sql_number_at(row, 0), edge_mhz = hc_sql_number_at(row, 1);
            plot->whole = hc_range_including(hc_range_including(plot->whole, -end_mhz), end_mhz);
            plot->edge = hc_range_including(plot->edge, edge_mhz - 0.02 * end_mhz);
            plot->edge = hc_range_including(plot->edge, edge_mhz + 0.05 * end_mhz);
            plot->run_ids[plot->count] = results->runs[r].id;
            plot->titles[plot->count++] = results->runs[r].title;
        }
    }
}

/* Where the bins are too many to draw, neighbours give their mean power. */
static void add_curve(const spectra *plot, int64_t run_id, hc_range x, hc_text *script,
                      hc_range *y) {
    sqlite3_stmt *const row = hc_sql_prepare(
        &plot->results->db,
        "SELECT frequency_mhz, density_db FROM spectra WHERE run_id = %lld ORDER BY frequency_mhz",
        run_id);
    double first_mhz = 0, power = 0, count = 0;
    while (hc_sql_next(&plot->results->db, row)) {
        const double mhz = hc_sql_number_at(row, 0);
        if (fabs(mhz - (x.low + x.high) / 2) > x.high - x.low)
            continue; /* the axis is rounded up */
        if (count++ == 0) first_mhz = mhz;
        power += pow(10, hc_sql_number_at(row, 1) / 10);
        if (mhz - first_mhz < (x.high - x.low) / MOST_POINTS - 0.01) continue;
        const double density_db = 10 * log10(power / count);
        hc_text_printf(script, "%.6g %.2f\n", (first_mhz + mhz) / 2, density_db);
        *y = hc_range_including(*y, density_db);
        power = count = 0;
    }
    hc_text_add(script, "e\n");
}

static void draw_panel(const spectra *plot, const hc_page *page, const char *title, hc_range x) {
    hc_text *const script = page->canvas.script;
    const bool on_terminal = page->canvas.medium == HC_MEDIUM_TERMINAL;
    hc_text data = {0};
    hc_range y = {NAN, NAN};
    for (size_t i = 0; i < plot->count; i++) {
        hc_canvas_comment(&(hc_canvas){.script = &data}, plot->titles[i], "MHz, dB");
        add_curve(plot, plot->run_ids[i], x, &data, &y);
    }
    hc_canvas_x_axis(&page->canvas, page->frame, x);
    hc_canvas_y_axis(&page->canvas, (hc_range){fmax(y.low, y.high - 90), y.high + 1});
    hc_canvas_captions(&page->canvas, page->frame, on_terminal ? DENSITY_LABEL : title,
                       "Frequency from the centre (MHz)", DENSITY_LABEL, Y_TICK_CHARACTERS);
    for (size_t i = 0; i < plot->count; i++) {
        hc_text_printf(script, "%s'-' using 1:2 ", i ? ", " : "plot ");
        hc_legend_add_style(&page->canvas, i);
    }
    hc_text_printf(script, "\n%s", hc_text_string(&data));
    hc_text_free(&data);
}

bool hc_script_spectrum(hc_results *results, const hc_plot_request *request, hc_text *script,
                        hc_error *error) {
    spectra plot = {.results = results, .whole = {NAN, NAN}, .edge = {NAN, NAN}};
    list_runs(&plot);
    if (!hc_results_ok(results, script, error)) return false;
    if (plot.count == 0)
        return hc_refuse(error, "nothing to plot: a spectrum needs link.experiment spectrum, as in "
                                "the preset link-spectrum");
    if (!hc_check_link_request(request, error)) return false;
    hc_page page = hc_page_begin(script, request, 2, Y_TICK_CHARACTERS, plot.titles, plot.count);
    draw_panel(&plot, &page, "Spectrum", plot.whole);
    hc_page_next_panel(&page);
    draw_panel(&plot, &page, "Upper edge of the band", plot.edge);
    hc_page_end(&page);
    return hc_results_ok(results, script, error);
}
