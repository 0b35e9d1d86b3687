#include "base/lanes_math.h"
#include "layout/propagation/random_map.h"

float HC_TWIN(hc_random_map_read)(const hc_random_map *map, hc_torus_point at) {
    hc_lane_sum sum = {0};
    for (size_t wave = 0; wave < HC_MAP_WAVES; wave += HC_LANES) {
        const hc_vu phase = hc_vu_load(map->m + wave) * at.u + hc_vu_load(map->n + wave) * at.v +
                            hc_vu_load(map->phase + wave);
        hc_lane_sum_add(&sum, wave, hc_vf_cos_phase(phase));
    }
    return sqrtf(2.0F / HC_MAP_WAVES) * hc_lane_sum_total(&sum);
}
