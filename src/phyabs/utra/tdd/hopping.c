#include "phyabs/utra/tdd/hopping.h"

#include <math.h>

hc_ovsf_code hc_tdd_code_at(uint32_t node) {
    uint32_t factor = 1;
    while (2 * factor <= node) factor *= 2;
    return (hc_ovsf_code){factor, node - factor};
}

bool hc_tdd_code_named(double factor, double number, hc_ovsf_code *code, hc_error *error) {
    if (factor != 1 && factor != 2 && factor != 4 && factor != 8 && factor != 16)
        return hc_refuse(error, "the spreading factor is %g; allowed: 1, 2, 4, 8, 16", factor);
    if (number < 1 || number > factor || number != floor(number))
        return hc_refuse(error, "the code is %g; allowed at spreading factor %g: 1 to %g", number,
                         factor, factor);
    *code = (hc_ovsf_code){(uint32_t)factor, (uint32_t)number - 1};
    return true;
}

hc_hop_table hc_hop_table_builtin(void) {
    hc_hop_table table = {0};
    for (uint32_t node = 1; node < HC_TDD_NODES; node++)
        for (uint32_t h = 0; h < HC_HOPS; h++) {
            const hc_ovsf_code code = hc_tdd_code_at(node);
            uint32_t reversed = 0;
            for (uint32_t bit = 1; bit < code.factor; bit *= 2)
                reversed = 2 * reversed + ((h & bit) != 0);
            table.index[node][h] = (uint8_t)(code.index ^ reversed);
        }
    return table;
}

static bool stay_apart(const hc_hop_table *table, hc_ovsf_code a, hc_ovsf_code b, hc_error *error) {
    for (uint32_t h = 0; h < HC_HOPS; h++) {
        const hc_ovsf_code to_a = hc_hop(table, a, h), to_b = hc_hop(table, b, h);
        if (hc_ovsf_conflict(to_a, to_b))
            return hc_refuse(error,
                             "at h = %u, codes C(%u,%u) and C(%u,%u) hop to C(%u,%u) and C(%u,%u), "
                             "which conflict; allowed: a table that keeps orthogonal codes so",
                             h, a.factor, a.index + 1, b.factor, b.index + 1, to_a.factor,
                             to_a.index + 1, to_b.factor, to_b.index + 1);
    }
    return true;
}

bool hc_hop_table_check(const hc_hop_table *table, hc_error *error) {
    for (uint32_t first = 1; first < HC_TDD_NODES; first++)
        for (uint32_t second = first + 1; second < HC_TDD_NODES; second++) {
            const hc_ovsf_code a = hc_tdd_code_at(first), b = hc_tdd_code_at(second);
            if (!hc_ovsf_conflict(a, b) && !stay_apart(table, a, b, error)) return false;
        }
    return true;
}

uint32_t hc_hop_index(uint32_t edch_slots, uint32_t timeslot, uint32_t cfn) {
    return ((uint32_t)__builtin_popcount(edch_slots & ((1U << timeslot) - 1)) + cfn) % HC_HOPS;
}

hc_tdd_code hc_back_off(hc_ovsf_code root, uint32_t least_factor) {
    hc_ovsf_code sent = root;
    while (sent.factor < least_factor) sent = (hc_ovsf_code){2 * sent.factor, 2 * sent.index + 1};
    return (hc_tdd_code){root, sent};
}
