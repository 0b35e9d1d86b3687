#include "phyabs/abstraction/block_model.h"

#include <gsl/gsl_cdf.h>

#include "base/units.h"
#include "phyabs/abstraction/combining.h"
#include "phyabs/abstraction/table/contents.h"

static const float never_sinr = 1e30F;

/* Curves are measured against the SINR of equal sends, so for those the model is exact. It takes
 * (x - 1) / sqrt(x) for ln(x), which moves no 10 % point by more than 0.01 dB. */
static void set_stage(hc_block_model *model, size_t index, const hc_curve_family *family,
                      hc_mapping mapping, const hc_block_format *format) {
    const hc_waterfall curve =
        hc_curve_family_at(family, format->shape.block_bits, hc_block_format_rate(format));
    hc_block_stage *const stage = &model->stages[index];
    stage->beta = (float)family->fits[mapping].beta;
    const double median = hc_equal_sends_sinr(model, index, (float)hc_from_db(curve.median_db));
    const double above =
        hc_equal_sends_sinr(model, index, (float)hc_from_db(curve.median_db + curve.spread_db));
    stage->median_sinr = (float)median;
    stage->slope = (float)(sqrt(above) / (above - median));
}

bool hc_block_model_init(hc_block_model *model, const hc_link_table *table, size_t position,
                         uint32_t symbols, hc_harq_kind harq, hc_mapping mapping, hc_error *error) {
    if (position >= table->mcs_count)
        return hc_refuse(error, "MCS is %zu; the link table has 0 to %zu", position,
                         table->mcs_count - 1);
    if (symbols < HC_MIN_BLOCK_SYMBOLS || symbols > HC_MAX_BLOCK_SYMBOLS)
        return hc_refuse(error, "a block has %u modulation symbols; allowed: %d to %d", symbols,
                         HC_MIN_BLOCK_SYMBOLS, HC_MAX_BLOCK_SYMBOLS);
    const hc_table_row *const row = &table->rows[position];
    hc_block_format format;
    if (!hc_block_format_init(&format, table->code, row->mcs, symbols, error)) return false;

    const hc_cpu_path path = hc_cpu_chosen_path();
    const bool by_information = mapping == HC_MAPPING_MIESM;
    *model = (hc_block_model){
        .payload_bits = format.transport.payload_bits,
        .symbols = symbols,
        .transport = format.transport,
        .mcs = (uint8_t)row->index,
        .bits_per_symbol = (uint8_t)format.bits_per_symbol,
        .code_blocks = (uint16_t)format.shape.code_blocks,
        .harq = harq,
        .kernels = by_information ? HC_TWIN_FOR(path, hc_miesm_kernels)
                                  : HC_TWIN_FOR(path, hc_eesm_kernels),
        .information = by_information ? hc_information_curve_of(format.bits_per_symbol) : NULL,
        .parts = hc_buffer_parts_of(harq, &format.shape, symbols, format.bits_per_symbol)};
    for (size_t stage = 0, family = 0; hc_family_find(harq, stage + 1, &family); stage++)
        set_stage(model, stage, &row->families[family], mapping, &format);
    if (hc_block_format_rate(&format) > HC_MAX_CODE_RATE) model->stages[0].median_sinr = never_sinr;
    return true;
}

float hc_block_threshold_sinr(const hc_block_model *model, double bler) {
    const double held = fmin(fmax(bler, 1e-9), 1 - 1e-9);
    const double z = gsl_cdf_ugaussian_Qinv(-expm1(log1p(-held) / model->code_blocks));
    const double half = z / (2 * model->stages[0].slope);
    const double root = half + sqrt(half * half + model->stages[0].median_sinr);
    return (float)(root * root);
}

float hc_block_effective_sinr(const hc_block_model *model, const float *sinr, size_t count) {
    return count == 1 ? sinr[0] : model->kernels->effective(hc_stage_fit(model, 0), sinr, count);
}

/* Q(z) = (1 + d1 z + ... + d6 z^6)^-16 / 2 for z >= 0, within 2e-6 in single precision. */
static float gaussian_tail(float z) {
    const float x = fabsf(z), x2 = x * x;
    if (!(x < 6)) return z > 0 ? 0 : 1; /* Q(6) is 1e-9 */
    float power = (1 + 0.0498673470F * x) + x2 * (0.0211410061F + 0.0032776263F * x) +
                  x2 * x2 * (0.0000380036F + 0.0000488906F * x + 0.0000053830F * x2);
    for (int i = 0; i < 4; i++) power *= power;
    return z > 0 ? 0.5F / power : 1 - 0.5F / power;
}

/* 1 - (1 - p)^count by squaring, without the cancellation. */
static float any_of(uint32_t count, float p) {
    float any = count % 2 ? p : 0;
    while (count /= 2) {
        p *= 2 - p;
        if (count % 2) any += p * (1 - any);
    }
    return any;
}

float hc_block_stage_error(const hc_block_model *model, size_t stage, float combined_sinr) {
    const hc_block_stage *const curve = &model->stages[stage];
    const float root = sqrtf(combined_sinr);
    return any_of(model->code_blocks,
                  gaussian_tail(curve->slope * (root - curve->median_sinr / root)));
}

float hc_block_add_send(const hc_block_model *model, hc_harq_memory *memory, const float *sinr,
                        size_t count, float effective_sinr) {
    const float before = memory->sends ? memory->error_probability : 1;
    const size_t stage = hc_combine(model, memory, sinr, count, effective_sinr);
    const float now = hc_block_stage_error(model, stage, memory->combined_sinr);
    if (model->harq == HC_HARQ_NONE) return memory->error_probability = now * before;
    return memory->error_probability = now < before ? now : before;
}

float hc_block_receive(const hc_block_model *model, hc_harq_memory *memory, const float *sinr,
                       size_t count) {
    return hc_block_add_send(model, memory, sinr, count,
                             hc_block_effective_sinr(model, sinr, count));
}
