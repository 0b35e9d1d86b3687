#include "phyabs/receiver/combiner.h"

#define TINY 1e-15F /* no 0 / 0 in a perfect null */

/* One or two columns of channels, and R's lower triangle, on one vector of tones. */
typedef struct {
    hc_vc h[2][HC_MAX_ANTENNAS], r[HC_MAX_ANTENNAS][HC_MAX_ANTENNAS];
} reception;

HC_INLINE void load_column(size_t antennas, hc_tone_matrix channel, size_t column, size_t tone,
                           hc_vc *h) {
    for (size_t i = 0; i < antennas; i++) h[i] = hc_vc_load(channel, i, column, tone);
}

/* sum + |w|^2 */
HC_INLINE hc_vf add_norm(size_t antennas, hc_vf sum, const hc_vc *w) {
    for (size_t i = 0; i < antennas; i++) sum += hc_vc_norm(w[i]);
    return sum;
}

/* sum + w* R w / 2 */
HC_INLINE hc_vf add_half_disturbance(size_t antennas, hc_vf sum, const hc_vc *w,
                                     const reception *at) {
    for (size_t i = 0; i < antennas; i++) {
        hc_vc row_sum = hc_vc_scale(w[i], 0.5F * at->r[i][i].re);
        for (size_t j = 0; j < i; j++) row_sum = hc_vc_add_product(row_sum, at->r[i][j], w[j]);
        sum = hc_vc_add_dot(sum, row_sum, w[i]);
    }
    return sum;
}

HC_INLINE hc_vf mrc_gain(size_t antennas, size_t columns, const reception *at) {
    hc_vf signal = hc_vf_set(TINY), disturbance = hc_vf_set(0);
    for (size_t column = 0; column < columns; column++) {
        disturbance = add_half_disturbance(antennas, disturbance, at->h[column], at);
        signal = add_norm(antennas, signal, at->h[column]);
    }
    /* h* R h >= |h|^2, as R holds the noise; rounding must not say otherwise. */
    return signal * signal / hc_vf_max(2.0F * disturbance, signal);
}

/* Gaussian elimination: R = L D L*. Each h becomes L^-1 h, and `inverse` gets 1 / D. */
HC_INLINE void whiten(size_t antennas, size_t columns, reception *at, hc_vf *inverse) {
    /* A pivot is at least the noise. Floats cannot resolve a null deeper than about 60 dB. */
    const hc_vf least_pivot = hc_vf_max(hc_vf_set(1), 1e-6F * at->r[0][0].re);
#pragma GCC unroll 4
    for (size_t i = 0; i < antennas; i++) {
#pragma GCC unroll 4
        for (size_t k = 0; k < i; k++) {
            const hc_vc factor = hc_vc_scale(at->r[i][k], -inverse[k]);
            for (size_t column = 0; column < columns; column++)
                at->h[column][i] = hc_vc_add_product(at->h[column][i], factor, at->h[column][k]);
            for (size_t j = k + 1; j <= i; j++)
                at->r[i][j] = hc_vc_add_conjugate_product(at->r[i][j], factor, at->r[j][k]);
        }
        inverse[i] = 1.0F / hc_vf_max(at->r[i][i].re, least_pivot);
    }
}

/* sum + h* R^-1 h, from the whitened h. */
HC_INLINE hc_vf add_whitened_norm(size_t antennas, hc_vf sum, const hc_vc *h,
                                  const hc_vf *inverse) {
    for (size_t k = 0; k < antennas; k++) sum = hc_vf_fma(hc_vc_norm(h[k]), inverse[k], sum);
    return sum;
}

HC_INLINE hc_vf mmse_gain(size_t antennas, size_t columns, reception *at) {
    hc_vf inverse[HC_MAX_ANTENNAS], gain = hc_vf_set(0);
    whiten(antennas, columns, at, inverse);
    for (size_t column = 0; column < columns; column++)
        gain = add_whitened_norm(antennas, gain, at->h[column], inverse);
    return gain;
}

HC_INLINE void combine_all(size_t antennas, size_t columns, hc_combiner combiner,
                           hc_tone_matrix channel, float power, hc_tone_matrix covariance,
                           size_t tones, float *sinr) {
    for (size_t tone = 0; tone < tones; tone += HC_LANES) {
        reception at;
        for (size_t column = 0; column < columns; column++)
            load_column(antennas, channel, column, tone, at.h[column]);
        hc_load_covariance(antennas, covariance, tone, at.r);
        const hc_vf gain = combiner == HC_COMBINER_MRC ? mrc_gain(antennas, columns, &at)
                                                       : mmse_gain(antennas, columns, &at);
        hc_vf_store(sinr + tone, power * gain);
    }
}

void HC_TWIN(hc_combine)(hc_combiner combiner, hc_tone_matrix channel, float power,
                         hc_tone_matrix covariance, size_t tones, float *sinr) {
    /* With a constant combiner too, the usual loops stay in registers. */
    if (combiner == HC_COMBINER_MRC)
        HC_WITH_ANTENNAS(covariance.rows, combine_all, 1, HC_COMBINER_MRC, channel, power,
                         covariance, tones, sinr);
    else
        HC_WITH_ANTENNAS(covariance.rows, combine_all, 1, HC_COMBINER_MMSE, channel, power,
                         covariance, tones, sinr);
}

void HC_TWIN(hc_combine_alamouti)(hc_combiner combiner, hc_tone_matrix channel, float power,
                                  hc_tone_matrix covariance, size_t tones, float *sinr) {
    HC_WITH_ANTENNAS(covariance.rows, combine_all, 2, combiner, channel, power / 2, covariance,
                     tones, sinr);
}

/* m_ij = h1_i h2_j - h1_j h2_i. By Lagrange's identity the sum of |m_ij|^2 over j < i is
 * |h1|^2 |h2|^2 - |h2* h1|^2, and it keeps its precision and sign when the two nearly align. */
HC_INLINE hc_vc minor_of(const reception *at, size_t i, size_t j) {
    const hc_vc zero = {hc_vf_set(0), hc_vf_set(0)};
    return hc_vc_add_product(hc_vc_add_product(zero, at->h[0][i], at->h[1][j]),
                             hc_vc_scale(at->h[0][j], hc_vf_set(-1)), at->h[1][i]);
}

/* By Sherman and Morrison, with whitened columns: (|h1|^2 + p2 sum |m_ij|^2) / (1 + p2 |h2|^2). */
HC_INLINE hc_vf mmse_gain_beside(size_t antennas, float other_power, reception *at) {
    const hc_vf zero = hc_vf_set(0);
    hc_vf inverse[HC_MAX_ANTENNAS], apart = zero;
    whiten(antennas, 2, at, inverse);
    for (size_t i = 0; i < antennas; i++)
        for (size_t j = 0; j < i; j++)
            apart = hc_vf_fma(hc_vc_norm(minor_of(at, i, j)), inverse[i] * inverse[j], apart);
    return add_whitened_norm(antennas, other_power * apart, at->h[0], inverse) /
           (1.0F + other_power * add_whitened_norm(antennas, zero, at->h[1], inverse));
}

/* With q = p2 / d, w is a multiple of h1 + q m conj(h2), for which w* h2 = h1* h2 and
 * w* h1 = |h1|^2 + q sum |m_ij|^2. Returns the latter. */
HC_INLINE hc_vf white_weights(size_t antennas, float other_power, const reception *at, hc_vc *w) {
    hc_vf trace = hc_vf_set(0), signal = hc_vf_set(0);
    for (size_t i = 0; i < antennas; i++) trace += at->r[i][i].re;
    const hc_vf q = other_power * (float)antennas / trace;
    for (size_t i = 0; i < antennas; i++) {
        w[i] = at->h[0][i];
        for (size_t j = 0; j < i; j++) {
            const hc_vc m = minor_of(at, i, j);
            w[i] = hc_vc_add_conjugate_product(w[i], hc_vc_scale(m, q), at->h[1][j]);
            w[j] = hc_vc_add_conjugate_product(w[j], hc_vc_scale(m, -q), at->h[1][i]);
            signal = hc_vf_fma(q, hc_vc_norm(m), signal);
        }
    }
    return add_norm(antennas, signal, at->h[0]);
}

HC_INLINE hc_vf mrc_gain_beside(size_t antennas, float other_power, const reception *at) {
    const hc_vf zero = hc_vf_set(0);
    hc_vc w[HC_MAX_ANTENNAS], leak = {zero, zero};
    const hc_vf signal = white_weights(antennas, other_power, at, w);
    const hc_vf scale = 1.0F / (signal + TINY); /* keeps the squares in range */
    for (size_t i = 0; i < antennas; i++) {
        w[i] = hc_vc_scale(w[i], scale);
        leak = hc_vc_add_conjugate_product(leak, at->h[0][i], at->h[1][i]);
    }
    const hc_vf disturbance = hc_vf_max(2.0F * add_half_disturbance(antennas, zero, w, at),
                                        add_norm(antennas, hc_vf_set(TINY), w));
    const hc_vf passed = signal * scale;
    return passed * passed / (other_power * hc_vc_norm(hc_vc_scale(leak, scale)) + disturbance);
}

HC_INLINE void separate_all(size_t antennas, hc_combiner combiner, hc_stream wanted,
                            hc_stream other, hc_tone_matrix covariance, size_t tones, float *sinr) {
    for (size_t tone = 0; tone < tones; tone += HC_LANES) {
        reception at;
        load_column(antennas, wanted.channel, wanted.column, tone, at.h[0]);
        load_column(antennas, other.channel, other.column, tone, at.h[1]);
        hc_load_covariance(antennas, covariance, tone, at.r);
        const hc_vf gain = combiner == HC_COMBINER_MRC
                               ? mrc_gain_beside(antennas, other.power, &at)
                               : mmse_gain_beside(antennas, other.power, &at);
        hc_vf_store(sinr + tone, wanted.power * gain);
    }
}

void HC_TWIN(hc_separate)(hc_combiner combiner, const hc_stream *wanted, const hc_stream *other,
                          hc_tone_matrix covariance, size_t tones, float *sinr) {
    HC_WITH_ANTENNAS(covariance.rows, separate_all, combiner, *wanted, *other, covariance, tones,
                     sinr);
}
