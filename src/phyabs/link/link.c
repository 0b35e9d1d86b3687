#include "phyabs/link/link.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/arena.h"
#include "phyabs/link/buffer_parts.h"
#include "phyabs/link/channel.h"
#include "phyabs/link/virtual_link.h"

#define MAX_SINR 1e9F /* where noise still shows in a float */

/* Received symbols: y = gain x + n, with n of unit variance. */
typedef struct {
    hc_arena arena;
    size_t capacity;
    float *gain, *re, *im;
} symbol_store;

struct hc_soft_buffer {
    hc_transport transport;
    hc_block_shape shape;
    hc_bulk_key payload_key, scrambling_key; /* each send draws the same bits from them again */
    hc_arena arena;
    size_t capacity;
    int16_t *soft;
    /* Of hc_link_harq_send: */
    uint32_t sends, symbols, bits_per_symbol;
    hc_harq_kind kind;
    symbol_store kept;
    bool has_bare_llrs; /* some send left no symbols to keep */
};

/* What one send passes through. */
typedef struct {
    hc_arena arena;
    size_t capacity_bits, coded_bits;
    uint8_t *coded, *scrambling;
    float *llr;
    symbol_store received;
} send_memory;

struct hc_link {
    hc_arena arena;
    const hc_code *code;
    hc_codec *codec;
    const hc_qam *qam;
    const hc_link_channel *channel;
    hc_virtual_link *virtual_link;
    uint8_t *payload, *decoded;
    send_memory memory;
};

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
    buffer->sends = 0;
    buffer->has_bare_llrs = false;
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
    link->virtual_link = hc_virtual_link_create(path, &arena);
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
    hc_arena_free(&link->memory.received.arena);
    hc_arena_free(&link->memory.arena);
    hc_arena_free(&link->arena);
}

static bool reserve_symbols(symbol_store *store, size_t count, hc_error *error) {
    if (count <= store->capacity) return true;
    hc_arena_free(&store->arena);
    store->gain = HC_NEW(&store->arena, float, count);
    store->re = HC_NEW(&store->arena, float, count);
    store->im = HC_NEW(&store->arena, float, count);
    store->capacity = store->arena.failed ? 0 : count;
    return !store->arena.failed || hc_out_of_memory(error);
}

static bool reserve_bits(send_memory *memory, size_t coded_bits, hc_error *error) {
    if (coded_bits <= memory->capacity_bits) return true;
    hc_arena *const arena = &memory->arena;
    hc_arena_free(arena);
    memory->coded = HC_NEW(arena, uint8_t, coded_bits);
    memory->scrambling = HC_NEW(arena, uint8_t, coded_bits + HC_BULK_BITS);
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

static bool gives_llrs(hc_medium medium) {
    return medium.virtual_channel && hc_detector_gives_llrs(medium.virtual_channel->detector);
}

/* From the payload to link->memory: to `llr` if the medium gives LLRs, else to `received`. */
static bool transmit(hc_link *link, const hc_soft_buffer *buffer, hc_send send, hc_medium medium,
                     hc_random *noise_random, hc_error *error) {
    send_memory *const memory = &link->memory;
    symbol_store *const received = &memory->received;
    if (!medium.virtual_channel && medium.tones == 0)
        return hc_refuse(error, "a send needs at least one tone");
    if (!hc_send_check(send, &buffer->shape, error) ||
        !reserve_bits(memory, send.coded_bits, error) ||
        !reserve_symbols(received, send.coded_bits / send.bits_per_symbol, error))
        return false;
    const hc_link_channel *const channel = link->channel;
    const hc_symbols symbols = {received->re, received->im, send.coded_bits / send.bits_per_symbol};
    memory->coded_bits = send.coded_bits;

    channel->draw_bits(buffer->payload_key, buffer->transport.payload_bits, link->payload);
    link->code->encode(link->codec, buffer->transport, send, link->payload, memory->coded);
    channel->draw_bits(buffer->scrambling_key, send.coded_bits, memory->scrambling);
    channel->scramble(memory->scrambling, send.coded_bits, memory->coded);
    link->qam->modulate(send.bits_per_symbol, memory->coded, symbols);

    if (medium.virtual_channel)
        return hc_virtual_link_carry(link->virtual_link, medium.virtual_channel,
                                     send.bits_per_symbol, symbols, received->gain, memory->llr,
                                     noise_random, error);
    spread_gains(medium.sinr, medium.tones, symbols.count, received->gain);
    channel->add_noise(hc_bulk_key_draw(noise_random), received->gain, symbols);
    return true;
}

/* A canceller takes what it leaves as Gaussian, so a rare wrong estimate gives LLRs that are both
 * wrong and huge. Unlimited, they put a floor under the block error rate. */
static void limit_trust(float *llr, size_t count) {
    const float most_nats = 10;
    for (size_t i = 0; i < count; i++)
        if (fabsf(llr[i]) > most_nats) llr[i] = copysignf(most_nats, llr[i]);
}

/* From link->memory into the soft buffer. */
static void add_llrs(hc_link *link, hc_soft_buffer *buffer, hc_send send, hc_medium medium) {
    const send_memory *const memory = &link->memory;
    const symbol_store *const received = &memory->received;
    const hc_symbols symbols = {received->re, received->im, send.coded_bits / send.bits_per_symbol};
    if (!gives_llrs(medium))
        link->qam->demap(send.bits_per_symbol, symbols, received->gain, memory->llr);
    if (medium.virtual_channel && hc_detector_cancels(medium.virtual_channel->detector))
        limit_trust(memory->llr, send.coded_bits);
    link->channel->descramble(memory->scrambling, send.coded_bits, memory->llr);
    link->code->combine(link->codec, buffer->transport, send, memory->llr, buffer->soft);
}

bool hc_link_send(hc_link *link, hc_soft_buffer *buffer, hc_send send, const float *sinr,
                  size_t n_tones, hc_random *noise_random, hc_error *error) {
    const hc_medium medium = {.sinr = sinr, .tones = n_tones};
    if (!transmit(link, buffer, send, medium, noise_random, error)) return false;
    add_llrs(link, buffer, send, medium);
    return true;
}

uint32_t hc_link_uncoded_errors(const hc_link *link) {
    const send_memory *const memory = &link->memory;
    uint32_t errors = 0;
    for (size_t i = 0; i < memory->coded_bits; i++)
        errors += (signbit(memory->llr[i]) != 0) != (memory->coded[i] ^ memory->scrambling[i]);
    return errors;
}

/* Maximum-ratio combining, scaled so that the noise keeps unit variance. */
static void add_kept_symbols(const symbol_store *kept, symbol_store *received, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const float before = kept->gain[i], now = received->gain[i];
        const float gain = sqrtf(before * before + now * now);
        const float scale = gain > 0 ? 1 / gain : 0;
        received->re[i] = scale * (before * kept->re[i] + now * received->re[i]);
        received->im[i] = scale * (before * kept->im[i] + now * received->im[i]);
        received->gain[i] = gain;
    }
}

static bool keep_symbols(hc_soft_buffer *buffer, symbol_store *received, hc_error *error) {
    symbol_store *const kept = &buffer->kept;
    if (!reserve_symbols(kept, buffer->symbols, error)) return false;
    if (buffer->sends > 0) add_kept_symbols(kept, received, buffer->symbols);
    const size_t bytes = buffer->symbols * sizeof(float);
    memcpy(kept->gain, received->gain, bytes);
    memcpy(kept->re, received->re, bytes);
    memcpy(kept->im, received->im, bytes);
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

bool hc_link_harq_send_through(hc_link *link, hc_soft_buffer *buffer, hc_harq_kind kind,
                               uint32_t symbols, uint32_t bits_per_symbol, hc_medium medium,
                               hc_random *noise_random, hc_error *error) {
    if (buffer->sends && (kind != buffer->kind || symbols != buffer->symbols ||
                          bits_per_symbol != buffer->bits_per_symbol))
        return hc_refuse(error, "a %s send of %u symbols of %u bits follows a %s send of %u of %u",
                         hc_harq_name(kind), symbols, bits_per_symbol, hc_harq_name(buffer->kind),
                         buffer->symbols, buffer->bits_per_symbol);
    buffer->kind = kind;
    buffer->symbols = symbols;
    buffer->bits_per_symbol = bits_per_symbol;
    const hc_harq_scheme *const scheme = hc_harq_scheme_of(kind);
    const hc_send send = next_send(buffer, scheme);
    if (!transmit(link, buffer, send, medium, noise_random, error)) return false;
    buffer->has_bare_llrs |= gives_llrs(medium);
    const bool keeps_symbols = scheme->keeps == HC_KEEPS_SYMBOLS && !buffer->has_bare_llrs;
    if (keeps_symbols && !keep_symbols(buffer, &link->memory.received, error)) return false;
    if ((keeps_symbols || scheme->keeps == HC_KEEPS_NOTHING) && buffer->sends) clear_llrs(buffer);
    add_llrs(link, buffer, send, medium);
    buffer->sends++;
    return true;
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
