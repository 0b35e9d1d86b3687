#include "layout/movement.h"

#include "base/error.h"
#include "base/units.h"

static void turn_at_random(hc_walker *walker) {
    walker->heading_rad = 2 * HC_PI * hc_random_uniform(&walker->random);
}

static void walk_on(hc_walker *walker, const hc_movement_config *config, const hc_grid *grid) {
    (void)grid;
    turn_at_random(walker);
    walker->leg_left_m = config->turn_distance_m;
}

static void seek_waypoint(hc_walker *walker, const hc_movement_config *config,
                          const hc_grid *grid) {
    (void)config;
    const hc_point goal = hc_random_position(grid, &walker->random), at = walker->position;
    const hc_point way = hc_shortest_way(grid, (hc_point){goal.x_m - at.x_m, goal.y_m - at.y_m});
    walker->heading_rad = atan2(way.y_m, way.x_m);
    walker->leg_left_m = hypot(way.x_m, way.y_m);
}

static const struct {
    const char *name;
    double first_leg; /* in turn distances, along the UE's own heading */
    void (*next_leg)(hc_walker *walker, const hc_movement_config *config, const hc_grid *grid);
} models[] = {[HC_MOBILITY_NONE] = {"none", INFINITY, NULL},
              [HC_MOBILITY_STRAIGHT] = {"straight", INFINITY, NULL},
              [HC_MOBILITY_RANDOM_WALK] = {"random_walk", 1, walk_on},
              [HC_MOBILITY_WAYPOINT] = {"waypoint", 0, seek_waypoint}};

const char *hc_mobility_name(size_t index) {
    return index < HC_COUNT(models) ? models[index].name : NULL;
}

hc_walker hc_walker_start(const hc_movement_config *config, hc_point position, double heading_deg,
                          hc_random random) {
    /* A random part of the first leg is left, so that UEs do not all turn at once. */
    const double leg_m =
        models[config->mobility].first_leg * config->turn_distance_m * hc_random_uniform(&random);
    return (hc_walker){position, hc_radians(heading_deg), leg_m, random};
}

/* The image of the point that lies in a site's hexagon. */
static hc_point fold(const hc_grid *grid, hc_point point) {
    hc_point folded = point;
    double least = INFINITY;
    for (size_t site = 0; site < grid->site_count; site++) {
        const hc_point offset = hc_offset_from_site(grid, site, point);
        const double square = offset.x_m * offset.x_m + offset.y_m * offset.y_m;
        if (square >= least) continue;
        least = square;
        folded = (hc_point){grid->sites[site].x_m + offset.x_m, grid->sites[site].y_m + offset.y_m};
    }
    return folded;
}

void hc_walk(hc_walker *walker, const hc_movement_config *config, const hc_grid *grid,
             double distance_m) {
    while (distance_m > 0) {
        if (walker->leg_left_m <= 0) models[config->mobility].next_leg(walker, config, grid);
        const double step_m = fmin(distance_m, walker->leg_left_m);
        const hc_point next = {walker->position.x_m + step_m * cos(walker->heading_rad),
                               walker->position.y_m + step_m * sin(walker->heading_rad)};
        if (grid->config.wrap_around)
            walker->position = fold(grid, next);
        else if (hc_grid_covers(grid, next) || !hc_grid_covers(grid, walker->position))
            walker->position = next;
        else
            turn_at_random(walker);
        walker->leg_left_m -= step_m;
        distance_m -= step_m;
    }
}
