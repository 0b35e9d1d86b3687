#include "phyabs/coding/soft_bits.h"

#include "base/lanes_bytes.h"

static inline void add(int16_t *soft, hc_vf llr) {
    const hc_vf sum = hc_vf_from_int(hc_vi_load_shorts(soft)) + llr * (float)HC_SOFT_STEPS_PER_NAT;
    const hc_vf held = hc_vf_min(hc_vf_max(sum, hc_vf_set(-INT16_MAX)), hc_vf_set(INT16_MAX));
    hc_vi_store_shorts(soft, hc_vi_truncate(hc_vf_round(held)));
}

void HC_TWIN(hc_soft_add)(int16_t *soft, const float *llr, size_t count) {
    size_t i = 0;
    for (; i + HC_LANES <= count; i += HC_LANES) add(soft + i, hc_vf_load(llr + i));
    if (i < count) add(soft + i, hc_vf_first(count - i, hc_vf_load(llr + i), hc_vf_set(0)));
}
