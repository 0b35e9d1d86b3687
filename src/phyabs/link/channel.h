#ifndef HC_PHYABS_LINK_CHANNEL_H
#define HC_PHYABS_LINK_CHANNEL_H
#include "base/random.h"
#include "phyabs/modulation/qam.h"

/* Random bits and noise in bulk. They come from Threefry 2x32-13 (Salmon et al., 2011), which
 * unlike Philox needs no wide products and so fills vectors cheaply. */

typedef struct {
    uint32_t words[2];
} hc_bulk_key;

static inline hc_bulk_key hc_bulk_key_draw(hc_random *random) {
    const uint32_t first = hc_random_bits(random);
    return (hc_bulk_key){{first, hc_random_bits(random)}};
}

enum { HC_BULK_BITS = 1024 };

typedef struct {
    /* One bit to a byte. Writes `count` rounded up to a multiple of HC_BULK_BITS. */
    void (*draw_bits)(hc_bulk_key key, size_t count, uint8_t *bits);
    /* x becomes gain x + n, with n complex Gaussian of unit variance. */
    void (*add_noise)(hc_bulk_key key, const float *gain, hc_symbols symbols);
    /* Each undoes the other: the first flips bits, the second the signs of their LLRs. */
    void (*scramble)(const uint8_t *sequence, size_t count, uint8_t *bits);
    void (*descramble)(const uint8_t *sequence, size_t count, float *llr);
} hc_link_channel;

extern const hc_link_channel hc_link_channel_c, hc_link_channel_avx2, hc_link_channel_avx512;

#endif
