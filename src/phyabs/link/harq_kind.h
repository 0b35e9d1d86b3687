#ifndef HC_PHYABS_LINK_HARQ_KIND_H
#define HC_PHYABS_LINK_HARQ_KIND_H
#include <stddef.h>
#include <stdint.h>

typedef enum {
    HC_HARQ_NONE,    /* each send is a try of its own */
    HC_HARQ_CHASE,   /* the same symbols again, added before the demapper */
    HC_HARQ_IR,      /* type II: redundancy versions 0, 2, 3, 1 */
    HC_HARQ_TYPE3,   /* each send decodes alone, and fills its spare room with new parity */
    HC_HARQ_PARTIAL, /* the receiver asks for the part of the codeword that it knows least */
} hc_harq_kind;

/* NULL past the end. */
const char *hc_harq_name(size_t kind);
/* The feedback that a failed send costs, beyond the answer's one bit. */
uint32_t hc_harq_request_bits(hc_harq_kind kind);

#endif
