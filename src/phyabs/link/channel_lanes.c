#include "phyabs/link/channel.h"

#include "base/lanes_bytes.h"
#include "base/lanes_math.h"

typedef struct {
    hc_vu word[2];
} random_words;

/* Lane i gets the block of counter (first + i, 0). */
HC_INLINE random_words threefry(hc_bulk_key key, size_t first) {
    static const int rotations[8] = {13, 15, 26, 6, 17, 29, 16, 24};
    const uint32_t keys[3] = {key.words[0], key.words[1],
                              0x1bd11bdaU ^ key.words[0] ^ key.words[1]};
    hc_vu a = (hc_vu)hc_vi_truncate(hc_vf_lane_index()) + ((uint32_t)first + keys[0]);
    hc_vu b = (hc_vu){0} + keys[1];
#pragma GCC unroll 13
    for (uint32_t round = 0; round < 13; round++) {
        a += b;
        b = (b << rotations[round % 8] | b >> (32 - rotations[round % 8])) ^ a;
        if (round % 4 != 3) continue;
        const uint32_t injection = round / 4 + 1;
        a += keys[injection % 3];
        b += keys[(injection + 1) % 3] + injection;
    }
    return (random_words){{a, b}};
}

/* Sixteen blocks fill HC_BULK_BITS: each stretch of 64 takes one bit from each of 64 bytes. */
static void draw_bits(hc_bulk_key key, size_t count, uint8_t *bits) {
    for (size_t group = 0; group * HC_BULK_BITS < count; group++)
        for (size_t lane = 0; lane < HC_MAX_LANES; lane += HC_LANES) {
            const random_words random = threefry(key, group * HC_MAX_LANES + lane);
#pragma GCC unroll 16
            for (size_t stretch = 0; stretch < 16; stretch++) {
                const hc_vu spread = random.word[stretch / 8] >> stretch % 8 & 0x01010101U;
                memcpy(bits + group * HC_BULK_BITS + 64 * stretch + 4 * lane, &spread,
                       sizeof spread);
            }
        }
}

/* In (0, 1]. */
static inline hc_vf uniform(hc_vu word) {
    return (hc_vf_from_int((hc_vi)(word >> 1)) + 0.5F) * 0x1p-31F;
}

/* Box-Muller: |n|^2 = -ln u, which reaches 22, at a uniform angle. */
static void add_noise(hc_bulk_key key, const float *gain, hc_symbols symbols) {
    for (size_t i = 0; i < symbols.count; i += HC_LANES) {
        const random_words random = threefry(key, i);
        const hc_vf radius = hc_vf_sqrt(hc_vf_log2(uniform(random.word[0])) * -0.69314718F);
        const hc_vf turns = uniform(random.word[1]), scale = hc_vf_load(gain + i);
        hc_vf_store(symbols.re + i,
                    scale * hc_vf_load(symbols.re + i) + radius * hc_vf_cos_turns(turns));
        hc_vf_store(symbols.im + i,
                    scale * hc_vf_load(symbols.im + i) + radius * hc_vf_cos_turns(turns - 0.25F));
    }
}

static void scramble(const uint8_t *sequence, size_t count, uint8_t *bits) {
    for (size_t i = 0; i < count; i += HC_BYTE_LANES)
        hc_vb_store(bits + i, hc_vb_load(bits + i) ^ hc_vb_load(sequence + i));
}

static void descramble(const uint8_t *sequence, size_t count, float *llr) {
    for (size_t i = 0; i < count; i += HC_LANES)
        hc_vf_store(llr + i, hc_vf_flip(hc_vf_load(llr + i), sequence + i));
}

const hc_link_channel HC_TWIN(hc_link_channel) = {draw_bits, add_noise, scramble, descramble};
