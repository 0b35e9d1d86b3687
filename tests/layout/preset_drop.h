#ifndef HC_TESTS_LAYOUT_PRESET_DROP_H
#define HC_TESTS_LAYOUT_PRESET_DROP_H
#include "support/study_files.h"
#include "support/testing.h"

static inline hc_population *drop_of(const hc_scenario *scenario, uint32_t drop, bool ues_move,
                                     hc_arena *arena) {
    const hc_deployment deployment = {hc_grid_create(&scenario->layout, arena), &scenario->antenna,
                                      &scenario->channel.propagation,
                                      scenario->carrier.frequency_ghz, ues_move};
    hc_population *const population = hc_population_drop(&scenario->ues.population, &deployment,
                                                         (hc_random_origin){1, drop}, arena);
    require(population);
    return population;
}

/* It lasts until the next call. */
static inline const hc_scenario *preset(const char *name, const char *const *overrides) {
    return first_scenario(study_named(name, overrides));
}

#endif
