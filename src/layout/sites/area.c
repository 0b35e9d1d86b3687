/* The area that real sites serve. */
#include <gsl/gsl_statistics_double.h>
#include <string.h>

#include "base/text.h"
#include "base/units.h"
#include "layout/sites/site_list.h"

/* Among hexagons, a little more than the corners' distance. */
#define REACH_OVER_SPACING (2.0 / 3)
/* A site that is hemmed in by others may have no place outside the minimum distance. */
enum { NEIGHBOURS = 3, TRIES_PER_SITE = 200 };

static double squared_distance(hc_point a, hc_point b) {
    return (a.x_m - b.x_m) * (a.x_m - b.x_m) + (a.y_m - b.y_m) * (a.y_m - b.y_m);
}

static double spacing_of(const hc_site_list *list, size_t site) {
    double nearest[NEIGHBOURS + 1];
    size_t count = 0;
    for (size_t other = 0; other < list->site_count; other++) {
        if (other == site) continue;
        const double square = squared_distance(list->sites[site], list->sites[other]);
        size_t place = count;
        for (; place > 0 && square < nearest[place - 1]; place--)
            nearest[place] = nearest[place - 1];
        nearest[place] = square;
        count += count < NEIGHBOURS;
    }
    return count ? sqrt(nearest[count - 1]) : NAN;
}

void hc_site_list_complete(hc_site_list *list, hc_arena *arena) {
    double *const spacing_m = HC_NEW(arena, double, list->site_count);
    for (size_t site = 0; spacing_m && site < list->site_count; site++)
        spacing_m[site] = spacing_of(list, site);
    list->spacing_m = spacing_m;
    double *const shuffled = HC_NEW(arena, double, list->site_count);
    if (arena->failed) return;
    memcpy(shuffled, spacing_m, list->site_count * sizeof *shuffled);
    list->median_spacing_m =
        list->site_count > 1 ? gsl_stats_median(shuffled, 1, list->site_count) : NAN;
    list->fingerprint =
        hc_hash_bytes(HC_HASH_START, list->sites, list->site_count * sizeof *list->sites);
    for (const hc_cell *cell = list->cells; cell < list->cells + list->cell_count; cell++) {
        const double facts[] = {cell->site,     cell->azimuth_deg, cell->height_m,
                                cell->tilt_deg, cell->power_dbm,   cell->is_measured};
        list->fingerprint = hc_hash_bytes(list->fingerprint, facts, sizeof facts);
    }
}

static bool is_nearest(const hc_grid *grid, size_t site, hc_point point) {
    const double own = squared_distance(point, grid->sites[site]);
    for (size_t other = 0; other < grid->site_count; other++)
        if (squared_distance(point, grid->sites[other]) < own) return false;
    return true;
}

/* A point in a site's ring, unless it is another site's. By area a miss starts again, which makes
 * the density uniform; by cell it stays with the site. */
static hc_point random_position(const hc_grid *grid, hc_random *random) {
    const uint32_t tries = grid->config.ue_spread == HC_SPREAD_BY_CELL ? TRIES_PER_SITE : 1;
    const double inner = grid->config.min_distance_m * grid->config.min_distance_m;
    for (;;) {
        const double share = hc_random_uniform(random) * grid->share[grid->site_count - 1];
        size_t site = 0;
        while (grid->share[site] < share) site++;
        const double outer = grid->reach_m[site] * grid->reach_m[site];
        for (uint32_t tried = 0; tried < tries; tried++) {
            const double radius_m = sqrt(inner + (outer - inner) * hc_random_uniform(random));
            const double angle_rad = 2 * HC_PI * hc_random_uniform(random);
            const hc_point point = {grid->sites[site].x_m + radius_m * cos(angle_rad),
                                    grid->sites[site].y_m + radius_m * sin(angle_rad)};
            if (is_nearest(grid, site, point)) return point;
        }
    }
}

void hc_lay_real_sites(hc_grid *grid, hc_arena *arena) {
    const hc_site_list *const list = grid->config.list;
    const hc_grid_config *const config = &grid->config;
    double *const reach_m = HC_NEW(arena, double, list->site_count);
    double *const share = HC_NEW(arena, double, list->site_count);
    if (arena->failed) return;
    for (size_t cell = 0; cell < list->cell_count; cell++) share[list->cells[cell].site]++;
    /* The bounds close the holes between close sites, and keep a remote one from taking most UEs.
     */
    const double usual_m = list->site_count > 1 ? list->median_spacing_m : config->isd_m;
    for (size_t site = 0; site < list->site_count; site++) {
        const double spacing_m = fmin(fmax(list->spacing_m[site], usual_m), 2 * usual_m);
        reach_m[site] =
            fmax(isnan(config->reach_m) ? REACH_OVER_SPACING * spacing_m : config->reach_m,
                 2 * config->min_distance_m);
        if (config->ue_spread == HC_SPREAD_BY_AREA)
            share[site] =
                reach_m[site] * reach_m[site] - config->min_distance_m * config->min_distance_m;
        if (site) share[site] += share[site - 1];
    }
    *grid = (hc_grid){*config,        list->site_count, list->cell_count, list->sites,
                      list->cells,    {{0, 0}},         reach_m,          share,
                      random_position};
}
