#include "layout/grid.h"

#include <math.h>

#include "layout/hex_grid.h"
#include "layout/sites/site_list.h"

const hc_grid *hc_grid_create(const hc_grid_config *config, hc_arena *arena) {
    hc_grid *const grid = HC_NEW(arena, hc_grid, 1);
    if (!grid) return NULL;
    grid->config = *config;
    (config->list ? hc_lay_real_sites : hc_lay_hexagons)(grid, arena);
    return arena->failed ? NULL : grid;
}

size_t hc_cell_count(const hc_grid_config *config) {
    return config->list ? config->list->cell_count
                        : (size_t)config->sites * (size_t)config->sectors;
}

hc_point hc_shortest_way(const hc_grid *grid, hc_point way) {
    return grid->config.wrap_around ? hc_lattice_remainder(way, grid->repeat[0], grid->repeat[1])
                                    : way;
}

bool hc_grid_covers(const hc_grid *grid, hc_point point) {
    for (size_t site = 0; site < grid->site_count; site++)
        if (hypot(point.x_m - grid->sites[site].x_m, point.y_m - grid->sites[site].y_m) <=
            grid->reach_m[site])
            return true;
    return false;
}
