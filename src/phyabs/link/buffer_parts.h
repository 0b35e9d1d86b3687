#ifndef HC_PHYABS_LINK_BUFFER_PARTS_H
#define HC_PHYABS_LINK_BUFFER_PARTS_H
#include "phyabs/link/harq.h"

enum { HC_HARQ_CHOICES = 8, HC_BUFFER_PARTS = 2 * HC_HARQ_CHOICES };

/* A code block's circular buffer, cut wherever a send of one HARQ kind can start or end. The
 * choices are all that the receiver can request or, without requests, the first four sends. Parts
 * are in the order of the first choice that carries them. */
typedef struct {
    uint8_t choices, count;
    uint8_t head_count; /* the first parts, which every send carries on the same symbols */
    uint8_t reach[HC_HARQ_CHOICES]; /* parts carried up to each choice */
    float bits[HC_BUFFER_PARTS];
    uint16_t first_bit[HC_BUFFER_PARTS];
    uint8_t copies[HC_HARQ_CHOICES][HC_BUFFER_PARTS]; /* of each part, in each choice's send */
    /* For kinds with requests: the same in 256ths, with each copy weighed by how well QAM protects
     * it. A send's first bits choose the quadrant, and each later pair of planes has its boundaries
     * half as far apart. */
    uint16_t strength[HC_HARQ_CHOICES][HC_BUFFER_PARTS];
} hc_buffer_parts;

/* `symbols` are those of one send of the whole transport block. */
hc_buffer_parts hc_buffer_parts_of(hc_harq_kind kind, const hc_block_shape *shape, uint32_t symbols,
                                   uint32_t bits_per_symbol);

/* The first of the choices that spend their strength on the least reliable bits, given each part's
 * mean |LLR|. */
uint32_t hc_least_reliable_choice(const hc_buffer_parts *parts, const float *reliability);

#endif
