#include "phyabs/receiver/combiner.h"
#include "phyabs/repetition/nulling.h"

HC_INLINE void sinr_of_all(size_t rows, size_t cells, bool is_mmse, hc_tone_matrix channel,
                           size_t units, float *sinr) {
    for (size_t unit = 0; unit < units; unit += HC_LANES) {
        hc_columns h;
        hc_load_columns(rows, cells, channel, unit, &h);
        hc_vf_store(sinr + unit, hc_null_others(rows, cells, is_mmse, &h));
    }
}

HC_INLINE void mmse_sinr(size_t rows, hc_tone_matrix channel, size_t units, float *sinr) {
    if (channel.columns == 2)
        sinr_of_all(rows, 2, true, channel, units, sinr);
    else if (channel.columns == 3)
        sinr_of_all(rows, 3, true, channel, units, sinr);
    else
        sinr_of_all(rows, 4, true, channel, units, sinr);
}

/* The usual sizes are constants, so that their loops unroll. */
static void linear_sinr(hc_detector detector, hc_tone_matrix channel, size_t units, float *sinr) {
    const bool is_mmse = detector != HC_DETECTOR_ZF;
    const bool is_usual = is_mmse && channel.columns >= 2 && channel.columns <= 4;
    if (is_usual && channel.rows == 2)
        mmse_sinr(2, channel, units, sinr);
    else if (is_usual && channel.rows == 4)
        mmse_sinr(4, channel, units, sinr);
    else
        sinr_of_all(channel.rows, channel.columns, is_mmse, channel, units, sinr);
}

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

HC_INLINE void whiten_all(size_t antennas, hc_tone_matrix covariance, hc_tone_matrix channels,
                          size_t count, size_t tones) {
    for (size_t tone = 0; tone < tones; tone += HC_LANES) {
        hc_vc lower[HC_MAX_ANTENNAS][HC_MAX_ANTENNAS];
        hc_vf inverse[HC_MAX_ANTENNAS];
        hc_load_covariance(antennas, covariance, tone, lower);
        factorise(antennas, lower, inverse);
        for (size_t index = 0; index < count; index++) {
            const hc_tone_matrix channel = hc_tone_matrix_at(channels, index);
            hc_vc negated[HC_MAX_ANTENNAS];
            for (size_t i = 0; i < antennas; i++) {
                const hc_vc before = hc_vc_load(channel, i, 0, tone);
                hc_vc h = before;
                for (size_t k = 0; k < i; k++) h = hc_vc_add_product(h, lower[i][k], negated[k]);
                h = hc_vc_scale(h, inverse[i]);
                negated[i] = hc_vc_scale(h, hc_vf_set(-1));
                hc_vc_store(channel, i, 0, tone,
                            (hc_vc){hc_vf_first(tones - tone, h.re, before.re),
                                    hc_vf_first(tones - tone, h.im, before.im)});
            }
        }
    }
}

static void whiten(hc_tone_matrix covariance, hc_tone_matrix channels, size_t count, size_t tones) {
    HC_WITH_ANTENNAS(covariance.rows, whiten_all, covariance, channels, count, tones);
}

const hc_virtual_kernels HC_TWIN(hc_virtual_kernels) = {linear_sinr, whiten};
