#include "base/lanes.h"
#include "phyabs/frame/block_set.h"
#include "scheduler/formats.h"

/* As hc_rate_point, with plain loads from the curve. */
void HC_TWIN(hc_block_rates_bits)(const hc_formats *formats, float power, const float *sinr,
                                  size_t count, float *rate_bits) {
    const hc_vf least = hc_vf_set(0x1p-20F), most = hc_vf_set(0x1.fp19F);
    _Alignas(64) uint32_t points[HC_MAX_BLOCKS];
    for (size_t i = 0; i < count; i += HC_LANES) {
        const hc_vf held = hc_vf_min(hc_vf_max(power * hc_vf_load(sinr + i), least), most);
        hc_vu_store(points + i, (hc_vf_bits(held) >> HC_RATE_SHIFT) - HC_RATE_FIRST);
    }
#pragma GCC unroll 4
    for (size_t i = 0; i < count; i++) rate_bits[i] = formats->block_rate_bits[points[i]];
}
