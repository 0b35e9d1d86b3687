#include "phyabs/search/codebook.h"

enum { Q = HC_SEARCH_LETTERS, PRIMITIVE = 6 };

uint32_t hc_primitive_power(uint32_t n) {
    uint32_t power = 1;
    n %= Q - 1;
    for (uint32_t square = PRIMITIVE; n > 0; n /= 2, square = square * square % Q)
        if (n % 2) power = power * square % Q;
    return power;
}

hc_group_word hc_group_word_of(uint32_t group) {
    const uint32_t f1 = hc_primitive_power(group % 2), f2 = group / 2 % Q, f3 = group / 2 / Q;
    hc_group_word word;
    for (uint32_t m = 0, x = 1; m < HC_SEARCH_SUBFRAMES; m++, x = x * PRIMITIVE * PRIMITIVE % Q)
        word.letters[m] = (uint8_t)(x * (f1 + x * (f2 + x * f3)) % Q);
    return word;
}
