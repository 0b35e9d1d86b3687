#include "core/engine/direction/harq.h"

static void push(hc_process_queue *queue, hc_harq_process *process) {
    *(queue->oldest ? &queue->newest->next : &queue->oldest) = process;
    queue->newest = process;
    process->next = NULL;
}

static hc_harq_process *pop(hc_process_queue *queue) {
    hc_harq_process *const process = queue->oldest;
    queue->oldest = process->next;
    return process;
}

static void make_idle(hc_harq *harq, hc_harq_process *process) {
    process->next = harq->idle;
    harq->idle = process;
    harq->idle_count++;
}

void hc_harq_init(hc_harq *harq, hc_harq_config config, hc_harq_process *processes) {
    *harq = (hc_harq){.config = config};
    for (uint32_t id = 0; id < config.processes; id++) make_idle(harq, &processes[id]);
}

void hc_harq_prefetch(const hc_harq *harq) {
    if (harq->in_flight.oldest) hc_prefetch(harq->in_flight.oldest, sizeof(hc_harq_process));
}

const hc_harq_process *hc_harq_take_answer(hc_harq *harq, uint32_t subframe) {
    if (!harq->in_flight.oldest || harq->in_flight.oldest->answer_subframe > subframe) return NULL;
    hc_harq_process *const process = pop(&harq->in_flight);
    if (hc_harq_is_finished(harq, process))
        make_idle(harq, process);
    else
        push(&harq->waiting, process);
    return process;
}

void hc_harq_resends(const hc_harq *harq, const hc_grant *grants[HC_MAX_ANTENNAS]) {
    const hc_harq_process *process = harq->waiting.oldest;
    for (size_t i = 0; i < HC_MAX_ANTENNAS; i++) {
        grants[i] = process ? &process->grant : NULL;
        if (process) process = process->next;
    }
}

hc_harq_process *hc_harq_send(hc_harq *harq, const hc_grant *grant, uint32_t subframe) {
    hc_harq_process *const process = grant->is_resend ? pop(&harq->waiting) : harq->idle;
    if (!grant->is_resend) {
        harq->idle = process->next;
        harq->idle_count--;
        *process = (hc_harq_process){.grant = *grant};
    }
    process->sends++;
    process->answer_subframe =
        hc_feedback_arrival(harq->config.answers, subframe, harq->config.round_trip_subframes);
    push(&harq->in_flight, process);
    return process;
}

hc_harq_process *hc_harq_recall(hc_harq *harq) {
    while (harq->in_flight.oldest || harq->waiting.oldest) {
        hc_harq_process *const process =
            pop(harq->waiting.oldest ? &harq->waiting : &harq->in_flight);
        make_idle(harq, process);
        if (!hc_harq_is_finished(harq, process)) return process;
    }
    return NULL;
}
