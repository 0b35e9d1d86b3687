#ifndef HC_LAYOUT_PROPAGATION_RANDOM_MAP_H
#define HC_LAYOUT_PROPAGATION_RANDOM_MAP_H
#include "layout/grid.h"

/* A standard normal value at every place, with the correlation exp(-distance / d), or for a
 * smooth map exp(-(distance / d)^2):
 *     z(u, v) = sqrt(2 / N) sum over N waves of cos(2 pi (m u + n v + phase))
 * u and v count the periods of a torus. m and n are whole, so the map repeats exactly. */

enum { HC_MAP_WAVES = 64 };

typedef struct {
    hc_point period[2];
} hc_torus;

/* Fractions of a turn, here and in `phase`, are multiples of 2^-32, and wrap by overflow. */
typedef struct {
    uint32_t u, v;
} hc_torus_point;

typedef struct {
    uint32_t m[HC_MAP_WAVES], n[HC_MAP_WAVES], phase[HC_MAP_WAVES];
} hc_random_map;

/* That of the wrap-around, or without it one too large to be seen. */
hc_torus hc_torus_of(const hc_grid *grid);
hc_torus_point hc_torus_locate(const hc_torus *torus, hc_point point);

void hc_random_map_draw(hc_random_map *map, const hc_torus *torus, double correlation_distance_m,
                        bool is_smooth, hc_random random);

typedef float hc_random_map_reader(const hc_random_map *map, hc_torus_point at);
hc_random_map_reader hc_random_map_read_c, hc_random_map_read_avx2, hc_random_map_read_avx512;

#endif
