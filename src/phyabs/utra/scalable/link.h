#ifndef HC_PHYABS_UTRA_SCALABLE_LINK_H
#define HC_PHYABS_UTRA_SCALABLE_LINK_H
#include "phyabs/utra/scalable/formats.h"
#include "phyabs/utra/scalable/receiver.h"

/* One transport block of the HS-PDSCH, from bits through chips and back. The scale of its LLRs
 * comes from each slot's true gain and error power. */
typedef struct hc_scalable_link hc_scalable_link;

typedef struct {
    hc_scalable_plan plan;
    hc_masked_receiver_config receiver;
    hc_hs_coding coding;
    uint32_t iterations;
    double delay_chips; /* of the first path, from the sampling clock; NaN: uniform in a chip */
    bool is_trained;    /* on the sub-frame's pilot; otherwise each slot's response is known */
} hc_scalable_link_config;

enum { HC_HS_SLOTS = HC_HS_SUBFRAME_CHIPS / HC_SLOT_CHIPS };

typedef struct {
    bool delivered;
    uint32_t bit_errors, uncoded_errors;
    float sinr[HC_HS_SLOTS]; /* of the symbols, as measured */
} hc_scalable_block;

/* For a checked plan, channel and transport block. NULL if the arena fails. */
hc_scalable_link *hc_scalable_link_create(const hc_scalable_link_config *config, hc_cpu_path path,
                                          hc_arena *arena);
/* Each trial has its own payload, fading and noise. `snr` is the mean Es / N0 on each antenna. */
hc_scalable_block hc_scalable_link_try(hc_scalable_link *link, hc_random_origin origin,
                                       uint32_t trial, double snr);

#endif
