#ifndef HC_PHYABS_CODING_CIRCULAR_BUFFER_H
#define HC_PHYABS_CODING_CIRCULAR_BUFFER_H
#include "phyabs/coding/code.h"

/* Bit selection, bit interleaving and concatenation (TS 38.212 5.4.2 and 5.5) for any code with a
 * circular buffer, and their inverse. Each takes only what hc_send_check accepts. */

enum { HC_MAX_SHUFFLED_SYMBOLS = 1 << 15 };

/* A pseudo-random order for a code block's symbols, which depends only on their number. It is for a
 * code whose buffer order would otherwise resonate with the period of the tones. It starts as
 * zeros, and is redrawn when the number changes. Symbols past its end keep their places. */
typedef struct {
    uint32_t count;
    uint16_t place[HC_MAX_SHUFFLED_SYMBOLS];
} hc_symbol_shuffle;

/* How much of a code block's buffer, from its beginning, must be encoded for this send. */
uint32_t hc_circular_reach_bits(const hc_block_shape *shape, hc_send send, uint32_t block);
/* Copies a code block's share of the send from its `buffer` to its places in `coded`.
 * `shuffle` may be NULL, here and below. */
void hc_circular_select(const hc_block_shape *shape, hc_send send, uint32_t block,
                        hc_symbol_shuffle *shuffle, const uint8_t *buffer, uint8_t *coded);
/* Adds a send's LLRs to the soft buffers of all code blocks. */
void hc_circular_combine(hc_cpu_path path, const hc_block_shape *shape, hc_send send,
                         hc_symbol_shuffle *shuffle, const float *llr, int16_t *soft);

#endif
