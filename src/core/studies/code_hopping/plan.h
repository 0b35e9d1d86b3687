#ifndef HC_CORE_STUDIES_CODE_HOPPING_PLAN_H
#define HC_CORE_STUDIES_CODE_HOPPING_PLAN_H
#include "core/scenario/scenario.h"
#include "phyabs/utra/chips/channel.h"
#include "phyabs/utra/tdd/burst.h"

/* What the link experiment and the system study both make of their keys. */

#define HC_CODE_HOPPING_SHARED_KEYS                                                                \
    "code_hopping.enabled", "code_hopping.codes", "code_hopping.edch_slots",                       \
        "code_hopping.granted_slots", "code_hopping.burst_type",                                   \
        "code_hopping.timing_error_chips", "code_hopping.hop_table_file", "channel.fading",        \
        "carrier.frequency_ghz", "ues.speed_kmh"

typedef struct {
    const hc_tdd_burst *burst;
    bool hops;
    hc_hop_table table;
    uint32_t edch_slots; /* as in hc_hop_index */
    uint32_t slots[HC_TDD_SLOTS];
    size_t slot_count, grant_count;
    hc_ovsf_code codes[HC_TDD_MAX_USERS];
    bool is_drawn[HC_TDD_MAX_USERS]; /* then only the code's factor counts */
    hc_chip_channel_config channel;
    /* A punctual user's delay, which keeps an early one's whole pulse in the receiver's window. */
    double lead_chips, timing_error_chips;
} hc_tdd_plan;

/* Refuses codes that conflict, slots that are not configured, and channels without fixed taps. */
bool hc_tdd_plan_of(const hc_scenario *scenario, int32_t antennas, hc_tdd_plan *plan,
                    hc_error *error);

/* A frame's codes, one for each grant. */
void hc_tdd_allocate(const hc_tdd_plan *plan, hc_random *random, hc_ovsf_code *codes);
double hc_tdd_draw_delay_chips(const hc_tdd_plan *plan, hc_random *random);

/* These take a slot by its place among the granted ones. */
hc_tdd_code hc_tdd_code_in_slot(const hc_tdd_plan *plan, hc_ovsf_code allocated,
                                uint32_t least_factor, size_t slot, uint32_t cfn);
double hc_tdd_slot_start_chips(const hc_tdd_plan *plan, size_t slot, uint32_t frame);

static inline uint32_t hc_tdd_frame_symbols(const hc_tdd_plan *plan, uint32_t factor) {
    return (uint32_t)(plan->slot_count * hc_tdd_burst_symbols(plan->burst, factor));
}

#endif
