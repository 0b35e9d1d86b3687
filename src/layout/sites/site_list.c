/* From a file's rows to sites and cells. */
#include "layout/sites/site_list.h"

#include "base/units.h"
#include "layout/hex_grid.h"
#include "layout/sites/rows.h"

#define SAME_SITE_M 10.0
#define LEAST_EXTENT_M 100.0 /* of positions without a unit */
#define FARTHEST_M 500e3     /* from the first row; a tangent plane is then 0.1 % short */

#define STRAY_SPACINGS 20

/* WGS 84. */
#define EQUATOR_M 6378137.0
#define SQUARED_ECCENTRICITY 6.69437999014e-3

/* Onto the plane that touches the ellipsoid at `origin`. A point on the far side goes to infinity.
 */
static hc_point project(hc_place place, hc_place origin) {
    const double sine = sin(hc_radians(place.latitude_deg)),
                 cosine = cos(hc_radians(place.latitude_deg));
    const double sine_0 = sin(hc_radians(origin.latitude_deg)),
                 cosine_0 = cos(hc_radians(origin.latitude_deg));
    const double normal_m = EQUATOR_M / sqrt(1 - SQUARED_ECCENTRICITY * sine * sine),
                 normal_0_m = EQUATOR_M / sqrt(1 - SQUARED_ECCENTRICITY * sine_0 * sine_0);
    const double turn_rad = hc_radians(place.longitude_deg - origin.longitude_deg);
    if (sine * sine_0 + cosine * cosine_0 * cos(turn_rad) < 0) return (hc_point){INFINITY, 0};
    const double outward_m = normal_m * cosine * cos(turn_rad) - normal_0_m * cosine_0;
    const double upward_m = (1 - SQUARED_ECCENTRICITY) * (normal_m * sine - normal_0_m * sine_0);
    return (hc_point){normal_m * cosine * sin(turn_rad), cosine_0 * upward_m - sine_0 * outward_m};
}

static hc_place place_of(const hc_site_row *row) { return (hc_place){row->north, row->east}; }

static hc_point position_of(const hc_site_rows *rows, size_t index) {
    const hc_site_row *const row = &rows->at[index];
    return rows->has_degrees ? project(place_of(row), place_of(rows->at))
                             : (hc_point){row->east, row->north};
}

static double distance_m(hc_point a, hc_point b) { return hypot(a.x_m - b.x_m, a.y_m - b.y_m); }

static bool is_same_site(hc_point a, hc_point b) {
    return fabs(a.x_m - b.x_m) < SAME_SITE_M && distance_m(a, b) < SAME_SITE_M;
}

static bool check_rows(const hc_site_rows *rows, const char *path, hc_error *error) {
    bool has_marks = false, looks_like_degrees = !rows->has_degrees && !rows->has_unit,
         differ = false;
    for (size_t i = 0; i < rows->count; i++) {
        const double apart_m = distance_m(position_of(rows, i), position_of(rows, 0));
        if (apart_m > FARTHEST_M)
            return hc_refuse(error,
                             "%s:%zu: this position is more than %g km from that of line %zu; look "
                             "for a missing sign or swapped columns",
                             path, rows->at[i].line, FARTHEST_M / 1e3, rows->at->line);
        has_marks |= rows->at[i].cell.is_measured;
        looks_like_degrees &= apart_m < LEAST_EXTENT_M;
        differ |= apart_m > 0;
    }
    if (looks_like_degrees && differ)
        return hc_refuse(error,
                         "%s: all positions lie within %g m; to say what they are, head the "
                         "columns latitude and longitude, x_km and y_km, or x_m and y_m",
                         path, LEAST_EXTENT_M);
    return has_marks ||
           hc_refuse(error, "%s: no cell is marked as measured; mark some, or delete the column",
                     path);
}

static bool uses_compass(const hc_grid_config *config, const hc_site_rows *rows, hc_text *doubt) {
    if (config->azimuths != HC_AZIMUTHS_AUTO) return config->azimuths == HC_AZIMUTHS_COMPASS;
    if (rows->has_x_and_y && rows->has_azimuths)
        hc_text_printf(doubt,
                       "%sbeside x and y, azimuths count anticlockwise from the x axis; set "
                       "layout.azimuths to compass if they are bearings, or to from_x_axis",
                       doubt->length ? "; and " : "");
    return !rows->has_x_and_y;
}

static void gather(hc_site_list *list, const hc_site_rows *rows, size_t cells_per_row,
                   bool is_compass, hc_arena *arena) {
    hc_point *const sites = HC_NEW(arena, hc_point, rows->count);
    hc_place *const places = HC_NEW(arena, hc_place, rows->count);
    uint32_t *const sectors = HC_NEW(arena, uint32_t, rows->count);
    hc_cell *const cells = HC_NEW(arena, hc_cell, rows->count * cells_per_row);
    if (arena->failed) return;
    *list =
        (hc_site_list){.sites = sites, .places = rows->has_degrees ? places : NULL, .cells = cells};
    for (size_t i = 0; i < rows->count; i++) {
        const hc_point position = position_of(rows, i);
        uint32_t site = 0;
        while (site < list->site_count && !is_same_site(sites[site], position)) site++;
        if (site == list->site_count) {
            sites[site] = position;
            places[list->site_count++] = place_of(&rows->at[i]);
        }
        for (size_t part = 0; part < cells_per_row; part++) {
            hc_cell *const cell = &cells[list->cell_count++];
            *cell = rows->at[i].cell;
            cell->site = site;
            cell->sector = sectors[site]++;
            if (cells_per_row > 1)
                cell->azimuth_deg = hc_sector_azimuth_deg(part);
            else if (!isnan(cell->azimuth_deg))
                cell->azimuth_deg =
                    fmod(720 + (is_compass ? 90 - cell->azimuth_deg : cell->azimuth_deg), 360);
        }
    }
    hc_site_list_complete(list, arena);
}

static bool check_cells(const hc_site_list *list, const hc_site_rows *rows, const char *path,
                        hc_error *error) {
    const size_t per_row = list->cell_count / rows->count;
    for (size_t a = 0; a < list->cell_count; a++)
        for (size_t b = 0; list->cells[a].sector && b < a; b++) {
            const hc_cell *const later = &list->cells[a], *const earlier = &list->cells[b];
            if (later->site == earlier->site &&
                (later->azimuth_deg == earlier->azimuth_deg ||
                 (isnan(later->azimuth_deg) && isnan(earlier->azimuth_deg))))
                return hc_refuse(
                    error, "%s:%zu: this has the position %sof line %zu; %s", path,
                    rows->at[a / per_row].line, rows->has_azimuths ? "and azimuth " : "",
                    rows->at[b / per_row].line,
                    rows->has_azimuths
                        ? "all rows share one carrier, so list only its cells, each once"
                        : "add a column azimuth, or give each site one row");
        }
    return true;
}

static void doubt_stray_site(const hc_site_list *list, hc_text *doubt) {
    for (size_t cell = 0; cell < list->cell_count; cell++) {
        const double spacing_m = list->spacing_m[list->cells[cell].site];
        if (!(spacing_m > STRAY_SPACINGS * list->median_spacing_m)) continue;
        hc_text_printf(doubt,
                       "%scell %zu stands %.0f km from its neighbours, so check its position",
                       doubt->length ? "; and " : "", cell, spacing_m / 1e3);
        return;
    }
}

static bool read_list(hc_site_list *list, const hc_grid_config *config, hc_text *doubt,
                      hc_arena *arena, hc_error *error) {
    hc_site_rows rows;
    if (!hc_read_site_rows(config->sites_file, arena, &rows, doubt, error)) return false;
    const size_t cells_per_row = rows.has_azimuths ? 1 : (size_t)config->sectors;
    if (rows.count * cells_per_row > HC_MAX_LISTED_CELLS)
        return hc_refuse(error, "%s: it has %zu cells; the limit is %d", config->sites_file,
                         rows.count * cells_per_row, HC_MAX_LISTED_CELLS);
    if (!check_rows(&rows, config->sites_file, error)) return false;
    gather(list, &rows, cells_per_row, uses_compass(config, &rows, doubt), arena);
    if (arena->failed) return hc_out_of_memory(error);
    if (!check_cells(list, &rows, config->sites_file, error)) return false;
    doubt_stray_site(list, doubt);
    if (doubt->length) list->doubt = hc_arena_copy_text(arena, doubt->data, doubt->length);
    return (!arena->failed && !doubt->failed) || hc_out_of_memory(error);
}

const hc_site_list *hc_site_list_read(const hc_grid_config *config, hc_arena *arena,
                                      hc_error *error) {
    hc_site_list *const list = HC_NEW(arena, hc_site_list, 1);
    hc_text doubt = {0};
    const bool done =
        list ? read_list(list, config, &doubt, arena, error) : hc_out_of_memory(error);
    hc_text_free(&doubt);
    return done ? list : NULL;
}
