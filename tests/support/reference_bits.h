#ifndef HC_TESTS_SUPPORT_REFERENCE_BITS_H
#define HC_TESTS_SUPPORT_REFERENCE_BITS_H
#include <stddef.h>
#include <stdint.h>

/* Bit `index` of a string of lower-case hexadecimal digits, the first bit on top. */
static inline uint8_t hex_bit(const char *hex, size_t index) {
    const char digit = hex[index / 4];
    return (digit <= '9' ? digit - '0' : digit - 'a' + 10) >> (3 - index % 4) & 1;
}

#endif
