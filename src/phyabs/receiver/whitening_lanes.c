#include "phyabs/receiver/combiner.h"

/* Cholesky's method, in place. `inverse` gets the reciprocals of L's diagonal. */
HC_INLINE void factorise(size_t antennas, hc_vc r[][HC_MAX_ANTENNAS], hc_vf *inverse) {
    for (size_t i = 0; i < antennas; i++) {
        /* A pivot is at least the noise. Floats cannot resolve a null deeper than about 60 dB. */
        const hc_vf least_pivot = hc_vf_max(hc_vf_set(1), 1e-6F * r[i][i].re);
        for (size_t k = 0; k < i; k++) {
            r[i][k] = hc_vc_scale(r[i][k], inverse[k]);
            const hc_vc negated = hc_vc_scale(r[i][k], hc_vf_set(-1));
            for (size_t j = k + 1; j <= i; j++)
                r[i][j] = hc_vc_add_conjugate_product(r[i][j], negated, r[j][k]);
        }
        inverse[i] = 1.0F / hc_vf_sqrt(hc_vf_max(r[i][i].re, least_pivot));
    }
}

HC_INLINE void substitute(size_t antennas, hc_vc lower[][HC_MAX_ANTENNAS], const hc_vf *inverse,
                          hc_tone_matrix channel, size_t column, size_t tone, size_t tones) {
    hc_vc negated[HC_MAX_ANTENNAS];
#pragma GCC unroll 4
    for (size_t i = 0; i < antennas; i++) {
        const hc_vc before = hc_vc_load(channel, i, column, tone);
        hc_vc h = before;
        for (size_t k = 0; k < i; k++) h = hc_vc_add_product(h, lower[i][k], negated[k]);
        h = hc_vc_scale(h, inverse[i]);
        negated[i] = hc_vc_scale(h, hc_vf_set(-1));
        hc_vc_store(channel, i, column, tone,
                    (hc_vc){hc_vf_first(tones - tone, h.re, before.re),
                            hc_vf_first(tones - tone, h.im, before.im)});
    }
}

HC_INLINE void whiten_all(size_t antennas, hc_tone_matrix covariance, hc_tone_matrix channels,
                          size_t count, size_t tones) {
    for (size_t tone = 0; tone < tones; tone += HC_LANES) {
        hc_vc lower[HC_MAX_ANTENNAS][HC_MAX_ANTENNAS];
        hc_vf inverse[HC_MAX_ANTENNAS];
        hc_load_covariance(antennas, covariance, tone, lower);
        factorise(antennas, lower, inverse);
        for (size_t index = 0; index < count; index++)
            for (size_t column = 0; column < channels.columns; column++)
                substitute(antennas, lower, inverse, hc_tone_matrix_at(channels, index), column,
                           tone, tones);
    }
}

void HC_TWIN(hc_whiten)(hc_tone_matrix covariance, hc_tone_matrix channels, size_t count,
                        size_t tones) {
    HC_WITH_ANTENNAS(covariance.rows, whiten_all, covariance, channels, count, tones);
}
