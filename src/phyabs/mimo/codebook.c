#include "phyabs/mimo/codebook.h"

#include <complex.h>
#include <math.h>

enum { HOUSEHOLDER_COUNT = 16 };

/* Every phase here is a whole number of eighths of a turn. */
static double complex phasor(int eighths) {
    static const double half_root = 0.70710678118654752;
    const double cosine[] = {1, half_root, 0, -half_root, -1, -half_root, 0, half_root};
    return cosine[(eighths + 8) % 8] + I * cosine[(eighths + 14) % 8];
}

static void set_element(hc_precoder *w, uint32_t antenna, uint32_t stream, double complex value) {
    w->re[antenna][stream] = (float)creal(value);
    w->im[antenna][stream] = (float)cimag(value);
}

hc_precoder hc_antenna_precoder(uint32_t antennas) {
    hc_precoder w = {0};
    for (uint32_t antenna = 0, stream = 0; antenna < HC_MAX_ANTENNAS; antenna++)
        if (antennas >> antenna & 1)
            set_element(&w, antenna, stream++, 1 / sqrt(__builtin_popcount(antennas)));
    return w;
}

/* The first columns of Sylvester's Hadamard matrix, with a phase for each row. */
static hc_precoder turned_hadamard(uint32_t antennas, uint32_t rank, const uint8_t *eighths) {
    hc_precoder w = {0};
    for (uint32_t antenna = 0; antenna < antennas; antenna++)
        for (uint32_t stream = 0; stream < rank; stream++)
            set_element(&w, antenna, stream,
                        phasor(eighths[antenna] + 4 * __builtin_parity(antenna & stream)) /
                            sqrt(antennas * rank));
    return w;
}

/* Table 6.3.4.2.3-1 */
static hc_precoder two_antenna_precoder(uint32_t rank, uint32_t index) {
    static const uint8_t one_layer[][2] = {{0, 0}, {0, 4}, {0, 2}, {0, 6}};
    if (rank == 1) return turned_hadamard(2, 1, one_layer[index]);
    return index == 0 ? hc_antenna_precoder(3) : hc_unitary_precoder(2, index);
}

/* Table 6.3.4.2.3-2: columns of I - 2 u u* / (u* u), numbered from 1. */
static hc_precoder householder_precoder(uint32_t rank, uint32_t index) {
    static const struct {
        uint8_t u_eighths[4];
        const char *columns[4]; /* by rank */
    } table[HOUSEHOLDER_COUNT] = {
        {{0, 4, 4, 4}, {"1", "14", "124", "1234"}}, {{0, 6, 0, 2}, {"1", "12", "123", "1234"}},
        {{0, 0, 4, 0}, {"1", "12", "123", "3214"}}, {{0, 2, 0, 6}, {"1", "12", "123", "3214"}},
        {{0, 5, 6, 7}, {"1", "14", "124", "1234"}}, {{0, 7, 2, 5}, {"1", "14", "124", "1234"}},
        {{0, 1, 6, 3}, {"1", "13", "134", "1324"}}, {{0, 3, 2, 1}, {"1", "13", "134", "1324"}},
        {{0, 4, 0, 0}, {"1", "12", "124", "1234"}}, {{0, 6, 4, 6}, {"1", "14", "134", "1234"}},
        {{0, 0, 0, 4}, {"1", "13", "123", "1324"}}, {{0, 2, 4, 2}, {"1", "13", "134", "1324"}},
        {{0, 4, 4, 0}, {"1", "12", "123", "1234"}}, {{0, 4, 0, 4}, {"1", "13", "123", "1324"}},
        {{0, 0, 4, 4}, {"1", "13", "123", "3214"}}, {{0, 0, 0, 0}, {"1", "12", "123", "1234"}}};
    const uint8_t *const u = table[index].u_eighths;
    hc_precoder w = {0};
    for (uint32_t stream = 0; stream < rank; stream++) {
        const uint32_t column = (uint32_t)(table[index].columns[rank - 1][stream] - '1');
        for (uint32_t row = 0; row < 4; row++)
            set_element(&w, row, stream,
                        ((row == column) - phasor(u[row] - u[column]) / 2) / sqrt(rank));
    }
    return w;
}

uint32_t hc_codebook_size(uint32_t tx_antennas, uint32_t rank) {
    if (tx_antennas == 4) return HOUSEHOLDER_COUNT;
    return rank == 1 ? 4 : 3;
}

hc_precoder hc_codebook_precoder(uint32_t tx_antennas, uint32_t rank, uint32_t index) {
    return tx_antennas == 4 ? householder_precoder(rank, index) : two_antenna_precoder(rank, index);
}

static const uint8_t two_row_eighths[][2] = {{0, 0}, {0, 2}, {0, 1}};
static const uint8_t four_row_eighths[][4] = {
    {0, 0, 0, 0}, {0, 2, 2, 4}, {0, 0, 2, 6}, {0, 2, 0, 6}, {0, 2, 0, 2},
    {0, 0, 2, 2}, {0, 0, 0, 4}, {0, 2, 2, 0}, {0, 0, 0, 2}, {0, 2, 2, 6},
    {0, 2, 0, 0}, {0, 0, 2, 4}, {0, 0, 0, 6}, {0, 2, 2, 2}, {0, 2, 0, 4}};

uint32_t hc_most_precoders(uint32_t tx_antennas) {
    return 1 + (tx_antennas == 4 ? HC_COUNT(four_row_eighths) : HC_COUNT(two_row_eighths));
}

hc_precoder hc_unitary_precoder(uint32_t tx_antennas, uint32_t index) {
    if (index == 0) return hc_antenna_precoder((1U << tx_antennas) - 1);
    return turned_hadamard(tx_antennas, tx_antennas,
                           tx_antennas == 4 ? four_row_eighths[index - 1]
                                            : two_row_eighths[index - 1]);
}
