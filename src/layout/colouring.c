#include "layout/colouring.h"

#include "base/rounding.h"
#include "base/units.h"
#include "layout/colour_search.h"
#include "layout/hex_grid.h"
#include "layout/sites/rivals.h"

typedef struct {
    const hc_grid *grid;
    uint32_t pattern;
    size_t points_per_site, point_count;
    hc_point axes[2];       /* one step each, 60 degrees apart */
    hc_point from_first[3]; /* from a site's first point to each of its points */
} lattice;

typedef struct {
    long x, y;
} steps;

/* By squared distance in steps. One adjacent conflict outweighs all others together. */
enum { ADJACENT_WEIGHT = 1 << 20 };
static const uint32_t conflict_weights[] = {[1] = ADJACENT_WEIGHT, [3] = 2, [4] = 1};

static size_t points_per_site(const hc_grid_config *layout, hc_colouring_config config) {
    return config.by_sector && layout->sectors == 3 ? 3 : 1;
}

bool hc_has_exact_colouring(const hc_grid_config *layout, hc_colouring_config config) {
    const size_t points = (size_t)layout->sites * points_per_site(layout, config);
    return !layout->wrap_around || points < config.pattern || points % config.pattern == 0;
}

static hc_point towards(double bearing_deg, double length_m) {
    return (hc_point){length_m * cos(hc_radians(bearing_deg)),
                      length_m * sin(hc_radians(bearing_deg))};
}

static lattice lattice_of(const hc_grid *grid, hc_colouring_config config) {
    const size_t per_site = points_per_site(&grid->config, config);
    const double step_m = grid->config.isd_m / sqrt((double)per_site);
    const double axis_deg = per_site == 1 ? 30 : 0;
    return (lattice){.grid = grid,
                     .pattern = config.pattern,
                     .points_per_site = per_site,
                     .point_count = grid->site_count * per_site,
                     .axes = {towards(axis_deg, step_m), towards(axis_deg + 60, step_m)},
                     .from_first = {{0, 0}, towards(180, step_m), towards(240, step_m)}};
}

static steps steps_to(const lattice *on, hc_point point) {
    const hc_lattice_steps exact = hc_lattice_steps_to(point, on->axes[0], on->axes[1]);
    return (steps){(long)hc_nearest_whole(exact.u), (long)hc_nearest_whole(exact.v)};
}

static hc_point position_of(const lattice *on, size_t point) {
    const hc_point site = on->grid->sites[point / on->points_per_site];
    const hc_point offset = on->from_first[point % on->points_per_site];
    return (hc_point){site.x_m + offset.x_m, site.y_m + offset.y_m};
}

static uint8_t modulo(long value, long divisor) {
    return (uint8_t)((value % divisor + divisor) % divisor);
}

static uint8_t pattern_colour(uint32_t pattern, bool mirrored, steps at) {
    if (pattern == 3) return modulo(2 * at.x + at.y, 3);
    if (pattern == 4) return (uint8_t)(modulo(at.x, 2) + 2 * modulo(at.y, 2));
    return modulo(at.x + (mirrored ? 5 : 3) * at.y, 7);
}

/* A pattern is the same turned by 60 degrees, so if it fits one shift it fits both. */
static void lay_pattern(const lattice *on, uint8_t *colours) {
    const bool mirrored = pattern_colour(on->pattern, true, steps_to(on, on->grid->repeat[0])) == 0;
    for (size_t point = 0; point < on->point_count; point++)
        colours[point] =
            pattern_colour(on->pattern, mirrored, steps_to(on, position_of(on, point)));
}

static long squared_steps_between(const lattice *on, size_t from, size_t to) {
    const hc_point target = position_of(on, to), own = on->from_first[from % on->points_per_site];
    const hc_point offset =
        hc_offset_from_site(on->grid, from / on->points_per_site,
                            (hc_point){target.x_m - own.x_m, target.y_m - own.y_m});
    const steps apart = steps_to(on, offset);
    return apart.x * apart.x + apart.x * apart.y + apart.y * apart.y;
}

static void find_rivals(const lattice *on, hc_rivals *rivals) {
    for (size_t a = 0; a < on->point_count; a++)
        for (size_t b = 0; b < a; b++) {
            const long squared_steps = squared_steps_between(on, a, b);
            if (squared_steps >= (long)on->pattern) continue;
            hc_add_rival(&rivals[a], b, conflict_weights[squared_steps]);
            hc_add_rival(&rivals[b], a, conflict_weights[squared_steps]);
        }
}

static void count_conflicts(const hc_rivals *rivals, size_t point_count, const uint8_t *colours,
                            hc_colouring *result) {
    for (size_t point = 0; point < point_count; point++)
        for (size_t i = 0; i < rivals[point].count; i++) {
            const size_t rival = rivals[point].points[i];
            if (rival > point || colours[rival] != colours[point]) continue;
            result->conflicts++;
        }
}

/* The pattern conflicts only along the cluster's edge, so it is a good start. */
static bool mend_pattern(const lattice *on, uint8_t *colours, hc_colouring *result) {
    hc_arena scratch = {0};
    hc_rivals *const rivals = HC_NEW(&scratch, hc_rivals, on->point_count);
    if (rivals) find_rivals(on, rivals);
    const bool searched =
        rivals && hc_search_colours(rivals, on->point_count, on->pattern, colours, &scratch);
    if (searched) count_conflicts(rivals, on->point_count, colours, result);
    hc_arena_free(&scratch);
    return searched;
}

hc_colouring hc_colour_cells(const hc_grid *grid, hc_colouring_config config, hc_arena *arena) {
    if (grid->config.list) return hc_colour_real_cells(grid, config, arena);
    const lattice on = lattice_of(grid, config);
    uint8_t *const point_colours = HC_NEW(arena, uint8_t, on.point_count);
    uint8_t *const cell_colours = HC_NEW(arena, uint8_t, grid->cell_count);
    if (arena->failed) return (hc_colouring){0};

    hc_colouring result = {.cell_colours = cell_colours};
    lay_pattern(&on, point_colours);
    if (!hc_has_exact_colouring(&grid->config, config) &&
        !mend_pattern(&on, point_colours, &result)) {
        arena->failed = true;
        return (hc_colouring){0};
    }
    for (size_t cell = 0; cell < grid->cell_count; cell++)
        cell_colours[cell] =
            point_colours[on.points_per_site > 1 ? cell : hc_cell_site(grid, cell)];
    return result;
}
