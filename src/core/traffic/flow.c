#include "core/traffic/flow.h"

#include <math.h>

#include "core/traffic/delay_tally.h"

enum { NO_UE = -1 };

void hc_flow_init(hc_flow *flow, const hc_traffic_model *model, const hc_flow_context *context,
                  uint32_t ue, hc_random random, hc_arena *arena) {
    *flow = (hc_flow){.model = model, .ue = ue, .source = {.next_s = INFINITY, .random = random}};
    if (model->is_endless) return;
    flow->queue.capacity = model->has_visitors ? 1 : (uint32_t)context->config->queue_packets;
    flow->queue.ring = HC_NEW(arena, hc_packet, flow->queue.capacity);
    flow->delays = model->is_real_time ? HC_NEW(arena, hc_delay_tally, 1) : NULL;
    if (flow->delays) hc_delay_tally_init(flow->delays, context->deadline_subframes);
    if (model->start) model->start(&flow->source, context->config);
}

static bool counts(const hc_flow_context *context, uint32_t arrival_subframe) {
    return arrival_subframe >= context->first_measured_subframe;
}

static void record_file(const hc_flow *flow, const hc_flow_context *context, int64_t ue,
                        const hc_packet *file, uint32_t subframes, const char *outcome) {
    const hc_population *const population = context->population;
    if (population && !population->grid->cells[population->serving_cell[flow->ue]].is_measured)
        return;
    const double duration_s = subframes * context->subframe_s;
    const hc_file_record record = {
        .direction = context->direction,
        .ue_id = ue,
        .file_id = file->number,
        .arrival_s =
            (file->arrival_subframe - context->first_measured_subframe) * context->subframe_s,
        .size_bits = file->size_bits,
        .delivered_bits = file->delivered_bits,
        .duration_s = duration_s,
        .user_throughput_mbps = subframes ? file->delivered_bits / duration_s / 1e6 : 0,
        .outcome = outcome};
    hc_spool_add(context->files, &record);
}

static void refuse(hc_flow *flow, const hc_flow_context *context, int64_t ue,
                   const hc_packet *packet) {
    if (!counts(context, packet->arrival_subframe)) return;
    flow->offered_bits += packet->size_bits;
    flow->dropped_bits += packet->size_bits;
    flow->overflow_packets++;
    if (flow->delays)
        hc_delay_tally_add(flow->delays, false, 0);
    else
        record_file(flow, context, ue, packet, 0, "refused");
}

static void arrive(hc_flow *flow, const hc_flow_context *context, uint32_t subframe,
                   uint32_t bits) {
    const hc_packet packet = {
        .arrival_subframe = subframe, .number = flow->arrivals++, .size_bits = bits};
    if (!hc_queue_push(&flow->queue, packet))
        refuse(flow, context, flow->ue, &packet);
    else if (counts(context, subframe))
        flow->offered_bits += bits;
}

void hc_flow_admit(hc_flow *flow, const hc_flow_context *context, uint32_t subframe) {
    arrive(flow, context, subframe, 8 * (uint32_t)context->config->file_bytes);
}

void hc_flow_turn_away(hc_flow *flow, const hc_flow_context *context, uint32_t subframe,
                       uint32_t visitor) {
    refuse(flow, context, NO_UE,
           &(hc_packet){.arrival_subframe = subframe,
                        .number = visitor,
                        .size_bits = 8 * (uint32_t)context->config->file_bytes});
}

/* These bits of the packet are delivered or dropped by the end of the sub-frame. */
static void close_bits(hc_flow *flow, const hc_flow_context *context, hc_packet *packet,
                       uint32_t bits, bool delivered, uint32_t subframe) {
    packet->open_bits -= bits;
    packet->delivered_bits += delivered ? bits : 0;
    if (!counts(context, packet->arrival_subframe)) return;
    *(delivered ? &flow->delivered_bits : &flow->dropped_bits) += bits;
    if (packet->open_bits) return;
    const uint32_t subframes = subframe + 1 - packet->arrival_subframe;
    if (flow->delays)
        hc_delay_tally_add(flow->delays, packet->delivered_bits == packet->size_bits, subframes);
    else
        record_file(flow, context, flow->ue, packet, subframes, "finished");
}

hc_demand hc_flow_update(hc_flow *flow, const hc_flow_context *context, uint32_t subframe) {
    if (flow->model->is_endless) return (hc_demand){INFINITY, 0};
    while (flow->source.next_s <= subframe * context->subframe_s) {
        const uint32_t bits = flow->model->emit(&flow->source, context->config);
        if (bits) arrive(flow, context, subframe, bits);
    }
    float urgency = 0;
    for (hc_packet *next; (next = hc_queue_next(&flow->queue)) && flow->model->is_real_time;) {
        const uint32_t age = subframe - next->arrival_subframe;
        if (age < context->deadline_subframes) {
            urgency = (float)(age + 1) / (float)context->deadline_subframes;
            break;
        }
        close_bits(flow, context, next, next->unsent_bits, false, subframe);
        next->unsent_bits = 0;
    }
    return (hc_demand){(float)hc_queue_ready_bits(&flow->queue), urgency};
}

bool hc_flow_is_empty(hc_flow *flow) {
    return !hc_queue_next(&flow->queue) && flow->queue.oldest == flow->queue.end;
}

/* A full buffer offers what is sent, when it is sent; its cargo names that sub-frame. */
hc_cargo hc_flow_load(hc_flow *flow, const hc_flow_context *context, uint32_t room_bits,
                      uint32_t subframe) {
    if (!flow->model->is_endless) return hc_queue_load(&flow->queue, room_bits);
    if (counts(context, subframe)) {
        flow->offered_bits += room_bits;
        flow->endless_in_flight_bits += room_bits;
    }
    return (hc_cargo){subframe, {room_bits}};
}

static uint32_t settle_endless(hc_flow *flow, const hc_flow_context *context, const hc_cargo *cargo,
                               hc_cargo_fate fate) {
    const uint32_t bits = counts(context, cargo->first) ? cargo->bits[0] : 0;
    flow->endless_in_flight_bits -= bits;
    flow->delivered_bits += fate == HC_CARGO_DELIVERED ? bits : 0;
    flow->dropped_bits += fate == HC_CARGO_LOST ? bits : 0;
    flow->offered_bits -= fate == HC_CARGO_RECALLED ? bits : 0;
    return fate == HC_CARGO_DELIVERED ? cargo->bits[0] : 0;
}

uint32_t hc_flow_settle(hc_flow *flow, const hc_flow_context *context, const hc_cargo *cargo,
                        hc_cargo_fate fate, uint32_t subframe) {
    if (flow->model->is_endless) return settle_endless(flow, context, cargo, fate);
    const bool delivered = fate == HC_CARGO_DELIVERED;
    if (fate == HC_CARGO_RECALLED || (!delivered && !flow->model->is_real_time)) {
        hc_queue_return(&flow->queue, cargo);
        return 0;
    }
    uint32_t bits = 0;
    for (uint32_t i = 0; i < HC_PACKETS_PER_BLOCK; bits += cargo->bits[i++])
        if (cargo->bits[i])
            close_bits(flow, context, hc_packet_at(&flow->queue, cargo->first + i), cargo->bits[i],
                       delivered, subframe);
    return delivered ? bits : 0;
}

void hc_flow_finish(const hc_flow *flow, const hc_flow_context *context, uint32_t end_subframe,
                    hc_ue_kpi_record *record) {
    const double measured_s =
        (end_subframe - context->first_measured_subframe) * context->subframe_s;
    record->offered_bits = flow->offered_bits;
    record->delivered_bits = flow->delivered_bits;
    record->dropped_bits = flow->dropped_bits;
    record->queued_bits = flow->endless_in_flight_bits;
    record->is_place = flow->model->has_visitors;
    record->overflow_packets = flow->overflow_packets;
    record->offered_mbps =
        flow->model->is_endless ? NAN : (double)flow->offered_bits / measured_s / 1e6;
    record->packets = record->packet_loss = record->outage = NAN;
    record->packet_delay_ms = record->packet_delay_p98_ms = NAN;
    if (flow->delays) hc_delay_tally_report(flow->delays, context->subframe_s, record);

    for (uint32_t position = flow->queue.oldest; position < flow->queue.end; position++) {
        const hc_packet *const packet = hc_packet_at(&flow->queue, position);
        if (!packet->open_bits || !counts(context, packet->arrival_subframe)) continue;
        record->queued_bits += packet->open_bits;
        if (!flow->delays)
            record_file(flow, context, flow->ue, packet, end_subframe - packet->arrival_subframe,
                        "unfinished");
    }
}
