#include "phyabs/coding/crc.h"

#include <string.h>

static uint32_t shift_once(uint32_t remainder, uint32_t polynomial) {
    return remainder << 1 ^ (polynomial & -(remainder >> 31));
}

void hc_crc_init(hc_crc *crc, hc_crc_kind kind) {
    crc->length_bits = kind == HC_CRC16 ? 16 : 24;
    const uint32_t polynomial = (uint32_t)kind << (32 - crc->length_bits);
    for (uint32_t byte = 0; byte < 256; byte++) {
        uint32_t remainder = byte << 24;
        for (size_t k = 0; k < 4; k++) {
            for (int bit = 0; bit < 8; bit++) remainder = shift_once(remainder, polynomial);
            crc->table[k][byte] = remainder;
        }
    }
}

/* Eight bits as a byte, the first on top: the product gathers them in its highest byte. */
static uint32_t pack(const uint8_t *bits) {
    _Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "bits are read as words");
    uint64_t word;
    memcpy(&word, bits, sizeof word);
    return (uint32_t)(word * UINT64_C(0x8040201008040201) >> 56);
}

static uint32_t absorb_32_bits(const hc_crc *crc, uint32_t remainder, const uint8_t *bits) {
    return crc->table[3][remainder >> 24 ^ pack(bits)] ^
           crc->table[2][(remainder >> 16 & 255) ^ pack(bits + 8)] ^
           crc->table[1][(remainder >> 8 & 255) ^ pack(bits + 16)] ^
           crc->table[0][(remainder & 255) ^ pack(bits + 24)];
}

uint32_t hc_crc_parity(const hc_crc *crc, const uint8_t *bits, size_t count) {
    uint8_t head[32] = {0}; /* leading zeros change nothing */
    const size_t head_bits = count % 32;
    memcpy(head + 32 - head_bits, bits, head_bits);
    uint32_t remainder = absorb_32_bits(crc, 0, head);
    for (size_t i = head_bits; i < count; i += 32)
        remainder = absorb_32_bits(crc, remainder, bits + i);
    return remainder >> (32 - crc->length_bits);
}

void hc_crc_write(const hc_crc *crc, const uint8_t *bits, size_t count, uint8_t *parity) {
    const uint32_t value = hc_crc_parity(crc, bits, count);
    for (uint32_t i = 0; i < crc->length_bits; i++)
        parity[i] = value >> (crc->length_bits - 1 - i) & 1;
}
