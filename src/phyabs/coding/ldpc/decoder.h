#ifndef HC_PHYABS_CODING_LDPC_DECODER_H
#define HC_PHYABS_CODING_LDPC_DECODER_H
#include <stdbool.h>

#include "phyabs/coding/ldpc/graph.h"

/* Layered sum-product decoding of one code block in 8 bits, 6 steps to the nat. Each row in turn:
 *     q = posterior - message,   posterior = q + boxplus of the row's other q
 * The stored message is what the saturating posterior really gained, so taking it out is exact.
 * The link tables are measured with this arithmetic: rebuild them after any change to it. */

/* A column's posteriors are held twice over: entry i is bit (i + rotation) mod Zc. Each row that
 * updates them writes them to another of the column's slots, in its own rotation. */
enum { HC_LDPC_SLOTS = 3 };

typedef struct {
    uint32_t offset, rotation; /* the offset is in `posteriors` */
} hc_ldpc_column;

typedef struct {
    uint32_t from, to; /* offsets in `posteriors` */
} hc_ldpc_route;

/* Working memory, private to the kernels. */
typedef struct {
    _Alignas(64) int8_t messages[HC_LDPC_MAX_EDGES * HC_LDPC_MAX_ZC];
    int8_t channel[HC_LDPC_MAX_COLUMNS * HC_LDPC_MAX_ZC + 64]; /* the codeword without fillers */
    int8_t posteriors[HC_LDPC_MAX_CORE_COLUMNS * HC_LDPC_SLOTS * HC_LDPC_DOUBLED_BYTES];
    hc_ldpc_column columns[HC_LDPC_MAX_CORE_COLUMNS]; /* at the end of an iteration */
    hc_ldpc_route routes[HC_LDPC_MAX_EDGES];          /* of the active rows' edges */
    uint16_t first_edge[HC_LDPC_MAX_CORE_COLUMNS];
    bool is_fresh;
    const hc_ldpc_graph *graph;
    uint32_t block_bits;
    uint32_t active_count;
    uint8_t active_rows[HC_LDPC_MAX_ROWS]; /* those with some parity received */
} hc_ldpc_decoder;

typedef struct {
    /* `soft` is the block's circular buffer (coding/soft_bits.h). */
    void (*start)(hc_ldpc_decoder *decoder, const hc_ldpc_graph *graph, uint32_t block_bits,
                  const int16_t *soft);
    /* One pass over the rows. True when the core rows' checks hold afterwards. */
    bool (*iterate)(hc_ldpc_decoder *decoder);
    /* Writes the information bits. False when nothing is known of one: such bits come out as
     * zeros, and a block of zeros passes any CRC. */
    bool (*decide)(const hc_ldpc_decoder *decoder, uint8_t *bits);
} hc_ldpc_decoding;

extern const hc_ldpc_decoding hc_ldpc_decoding_c, hc_ldpc_decoding_avx2, hc_ldpc_decoding_avx512;

#endif
