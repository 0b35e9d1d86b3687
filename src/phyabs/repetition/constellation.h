#ifndef HC_PHYABS_REPETITION_CONSTELLATION_H
#define HC_PHYABS_REPETITION_CONSTELLATION_H
#include "base/lanes_math.h"

/* The points of modulation/qam.h one by one, for vector sources that weigh them. */

enum { HC_MAX_AXIS_BITS = 3 };

/* An axis's amplitude (TS 38.211 5.1). Bit k of `label` is the axis's bit k. No bits give 0. */
static inline float hc_qam_level(uint32_t axis_bits, uint32_t label) {
    static const float half_spacing[HC_MAX_AXIS_BITS + 1] = {0, 0.70710678F, 0.31622777F,
                                                             0.15430335F};
    int level = 0;
    for (uint32_t k = 0; k < axis_bits; k++)
        level = ((1 << k) - level) * (label >> (axis_bits - 1 - k) & 1 ? -1 : 1);
    return (float)level * half_spacing[axis_bits];
}

/* exp(-distance), held above 2^-60 so that no product of it is subnormal. */
static inline hc_vf hc_likelihood(hc_vf distance) {
    return hc_vf_exp2(hc_vf_max(distance * -1.44269504F, hc_vf_set(-60)));
}

#endif
