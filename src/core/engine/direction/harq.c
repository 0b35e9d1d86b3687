#include "core/engine/direction/harq.h"

static void store(hc_harq *harq, hc_harq_block *block) {
    *(harq->oldest ? &harq->newest->next : &harq->oldest) = block;
    harq->newest = block;
    block->next = NULL;
}

static hc_harq_block *take_oldest(hc_harq *harq) {
    hc_harq_block *const block = harq->oldest;
    harq->oldest = block->next;
    return block;
}

static void make_spare(hc_harq *harq, hc_harq_block *block) {
    block->next = harq->spare;
    harq->spare = block;
}

void hc_harq_init(hc_harq *harq, const hc_harq_config *config, hc_harq_block *blocks,
                  hc_harq_answer *answers) {
    *harq = (hc_harq){.config = config, .answers = answers};
    hc_harq_recall(harq);
    for (uint32_t id = 0; id < config->processes; id++) make_spare(harq, &blocks[id]);
}

static uint16_t ring_place(const hc_harq *harq, uint32_t after_oldest) {
    const uint32_t place = harq->oldest_answer + after_oldest, size = harq->config->processes;
    return (uint16_t)(place < size ? place : place - size);
}

hc_answer hc_harq_take_answer(hc_harq *harq) {
    const hc_harq_answer *const taken = &harq->answers[harq->oldest_answer];
    harq->oldest_answer = ring_place(harq, 1);
    harq->next_answer_subframe =
        --harq->answer_count ? harq->answers[harq->oldest_answer].subframe : HC_NEVER;
    harq->idle_count += taken->is_last;
    harq->waiting_count += !taken->is_last;
    return taken->answer;
}

void hc_harq_resends(const hc_harq *harq, const hc_grant *grants[HC_MAX_ANTENNAS]) {
    for (size_t i = 0; i < HC_MAX_ANTENNAS; i++) grants[i] = NULL;
    const hc_harq_block *block = harq->oldest;
    for (size_t i = 0; i < harq->waiting_count && i < HC_MAX_ANTENNAS; i++, block = block->next)
        grants[i] = &block->grant;
}

hc_harq_block *hc_harq_send(hc_harq *harq, const hc_grant *grant, hc_harq_block *room) {
    if (grant->is_resend) {
        hc_harq_block *const block = take_oldest(harq);
        harq->waiting_count--;
        block->sends++;
        return block;
    }
    /* In parts, which compile to a few stores. */
    room->soft.bits = NULL;
    room->soft.memory.sends = 0;
    room->soft.memory.choices = (hc_choice_sums){0};
    room->soft.memory.aligned = (hc_aligned_sums){0};
    room->sends = 1;
    harq->idle_count--;
    return room;
}

void hc_harq_await_answer(hc_harq *harq, const hc_grant *grant, hc_harq_block *block,
                          uint32_t subframe) {
    hc_harq_answer *const answer = &harq->answers[ring_place(harq, harq->answer_count)];
    answer->subframe =
        hc_feedback_arrival(harq->config->answers, subframe, harq->config->round_trip_subframes);
    answer->answer = hc_answer_to(grant, block->decoded);
    answer->is_last = hc_harq_is_finished(harq, block);
    if (harq->answer_count++ == 0) harq->next_answer_subframe = answer->subframe;

    if (grant->is_resend) {
        (answer->is_last ? make_spare : store)(harq, block);
    } else if (!answer->is_last) {
        hc_harq_block *const kept = harq->spare;
        harq->spare = kept->next;
        *kept = *block;
        kept->grant = *grant;
        store(harq, kept);
    }
}

hc_harq_block *hc_harq_recall(hc_harq *harq) {
    harq->next_answer_subframe = HC_NEVER;
    harq->answer_count = harq->waiting_count = 0;
    harq->idle_count = (uint16_t)harq->config->processes;
    if (!harq->oldest) return NULL;
    hc_harq_block *const block = take_oldest(harq);
    make_spare(harq, block);
    return block;
}
