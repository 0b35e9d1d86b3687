#include "layout/propagation/propagation.h"

#include <math.h>

#include "base/error.h"

const char *hc_channel_model_name(size_t index) {
    static const char *const names[] = {"tr25814", "itu_uma",   "itu_umi",  "itu_rma",
                                        "itu_sma", "38901_uma", "38901_umi"};
    return index < HC_COUNT(names) ? names[index] : NULL;
}

double hc_path_loss_db(double ground_distance_m, double frequency_ghz) {
    const double at_1_km_db = 128.1 + (120.9 - 128.1) * log(frequency_ghz / 2) / log(0.9 / 2);
    return at_1_km_db + 37.6 * log10(ground_distance_m / 1000);
}

hc_shadowing hc_shadowing_start(const hc_propagation_config *config, hc_random random) {
    const double common = sqrt(config->site_correlation) * hc_random_normal(&random);
    const double deviation_db = isnan(config->shadowing_db) ? 8 : config->shadowing_db;
    return (hc_shadowing){random, deviation_db * common,
                          deviation_db * sqrt(1 - config->site_correlation)};
}

double hc_shadowing_next_db(hc_shadowing *shadowing) {
    return shadowing->common_db +
           shadowing->own_deviation_db * hc_random_normal(&shadowing->random);
}
