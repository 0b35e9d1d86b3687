#include "phyabs/model/link_model.h"

#include "phyabs/model/erasure.h"
#include "phyabs/model/judge.h"

static const hc_link_mode modes[] = {{"eesm", HC_MAPPING_EESM, false},
                                     {"miesm", HC_MAPPING_MIESM, false},
                                     {"exact", HC_MAPPING_MIESM, true}};

const hc_link_mode *hc_link_mode_at(size_t index) {
    return index < HC_COUNT(modes) ? &modes[index] : NULL;
}

const char *hc_link_mode_name(size_t index) {
    return index < HC_COUNT(modes) ? modes[index].name : NULL;
}

static void release_buffer(void *buffer) { hc_soft_buffer_destroy(buffer); }

static void release_model(void *self) {
    hc_link_model *const model = self;
    hc_link_destroy(model->link);
    hc_arena_free(&model->arena);
}

hc_link_model *hc_link_model_create(const hc_link_model_config *config, hc_arena *arena) {
    hc_link_model *const model =
        hc_arena_adopt(arena, HC_NEW(arena, hc_link_model, 1), release_model);
    if (!model) return NULL;
    model->config = *config;
    if (config->mode->bits_decide || config->audit_fraction != 0) {
        model->link = hc_link_create(hc_link_table_code(config->table), config->cpu_path);
        arena->failed = !model->link;
    }
    if (config->most_stream_tones) {
        model->stream_receiver =
            hc_stream_receiver_create(config->cpu_path, config->most_stream_tones, arena);
        if (model->link) model->stream_link = hc_stream_link_create(config->cpu_path, arena);
    }
    return arena->failed ? NULL : model;
}

static struct hc_held_bits *start_bits(hc_link_model *model, const hc_block_model *format,
                                       hc_random *random) {
    struct hc_held_bits *bits = model->spare;
    if (bits) {
        model->spare = bits->next_spare;
    } else {
        hc_soft_buffer *const buffer =
            hc_arena_adopt(&model->arena, hc_soft_buffer_create(), release_buffer);
        bits = HC_NEW(&model->arena, struct hc_held_bits, 1);
        if (!bits) return (void)hc_out_of_memory(&model->fault), NULL;
        bits->buffer = buffer;
    }
    return hc_soft_buffer_start(bits->buffer, hc_link_table_code(model->config.table),
                                format->transport, random, &model->fault)
               ? bits
               : NULL;
}

void hc_link_model_abandon(hc_link_model *model, hc_soft_state *state) {
    if (!state->bits) return;
    state->bits->next_spare = model->spare;
    model->spare = state->bits;
    state->bits = NULL;
}

void hc_link_model_admit(hc_link_model *model, const hc_block_model *format, hc_soft_state *state,
                         hc_link_random *random) {
    const hc_link_model_config *const config = &model->config;
    if (state->memory.sends > 0) return;
    /* One draw serves all sends: a block that has failed once was unlucky, and stays so. */
    state->luck = (float)hc_random_uniform(&random->luck) * 0x1.fffffep-1F;
    if (model->link &&
        (config->mode->bits_decide || hc_random_uniform(&random->bits) < config->audit_fraction))
        state->bits = start_bits(model, format, &random->bits);
}

/* Most blocks decode at once, and their sends need not be added to the memory. */
static hc_verdict judge_first_send(const hc_block_model *format, hc_stream_sinrs tones,
                                   hc_soft_state *state) {
    const float effective_sinr = hc_block_effective_sinr(format, tones.sinr, tones.count);
    state->memory.error_probability = hc_block_stage_error(format, 0, effective_sinr);
    const bool decoded = state->luck >= state->memory.error_probability;
    if (!decoded)
        hc_block_add_send(format, &state->memory, tones.sinr, tones.count, effective_sinr);
    return (hc_verdict){decoded, effective_sinr};
}

hc_verdict hc_link_model_judge(hc_link_model *model, const hc_block_model *format,
                               hc_stream_sinrs tones, uint32_t erased_symbols, bool has_arrived,
                               hc_soft_state *state) {
    const hc_link_model_config *const config = &model->config;
    const bool is_first = state->memory.sends == 0;
    if (is_first && !erased_symbols && !state->bits) return judge_first_send(format, tones, state);
    const float before = is_first ? 1 : state->memory.error_probability;
    const float now = erased_symbols
                          ? hc_block_receive_erased(format, &state->memory, tones.sinr, tones.count,
                                                    erased_symbols)
                          : hc_block_receive(format, &state->memory, tones.sinr, tones.count);
    hc_verdict verdict = {state->luck >= now, state->memory.last_sinr};
    if (!state->bits) return verdict;

    const uint32_t iterations = hc_link_table_iterations(config->table);
    const bool passed =
        has_arrived && hc_link_decode(model->link, state->bits->buffer, iterations).passed;
    const double predicted = before > 0 ? now / before : 0;
    hc_audit_add(&(is_first ? model->audit.first : model->audit.later)[format->mcs],
                 (hc_audit_count){1, (int64_t)(predicted / HC_AUDIT_UNIT), !passed});
    if (config->mode->bits_decide) verdict.decoded = passed;
    if (passed || verdict.decoded || state->memory.sends == config->max_sends)
        hc_link_model_abandon(model, state);
    return verdict;
}

hc_verdict hc_link_model_decode(hc_link_model *model, const hc_block_model *format,
                                const hc_reception *reception, hc_soft_state *state,
                                hc_link_random *random) {
    hc_link_model_admit(model, format, state, random);
    const hc_medium medium = {reception->sinr, reception->sinr_count, reception->virtual_channel};
    if (state->bits) hc_soft_buffer_erase(state->bits->buffer, reception->erased_symbols);
    const bool has_arrived =
        state->bits &&
        hc_link_harq_send_through(model->link, state->bits->buffer, format->harq, format->symbols,
                                  format->bits_per_symbol, medium, &random->bits, &model->fault);
    return hc_link_model_judge(model, format, (hc_stream_sinrs){medium.sinr, medium.tones},
                               reception->erased_symbols, has_arrived, state);
}

bool hc_link_model_ok(const hc_link_model *model, hc_error *error) {
    if (model->fault.status != HC_OK) *error = model->fault;
    return model->fault.status == HC_OK;
}

hc_audit *hc_link_model_audit(hc_link_model *model) { return &model->audit; }
