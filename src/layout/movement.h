#ifndef HC_LAYOUT_MOVEMENT_H
#define HC_LAYOUT_MOVEMENT_H
#include "layout/grid.h"

/* A UE's way, in straight legs. With wrap-around it leaves the cluster on one side and comes back
 * on another. Without, it turns at random at the rim. */

typedef enum {
    HC_MOBILITY_NONE,
    HC_MOBILITY_STRAIGHT,
    HC_MOBILITY_RANDOM_WALK,
    HC_MOBILITY_WAYPOINT
} hc_mobility;

/* NULL past the end. */
const char *hc_mobility_name(size_t index);

typedef struct {
    hc_mobility mobility;
    double turn_distance_m; /* the legs of a random walk */
} hc_movement_config;

typedef struct {
    hc_point position;
    double heading_rad, leg_left_m;
    hc_random random;
} hc_walker;

hc_walker hc_walker_start(const hc_movement_config *config, hc_point position, double heading_deg,
                          hc_random random);
void hc_walk(hc_walker *walker, const hc_movement_config *config, const hc_grid *grid,
             double distance_m);

#endif
