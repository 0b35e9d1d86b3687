#include "phyabs/link/stream_kernels.h"

#include "base/lanes_complex.h"

static inline hc_vc in_all_lanes(hc_tone_matrix matrix, size_t row, size_t column, float scale) {
    return (hc_vc){hc_vf_set(scale * *hc_tone_real(matrix, row, column)),
                   hc_vf_set(scale * *hc_tone_imaginary(matrix, row, column))};
}

static void add_stream(hc_tone_matrix channel, size_t column, float sign, hc_symbols sent,
                       hc_tone_matrix received) {
    for (size_t row = 0; row < received.rows; row++) {
        const hc_vc h = in_all_lanes(channel, row, column, sign);
        for (size_t i = 0; i < sent.count; i += HC_LANES) {
            const hc_vc x = {hc_vf_load(sent.re + i), hc_vf_load(sent.im + i)};
            hc_vc_store(received, row, 0, i,
                        hc_vc_add_product(hc_vc_load(received, row, 0, i), h, x));
        }
    }
}

static void apply_filter(hc_tone_matrix filter, float scale, hc_tone_matrix received,
                         hc_symbols result) {
    hc_vc w[HC_MAX_ANTENNAS];
    for (size_t row = 0; row < received.rows; row++) w[row] = in_all_lanes(filter, row, 0, scale);
    for (size_t i = 0; i < result.count; i += HC_LANES) {
        hc_vc sum = {hc_vf_set(0), hc_vf_set(0)};
        for (size_t row = 0; row < received.rows; row++)
            sum = hc_vc_add_conjugate_product(sum, hc_vc_load(received, row, 0, i), w[row]);
        hc_vf_store(result.re + i, sum.re);
        hc_vf_store(result.im + i, sum.im);
    }
}

const hc_stream_kernels HC_TWIN(hc_stream_kernels) = {add_stream, apply_filter};
