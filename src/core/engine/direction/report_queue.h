#ifndef HC_CORE_ENGINE_DIRECTION_REPORT_QUEUE_H
#define HC_CORE_ENGINE_DIRECTION_REPORT_QUEUE_H
#include <string.h>

#include "base/cpu.h"
#include "phyabs/frame/turn.h"

/* One UE's periodic reports, on their way to the scheduler. Each sub-frame of the direction calls
 * hc_report_arrival first, then hc_report_to_measure. */

typedef struct {
    uint32_t period_subframes, delay_subframes; /* each at least 1 */
    uint32_t values;                            /* floats per report */
    hc_turn carrier;                            /* the uplink's */
    uint32_t places;                            /* in a queue */
} hc_report_timing;

/* Waiting for a turn can make a measurement late, and its report. */
static inline hc_report_timing hc_report_timing_of(uint32_t period_subframes,
                                                   uint32_t delay_subframes, uint32_t values,
                                                   hc_turn carrier) {
    return (hc_report_timing){period_subframes, delay_subframes, values, carrier,
                              (delay_subframes - 1 + 2 * (carrier.period - 1)) / period_subframes +
                                  1};
}

/* A ring. Each report is preceded by the sub-frame of its arrival. */
typedef struct {
    float *reports;
    uint32_t next_measurement, next_arrival; /* sub-frames */
    uint16_t oldest, count;
} hc_report_queue;

static inline uint32_t hc_report_queue_floats(const hc_report_timing *timing) {
    return timing->places * (1 + timing->values);
}

/* Empty, with its first measurement due in that sub-frame. */
static inline hc_report_queue hc_report_queue_from(uint32_t first, float *storage) {
    return (hc_report_queue){storage, first, HC_NEVER, 0, 0};
}

/* For an index below twice the places. */
static inline uint32_t hc_report_wrap(const hc_report_timing *timing, uint32_t index) {
    return index < timing->places ? index : index - timing->places;
}

static inline float *hc_report_place(const hc_report_queue *queue, const hc_report_timing *timing,
                                     uint32_t index) {
    return queue->reports + (size_t)hc_report_wrap(timing, index) * (1 + timing->values);
}

/* A hint that hc_report_arrival is about to be called. */
static inline void hc_report_prefetch(const hc_report_queue *queue, const hc_report_timing *timing,
                                      uint32_t subframe) {
    if (subframe >= queue->next_arrival)
        hc_prefetch(hc_report_place(queue, timing, queue->oldest),
                    (1 + timing->values) * sizeof(float));
}

/* The newest report that has reached the scheduler since the last call, or NULL. */
static inline const float *hc_report_arrival(hc_report_queue *queue, const hc_report_timing *timing,
                                             uint32_t subframe) {
    const float *newest = NULL;
    while (subframe >= queue->next_arrival) {
        newest = hc_report_place(queue, timing, queue->oldest) + 1;
        queue->oldest = (uint16_t)hc_report_wrap(timing, queue->oldest + 1U);
        queue->next_arrival = HC_NEVER;
        if (--queue->count)
            memcpy(&queue->next_arrival, hc_report_place(queue, timing, queue->oldest),
                   sizeof(uint32_t));
    }
    return newest;
}

/* Where to write this sub-frame's measurement, or NULL when none is due. */
static inline float *hc_report_to_measure(hc_report_queue *queue, const hc_report_timing *timing,
                                          uint32_t subframe) {
    if (subframe < queue->next_measurement) return NULL;
    while (queue->next_measurement <= subframe) queue->next_measurement += timing->period_subframes;
    const uint32_t arrival =
        hc_feedback_arrival(timing->carrier, subframe, timing->delay_subframes);
    float *const place = hc_report_place(queue, timing, (uint32_t)queue->oldest + queue->count);
    memcpy(place, &arrival, sizeof arrival);
    if (queue->count++ == 0) queue->next_arrival = arrival;
    return place + 1;
}

#endif
