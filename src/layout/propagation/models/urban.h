#ifndef HC_LAYOUT_PROPAGATION_MODELS_URBAN_H
#define HC_LAYOUT_PROPAGATION_MODELS_URBAN_H
#include "base/units.h"
#include "layout/propagation/model.h"

/* What the urban models of ITU-R M.2135 and TR 38.901 have in common. */

#define HC_UMA_LOS_DECAY_M 63.0
#define HC_UMI_LOS_DECAY_M 36.0
#define HC_ALWAYS_LOS_M 18.0
#define HC_STREET_CLUTTER_M 1.0
#define HC_MOST_DEPTH_M 25.0 /* from the wall to an indoor UE */
#define HC_INDOOR_LOSS_DB_PER_M 0.5
/* TR 38.901 table 7.6.3.1-2. M.2135 states no correlation distance for line of sight. */
#define HC_URBAN_LOS_DISTANCE_M 50.0

static inline double hc_urban_los_probability(double distance_m, double decay_m) {
    if (distance_m <= HC_ALWAYS_LOS_M) return 1;
    const double near = HC_ALWAYS_LOS_M / distance_m;
    return near + exp(-distance_m / decay_m) * (1 - near);
}

/* The floor keeps the formulas finite for antennas that are below their range. */
static inline double hc_effective_height_m(double height_m, double clutter_m) {
    return fmax(height_m - clutter_m, 0.1);
}

static inline double hc_urban_breakpoint_m(const hc_path *path, double clutter_m) {
    return 4 * hc_effective_height_m(path->site_height_m, clutter_m) *
           hc_effective_height_m(path->ue->height_m, clutter_m) * path->frequency_ghz * 1e9 /
           HC_LIGHT_SPEED_M_S;
}

#endif
