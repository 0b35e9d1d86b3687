#include "phyabs/modulation/qam.h"

#include "base/lanes_bytes.h"
#include "base/lanes_math.h"

/* Each axis is a Gray-coded amplitude of its own: even bits on the real one, odd bits on the other.
 * With s = 1 - 2 b for its bits, it is s0, s0 (2 - s1) or s0 (4 - s1 (2 - s2)) half-spacings. */

enum { MAX_AXIS_BITS = 3 };
#define LN_2 0.69314718F

/* 1 / sqrt(2), 1 / sqrt(10) and 1 / sqrt(42). */
static const float half_spacing[MAX_AXIS_BITS + 1] = {0, 0.70710678F, 0.31622777F, 0.15430335F};

static void modulate_axis(size_t axis_bits, const uint8_t *bits, size_t count, float *axis) {
    for (size_t i = 0; i < count; i += HC_LANES) {
        hc_vf level = hc_vf_set(0);
        for (size_t k = 0; k < axis_bits; k++)
            level = hc_vf_flip((float)(1 << k) - level, bits + 2 * (axis_bits - 1 - k) * count + i);
        hc_vf_store(axis + i, level * half_spacing[axis_bits]);
    }
}

static void modulate(uint32_t bits_per_symbol, const uint8_t *bits, hc_symbols symbols) {
    modulate_axis(bits_per_symbol / 2, bits, symbols.count, symbols.re);
    modulate_axis(bits_per_symbol / 2, bits + symbols.count, symbols.count, symbols.im);
}

/* LLR = ln of the sum of exp(-(y - x)^2) over the points x with the bit at 0, less that for 1.
 * Point p, counted from the top, carries the Gray code of p with its last bits inverted. */
HC_INLINE void demap_axis(int axis_bits, hc_vf y, hc_vf step, hc_vf llr[MAX_AXIS_BITS]) {
    if (axis_bits == 1) {
        llr[0] = 4.0F * y * step;
        return;
    }
    const int points = 1 << axis_bits;
    hc_vf distance[1 << MAX_AXIS_BITS], nearest = hc_vf_set(INFINITY);
#pragma GCC unroll 8
    for (int p = 0; p < points; p++) {
        const hc_vf offset = y - step * (float)(points - 1 - 2 * p);
        distance[p] = offset * offset;
        nearest = hc_vf_min(nearest, distance[p]);
    }
    hc_vf sum[MAX_AXIS_BITS][2] = {0};
#pragma GCC unroll 8
    for (int p = 0; p < points; p++) {
        const hc_vf likelihood = hc_vf_exp2((nearest - distance[p]) * (1 / LN_2));
        const int label = (p ^ p >> 1) ^ (points / 2 - 1);
        for (int k = 0; k < axis_bits; k++) sum[k][label >> (axis_bits - 1 - k) & 1] += likelihood;
    }
    for (int k = 0; k < axis_bits; k++) llr[k] = LN_2 * hc_vf_log2(sum[k][0] / sum[k][1]);
}

/* Backwards, so that what the last vector spills into the next plane is overwritten. */
HC_INLINE void demap_symbols(int axis_bits, hc_symbols received, const float *gain, float *llr) {
    for (size_t v = (received.count + HC_LANES - 1) / HC_LANES; v-- > 0;) {
        const size_t i = v * HC_LANES;
        const hc_vf step = hc_vf_load(gain + i) * half_spacing[axis_bits];
        hc_vf axes[2][MAX_AXIS_BITS];
        demap_axis(axis_bits, hc_vf_load(received.re + i), step, axes[0]);
        demap_axis(axis_bits, hc_vf_load(received.im + i), step, axes[1]);
        for (size_t b = 0; b < 2 * (size_t)axis_bits; b++)
            hc_vf_store(llr + b * received.count + i, axes[b % 2][b / 2]);
    }
}

static void demap(uint32_t bits_per_symbol, hc_symbols received, const float *gain, float *llr) {
    if (bits_per_symbol == 2)
        demap_symbols(1, received, gain, llr);
    else if (bits_per_symbol == 4)
        demap_symbols(2, received, gain, llr);
    else
        demap_symbols(3, received, gain, llr);
}

const hc_qam HC_TWIN(hc_qam) = {modulate, demap};
