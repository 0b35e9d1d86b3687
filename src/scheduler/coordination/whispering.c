/* Whispering and speaking regions (the E-UTRA proposal, 4.2). Each cell takes heavy interference in
 * one region, so that it can be spared in the others. */
#include "base/units.h"
#include "scheduler/coordination/coordination.h"

/* Regions whose powers are within 0.5 dB serve a UE equally well. */
#define NEARLY 0.89F

static hc_reuse_pattern pattern(const hc_coordination_config *config) {
    return (hc_reuse_pattern){(uint32_t)config->whispering.pattern,
                              config->whispering.colours == HC_COLOUR_SECTORS};
}

static bool divide(const hc_coordination_config *config, uint32_t blocks,
                   const hc_class_demand *demand, const char *section, hc_regions *regions,
                   hc_error *error) {
    static const char *const names[] = {"region 0", "region 1", "region 2", "region 3",
                                        "region 4", "region 5", "region 6"};
    (void)demand;
    const uint32_t count = (uint32_t)config->whispering.pattern;
    if (config->whispering.regions == HC_REGIONS_IN_TIME) {
        *regions = hc_regions_in_time(names, count, blocks);
        return true;
    }
    *regions = hc_regions_in_frequency(names, count, blocks);
    return blocks >= count ||
           hc_refuse(error,
                     "%s.whispering.pattern is %u and needs as many data blocks, but the carrier "
                     "has %u; set %s.whispering.regions to time, %sor widen carrier.bandwidth_mhz",
                     section, count, blocks, section, blocks >= 3 ? "lower the pattern, " : "");
}

static double speaking_limit(const hc_coordination_config *config) {
    return hc_from_db(config->whispering.limit_db);
}

/* The highest power, over the UE's usual one, that keeps every reported neighbour under its limit.
 * Those that whisper there take more. */
static void limit_powers(const hc_coordinator *coordinator, const hc_situation *ue, hc_plan *plan) {
    const hc_whispering_config *const config = &coordinator->config->whispering;
    const float speaking = (float)hc_from_db(config->limit_db - config->margin_db);
    const float whispering = speaking * (float)hc_from_db(config->concentration_db);
    for (uint32_t i = 0; i < ue->paths.count; i++) {
        const float interference = ue->block_power * ue->paths.neighbours[i].gain;
        for (uint32_t region = 0; region < coordinator->bands.count; region++) {
            const bool whispers = hc_whispers(coordinator, ue->paths.neighbours[i].cell, region);
            const float allowed = (whispers ? whispering : speaking) / interference;
            if (allowed < plan->power[region]) plan->power[region] = allowed;
        }
    }
}

/* A UE's own regions are the speaking ones in which it may be loudest: all of them if it disturbs
 * nobody, and otherwise that in which its victim whispers. A UE so far from all neighbours that it
 * can add the whole offset has its cell's whispering region too. */
static void plan_ue(const hc_coordinator *coordinator, const hc_situation *ue, hc_plan *plan) {
    const hc_whispering_config *const config = &coordinator->config->whispering;
    const uint32_t count = coordinator->bands.count, own = coordinator->colours[ue->cell];
    const float offset = (float)hc_from_db(config->offset_db);
    const bool has_reported = ue->paths.serving_gain > 0;
    for (uint32_t region = 0; region < count; region++)
        plan->power[region] = region == own && has_reported ? offset : 1;
    limit_powers(coordinator, ue, plan);

    float loudest = 0;
    for (uint32_t region = 0; region < count; region++)
        if (region != own && plan->power[region] > loudest) loudest = plan->power[region];
    for (uint32_t region = 0; region < count; region++) {
        const bool is_home = plan->power[region] >= NEARLY * (region == own ? offset : loudest);
        plan->preference[region] = is_home ? 1 : (float)config->borrowing;
    }
}

const hc_coordination hc_whispering = {.name = "whispering",
                                       .needs_paths = true,
                                       .pattern = pattern,
                                       .divide = divide,
                                       .plan = plan_ue,
                                       .speaking_limit = speaking_limit};
