#ifndef HC_SCHEDULER_FORMATS_H
#define HC_SCHEDULER_FORMATS_H
#include <string.h>

#include "base/arena.h"
#include "phyabs/abstraction/block_model.h"
#include "phyabs/frame/numerology.h"

/* The transport formats that link adaptation chooses from, and the rate that a SINR is worth. */

typedef struct {
    hc_resource_grid grid;
    uint32_t max_layers;
    uint32_t max_bits_per_symbol;
    hc_harq_kind harq;
    double bler_target;
    hc_mapping mapping;
} hc_formats_config;

/* The MCSs worth using on one number of blocks. Each rung needs more SINR and carries more bits. */
typedef struct {
    size_t count;
    const hc_block_model *formats;
    const float *threshold_sinr; /* where a first send meets the BLER target */
    const float *payload_bits;
} hc_ladder;

/* The rate curve is indexed by a float's exponent and first 5 mantissa bits: steps of about 0.1 dB
 * from 2^-20 to 2^20. */
enum {
    HC_RATE_SHIFT = 23 - 5,
    HC_RATE_FIRST = (127 - 20) << 5,
    HC_RATE_POINTS = 40 << 5,
};

typedef struct {
    const hc_ladder *ladders;        /* by blocks x layers, from 1 */
    uint32_t layers;                 /* of a codeword that has more than one */
    float lowest_sinr, highest_sinr; /* the ends of the ladder for a quarter of the band */
    float block_rate_bits[HC_RATE_POINTS];
} hc_formats;

const hc_formats *hc_formats_create(const hc_formats_config *config, const hc_link_table *table,
                                    hc_arena *arena, hc_error *error);

/* The last rung whose entry of `rising` (thresholds or payloads) is at most `value`, else 0. */
static inline size_t hc_ladder_find(const hc_ladder *ladder, const float *rising, float value) {
    size_t rung = 0;
    for (size_t left = ladder->count; left > 1; left -= left / 2)
        rung += (left / 2) * (rising[rung + left / 2] <= value);
    return rung;
}

static inline int32_t hc_rate_point(float sinr) {
    int32_t bits;
    memcpy(&bits, &sinr, sizeof bits);
    const int32_t point = (bits >> HC_RATE_SHIFT) - HC_RATE_FIRST;
    const int32_t below_top = point < HC_RATE_POINTS ? point : HC_RATE_POINTS - 1;
    return below_top > 0 ? below_top : 0;
}

/* Bits per block at the BLER target: that same ladder, smoothed. Below it the rate falls in step
 * with the SINR, as HARQ allows. Always positive. */
static inline float hc_block_rate_bits(const hc_formats *formats, float sinr) {
    return formats->block_rate_bits[hc_rate_point(sinr)];
}

/* The same for power x sinr[i]. */
void hc_block_rates_bits(const hc_formats *formats, float power, const float *sinr, size_t count,
                         float *rate_bits);

#endif
