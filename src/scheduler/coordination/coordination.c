#include "scheduler/coordination/coordination.h"

static hc_reuse_pattern no_pattern(const hc_coordination_config *config) {
    (void)config;
    return (hc_reuse_pattern){0, false};
}

static bool keep_whole(const hc_coordination_config *config, uint32_t blocks, const char *section,
                       hc_regions *regions, hc_error *error) {
    (void)config, (void)section, (void)error;
    *regions = hc_regions_in_frequency(blocks, 1);
    return true;
}

static void allow_all(const hc_coordinator *coordinator, const hc_situation *ue, hc_plan *plan) {
    (void)coordinator, (void)ue;
    *plan = (hc_plan){{1}, {1}};
}

const hc_coordination hc_no_coordination = {"none", no_pattern, keep_whole, allow_all, NULL};

static const hc_coordination *const downlink[] = {&hc_no_coordination, &hc_downlink_ffr,
                                                  &hc_downlink_sfr};
static const hc_coordination *const uplink[] = {&hc_no_coordination, &hc_uplink_ffr,
                                                &hc_whispering};

const hc_coordination *hc_downlink_coordination_at(size_t index) {
    return index < HC_COUNT(downlink) ? downlink[index] : NULL;
}

const hc_coordination *hc_uplink_coordination_at(size_t index) {
    return index < HC_COUNT(uplink) ? uplink[index] : NULL;
}

const char *hc_downlink_coordination_name(size_t index) {
    return index < HC_COUNT(downlink) ? downlink[index]->name : NULL;
}

const char *hc_uplink_coordination_name(size_t index) {
    return index < HC_COUNT(uplink) ? uplink[index]->name : NULL;
}
