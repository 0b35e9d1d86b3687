#ifndef HC_BENCH_AWGN_LINK_H
#define HC_BENCH_AWGN_LINK_H
#include <stdio.h>
#include <stdlib.h>

#include "base/units.h"
#include "phyabs/link/link.h"

static inline void require(bool done, const char *cause) {
    if (done) return;
    fprintf(stderr, "%s\n", cause);
    exit(EXIT_FAILURE);
}

/* Like blocks, each sent once over AWGN. */
typedef struct {
    const hc_code *code;
    hc_link *link;
    hc_soft_buffer *buffer;
    hc_random random;
    hc_transport transport;
    hc_send send;
} awgn_link;

static inline awgn_link awgn_open(const char *code_name, hc_cpu_path path, uint32_t payload_bits,
                                  uint32_t coded_bits, uint32_t bits_per_symbol) {
    const hc_code *const code = hc_code_find(code_name);
    const awgn_link made = {
        .code = code,
        .link = hc_link_create(code, path),
        .buffer = hc_soft_buffer_create(),
        .random = hc_random_stream((hc_random_origin){.seed = 1}, HC_RANDOM_NOISE, 0, 0),
        .transport = {payload_bits, (double)payload_bits / coded_bits},
        .send = {.coded_bits = coded_bits, .bits_per_symbol = bits_per_symbol, .layers = 1}};
    require(made.link && made.buffer, "out of memory");
    return made;
}

static inline void awgn_close(awgn_link *used) {
    hc_soft_buffer_destroy(used->buffer);
    hc_link_destroy(used->link);
}

/* True if the block arrives intact. */
static inline bool awgn_carry(awgn_link *with, float sinr, uint32_t iterations) {
    hc_error error;
    require(
        hc_soft_buffer_start(with->buffer, with->code, with->transport, &with->random, &error) &&
            hc_link_send(with->link, with->buffer, with->send, &sinr, 1, &with->random, &error),
        error.text);
    const hc_link_outcome outcome = hc_link_decode(with->link, with->buffer, iterations);
    return outcome.passed && outcome.bit_errors == 0;
}

#endif
