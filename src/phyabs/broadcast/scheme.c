#include "phyabs/broadcast/scheme.h"

#include "base/error.h"

static const hc_broadcast_scheme schemes[] = {
    {"single_cell", false, 1, 1, 1, {{{0}}}},
    {"soft_combining", true, 1, 1, 1, {{{0}}}},
    {"two_groups", true, 2, 1, 1, {{{0}, {1}}}},
    /* Each group in turn stands alone, so any two differ in two parts of three. */
    {"three_groups", true, 3, 1, 3, {{{1}, {0}, {0}}, {{0}, {1}, {0}}, {{0}, {0}, {1}}}},
    {"two_antennas", true, 1, 2, 1, {{{0, 1}}}},
    /* No group, then each in turn, swaps its antennas: any two pair theirs each way equally often.
     */
    {"rotated_antennas",
     true,
     3,
     2,
     4,
     {{{0, 1}, {0, 1}, {0, 1}},
      {{1, 0}, {0, 1}, {0, 1}},
      {{0, 1}, {1, 0}, {0, 1}},
      {{0, 1}, {0, 1}, {1, 0}}}},
};

const hc_broadcast_scheme *hc_broadcast_scheme_at(size_t index) {
    return index < HC_COUNT(schemes) ? &schemes[index] : NULL;
}

const char *hc_broadcast_scheme_name(size_t index) {
    return index < HC_COUNT(schemes) ? schemes[index].name : NULL;
}

uint32_t hc_broadcast_streams(const hc_broadcast_scheme *scheme) {
    for (size_t group = 0; group < scheme->groups; group++)
        for (size_t antenna = 0; antenna < scheme->antennas; antenna++)
            if (scheme->stream[0][group][antenna]) return 2;
    return 1;
}
