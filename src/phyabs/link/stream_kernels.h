#ifndef HC_PHYABS_LINK_STREAM_KERNELS_H
#define HC_PHYABS_LINK_STREAM_KERNELS_H
#include "base/tone_matrix.h"
#include "phyabs/modulation/qam.h"

/* For stream_link.c: a run of resources that all meet tone 0 of a matrix. `received` is the column
 * y, with resources in the place of tones. Counts are multiples of HC_MAX_LANES. */

typedef struct {
    /* y += sign h x, for a column h of the channel. */
    void (*add_stream)(hc_tone_matrix channel, size_t column, float sign, hc_symbols sent,
                       hc_tone_matrix received);
    /* scale w* y */
    void (*apply_filter)(hc_tone_matrix filter, float scale, hc_tone_matrix received,
                         hc_symbols result);
} hc_stream_kernels;

extern const hc_stream_kernels hc_stream_kernels_c, hc_stream_kernels_avx2,
    hc_stream_kernels_avx512;

#endif
