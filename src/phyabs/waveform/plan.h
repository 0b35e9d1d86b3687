#ifndef HC_PHYABS_WAVEFORM_PLAN_H
#define HC_PHYABS_WAVEFORM_PLAN_H
#include "base/tone_matrix.h"
#include "phyabs/waveform/carrier.h"

/* Which elements of a sub-frame carry what, for one UE.
 * Downlink: a pilot symbol has four pilots to a block, six tones apart, and the next one has them
 * three tones higher. Uplink: the short blocks have a pilot at, or next to, each of the UE's tones.
 */

typedef struct {
    hc_span window; /* the blocks that the UE can reach */
    hc_span blocks; /* its own, in the window */
    /* As many tones, but every L-th of the window's, for the largest L that fits. */
    bool is_distributed;
    bool has_neighbours; /* the downlink's other tones carry data too */
} hc_allocation;

/* By symbol, and then by rising tone. */
typedef struct {
    const hc_element *at;
    size_t count;
} hc_element_list;

typedef struct {
    const hc_waveform_carrier *carrier;
    hc_allocation allocation;
    hc_element_list data, pilots, others; /* the others have control, or other UEs' data */
} hc_subframe_plan;

static inline size_t hc_plan_elements(const hc_waveform_carrier *carrier) {
    return (size_t)carrier->blocks * HC_BLOCK_SUBCARRIERS * carrier->format.symbol_count;
}

/* `storage` has room for hc_plan_elements. It and the carrier must outlast the plan. */
hc_subframe_plan hc_plan_subframe(const hc_waveform_carrier *carrier, hc_allocation allocation,
                                  hc_element *storage);

static inline size_t hc_plan_tones(const hc_subframe_plan *plan) {
    return plan->allocation.blocks.count * HC_BLOCK_SUBCARRIERS;
}

#endif
