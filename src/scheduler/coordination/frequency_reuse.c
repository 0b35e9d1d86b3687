/* Fractional and soft frequency reuse. Regions 0 to 2 are edge bands, one for each colour of cell.
 * FFR adds a common band, and a cell is silent in the others' edge bands. With SFR there is no
 * common band, and a cell uses the others' edge bands at a lower power. */
#include "base/units.h"
#include "scheduler/coordination/coordination.h"

enum { COLOURS = 3, COMMON = COLOURS };

static const char *const names[] = {"edge 0", "edge 1", "edge 2", "common"};

static hc_reuse_pattern pattern(const hc_coordination_config *config) {
    (void)config;
    return (hc_reuse_pattern){COLOURS, true};
}

static bool divide_ffr(const hc_coordination_config *config, uint32_t blocks,
                       const hc_class_demand *demand, const char *section, hc_regions *regions,
                       hc_error *error) {
    (void)demand;
    if (blocks <= COLOURS)
        return hc_refuse(error,
                         "%s.coordination is ffr and needs %d data blocks, but the carrier has %u; "
                         "widen carrier.bandwidth_mhz",
                         section, COLOURS + 1, blocks);
    const uint32_t most = (blocks - 1) / COLOURS;
    const uint32_t edge =
        (uint32_t)fmin(fmax(1, round(config->ffr.edge_share * blocks / COLOURS)), most);
    *regions = (hc_regions){0};
    for (size_t band = 0; band <= COMMON; band++)
        hc_regions_append(
            regions,
            (hc_region){.name = names[band],
                        .blocks = (uint16_t)(band == COMMON ? blocks - COLOURS * edge : edge),
                        .bundle = 1,
                        .edge_class = band != COMMON});
    return true;
}

static bool divide_sfr(const hc_coordination_config *config, uint32_t blocks,
                       const hc_class_demand *demand, const char *section, hc_regions *regions,
                       hc_error *error) {
    (void)config, (void)demand;
    *regions = hc_regions_in_frequency(names, COLOURS, blocks);
    return blocks >= COLOURS ||
           hc_refuse(error,
                     "%s.coordination is sfr and needs %d data blocks, but the carrier has %u; "
                     "widen carrier.bandwidth_mhz",
                     section, COLOURS, blocks);
}

/* Edge UEs have their cell's edge band, centre UEs the rest, and each may borrow from the other.
 * Returns whether the UE is at the edge. */
static bool plan_bands(const hc_coordinator *coordinator, const hc_reuse_config *config,
                       const hc_situation *ue, hc_plan *plan) {
    const uint32_t own = coordinator->colours[ue->cell];
    const bool at_edge = hc_reported_sir(&ue->paths) < hc_from_db(config->edge_sir_db);
    for (uint32_t region = 0; region < coordinator->bands.count; region++) {
        plan->power[region] = region == own ? (float)hc_from_db(config->boost_db) : 1;
        plan->preference[region] = (region == own) == at_edge ? 1 : (float)config->borrowing;
    }
    return at_edge;
}

/* A cell has the same total power under every scheme. */
static void keep_total_power(const hc_regions *regions, hc_plan *plan) {
    float total = 0;
    for (uint32_t region = 0; region < regions->count; region++)
        total +=
            (float)regions->at[region].blocks / (float)regions->block_count * plan->power[region];
    for (uint32_t region = 0; region < regions->count; region++) plan->power[region] /= total;
}

static void plan_ffr(const hc_coordinator *coordinator, const hc_situation *ue, hc_plan *plan) {
    plan->edge_class = plan_bands(coordinator, &coordinator->config->ffr, ue, plan);
    for (uint32_t region = 0; region < COMMON; region++)
        if (region != coordinator->colours[ue->cell])
            plan->power[region] = plan->preference[region] = 0;
}

static void plan_downlink_ffr(const hc_coordinator *coordinator, const hc_situation *ue,
                              hc_plan *plan) {
    plan_ffr(coordinator, ue, plan);
    keep_total_power(&coordinator->bands, plan);
}

static void plan_sfr(const hc_coordinator *coordinator, const hc_situation *ue, hc_plan *plan) {
    plan_bands(coordinator, &coordinator->config->sfr, ue, plan);
    keep_total_power(&coordinator->bands, plan);
}

const hc_coordination hc_uplink_ffr = {
    .name = "ffr", .needs_paths = true, .pattern = pattern, .divide = divide_ffr, .plan = plan_ffr};
const hc_coordination hc_downlink_ffr = {.name = "ffr",
                                         .needs_paths = true,
                                         .pattern = pattern,
                                         .divide = divide_ffr,
                                         .plan = plan_downlink_ffr};
const hc_coordination hc_downlink_sfr = {
    .name = "sfr", .needs_paths = true, .pattern = pattern, .divide = divide_sfr, .plan = plan_sfr};
