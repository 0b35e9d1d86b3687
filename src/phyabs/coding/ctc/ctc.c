#include "phyabs/coding/ctc/ctc.h"

#include <string.h>

#include "base/arena.h"
#include "phyabs/coding/circular_buffer.h"
#include "phyabs/coding/code_blocks.h"
#include "phyabs/coding/ctc/encoder.h"
#include "phyabs/coding/ctc/turbo_decoder.h"

typedef struct {
    hc_ctc_decoder decoder;
    hc_arena arena;
    hc_cpu_path path;
    const hc_ctc_decoding *kernels;
    hc_block_crcs crcs;
    /* In the sub-block order, every 3rd, 5th or 15th bit comes from one stretch of the trellis. */
    hc_symbol_shuffle shuffle;
    hc_ctc_layout layouts[HC_CTC_SIZES]; /* each laid out when first used */
    uint16_t inputs[HC_CTC_MAX_BITS + 1];
    uint8_t bits[HC_CTC_MAX_BITS + 64], word[3 * HC_CTC_MAX_BITS];
} ctc_codec;

static hc_codec *create(hc_cpu_path path) {
    hc_arena arena = {0};
    ctc_codec *const codec = HC_NEW(&arena, ctc_codec, 1);
    if (!codec) return NULL;
    codec->arena = arena;
    codec->path = path;
    codec->kernels = HC_TWIN_FOR(path, hc_ctc_decoding);
    hc_block_crcs_init(&codec->crcs);
    return (hc_codec *)codec;
}

static void destroy(hc_codec *codec) {
    if (codec) hc_arena_free(&((ctc_codec *)codec)->arena);
}

static hc_block_split split_of(hc_transport transport) {
    return hc_split_payload(transport.payload_bits, HC_CTC_MAX_BITS);
}

/* The buffer ends at rate 1/3 even where fillers leave more parity, so that the code behaves alike
 * at every size. The versions start at its quarters. */
static hc_block_shape shape_of(hc_block_split split) {
    hc_block_shape shape = {.code_blocks = split.code_blocks,
                            .block_bits = split.block_bits,
                            .buffer_bits = 3 * split.block_bits,
                            .decodable_bits = split.block_bits};
    for (uint32_t version = 0; version < HC_REDUNDANCY_VERSIONS; version++)
        shape.version_start[version] = version * shape.buffer_bits / HC_REDUNDANCY_VERSIONS;
    return shape;
}

static uint32_t fit_payload_bits(hc_transport transport) {
    return transport.payload_bits < HC_MAX_PAYLOAD_BITS ? transport.payload_bits
                                                        : HC_MAX_PAYLOAD_BITS;
}

static bool find_shape(hc_transport transport, hc_block_shape *shape, hc_error *error) {
    if (!hc_transport_check(transport, error)) return false;
    *shape = shape_of(split_of(transport));
    return true;
}

static const hc_ctc_layout *layout_for(ctc_codec *codec, uint32_t block_bits) {
    const size_t size = hc_ctc_size_for(block_bits);
    if (codec->layouts[size].couples == 0) hc_ctc_lay_out(size, &codec->layouts[size]);
    return &codec->layouts[size];
}

/* From codec->bits to the circular buffer in codec->word. */
static void encode_block(ctc_codec *codec, const hc_ctc_layout *layout, size_t bits) {
    const size_t couples = layout->couples, systematic_bits = 2 * couples;
    memset(codec->word + bits, 0, systematic_bits - bits);
    for (size_t i = 0; i < bits; i++) {
        const size_t input = codec->inputs[i];
        codec->word[layout->places[0][input / 2].a + input % 2 * couples] = codec->bits[i];
    }
    hc_ctc_encode(layout, codec->word);
    memmove(codec->word + bits, codec->word + systematic_bits, 2 * bits);
}

static void encode(hc_codec *opaque, hc_transport transport, hc_send send, const uint8_t *payload,
                   uint8_t *coded) {
    ctc_codec *const codec = (ctc_codec *)opaque;
    const hc_block_split split = split_of(transport);
    const hc_block_shape shape = shape_of(split);
    const hc_ctc_layout *const layout = layout_for(codec, split.block_bits);
    hc_ctc_list_inputs(layout, split.block_bits, codec->inputs);
    for (uint32_t block = 0; block < split.code_blocks; block++) {
        hc_block_fill(&codec->crcs, &split, payload, block, codec->bits);
        encode_block(codec, layout, split.block_bits);
        hc_circular_select(&shape, send, block, &codec->shuffle, codec->word, coded);
    }
}

static void combine(hc_codec *opaque, hc_transport transport, hc_send send, const float *llr,
                    int16_t *soft) {
    const hc_block_shape shape = shape_of(split_of(transport));
    ctc_codec *const codec = (ctc_codec *)opaque;
    hc_circular_combine(codec->path, &shape, send, &codec->shuffle, llr, soft);
}

static void start_block(void *state, const int16_t *soft) {
    ctc_codec *const codec = state;
    codec->kernels->start(&codec->decoder, soft);
}

static bool iterate(void *state, bool is_last, uint8_t *bits) {
    ctc_codec *const codec = state;
    (void)is_last;
    return codec->kernels->iterate(&codec->decoder, bits);
}

static hc_decoding decode(hc_codec *opaque, hc_transport transport, const int16_t *soft,
                          uint32_t max_iterations, uint8_t *payload) {
    ctc_codec *const codec = (ctc_codec *)opaque;
    const hc_block_split split = split_of(transport);
    const hc_block_decoder decoder = {codec, start_block, iterate, shape_of(split).buffer_bits,
                                      codec->bits};
    codec->kernels->prepare(&codec->decoder, layout_for(codec, split.block_bits), split.block_bits,
                            decoder.buffer_bits);
    return hc_blocks_decode(&codec->crcs, &split, &decoder, soft, max_iterations, payload);
}

const hc_code hc_ctc_code = {
    .name = "ctc",
    .default_iterations = 8,
    .fit_payload_bits = fit_payload_bits,
    .shape = find_shape,
    .create = create,
    .destroy = destroy,
    .encode = encode,
    .combine = combine,
    .decode = decode,
};
