#ifndef HC_LAYOUT_PROPAGATION_PROPAGATION_H
#define HC_LAYOUT_PROPAGATION_PROPAGATION_H
#include <stddef.h>

#include "base/random.h"

/* The loss between a site and a UE, before antennas and fast fading. A site's cells share it. */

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

/* tr25814, itu_uma, itu_umi, itu_rma, itu_sma, 38901_uma, 38901_umi; NULL past the end. */
const char *hc_channel_model_name(size_t index);

/* TR 25.814 table A.2.1.1-3: I + 37.6 log10(d / km), with I = 128.1 at 2 GHz and 120.9 at 0.9 GHz.
 * Elsewhere I follows the line through those two against log frequency. */
double hc_path_loss_db(double ground_distance_m, double frequency_ghz);

/* One UE's shadowing towards each site in turn: sigma (sqrt(r) z_ue + sqrt(1 - r) z_site). */
typedef struct {
    hc_random random;
    double common_db, own_deviation_db;
} hc_shadowing;

hc_shadowing hc_shadowing_start(const hc_propagation_config *config, hc_random random);
double hc_shadowing_next_db(hc_shadowing *shadowing);

#endif
