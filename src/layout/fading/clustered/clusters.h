#ifndef HC_LAYOUT_FADING_CLUSTERED_CLUSTERS_H
#define HC_LAYOUT_FADING_CLUSTERED_CLUSTERS_H
#include "base/random.h"
#include "layout/fading/clustered/parameters.h"

/* The clusters between a site and a UE: ITU-R M.2135-1 annex 1, 1.3.2, steps 4 to 7. */

enum { HC_MAX_CLUSTERS = 20 };

typedef struct {
    double delay_s, departure_deg, arrival_deg;
    double k_db; /* 0 without a direct ray */
} hc_spreads;

typedef struct {
    double delay_s, power;
    double departure_deg, arrival_deg; /* from the direct path, in any turn */
} hc_cluster;

/* The powers, with that of the direct ray, add up to 1. */
typedef struct {
    hc_cluster at[HC_MAX_CLUSTERS]; /* by rising delay, from 0 */
    size_t count;
    double direct_power;
} hc_clusters;

/* Jointly normal with the shadowing, of which a positive `shadowing_z` means more power. */
hc_spreads hc_spreads_draw(const hc_cluster_parameters *parameters, double shadowing_z,
                           hc_random *random);
hc_clusters hc_clusters_draw(const hc_cluster_parameters *parameters, const hc_spreads *spreads,
                             hc_random *random);

#endif
