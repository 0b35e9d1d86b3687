#include "scheduler/coordination/coordination.h"

static bool keep_whole(const hc_coordination_config *config, uint32_t blocks,
                       const hc_class_demand *demand, const char *section, hc_regions *bands,
                       hc_error *error) {
    (void)config, (void)demand, (void)section, (void)error;
    *bands = hc_regions_in_frequency((const char *const[]){"all"}, 1, blocks);
    return true;
}

static void allow_all(const hc_coordinator *coordinator, const hc_situation *ue, hc_plan *plan) {
    (void)coordinator, (void)ue;
    plan->power[0] = plan->preference[0] = 1;
}

const hc_coordination hc_no_coordination = {
    .name = "none", .divide = keep_whole, .plan = allow_all};

static const hc_coordination *const downlink[] = {&hc_no_coordination, &hc_downlink_ffr,
                                                  &hc_downlink_sfr, &hc_repetition, &hc_csr};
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
