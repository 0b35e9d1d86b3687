#include "phyabs/coding/ldpc/segmentation.h"

static uint32_t divide_up(uint32_t a, uint32_t b) { return (a + b - 1) / b; }

/* 7.2.2. */
static const hc_ldpc_base_graph *choose_graph(hc_transport transport) {
    const uint32_t bits = transport.payload_bits;
    const bool second = bits <= 292 || transport.rate <= 0.25 ||
                        (bits <= HC_MAX_CRC16_PAYLOAD_BITS && transport.rate <= 0.67);
    return second ? &hc_ldpc_base_graph_2 : &hc_ldpc_base_graph_1;
}

/* Kb of 5.2.2. */
static uint32_t filled_columns(const hc_ldpc_base_graph *base, uint32_t bits) {
    if (base->number == 1 || bits > 640) return base->info_columns;
    return bits > 560 ? 9 : bits > 192 ? 8 : 6;
}

/* k0 of 5.4.2.1, less the fillers that lie before it. */
static uint32_t version_start(const hc_ldpc_segmentation *parts, size_t version) {
    const uint32_t punctured = HC_LDPC_PUNCTURED_COLUMNS * parts->zc;
    const uint32_t fillers_start = parts->shape.block_bits - punctured;
    const uint32_t fillers_end = parts->base->info_columns * parts->zc - punctured;
    const uint32_t start = parts->base->version_start_column[version] * parts->zc;
    if (start >= fillers_end) return start - (fillers_end - fillers_start);
    return start < fillers_start ? start : fillers_start;
}

hc_ldpc_segmentation hc_ldpc_segment(hc_transport transport) {
    hc_ldpc_segmentation parts = {.base = choose_graph(transport)};
    hc_block_shape *const shape = &parts.shape;
    parts.split = hc_split_payload(transport.payload_bits, parts.base->max_block_bits);
    const uint32_t bits = transport.payload_bits + parts.split.transport_crc_bits;
    shape->code_blocks = parts.split.code_blocks;
    shape->block_bits = parts.split.block_bits;
    parts.zc = hc_ldpc_lifting_size(divide_up(shape->block_bits, filled_columns(parts.base, bits)));
    shape->buffer_bits =
        shape->block_bits + (parts.base->rows - HC_LDPC_PUNCTURED_COLUMNS) * parts.zc;
    /* With three parity columns, row 1 gives the first punctured column and row 0 the second. */
    shape->decodable_bits = shape->block_bits + (3 - HC_LDPC_PUNCTURED_COLUMNS) * parts.zc;
    for (size_t version = 0; version < HC_REDUNDANCY_VERSIONS; version++)
        shape->version_start[version] = version_start(&parts, version);
    return parts;
}

static bool splits_evenly(hc_block_split split) {
    return split.share_bits * split.code_blocks == split.payload_bits + split.transport_crc_bits;
}

uint32_t hc_ldpc_fit_payload_bits(hc_transport transport) {
    if (transport.payload_bits > HC_MAX_PAYLOAD_BITS) transport.payload_bits = HC_MAX_PAYLOAD_BITS;
    while (!splits_evenly(hc_ldpc_segment(transport).split)) transport.payload_bits--;
    return transport.payload_bits;
}

bool hc_ldpc_shape(hc_transport transport, hc_block_shape *shape, hc_error *error) {
    if (!hc_transport_check(transport, error)) return false;
    const hc_ldpc_segmentation parts = hc_ldpc_segment(transport);
    if (!splits_evenly(parts.split))
        return hc_refuse(error,
                         "a transport block of %u bits and its CRC do not split evenly into %u "
                         "code blocks; the next smaller size that does is %u bits",
                         transport.payload_bits, parts.shape.code_blocks,
                         hc_ldpc_fit_payload_bits(transport));
    *shape = parts.shape;
    return true;
}
