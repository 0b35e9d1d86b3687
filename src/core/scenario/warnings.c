#include "core/scenario/warnings.h"

#include "base/error.h"

static bool has_position_outside(const hc_scenario *scenario) {
    const hc_point_list positions = scenario->ues.population.positions_m;
    hc_arena arena = {0};
    const hc_hex_grid *const grid =
        positions.count ? hc_hex_grid_create(&scenario->layout, &arena) : NULL;
    bool outside = false;
    for (size_t i = 0; grid && !outside && i < positions.count; i++)
        outside = !hc_cluster_covers(grid, positions.points[i]);
    hc_arena_free(&arena);
    return outside;
}

const char *hc_scenario_warning(const hc_scenario *scenario, size_t kind) {
    const bool is_omni = scenario->antenna.pattern == HC_PATTERN_OMNI;
    const double frequency_ghz = scenario->carrier.frequency_ghz;
    const struct {
        bool applies;
        const char *text;
    } warnings[] = {
        {scenario->layout.sectors == 1 && !is_omni,
         "layout.sectors is 1 and antenna.pattern is directional, so each site covers one "
         "direction only; set antenna.pattern to omni to cover all"},
        {scenario->layout.sectors == 3 && is_omni,
         "layout.sectors is 3 and antenna.pattern is omni, so a site's cells cover the same area "
         "and interfere at full strength; set layout.sectors to 1"},
        {frequency_ghz < 0.7 || frequency_ghz > 2.7,
         "carrier.frequency_ghz is outside 0.7 to 2.7, so the TR 25.814 path loss is extrapolated "
         "far from its values at 0.9 and 2 GHz"},
        {scenario->layout.wrap_around && has_position_outside(scenario),
         "ues.positions_m has a point outside the sites' hexagons, and wrap-around folds it back "
         "among them; set layout.wrap_around to false to keep its distance"},
        {scenario->layout.wrap_around && scenario->layout.sites == 1,
         "layout.sites is 1, so no other site interferes, even with wrap-around; use 7 sites or "
         "more for a network, or set layout.wrap_around to false"},
    };
    _Static_assert(HC_COUNT(warnings) == HC_WARNING_KINDS, "one kind per row");
    return scenario->kind == HC_KIND_SYSTEM && warnings[kind].applies ? warnings[kind].text : NULL;
}
