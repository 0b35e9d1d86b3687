#include "phyabs/utra/turbo/transport.h"

#include <string.h>

#include "phyabs/coding/crc.h"
#include "phyabs/utra/turbo/decoder.h"
#include "phyabs/utra/turbo/rate_matching.h"

typedef struct {
    size_t blocks, block_bits, filler_bits, word_bits; /* the last: of all blocks together */
} segmentation;

struct hc_utra_codec {
    hc_utra_transport transport;
    segmentation split;
    hc_crc crc;
    hc_turbo_decoder *decoder;
    uint16_t permutation[HC_TURBO_MAX_BITS];
    uint32_t *positions; /* of each coded bit, in the words */
    uint8_t *bits;       /* fillers, payload and CRC */
    uint8_t *words;
    float *word_llr;
};

static segmentation segment(hc_utra_transport transport) {
    const size_t bits = (size_t)transport.payload_bits + transport.crc_bits;
    const size_t blocks = (bits + HC_TURBO_MAX_BITS - 1) / HC_TURBO_MAX_BITS;
    const size_t block_bits =
        bits < HC_TURBO_MIN_BITS ? HC_TURBO_MIN_BITS : (bits + blocks - 1) / blocks;
    return (segmentation){blocks, block_bits, blocks * block_bits - bits,
                          blocks * hc_turbo_word_bits(block_bits)};
}

bool hc_utra_transport_check(hc_utra_transport transport, hc_error *error) {
    if (transport.crc_bits != 16 && transport.crc_bits != 24)
        return hc_refuse(error, "the CRC has %u bits; allowed: 16, 24", transport.crc_bits);
    if (transport.payload_bits < 1 || transport.payload_bits > HC_MAX_PAYLOAD_BITS)
        return hc_refuse(error, "the transport block has %u bits; allowed: 1 to %d",
                         transport.payload_bits, HC_MAX_PAYLOAD_BITS);
    const size_t least = segment(transport).word_bits / 3;
    if (transport.coded_bits < least || transport.coded_bits > HC_MAX_CODED_BITS)
        return hc_refuse(error, "a transport block of %u bits is coded into %u; allowed: %zu to %d",
                         transport.payload_bits, transport.coded_bits, least, HC_MAX_CODED_BITS);
    return true;
}

hc_utra_codec *hc_utra_codec_create(hc_utra_transport transport, hc_cpu_path path,
                                    hc_arena *arena) {
    const segmentation split = segment(transport);
    hc_utra_codec *const codec = HC_NEW(arena, hc_utra_codec, 1);
    if (!codec) return NULL;
    codec->transport = transport;
    codec->split = split;
    /* The generators are those of TS 38.212. */
    hc_crc_init(&codec->crc, transport.crc_bits == 16 ? HC_CRC16 : HC_CRC24B);
    hc_turbo_permutation(split.block_bits, codec->permutation);
    codec->decoder = hc_turbo_decoder_create(split.block_bits, codec->permutation, path, arena);
    codec->positions = HC_NEW(arena, uint32_t, transport.coded_bits);
    codec->bits = HC_NEW(arena, uint8_t, split.blocks * split.block_bits);
    codec->words = HC_NEW(arena, uint8_t, split.word_bits);
    codec->word_llr = HC_NEW(arena, float, split.word_bits);
    uint32_t *const matched = HC_NEW(arena, uint32_t, transport.coded_bits);
    if (arena->failed) return NULL;
    hc_rate_match(split.word_bits, transport.coded_bits, matched);
    hc_second_interleave(transport.coded_bits, matched, codec->positions);
    return codec;
}

/* 4.2.1.2: the parity bits are attached in reverse order. */
static void write_crc(const hc_utra_codec *codec, const uint8_t *payload, uint8_t *parity) {
    const uint32_t value = hc_crc_parity(&codec->crc, payload, codec->transport.payload_bits);
    for (uint32_t i = 0; i < codec->transport.crc_bits; i++) parity[i] = value >> i & 1;
}

void hc_utra_encode(hc_utra_codec *codec, const uint8_t *payload, uint8_t *coded) {
    const segmentation split = codec->split;
    const hc_utra_transport transport = codec->transport;
    const uint32_t *const positions = codec->positions;
    uint8_t *const words = codec->words;
    memset(codec->bits, 0, split.filler_bits);
    memcpy(codec->bits + split.filler_bits, payload, transport.payload_bits);
    write_crc(codec, payload, codec->bits + split.filler_bits + transport.payload_bits);
    for (size_t block = 0; block < split.blocks; block++)
        hc_turbo_encode(split.block_bits, codec->permutation,
                        codec->bits + block * split.block_bits,
                        words + block * hc_turbo_word_bits(split.block_bits));
    for (size_t i = 0; i < transport.coded_bits; i++) coded[i] = words[positions[i]];
}

static bool crc_passes(const hc_utra_codec *codec) {
    const uint8_t *const payload = codec->bits + codec->split.filler_bits;
    uint8_t parity[24];
    write_crc(codec, payload, parity);
    return memcmp(parity, payload + codec->transport.payload_bits, codec->transport.crc_bits) == 0;
}

/* Returns the iterations that it took. */
static uint32_t decode_block(hc_utra_codec *codec, size_t block, uint32_t max_iterations) {
    const segmentation split = codec->split;
    hc_turbo_decoder_start(codec->decoder,
                           codec->word_llr + block * hc_turbo_word_bits(split.block_bits),
                           block == 0 ? split.filler_bits : 0);
    for (uint32_t iterations = 1, agreements = 0;; iterations++) {
        agreements +=
            hc_turbo_decoder_iterate(codec->decoder, codec->bits + block * split.block_bits);
        if (iterations >= max_iterations ||
            (split.blocks == 1 ? crc_passes(codec) : agreements == 2))
            return iterations;
    }
}

hc_decoding hc_utra_decode(hc_utra_codec *codec, const float *llr, uint32_t max_iterations,
                           uint8_t *payload) {
    memset(codec->word_llr, 0, codec->split.word_bits * sizeof *codec->word_llr);
    for (size_t i = 0; i < codec->transport.coded_bits; i++)
        codec->word_llr[codec->positions[i]] += llr[i];
    uint32_t iterations = 0;
    for (size_t block = 0; block < codec->split.blocks; block++)
        iterations += decode_block(codec, block, max_iterations);
    memcpy(payload, codec->bits + codec->split.filler_bits, codec->transport.payload_bits);
    return (hc_decoding){crc_passes(codec), iterations};
}
