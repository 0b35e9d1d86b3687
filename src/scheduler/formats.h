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

enum { HC_LADDER_PLACES = 32 };

/* The MCSs worth using on one number of blocks. Each rung needs more SINR and carries more bits.
 * The places past the top hold NaN. */
typedef struct {
    /* Where a first send meets the BLER target. */
    _Alignas(64) float threshold_sinr[HC_LADDER_PLACES];
    float payload_bits[HC_LADDER_PLACES];
    size_t count;
    const hc_block_model *formats;
} hc_ladder;

/* The rate curve is indexed by a float's exponent and first 5 mantissa bits: steps of about 0.1 dB
 * from 2^-20 to 2^20. */
enum {
    HC_RATE_SHIFT = 23 - 5,
    HC_RATE_FIRST = (127 - 20) << 5,
    HC_RATE_POINTS = 40 << 5,
};

typedef struct hc_formats hc_formats;

/* hc_block_rate_bits for each power x sinr[i]. May read, and ignores, 16 floats past the end. */
typedef void hc_rates_fn(const hc_formats *formats, float power, const float *sinr, size_t count,
                         float *rate_bits);
hc_rates_fn hc_block_rates_bits_c, hc_block_rates_bits_avx2, hc_block_rates_bits_avx512;

struct hc_formats {
    hc_rates_fn *block_rates_bits;
    const hc_ladder *ladders;        /* by blocks x layers, from 1 */
    uint32_t layers;                 /* of a codeword that has more than one */
    float lowest_sinr, highest_sinr; /* the ends of the ladder for a quarter of the band */
    float block_rate_bits[HC_RATE_POINTS];
};

const hc_formats *hc_formats_create(const hc_formats_config *config, const hc_link_table *table,
                                    hc_arena *arena, hc_error *error);

/* The last rung whose entry of `rising` (thresholds or payloads) is at most `value`, else 0. */
static inline size_t hc_ladder_find(const float rising[HC_LADDER_PLACES], float value) {
    uint32_t reached = 0;
    for (size_t rung = 0; rung < HC_LADDER_PLACES; rung++) reached += rising[rung] <= value;
    return reached - (reached > 0);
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

#endif
