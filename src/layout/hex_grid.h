#ifndef HC_LAYOUT_HEX_GRID_H
#define HC_LAYOUT_HEX_GRID_H
#include <stdint.h>

#include "base/arena.h"
#include "base/random.h"

/* A cluster of i*i + i*j + j*j sites on a hexagonal lattice. Site 0 is at the origin, its
 * neighbours lie at 30, 90, ... 330 degrees, and sites are numbered ring by ring. With wrap-around
 * the cluster tiles the plane. Cell `sectors * site + k` points at 30 + 120 k degrees. */

typedef struct {
    double x_m, y_m;
} hc_point;

typedef struct {
    int32_t sites, sectors;
    double isd_m;
    bool wrap_around;
    double min_distance_m;
} hc_grid_config;

typedef struct {
    hc_grid_config config;
    size_t site_count, cell_count;
    const hc_point *sites;
    hc_point repeat[2]; /* the cluster's two shifts, 60 degrees apart */
} hc_hex_grid;

typedef struct {
    double u, v;
} hc_lattice_steps;

/* point = u a + v b */
static inline hc_lattice_steps hc_lattice_steps_to(hc_point point, hc_point a, hc_point b) {
    const double area = a.x_m * b.y_m - a.y_m * b.x_m;
    return (hc_lattice_steps){(point.x_m * b.y_m - point.y_m * b.x_m) / area,
                              (point.y_m * a.x_m - point.x_m * a.y_m) / area};
}

bool hc_is_cluster_size(int32_t sites);
/* `config` must hold a cluster size. NULL when memory runs out. */
const hc_hex_grid *hc_hex_grid_create(const hc_grid_config *config, hc_arena *arena);

size_t hc_cell_site(const hc_hex_grid *grid, size_t cell);
static inline double hc_sector_azimuth_deg(size_t sector) { return 30 + 120 * (double)sector; }
double hc_cell_azimuth_deg(const hc_hex_grid *grid, size_t cell);

/* From the site, or with wrap-around from its nearest image, to `point`. */
hc_point hc_offset_from_site(const hc_hex_grid *grid, size_t site, hc_point point);
/* Whether the point is in a site's hexagon, or within a corner's distance of a site. */
bool hc_cluster_covers(const hc_hex_grid *grid, hc_point point);
/* Uniform over the sites' hexagons, outside the minimum distance (below half the site spacing). */
hc_point hc_random_position(const hc_hex_grid *grid, hc_random *random);

#endif
