#ifndef HC_PHYABS_CODING_CODE_H
#define HC_PHYABS_CODING_CODE_H
#include <stddef.h>
#include <stdint.h>

#include "base/cpu.h"

/* The seam for channel codes: a transport block's whole chain, from its CRC to interleaved bits.
 *
 * Bits are one to a byte, 0 or 1. Coded bits and their LLRs, ln(P(0) / P(1)), lie in planes: bit b
 * of symbol s is at b * symbols + s. Every array is followed by 64 spare bytes (base/arena.h). */

enum {
    HC_REDUNDANCY_VERSIONS = 4,
    HC_MAX_LAYERS = 4,
    HC_MAX_PAYLOAD_BITS = 1 << 21,
    HC_MAX_CODED_BITS = 1 << 25,
};

/* What stays the same over all sends of a transport block. */
typedef struct {
    uint32_t payload_bits; /* without any CRC */
    double rate;           /* the nominal code rate; it only chooses the mother code */
} hc_transport;

/* One send of it. */
typedef struct {
    uint32_t coded_bits;      /* G: a multiple of bits_per_symbol * layers */
    uint32_t bits_per_symbol; /* 2, 4 or 6 */
    uint32_t layers;          /* 1 to HC_MAX_LAYERS */
    uint32_t redundancy_version;
    /* A placed send ignores the version. From each code block's buffer it takes the first
     * head_bits, or as many as fit, and then the rest of its bits from start_bit, going round. */
    bool is_placed;
    uint32_t head_bits, start_bit;
} hc_send;

/* A send takes about G / code_blocks bits from each code block's circular buffer, from its
 * redundancy version's start onwards. Filler bits are counted nowhere. */
typedef struct {
    uint32_t code_blocks;
    uint32_t block_bits;  /* information bits of one code block, with CRCs */
    uint32_t buffer_bits; /* length of one circular buffer */
    uint32_t version_start[HC_REDUNDANCY_VERSIONS];
    uint32_t decodable_bits; /* a head of the buffer this long always decodes without noise */
} hc_block_shape;

typedef struct {
    bool passed;         /* every CRC */
    uint32_t iterations; /* summed over the code blocks */
} hc_decoding;

/* One thread's working memory for one code. */
typedef struct hc_codec hc_codec;

typedef struct {
    const char *name;
    uint32_t default_iterations;

    /* The largest payload, no larger than the given one, that `shape` accepts. */
    uint32_t (*fit_payload_bits)(hc_transport transport);
    /* Cheap: encodes nothing. Refuses a block that the code cannot carry. */
    bool (*shape)(hc_transport transport, hc_block_shape *shape, hc_error *error);

    hc_codec *(*create)(hc_cpu_path path); /* NULL when memory runs out */
    void (*destroy)(hc_codec *codec);      /* accepts NULL */

    /* These three take only what `shape` and hc_send_check accept. `soft` holds
     * code_blocks * buffer_bits values (coding/soft_bits.h), zero before the first send. */
    void (*encode)(hc_codec *codec, hc_transport transport, hc_send send, const uint8_t *payload,
                   uint8_t *coded);
    void (*combine)(hc_codec *codec, hc_transport transport, hc_send send, const float *llr,
                    int16_t *soft);
    hc_decoding (*decode)(hc_codec *codec, hc_transport transport, const int16_t *soft,
                          uint32_t max_iterations, uint8_t *payload);
} hc_code;

/* NULL for an unknown name. */
const hc_code *hc_code_find(const char *name);
/* NULL past the end. */
const char *hc_code_name(size_t index);

/* Refuses a send that is out of range, or too short to give each code block a symbol per layer. */
bool hc_send_check(hc_send send, const hc_block_shape *shape, hc_error *error);

#endif
