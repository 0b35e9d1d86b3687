#include "scheduler/antennas/antenna_scheme.h"

static const hc_antenna_scheme schemes[] = {
    {"single", 1, 1, 1, HC_LAYERS_NEVER, false, false},
    {"stbc", 2, 1, 2, HC_LAYERS_NEVER, false, false},
    {"sm", 2, 2, 2, HC_LAYERS_ALWAYS, false, false},
    {"mu_mimo", 1, 2, 1, HC_LAYERS_NEVER, true, false},
    {"adaptive", 1, 1, 2, HC_LAYERS_IF_BETTER, true, true},
};

const hc_antenna_scheme *hc_antenna_scheme_at(size_t index) {
    return index < HC_COUNT(schemes) ? &schemes[index] : NULL;
}

const char *hc_antenna_scheme_name(size_t index) {
    return index < HC_COUNT(schemes) ? schemes[index].name : NULL;
}
