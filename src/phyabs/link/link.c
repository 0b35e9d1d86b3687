#include "phyabs/link/link.h"

#include <math.h>
#include <string.h>

#include "base/arena.h"
#include "phyabs/link/soft_buffer.h"
#include "phyabs/link/virtual_link.h"

#define MAX_SINR 1e9F /* where noise still shows in a float */

/* What one send passes through. */
typedef struct {
    hc_arena arena;
    size_t capacity_bits, coded_bits;
    uint8_t *coded, *scrambling;
    float *llr;
    hc_symbol_store symbols; /* as sent, and then as received */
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
    hc_arena_free(&link->memory.symbols.arena);
    hc_arena_free(&link->memory.arena);
    hc_arena_free(&link->arena);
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

static hc_symbols symbols_of(hc_equalised rows, hc_send send) {
    return (hc_symbols){rows.re, rows.im, send.coded_bits / send.bits_per_symbol};
}

static void draw_scrambling(hc_link *link, const hc_soft_buffer *buffer, hc_send send) {
    link->channel->draw_bits(buffer->scrambling_key, send.coded_bits, link->memory.scrambling);
}

/* From `payload` to the symbols of link->memory, which has room. */
static hc_symbols modulate(hc_link *link, const hc_soft_buffer *buffer, hc_send send,
                           const uint8_t *payload) {
    send_memory *const memory = &link->memory;
    const hc_symbols symbols = symbols_of(memory->symbols.rows, send);
    memory->coded_bits = send.coded_bits;
    link->code->encode(link->codec, buffer->transport, send, payload, memory->coded);
    draw_scrambling(link, buffer, send);
    link->channel->scramble(memory->scrambling, send.coded_bits, memory->coded);
    link->qam->modulate(send.bits_per_symbol, memory->coded, symbols);
    return symbols;
}

static bool transmit(hc_link *link, const hc_soft_buffer *buffer, hc_send send, hc_symbols *sent,
                     hc_error *error) {
    send_memory *const memory = &link->memory;
    if (!hc_send_check(send, &buffer->shape, error) ||
        !reserve_bits(memory, send.coded_bits, error) ||
        !hc_symbol_store_reserve(&memory->symbols, send.coded_bits / send.bits_per_symbol, error))
        return false;
    link->channel->draw_bits(buffer->payload_key, buffer->transport.payload_bits, link->payload);
    *sent = modulate(link, buffer, send, link->payload);
    return true;
}

/* From the payload to link->memory: to `llr` if the medium gives LLRs, else to `symbols`. */
static bool carry(hc_link *link, const hc_soft_buffer *buffer, hc_send send, hc_medium medium,
                  hc_random *noise_random, hc_error *error) {
    if (!medium.virtual_channel && medium.tones == 0)
        return hc_refuse(error, "a send needs at least one tone");
    hc_symbols symbols;
    if (!transmit(link, buffer, send, &symbols, error)) return false;
    float *const gain = link->memory.symbols.rows.gain;
    if (medium.virtual_channel)
        return hc_virtual_link_carry(link->virtual_link, medium.virtual_channel,
                                     send.bits_per_symbol, symbols, gain, link->memory.llr,
                                     noise_random, error);
    spread_gains(medium.sinr, medium.tones, symbols.count, gain);
    link->channel->add_noise(hc_bulk_key_draw(noise_random), gain, symbols);
    return true;
}

/* A canceller takes what it leaves as Gaussian, so a rare wrong estimate gives LLRs that are both
 * wrong and huge. Unlimited, they put a floor under the block error rate. */
static void limit_trust(float *llr, size_t count) {
    const float most_nats = 10;
    for (size_t i = 0; i < count; i++)
        if (fabsf(llr[i]) > most_nats) llr[i] = copysignf(most_nats, llr[i]);
}

/* Into the soft buffer, from `received` or from the LLRs that the medium gave. */
static void add_llrs(hc_link *link, hc_soft_buffer *buffer, hc_send send, hc_equalised received,
                     hc_medium medium) {
    const send_memory *const memory = &link->memory;
    if (!gives_llrs(medium))
        link->qam->demap(send.bits_per_symbol, symbols_of(received, send), received.gain,
                         memory->llr);
    if (medium.virtual_channel && hc_detector_cancels(medium.virtual_channel->detector))
        limit_trust(memory->llr, send.coded_bits);
    link->channel->descramble(memory->scrambling, send.coded_bits, memory->llr);
    link->code->combine(link->codec, buffer->transport, send, memory->llr, buffer->soft);
}

bool hc_link_send(hc_link *link, hc_soft_buffer *buffer, hc_send send, const float *sinr,
                  size_t n_tones, hc_random *noise_random, hc_error *error) {
    const hc_medium medium = {.sinr = sinr, .tones = n_tones};
    if (!carry(link, buffer, send, medium, noise_random, error)) return false;
    add_llrs(link, buffer, send, link->memory.symbols.rows, medium);
    return true;
}

uint32_t hc_link_uncoded_errors(const hc_link *link) {
    const send_memory *const memory = &link->memory;
    uint32_t errors = 0;
    for (size_t i = 0; i < memory->coded_bits; i++)
        errors += (signbit(memory->llr[i]) != 0) != (memory->coded[i] ^ memory->scrambling[i]);
    return errors;
}

/* A symbol of no gain has LLRs of 0, and no weight when sends combine. */
static void erase(hc_link *link, const hc_soft_buffer *buffer, hc_equalised received,
                  hc_medium medium) {
    const uint64_t symbols = buffer->symbols;
    const uint64_t erased = buffer->erased_symbols < symbols ? buffer->erased_symbols : symbols;
    for (uint64_t i = 0; i < erased; i++) {
        const size_t at = ((2 * i + 1) * symbols / (2 * erased) + buffer->sends) % symbols;
        received.re[at] = received.im[at] = received.gain[at] = 0;
        for (size_t bit = 0; gives_llrs(medium) && bit < buffer->bits_per_symbol; bit++)
            link->memory.llr[bit * symbols + at] = 0;
    }
}

static bool receive(hc_link *link, hc_soft_buffer *buffer, hc_equalised received, hc_medium medium,
                    hc_error *error) {
    erase(link, buffer, received, medium);
    buffer->has_bare_llrs |= gives_llrs(medium);
    if (!hc_soft_buffer_accept(buffer, received, error)) return false;
    add_llrs(link, buffer, buffer->latest, received, medium);
    return true;
}

bool hc_link_harq_send_through(hc_link *link, hc_soft_buffer *buffer, hc_harq_kind kind,
                               uint32_t symbols, uint32_t bits_per_symbol, hc_medium medium,
                               hc_random *noise_random, hc_error *error) {
    return hc_soft_buffer_plan_send(buffer, kind, symbols, bits_per_symbol, error) &&
           carry(link, buffer, buffer->latest, medium, noise_random, error) &&
           receive(link, buffer, link->memory.symbols.rows, medium, error);
}

bool hc_link_harq_transmit(hc_link *link, hc_soft_buffer *buffer, hc_harq_kind kind,
                           uint32_t symbols, uint32_t bits_per_symbol, hc_symbols *sent,
                           hc_error *error) {
    return hc_soft_buffer_plan_send(buffer, kind, symbols, bits_per_symbol, error) &&
           transmit(link, buffer, buffer->latest, sent, error);
}

bool hc_link_harq_receive(hc_link *link, hc_soft_buffer *buffer, hc_equalised received,
                          hc_error *error) {
    draw_scrambling(link, buffer, buffer->latest);
    return receive(link, buffer, received, (hc_medium){0}, error);
}

hc_symbols hc_link_rebuild(hc_link *link, const hc_soft_buffer *buffer) {
    return modulate(link, buffer, buffer->latest, link->decoded);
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
