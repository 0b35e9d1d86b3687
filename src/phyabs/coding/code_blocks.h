#ifndef HC_PHYABS_CODING_CODE_BLOCKS_H
#define HC_PHYABS_CODING_CODE_BLOCKS_H
#include "phyabs/coding/code.h"
#include "phyabs/coding/crc.h"

/* A transport block as equal code blocks, with the CRCs of TS 38.212 7.2.1 and 5.2.2. Where the
 * payload and its CRC do not divide evenly, zeros follow them. */

enum { HC_MAX_CRC16_PAYLOAD_BITS = 3824 };

typedef struct {
    uint32_t payload_bits, transport_crc_bits;
    uint32_t code_blocks;
    uint32_t share_bits; /* of the payload and its CRC, in each code block */
    uint32_t block_bits; /* the share and any CRC of its own */
} hc_block_split;

/* Refuses a payload or a rate that is out of range. */
bool hc_transport_check(hc_transport transport, hc_error *error);
/* Into the fewest blocks of at most max_block_bits. */
hc_block_split hc_split_payload(uint32_t payload_bits, uint32_t max_block_bits);

typedef struct {
    hc_crc crc16, crc24a, crc24b;
} hc_block_crcs;

void hc_block_crcs_init(hc_block_crcs *crcs);
/* Writes the block_bits bits of one code block. */
void hc_block_fill(const hc_block_crcs *crcs, const hc_block_split *split, const uint8_t *payload,
                   uint32_t block, uint8_t *bits);

/* An iterative decoder of one code block at a time. */
typedef struct {
    void *state;
    void (*start)(void *state, const int16_t *soft);
    /* One iteration. True when it has written bits that are worth a CRC check. It always writes
     * them in the last. */
    bool (*iterate)(void *state, bool is_last, uint8_t *bits);
    uint32_t buffer_bits;
    uint8_t *bits; /* room for one code block */
} hc_block_decoder;

/* Decodes each code block until its CRC passes. The transport block's CRC lands in the payload's
 * spare bytes. */
hc_decoding hc_blocks_decode(const hc_block_crcs *crcs, const hc_block_split *split,
                             const hc_block_decoder *decoder, const int16_t *soft,
                             uint32_t max_iterations, uint8_t *payload);

#endif
