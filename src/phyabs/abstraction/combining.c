#include "phyabs/abstraction/combining.h"

#include <math.h>

#include "base/cpu.h"

_Static_assert(HC_KEPT_TONES % HC_MAX_LANES == 0 && HC_BUFFER_PARTS % HC_MAX_LANES == 0,
               "the kernels read whole vectors");

typedef struct {
    const float *sinr;
    size_t count;
    float effective_sinr;
} reception;

static size_t stand_alone(const hc_block_model *model, hc_harq_memory *memory,
                          const reception *send) {
    (void)model;
    memory->combined_sinr = send->effective_sinr;
    return 0;
}

/* For bits that every send puts on the same symbol, whose SINRs add. Effective SINRs would add too
 * if the sends faded independently; where they fade alike, that sum is too high. So a sample of the
 * tones is summed and mapped, and scaled by how well such samples stood for the single sends. */
static float add_aligned(const hc_block_model *model, size_t stage, hc_harq_memory *memory,
                         const reception *send) {
    float *const kept_sum = memory->aligned.kept_sinr, kept[HC_KEPT_TONES];
    for (size_t i = 0; i < HC_KEPT_TONES; i++) {
        kept[i] = send->sinr[(2 * i + 1) * send->count / HC_KEPT_TONES / 2];
        kept_sum[i] += kept[i];
    }
    const float sampled = memory->aligned.kept_effective_sinr +=
        model->kernels->effective(hc_stage_fit(model, 0), kept, HC_KEPT_TONES);
    const float whole = memory->aligned.effective_sinr += send->effective_sinr;
    if (memory->sends == 0 || !(sampled > 0)) return whole;
    return whole / sampled *
           model->kernels->effective(hc_stage_fit(model, stage), kept_sum, HC_KEPT_TONES);
}

static size_t chase(const hc_block_model *model, hc_harq_memory *memory, const reception *send) {
    memory->combined_sinr = add_aligned(model, 0, memory, send);
    return 0;
}

/* A send's effective SINR for another beta, without its tones. To first order in their variance,
 * mean / effective - 1 is proportional to 1 / beta. */
static float with_beta(float effective, float mean, float old_over_new_beta) {
    if (!(effective > 0 && mean > effective)) return effective;
    return mean / (1 + (mean / effective - 1) * old_over_new_beta);
}

/* Each part of the buffer has the sum of the SINRs at which it was sent. Returns the sum for a part
 * that was in each send once. */
static float sum_parts(const hc_block_model *model, size_t stage, const hc_harq_memory *memory,
                       float sinr[HC_BUFFER_PARTS]) {
    const float beta_ratio = model->stages[0].beta / model->stages[stage].beta;
    float total = 0;
    for (size_t choice = 0; choice < model->parts.choices; choice++) {
        if (!(memory->choices.effective_sinr[choice] > 0)) continue;
        const float sent = with_beta(memory->choices.effective_sinr[choice],
                                     memory->choices.mean_sinr[choice], beta_ratio);
        for (size_t i = 0; i < HC_BUFFER_PARTS; i++)
            sinr[i] += (float)model->parts.copies[choice][i] * sent;
        total += sent;
    }
    return total;
}

/* Adds a send of `choice`, and maps the buffer's first `part_count` parts to one SINR. From the
 * fifth send on, only the SINRs grow. */
static size_t add_choice(const hc_block_model *model, hc_harq_memory *memory, const reception *send,
                         size_t choice, size_t part_count) {
    const size_t stage = memory->sends < HC_BLOCK_STAGES ? memory->sends : HC_BLOCK_STAGES - 1;
    memory->choices.effective_sinr[choice] += send->effective_sinr;
    memory->choices.mean_sinr[choice] +=
        send->count == 1 ? send->sinr[0] : model->kernels->mean(send->sinr, send->count);
    const size_t head_count = model->parts.head_count;
    const float head_sinr = head_count ? add_aligned(model, stage, memory, send) : 0;
    if (stage == 0) return stand_alone(model, memory, send);
    float sinr[HC_BUFFER_PARTS] = {0};
    const float total = sum_parts(model, stage, memory, sinr);
    for (size_t i = 0; i < head_count; i++) sinr[i] = head_sinr + fmaxf(sinr[i] - total, 0);
    memory->combined_sinr =
        model->kernels->weighted(hc_stage_fit(model, stage), sinr, model->parts.bits, part_count);
    return stage;
}

static size_t in_order(const hc_block_model *model, hc_harq_memory *memory, const reception *send) {
    const hc_buffer_parts *const parts = &model->parts;
    const size_t choice = memory->sends % HC_BLOCK_STAGES;
    return add_choice(model, memory, send, choice,
                      memory->sends < HC_BLOCK_STAGES ? parts->reach[choice] : parts->count);
}

/* The mean |LLR| of a weak bit goes with the root of its SINR. Requests differ in what they leave
 * unsent, so the whole buffer is mapped, and a part never sent counts with no information. */
static size_t on_request(const hc_block_model *model, hc_harq_memory *memory,
                         const reception *send) {
    if (memory->sends == 0) return add_choice(model, memory, send, 0, model->parts.count);
    float reliability[HC_BUFFER_PARTS] = {0};
    for (size_t choice = 0; choice < model->parts.choices; choice++)
        for (size_t i = 0; i < HC_BUFFER_PARTS; i++) {
            const float strength = model->parts.strength[choice][i];
            reliability[i] += strength * strength * memory->choices.effective_sinr[choice];
        }
    for (size_t i = 0; i < HC_BUFFER_PARTS; i++) reliability[i] = sqrtf(reliability[i]);
    return add_choice(model, memory, send, hc_least_reliable_choice(&model->parts, reliability),
                      model->parts.count);
}

size_t hc_combine(const hc_block_model *model, hc_harq_memory *memory, const float *sinr,
                  size_t count, float effective_sinr) {
    static size_t (*const rules[])(const hc_block_model *, hc_harq_memory *,
                                   const reception *) = {[HC_HARQ_NONE] = stand_alone,
                                                         [HC_HARQ_CHASE] = chase,
                                                         [HC_HARQ_IR] = in_order,
                                                         [HC_HARQ_TYPE3] = in_order,
                                                         [HC_HARQ_PARTIAL] = on_request};
    const reception send = {sinr, count, effective_sinr};
    const size_t stage = rules[model->harq](model, memory, &send);
    memory->last_sinr = effective_sinr;
    memory->sends++;
    return stage;
}

float hc_equal_sends_sinr(const hc_block_model *model, size_t stage, float sinr) {
    hc_harq_memory memory = {0};
    for (size_t send = 0; send <= stage; send++) hc_combine(model, &memory, &sinr, 1, sinr);
    return memory.combined_sinr;
}
