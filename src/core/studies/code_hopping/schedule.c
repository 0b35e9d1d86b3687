/* Each cell gives its grants to different UEs, in order, by the priority of the scenario. */
#include "core/studies/code_hopping/uplink.h"
#include "phyabs/utra/codes/scrambling.h"
#include "scheduler/outer_loop.h"
#include "scheduler/power_control.h"

/* A code counts as its share of the chip rate in the power control's bandwidth. */
static hc_tdd_send offer(const hc_tdd_uplink *uplink, uint32_t ue, hc_ovsf_code code) {
    const hc_uplink_config *const config = &uplink->network->scenario->uplink;
    const double loss_db = -hc_to_db(hc_serving_gain(uplink->network->population, ue));
    const double power_mw = hc_power_control(config->p0_dbm, config->alpha, config->max_power_dbm,
                                             HC_CHIP_RATE_HZ / code.factor, loss_db)
                                .block_mw;
    const double sinr = power_mw * uplink->ues[ue].sinr_per_mw * uplink->ues[ue].offset;
    const hc_tdd_ladder *const ladder = uplink->ladders[code.factor];
    const bool is_under_top =
        sinr < HC_WIND_UP_MARGIN * ladder->rungs[ladder->count - 1].needed_sinr;
    const bool is_over_bottom = sinr * HC_WIND_UP_MARGIN > ladder->rungs[0].needed_sinr;
    return (hc_tdd_send){.ue = ue,
                         .code = code,
                         .rung = hc_tdd_rung_for(ladder, sinr),
                         .may_raise = is_under_top,
                         .may_lower = is_over_bottom,
                         .power_mw = power_mw};
}

static bool is_granted(const hc_tdd_cell *cell, uint32_t ue) {
    for (size_t i = 0; i < cell->send_count; i++)
        if (cell->sends[i].ue == ue) return true;
    return false;
}

/* Some UE has no grant yet. */
static hc_tdd_send best_offer(const hc_tdd_uplink *uplink, size_t cell, hc_ovsf_code code) {
    const hc_direction_config *const config = &uplink->network->scenario->uplink.common;
    const hc_priority *const priority = hc_priority_at(config->scheduler);
    const hc_ue_list served = uplink->network->served[cell];
    hc_tdd_send best = {0};
    double best_worth = 0;
    for (const uint32_t *ue = served.ues; ue < served.ues + served.count; ue++) {
        if (is_granted(&uplink->cells[cell], *ue)) continue;
        const hc_tdd_send send = offer(uplink, *ue, code);
        const double worth =
            (double)hc_weigh(priority, &uplink->ues[*ue].service, (float)config->fairness) *
            (priority->follows_channel ? send.rung->payload_bits : 1);
        if (best.rung && worth <= best_worth) continue;
        best = send;
        best_worth = worth;
    }
    return best;
}

static void record_service(const hc_tdd_uplink *uplink, size_t cell, uint32_t frame) {
    const float gain = (float)hc_tdd_averaging_gain(
        frame, uplink->network->scenario->uplink.common.scheduler_window_ms);
    const hc_ue_list served = uplink->network->served[cell];
    for (size_t i = 0; i < served.count; i++) {
        uplink->ues[served.ues[i]].service.blocks *= 1 - gain;
        uplink->ues[served.ues[i]].service.new_bits *= 1 - gain;
    }
    const hc_tdd_cell *const at = &uplink->cells[cell];
    for (const hc_tdd_send *send = at->sends; send < at->sends + at->send_count; send++) {
        hc_service *const service = &uplink->ues[send->ue].service;
        service->blocks += gain * HC_TDD_MAX_FACTOR / (float)send->code.factor;
        service->new_bits += gain * (float)send->rung->payload_bits;
    }
}

void hc_tdd_schedule(const hc_tdd_uplink *uplink, size_t cell, uint32_t frame) {
    hc_tdd_cell *const at = &uplink->cells[cell];
    hc_random random =
        hc_random_stream(uplink->network->origin, HC_RANDOM_SIGNATURE, (uint32_t)cell, frame);
    hc_ovsf_code codes[HC_TDD_MAX_USERS];
    hc_tdd_allocate(&uplink->plan, &random, codes);
    for (at->send_count = 0; at->send_count < uplink->plan.grant_count &&
                             at->send_count < uplink->network->served[cell].count;
         at->send_count++) {
        hc_tdd_send *const send = &at->sends[at->send_count];
        *send = best_offer(uplink, cell, codes[at->send_count]);
        send->delay_chips = hc_tdd_draw_delay_chips(&uplink->plan, &random);
    }
    record_service(uplink, cell, frame);
}
