#include "phyabs/link/link.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/arena.h"
#include "phyabs/link/channel.h"

#define MAX_SINR 1e9F /* where noise still shows in a float */

struct hc_soft_buffer {
    hc_transport transport;
    hc_block_shape shape;
    hc_bulk_key payload_key, scrambling_key; /* each send draws the same bits from them again */
    hc_arena arena;
    size_t capacity;
    int16_t *soft;
    uint32_t sends;
};

/* What one send passes through. */
typedef struct {
    hc_arena arena;
    size_t capacity_bits;
    uint8_t *coded, *scrambling;
    float *gain, *re, *im, *llr;
} send_memory;

struct hc_link {
    hc_arena arena;
    const hc_code *code;
    hc_codec *codec;
    const hc_qam *qam;
    const hc_link_channel *channel;
    uint8_t *payload, *decoded;
    send_memory memory;
};

hc_soft_buffer *hc_soft_buffer_create(void) { return calloc(1, sizeof(hc_soft_buffer)); }

void hc_soft_buffer_destroy(hc_soft_buffer *buffer) {
    if (buffer) hc_arena_free(&buffer->arena);
    free(buffer);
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
    memset(buffer->soft, 0, count * sizeof *buffer->soft);
    buffer->transport = transport;
    buffer->sends = 0;
    buffer->payload_key = hc_bulk_key_draw(payload_random);
    buffer->scrambling_key = hc_bulk_key_draw(payload_random);
    return true;
}

hc_link *hc_link_create(const hc_code *code, hc_cpu_path path) {
    hc_arena arena = {0};
    hc_link *const link = HC_NEW(&arena, hc_link, 1);
    if (!link) return NULL;
    link->code = code;
    link->codec = code->create(path);
    link->qam = HC_TWIN_FOR(path, hc_qam);
    link->channel = HC_TWIN_FOR(path, hc_link_channel);
    link->payload = HC_NEW(&arena, uint8_t, HC_MAX_PAYLOAD_BITS + HC_BULK_BITS);
    link->decoded = HC_NEW(&arena, uint8_t, HC_MAX_PAYLOAD_BITS);
    link->arena = arena;
    if (link->codec && !arena.failed) return link;
    hc_link_destroy(link);
    return NULL;
}

void hc_link_destroy(hc_link *link) {
    if (!link) return;
    link->code->destroy(link->codec);
    hc_arena_free(&link->memory.arena);
    hc_arena_free(&link->arena);
}

static bool reserve(send_memory *memory, size_t coded_bits, hc_error *error) {
    if (coded_bits <= memory->capacity_bits) return true;
    hc_arena *const arena = &memory->arena;
    hc_arena_free(arena);
    memory->coded = HC_NEW(arena, uint8_t, coded_bits);
    memory->scrambling = HC_NEW(arena, uint8_t, coded_bits + HC_BULK_BITS);
    memory->gain = HC_NEW(arena, float, coded_bits / 2);
    memory->re = HC_NEW(arena, float, coded_bits / 2);
    memory->im = HC_NEW(arena, float, coded_bits / 2);
    memory->llr = HC_NEW(arena, float, coded_bits);
    memory->capacity_bits = arena->failed ? 0 : coded_bits;
    return !arena->failed || hc_out_of_memory(error);
}

/* gain[i] = sqrt(sinr[i mod n_tones]). */
static void spread_gains(const float *sinr, size_t n_tones, size_t symbols, float *gain) {
    size_t filled = n_tones < symbols ? n_tones : symbols;
    for (size_t i = 0; i < filled; i++) {
        const float positive = sinr[i] > 0 ? sinr[i] : 0;
        gain[i] = sqrtf(positive < MAX_SINR ? positive : MAX_SINR);
    }
    for (; filled < symbols; filled *= 2)
        memcpy(gain + filled, gain,
               (2 * filled < symbols ? filled : symbols - filled) * sizeof *gain);
}

bool hc_link_send(hc_link *link, hc_soft_buffer *buffer, hc_send send, const float *sinr,
                  size_t n_tones, hc_random *noise_random, hc_error *error) {
    send_memory *const memory = &link->memory;
    if (n_tones == 0) return hc_refuse(error, "a send needs at least one tone");
    if (!hc_send_check(send, &buffer->shape, error) || !reserve(memory, send.coded_bits, error))
        return false;
    const hc_link_channel *const channel = link->channel;
    const hc_symbols symbols = {memory->re, memory->im, send.coded_bits / send.bits_per_symbol};

    channel->draw_bits(buffer->payload_key, buffer->transport.payload_bits, link->payload);
    link->code->encode(link->codec, buffer->transport, send, link->payload, memory->coded);
    channel->draw_bits(buffer->scrambling_key, send.coded_bits, memory->scrambling);
    channel->scramble(memory->scrambling, send.coded_bits, memory->coded);
    link->qam->modulate(send.bits_per_symbol, memory->coded, symbols);

    spread_gains(sinr, n_tones, symbols.count, memory->gain);
    channel->add_noise(hc_bulk_key_draw(noise_random), memory->gain, symbols);

    link->qam->demap(send.bits_per_symbol, symbols, memory->gain, memory->llr);
    channel->descramble(memory->scrambling, send.coded_bits, memory->llr);
    link->code->combine(link->codec, buffer->transport, send, memory->llr, buffer->soft);
    return true;
}

bool hc_link_harq_send(hc_link *link, hc_soft_buffer *buffer, hc_harq_kind kind, uint32_t symbols,
                       uint32_t bits_per_symbol, const float *sinr, size_t n_tones,
                       hc_random *noise_random, hc_error *error) {
    static const uint32_t versions[HC_REDUNDANCY_VERSIONS] = {0, 2, 3, 1};
    const size_t count = (size_t)buffer->shape.code_blocks * buffer->shape.buffer_bits;
    if (kind == HC_HARQ_NONE) memset(buffer->soft, 0, count * sizeof *buffer->soft);
    const hc_send send = {.coded_bits = symbols * bits_per_symbol,
                          .bits_per_symbol = bits_per_symbol,
                          .layers = 1,
                          .redundancy_version =
                              kind >= HC_HARQ_IR ? versions[buffer->sends++ % 4] : 0};
    return hc_link_send(link, buffer, send, sinr, n_tones, noise_random, error);
}

static uint32_t count_differences(const uint8_t *a, const uint8_t *b, size_t count) {
    uint32_t differences = 0;
    if (memcmp(a, b, count) != 0)
        for (size_t i = 0; i < count; i++) differences += a[i] ^ b[i];
    return differences;
}

hc_link_outcome hc_link_decode(hc_link *link, const hc_soft_buffer *buffer,
                               uint32_t max_iterations) {
    const size_t count = buffer->transport.payload_bits;
    const hc_decoding decoding = link->code->decode(link->codec, buffer->transport, buffer->soft,
                                                    max_iterations, link->decoded);
    link->channel->draw_bits(buffer->payload_key, count, link->payload);
    return (hc_link_outcome){.passed = decoding.passed,
                             .bit_errors = count_differences(link->payload, link->decoded, count),
                             .iterations = decoding.iterations};
}
