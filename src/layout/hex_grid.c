#include "layout/hex_grid.h"

#include <stdlib.h>

#include "base/rounding.h"
#include "base/units.h"

/* m steps towards 30 degrees and n steps towards 90. */
typedef struct {
    int32_t m, n;
} lattice_point;

static int32_t squared_length(lattice_point p) { return p.m * p.m + p.m * p.n + p.n * p.n; }

static hc_point to_metres(lattice_point p, double isd_m) {
    return (hc_point){isd_m * p.m * sqrt(3) / 2, isd_m * (p.m / 2.0 + p.n)};
}

/* Of several shifts (49 has two), the one with m nearest to n: its cluster is the roundest. */
static bool find_cluster_shift(int32_t sites, lattice_point *shift) {
    for (shift->m = 1; shift->m * shift->m <= sites; shift->m++)
        for (shift->n = 0; shift->n <= shift->m; shift->n++)
            if (squared_length(*shift) == sites) return true;
    return false;
}

bool hc_is_cluster_size(int32_t sites) { return find_cluster_shift(sites, &(lattice_point){0}); }

static double bearing_rad(lattice_point p) {
    const hc_point point = to_metres(p, 1);
    const double angle_rad = atan2(point.y_m, point.x_m);
    return angle_rad < 0 ? angle_rad + 2 * HC_PI : angle_rad;
}

static int by_ring_then_bearing(const void *left, const void *right) {
    const lattice_point a = *(const lattice_point *)left, b = *(const lattice_point *)right;
    if (squared_length(a) != squared_length(b)) return squared_length(a) - squared_length(b);
    return (bearing_rad(a) > bearing_rad(b)) - (bearing_rad(a) < bearing_rad(b));
}

/* Equal for two points when they differ by whole multiples of the shift and of the shift turned by
 * 60 degrees. It joins the point's two coordinates along those, each in units of 1 / size. */
static int32_t family_of(lattice_point p, lattice_point shift) {
    const int32_t size = squared_length(shift);
    const int32_t u = ((shift.m + shift.n) * p.m + shift.n * p.n) % size;
    const int32_t v = (shift.m * p.n - shift.n * p.m) % size;
    return (u + size) % size * size + (v + size) % size;
}

/* With three lattice coordinates that add up to zero, round each, and let the one that moved most
 * restore the sum. */
hc_point hc_lattice_remainder(hc_point point, hc_point a, hc_point b) {
    const hc_lattice_steps steps = hc_lattice_steps_to(point, a, b);
    const double u = steps.u, v = steps.v;
    double whole_u = hc_nearest_whole(u), whole_v = hc_nearest_whole(v);
    const double whole_sum = hc_nearest_whole(u + v);
    const double moved_u = fabs(whole_u - u), moved_v = fabs(whole_v - v);
    if (whole_u + whole_v != whole_sum && fabs(whole_sum - u - v) < fmax(moved_u, moved_v)) {
        if (moved_u > moved_v)
            whole_u = whole_sum - whole_v;
        else
            whole_v = whole_sum - whole_u;
    }
    return (hc_point){point.x_m - whole_u * a.x_m - whole_v * b.x_m,
                      point.y_m - whole_u * a.y_m - whole_v * b.y_m};
}

static hc_point random_position(const hc_grid *grid, hc_random *random) {
    const hc_point site = grid->sites[hc_random_below(random, (uint32_t)grid->site_count)];
    const hc_point a = to_metres((lattice_point){1, 0}, grid->config.isd_m);
    const hc_point b = to_metres((lattice_point){0, 1}, grid->config.isd_m);
    for (;;) {
        /* The rhombus of a and b folds onto one hexagon. */
        const double u = hc_random_uniform(random), v = hc_random_uniform(random);
        const hc_point offset =
            hc_lattice_remainder((hc_point){u * a.x_m + v * b.x_m, u * a.y_m + v * b.y_m}, a, b);
        if (hypot(offset.x_m, offset.y_m) >= grid->config.min_distance_m)
            return (hc_point){site.x_m + offset.x_m, site.y_m + offset.y_m};
    }
}

void hc_lay_hexagons(hc_grid *grid, hc_arena *arena) {
    const hc_grid_config *const config = &grid->config;
    lattice_point shift = {0};
    find_cluster_shift(config->sites, &shift);
    const int32_t reach = shift.m + shift.n;
    const size_t site_count = (size_t)config->sites, side = 2 * (size_t)reach + 1;
    hc_cell *const cells = HC_NEW(arena, hc_cell, hc_cell_count(config));
    double *const reach_m = HC_NEW(arena, double, site_count);
    hc_point *const sites = HC_NEW(arena, hc_point, site_count);
    lattice_point *const points = HC_NEW(arena, lattice_point, side * side);
    int32_t *const families = HC_NEW(arena, int32_t, site_count);
    if (arena->failed) return;

    size_t point_count = 0;
    for (int32_t m = -reach; m <= reach; m++)
        for (int32_t n = -reach; n <= reach; n++) points[point_count++] = (lattice_point){m, n};
    qsort(points, point_count, sizeof *points, by_ring_then_bearing);

    /* Take the innermost of each family of images. */
    for (size_t next = 0, taken = 0; taken < site_count; next++) {
        size_t other = 0;
        families[taken] = family_of(points[next], shift);
        while (families[other] != families[taken]) other++;
        if (other < taken) continue;
        reach_m[taken] = config->isd_m / sqrt(3);
        sites[taken++] = to_metres(points[next], config->isd_m);
    }
    for (uint32_t cell = 0, sectors = (uint32_t)config->sectors; cell < hc_cell_count(config);
         cell++)
        cells[cell] = (hc_cell){cell / sectors,
                                cell % sectors,
                                hc_sector_azimuth_deg(cell % sectors),
                                NAN,
                                NAN,
                                NAN,
                                true,
                                NULL};
    const lattice_point turned = {-shift.n, shift.m + shift.n};
    *grid = (hc_grid){
        *config, site_count, hc_cell_count(config),
        sites,   cells,      {to_metres(shift, config->isd_m), to_metres(turned, config->isd_m)},
        reach_m, NULL,       random_position};
}
