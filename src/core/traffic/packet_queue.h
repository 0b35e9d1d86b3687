#ifndef HC_CORE_TRAFFIC_PACKET_QUEUE_H
#define HC_CORE_TRAFFIC_PACKET_QUEUE_H
#include <stdbool.h>
#include <stdint.h>

/* Packets in order of arrival, cut into and joined for transport blocks, which may finish in any
 * order. Each bit of a packet is unsent, in flight, delivered or dropped. */

enum { HC_PACKETS_PER_BLOCK = 8 };

typedef struct {
    uint32_t arrival_subframe, number;
    uint32_t size_bits, unsent_bits, delivered_bits;
    uint32_t open_bits; /* unsent or in flight */
} hc_packet;

/* What one transport block carries: bits of successive packets. */
typedef struct {
    uint32_t first;
    uint32_t bits[HC_PACKETS_PER_BLOCK];
} hc_cargo;

/* Positions count up from 0, and wrap in `ring`. */
typedef struct {
    hc_packet *ring;
    uint32_t capacity;
    uint32_t oldest, first_unsent, end;
} hc_packet_queue;

static inline hc_packet *hc_packet_at(const hc_packet_queue *queue, uint32_t position) {
    return &queue->ring[position % queue->capacity];
}

/* False when the queue is full. */
bool hc_queue_push(hc_packet_queue *queue, hc_packet packet);
/* The oldest packet with unsent bits, or NULL. Frees the places of the closed packets before it. */
hc_packet *hc_queue_next(hc_packet_queue *queue);
/* What the next block could carry, after hc_queue_next. */
uint64_t hc_queue_ready_bits(const hc_packet_queue *queue);
hc_cargo hc_queue_load(hc_packet_queue *queue, uint32_t room_bits);
/* Makes bits in flight unsent again. */
void hc_queue_return(hc_packet_queue *queue, const hc_cargo *cargo);

#endif
