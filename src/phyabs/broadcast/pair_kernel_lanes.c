#include "base/lanes_complex.h"
#include "phyabs/broadcast/pair_kernel.h"

#define LEAST_SINR 1e-10F

typedef struct {
    hc_vc on[2]; /* sub-carriers */
} pair_channel;

HC_INLINE pair_channel respond(const hc_pair_source *source, const float *re, const float *im,
                               size_t pair) {
    pair_channel sum = {0};
    for (size_t i = 0; i < source->rank; i++) {
        const hc_tone_matrix shape = hc_tone_matrix_at(source->shapes, i);
        const hc_vc weight = {hc_vf_set(re[i]), hc_vf_set(im[i])};
        sum.on[0] = hc_vc_add_product(sum.on[0], weight, hc_vc_load(shape, 0, 0, pair));
        sum.on[1] = hc_vc_add_product(sum.on[1], weight, hc_vc_load(shape, 1, 0, pair));
    }
    return sum;
}

HC_INLINE void add_share(pair_channel *sum, pair_channel more, hc_vf share) {
    for (size_t i = 0; i < 2; i++)
        sum->on[i] = (hc_vc){hc_vf_fma(share, more.on[i].re, sum->on[i].re),
                             hc_vf_fma(share, more.on[i].im, sum->on[i].im)};
}

HC_INLINE hc_vf after_mmse(hc_vf own, hc_vf other, hc_vc leak) {
    const hc_vf lost = hc_vc_add_dot(hc_vf_set(0), hc_vc_scale(leak, 1.0F / (1.0F + other)), leak);
    return hc_vf_max(own - lost, hc_vf_set(LEAST_SINR));
}

static void sinrs(const hc_pair_source *sources, size_t source_count, size_t rx_antennas,
                  hc_symbols weights, size_t pairs, float *first, float *second) {
    for (size_t pair = 0; pair < pairs; pair += HC_LANES) {
        hc_vf g1 = hc_vf_set(0), g2 = g1;
        hc_vc x1 = {0}, x2 = {0};
        for (size_t antenna = 0, used = 0; antenna < rx_antennas; antenna++) {
            pair_channel a = {0}, b = {0};
            for (const hc_pair_source *from = sources; from < sources + source_count; from++) {
                const pair_channel own = respond(from, weights.re + used, weights.im + used, pair);
                const hc_vf stream = hc_vf_load(from->stream + pair);
                add_share(&a, own, 1.0F - stream);
                add_share(&b, own, stream);
                used += from->rank;
            }
            g1 += hc_vc_norm(a.on[0]) + hc_vc_norm(b.on[1]);
            g2 += hc_vc_norm(a.on[1]) + hc_vc_norm(b.on[0]);
            x1 = hc_vc_add_conjugate_product(x1, a.on[0], b.on[0]);
            x2 = hc_vc_add_conjugate_product(x2, a.on[1], b.on[1]);
        }
        const hc_vc leak = {x1.re - x2.re, x1.im - x2.im};
        hc_vf_store(first + pair, after_mmse(g1, g2, leak));
        hc_vf_store(second + pair, after_mmse(g2, g1, leak));
    }
}

const hc_pair_kernel HC_TWIN(hc_pair_kernel) = {sinrs};
