#include "layout/traits.h"

#include <math.h>

#define STREET_HEIGHT_M 1.5

enum { TRAITS_PART = 1 }; /* of the stream whose part 0 gives the position */

double hc_mix_total(hc_point_list mix) {
    double total = 0;
    for (size_t i = 0; i < mix.count; i++) total += mix.points[i].y_m;
    return total;
}

double hc_draw_from_mix(hc_point_list mix, double uniform) {
    double share_left = uniform * hc_mix_total(mix);
    size_t pair = 0;
    for (; pair + 1 < mix.count && share_left >= mix.points[pair].y_m; pair++)
        share_left -= mix.points[pair].y_m;
    return mix.points[pair].x_m;
}

static double speed_kmh(const hc_population_config *config, bool is_indoor, double uniform) {
    if (is_indoor && !isnan(config->indoor_speed_kmh)) return config->indoor_speed_kmh;
    return config->speed_mix.count ? hc_draw_from_mix(config->speed_mix, uniform)
                                   : config->speed_kmh;
}

/* TR 38.901 table 7.2-1: any floor, 3 m each, of a building that has 4 to 8. */
static double random_floor_m(hc_random *random) {
    const uint32_t floors = 4 + hc_random_below(random, 5);
    return 3.0 * hc_random_below(random, floors);
}

/* The order of draws is the same for all settings, so changing one trait leaves the others. */
hc_ue_traits hc_ue_traits_draw(const hc_population_config *config, bool has_floors,
                               hc_random_origin origin, uint32_t person) {
    hc_random random = hc_random_stream(origin, HC_RANDOM_POSITION, person, TRAITS_PART);
    hc_ue_traits traits = {.person = person};
    traits.is_indoor = hc_random_uniform(&random) < config->indoor_share;
    traits.is_in_car = config->in_car && !traits.is_indoor;
    traits.is_high_loss = hc_random_uniform(&random) < config->high_loss_share;
    traits.speed_kmh = speed_kmh(config, traits.is_indoor, hc_random_uniform(&random));
    const double heading_deg = 360 * hc_random_uniform(&random);
    traits.heading_deg = isnan(config->heading_deg) ? heading_deg : config->heading_deg;
    traits.penetration_z = hc_random_normal(&random);
    const double first_depth = hc_random_uniform(&random);
    traits.depth_share = fmin(first_depth, hc_random_uniform(&random));
    const double floor_m = has_floors && traits.is_indoor ? random_floor_m(&random) : 0;
    traits.height_m = isnan(config->height_m) ? floor_m + STREET_HEIGHT_M : config->height_m;
    return traits;
}
