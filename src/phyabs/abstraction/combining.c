#include "phyabs/abstraction/combining.h"

#include <string.h>

#include "base/cpu.h"
#include "phyabs/abstraction/eesm.h"

_Static_assert(HC_KEPT_TONES % HC_MAX_LANES == 0, "the kernels read whole vectors");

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

/* Each symbol's SINRs add. Effective SINRs add too where the sends fade independently; where they
 * fade alike, their sum is too high. A sample of the tones, summed both ways, gives the ratio. */
static size_t chase(const hc_block_model *model, hc_harq_memory *memory, const reception *send) {
    const float beta = model->stages[0].beta;
    float *const kept_sum = memory->held.chase.kept_sinr, kept[HC_KEPT_TONES];
    for (size_t i = 0; i < HC_KEPT_TONES; i++) {
        kept[i] = send->sinr[(2 * i + 1) * send->count / HC_KEPT_TONES / 2];
        kept_sum[i] += kept[i];
    }
    const float apart = memory->held.chase.kept_effective_sinr +=
        model->kernels->effective(beta, kept, HC_KEPT_TONES);
    memory->combined_sinr = memory->held.chase.effective_sinr += send->effective_sinr;
    if (memory->sends > 0 && apart > 0)
        memory->combined_sinr *= model->kernels->effective(beta, kept_sum, HC_KEPT_TONES) / apart;
    return 0;
}

/* A send's effective SINR for another beta, without its tones. To first order in their variance,
 * mean / effective - 1 is proportional to 1 / beta. */
static float with_beta(float effective, float mean, float old_over_new_beta) {
    if (!(effective > 0 && mean > effective)) return effective;
    return mean / (1 + (mean / effective - 1) * old_over_new_beta);
}

float hc_buffer_sinr(const hc_block_model *model, size_t stage, const hc_harq_memory *memory) {
    const hc_buffer_parts *const parts = &model->parts;
    const float beta = model->stages[stage].beta, beta_ratio = model->stages[0].beta / beta;
    float sinr[HC_MAX_LANES] = {0}, bits[HC_MAX_LANES] = {0};
    for (size_t slot = 0; slot <= stage; slot++) {
        const float slot_sinr = with_beta(memory->held.ir.effective_sinr[slot],
                                          memory->held.ir.mean_sinr[slot], beta_ratio);
        for (size_t i = 0; i < HC_BUFFER_PARTS; i++)
            sinr[i] += (float)parts->copies[slot][i] * slot_sinr;
    }
    memcpy(bits, parts->bits, sizeof parts->bits);
    return model->kernels->weighted(beta, sinr, bits, parts->held[stage]);
}

/* From the fifth send on, the redundancy versions repeat, and only their SINRs grow. */
static size_t incremental(const hc_block_model *model, hc_harq_memory *memory,
                          const reception *send) {
    const size_t slot = memory->sends % HC_BLOCK_STAGES;
    const size_t stage = memory->sends < HC_BLOCK_STAGES ? slot : HC_BLOCK_STAGES - 1;
    memory->held.ir.effective_sinr[slot] += send->effective_sinr;
    memory->held.ir.mean_sinr[slot] +=
        send->count == 1 ? send->sinr[0] : model->kernels->mean(send->sinr, send->count);
    memory->combined_sinr = stage ? hc_buffer_sinr(model, stage, memory) : send->effective_sinr;
    return stage;
}

size_t hc_combine(const hc_block_model *model, hc_harq_memory *memory, const float *sinr,
                  size_t count, float effective_sinr) {
    static size_t (*const rules[])(const hc_block_model *, hc_harq_memory *, const reception *) = {
        [HC_HARQ_NONE] = stand_alone, [HC_HARQ_CHASE] = chase, [HC_HARQ_IR] = incremental,
        [HC_HARQ_TYPE3] = incremental, [HC_HARQ_PARTIAL] = incremental};
    const reception send = {sinr, count, effective_sinr};
    const size_t stage = rules[model->harq](model, memory, &send);
    memory->last_sinr = effective_sinr;
    memory->sends++;
    return stage;
}
