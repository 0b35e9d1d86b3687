#include "phyabs/utra/codes/scrambling.h"

#include <stddef.h>

/* Bit k of a register is element i + k of its sequence; a mask picks the elements to add up. */
static uint32_t sum_of(uint32_t state, uint32_t mask) {
    return (uint32_t)__builtin_parity(state & mask);
}

static uint32_t step(uint32_t state, uint32_t feedback, uint32_t length) {
    return state >> 1 | sum_of(state, feedback) << (length - 1);
}

static int8_t level(uint32_t bit) { return bit & 1 ? -1 : 1; }

/* From c1 in i and c2 in q:  S(n) = c1(n) (1 + j (-1)^n c2(2 floor(n / 2))). */
static void combine_hpsk(hc_scrambling_code *code) {
    for (size_t n = 0; n < HC_FRAME_CHIPS; n += 2) {
        code->q[n + 1] = (int8_t)(-code->i[n + 1] * code->q[n]);
        code->q[n] = (int8_t)(code->i[n] * code->q[n]);
    }
}

void hc_scrambling_uplink_long(uint32_t number, hc_scrambling_code *code) {
    /* The sums that give each sequence 16777232 chips later. */
    const uint32_t x_later = 1U << 4 | 1U << 7 | 1U << 18, y_later = 1U << 4 | 1U << 6 | 1U << 17;
    uint32_t x = hc_uplink_long_start(number), y = (1U << 25) - 1;
    for (size_t n = 0; n < HC_FRAME_CHIPS; n++) {
        code->i[n] = level(x ^ y);
        code->q[n] = level(sum_of(x, x_later) ^ sum_of(y, y_later));
        x = step(x, 0x9, 25); /* X^25 + X^3 + 1 */
        y = step(y, 0xf, 25); /* X^25 + X^3 + X^2 + X + 1 */
    }
    combine_hpsk(code);
}

void hc_scrambling_uplink_short(uint32_t number, hc_scrambling_code *code) {
    enum { PERIOD = 255 };
    uint32_t a[PERIOD], z[PERIOD + 1], b = number >> 8 & 255, d = number >> 16 & 255;
    for (size_t n = 0; n < PERIOD; n++) {
        a[n] = n < 8 ? 2 * (number >> n & 1) + (n == 0)
                     : (3 * a[n - 3] + a[n - 5] + 3 * a[n - 6] + 2 * a[n - 7] + 3 * a[n - 8]) % 4;
        z[n] = (a[n] + 2 * (b ^ d)) % 4;
        b = step(b, 0xa3, 8); /* X^8 + X^7 + X^5 + X + 1 */
        d = step(d, 0xb1, 8); /* X^8 + X^7 + X^5 + X^4 + 1 */
    }
    z[PERIOD] = z[0];
    for (size_t n = 0; n < HC_FRAME_CHIPS; n++) {
        const uint32_t value = z[n % (PERIOD + 1)];
        code->i[n] = level(value ^ value >> 1);
        code->q[n] = level(value >> 1);
    }
    combine_hpsk(code);
}

void hc_scrambling_downlink(uint32_t number, hc_scrambling_code *code) {
    const uint32_t period = (1U << 18) - 1;
    const uint32_t x_feedback = 0x81;  /* X^18 + X^7 + 1 */
    const uint32_t y_feedback = 0x4a1; /* X^18 + X^10 + X^7 + X^5 + 1 */
    /* The sums that give each sequence 131072 chips later. */
    const uint32_t x_later = 1U << 4 | 1U << 6 | 1U << 15, y_later = 1U << 5 | 1U << 6 | 0xff00;
    uint32_t x = 1, y = period;
    for (uint32_t n = 0; n < number % period; n++) x = step(x, x_feedback, 18);
    for (size_t n = 0; n < HC_FRAME_CHIPS; n++) {
        code->i[n] = level(x ^ y);
        code->q[n] = level(sum_of(x, x_later) ^ sum_of(y, y_later));
        x = step(x, x_feedback, 18);
        y = step(y, y_feedback, 18);
    }
}
