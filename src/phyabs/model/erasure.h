#ifndef HC_PHYABS_MODEL_ERASURE_H
#define HC_PHYABS_MODEL_ERASURE_H
#include "phyabs/abstraction/block_model.h"

/* hc_block_receive for a send in which a share e of the symbols, evenly spread, has SINR 0:
 *     f(effective SINR) = (1 - e) mean(f(sinr)) + e f(0)
 * with the f of the model's mapping. Sends combine as usual, since each erases other symbols. */
float hc_block_receive_erased(const hc_block_model *format, hc_harq_memory *memory,
                              const float *sinr, size_t count, uint32_t erased_symbols);

#endif
