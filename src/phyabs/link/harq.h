#ifndef HC_PHYABS_LINK_HARQ_H
#define HC_PHYABS_LINK_HARQ_H
#include "phyabs/coding/code.h"
#include "phyabs/link/harq_kind.h"

/* What each HARQ kind sends and keeps. The link kernel and its abstraction both follow this. */

/* As in hc_send: the head of the circular buffer, then the rest from start_bit onwards. */
typedef struct {
    uint32_t head_bits, start_bit;
} hc_placement;

typedef enum { HC_KEEPS_NOTHING, HC_KEEPS_SYMBOLS, HC_KEEPS_LLRS } hc_harq_store;

typedef struct {
    const char *name;
    hc_harq_store keeps;
    uint32_t request_bits;
    /* `send_bits` are one code block's. `choice` is the receiver's request where the kind has one,
     * else the number of earlier sends. Choice 0 is redundancy version 0 in every kind. */
    hc_placement (*place)(const hc_block_shape *shape, uint32_t send_bits, uint32_t choice);
} hc_harq_scheme;

const hc_harq_scheme *hc_harq_scheme_of(hc_harq_kind kind);

#endif
