#ifndef HC_LAYOUT_FADING_TAPPED_CORRELATION_H
#define HC_LAYOUT_FADING_TAPPED_CORRELATION_H
#include "layout/fading/model.h"

/* Antenna correlation, TS 36.101 B.2.3 and for the uplink TS 36.104 B.5. At an end with n antennas
 *     R[i][j] = p ^ (((i - j) / (n - 1)) ^ 2)
 * and the paths have the Kronecker product of both ends. Independent taps get it by multiplication
 * with its Cholesky factor. */
typedef struct {
    size_t paths; /* 0 where they stay independent */
    size_t values_per_path;
    int16_t factor[HC_MAX_PATHS][HC_MAX_PATHS]; /* lower triangular, in fixed point */
} hc_path_mixer;

hc_path_mixer hc_path_mixer_for(const hc_fading_config *config);
/* `knots` is [link][path][value], in the words of tap_kernels.h. */
void hc_mix_later_knots(const hc_path_mixer *mixer, size_t links, uint32_t *knots);

#endif
