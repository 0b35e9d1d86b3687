#ifndef HC_PHYABS_CODING_CRC_H
#define HC_PHYABS_CODING_CRC_H
#include <stddef.h>
#include <stdint.h>

/* The CRCs of TS 38.212 5.1, over bits held one to a byte. */

/* Each value is the generator polynomial, with its leading term. */
typedef enum { HC_CRC16 = 0x11021, HC_CRC24A = 0x1864cfb, HC_CRC24B = 0x1800063 } hc_crc_kind;

typedef struct {
    uint32_t length_bits;
    uint32_t table[4][256]; /* [k][b]: the remainder of byte b and k zero bytes, left-aligned */
} hc_crc;

void hc_crc_init(hc_crc *crc, hc_crc_kind kind);
/* The first parity bit is the most significant. Zero for bits that end with their own parity. */
uint32_t hc_crc_parity(const hc_crc *crc, const uint8_t *bits, size_t count);
/* Writes the length_bits parity bits of `bits` to `parity`. */
void hc_crc_write(const hc_crc *crc, const uint8_t *bits, size_t count, uint8_t *parity);

#endif
