#include "phyabs/abstraction/block_model.h"

#include "base/units.h"
#include "phyabs/abstraction/block_kernels.h"
#include "phyabs/abstraction/buffer_parts.h"
#include "phyabs/abstraction/table/contents.h"

static const float never_log2 = 100; /* 1e30 */

/* The SINR that the stage's curve is read at, after sends that all met `send_db`. */
static double combined_log2(const hc_block_model *model, size_t stage, double send_db) {
    const float sinr = (float)hc_from_db(send_db);
    const hc_harq_memory memory = {.effective_sinr = {sinr, sinr, sinr, sinr}};
    return log2f(stage == 0 ? sinr : model->kernels->buffer_sinr(model, stage, &memory));
}

/* Curves are measured against the SINR of equal sends, so for those the model is exact. */
static void set_stage(hc_block_model *model, size_t index, const hc_curve_family *family,
                      const hc_block_format *format) {
    const hc_waterfall curve =
        hc_curve_family_at(family, format->shape.block_bits, hc_block_format_rate(format));
    hc_block_stage *const stage = &model->stages[index];
    stage->beta = (float)family->beta;
    const double median_log2 = combined_log2(model, index, curve.median_db);
    stage->median_log2 = (float)median_log2;
    stage->slope =
        (float)(1 / (combined_log2(model, index, curve.median_db + curve.spread_db) - median_log2));
}

bool hc_block_model_init(hc_block_model *model, const hc_link_table *table, size_t mcs,
                         uint32_t symbols, hc_harq_kind harq, hc_error *error) {
    if (mcs >= table->mcs_count)
        return hc_refuse(error, "MCS is %zu; the link table has 0 to %zu", mcs,
                         table->mcs_count - 1);
    if (symbols < HC_MIN_BLOCK_SYMBOLS || symbols > HC_MAX_BLOCK_SYMBOLS)
        return hc_refuse(error, "a block has %u modulation symbols; allowed: %d to %d", symbols,
                         HC_MIN_BLOCK_SYMBOLS, HC_MAX_BLOCK_SYMBOLS);
    const hc_table_row *const row = &table->rows[mcs];
    hc_block_format format;
    if (!hc_block_format_init(&format, table->code, row->mcs, symbols, error)) return false;

    const hc_cpu_path path = hc_cpu_chosen_path();
    *model = (hc_block_model){.payload_bits = format.transport.payload_bits,
                              .symbols = symbols,
                              .mcs = (uint8_t)mcs,
                              .bits_per_symbol = (uint8_t)format.bits_per_symbol,
                              .code_blocks = (uint16_t)format.shape.code_blocks,
                              .harq = harq,
                              .kernels = HC_TWIN_FOR(path, hc_block_kernels),
                              .parts = hc_buffer_parts_of(&format)};
    for (size_t stage = 0; stage < (harq == HC_HARQ_IR ? HC_BLOCK_STAGES : 1); stage++)
        set_stage(model, stage, &row->after[stage], &format);
    if (hc_block_format_rate(&format) > HC_MAX_CODE_RATE) model->stages[0].median_log2 = never_log2;
    return true;
}

/* The z with Q(z) = p: the real root of a z + b z^3 = ln(1 / p - 1). */
static double tail_inverse(double p) {
    const double scale = sqrt(HC_TAIL_LINEAR / (3 * HC_TAIL_CUBIC));
    return 2 * scale * sinh(asinh(1.5 * log(1 / p - 1) / (HC_TAIL_LINEAR * scale)) / 3);
}

float hc_block_threshold_sinr(const hc_block_model *model, double bler) {
    const double held = fmin(fmax(bler, 1e-9), 1 - 1e-9);
    const double z = tail_inverse(-expm1(log1p(-held) / model->code_blocks));
    return (float)exp2(model->stages[0].median_log2 + z / model->stages[0].slope);
}

float hc_block_effective_sinr(const hc_block_model *model, const float *sinr, size_t count) {
    return model->kernels->effective_sinr(model->stages[0].beta, sinr, count);
}

static float add_send(const hc_block_model *model, hc_harq_memory *memory, float effective_sinr,
                      float mean_sinr) {
    const size_t send = memory->sends++;
    const size_t slot = model->harq == HC_HARQ_IR ? send % HC_BLOCK_STAGES : 0;
    const size_t stage = model->harq == HC_HARQ_IR && send > slot ? HC_BLOCK_STAGES - 1 : slot;
    memory->last_sinr = effective_sinr;
    memory->effective_sinr[slot] += effective_sinr;
    memory->mean_sinr[slot] += mean_sinr;

    const bool alone = model->harq == HC_HARQ_NONE;
    const float sinr = alone        ? effective_sinr
                       : stage == 0 ? memory->effective_sinr[0]
                                    : model->kernels->buffer_sinr(model, stage, memory);
    const float before = send ? memory->error_probability : 1;
    const float now =
        model->kernels->error_probability(&model->stages[stage], model->code_blocks, sinr);
    return memory->error_probability = alone ? now * before : now < before ? now : before;
}

float hc_block_error_probability(const hc_block_model *model, hc_harq_memory *memory,
                                 float effective_sinr) {
    return add_send(model, memory, effective_sinr, effective_sinr);
}

float hc_block_receive(const hc_block_model *model, hc_harq_memory *memory, const float *sinr,
                       size_t count) {
    return add_send(model, memory, hc_block_effective_sinr(model, sinr, count),
                    model->kernels->mean_sinr(sinr, count));
}
