#include "phyabs/utra/turbo/rate_matching.h"

/* The pattern of 4.2.7.5. */
typedef struct {
    int64_t e, plus, minus;
} pattern;

/* How often the next bit is picked: for repetition, or for puncturing. */
static size_t picks(pattern *p) {
    size_t count = 0;
    for (p->e -= p->minus; p->e <= 0; p->e += p->plus) count++;
    return count;
}

/* 4.2.7.2.1.3 */
static void repeat(int64_t word_bits, int64_t extra_bits, uint32_t *positions) {
    pattern p = {1, 2 * word_bits, 2 * extra_bits};
    for (uint32_t i = 0; i < word_bits; i++)
        for (size_t copies = 1 + picks(&p); copies > 0; copies--) *positions++ = i;
}

/* 4.2.7.2.1.4: a = 2 for the first parity stream, which loses any odd bit, and 1 for the second. */
static void puncture(int64_t word_bits, int64_t lost_bits, uint32_t *positions) {
    const int64_t x = word_bits / 3;
    pattern streams[3] = {{1, 0, 0}, {x, 2 * x, 2 * ((lost_bits + 1) / 2)}, {x, x, lost_bits / 2}};
    for (uint32_t i = 0; i < word_bits; i++)
        if (!picks(&streams[i % 3])) *positions++ = i;
}

void hc_rate_match(size_t word_bits, size_t sent_bits, uint32_t *positions) {
    if (sent_bits >= word_bits)
        repeat((int64_t)word_bits, (int64_t)(sent_bits - word_bits), positions);
    else
        puncture((int64_t)word_bits, (int64_t)(word_bits - sent_bits), positions);
}

void hc_second_interleave(size_t count, const uint32_t *in, uint32_t *out) {
    static const uint8_t columns[] = {0, 20, 10, 5, 15, 25, 3,  13, 23, 8,  18, 28, 1,  11, 21,
                                      6, 16, 26, 4, 14, 24, 19, 9,  29, 12, 2,  7,  22, 27, 17};
    for (size_t c = 0; c < sizeof columns; c++)
        for (size_t i = columns[c]; i < count; i += sizeof columns) *out++ = in[i];
}
