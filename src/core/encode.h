#ifndef HC_CORE_ENCODE_H
#define HC_CORE_ENCODE_H
#include <stdio.h>

#include "base/text.h"

/* One transport block through a channel code, as text. */

enum { HC_ENCODE_MAX_CODED_BITS = 1 << 25 };

typedef struct {
    const char *code;
    double rate;
    uint32_t bits_per_symbol, coded_bits, redundancy_version, layers;
} hc_encode_request;

/* Reads the block as the characters 0 and 1, ignoring white space, and appends the coded bits in
 * the order they are sent. A bad request is refused before anything is read. */
bool hc_encode(const hc_encode_request *request, FILE *input, hc_text *output, hc_error *error);

#endif
