#ifndef HC_CORE_ENGINE_DIRECTION_REPORT_QUEUE_H
#define HC_CORE_ENGINE_DIRECTION_REPORT_QUEUE_H
#include <stddef.h>
#include <stdint.h>

/* One UE's periodic channel reports, on their way to the scheduler. Every sub-frame calls
 * hc_report_arrival first, then hc_report_to_measure. */

typedef struct {
    uint32_t period_subframes, delay_subframes; /* each at least 1 */
    uint32_t values;                            /* floats per report */
} hc_report_timing;

typedef struct {
    float *reports;
    uint32_t next_measurement, next_arrival; /* sub-frames */
    uint32_t write_at, read_at;              /* floats into `reports` */
} hc_report_queue;

static inline uint32_t hc_report_queue_floats(const hc_report_timing *timing) {
    return ((timing->delay_subframes - 1) / timing->period_subframes + 1) * timing->values;
}

/* Empty, with its first measurement due in that sub-frame. */
static inline hc_report_queue hc_report_queue_from(const hc_report_timing *timing, uint32_t first,
                                                   float *storage) {
    return (hc_report_queue){storage, first, first + timing->delay_subframes, 0, 0};
}

static inline float *hc_report_step(const hc_report_timing *timing, float *reports,
                                    uint32_t *due_subframe, uint32_t *position) {
    float *const report = reports + *position;
    *due_subframe += timing->period_subframes;
    *position = (*position + timing->values) % hc_report_queue_floats(timing);
    return report;
}

/* The report that reaches the scheduler in this sub-frame, or NULL. */
static inline const float *hc_report_arrival(hc_report_queue *queue, const hc_report_timing *timing,
                                             uint32_t subframe) {
    if (subframe != queue->next_arrival) return NULL;
    return hc_report_step(timing, queue->reports, &queue->next_arrival, &queue->read_at);
}

/* Where to write this sub-frame's measurement, or NULL when none is due. */
static inline float *hc_report_to_measure(hc_report_queue *queue, const hc_report_timing *timing,
                                          uint32_t subframe) {
    if (subframe != queue->next_measurement) return NULL;
    return hc_report_step(timing, queue->reports, &queue->next_measurement, &queue->write_at);
}

#endif
