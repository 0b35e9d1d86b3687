#ifndef HC_PHYABS_BROADCAST_PAIR_KERNEL_H
#define HC_PHYABS_BROADCAST_PAIR_KERNEL_H
#include "base/tone_matrix.h"
#include "phyabs/modulation/qam.h"

/* The SINRs of the two symbols on each pair of sub-carriers, once per CPU path.
 * With a and b the channels of streams 0 and 1 over the noise, on sub-carriers 1 and 2, and sums
 * over the receive antennas, the MMSE receiver has
 *     g1 = sum |a1|^2 + |b2|^2     g2 = sum |a2|^2 + |b1|^2     x = sum a1 b1* - a2 b2*
 *     SINR1 = g1 - |x|^2 / (1 + g2), and likewise SINR2.
 * x is 0 where both sub-carriers fade alike, and with one stream. */

/* One antenna of all cells of a group. Its channel is a weighted sum of `rank` shapes. */
typedef struct {
    hc_tone_matrix shapes; /* successive matrices of 2 x 1, with a pair in place of a tone */
    size_t rank;
    float *stream; /* by pair: 0 or 1 */
} hc_pair_source;

typedef struct {
    /* `weights` run by receive antenna, source and shape. Writes whole vectors. */
    void (*sinrs)(const hc_pair_source *sources, size_t source_count, size_t rx_antennas,
                  hc_symbols weights, size_t pairs, float *first, float *second);
} hc_pair_kernel;

extern const hc_pair_kernel hc_pair_kernel_c, hc_pair_kernel_avx2, hc_pair_kernel_avx512;

#endif
