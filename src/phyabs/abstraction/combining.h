#ifndef HC_PHYABS_ABSTRACTION_COMBINING_H
#define HC_PHYABS_ABSTRACTION_COMBINING_H
#include "phyabs/abstraction/block_model.h"

/* Adds a send to `memory` by the rule of the model's HARQ kind. Returns the stage whose curve is to
 * be read at memory->combined_sinr. */
size_t hc_combine(const hc_block_model *model, hc_harq_memory *memory, const float *sinr,
                  size_t count, float effective_sinr);

/* The combined SINR at `stage`, had every send met `sinr` on all tones. */
float hc_equal_sends_sinr(const hc_block_model *model, size_t stage, float sinr);

static inline hc_mapping_fit hc_stage_fit(const hc_block_model *model, size_t stage) {
    return (hc_mapping_fit){model->information, model->stages[stage].beta};
}

#endif
