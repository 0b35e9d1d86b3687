#ifndef HC_PHYABS_CODING_LDPC_ENCODER_H
#define HC_PHYABS_CODING_LDPC_ENCODER_H
#include "phyabs/coding/ldpc/graph.h"

/* TS 38.212 5.3.2. `word` starts with `block_bits` information bits, without fillers. Appends the
 * parity columns of the first `rows` rows, at least the four of the core. */
typedef void hc_ldpc_encode(const hc_ldpc_graph *graph, uint32_t block_bits, uint32_t rows,
                            uint8_t *word);
hc_ldpc_encode hc_ldpc_encode_c, hc_ldpc_encode_avx2, hc_ldpc_encode_avx512;

#endif
