#ifndef HC_LAYOUT_GRID_H
#define HC_LAYOUT_GRID_H
#include <stdint.h>

#include "base/arena.h"
#include "base/random.h"

/* The sites and cells of a network, and the area that they serve: hexagons (hex_grid.h), or a list
 * of real sites (sites/site_list.h). */

typedef struct {
    double x_m, y_m;
} hc_point;

typedef struct {
    uint32_t site, sector;
    double azimuth_deg;                   /* from the x axis; NaN for an omni cell */
    double height_m, tilt_deg, power_dbm; /* NaN: the scenario's */
    bool is_measured;                     /* whether it and its UEs are in the results */
    const char *name;                     /* or NULL */
} hc_cell;

typedef enum { HC_AZIMUTHS_AUTO, HC_AZIMUTHS_COMPASS, HC_AZIMUTHS_FROM_X_AXIS } hc_azimuths;
typedef enum { HC_SPREAD_BY_AREA, HC_SPREAD_BY_CELL } hc_ue_spread;

typedef struct {
    int32_t sites, sectors;
    double isd_m;
    bool wrap_around;
    double min_distance_m;
    /* For real sites: */
    const char *sites_file;
    hc_azimuths azimuths;
    hc_ue_spread ue_spread;
    double reach_m;                  /* NaN: by each site's neighbours */
    const struct hc_site_list *list; /* what the file holds; NULL for hexagons */
} hc_grid_config;

typedef struct hc_grid {
    hc_grid_config config;
    size_t site_count, cell_count;
    const hc_point *sites;
    const hc_cell *cells;
    hc_point repeat[2];            /* the cluster's two shifts, 60 degrees apart */
    const double *reach_m, *share; /* by site; the second adds up to it, for real sites only */
    hc_point (*random_position)(const struct hc_grid *grid, hc_random *random);
} hc_grid;

/* NULL when memory runs out. */
const hc_grid *hc_grid_create(const hc_grid_config *config, hc_arena *arena);
size_t hc_cell_count(const hc_grid_config *config);

static inline size_t hc_cell_site(const hc_grid *grid, size_t cell) {
    return grid->cells[cell].site;
}
static inline double hc_cell_azimuth_deg(const hc_grid *grid, size_t cell) {
    return grid->cells[cell].azimuth_deg;
}

/* With wrap-around, the shortest of the ways that end on images of one point. */
hc_point hc_shortest_way(const hc_grid *grid, hc_point way);
/* From the site, or with wrap-around from its nearest image, to `point`. */
static inline hc_point hc_offset_from_site(const hc_grid *grid, size_t site, hc_point point) {
    return hc_shortest_way(
        grid, (hc_point){point.x_m - grid->sites[site].x_m, point.y_m - grid->sites[site].y_m});
}
/* Whether the point is within a site's reach, which for a hexagon is the distance of its corners.
 */
bool hc_grid_covers(const hc_grid *grid, hc_point point);
/* In the area, outside the minimum distance. */
static inline hc_point hc_random_position(const hc_grid *grid, hc_random *random) {
    return grid->random_position(grid, random);
}

#endif
