#ifndef HC_PHYABS_ABSTRACTION_MAPPING_H
#define HC_PHYABS_ABSTRACTION_MAPPING_H
#include "phyabs/abstraction/information.h"

/* Effective SINR mappings, beta f^-1(mean(f(sinr / beta))), once per CPU path.
 *     EESM    f(x) = exp(-x)
 *     MIESM   f is the mutual information of the modulation
 * Each array is read up to the next multiple of HC_MAX_LANES. */

typedef struct {
    const hc_information_curve *information; /* MIESM only */
    float beta;
} hc_mapping_fit;

typedef struct hc_mapping_kernels {
    float (*effective)(hc_mapping_fit fit, const float *sinr, size_t count);
    /* The weights are positive, and finite also past their end. */
    float (*weighted)(hc_mapping_fit fit, const float *sinr, const float *weights, size_t count);
    float (*mean)(const float *sinr, size_t count); /* the limit for a large beta */
} hc_mapping_kernels;

extern const hc_mapping_kernels hc_eesm_kernels_c, hc_eesm_kernels_avx2, hc_eesm_kernels_avx512;
extern const hc_mapping_kernels hc_miesm_kernels_c, hc_miesm_kernels_avx2, hc_miesm_kernels_avx512;

#endif
