#include "core/studies/scalable_umts/cell.h"

#include "core/engine/direction/tally.h"
#include "core/studies/scalable_umts/settings.h"
#include "phyabs/utra/scalable/formats.h"
#include "scheduler/outer_loop.h"
#include "scheduler/priority.h"

/* They take the sub-frames in turn, so an answer or a retransmission comes after 12 ms. */
enum { HARQ_PROCESSES = 6 };
/* An SINR bends more than the taps do, and a line between two knots cuts off its peaks. */
enum { KNOTS_PER_UPDATE = 2 };

/* SINRs are those of a sent chip. */
typedef struct {
    hc_chip_channel *channel;
    double noise_ratio;
    uint32_t knot_subframes;
    double earlier_sinr, later_sinr; /* at the knots around now */
    double sinr, measured_sinr, known_sinr;
    double *reports; /* on their way, as a ring */
    float offset;    /* of the outer loop */
    hc_service service;
    hc_random luck;
    hc_ue_tally tally;
    int64_t dropped_bits;
} user;

typedef struct {
    const hc_hs_format *format; /* NULL before the first block */
    hc_grant grant;             /* its UE counts within the cell */
    int32_t sends;
    double sinr_sum; /* Chase combining */
    double luck;     /* the block decodes once its error rate is under this */
    bool is_decoded;
} process;

struct hc_shared_cell {
    const hc_network *network;
    size_t index;
    hc_ue_list served;
    user *users;
    hc_scalable_plan plan;
    hc_hs_ladder ladder;
    hc_masked_receiver *receiver;
    hc_outer_loop outer_loop;
    uint32_t report_period, report_delay, first_measured; /* in sub-frames */
    float power_mw;                                       /* of the shared channel */
    process processes[HARQ_PROCESSES];
    hc_cell_tally tally;
};

static uint32_t subframes_in(double time_s) { return (uint32_t)round(time_s / HC_HS_SUBFRAME_S); }
static uint32_t one_or_more_in(double time_s) {
    return subframes_in(fmax(time_s, HC_HS_SUBFRAME_S));
}

uint32_t hc_shared_subframes(const hc_scenario *scenario) {
    return scenario->duration_s > 0
               ? subframes_in(scenario->warmup_s) + one_or_more_in(scenario->duration_s)
               : 0;
}

static double sinr_at(const hc_shared_cell *cell, const user *ue, uint32_t subframe) {
    hc_chip_taps response;
    hc_chip_channel_respond(ue->channel, (double)subframe * HC_HS_SUBFRAME_CHIPS, &response);
    return fmax(1e-30, hc_masked_receiver_sinr(cell->receiver, &response, ue->noise_ratio));
}

static bool start_user(const hc_shared_cell *cell, uint32_t id, user *ue, hc_arena *arena) {
    const hc_network *const network = cell->network;
    const hc_scenario *const scenario = network->scenario;
    const hc_chip_channel_config config =
        hc_scalable_receiver_of(scenario, scenario->downlink.common.rx_antennas,
                                network->population->traits[id].speed_kmh)
            .channel;
    const double knots_per_s =
        KNOTS_PER_UPDATE * config.doppler_hz * scenario->channel.updates_per_doppler_cycle;
    const double delay_chips = scenario->scalable_umts.delay_chips;
    *ue = (user){.channel = hc_chip_channel_create(&config, network->cpu_path, arena),
                 .noise_ratio = 1 / hc_geometry(network->population, id, network->power_over_noise),
                 .knot_subframes = (uint32_t)fmax(1, 1 / fmax(1, knots_per_s) / HC_HS_SUBFRAME_S),
                 .reports = HC_NEW(arena, double, cell->report_delay),
                 .offset = 1,
                 .luck = hc_random_stream(network->origin, HC_RANDOM_DOWNLINK_DECODING, id, 0)};
    if (arena->failed) return false;
    hc_random fading = hc_random_stream(network->origin, HC_RANDOM_DOWNLINK_FADING, id, 0);
    hc_chip_channel_draw(ue->channel, &fading);
    hc_chip_channel_set_delay(ue->channel,
                              isnan(delay_chips) ? hc_random_uniform(&fading) : delay_chips);
    ue->later_sinr = sinr_at(cell, ue, 0);
    return true;
}

hc_shared_cell *hc_shared_cell_create(const hc_network *network, size_t index, hc_arena *arena) {
    const hc_scenario *const scenario = network->scenario;
    const hc_direction_config *const downlink = &scenario->downlink.common;
    const hc_masked_receiver_config receiver =
        hc_scalable_receiver_of(scenario, downlink->rx_antennas, 0);
    hc_shared_cell *const cell = HC_NEW(arena, hc_shared_cell, 1);
    if (!cell) return NULL;
    *cell = (hc_shared_cell){
        .network = network,
        .index = index,
        .served = network->served[index],
        .users = HC_NEW(arena, user, network->served[index].count),
        .plan = hc_scalable_plan_of(scenario),
        .receiver = hc_masked_receiver_create(&receiver, network->cpu_path, arena),
        .outer_loop = hc_outer_loop_for(downlink->outer_loop_step_db, downlink->bler_target),
        .report_period = one_or_more_in(downlink->report_period_ms / 1e3),
        .report_delay = one_or_more_in(downlink->report_delay_ms / 1e3),
        .first_measured = subframes_in(scenario->warmup_s)};
    if (arena->failed) return NULL;
    cell->power_mw =
        (float)(hc_from_db(scenario->downlink.power_dbm) *
                network->population->relative_power[index] * hc_shared_power_share(&cell->plan));
    hc_hs_ladder_init(&cell->ladder, &cell->plan, 2 * (downlink->max_modulation + 1),
                      downlink->bler_target);
    for (size_t i = 0; i < cell->served.count; i++)
        if (!start_user(cell, cell->served.ues[i], &cell->users[i], arena)) return NULL;
    return cell;
}

/* Between knots, the SINR is linear in decibels. */
static void fade_and_report(const hc_shared_cell *cell, user *ue, uint32_t subframe) {
    const uint32_t since_knot = subframe % ue->knot_subframes;
    if (since_knot == 0) {
        ue->earlier_sinr = ue->later_sinr;
        ue->later_sinr = sinr_at(cell, ue, subframe + ue->knot_subframes);
    }
    ue->sinr = ue->earlier_sinr *
               pow(ue->later_sinr / ue->earlier_sinr, (double)since_knot / ue->knot_subframes);
    if (subframe % cell->report_period == 0) ue->measured_sinr = ue->sinr;
    double *const report = &ue->reports[subframe % cell->report_delay];
    ue->known_sinr = *report;
    *report = ue->measured_sinr;
}

static const hc_hs_format *format_for(const hc_shared_cell *cell, const user *ue) {
    return hc_hs_ladder_choose(&cell->ladder, ue->known_sinr * ue->offset);
}

static uint32_t best_user(const hc_shared_cell *cell) {
    const hc_direction_config *const downlink = &cell->network->scenario->downlink.common;
    const hc_priority *const priority = hc_priority_at(downlink->scheduler);
    uint32_t best = 0;
    double most = 0;
    for (uint32_t i = 0; i < cell->served.count; i++) {
        const user *const ue = &cell->users[i];
        double worth = hc_weigh(priority, &ue->service, (float)downlink->fairness);
        if (priority->follows_channel) worth *= format_for(cell, ue)->payload_bits;
        if (worth <= most) continue;
        most = worth;
        best = i;
    }
    return best;
}

static double symbol_sinr(const hc_shared_cell *cell, const hc_hs_format *format, double sinr) {
    return sinr * HC_HS_FACTOR / (double)cell->plan.dilation * hc_shared_power_share(&cell->plan) /
           format->codes;
}

static process new_block(const hc_shared_cell *cell) {
    const uint32_t chosen = best_user(cell);
    user *const ue = &cell->users[chosen];
    const hc_hs_format *const format = format_for(cell, ue);
    const bool is_lowest = format == cell->ladder.steps;
    const bool is_highest = format == &cell->ladder.steps[cell->ladder.count - 1];
    const double margin = ue->known_sinr * ue->offset / format->needed_sinr;
    return (process){
        .format = format,
        .grant = {.ue = chosen,
                  .predicted_sinr = (float)symbol_sinr(cell, format, ue->known_sinr),
                  .block_count = (uint16_t)format->codes,
                  .twelfths = (uint16_t)(HC_TWELFTHS * format->codes),
                  .is_pinned = is_lowest || is_highest,
                  .may_raise = ue->known_sinr > 0 && (!is_highest || margin < HC_WIND_UP_MARGIN),
                  .may_lower = !is_lowest || margin * HC_WIND_UP_MARGIN > 1},
        .luck = hc_random_uniform(&ue->luck)};
}

static bool is_finished(const hc_shared_cell *cell, const process *block) {
    return !block->format || block->is_decoded ||
           block->sends == cell->network->scenario->phy.harq_max_sends;
}

static void tally_send(hc_shared_cell *cell, const process *block, user *ue) {
    const float sinr = (float)symbol_sinr(cell, block->format, ue->sinr);
    const uint32_t bits = block->format->payload_bits;
    hc_grant grant = block->grant;
    grant.format = &(hc_block_model){.mcs = (uint8_t)block->format->mcs};
    grant.is_resend = block->sends > 1;
    const hc_judged_send send = {.grant = &grant,
                                 .verdict = {block->is_decoded, sinr},
                                 .mean_sinr = sinr,
                                 .power_mw = cell->power_mw,
                                 .is_finished = is_finished(cell, block),
                                 .delivered_bits = block->is_decoded ? bits : 0};
    hc_tally_send(&ue->tally, &cell->tally, &send);
    if (send.is_finished && !block->is_decoded) ue->dropped_bits += bits;
}

static void note_service(hc_shared_cell *cell, const process *block) {
    const double window_s = cell->network->scenario->downlink.common.scheduler_window_ms / 1e3;
    const float step = (float)fmin(1, HC_HS_SUBFRAME_S / window_s);
    for (size_t i = 0; i < cell->served.count; i++) {
        cell->users[i].service.new_bits *= 1 - step;
        cell->users[i].service.blocks *= 1 - step;
    }
    hc_service *const service = &cell->users[block->grant.ue].service;
    service->blocks += step * (float)cell->plan.codes;
    if (block->sends == 1) service->new_bits += step * (float)block->format->payload_bits;
}

void hc_shared_cell_serve(hc_shared_cell *cell, uint32_t subframe) {
    if (cell->served.count == 0) return;
    for (size_t i = 0; i < cell->served.count; i++)
        fade_and_report(cell, &cell->users[i], subframe);
    process *const block = &cell->processes[subframe % HARQ_PROCESSES];
    if (block->sends == 1) {
        float *const offset = &cell->users[block->grant.ue].offset;
        *offset = hc_outer_loop_update(&cell->outer_loop, *offset,
                                       hc_answer_to(&block->grant, block->is_decoded));
    }
    if (is_finished(cell, block)) *block = new_block(cell);
    user *const ue = &cell->users[block->grant.ue];
    block->sends++;
    block->sinr_sum += ue->sinr;
    block->is_decoded = hc_hs_error_rate(block->format, block->sinr_sum) < block->luck;
    note_service(cell, block);
    if (subframe >= cell->first_measured) tally_send(cell, block, ue);
}

static hc_ue_kpi_record describe_user(const user *ue, const hc_tally_period *period, uint32_t id) {
    hc_ue_kpi_record row = hc_ue_kpis(&ue->tally, period, id);
    row.delivered_bits = ue->tally.delivered_bits;
    row.dropped_bits = ue->dropped_bits;
    row.offered_bits = row.delivered_bits + row.dropped_bits;
    row.main_region = -1;
    row.offered_mbps = row.packets = row.packet_loss = row.outage = NAN;
    row.packet_delay_ms = row.packet_delay_p98_ms = row.feedback_kbps = NAN;
    row.handovers_per_s = row.ping_pongs_per_s = row.handover_failures_per_s = NAN;
    row.radio_link_failures_per_s = row.retunings_per_s = NAN;
    row.over_limit_share = row.repeated_share = row.overflow_share = NAN;
    return row;
}

hc_cell_kpi_record hc_shared_cell_kpis(const hc_shared_cell *cell, hc_ue_kpi_record *ues) {
    const hc_scenario *const scenario = cell->network->scenario;
    const double subframes = hc_shared_subframes(scenario) - cell->first_measured;
    const hc_tally_period period = {.direction = HC_RECORD_DL,
                                    .subframes = subframes,
                                    .own_subframes = subframes,
                                    .subframe_s = HC_HS_SUBFRAME_S,
                                    .data_blocks = cell->plan.codes,
                                    .bandwidth_mhz = scenario->carrier.bandwidth_mhz,
                                    .layers = 1};
    for (size_t i = 0; i < cell->served.count; i++)
        ues[cell->served.ues[i]] = describe_user(&cell->users[i], &period, cell->served.ues[i]);
    hc_cell_kpi_record row = hc_cell_kpis(&cell->tally, &period, cell->index);
    row.ues = (int64_t)cell->served.count;
    row.iot_db = row.offered_mbps = NAN;
    return row;
}
