#ifndef HC_LAYOUT_HEX_GRID_H
#define HC_LAYOUT_HEX_GRID_H
#include "layout/grid.h"

/* A cluster of i*i + i*j + j*j sites on a hexagonal lattice. Site 0 is at the origin, its
 * neighbours lie at 30, 90, ... 330 degrees, and sites are numbered ring by ring. With wrap-around
 * the cluster tiles the plane. Cell `sectors * site + k` points at 30 + 120 k degrees. UEs fall
 * uniformly over the sites' hexagons. */

typedef struct {
    double u, v;
} hc_lattice_steps;

/* point = u a + v b */
static inline hc_lattice_steps hc_lattice_steps_to(hc_point point, hc_point a, hc_point b) {
    const double area = a.x_m * b.y_m - a.y_m * b.x_m;
    return (hc_lattice_steps){(point.x_m * b.y_m - point.y_m * b.x_m) / area,
                              (point.y_m * a.x_m - point.x_m * a.y_m) / area};
}

/* `point` less the nearest point of the hexagonal lattice spanned by a and b. */
hc_point hc_lattice_remainder(hc_point point, hc_point a, hc_point b);

static inline double hc_sector_azimuth_deg(size_t sector) { return 30 + 120 * (double)sector; }

bool hc_is_cluster_size(int32_t sites);
/* Fills a grid whose config holds a cluster size. */
void hc_lay_hexagons(hc_grid *grid, hc_arena *arena);

#endif
