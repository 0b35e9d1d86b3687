#include "core/engine/direction/harq.h"

static void push(hc_process_queue *queue, uint8_t id) {
    queue->ids[(queue->head + queue->count++) % HC_MAX_HARQ_PROCESSES] = id;
}

static uint8_t pop(hc_process_queue *queue) {
    const uint8_t id = queue->ids[queue->head];
    queue->head = (uint8_t)((queue->head + 1) % HC_MAX_HARQ_PROCESSES);
    queue->count--;
    return id;
}

/* The newest is the likeliest to be in the cache. */
static uint8_t pop_newest(hc_process_queue *queue) {
    return queue->ids[(queue->head + --queue->count) % HC_MAX_HARQ_PROCESSES];
}

static const hc_harq_process *oldest(const hc_harq *harq, const hc_process_queue *queue) {
    return queue->count ? &harq->processes[queue->ids[queue->head]] : NULL;
}

void hc_harq_init(hc_harq *harq, hc_harq_config config, hc_harq_process *processes) {
    *harq = (hc_harq){.config = config, .processes = processes};
    for (uint32_t id = 0; id < config.processes; id++) push(&harq->idle, (uint8_t)id);
}

void hc_harq_prefetch(const hc_harq *harq) {
    const hc_harq_process *const process = oldest(harq, &harq->in_flight);
    if (process) hc_prefetch(process, sizeof *process);
}

const hc_harq_process *hc_harq_take_answer(hc_harq *harq, uint32_t subframe) {
    const hc_harq_process *const process = oldest(harq, &harq->in_flight);
    if (!process || process->answer_subframe > subframe) return NULL;
    push(hc_harq_is_finished(harq, process) ? &harq->idle : &harq->waiting, pop(&harq->in_flight));
    return process;
}

const hc_grant *hc_harq_resend(const hc_harq *harq) {
    const hc_harq_process *const process = oldest(harq, &harq->waiting);
    return process ? &process->grant : NULL;
}

hc_harq_process *hc_harq_send(hc_harq *harq, const hc_grant *grant, uint32_t subframe) {
    const uint8_t id = grant->is_resend ? pop(&harq->waiting) : pop_newest(&harq->idle);
    hc_harq_process *const process = &harq->processes[id];
    if (!grant->is_resend) *process = (hc_harq_process){.grant = *grant};
    process->sends++;
    process->answer_subframe = subframe + harq->config.round_trip_subframes;
    push(&harq->in_flight, id);
    return process;
}

hc_harq_process *hc_harq_recall(hc_harq *harq) {
    while (harq->in_flight.count || harq->waiting.count) {
        const uint8_t id = pop(harq->waiting.count ? &harq->waiting : &harq->in_flight);
        push(&harq->idle, id);
        if (!hc_harq_is_finished(harq, &harq->processes[id])) return &harq->processes[id];
    }
    return NULL;
}
