#include "scheduler/coordination/coordinator.h"

#include <math.h>

static uint32_t fast_blocks(const hc_spaces_config *config, const hc_region *band,
                            const hc_class_demand *demand, uint32_t present) {
    const double by_hand = band->edge_class ? config->fast_edge_share : config->fast_centre_share;
    const float *const of_class = demand->share[band->edge_class];
    const double total = of_class[0] + of_class[1];
    const double share = !isnan(by_hand) ? by_hand : total > 0 ? of_class[1] / total : 0;
    const uint32_t blocks = hc_steady_width(share * band->blocks, present, band->bundle);
    return blocks < band->blocks ? blocks : band->blocks;
}

bool hc_coordinator_divide(hc_coordinator *coordinator, uint32_t blocks,
                           const hc_class_demand *demand, const char *section, hc_error *error) {
    const hc_spaces_config *const config = &coordinator->config->spaces;
    hc_regions *const bands = &coordinator->bands;
    if (!coordinator->scheme->divide(coordinator->config, blocks, demand, section, bands, error))
        return false;
    for (size_t band = 0; band < bands->count; band++) {
        bands->at[band].band = (uint8_t)band;
        bands->at[band].is_distributed = config->mapping == HC_DISTRIBUTED;
    }
    hc_regions parts = {0};
    for (size_t band = 0; config->mapping == HC_BY_SPEED && band < bands->count; band++) {
        hc_region fast = bands->at[band], slow = fast;
        fast.blocks =
            (uint16_t)fast_blocks(config, &slow, demand, coordinator->regions.at[2 * band].blocks);
        fast.is_for_fast_ues = fast.is_distributed = true;
        slow.blocks -= fast.blocks;
        hc_regions_append(&parts, fast);
        hc_regions_append(&parts, slow);
    }
    coordinator->regions = parts.count ? parts : *bands;
    return true;
}

void hc_coordinator_plan(const hc_coordinator *coordinator, const hc_situation *ue, hc_plan *plan) {
    const hc_regions *const regions = &coordinator->regions;
    hc_plan by_band = {.edge_class = plan->edge_class, .control_set = plan->control_set};
    coordinator->scheme->plan(coordinator, ue, &by_band);
    *plan = (hc_plan){.edge_class = by_band.edge_class, .control_set = by_band.control_set};
    for (size_t index = 0; index < regions->count; index++) {
        const hc_region *const region = &regions->at[index];
        const bool is_whole_band = region->blocks == coordinator->bands.at[region->band].blocks;
        const bool suits = is_whole_band || region->is_for_fast_ues == ue->is_fast;
        plan->power[index] = by_band.power[region->band];
        plan->preference[index] = by_band.preference[region->band] *
                                  (suits ? 1 : (float)coordinator->config->spaces.borrowing);
        plan->repeats |= (uint16_t)(hc_repeats_in(by_band.repeats, region->band) << index);
    }
}

bool hc_coordinator_adapts(const hc_coordinator *coordinator) {
    return coordinator->scheme->repetition != HC_NO_REPETITION ||
           coordinator->config->spaces.mapping == HC_BY_SPEED;
}
