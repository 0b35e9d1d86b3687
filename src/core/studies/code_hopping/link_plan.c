#include "core/studies/code_hopping/link_plan.h"

#include <math.h>

#include "core/link/link_config.h"
#include "core/studies/code_hopping/files.h"
#include "phyabs/utra/codes/scrambling.h"

hc_tdd_burst_codes hc_tdd_burst_codes_of(const hc_tdd_link_plan *plan, size_t user,
                                         hc_ovsf_code allocated, size_t slot, uint32_t cfn) {
    const hc_tdd_code code = hc_tdd_code_in_slot(&plan->common, allocated,
                                                 (uint32_t)plan->config->backoff_factor, slot, cfn);
    return (hc_tdd_burst_codes){code, plan->config->midamble_allocation == HC_DEFAULT_MIDAMBLES
                                          ? plan->midambles.defaults[hc_tdd_node(code.sent)]
                                          : hc_midamble_at(&plan->midambles, user)};
}

const hc_basic_midamble *hc_tdd_basic_midamble(const hc_tdd_link_plan *plan,
                                               uint32_t cell_parameter) {
    const hc_basic_midambles *const own = plan->config->basic_midambles.contents;
    return own ? &own->codes[plan->common.burst->type - 1][cell_parameter] : &plan->builtin_basic;
}

static bool plan_formats(const hc_link_config *link, hc_tdd_link_plan *plan, hc_error *error) {
    const uint32_t least = (uint32_t)plan->config->backoff_factor;
    const uint32_t bits = hc_link_modulation_bits(link->modulation);
    if (least & (least - 1))
        return hc_refuse(error, "code_hopping.backoff_factor is %u; allowed: 1, 2, 4, 8, 16",
                         least);
    if (bits > 4)
        return hc_refuse(error, "link.modulation is 64qam; allowed on the E-PUCH: qpsk, 16qam");
    for (size_t user = 0; user < plan->common.grant_count; user++) {
        const uint32_t factor = hc_back_off(plan->common.codes[user], least).sent.factor;
        plan->formats[user] =
            (hc_tdd_format){hc_tdd_frame_symbols(&plan->common, factor), bits, link->code_rate};
        if (hc_utra_transport_check(hc_tdd_transport(plan->formats[user]), error)) continue;
        hc_error_prefix(error, "link.code_rate is %g, and at spreading factor %u ", link->code_rate,
                        factor);
        return false;
    }
    return true;
}

static bool plan_midambles(hc_tdd_link_plan *plan, hc_error *error) {
    const hc_code_hopping_config *const config = plan->config;
    const int32_t usual = config->burst_type == 1 ? 8 : 6;
    size_t index;
    if (!hc_midamble_set_find(config->burst_type,
                              config->midambles == HC_AUTO ? usual : config->midambles, &index,
                              error)) {
        hc_error_prefix(error, "code_hopping.midambles: ");
        return false;
    }
    plan->midambles = hc_midamble_set_builtin(index);
    const hc_default_midambles *const own = config->default_midambles.contents;
    for (uint32_t node = 1; own && node < HC_TDD_NODES; node++) {
        const hc_ovsf_code code = hc_tdd_code_at(node);
        plan->midambles.defaults[node] = own->midambles[index][node];
        if (!own->midambles[index][node])
            return hc_refuse(error,
                             "'%s' has no row for burst_type %u, k_cell %u, sf %u and code %u; it "
                             "needs every code of SF 1 to 16",
                             config->default_midambles.path, plan->midambles.burst_type,
                             plan->midambles.count, code.factor, code.index + 1);
    }
    return config->midamble_allocation == HC_DEFAULT_MIDAMBLES ||
           plan->common.grant_count <= plan->midambles.count ||
           hc_refuse(error,
                     "code_hopping.codes has %zu users; allowed with midambles of their own: up to "
                     "code_hopping.midambles, %u",
                     plan->common.grant_count, plan->midambles.count);
}

static bool has_basic_midambles(const hc_tdd_link_plan *plan, hc_error *error) {
    const int32_t given = plan->config->cell_parameter;
    for (uint32_t cell = 0; cell < HC_TDD_CELL_PARAMETERS; cell++)
        if ((given == HC_AUTO || cell / 2 == (uint32_t)given / 2) &&
            !hc_tdd_basic_midamble(plan, cell)->signs[0])
            return hc_refuse(
                error,
                "'%s' has no code for burst type %u and cell parameter %u; add it, or "
                "set code_hopping.cell_parameter to one of a pair 2n, 2n + 1 that it has",
                plan->config->basic_midambles.path, plan->common.burst->type, cell);
    return true;
}

static bool paths_fit_window(const hc_tdd_link_plan *plan, hc_error *error) {
    const hc_tdd_plan *const common = &plan->common;
    const hc_delay_profile *const profile = common->channel.profile;
    const double last_chips = common->lead_chips + common->timing_error_chips +
                              profile->delay_ns[profile->tap_count - 1] * 1e-9 * HC_CHIP_RATE_HZ;
    const size_t needed = (size_t)ceil(last_chips) + 2,
                 window = hc_midamble_window_chips(&plan->midambles);
    return needed <= window ||
           hc_refuse(
               error,
               "channel.fading %s and code_hopping.timing_error_chips %g need a window of %zu "
               "chips, and %u midambles leave %zu; lower code_hopping.midambles or the error",
               profile->name, common->timing_error_chips, needed, plan->midambles.count, window);
}

static bool may_get(const hc_tdd_plan *plan, size_t user, hc_ovsf_code code) {
    return plan->is_drawn[user] || plan->codes[user].index == code.index;
}

static bool pair_differs(const hc_tdd_link_plan *plan, size_t first, size_t second,
                         hc_error *error) {
    for (hc_ovsf_code a = {plan->common.codes[first].factor, 0}; a.index < a.factor; a.index++)
        for (hc_ovsf_code b = {plan->common.codes[second].factor, 0}; b.index < b.factor;
             b.index++) {
            if (!may_get(&plan->common, first, a) || !may_get(&plan->common, second, b) ||
                hc_ovsf_conflict(a, b))
                continue;
            for (uint32_t cfn = 0; cfn < HC_HOPS; cfn++)
                if (hc_tdd_burst_codes_of(plan, first, a, 0, cfn).midamble ==
                    hc_tdd_burst_codes_of(plan, second, b, 0, cfn).midamble)
                    return hc_refuse(error,
                                     "codes C(%u,%u) and C(%u,%u) can share one of the %u default "
                                     "midambles; raise code_hopping.midambles, or set "
                                     "code_hopping.midamble_allocation to ue_specific",
                                     a.factor, a.index + 1, b.factor, b.index + 1,
                                     plan->midambles.count);
        }
    return true;
}

static bool channels_can_be_estimated(const hc_tdd_link_plan *plan, hc_error *error) {
    for (size_t first = 0; first < plan->common.grant_count; first++)
        for (size_t second = first + 1; second < plan->common.grant_count; second++)
            if (!pair_differs(plan, first, second, error)) return false;
    return paths_fit_window(plan, error);
}

bool hc_tdd_link_plan_of(const hc_scenario *scenario, hc_tdd_link_plan *plan, hc_error *error) {
    plan->config = &scenario->code_hopping;
    if (!hc_tdd_plan_of(scenario, hc_link_rx_antennas(&scenario->link), &plan->common, error))
        return false;
    plan->builtin_basic = hc_basic_midamble_builtin(plan->common.burst);
    return plan_formats(&scenario->link, plan, error) && plan_midambles(plan, error) &&
           has_basic_midambles(plan, error) &&
           (plan->config->estimation == HC_TDD_IDEAL_ESTIMATES ||
            channels_can_be_estimated(plan, error));
}
