#include "phyabs/repetition/signature.h"

#include "base/error.h"
#include "base/random.h"
#include "base/units.h"
#include "phyabs/repetition/pattern.h"

static const struct {
    const char *name;
    uint32_t phases;
    bool is_per_sector;
} randomizers[] = {[HC_RANDOMIZER_NONE] = {"none", 1, false},
                   [HC_RANDOMIZER_8PSK] = {"8psk", 8, true},
                   [HC_RANDOMIZER_SCRAMBLING] = {"scrambling", 4, false}};

const char *hc_randomizer_name(size_t index) {
    return index < HC_COUNT(randomizers) ? randomizers[index].name : NULL;
}

/* Each further round of G sectors is offset by 1/2, 3/4, ... of the codes' spacing. */
static double sector_turns_per_copy(uint32_t sector, uint32_t factor) {
    return (sector % factor + 1 - ldexp(1, -(int)(sector / factor))) / factor;
}

hc_phasor hc_signature(hc_signature_plan plan, uint32_t site, uint32_t sector, uint32_t unit,
                       uint32_t copy) {
    const uint32_t phases = randomizers[plan.randomizer].phases;
    const bool is_own = randomizers[plan.randomizer].is_per_sector && !plan.sector_codes;
    hc_random random = hc_random_stream((hc_random_origin){.seed = is_own ? sector : 0},
                                        HC_RANDOM_SIGNATURE, site, unit * HC_MAX_REPETITION + copy);
    double turns = (double)hc_random_below(&random, phases) / phases;
    if (plan.sector_codes) turns += copy * sector_turns_per_copy(sector, plan.factor);
    return (hc_phasor){(float)cos(2 * HC_PI * turns), (float)sin(2 * HC_PI * turns)};
}
