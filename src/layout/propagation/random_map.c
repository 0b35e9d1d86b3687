#include "layout/propagation/random_map.h"

#include "base/units.h"
#include "layout/hex_grid.h"

#define OPEN_PERIOD_M 0x1p22 /* over 4000 km, in steps of 1 mm */
#define GOLDEN_RATIO 1.6180339887498949

hc_torus hc_torus_of(const hc_grid *grid) {
    return grid->config.wrap_around ? (hc_torus){{grid->repeat[0], grid->repeat[1]}}
                                    : (hc_torus){{{OPEN_PERIOD_M, 0}, {0, OPEN_PERIOD_M}}};
}

static uint32_t wrapped_whole(double value) { return (uint32_t)llround(value); }

hc_torus_point hc_torus_locate(const hc_torus *torus, hc_point point) {
    const hc_lattice_steps periods = hc_lattice_steps_to(point, torus->period[0], torus->period[1]);
    return (hc_torus_point){wrapped_whole(periods.u * 0x1p32), wrapped_whole(periods.v * 0x1p32)};
}

/* In the spectrum of exp(-distance / d) on a plane, wave numbers above k hold the share
 * 1 / sqrt(1 + (k d)^2) of the power; in a smooth map, exp(-(k d / 2)^2). Each wave takes an equal
 * slice of that share, and golden steps spread their directions evenly. */
void hc_random_map_draw(hc_random_map *map, const hc_torus *torus, double correlation_distance_m,
                        bool is_smooth, hc_random random) {
    const double first_turns = hc_random_uniform(&random);
    for (size_t wave = 0; wave < HC_MAP_WAVES; wave++) {
        const double share = ((double)wave + hc_random_uniform(&random)) / HC_MAP_WAVES;
        const double k_d = is_smooth ? 2 * sqrt(-log(share)) : sqrt(1 / (share * share) - 1);
        const double turns_per_m = k_d / (2 * HC_PI * correlation_distance_m);
        const double direction_rad = HC_PI * (first_turns + GOLDEN_RATIO * (double)wave);
        const double x = turns_per_m * cos(direction_rad), y = turns_per_m * sin(direction_rad);
        map->m[wave] = wrapped_whole(x * torus->period[0].x_m + y * torus->period[0].y_m);
        map->n[wave] = wrapped_whole(x * torus->period[1].x_m + y * torus->period[1].y_m);
        map->phase[wave] = hc_random_bits(&random);
    }
}
