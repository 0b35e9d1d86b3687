#ifndef HC_LAYOUT_PROPAGATION_PROPAGATION_H
#define HC_LAYOUT_PROPAGATION_PROPAGATION_H
#include "layout/propagation/model.h"

/* The settings of the loss between a site and a UE, before antennas and fast fading. */

typedef enum {
    HC_CONSISTENCY_AUTO,
    HC_CONSISTENCY_SHARED,
    HC_CONSISTENCY_INDEPENDENT
} hc_spatial_consistency;

typedef struct {
    uint32_t model;              /* the index of hc_channel_model_name */
    double penetration_db;       /* on every link */
    double shadowing_db;         /* standard deviation; NaN: the model's */
    double shadowing_distance_m; /* NaN: the model's */
    double site_correlation;     /* of one UE's shadowing towards two sites */
    hc_spatial_consistency spatial_consistency;
} hc_propagation_config;

#endif
