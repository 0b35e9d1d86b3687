#ifndef HC_PHYABS_ABSTRACTION_COMBINING_H
#define HC_PHYABS_ABSTRACTION_COMBINING_H
#include "phyabs/abstraction/block_model.h"

/* Adds a send to `memory` by the rule of the model's HARQ kind. Returns the stage whose curve is to
 * be read at memory->combined_sinr. */
size_t hc_combine(const hc_block_model *model, hc_harq_memory *memory, const float *sinr,
                  size_t count, float effective_sinr);

/* Incremental redundancy: EESM over the parts of the buffer that are held at `stage`, each at the
 * sum of the SINRs at which it was sent. */
float hc_buffer_sinr(const hc_block_model *model, size_t stage, const hc_harq_memory *memory);

#endif
