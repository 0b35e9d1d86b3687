#include "phyabs/coding/ldpc/ldpc.h"

#include "base/arena.h"
#include "phyabs/coding/circular_buffer.h"
#include "phyabs/coding/ldpc/decoder.h"
#include "phyabs/coding/ldpc/encoder.h"
#include "phyabs/coding/ldpc/segmentation.h"

enum { AVX2_BYTES = 32 };

typedef struct {
    hc_arena arena;
    hc_cpu_path path;
    hc_block_crcs crcs;
    hc_ldpc_graph (*graphs)[2]; /* by Zc and base graph, each lifted when first used */
    hc_ldpc_decoder *decoder;
    uint8_t *word; /* one codeword, without fillers */
} ldpc_codec;

static hc_codec *create(hc_cpu_path path) {
    hc_arena arena = {0};
    ldpc_codec *const codec = HC_NEW(&arena, ldpc_codec, 1);
    if (!codec) return NULL;
    codec->path = path;
    hc_block_crcs_init(&codec->crcs);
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

/* The rows whose parity lies within the first `reach_bits` of the buffer. */
static uint32_t rows_reached(const hc_ldpc_segmentation *parts, uint32_t reach_bits) {
    const uint32_t unused = (parts->shape.buffer_bits - reach_bits) / parts->zc;
    return unused < parts->base->rows ? parts->base->rows - unused : 0;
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
        hc_block_fill(&codec->crcs, &parts.split, payload, block, codec->word);
        add_parity(graph_for(codec, &parts), parts.shape.block_bits, rows, codec->word);
        hc_circular_select(&parts.shape, send, block, NULL, buffer, coded);
    }
}

static void combine(hc_codec *opaque, hc_transport transport, hc_send send, const float *llr,
                    int16_t *soft) {
    const ldpc_codec *const codec = (ldpc_codec *)opaque;
    const hc_block_shape shape = hc_ldpc_segment(transport).shape;
    hc_circular_combine(codec->path, &shape, send, NULL, llr, soft);
}

/* What the code blocks of one transport block share. */
typedef struct {
    const hc_ldpc_decoding *kernels;
    hc_ldpc_decoder *decoder;
    const hc_ldpc_graph *graph;
    uint32_t block_bits;
} decoding;

static void start_block(void *state, const int16_t *soft) {
    const decoding *const run = state;
    run->kernels->start(run->decoder, run->graph, run->block_bits, soft);
}

static bool iterate(void *state, bool is_last, uint8_t *bits) {
    const decoding *const run = state;
    const bool checks_hold = run->kernels->iterate(run->decoder);
    return (checks_hold || is_last) && run->kernels->decide(run->decoder, bits);
}

static hc_decoding decode(hc_codec *opaque, hc_transport transport, const int16_t *soft,
                          uint32_t max_iterations, uint8_t *payload) {
    ldpc_codec *const codec = (ldpc_codec *)opaque;
    const hc_ldpc_segmentation parts = hc_ldpc_segment(transport);
    const hc_cpu_path path = path_for(codec, parts.zc);
    decoding run = {HC_TWIN_FOR(path, hc_ldpc_decoding), codec->decoder, graph_for(codec, &parts),
                    parts.shape.block_bits};
    const hc_block_decoder decoder = {&run, start_block, iterate, parts.shape.buffer_bits,
                                      codec->word};
    return hc_blocks_decode(&codec->crcs, &parts.split, &decoder, soft, max_iterations, payload);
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
