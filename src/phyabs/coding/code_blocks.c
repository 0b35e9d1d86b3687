#include "phyabs/coding/code_blocks.h"

#include <string.h>

enum { BLOCK_CRC_BITS = 24 };

bool hc_transport_check(hc_transport transport, hc_error *error) {
    if (transport.payload_bits < 1 || transport.payload_bits > HC_MAX_PAYLOAD_BITS)
        return hc_refuse(error, "the transport block has %u bits; allowed: 1 to %d",
                         transport.payload_bits, HC_MAX_PAYLOAD_BITS);
    return transport.rate > 0 ||
           hc_refuse(error, "the code rate is %g; allowed: above 0", transport.rate);
}

hc_block_split hc_split_payload(uint32_t payload_bits, uint32_t max_block_bits) {
    const uint32_t crc_bits = payload_bits > HC_MAX_CRC16_PAYLOAD_BITS ? 24 : 16;
    const uint32_t bits = payload_bits + crc_bits;
    if (bits <= max_block_bits) return (hc_block_split){payload_bits, crc_bits, 1, bits, bits};
    const uint32_t blocks = (bits - 1) / (max_block_bits - BLOCK_CRC_BITS) + 1;
    const uint32_t share_bits = (bits - 1) / blocks + 1;
    return (hc_block_split){payload_bits, crc_bits, blocks, share_bits,
                            share_bits + BLOCK_CRC_BITS};
}

void hc_block_crcs_init(hc_block_crcs *crcs) {
    hc_crc_init(&crcs->crc16, HC_CRC16);
    hc_crc_init(&crcs->crc24a, HC_CRC24A);
    hc_crc_init(&crcs->crc24b, HC_CRC24B);
}

static const hc_crc *transport_crc(const hc_block_crcs *crcs, const hc_block_split *split) {
    return split->transport_crc_bits == 16 ? &crcs->crc16 : &crcs->crc24a;
}

/* How many of the first `total` bits fall in this block. */
static size_t bits_in(const hc_block_split *split, size_t block, size_t total) {
    return block + 1 < split->code_blocks ? split->share_bits : total - block * split->share_bits;
}

void hc_block_fill(const hc_block_crcs *crcs, const hc_block_split *split, const uint8_t *payload,
                   uint32_t block, uint8_t *bits) {
    const size_t count = bits_in(split, block, split->payload_bits);
    memcpy(bits, payload + (size_t)block * split->share_bits, count);
    if (block + 1 == split->code_blocks) {
        memset(bits + count, 0, split->share_bits - count);
        hc_crc_write(transport_crc(crcs, split), payload, split->payload_bits, bits + count);
    }
    if (split->code_blocks > 1)
        hc_crc_write(&crcs->crc24b, bits, split->share_bits, bits + split->share_bits);
}

hc_decoding hc_blocks_decode(const hc_block_crcs *crcs, const hc_block_split *split,
                             const hc_block_decoder *decoder, const int16_t *soft,
                             uint32_t max_iterations, uint8_t *payload) {
    const hc_crc *const crc = split->code_blocks > 1 ? &crcs->crc24b : transport_crc(crcs, split);
    const size_t total_bits = (size_t)split->payload_bits + split->transport_crc_bits;
    hc_decoding total = {.passed = true};
    for (size_t block = 0; block < split->code_blocks; block++) {
        decoder->start(decoder->state, soft + block * decoder->buffer_bits);
        uint32_t iterations = 0;
        bool passed = false;
        do {
            passed =
                decoder->iterate(decoder->state, ++iterations >= max_iterations, decoder->bits) &&
                hc_crc_parity(crc, decoder->bits, split->block_bits) == 0;
        } while (!passed && iterations < max_iterations);
        memcpy(payload + block * split->share_bits, decoder->bits,
               bits_in(split, block, total_bits));
        total.passed = total.passed && passed;
        total.iterations += iterations;
    }
    if (total.passed && split->code_blocks > 1)
        total.passed = hc_crc_parity(transport_crc(crcs, split), payload, total_bits) == 0;
    return total;
}
