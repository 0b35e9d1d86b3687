#include "core/studies/code_hopping/plan.h"

#include "base/units.h"
#include "phyabs/utra/chips/pulse.h"
#include "phyabs/utra/codes/scrambling.h"

static bool plan_slots(const hc_code_hopping_config *config, hc_tdd_plan *plan, hc_error *error) {
    if (!config->edch_slots.count)
        return hc_refuse(error, "code_hopping.edch_slots is empty; allowed: one or more timeslots "
                                "from 0 to 14");
    for (size_t i = 0; i < config->edch_slots.count; i++)
        plan->edch_slots |= 1U << config->edch_slots.ids[i];
    const hc_id_list granted =
        config->granted_slots.count ? config->granted_slots : config->edch_slots;
    for (size_t i = 0; i < granted.count; i++) {
        if (!(plan->edch_slots >> granted.ids[i] & 1))
            return hc_refuse(error,
                             "code_hopping.granted_slots holds %u; allowed: timeslots of "
                             "code_hopping.edch_slots",
                             granted.ids[i]);
        plan->slots[plan->slot_count++] = granted.ids[i];
    }
    return true;
}

static bool take_codes(hc_point_list pairs, hc_tdd_plan *plan, hc_error *error) {
    if (pairs.count < 1 || pairs.count > HC_TDD_MAX_USERS)
        return hc_refuse(
            error, "code_hopping.codes has %zu grants; allowed: 1 to %d, as in [[4, 1], [8, 0]]",
            pairs.count, HC_TDD_MAX_USERS);
    hc_ovsf_tree tree = {.root = HC_OVSF_WHOLE_TREE, .first_number = 1};
    uint32_t leaves = 0;
    plan->grant_count = pairs.count;
    for (size_t i = 0; i < pairs.count; i++) {
        const hc_point pair = pairs.points[i];
        plan->is_drawn[i] = pair.y_m == 0;
        if (!hc_tdd_code_named(pair.x_m, plan->is_drawn[i] ? 1 : pair.y_m, &plan->codes[i],
                               error) ||
            !(plan->is_drawn[i] || hc_ovsf_take(&tree, plan->codes[i], error)))
            return false;
        leaves += HC_TDD_MAX_FACTOR / plan->codes[i].factor;
    }
    for (size_t i = 0; i < pairs.count; i++)
        if (plan->is_drawn[i] &&
            !hc_ovsf_take_any(&tree, plan->codes[i].factor, HC_OVSF_WHOLE_TREE, &(hc_ovsf_code){0}))
            return hc_refuse(error,
                             "no code of spreading factor %u is free for grant %zu, and the grants "
                             "take %u/16 of the tree; give fewer, or higher factors",
                             plan->codes[i].factor, i + 1, leaves);
    return true;
}

bool hc_tdd_plan_of(const hc_scenario *scenario, int32_t antennas, hc_tdd_plan *plan,
                    hc_error *error) {
    const hc_code_hopping_config *const config = &scenario->code_hopping;
    const hc_hop_table *const own = config->hop_table.contents;
    *plan = (hc_tdd_plan){.burst = hc_tdd_burst_of((uint32_t)config->burst_type),
                          .hops = config->enabled,
                          .table = own ? *own : hc_hop_table_builtin(),
                          .channel = {hc_delay_profile_at(scenario->channel.fading),
                                      hc_doppler_hz(scenario->ues.population.speed_kmh,
                                                    scenario->carrier.frequency_ghz),
                                      {(size_t)antennas, 1, 1}},
                          .lead_chips = HC_PULSE_REACH_PERIODS + ceil(config->timing_error_chips),
                          .timing_error_chips = config->timing_error_chips};
    if (!plan_slots(config, plan, error) || !hc_chip_channel_check(&plan->channel, error))
        return false;
    if (take_codes(config->codes, plan, error)) return true;
    hc_error_prefix(error, "code_hopping.codes: ");
    return false;
}

/* The SF 16 codes under a code, as bits. */
static uint32_t leaves_of(hc_ovsf_code code) {
    const uint32_t width = HC_TDD_MAX_FACTOR / code.factor;
    return ((1U << width) - 1) << (code.index * width);
}

static hc_ovsf_code draw_free(uint32_t factor, uint32_t taken, hc_random *random) {
    uint32_t free_indices[HC_TDD_MAX_FACTOR] = {0}, count = 0;
    for (uint32_t index = 0; index < factor; index++)
        if (!(leaves_of((hc_ovsf_code){factor, index}) & taken)) free_indices[count++] = index;
    return (hc_ovsf_code){factor, free_indices[hc_random_below(random, count)]};
}

/* The widest are drawn first, so that no draw leaves a later one without room. */
void hc_tdd_allocate(const hc_tdd_plan *plan, hc_random *random, hc_ovsf_code *codes) {
    uint32_t taken = 0;
    for (size_t i = 0; i < plan->grant_count; i++)
        if (!plan->is_drawn[i]) taken |= leaves_of(codes[i] = plan->codes[i]);
    for (uint32_t factor = 1; factor <= HC_TDD_MAX_FACTOR; factor *= 2)
        for (size_t i = 0; i < plan->grant_count; i++)
            if (plan->is_drawn[i] && plan->codes[i].factor == factor)
                taken |= leaves_of(codes[i] = draw_free(factor, taken, random));
}

double hc_tdd_draw_delay_chips(const hc_tdd_plan *plan, hc_random *random) {
    return plan->lead_chips + plan->timing_error_chips * (2 * hc_random_uniform(random) - 1);
}

hc_tdd_code hc_tdd_code_in_slot(const hc_tdd_plan *plan, hc_ovsf_code allocated,
                                uint32_t least_factor, size_t slot, uint32_t cfn) {
    const uint32_t h = hc_hop_index(plan->edch_slots, plan->slots[slot], cfn);
    return hc_back_off(plan->hops ? hc_hop(&plan->table, allocated, h) : allocated, least_factor);
}

double hc_tdd_slot_start_chips(const hc_tdd_plan *plan, size_t slot, uint32_t frame) {
    return (double)frame * HC_FRAME_CHIPS + (double)plan->slots[slot] * HC_SLOT_CHIPS;
}
