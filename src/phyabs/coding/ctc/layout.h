#ifndef HC_PHYABS_CODING_CTC_LAYOUT_H
#define HC_PHYABS_CODING_CTC_LAYOUT_H
#include <stddef.h>
#include <stdint.h>

/* Where the bits of each trellis step lie in the codeword of IEEE 802.16e 8.4.9.2.3. For N couples
 * it holds, after sub-block interleaving: A, B, Y1 and Y2 by turns, then W1 and W2 by turns. */

enum { HC_CTC_SIZES = 17, HC_CTC_MAX_COUPLES = 2400, HC_CTC_MAX_BITS = 2 * HC_CTC_MAX_COUPLES };

typedef struct {
    uint16_t a, b, y, w;
} hc_ctc_places;

typedef struct {
    uint32_t couples;
    uint16_t permutation[HC_CTC_MAX_COUPLES];    /* the input couple of each of encoder 2's steps */
    hc_ctc_places places[2][HC_CTC_MAX_COUPLES]; /* by encoder and step */
} hc_ctc_layout;

/* The index of the smallest size that holds `bits`, at most HC_CTC_MAX_BITS. */
size_t hc_ctc_size_for(uint32_t bits);
void hc_ctc_lay_out(size_t size, hc_ctc_layout *layout);
/* A shorter block takes the first `bits` places of the codeword, in the encoder's order, and leaves
 * the rest of A and B to fillers. Lists each bit's input position, 2 x couple + (0 or 1).
 * `inputs` has room for one more. */
void hc_ctc_list_inputs(const hc_ctc_layout *layout, uint32_t bits, uint16_t *inputs);

#endif
