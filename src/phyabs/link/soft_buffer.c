#include "phyabs/link/soft_buffer.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "phyabs/link/buffer_parts.h"

bool hc_symbol_store_reserve(hc_symbol_store *store, size_t count, hc_error *error) {
    if (count <= store->capacity) return true;
    hc_arena_free(&store->arena);
    store->rows.gain = HC_NEW(&store->arena, float, count);
    store->rows.re = HC_NEW(&store->arena, float, count);
    store->rows.im = HC_NEW(&store->arena, float, count);
    store->capacity = store->arena.failed ? 0 : count;
    return !store->arena.failed || hc_out_of_memory(error);
}

hc_soft_buffer *hc_soft_buffer_create(void) { return calloc(1, sizeof(hc_soft_buffer)); }

void hc_soft_buffer_destroy(hc_soft_buffer *buffer) {
    if (!buffer) return;
    hc_arena_free(&buffer->kept.arena);
    hc_arena_free(&buffer->arena);
    free(buffer);
}

static void clear_llrs(hc_soft_buffer *buffer) {
    const size_t count = (size_t)buffer->shape.code_blocks * buffer->shape.buffer_bits;
    memset(buffer->soft, 0, count * sizeof *buffer->soft);
}

bool hc_soft_buffer_start(hc_soft_buffer *buffer, const hc_code *code, hc_transport transport,
                          hc_random *payload_random, hc_error *error) {
    if (!code->shape(transport, &buffer->shape, error)) return false;
    const size_t count = (size_t)buffer->shape.code_blocks * buffer->shape.buffer_bits;
    if (count > buffer->capacity) {
        hc_arena_free(&buffer->arena);
        buffer->soft = HC_NEW(&buffer->arena, int16_t, count);
        buffer->capacity = buffer->soft ? count : 0;
        if (!buffer->soft) return hc_out_of_memory(error);
    }
    clear_llrs(buffer);
    buffer->transport = transport;
    buffer->sends = buffer->erased_symbols = 0;
    buffer->has_bare_llrs = false;
    buffer->payload_key = hc_bulk_key_draw(payload_random);
    buffer->scrambling_key = hc_bulk_key_draw(payload_random);
    return true;
}

void hc_soft_buffer_erase(hc_soft_buffer *buffer, uint32_t symbols) {
    buffer->erased_symbols = symbols;
}

/* Maximum-ratio combining, scaled so that the noise keeps unit variance. */
static void add_kept_symbols(hc_equalised kept, hc_equalised received, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const float before = kept.gain[i], now = received.gain[i];
        const float gain = sqrtf(before * before + now * now);
        const float scale = gain > 0 ? 1 / gain : 0;
        received.re[i] = scale * (before * kept.re[i] + now * received.re[i]);
        received.im[i] = scale * (before * kept.im[i] + now * received.im[i]);
        received.gain[i] = gain;
    }
}

static bool keep_symbols(hc_soft_buffer *buffer, hc_equalised received, hc_error *error) {
    if (!hc_symbol_store_reserve(&buffer->kept, buffer->symbols, error)) return false;
    const hc_equalised kept = buffer->kept.rows;
    if (buffer->sends > 0) add_kept_symbols(kept, received, buffer->symbols);
    const size_t bytes = buffer->symbols * sizeof(float);
    memcpy(kept.gain, received.gain, bytes);
    memcpy(kept.re, received.re, bytes);
    memcpy(kept.im, received.im, bytes);
    return true;
}

uint32_t hc_soft_buffer_request(const hc_soft_buffer *buffer) {
    const hc_block_shape *const shape = &buffer->shape;
    const hc_buffer_parts parts =
        hc_buffer_parts_of(buffer->kind, shape, buffer->symbols, buffer->bits_per_symbol);
    float reliability[HC_BUFFER_PARTS] = {0};
    for (size_t block = 0; block < shape->code_blocks; block++)
        for (size_t part = 0; part < parts.count; part++) {
            const int16_t *const soft =
                buffer->soft + block * shape->buffer_bits + parts.first_bit[part];
            int32_t sum = 0;
            for (size_t i = 0; i < (size_t)parts.bits[part]; i++) sum += abs(soft[i]);
            reliability[part] += (float)sum / parts.bits[part];
        }
    return hc_least_reliable_choice(&parts, reliability);
}

static hc_send next_send(const hc_soft_buffer *buffer, const hc_harq_scheme *scheme) {
    const uint32_t coded_bits = buffer->symbols * buffer->bits_per_symbol;
    const uint32_t choice =
        scheme->request_bits && buffer->sends ? hc_soft_buffer_request(buffer) : buffer->sends;
    const hc_placement place =
        scheme->place(&buffer->shape, coded_bits / buffer->shape.code_blocks, choice);
    return (hc_send){.coded_bits = coded_bits,
                     .bits_per_symbol = buffer->bits_per_symbol,
                     .layers = 1,
                     .is_placed = true,
                     .head_bits = place.head_bits,
                     .start_bit = place.start_bit};
}

bool hc_soft_buffer_plan_send(hc_soft_buffer *buffer, hc_harq_kind kind, uint32_t symbols,
                              uint32_t bits_per_symbol, hc_error *error) {
    if (buffer->sends && (kind != buffer->kind || symbols != buffer->symbols ||
                          bits_per_symbol != buffer->bits_per_symbol))
        return hc_refuse(error, "a %s send of %u symbols of %u bits follows a %s send of %u of %u",
                         hc_harq_name(kind), symbols, bits_per_symbol, hc_harq_name(buffer->kind),
                         buffer->symbols, buffer->bits_per_symbol);
    buffer->kind = kind;
    buffer->symbols = symbols;
    buffer->bits_per_symbol = bits_per_symbol;
    buffer->latest = next_send(buffer, hc_harq_scheme_of(kind));
    return true;
}

bool hc_soft_buffer_accept(hc_soft_buffer *buffer, hc_equalised received, hc_error *error) {
    const hc_harq_store keeps = hc_harq_scheme_of(buffer->kind)->keeps;
    const bool keeps_symbols = keeps == HC_KEEPS_SYMBOLS && !buffer->has_bare_llrs;
    if (keeps_symbols && !keep_symbols(buffer, received, error)) return false;
    if ((keeps_symbols || keeps == HC_KEEPS_NOTHING) && buffer->sends) clear_llrs(buffer);
    buffer->sends++;
    return true;
}
