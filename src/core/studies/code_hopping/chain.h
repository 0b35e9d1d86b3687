#ifndef HC_CORE_STUDIES_CODE_HOPPING_CHAIN_H
#define HC_CORE_STUDIES_CODE_HOPPING_CHAIN_H
#include "core/studies/code_hopping/link_plan.h"
#include "phyabs/utra/tdd/detector.h"

/* One frame of the E-PUCH, chip by chip: every user sends a block, and the first one's is decoded.
 * Every user has the same mean Es/N0 on each antenna. */
typedef struct hc_tdd_chain hc_tdd_chain;

typedef struct {
    hc_tdd_outcome outcome;
    const float *sinr; /* of each symbol, as the receiver believes; lasts until the next frame */
    hc_tdd_sinrs assessed; /* from the true channels; only with code_hopping.audit */
} hc_tdd_frame_result;

/* The plan must outlive it. NULL if the arena fails. */
hc_tdd_chain *hc_tdd_chain_create(const hc_tdd_link_plan *plan, double snr, uint32_t iterations,
                                  hc_arena *arena);
/* The number is the CFN too. What is drawn does not depend on whether codes hop. */
hc_tdd_frame_result hc_tdd_chain_run(hc_tdd_chain *chain, hc_random_origin origin, uint32_t number);

#endif
