#ifndef HC_PHYABS_SEARCH_CODEBOOK_H
#define HC_PHYABS_SEARCH_CODEBOOK_H
#include <stdint.h>

/* The words of the cell groups: a comma-free Reed-Solomon code over GF(41), a letter to a
 * sub-frame. w(m) = f1 x + f2 x^2 + f3 x^3   at x = 36^m, the 20th roots of unity A cyclic shift
 * multiplies f1 by such a root. f1 is 1 or 6, one from each coset of the roots, so no word is a
 * shift of another or of itself. With k coefficients in use, the distance over all shifts is 20 - k
 * + 1. With no constant term the letters add up to 0, so pilots repeat every frame. */

enum {
    HC_SEARCH_SUBFRAMES = 20,
    HC_SEARCH_LETTERS = 41,
    HC_SEARCH_MAX_GROUPS = 2 * HC_SEARCH_LETTERS * HC_SEARCH_LETTERS /* the first 82 have k = 2 */
};

typedef struct {
    uint8_t letters[HC_SEARCH_SUBFRAMES];
} hc_group_word;

hc_group_word hc_group_word_of(uint32_t group);
/* 6^n in GF(41), which runs through all of 1 to 40. */
uint32_t hc_primitive_power(uint32_t n);

#endif
