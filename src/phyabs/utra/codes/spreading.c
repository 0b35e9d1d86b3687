#include "phyabs/utra/codes/spreading.h"

void hc_spread_add(hc_ovsf_code code, float gain, hc_symbols symbols, hc_symbols chips) {
    float signs[HC_OVSF_MAX_FACTOR];
    hc_ovsf_chips(code, signs);
    for (size_t s = 0; s < symbols.count; s++) {
        const float re = gain * symbols.re[s], im = gain * symbols.im[s];
        float *restrict const to_re = chips.re + s * code.factor;
        float *restrict const to_im = chips.im + s * code.factor;
        for (size_t n = 0; n < code.factor; n++) {
            to_re[n] += re * signs[n];
            to_im[n] += im * signs[n];
        }
    }
}

/* Four sums side by side, which every CPU can hold in one vector. */
static inline float correlate(const float *chips, const float *signs, size_t count) {
    typedef float quartet __attribute__((vector_size(16)));
    quartet sums = {0};
    size_t n = 0;
    for (; n + 4 <= count; n += 4) {
        quartet a, b;
        memcpy(&a, chips + n, sizeof a);
        memcpy(&b, signs + n, sizeof b);
        sums += a * b;
    }
    float sum = (sums[0] + sums[2]) + (sums[1] + sums[3]);
    for (; n < count; n++) sum += chips[n] * signs[n];
    return sum;
}

void hc_despread(hc_ovsf_code code, hc_symbols chips, hc_symbols symbols) {
    float signs[HC_OVSF_MAX_FACTOR];
    hc_ovsf_chips(code, signs);
    const float scale = 1.0F / (float)code.factor;
    for (size_t s = 0; s < symbols.count; s++) {
        symbols.re[s] = scale * correlate(chips.re + s * code.factor, signs, code.factor);
        symbols.im[s] = scale * correlate(chips.im + s * code.factor, signs, code.factor);
    }
}

static void rotate(const hc_scrambling_code *code, size_t first_chip, float q_sign,
                   hc_symbols chips) {
    const float root_half = 0.70710678F;
    for (size_t done = 0, count; done < chips.count; done += count) {
        const size_t first = (first_chip + done) % HC_FRAME_CHIPS, left = chips.count - done;
        count = left < HC_FRAME_CHIPS - first ? left : HC_FRAME_CHIPS - first;
        float *restrict const re = chips.re + done, *restrict const im = chips.im + done;
        for (size_t n = 0; n < count; n++) {
            const float i = root_half * (float)code->i[first + n];
            const float q = q_sign * root_half * (float)code->q[first + n];
            const float real = re[n] * i - im[n] * q;
            im[n] = re[n] * q + im[n] * i;
            re[n] = real;
        }
    }
}

void hc_scramble(const hc_scrambling_code *code, size_t first_chip, hc_symbols chips) {
    rotate(code, first_chip, 1, chips);
}

void hc_descramble(const hc_scrambling_code *code, size_t first_chip, hc_symbols chips) {
    rotate(code, first_chip, -1, chips);
}
