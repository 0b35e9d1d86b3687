#include "core/studies/code_hopping/ladder.h"

#include "base/units.h"

typedef struct {
    uint32_t bits_per_symbol;
    double code_rate;
} scheme;

static const scheme schemes[] = {{2, 1 / 3.0}, {2, 0.4},  {2, 0.5},  {2, 0.6},  {2, 0.75},
                                 {4, 0.45},    {4, 0.55}, {4, 0.65}, {4, 0.75}, {4, 0.85}};

static bool add_rung(const hc_tdd_plan *plan, uint32_t factor, scheme of, hc_random *random,
                     hc_tdd_ladder *ladder) {
    const hc_tdd_format format = {hc_tdd_frame_symbols(plan, factor), of.bits_per_symbol,
                                  of.code_rate};
    hc_tdd_waterfall waterfall;
    if (!hc_tdd_waterfall_measure(format, hc_cpu_chosen_path(), random, &waterfall)) return false;
    ladder->rungs[ladder->count++] =
        (hc_tdd_rung){factor, of.bits_per_symbol, hc_tdd_transport(format).payload_bits, waterfall,
                      hc_from_db(waterfall.mean_db) / factor};
    return true;
}

bool hc_tdd_ladder_measure(const hc_tdd_plan *plan, uint32_t granted_factor,
                           hc_random_origin origin, hc_tdd_ladder *ladder) {
    hc_random random = hc_random_stream(origin, HC_RANDOM_PAYLOAD, granted_factor, 0);
    ladder->count = 0;
    for (uint32_t factor = HC_TDD_MAX_FACTOR; factor > granted_factor; factor /= 2)
        if (!add_rung(plan, factor, schemes[0], &random, ladder)) return false;
    for (size_t i = 0; i < HC_COUNT(schemes); i++)
        if (!add_rung(plan, granted_factor, schemes[i], &random, ladder)) return false;
    return true;
}

const hc_tdd_rung *hc_tdd_rung_for(const hc_tdd_ladder *ladder, double sinr) {
    const hc_tdd_rung *rung = &ladder->rungs[ladder->count - 1];
    while (rung > ladder->rungs && rung->needed_sinr > sinr) rung--;
    return rung;
}
