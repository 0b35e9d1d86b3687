#include <math.h>

#include "layout/propagation/model.h"

/* TR 25.814 table A.2.1.1-3: I + 37.6 log10(d / km), with I = 128.1 at 2 GHz and 120.9 at 0.9 GHz.
 * Elsewhere I follows the line through those two against log frequency. */
static hc_path_losses losses(const hc_path *path) {
    const double at_1_km_db = 128.1 + (120.9 - 128.1) * log(path->frequency_ghz / 2) / log(0.9 / 2);
    return (hc_path_losses){.state = HC_STATE_NLOS,
                            .path_loss_db = at_1_km_db + 37.6 * log10(path->distance_m / 1000),
                            .shadowing_deviation_db = 8};
}

const hc_channel_model hc_channel_models_tr25814[] = {
    {
        .name = "tr25814",
        .losses = losses,
        .shadowing_distance_m = {[HC_STATE_NLOS] = 50},
        .frequency_ghz = {0.7, 2.7},
        .distance_m = {0, INFINITY},
        .site_height_m = {0, INFINITY},
        .ue_height_m = {0, INFINITY},
    },
    {0},
};
