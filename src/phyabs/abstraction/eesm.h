#ifndef HC_PHYABS_ABSTRACTION_EESM_H
#define HC_PHYABS_ABSTRACTION_EESM_H
#include <stddef.h>

/* Exponential effective SINR mapping, -beta ln(mean(exp(-sinr / beta))), once per CPU path.
 * Each array is read up to the next multiple of HC_MAX_LANES. */

typedef struct hc_eesm_kernels {
    float (*effective)(float beta, const float *sinr, size_t count);
    /* The weights are finite, also past their end. */
    float (*weighted)(float beta, const float *sinr, const float *weights, size_t count);
    float (*mean)(const float *sinr, size_t count); /* the limit for a large beta */
} hc_eesm_kernels;

extern const hc_eesm_kernels hc_eesm_kernels_c, hc_eesm_kernels_avx2, hc_eesm_kernels_avx512;

#endif
