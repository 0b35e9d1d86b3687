#include "phyabs/model/streams.h"

#include "phyabs/model/judge.h"

static bool check_channel(const hc_link_model *model, const hc_stream_reception *reception,
                          hc_error *error) {
    const unsigned rows = reception->channel.rows, columns = reception->channel.columns;
    const size_t tones = reception->blocks.count * reception->tones_per_block;
    const unsigned bits = reception->other_bits_per_symbol;
    if (!rows || rows > HC_MAX_ANTENNAS || (columns != 2 && columns != 4))
        return hc_refuse(error, "%u antennas receive %u streams; allowed: 1 to %d, and 2 or 4",
                         rows, columns, HC_MAX_ANTENNAS);
    if (!tones || tones > model->config.most_stream_tones)
        return hc_refuse(error, "the streams cover %zu tones; allowed: 1 to %zu", tones,
                         model->config.most_stream_tones);
    return (bits % 2 == 0 && bits <= 6) ||
           hc_refuse(error, "other streams have %u bits per symbol; allowed: 0, 2, 4, 6", bits);
}

static bool locate(const hc_stream_reception *reception, size_t index, hc_stream_place *place,
                   hc_error *error) {
    const hc_codeword *const codeword = &reception->codewords[index];
    const hc_span covered = reception->blocks;
    const size_t layers = reception->kind == HC_MODE_LAYERS ? reception->layers : 1;
    const size_t columns = reception->kind == HC_MODE_ALAMOUTI ? 1 : reception->channel.columns;
    const size_t count = place->block_count = hc_blocks_list(&codeword->blocks, place->blocks);
    const size_t resources = count * reception->symbols_per_block * layers;
    place->columns = (hc_span){index * layers, layers};
    if (!resources || codeword->format->symbols != resources)
        return hc_refuse(error, "a codeword has %u symbols for %zu resources",
                         codeword->format->symbols, resources);
    if ((index + 1) * layers > columns || place->blocks[0] < covered.first ||
        place->blocks[count - 1] >= covered.first + covered.count)
        return hc_refuse(error, "codeword %zu lies outside the channel's streams or blocks", index);
    for (size_t i = 0; i < count; i++)
        place->blocks[i] = (uint16_t)(place->blocks[i] - covered.first);
    return true;
}

static float mean_of(const hc_codeword *codeword, hc_stream_sinrs tones) {
    return codeword->format->kernels->mean(tones.sinr, tones.count);
}

/* The code is orthogonal, so each symbol meets its SINR and nothing else. */
static hc_stream_verdict decode_alamouti(hc_link_model *model, const hc_codeword *codeword,
                                         const hc_stream_place *place, hc_link_random *random) {
    const hc_stream_sinrs tones = hc_stream_receiver_alamouti(model->stream_receiver, place);
    const hc_reception combined = {
        .sinr = tones.sinr, .sinr_count = tones.count, .erased_symbols = codeword->erased_symbols};
    return (hc_stream_verdict){
        hc_link_model_decode(model, codeword->format, &combined, codeword->state, random),
        mean_of(codeword, tones)};
}

/* A codeword that the audit passed over is still heard by the others, as random symbols. */
static bool put_codeword(hc_link_model *model, const hc_codeword *codeword,
                         const hc_stream_place *place, hc_random *random) {
    const hc_block_model *const format = codeword->format;
    if (!codeword->state->bits) {
        hc_stream_link_put_random(model->stream_link, place, format->bits_per_symbol, random);
        return true;
    }
    hc_symbols sent;
    if (!hc_link_harq_transmit(model->link, codeword->state->bits->buffer, format->harq,
                               format->symbols, format->bits_per_symbol, &sent, &model->fault))
        return false;
    hc_stream_link_put(model->stream_link, place, sent);
    return true;
}

/* Forms the received vectors. Returns the number of codewords up to the last that runs exactly. */
static size_t send_symbols(hc_link_model *model, const hc_stream_reception *reception,
                           const hc_stream_place *places, hc_random *random) {
    hc_stream_medium medium = {.channel = reception->channel,
                               .blocks = reception->blocks.count,
                               .tones_per_block = reception->tones_per_block,
                               .symbols_per_block = reception->symbols_per_block};
    size_t real_steps = 0;
    for (size_t step = 0; step < reception->count; step++) {
        if (!reception->codewords[step].state->bits) continue;
        real_steps = step + 1;
        for (size_t i = 0; i < places[step].block_count; i++)
            hc_blocks_add(&medium.heard, places[step].blocks[i]);
    }
    if (!real_steps || !hc_stream_link_start(model->stream_link, &medium, &model->fault)) return 0;
    for (size_t step = 0; step < reception->count; step++)
        if (!put_codeword(model, &reception->codewords[step], &places[step], random)) return 0;
    hc_stream_link_propagate(model->stream_link, reception->other_bits_per_symbol, random);
    return real_steps;
}

/* An audit follows the abstraction's verdict and removes what was sent, so that the real decoder of
 * each later codeword meets the very streams that its prediction assumes. */
static void cancel_symbols(hc_link_model *model, const hc_soft_buffer *buffer,
                           const hc_stream_place *place) {
    if (buffer && model->config.mode->bits_decide)
        hc_stream_link_put(model->stream_link, place, hc_link_rebuild(model->link, buffer));
    hc_stream_link_cancel(model->stream_link, place);
}

static void decode_in_turn(hc_link_model *model, const hc_stream_reception *reception,
                           const hc_stream_place *places, hc_link_random *random,
                           hc_stream_verdict *verdicts) {
    const hc_codeword *const codewords = reception->codewords;
    for (size_t step = 0; step < reception->count; step++)
        hc_link_model_admit(model, codewords[step].format, codewords[step].state, random);
    const size_t real_steps =
        model->stream_link ? send_symbols(model, reception, places, &random->bits) : 0;
    for (size_t step = 0; step < reception->count; step++) {
        const hc_stream_place *const place = &places[step];
        hc_soft_state *const state = codewords[step].state;
        hc_soft_buffer *const buffer = state->bits ? state->bits->buffer : NULL;
        const uint32_t erased = codewords[step].erased_symbols;
        if (buffer) hc_soft_buffer_erase(buffer, erased);
        const bool has_arrived =
            buffer && step < real_steps &&
            hc_link_harq_receive(model->link, buffer,
                                 hc_stream_link_separate(model->stream_link, place), &model->fault);
        const hc_stream_sinrs tones = hc_stream_receiver_separate(model->stream_receiver, place);
        verdicts[step] = (hc_stream_verdict){
            hc_link_model_judge(model, codewords[step].format, tones, erased, has_arrived, state),
            mean_of(&codewords[step], tones)};
        if (!verdicts[step].verdict.decoded) continue;
        if (step + 1 < reception->count) hc_stream_receiver_cancel(model->stream_receiver, place);
        if (step + 1 < real_steps) cancel_symbols(model, buffer, place);
    }
}

void hc_link_model_decode_streams(hc_link_model *model, const hc_stream_reception *reception,
                                  hc_link_random *random, hc_stream_verdict *verdicts) {
    hc_stream_place places[HC_MAX_ANTENNAS];
    bool is_sound = reception->count > 0 && check_channel(model, reception, &model->fault);
    for (size_t step = 0; step < reception->count; step++) {
        verdicts[step] = (hc_stream_verdict){0};
        is_sound = is_sound && locate(reception, step, &places[step], &model->fault);
    }
    if (!is_sound) return;
    hc_stream_receiver_start(model->stream_receiver, reception->channel, reception->tones_per_block,
                             places, reception->count);
    if (reception->kind == HC_MODE_ALAMOUTI)
        verdicts[0] = decode_alamouti(model, reception->codewords, places, random);
    else
        decode_in_turn(model, reception, places, random, verdicts);
}
