#include "phyabs/utra/turbo/encoder.h"

#include <stdbool.h>

#include "phyabs/utra/turbo/trellis.h"

enum { MAX_ROWS = 20, MAX_PRIME = 257 };

/* The interleaver's matrix, 4.2.3.2.3.1. */
typedef struct {
    size_t rows, columns, prime;
} matrix;

static size_t next_prime(size_t after) {
    for (size_t candidate = after + 1;; candidate++) {
        size_t divisor = 2;
        while (candidate % divisor) divisor++;
        if (divisor == candidate) return candidate;
    }
}

static matrix matrix_for(size_t bits) {
    if (bits >= 481 && bits <= 530) return (matrix){10, 53, 53};
    const size_t rows = bits < 160 ? 5 : bits <= 200 ? 10 : MAX_ROWS;
    size_t prime = 7;
    while (bits > rows * (prime + 1)) prime = next_prime(prime);
    const size_t columns = prime - 1 + (bits > rows * (prime - 1)) + (bits > rows * prime);
    return (matrix){rows, columns, prime};
}

/* Table 3: the original row that becomes this one. */
static size_t original_row(size_t bits, size_t rows, size_t row) {
    static const uint8_t patterns[2][MAX_ROWS] = {
        {19, 9, 14, 4, 0, 2, 5, 7, 12, 18, 10, 8, 13, 17, 3, 1, 16, 6, 15, 11},
        {19, 9, 14, 4, 0, 2, 5, 7, 12, 18, 16, 13, 17, 15, 3, 1, 6, 11, 8, 10}};
    const bool is_special = (bits >= 2281 && bits <= 2480) || (bits >= 3161 && bits <= 3210);
    return rows < MAX_ROWS ? rows - 1 - row : patterns[is_special][row];
}

/* The powers of the least primitive root, which is what table 2 lists. */
static void list_powers(size_t prime, size_t powers[MAX_PRIME]) {
    powers[0] = 1;
    for (size_t root = 2, order = 0; order != prime - 1; root++)
        for (order = 1; (powers[order] = powers[order - 1] * root % prime) != 1;) order++;
}

void hc_turbo_permutation(size_t bits, uint16_t *permutation) {
    const matrix m = matrix_for(bits);
    size_t powers[MAX_PRIME] = {0}, strides[MAX_ROWS] = {1};
    list_powers(m.prime, powers);
    for (size_t row = 1, prime = 6; row < m.rows; row++) {
        do prime = next_prime(prime);
        while ((m.prime - 1) % prime == 0);
        strides[row] = prime;
    }
    const bool exchanges = m.columns == m.prime + 1 && bits == m.rows * m.columns;
    for (size_t column = 0; column < m.columns; column++)
        for (size_t row = 0; row < m.rows; row++) {
            const size_t from_row = original_row(bits, m.rows, row);
            size_t j = column;
            if (exchanges && from_row == m.rows - 1 && j % m.prime == 0) j = m.prime - j;
            const size_t from_column =
                j == m.prime ? m.prime
                : j == m.prime - 1
                    ? 0
                    : powers[j * strides[row] % (m.prime - 1)] - (m.columns < m.prime);
            const size_t position = from_row * m.columns + from_column;
            if (position < bits) *permutation++ = (uint16_t)position;
        }
}

/* 4.2.3.2.2: feeding back the register's own sum empties it. */
static void terminate(unsigned state, uint8_t *tail) {
    for (size_t step = 0; step < HC_TURBO_TAIL_STEPS; step++, state >>= 1) {
        *tail++ = HC_TURBO_FEEDBACK(state);
        *tail++ = (uint8_t)HC_TURBO_PARITY(state, HC_TURBO_FEEDBACK(state));
    }
}

void hc_turbo_encode(size_t bits, const uint16_t *permutation, const uint8_t *block,
                     uint8_t *word) {
    unsigned first = 0, second = 0;
    for (size_t i = 0; i < bits; i++) {
        const unsigned bit = block[i], interleaved = block[permutation[i]];
        *word++ = (uint8_t)bit;
        *word++ = (uint8_t)HC_TURBO_PARITY(first, bit);
        *word++ = (uint8_t)HC_TURBO_PARITY(second, interleaved);
        first = HC_TURBO_NEXT(first, bit);
        second = HC_TURBO_NEXT(second, interleaved);
    }
    terminate(first, word);
    terminate(second, word + (size_t)2 * HC_TURBO_TAIL_STEPS);
}
