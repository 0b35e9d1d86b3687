#include "phyabs/coding/ctc/layout.h"

/* N; P0 and P1 to P3 of the interleaver (8.4.9.2.3.2); m and J of the sub-block interleaver
 * (8.4.9.2.3.4.2). */
typedef struct {
    uint16_t couples, step, offset[4], m, j;
} block_size;

static const block_size sizes[HC_CTC_SIZES] = {
    {24, 5, {0, 0, 0, 0}, 3, 3},          {36, 11, {0, 18, 0, 18}, 4, 3},
    {48, 13, {0, 24, 0, 24}, 4, 3},       {72, 11, {0, 6, 0, 6}, 5, 3},
    {96, 7, {0, 48, 24, 72}, 5, 3},       {108, 11, {0, 54, 56, 2}, 5, 4},
    {120, 13, {0, 60, 0, 60}, 6, 2},      {144, 17, {0, 74, 72, 2}, 6, 3},
    {180, 11, {0, 90, 0, 90}, 6, 3},      {192, 11, {0, 96, 48, 144}, 6, 3},
    {216, 13, {0, 108, 0, 108}, 6, 4},    {240, 13, {0, 120, 60, 180}, 7, 2},
    {480, 53, {0, 62, 12, 2}, 8, 2},      {960, 43, {0, 64, 300, 824}, 9, 2},
    {1440, 43, {0, 720, 360, 540}, 9, 3}, {1920, 31, {0, 8, 24, 16}, 10, 2},
    {2400, 53, {0, 66, 24, 2}, 10, 3},
};

size_t hc_ctc_size_for(uint32_t bits) {
    size_t size = 0;
    while (2U * sizes[size].couples < bits) size++;
    return size;
}

static uint32_t reverse_bits(uint32_t value, uint32_t count) {
    uint32_t reversed = 0;
    for (uint32_t i = 0; i < count; i++) reversed = reversed << 1 | (value >> i & 1);
    return reversed;
}

static hc_ctc_places places_at(uint32_t a, uint32_t b, uint32_t y, uint32_t couples) {
    return (hc_ctc_places){(uint16_t)a, (uint16_t)b, (uint16_t)y, (uint16_t)(y + 2 * couples)};
}

void hc_ctc_lay_out(size_t size, hc_ctc_layout *layout) {
    const block_size *const of = &sizes[size];
    const uint32_t n = layout->couples = of->couples;
    hc_ctc_places *const first = layout->places[0];
    for (uint32_t k = 0, kept = 0; kept < n; k++) {
        const uint32_t step = (k % of->j << of->m) + reverse_bits(k / of->j, of->m);
        if (step >= n) continue;
        first[step] = places_at(kept, n + kept, 2 * (n + kept), n);
        kept++;
    }
    for (uint32_t step = 0; step < n; step++) {
        const uint32_t couple = (of->step * step + 1 + step % 2 * n / 2 + of->offset[step % 4]) % n;
        const hc_ctc_places from = first[couple];
        layout->permutation[step] = (uint16_t)couple;
        layout->places[1][step] = couple % 2 ? places_at(from.b, from.a, first[step].y + 1U, n)
                                             : places_at(from.a, from.b, first[step].y + 1U, n);
    }
}

void hc_ctc_list_inputs(const hc_ctc_layout *layout, uint32_t bits, uint16_t *inputs) {
    for (size_t couple = 0, couples = layout->couples; couple < couples; couple++) {
        const hc_ctc_places at = layout->places[0][couple];
        const size_t has_a = at.a < bits;
        inputs[0] = (uint16_t)(2 * couple);
        inputs[has_a] = (uint16_t)(2 * couple + 1);
        inputs += has_a + (at.b < bits);
    }
}
