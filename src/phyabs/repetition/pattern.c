#include "phyabs/repetition/pattern.h"

#include "base/error.h"
#include "base/random.h"

const char *hc_repetition_pattern_name(size_t index) {
    static const char *const names[] = {[HC_REPETITION_CLUSTER] = "cluster",
                                        [HC_REPETITION_COMB] = "comb",
                                        [HC_REPETITION_RANDOM] = "random"};
    return index < HC_COUNT(names) ? names[index] : NULL;
}

/* Fisher and Yates, on one copy of every unit. */
static void shuffle_copy(uint32_t units, size_t factor, uint32_t copy, uint32_t *position) {
    hc_random random =
        hc_random_stream((hc_random_origin){0}, HC_RANDOM_REPETITION_PATTERN, units, copy);
    for (uint32_t left = units; left > 1; left--) {
        uint32_t *const last = position + (left - 1) * factor + copy;
        uint32_t *const drawn = position + hc_random_below(&random, left) * factor + copy;
        const uint32_t kept = *last;
        *last = *drawn;
        *drawn = kept;
    }
}

void hc_repetition_positions(hc_repetition_pattern pattern, uint32_t units, uint32_t factor,
                             uint32_t *position) {
    for (uint32_t copy = 0; copy < factor; copy++) {
        for (uint32_t unit = 0; unit < units; unit++)
            position[(size_t)unit * factor + copy] =
                pattern == HC_REPETITION_CLUSTER ? factor * unit + copy : units * copy + unit;
        if (pattern == HC_REPETITION_RANDOM) shuffle_copy(units, factor, copy, position);
    }
}
