/* A cell's joint detector, slot by slot, among the UEs of all other cells. */
#include "core/studies/code_hopping/study.h"
#include "core/studies/code_hopping/uplink.h"
#include "phyabs/utra/chips/pulse.h"
#include "phyabs/utra/codes/scrambling.h"
#include "scheduler/outer_loop.h"

typedef struct {
    const hc_tdd_send *send;
    size_t cell;  /* the sender's */
    double power; /* over the noise, before fading */
} arrival;

struct hc_tdd_receiver {
    const hc_tdd_uplink *uplink;
    hc_joint_detector *detector;
    hc_chip_channel *channel, *sounding; /* each takes one link after the other */
    size_t places;                       /* in a slot */
    hc_tdd_user *users;                  /* [slot][place]: the cell's own, then the strangers */
    arrival strangers[HC_MAX_CODED_INTERFERERS + 1];
    size_t stranger_count;
    double interference, white_interference;
};

hc_tdd_receiver *hc_tdd_receiver_create(const hc_tdd_uplink *uplink, hc_arena *arena) {
    const hc_tdd_plan *const plan = &uplink->plan;
    const size_t places =
        plan->grant_count + (size_t)uplink->network->scenario->code_hopping.coded_interferers;
    const hc_tdd_receiver parts = {
        .uplink = uplink,
        .detector = hc_joint_detector_create(HC_JOINT_MMSE, plan->channel.format.antennas, arena),
        .channel = hc_chip_channel_create(&plan->channel, uplink->network->cpu_path, arena),
        .sounding = hc_chip_channel_create(&plan->channel, uplink->network->cpu_path, arena),
        .places = places,
        .users = HC_NEW(arena, hc_tdd_user, places * plan->slot_count)};
    hc_tdd_receiver *const receiver = HC_NEW(arena, hc_tdd_receiver, 1);
    if (receiver) *receiver = parts;
    return receiver;
}

static arrival arrival_at(const hc_tdd_uplink *uplink, size_t cell, size_t from, size_t grant) {
    const hc_tdd_send *const send = &uplink->cells[from].sends[grant];
    const double gain = hc_coupling_gains(uplink->network->population, send->ue)[cell];
    return (arrival){send, from, send->power_mw * gain / uplink->noise_mw};
}

/* Keeps the strongest in falling order. The rest are white noise. */
static void find_strangers(hc_tdd_receiver *receiver, size_t cell) {
    const hc_tdd_uplink *const uplink = receiver->uplink;
    const size_t most = receiver->places - uplink->plan.grant_count;
    arrival *const kept = receiver->strangers;
    receiver->stranger_count = 0;
    receiver->interference = receiver->white_interference = 0;
    for (size_t from = 0; from < uplink->network->cell_count; from++)
        for (size_t grant = 0; from != cell && grant < uplink->cells[from].send_count; grant++) {
            const arrival next = arrival_at(uplink, cell, from, grant);
            size_t place = receiver->stranger_count;
            for (; place > 0 && kept[place - 1].power < next.power; place--)
                kept[place] = kept[place - 1];
            kept[place] = next;
            receiver->interference += next.power;
            if (receiver->stranger_count < most)
                receiver->stranger_count++;
            else
                receiver->white_interference += kept[most].power;
        }
}

/* A site's sectors see the same fading. */
static void draw_fading(const hc_network *network, uint32_t ue, size_t cell,
                        hc_chip_channel *channel) {
    const size_t site = hc_cell_site(network->population->grid, cell);
    hc_random random =
        hc_random_stream(network->origin, HC_RANDOM_UPLINK_FADING, ue, (uint32_t)site);
    hc_chip_channel_draw(channel, &random);
}

static double flight_chips(const hc_population *population, uint32_t ue, size_t cell) {
    const hc_point way = hc_offset_from_site(population->grid, hc_cell_site(population->grid, cell),
                                             population->positions[ue]);
    return hypot(way.x_m, way.y_m) / HC_LIGHT_SPEED_M_S * HC_CHIP_RATE_HZ;
}

/* A UE is timed for its own cell. At another, only its delay within the codes' period matters. */
static double delay_chips(const hc_population *population, arrival of, size_t cell) {
    if (of.cell == cell) return of.send->delay_chips;
    const double late = of.send->delay_chips - HC_PULSE_REACH_PERIODS +
                        flight_chips(population, of.send->ue, cell) -
                        flight_chips(population, of.send->ue, of.cell);
    return HC_PULSE_REACH_PERIODS + late - HC_TDD_PERIOD_CHIPS * floor(late / HC_TDD_PERIOD_CHIPS);
}

static void place_user(hc_tdd_receiver *receiver, size_t place, arrival of, size_t cell,
                       uint32_t frame) {
    const hc_tdd_uplink *const uplink = receiver->uplink;
    const hc_tdd_plan *const plan = &uplink->plan;
    const uint32_t cfn = frame + uplink->cells[of.cell].cfn_offset;
    draw_fading(uplink->network, of.send->ue, cell, receiver->channel);
    hc_chip_channel_set_delay(receiver->channel,
                              delay_chips(uplink->network->population, of, cell));
    for (size_t slot = 0; slot < plan->slot_count; slot++) {
        hc_tdd_user *const user = &receiver->users[slot * receiver->places + place];
        user->amplitude = sqrt(of.power);
        user->signature = hc_tdd_signature_of(
            hc_tdd_code_in_slot(plan, of.send->code, of.send->rung->factor, slot, cfn),
            hc_tdd_cycled(uplink->cells[of.cell].parameter, cfn));
        hc_chip_channel_respond(receiver->channel, hc_tdd_slot_start_chips(plan, slot, frame),
                                &user->response);
    }
}

static void decide(const hc_tdd_uplink *uplink, const hc_tdd_send *send, const hc_tdd_sinrs *sinrs,
                   uint32_t frame) {
    const hc_direction_config *const config = &uplink->network->scenario->uplink.common;
    hc_tdd_ue *const ue = &uplink->ues[send->ue];
    hc_random random =
        hc_random_stream(uplink->network->origin, HC_RANDOM_UPLINK_DECODING, send->ue, frame);
    const double effective_db = hc_tdd_effective_sinr_db(
        uplink->network->cpu_path, send->rung->bits_per_symbol, sinrs->values, sinrs->count);
    const bool decoded =
        hc_random_uniform(&random) > hc_tdd_error_rate(send->rung->waterfall, effective_db);
    const hc_outer_loop loop = hc_outer_loop_for(config->outer_loop_step_db, config->bler_target);
    ue->offset = hc_outer_loop_update(
        &loop, ue->offset,
        (hc_answer){.decoded = decoded,
                    .moves_offset = decoded ? send->may_raise : send->may_lower});
    if (frame < uplink->first_measured_frame) return;
    ue->sends++;
    ue->errors += !decoded;
    ue->delivered_bits += decoded ? send->rung->payload_bits : 0;
    ue->tree_share += 1.0 / send->code.factor;
    ue->power_mw += send->power_mw;
    ue->effective_sinr_db += effective_db;
    for (size_t i = 0; i < sinrs->count; i++) ue->sinr += sinrs->values[i] / (double)sinrs->count;
}

/* The scheduler knows each UE's received energy, and nothing of what its code will meet. */
void hc_tdd_sound(hc_tdd_receiver *receiver, size_t cell, uint32_t frame) {
    const hc_tdd_uplink *const uplink = receiver->uplink;
    const hc_ue_list served = uplink->network->served[cell];
    hc_tdd_user *const probe = receiver->users;
    probe->amplitude = 1;
    for (const uint32_t *ue = served.ues; ue < served.ues + served.count; ue++) {
        draw_fading(uplink->network, *ue, cell, receiver->sounding);
        hc_chip_channel_respond(receiver->sounding,
                                hc_tdd_slot_start_chips(&uplink->plan, 0, frame), &probe->response);
        uplink->ues[*ue].sinr_per_mw = hc_tdd_chip_power(probe) *
                                       (double)uplink->plan.channel.format.antennas *
                                       hc_serving_gain(uplink->network->population, *ue) /
                                       (uplink->noise_mw * (1 + uplink->cells[cell].interference));
    }
}

void hc_tdd_receive(hc_tdd_receiver *receiver, size_t cell, uint32_t frame) {
    const hc_tdd_uplink *const uplink = receiver->uplink;
    hc_tdd_cell *const at = &uplink->cells[cell];
    find_strangers(receiver, cell);
    at->interference +=
        (receiver->interference - at->interference) *
        hc_tdd_averaging_gain(frame, uplink->network->scenario->uplink.interference_window_ms);
    if (frame >= uplink->first_measured_frame) at->iot_db += hc_to_db(1 + receiver->interference);
    if (!at->send_count) return;

    for (size_t i = 0; i < at->send_count; i++)
        place_user(receiver, i, arrival_at(uplink, cell, cell, i), cell, frame);
    for (size_t i = 0; i < receiver->stranger_count; i++)
        place_user(receiver, at->send_count + i, receiver->strangers[i], cell, frame);
    hc_tdd_sinrs sinrs[HC_TDD_MAX_USERS] = {0};
    for (size_t slot = 0; slot < uplink->plan.slot_count; slot++) {
        const hc_tdd_user *const users = &receiver->users[slot * receiver->places];
        hc_joint_assess(receiver->detector, (hc_tdd_users){users, at->send_count},
                        (hc_tdd_users){users + at->send_count, receiver->stranger_count},
                        1 + receiver->white_interference, sinrs);
    }
    for (size_t i = 0; i < at->send_count; i++) decide(uplink, &at->sends[i], &sinrs[i], frame);
    hc_tdd_sound(receiver, cell, frame);
}
