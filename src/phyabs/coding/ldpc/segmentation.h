#ifndef HC_PHYABS_CODING_LDPC_SEGMENTATION_H
#define HC_PHYABS_CODING_LDPC_SEGMENTATION_H
#include "phyabs/coding/code_blocks.h"
#include "phyabs/coding/ldpc/graph.h"

/* The sizes of a transport block's parts: TS 38.212 7.2.1, 7.2.2, 5.2.2 and 5.4.2.1. */
typedef struct {
    hc_block_shape shape;
    const hc_ldpc_base_graph *base;
    uint32_t zc;
    hc_block_split split;
} hc_ldpc_segmentation;

/* For a block that hc_ldpc_shape accepts. */
hc_ldpc_segmentation hc_ldpc_segment(hc_transport transport);
bool hc_ldpc_shape(hc_transport transport, hc_block_shape *shape, hc_error *error);
uint32_t hc_ldpc_fit_payload_bits(hc_transport transport);

#endif
