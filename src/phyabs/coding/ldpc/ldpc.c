#include "phyabs/coding/ldpc/ldpc.h"

#include <string.h>

#include "base/arena.h"
#include "phyabs/coding/circular_buffer.h"
#include "phyabs/coding/crc.h"
#include "phyabs/coding/ldpc/decoder.h"
#include "phyabs/coding/ldpc/encoder.h"
#include "phyabs/coding/ldpc/segmentation.h"

enum { AVX2_BYTES = 32 };

typedef struct {
    hc_arena arena;
    hc_cpu_path path;
    hc_crc crc16, crc24a, crc24b;
    hc_ldpc_graph (*graphs)[2]; /* by Zc and base graph, each lifted when first used */
    hc_ldpc_decoder *decoder;
    uint8_t *word; /* one codeword, without fillers */
} ldpc_codec;

static hc_codec *create(hc_cpu_path path) {
    hc_arena arena = {0};
    ldpc_codec *const codec = HC_NEW(&arena, ldpc_codec, 1);
    if (!codec) return NULL;
    codec->path = path;
    hc_crc_init(&codec->crc16, HC_CRC16);
    hc_crc_init(&codec->crc24a, HC_CRC24A);
    hc_crc_init(&codec->crc24b, HC_CRC24B);
    codec->graphs = hc_arena_alloc(&arena, HC_LDPC_MAX_ZC + 1, sizeof *codec->graphs);
    codec->decoder = HC_NEW(&arena, hc_ldpc_decoder, 1);
    codec->word = HC_NEW(&arena, uint8_t, (size_t)HC_LDPC_MAX_COLUMNS * HC_LDPC_MAX_ZC);
    codec->arena = arena;
    if (!arena.failed) return (hc_codec *)codec;
    hc_arena_free(&arena);
    return NULL;
}

static void destroy(hc_codec *codec) {
    if (codec) hc_arena_free(&((ldpc_codec *)codec)->arena);
}

static const hc_ldpc_graph *graph_for(ldpc_codec *codec, const hc_ldpc_segmentation *parts) {
    hc_ldpc_graph *const graph = &codec->graphs[parts->zc][parts->base->number - 1];
    if (!graph->base) hc_ldpc_lift(parts->base, parts->zc, graph);
    return graph;
}

/* A column that fits a narrower vector is faster in it. */
static hc_cpu_path path_for(const ldpc_codec *codec, uint32_t zc) {
    return codec->path == HC_CPU_AVX512 && zc <= AVX2_BYTES ? HC_CPU_AVX2 : codec->path;
}

static const hc_crc *transport_crc(const ldpc_codec *codec, const hc_ldpc_segmentation *parts) {
    return parts->transport_crc_bits == 16 ? &codec->crc16 : &codec->crc24a;
}

/* The rows whose parity lies within the first `reach_bits` of the buffer. */
static uint32_t rows_reached(const hc_ldpc_segmentation *parts, uint32_t reach_bits) {
    const uint32_t unused = (parts->shape.buffer_bits - reach_bits) / parts->zc;
    return unused < parts->base->rows ? parts->base->rows - unused : 0;
}

/* 7.2.1 and 5.2.2: the block's share of the payload, and its CRCs. */
static void fill_block(ldpc_codec *codec, const hc_ldpc_segmentation *parts, const uint8_t *payload,
                       uint32_t block) {
    const bool last = block + 1 == parts->shape.code_blocks;
    const size_t first = (size_t)block * parts->share_bits;
    const size_t count = parts->share_bits - (last ? parts->transport_crc_bits : 0);
    memcpy(codec->word, payload + first, count);
    if (last)
        hc_crc_write(transport_crc(codec, parts), payload, first + count, codec->word + count);
    if (parts->shape.code_blocks > 1)
        hc_crc_write(&codec->crc24b, codec->word, parts->share_bits,
                     codec->word + parts->share_bits);
}

static void encode(hc_codec *opaque, hc_transport transport, hc_send send, const uint8_t *payload,
                   uint8_t *coded) {
    ldpc_codec *const codec = (ldpc_codec *)opaque;
    const hc_ldpc_segmentation parts = hc_ldpc_segment(transport);
    const hc_cpu_path path = path_for(codec, parts.zc);
    hc_ldpc_encode *const add_parity = HC_TWIN_FOR(path, hc_ldpc_encode);
    const uint8_t *const buffer = codec->word + (size_t)HC_LDPC_PUNCTURED_COLUMNS * parts.zc;
    for (uint32_t block = 0; block < parts.shape.code_blocks; block++) {
        const uint32_t rows =
            rows_reached(&parts, hc_circular_reach_bits(&parts.shape, send, block));
        fill_block(codec, &parts, payload, block);
        add_parity(graph_for(codec, &parts), parts.shape.block_bits, rows, codec->word);
        hc_circular_select(&parts.shape, send, block, buffer, coded);
    }
}

static void combine(hc_codec *opaque, hc_transport transport, hc_send send, const float *llr,
                    int16_t *soft) {
    const ldpc_codec *const codec = (ldpc_codec *)opaque;
    const hc_block_shape shape = hc_ldpc_segment(transport).shape;
    hc_circular_combine(codec->path, &shape, send, llr, soft);
}

/* Leaves the block's information bits in codec->word. */
static hc_decoding decode_block(ldpc_codec *codec, const hc_ldpc_segmentation *parts,
                                const int16_t *soft, uint32_t max_iterations) {
    const hc_cpu_path path = path_for(codec, parts->zc);
    const hc_ldpc_decoding *const kernels = HC_TWIN_FOR(path, hc_ldpc_decoding);
    const hc_crc *const crc =
        parts->shape.code_blocks > 1 ? &codec->crc24b : transport_crc(codec, parts);
    hc_decoding result = {0};
    kernels->start(codec->decoder, graph_for(codec, parts), parts->shape.block_bits, soft);
    do {
        const bool checks_hold = kernels->iterate(codec->decoder);
        if (++result.iterations >= max_iterations || checks_hold)
            result.passed = kernels->decide(codec->decoder, codec->word) &&
                            hc_crc_parity(crc, codec->word, parts->shape.block_bits) == 0;
    } while (!result.passed && result.iterations < max_iterations);
    return result;
}

/* The transport block's CRC lands in the payload's spare bytes. */
static hc_decoding decode(hc_codec *opaque, hc_transport transport, const int16_t *soft,
                          uint32_t max_iterations, uint8_t *payload) {
    ldpc_codec *const codec = (ldpc_codec *)opaque;
    const hc_ldpc_segmentation parts = hc_ldpc_segment(transport);
    const size_t blocks = parts.shape.code_blocks;
    hc_decoding total = {.passed = true};
    for (size_t block = 0; block < blocks; block++, soft += parts.shape.buffer_bits) {
        const hc_decoding result = decode_block(codec, &parts, soft, max_iterations);
        memcpy(payload + block * parts.share_bits, codec->word, parts.share_bits);
        total.passed = total.passed && result.passed;
        total.iterations += result.iterations;
    }
    if (total.passed && blocks > 1)
        total.passed =
            hc_crc_parity(transport_crc(codec, &parts), payload, blocks * parts.share_bits) == 0;
    return total;
}

const hc_code hc_ldpc_code = {
    .name = "ldpc",
    .default_iterations = 12, /* a little better than 20 flooding iterations */
    .fit_payload_bits = hc_ldpc_fit_payload_bits,
    .shape = hc_ldpc_shape,
    .create = create,
    .destroy = destroy,
    .encode = encode,
    .combine = combine,
    .decode = decode,
};
