#include "core/traffic/packet_queue.h"

#include <stddef.h>

hc_packet *hc_queue_next(hc_packet_queue *queue) {
    while (queue->first_unsent < queue->end &&
           !hc_packet_at(queue, queue->first_unsent)->unsent_bits)
        queue->first_unsent++;
    while (queue->oldest < queue->first_unsent && !hc_packet_at(queue, queue->oldest)->open_bits)
        queue->oldest++;
    return queue->first_unsent < queue->end ? hc_packet_at(queue, queue->first_unsent) : NULL;
}

bool hc_queue_push(hc_packet_queue *queue, hc_packet packet) {
    hc_queue_next(queue);
    if (queue->end - queue->oldest == queue->capacity) return false;
    packet.unsent_bits = packet.open_bits = packet.size_bits;
    *hc_packet_at(queue, queue->end++) = packet;
    return true;
}

static uint32_t packets_in_reach(const hc_packet_queue *queue) {
    const uint32_t waiting = queue->end - queue->first_unsent;
    return waiting < HC_PACKETS_PER_BLOCK ? waiting : HC_PACKETS_PER_BLOCK;
}

uint64_t hc_queue_ready_bits(const hc_packet_queue *queue) {
    uint64_t bits = 0;
    for (uint32_t i = 0; i < packets_in_reach(queue); i++)
        bits += hc_packet_at(queue, queue->first_unsent + i)->unsent_bits;
    return bits;
}

hc_cargo hc_queue_load(hc_packet_queue *queue, uint32_t room_bits) {
    hc_cargo cargo = {.first = queue->first_unsent};
    for (uint32_t i = 0; room_bits && i < packets_in_reach(queue); i++) {
        hc_packet *const packet = hc_packet_at(queue, cargo.first + i);
        cargo.bits[i] = packet->unsent_bits < room_bits ? packet->unsent_bits : room_bits;
        packet->unsent_bits -= cargo.bits[i];
        room_bits -= cargo.bits[i];
    }
    return cargo;
}

void hc_queue_return(hc_packet_queue *queue, const hc_cargo *cargo) {
    for (uint32_t i = 0; i < HC_PACKETS_PER_BLOCK; i++) {
        if (!cargo->bits[i]) continue;
        hc_packet_at(queue, cargo->first + i)->unsent_bits += cargo->bits[i];
        if (cargo->first + i < queue->first_unsent) queue->first_unsent = cargo->first + i;
    }
}
