#ifndef HC_CORE_STUDIES_CODE_HOPPING_LADDER_H
#define HC_CORE_STUDIES_CODE_HOPPING_LADDER_H
#include "core/studies/code_hopping/plan.h"
#include "phyabs/utra/tdd/block.h"

/* The transport formats among which a UE chooses on a grant, from the slowest up. The slowest back
 * off to higher spreading factors. */

enum { HC_TDD_MAX_RUNGS = 14 };

typedef struct {
    uint32_t factor, bits_per_symbol, payload_bits;
    hc_tdd_waterfall waterfall;
    double needed_sinr; /* per chip, for half of the blocks to decode */
} hc_tdd_rung;

typedef struct {
    hc_tdd_rung rungs[HC_TDD_MAX_RUNGS];
    size_t count;
} hc_tdd_ladder;

/* Measures each format with the turbo code. False when memory runs out. */
bool hc_tdd_ladder_measure(const hc_tdd_plan *plan, uint32_t granted_factor,
                           hc_random_origin origin, hc_tdd_ladder *ladder);
/* The fastest that this SINR per chip carries, or else the slowest. */
const hc_tdd_rung *hc_tdd_rung_for(const hc_tdd_ladder *ladder, double sinr);

#endif
