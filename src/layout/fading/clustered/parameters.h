#ifndef HC_LAYOUT_FADING_CLUSTERED_PARAMETERS_H
#define HC_LAYOUT_FADING_CLUSTERED_PARAMETERS_H
#include <stdbool.h>
#include <stddef.h>

/* One column of ITU-R M.2135-1 table A1-7. Rays depart from the site and arrive at the UE. */

typedef struct {
    double mean, deviation;
} hc_normal_law;

typedef struct {
    bool has_direct_ray;
    hc_normal_law log_delay_spread_s, log_departure_spread_deg, log_arrival_spread_deg, k_db;
    size_t clusters;
    double angle_constant, delay_factor;
    double cluster_departure_spread_deg, cluster_arrival_spread_deg, cluster_shadowing_db;
    /* Of delay spread, departure spread, arrival spread, shadowing and K-factor. */
    struct {
        double asd_ds, asa_ds, asa_sf, asd_sf, ds_sf, asd_asa, asd_k, asa_k, ds_k, sf_k;
    } correlation;
} hc_cluster_parameters;

typedef enum {
    HC_CLUSTERS_NLOS,
    HC_CLUSTERS_LOS,
    HC_CLUSTERS_INDOOR,
    HC_CLUSTER_STATES
} hc_cluster_state;

typedef struct {
    const hc_cluster_parameters *by_state[HC_CLUSTER_STATES]; /* indoors NULL: as outdoors */
} hc_cluster_environment;

/* By the name of an ITU channel model, such as "itu_uma"; NULL for any other. */
const hc_cluster_environment *hc_cluster_environment_of(const char *itu_model);
hc_cluster_state hc_cluster_state_in(const hc_cluster_environment *environment, bool is_los,
                                     bool is_indoor);

#endif
