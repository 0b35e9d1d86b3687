#ifndef HC_PHYABS_ABSTRACTION_BLOCK_KERNELS_H
#define HC_PHYABS_ABSTRACTION_BLOCK_KERNELS_H
#include "phyabs/abstraction/block_model.h"

/* The Gaussian tail as Q(z) = 1 / (1 + exp(a z + b z^3)), within 1.5e-4. */
#define HC_TAIL_LINEAR 1.5976
#define HC_TAIL_CUBIC 0.070566

/* The block model's arithmetic, once per CPU path. */
typedef struct hc_block_kernels {
    float (*effective_sinr)(float beta, const float *sinr, size_t count);
    float (*mean_sinr)(const float *sinr, size_t count);
    /* EESM over the parts held at `stage`, each at the sum of the SINRs at which it was sent. */
    float (*buffer_sinr)(const hc_block_model *model, size_t stage, const hc_harq_memory *memory);
    /* That at least one of the code blocks fails. */
    float (*error_probability)(const hc_block_stage *stage, uint32_t code_blocks, float sinr);
} hc_block_kernels;

extern const hc_block_kernels hc_block_kernels_c, hc_block_kernels_avx2, hc_block_kernels_avx512;

#endif
