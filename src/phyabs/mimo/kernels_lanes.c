#include "base/lanes_math.h"
#include "phyabs/mimo/kernels.h"
#include "phyabs/receiver/combiner.h"

/* Calls `function` with the channel's rows and columns, as constants where they are the usual. */
#define WITH_SHAPE(channel, function, ...)                                                         \
    ((channel).columns == 2   ? HC_WITH_ANTENNAS((channel).rows, function, 2, __VA_ARGS__)         \
     : (channel).columns == 4 ? HC_WITH_ANTENNAS((channel).rows, function, 4, __VA_ARGS__)         \
                              : function((channel).rows, (channel).columns, __VA_ARGS__))

/* On one vector of tones. Of a Hermitian matrix only the lower triangle is kept. */
typedef struct {
    hc_vc at[HC_MAX_ANTENNAS][HC_MAX_ANTENNAS];
} matrix;

HC_INLINE hc_vc zero(void) { return (hc_vc){hc_vf_set(0), hc_vf_set(0)}; }
HC_INLINE hc_vc conjugate(hc_vc a) { return (hc_vc){a.re, -a.im}; }

/* a = H w, for a column w of the precoders. */
HC_INLINE void precode_column(size_t rx, size_t tx, hc_tone_matrix channel,
                              hc_tone_matrix precoders, size_t stream, size_t tone, hc_vc *a) {
    channel.columns = (uint16_t)tx;
    for (size_t i = 0; i < HC_MAX_ANTENNAS; i++) a[i] = zero();
#pragma GCC unroll 4
    for (size_t k = 0; k < tx; k++) {
        const hc_vc w = hc_vc_load(precoders, k, stream, tone);
        for (size_t i = 0; i < rx; i++)
            a[i] = hc_vc_add_product(a[i], hc_vc_load(channel, i, k, tone), w);
    }
}

HC_INLINE void precode_all(size_t rx, size_t tx, hc_tone_matrix channel, hc_tone_matrix precoders,
                           float amplitude, size_t tones, hc_tone_matrix result) {
    const size_t streams = result.columns < precoders.columns ? result.columns : precoders.columns;
    for (size_t stream = 0; stream < streams; stream++)
        for (size_t tone = 0; tone < tones; tone += HC_LANES) {
            hc_vc a[HC_MAX_ANTENNAS];
            precode_column(rx, tx, channel, precoders, stream, tone, a);
            for (size_t i = 0; i < rx; i++)
                hc_vc_store(result, i, stream, tone, hc_vc_scale(a[i], hc_vf_set(amplitude)));
        }
}

static void precode(hc_tone_matrix channel, hc_tone_matrix precoders, float amplitude, size_t tones,
                    hc_tone_matrix result) {
    WITH_SHAPE(channel, precode_all, channel, precoders, amplitude, tones, result);
}

/* m += left right* */
HC_INLINE void add_outer_product(size_t size, matrix *m, const hc_vc *left, const hc_vc *right) {
#pragma GCC unroll 4
    for (size_t i = 0; i < size; i++) {
        for (size_t j = 0; j < i; j++)
            m->at[i][j] = hc_vc_add_conjugate_product(m->at[i][j], left[i], right[j]);
        m->at[i][i].re = hc_vc_add_dot(m->at[i][i].re, left[i], right[i]);
    }
}

HC_INLINE void add_all(size_t rx, size_t tx, hc_tone_matrix covariance, hc_tone_matrix channel,
                       hc_tone_matrix precoders, size_t streams, float gain, size_t tones) {
    for (size_t tone = 0; tone < tones; tone += HC_LANES) {
        const hc_vf power = hc_vf_first(tones - tone, hc_vf_set(gain), hc_vf_set(0));
        matrix r;
        hc_load_covariance(rx, covariance, tone, r.at);
        for (size_t stream = 0; stream < streams; stream++) {
            hc_vc a[HC_MAX_ANTENNAS], weighted[HC_MAX_ANTENNAS];
            precode_column(rx, tx, channel, precoders, stream, tone, a);
            for (size_t i = 0; i < rx; i++) weighted[i] = hc_vc_scale(a[i], power);
            add_outer_product(rx, &r, weighted, a);
        }
        hc_store_covariance(rx, covariance, tone, r.at);
    }
}

static void add_precoded(hc_tone_matrix covariance, hc_tone_matrix channel,
                         hc_tone_matrix precoders, size_t streams, float gain, size_t tones) {
    WITH_SHAPE(channel, add_all, covariance, channel, precoders, streams, gain, tones);
}

static void whiten(hc_tone_matrix covariance, hc_tone_matrix channel, size_t tones) {
    HC_TWIN(hc_whiten)(covariance, channel, 1, tones);
}

HC_INLINE void clear(size_t size, matrix *g) {
#pragma GCC unroll 4
    for (size_t i = 0; i < size; i++)
        for (size_t j = 0; j <= i; j++) g->at[i][j] = zero();
}

/* G += a* a, for a row a. */
HC_INLINE void add_row(size_t streams, matrix *g, const hc_vc *a) {
#pragma GCC unroll 4
    for (size_t i = 0; i < streams; i++) {
        for (size_t j = 0; j < i; j++)
            g->at[i][j] = hc_vc_add_conjugate_product(g->at[i][j], a[j], a[i]);
        g->at[i][i].re = hc_vc_add_dot(g->at[i][i].re, a[i], a[i]);
    }
}

HC_INLINE void store_gram(size_t streams, const matrix *g, hc_tone_matrix gram, size_t tone) {
#pragma GCC unroll 4
    for (size_t i = 0; i < streams; i++) {
        for (size_t j = 0; j <= i; j++) hc_vc_store(gram, i, j, tone, g->at[i][j]);
        for (size_t j = 0; j < i; j++) hc_vc_store(gram, j, i, tone, conjugate(g->at[i][j]));
    }
}

HC_INLINE void gram_all(size_t streams, hc_tone_matrix channel, size_t tones, hc_tone_matrix gram) {
    for (size_t tone = 0; tone < tones; tone += HC_LANES) {
        matrix g;
        clear(streams, &g);
        for (size_t row = 0; row < channel.rows; row++) {
            hc_vc a[HC_MAX_ANTENNAS];
            for (size_t i = 0; i < streams; i++) a[i] = hc_vc_load(channel, row, i, tone);
            add_row(streams, &g, a);
        }
        store_gram(streams, &g, gram, tone);
    }
}

static void gram(hc_tone_matrix channel, size_t tones, hc_tone_matrix result) {
    HC_WITH_ANTENNAS(channel.columns, gram_all, channel, tones, result);
}

/* (H W)* (H W) */
HC_INLINE void precoded_gram(size_t streams, size_t tx, hc_tone_matrix channel,
                             const hc_precoder *w, size_t tone, matrix *g) {
    clear(streams, g);
    for (size_t row = 0; row < channel.rows; row++) {
        hc_vc a[HC_MAX_ANTENNAS];
        for (size_t i = 0; i < streams; i++) a[i] = zero();
#pragma GCC unroll 4
        for (size_t k = 0; k < tx; k++) {
            const hc_vc h = hc_vc_load(channel, row, k, tone);
            for (size_t i = 0; i < streams; i++)
                a[i] = hc_vc_add_product(a[i], h,
                                         (hc_vc){hc_vf_set(w->re[k][i]), hc_vf_set(w->im[k][i])});
        }
        add_row(streams, g, a);
    }
}

/* Only open-loop modes have another precoder on odd tones. */
HC_INLINE void gram_of_mode(size_t streams, size_t tx, hc_tone_matrix channel, const hc_mode *mode,
                            size_t tone, matrix *g) {
    static const float parity[HC_MAX_LANES] = {0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1};
    precoded_gram(streams, tx, channel, &mode->precoder[tone % 2], tone, g);
    if (HC_LANES == 1 || (mode->kind != HC_MODE_ALAMOUTI && mode->kind != HC_MODE_LAYERS)) return;
    const hc_vf none = hc_vf_set(0), is_odd = hc_vf_load(parity);
    matrix odd;
    precoded_gram(streams, tx, channel, &mode->precoder[1], tone, &odd);
#pragma GCC unroll 4
    for (size_t i = 0; i < streams; i++)
        for (size_t j = 0; j <= i; j++)
            g->at[i][j] = (hc_vc){hc_vf_if_less(none, is_odd, odd.at[i][j].re, g->at[i][j].re),
                                  hc_vf_if_less(none, is_odd, odd.at[i][j].im, g->at[i][j].im)};
}

/* Calls `function` with the mode's rank and the transmit antennas as constants. */
#define WITH_MODE(mode, channel, function, ...)                                                    \
    ((channel).columns == 4 ? HC_WITH_ANTENNAS((mode)->rank, function, 4, __VA_ARGS__)             \
     : (mode)->rank == 2    ? function(2, 2, __VA_ARGS__)                                          \
                            : function(1, 2, __VA_ARGS__))

HC_INLINE void mode_gram_all(size_t streams, size_t tx, hc_tone_matrix channel, const hc_mode *mode,
                             size_t tones, hc_tone_matrix result) {
    for (size_t tone = 0; tone < tones; tone += HC_LANES) {
        matrix g;
        gram_of_mode(streams, tx, channel, mode, tone, &g);
        store_gram(streams, &g, result, tone);
    }
}

static void mode_gram(hc_tone_matrix channel, const hc_mode *mode, size_t tones,
                      hc_tone_matrix result) {
    WITH_MODE(mode, channel, mode_gram_all, channel, mode, tones, result);
}

/* Rounding must not make a power negative. */
HC_INLINE hc_vf diagonal(const matrix *g, size_t i) {
    return hc_vf_max(g->at[i][i].re, hc_vf_set(0));
}

/* One step of Gaussian elimination on noise I + G. What is left of G in rows and columns from
 * `first` to before `end` is the Gram matrix of those streams with the pivot's as interference.
 * Unlike an inverse less 1, this keeps its precision at low SINR. */
HC_INLINE void eliminate(matrix *g, size_t pivot, size_t first, size_t end, float noise,
                         hc_vf present) {
    const hc_vf scale = -present / (noise + diagonal(g, pivot));
    hc_vc column[HC_MAX_ANTENNAS];
    for (size_t i = first; i < end; i++)
        column[i] = i > pivot ? g->at[i][pivot] : conjugate(g->at[pivot][i]);
#pragma GCC unroll 4
    for (size_t i = first; i < end; i++) {
        const hc_vc factor = hc_vc_scale(column[i], scale);
        for (size_t j = first; j <= i; j++)
            g->at[i][j] = hc_vc_add_conjugate_product(g->at[i][j], factor, column[j]);
    }
}

/* For the one or two streams from `first` to before `end`, which share the elimination of the rest.
 */
HC_INLINE void store_sinrs(size_t streams, size_t first, size_t end, hc_tone_matrix gram,
                           const hc_vf *present, size_t tone, float *const *sinr) {
    matrix g;
    hc_load_covariance(streams, gram, tone, g.at);
#pragma GCC unroll 4
    for (size_t k = 0; k < first; k++) eliminate(&g, k, k + 1, streams, 1, present[k]);
#pragma GCC unroll 4
    for (size_t k = streams - 1; k >= end; k--) eliminate(&g, k, first, k, 1, present[k]);
#pragma GCC unroll 4
    for (size_t i = first; i < end; i++) {
        const size_t other = first + end - 1 - i;
        hc_vf left = g.at[i][i].re;
        if (other != i)
            left = hc_vf_fnma(hc_vc_norm(g.at[end - 1][first]),
                              present[other] / (1.0F + diagonal(&g, other)), left);
        hc_vf_store(sinr[i] + tone, present[i] * hc_vf_max(left, hc_vf_set(0)));
    }
}

HC_INLINE void sinrs_all(size_t streams, hc_tone_matrix gram, const float *const *present,
                         size_t tones, float *const *sinr) {
    for (size_t tone = 0; tone < tones; tone += HC_LANES) {
        hc_vf here[HC_MAX_ANTENNAS];
        for (size_t i = 0; i < streams; i++)
            here[i] = present && present[i] ? hc_vf_load(present[i] + tone) : hc_vf_set(1);
        store_sinrs(streams, 0, streams < 2 ? streams : 2, gram, here, tone, sinr);
        if (streams > 2) store_sinrs(streams, 2, streams, gram, here, tone, sinr);
    }
}

static void stream_sinrs(hc_tone_matrix gram, const float *const *present, size_t tones,
                         float *const *sinr) {
    HC_WITH_ANTENNAS(gram.rows, sinrs_all, gram, present, tones, sinr);
}

/* The determinant is the product of the pivots. */
HC_INLINE void rate_all(size_t streams, size_t tx, hc_tone_matrix channel, const hc_mode *mode,
                        float gain, size_t tones, float *bits) {
    for (size_t tone = 0; tone < tones; tone += HC_LANES) {
        hc_vf determinant = hc_vf_set(1);
        matrix g;
        gram_of_mode(streams, tx, channel, mode, tone, &g);
#pragma GCC unroll 4
        for (size_t k = 0; k < streams; k++) {
            determinant *= 1.0F + gain * diagonal(&g, k);
            eliminate(&g, k, k + 1, streams, 1 / gain, hc_vf_set(1));
        }
        hc_vf_store(bits + tone, hc_vf_log2(determinant));
    }
}

static void mode_rate(hc_tone_matrix channel, const hc_mode *mode, float gain, size_t tones,
                      float *bits) {
    WITH_MODE(mode, channel, rate_all, channel, mode, gain, tones, bits);
}

const hc_mimo_kernels HC_TWIN(hc_mimo_kernels) = {.precode = precode,
                                                  .add_precoded = add_precoded,
                                                  .whiten = whiten,
                                                  .gram = gram,
                                                  .mode_gram = mode_gram,
                                                  .stream_sinrs = stream_sinrs,
                                                  .mode_rate = mode_rate};
