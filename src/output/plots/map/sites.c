#include "output/plots/map/sites.h"

#include <math.h>

#include "base/units.h"
#include "output/plots/categories.h"

typedef struct {
    double x_m, y_m;
} position;

static position position_at(sqlite3_stmt *row) {
    return (position){sqlite3_column_double(row, 0), sqlite3_column_double(row, 1)};
}

static position moved(position from, double distance_m, double angle_deg) {
    return (position){from.x_m + distance_m * cos(hc_radians(angle_deg)),
                      from.y_m + distance_m * sin(hc_radians(angle_deg))};
}

/* Where a ray leaves the site's hexagon. Neighbours lie at 30, 90, ... degrees, so corners lie at
 * 0, 60, ... */
static position border_at(position site, double isd_m, double angle_deg) {
    return moved(site, isd_m / 2 / cos(hc_radians(remainder(angle_deg - 30, 60))), angle_deg);
}

sqlite3_stmt *hc_select_sites(const hc_stored_drop *drop) {
    return hc_sql_prepare(
        drop->db, "SELECT x_m, y_m FROM cells WHERE run_id = %lld GROUP BY site_id", drop->run->id);
}

void hc_sites_add_hexagons(hc_site_plan plan) {
    hc_text *const script = plan.canvas->script;
    for (sqlite3_stmt *site = hc_select_sites(plan.drop); hc_sql_next(plan.drop->db, site);) {
        for (int corner = 0; corner <= 6; corner++) {
            const position at = border_at(position_at(site), plan.isd_m, 60.0 * corner);
            hc_text_printf(script, "%.2f %.2f\n", at.x_m, at.y_m);
        }
        hc_text_add(script, "\n");
    }
    hc_text_add(script, "e\n");
}

void hc_sites_draw_boresights(hc_site_plan plan) {

    sqlite3_stmt *const cell =
        hc_sql_prepare(plan.drop->db,
                       "SELECT x_m, y_m, azimuth_deg, reach_m, measured FROM cells WHERE run_id = "
                       "%lld AND azimuth_deg IS NOT NULL",
                       plan.drop->run->id);
    while (hc_sql_next(plan.drop->db, cell)) {
        const position site = position_at(cell);
        const double length_m = 0.38 * sqlite3_column_double(cell, 3);
        const position tip = moved(site, length_m, sqlite3_column_double(cell, 2));
        hc_text_printf(plan.canvas->script,
                       "set arrow from %.2f,%.2f to %.2f,%.2f head filled size first %g,20 fixed "
                       "linewidth 0.6 linecolor '%s' front\n",
                       site.x_m, site.y_m, tip.x_m, tip.y_m, 0.3 * length_m,
                       sqlite3_column_int(cell, 4) ? "black" : "#a0a0a0");
    }
}

typedef struct {
    position site;
    double azimuth_deg, reach_m;
    int sectors; /* of its site */
    int64_t category;
} cell_area;

/* Steps of 30 degrees from a boresight meet every corner. */
static void draw_area(hc_site_plan plan, cell_area cell) {
    hc_text *const script = plan.canvas->script;
    const int steps = 6 / cell.sectors;
    hc_text_add(script, "set object polygon from ");
    if (cell.sectors > 1) hc_text_printf(script, "%.2f,%.2f to ", cell.site.x_m, cell.site.y_m);
    for (int step = -steps; step <= steps; step++) {
        const position at = border_at(cell.site, plan.isd_m, cell.azimuth_deg + 30.0 * step);
        hc_text_printf(script, "%.2f,%.2f %s", at.x_m, at.y_m, step < steps ? "to " : "");
    }
    if (cell.sectors > 1) hc_text_printf(script, "to %.2f,%.2f ", cell.site.x_m, cell.site.y_m);
    hc_category_add_fill(plan.canvas, cell.category);
    hc_text_add(script, "\n");
}

static void draw_number(hc_site_plan plan, cell_area cell, double reach_m) {
    const position at = moved(cell.site, 0.28 * sqrt(3) * cell.reach_m, cell.azimuth_deg);
    hc_text_printf(plan.canvas->script, "set label '%lld' at %.2f,%.2f center front",
                   (long long)cell.category, at.x_m, at.y_m);
    if (plan.canvas->medium != HC_MEDIUM_TERMINAL)
        hc_text_printf(plan.canvas->script, " font ',%.0f'",
                       fmin(fmax(52 * cell.reach_m / reach_m, 4), 11));
    hc_text_add(plan.canvas->script, "\n");
}

void hc_sites_draw_categories(hc_site_plan plan, const char *column, double reach_m) {
    /* An omni cell's number stands above its site. */
    sqlite3_stmt *const row = hc_sql_prepare(plan.drop->db,
                                             "SELECT x_m, y_m, coalesce(azimuth_deg, 90), count(*) "
                                             "OVER (PARTITION BY site_id), %s, reach_m "
                                             "FROM cells WHERE run_id = %lld",
                                             column, plan.drop->run->id);
    while (hc_sql_next(plan.drop->db, row)) {
        if (sqlite3_column_type(row, 4) == SQLITE_NULL) continue;
        const cell_area cell = {position_at(row), sqlite3_column_double(row, 2),
                                sqlite3_column_double(row, 5), sqlite3_column_int(row, 3),
                                sqlite3_column_int64(row, 4)};
        if (plan.canvas->medium != HC_MEDIUM_TERMINAL && plan.isd_m > 0) draw_area(plan, cell);
        draw_number(plan, cell, reach_m);
    }
}
