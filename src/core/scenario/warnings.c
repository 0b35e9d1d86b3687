#include "core/scenario/warnings.h"

#include <math.h>

#include "base/error.h"
#include "base/text.h"
#include "core/engine/air/air.h"
#include "core/engine/air/uplink/control.h"
#include "core/scenario/audience.h"
#include "layout/colouring.h"
#include "layout/hex_grid.h"
#include "layout/sites/site_list.h"

/* Each function adds its warning to the text, or nothing. */

static const hc_channel_model *model_of(const hc_scenario *scenario) {
    return hc_channel_model_at(scenario->channel.propagation.model);
}

static void one_directional_sector(const hc_scenario *scenario, hc_text *text) {
    if (!scenario->layout.list && scenario->layout.sectors == 1 &&
        scenario->antenna.pattern != HC_PATTERN_OMNI)
        hc_text_add(
            text, "layout.sectors is 1 and antenna.pattern is directional, so each site covers one "
                  "direction only; set antenna.pattern to omni to cover all");
}

static void three_omni_sectors(const hc_scenario *scenario, hc_text *text) {
    if (!scenario->layout.list && scenario->layout.sectors == 3 &&
        scenario->antenna.pattern == HC_PATTERN_OMNI)
        hc_text_add(text, "layout.sectors is 3 and antenna.pattern is omni, so a site's cells "
                          "cover the same area "
                          "and interfere at full strength; set layout.sectors to 1");
}

static void extrapolated(const hc_scenario *scenario, const char *what, double value,
                         hc_interval range, hc_text *text) {
    if (isnan(value) || (value >= range.low && value <= range.high)) return;
    hc_text_printf(text, "%s is %g, but channel.model %s holds for %g", what, value,
                   model_of(scenario)->name, range.low);
    if (range.high > range.low) hc_text_printf(text, " to %g", range.high);
    hc_text_add(text, ", so its path loss is extrapolated");
}

static void frequency_out_of_range(const hc_scenario *scenario, hc_text *text) {
    extrapolated(scenario, "carrier.frequency_ghz", scenario->carrier.frequency_ghz,
                 model_of(scenario)->frequency_ghz, text);
}

static void site_height_out_of_range(const hc_scenario *scenario, hc_text *text) {
    const hc_site_list *const list = scenario->layout.list;
    for (size_t cell = 0; !text->length && cell < (list ? list->cell_count : 1); cell++) {
        const bool has_own = list && !isnan(list->cells[cell].height_m);
        extrapolated(scenario, has_own ? "a height in layout.sites_file" : "antenna.height_m",
                     has_own ? list->cells[cell].height_m : scenario->antenna.height_m,
                     model_of(scenario)->site_height_m, text);
    }
}

static void sites_in_doubt(const hc_scenario *scenario, hc_text *text) {
    const hc_site_list *const list = scenario->layout.list;
    if (list && list->doubt) hc_text_printf(text, "in layout.sites_file, %s", list->doubt);
}

static void ue_height_out_of_range(const hc_scenario *scenario, hc_text *text) {
    extrapolated(scenario, "ues.height_m", scenario->ues.population.height_m,
                 model_of(scenario)->ue_height_m, text);
}

static void links_too_short(const hc_scenario *scenario, hc_text *text) {
    const hc_interval range = model_of(scenario)->distance_m;
    if (scenario->layout.min_distance_m < range.low)
        extrapolated(scenario, "layout.min_distance_m", scenario->layout.min_distance_m, range,
                     text);
}

static double farthest_site_m(const hc_grid *grid, hc_point point) {
    double farthest_m = 0;
    for (size_t site = 0; site < grid->site_count; site++) {
        const hc_point offset = hc_offset_from_site(grid, site, point);
        farthest_m = fmax(farthest_m, hypot(offset.x_m, offset.y_m));
    }
    return farthest_m;
}

/* With wrap-around, to a corner of the cluster's hexagon. Without, from the given positions, or
 * from the rim of the outermost site's hexagon. */
static double longest_link_m(const hc_scenario *scenario) {
    const hc_grid_config *const layout = &scenario->layout;
    if (layout->wrap_around) return layout->isd_m * sqrt(layout->sites / 3.0);
    const hc_point_list positions = scenario->ues.population.positions_m;
    hc_arena arena = {0};
    const hc_grid *const grid = hc_grid_create(layout, &arena);
    double longest_m = 0;
    for (size_t site = 0; grid && !positions.count && site < grid->site_count; site++)
        if (layout->list || site + 1 == grid->site_count)
            longest_m =
                fmax(longest_m, farthest_site_m(grid, grid->sites[site]) + grid->reach_m[site]);
    for (size_t i = 0; grid && i < positions.count; i++)
        longest_m = fmax(longest_m, farthest_site_m(grid, positions.points[i]));
    hc_arena_free(&arena);
    return longest_m;
}

static void links_too_long(const hc_scenario *scenario, hc_text *text) {
    const hc_interval range = model_of(scenario)->distance_m;
    const double longest_m = isinf(range.high) ? 0 : round(longest_link_m(scenario));
    if (longest_m > range.high)
        extrapolated(scenario, "the layout's longest link in metres", longest_m, range, text);
}

static void indoors_without_a_model(const hc_scenario *scenario, hc_text *text) {
    const hc_channel_model *const model = model_of(scenario);
    if (scenario->ues.population.indoor_share == 0 || model->has_indoor_ues) return;
    const hc_path indoors = {.frequency_ghz = scenario->carrier.frequency_ghz,
                             .distance_m = scenario->layout.isd_m,
                             .ue = &(hc_ue_traits){.is_indoor = true}};
    hc_text_printf(text,
                   "ues.indoor_share is %g, but the source of channel.model %s has no indoor UEs; "
                   "they lose %g dB on top of channel.penetration_db",
                   scenario->ues.population.indoor_share, model->name,
                   model->losses(&indoors).building_loss_db);
}

static bool has_position_outside(const hc_scenario *scenario) {
    const hc_point_list positions = scenario->ues.population.positions_m;
    hc_arena arena = {0};
    const hc_grid *const grid = positions.count ? hc_grid_create(&scenario->layout, &arena) : NULL;
    bool outside = false;
    for (size_t i = 0; grid && !outside && i < positions.count; i++)
        outside = !hc_grid_covers(grid, positions.points[i]);
    hc_arena_free(&arena);
    return outside;
}

static void position_outside(const hc_scenario *scenario, hc_text *text) {
    if (scenario->layout.list && has_position_outside(scenario))
        hc_text_add(
            text, "ues.positions_m has a point beyond every site's reach; its metres are those of "
                  "layout.sites_file, or for degrees count from its first row");
    if (scenario->layout.wrap_around && has_position_outside(scenario))
        hc_text_add(text, "ues.positions_m has a point outside the sites' hexagons, and "
                          "wrap-around folds it back "
                          "among them; set layout.wrap_around to false to keep its distance");
}

static void lone_wrapped_site(const hc_scenario *scenario, hc_text *text) {
    if (scenario->layout.wrap_around && scenario->layout.sites == 1)
        hc_text_add(
            text,
            "layout.sites is 1, so no other site interferes, even with wrap-around; use 7 sites or "
            "more for a network, or set layout.wrap_around to false");
}

static void losses_counted_twice(const hc_scenario *scenario, hc_text *text) {
    const hc_population_config *const ues = &scenario->ues.population;
    const bool has_own_loss =
        ues->in_car || (ues->indoor_share > 0 && model_of(scenario)->has_indoor_ues);
    if (has_own_loss && scenario->channel.propagation.penetration_db > 0)
        hc_text_printf(text,
                       "channel.penetration_db adds %g dB to the model's own losses of buildings "
                       "and cars; set it to 0, or start from that model's preset",
                       scenario->channel.propagation.penetration_db);
}

static void mix_unused(const hc_scenario *scenario, hc_text *text) {
    double total = 0;
    for (size_t i = 0; i < HC_TRAFFIC_MIXED; i++) total += scenario->traffic.mix[i];
    if (total > 0 && scenario->traffic.model != HC_TRAFFIC_MIXED)
        hc_text_printf(text, "traffic.mix has no effect with traffic.model %s; set that to mixed",
                       hc_traffic_name(scenario->traffic.model));
}

/* Those up to 50, and the two that lie nearest. */
static void add_exact_site_counts(hc_grid_config layout, hc_colouring_config config,
                                  hc_text *text) {
    enum { LISTED_SITES = 50 };
    const int32_t given = layout.sites;
    int32_t below = 0;
    const char *separator = "";
    for (layout.sites = (int32_t)config.pattern;; layout.sites++) {
        if (!hc_is_cluster_size(layout.sites) || !hc_has_exact_colouring(&layout, config)) continue;
        if (layout.sites > LISTED_SITES && layout.sites > given) break;
        if (layout.sites <= LISTED_SITES)
            hc_text_printf(text, "%s%d", separator, (int)layout.sites);
        separator = ", ";
        below = layout.sites;
    }
    if (below > LISTED_SITES) hc_text_printf(text, ", ... %d", (int)below);
    hc_text_printf(text, ", %d, ...", (int)layout.sites);
}

static void colours_conflict(const hc_air_interface *interface, const hc_scenario *scenario,
                             hc_text *text) {
    const hc_reuse_pattern pattern = hc_pattern_of(interface, scenario);
    const hc_colouring_config config = {pattern.colours, pattern.by_sector};
    if (!interface->config(scenario)->enabled || !pattern.colours ||
        hc_has_exact_colouring(&scenario->layout, config))
        return;
    hc_text_printf(
        text,
        "%s.coordination %s needs %u colours, and layout.sites %d has no exact colouring across "
        "the wrap-around, so it runs with the fewest conflicts; site counts that have one: ",
        interface->section, hc_coordination_of(interface, scenario)->name, pattern.colours,
        (int)scenario->layout.sites);
    add_exact_site_counts(scenario->layout, config, text);
}

static void downlink_colours_conflict(const hc_scenario *scenario, hc_text *text) {
    colours_conflict(&hc_downlink, scenario, text);
}

static void uplink_colours_conflict(const hc_scenario *scenario, hc_text *text) {
    colours_conflict(&hc_uplink, scenario, text);
}

static void nothing_to_cancel(const hc_scenario *scenario, hc_text *text) {
    if (scenario->downlink.common.enabled &&
        hc_coordination_of(&hc_downlink, scenario)->repetition == HC_ALIGNED_PATTERNS &&
        (double)hc_links_per_ue(scenario) <
            fmin(scenario->downlink.common.schemes.csr.detected_cells,
                 (double)hc_cell_count(&scenario->layout)))
        hc_text_add(text, "downlink.coordination csr cancels only neighbours whose links fade, and "
                          "those are fewer than downlink.csr.detected_cells asks for; choose a "
                          "channel.fading, and raise channel.faded_interferers");
}

static void streams_inseparable(const hc_scenario *scenario, hc_text *text) {
    const hc_direction_config *const downlink = &scenario->downlink.common;
    if (downlink->enabled && downlink->rx_antennas < downlink->tx_antennas &&
        (downlink->mimo == HC_MIMO_PU2RC || downlink->mimo == HC_MIMO_S_PUSRC))
        hc_text_printf(text,
                       "downlink.mimo %s sends %d streams, more than downlink.rx_antennas can "
                       "separate; expect less than from one stream unless cells have many UEs, "
                       "or choose adaptive",
                       hc_mimo_scheme_name(downlink->mimo), downlink->tx_antennas);
}

static void set_unused(const hc_scenario *scenario, hc_text *text) {
    const hc_repetition_set *const sets = scenario->downlink.common.schemes.csr.data;
    for (size_t i = 0; i < HC_REPETITION_SETS && !text->length; i++) {
        if (!sets[i].factor && sets[i].share > 0)
            hc_text_printf(text, "downlink.csr.set%zu.share has no effect while its factor is 0",
                           i + 1);
        for (size_t earlier = 0; earlier < i && !text->length; earlier++)
            if (sets[i].factor && sets[earlier].factor && sets[i].sir_db == sets[earlier].sir_db)
                hc_text_printf(
                    text, "downlink.csr.set%zu has the sir_db of set%zu, so no UE belongs to it",
                    i + 1, earlier + 1);
    }
}

static void control_overflows(const hc_scenario *scenario, hc_text *text) {
    if (!scenario->uplink.common.enabled || scenario->duration_s == 0 ||
        scenario->uplink.control_blocks != HC_AUTO)
        return;
    const hc_control_budget budget = hc_control_budget_of(scenario);
    if (budget.needed_blocks <= budget.blocks) return;
    const hc_control_channel_record *largest = budget.channels;
    for (size_t i = 1; i < HC_CONTROL_CHANNELS; i++)
        if (budget.channels[i].blocks > largest->blocks) largest = &budget.channels[i];
    hc_text_printf(text,
                   "the uplink's control channels need %u blocks, and are charged only %u, half of "
                   "the band; %s takes most, so %s, or set uplink.control_blocks",
                   budget.needed_blocks, budget.blocks, largest->channel,
                   hc_control_remedy((size_t)(largest - budget.channels)));
}

const char *hc_scenario_warning(const hc_scenario *scenario, size_t kind, hc_arena *arena) {
    static const struct {
        void (*add)(const hc_scenario *scenario, hc_text *text);
        const char *key; /* it is only for scenarios in which this has a meaning */
    } warnings[] = {
        {one_directional_sector, "layout.sectors"},
        {three_omni_sectors, "layout.sectors"},
        {frequency_out_of_range, "channel.model"},
        {site_height_out_of_range, "antenna.height_m"},
        {ue_height_out_of_range, "ues.height_m"},
        {links_too_short, "layout.min_distance_m"},
        {links_too_long, "channel.model"},
        {indoors_without_a_model, "ues.indoor_share"},
        {position_outside, "ues.positions_m"},
        {lone_wrapped_site, "layout.sites"},
        {losses_counted_twice, "channel.penetration_db"},
        {mix_unused, "traffic.model"},
        {downlink_colours_conflict, "downlink.coordination"},
        {uplink_colours_conflict, "uplink.coordination"},
        {control_overflows, "uplink.control_blocks"},
        {nothing_to_cancel, "downlink.coordination"},
        {set_unused, "downlink.csr.set1.factor"},
        {streams_inseparable, "downlink.mimo"},
        {sites_in_doubt, "layout.sites_file"},
    };
    _Static_assert(HC_COUNT(warnings) == HC_WARNING_KINDS, "one kind per function");
    if (!hc_key_serves(hc_key_find(warnings[kind].key), scenario)) return NULL;
    hc_text text = {0};
    warnings[kind].add(scenario, &text);
    const char *const warning =
        text.length && !text.failed ? hc_arena_copy_text(arena, text.data, text.length) : NULL;
    hc_text_free(&text);
    return warning;
}
