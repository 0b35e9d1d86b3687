#ifndef HC_PHYABS_LINK_VIRTUAL_LINK_H
#define HC_PHYABS_LINK_VIRTUAL_LINK_H
#include "base/random.h"
#include "phyabs/modulation/qam.h"
#include "phyabs/repetition/virtual_channel.h"

/* Carries modulation symbols through a virtual channel and its detector. One thread's memory, which
 * grows only for more units than it has met. */
typedef struct hc_virtual_link hc_virtual_link;

/* NULL when memory runs out. */
hc_virtual_link *hc_virtual_link_create(hc_cpu_path path, hc_arena *arena);

/* Whether the detector gives LLRs, and not symbols. */
static inline bool hc_detector_gives_llrs(hc_detector detector) {
    return detector == HC_DETECTOR_ML;
}

static inline bool hc_detector_cancels(hc_detector detector) {
    return detector == HC_DETECTOR_PIC || detector == HC_DETECTOR_SIC;
}

/* Either fills `llr`, in planes, or fills `gain` and replaces each symbol x by gain x + n, with n
 * of variance 1. Refuses a channel beyond the limits of virtual_channel.h. */
bool hc_virtual_link_carry(hc_virtual_link *link, const hc_virtual_channel *channel,
                           uint32_t bits_per_symbol, hc_symbols symbols, float *gain, float *llr,
                           hc_random *random, hc_error *error);

#endif
