#include "phyabs/utra/tdd/block.h"

#include "base/units.h"
#include "phyabs/abstraction/mapping.h"
#include "phyabs/link/channel.h"

struct hc_tdd_block {
    hc_tdd_format format;
    hc_utra_transport transport;
    hc_cpu_path path;
    hc_utra_codec *codec;
    uint8_t *payload, *decoded, *coded, *bit_planes;
    float *llr, *llr_planes;
    hc_symbols symbols;
};

hc_utra_transport hc_tdd_transport(hc_tdd_format format) {
    const uint32_t coded_bits = format.symbols * format.bits_per_symbol;
    const double payload_bits = round(coded_bits * format.code_rate) - HC_TDD_CRC_BITS;
    return (hc_utra_transport){(uint32_t)fmax(payload_bits, 0), HC_TDD_CRC_BITS, coded_bits};
}

hc_tdd_block *hc_tdd_block_create(hc_tdd_format format, hc_cpu_path path, hc_arena *arena) {
    const hc_utra_transport transport = hc_tdd_transport(format);
    const hc_tdd_block parts = {.format = format,
                                .transport = transport,
                                .path = path,
                                .codec = hc_utra_codec_create(transport, path, arena),
                                .payload =
                                    HC_NEW(arena, uint8_t, transport.payload_bits + HC_BULK_BITS),
                                .decoded = HC_NEW(arena, uint8_t, transport.payload_bits),
                                .coded = HC_NEW(arena, uint8_t, transport.coded_bits),
                                .bit_planes = HC_NEW(arena, uint8_t, transport.coded_bits),
                                .llr = HC_NEW(arena, float, transport.coded_bits),
                                .llr_planes = HC_NEW(arena, float, transport.coded_bits),
                                .symbols = hc_signal_alloc(arena, format.symbols)};
    hc_tdd_block *const block = HC_NEW(arena, hc_tdd_block, 1);
    if (block) *block = parts;
    return block;
}

hc_symbols hc_tdd_block_draw(hc_tdd_block *block, hc_random *random) {
    const size_t symbols = block->format.symbols, bits = block->format.bits_per_symbol;
    HC_TWIN_FOR(block->path, hc_link_channel)
        ->draw_bits(hc_bulk_key_draw(random), block->transport.payload_bits, block->payload);
    hc_utra_encode(block->codec, block->payload, block->coded);
    for (size_t b = 0; b < bits; b++)
        for (size_t s = 0; s < symbols; s++)
            block->bit_planes[b * symbols + s] = block->coded[s * bits + b];
    HC_TWIN_FOR(block->path, hc_qam)
        ->modulate(block->format.bits_per_symbol, block->bit_planes, block->symbols);
    return block->symbols;
}

hc_tdd_outcome hc_tdd_block_decode(hc_tdd_block *block, hc_symbols received, const float *gain,
                                   uint32_t iterations) {
    const size_t symbols = block->format.symbols, bits = block->format.bits_per_symbol;
    HC_TWIN_FOR(block->path, hc_qam)
        ->demap(block->format.bits_per_symbol, received, gain, block->llr_planes);
    hc_tdd_outcome outcome = {0};
    for (size_t b = 0; b < bits; b++)
        for (size_t s = 0; s < symbols; s++) {
            const float llr = block->llr[s * bits + b] = block->llr_planes[b * symbols + s];
            outcome.uncoded_errors += (llr < 0) != block->bit_planes[b * symbols + s];
        }
    outcome.passed = hc_utra_decode(block->codec, block->llr, iterations, block->decoded).passed;
    for (size_t i = 0; i < block->transport.payload_bits; i++)
        outcome.bit_errors += block->decoded[i] != block->payload[i];
    return outcome;
}

/* To 0.03 dB, from 1 dB under the Shannon limit to 7 dB over it. */
static double find_threshold_db(hc_tdd_block *block, hc_symbols received, float *gain,
                                hc_random *random) {
    enum { HALVINGS = 7, ITERATIONS = 8 };
    const hc_symbols sent = hc_tdd_block_draw(block, random);
    const hc_bulk_key noise = hc_bulk_key_draw(random);
    double step_db = 4;
    double snr_db = hc_to_db(exp2(block->format.code_rate * block->format.bits_per_symbol) - 1) + 3;
    for (size_t i = 0; i < HALVINGS; i++) {
        const float amplitude = (float)hc_from_db(snr_db / 2);
        for (size_t s = 0; s < sent.count; s++) gain[s] = amplitude;
        memcpy(received.re, sent.re, sent.count * sizeof *sent.re);
        memcpy(received.im, sent.im, sent.count * sizeof *sent.im);
        HC_TWIN_FOR(block->path, hc_link_channel)->add_noise(noise, gain, received);
        step_db /= 2;
        snr_db +=
            hc_tdd_block_decode(block, received, gain, ITERATIONS).passed ? -step_db : step_db;
    }
    return snr_db;
}

/* The deviation falls as the root of a block's length, so a fixed number of symbols in all gives
 * every format's mean the same accuracy. */
bool hc_tdd_waterfall_measure(hc_tdd_format format, hc_cpu_path path, hc_random *random,
                              hc_tdd_waterfall *waterfall) {
    enum { SYMBOLS_IN_ALL = 24000, LEAST_DRAWS = 4 };
    hc_arena arena = {0};
    hc_tdd_block *const block = hc_tdd_block_create(format, path, &arena);
    const hc_symbols received = hc_signal_alloc(&arena, format.symbols);
    float *const gain = HC_NEW(&arena, float, format.symbols);
    const size_t draws = LEAST_DRAWS + SYMBOLS_IN_ALL / format.symbols;
    double sum = 0, squares = 0;
    for (size_t i = 0; gain && i < draws; i++) {
        const double threshold_db = find_threshold_db(block, received, gain, random);
        sum += threshold_db;
        squares += threshold_db * threshold_db;
    }
    const double n = (double)draws, least_variance = 1e-3;
    *waterfall = (hc_tdd_waterfall){
        sum / n, sqrt(fmax((squares - sum * sum / n) / (n - 1), least_variance))};
    const bool done = gain;
    hc_arena_free(&arena);
    return done;
}

double hc_tdd_error_rate(hc_tdd_waterfall waterfall, double snr_db) {
    return erfc((snr_db - waterfall.mean_db) / (sqrt(2) * waterfall.deviation_db)) / 2;
}

double hc_tdd_effective_sinr_db(hc_cpu_path path, uint32_t bits_per_symbol, const float *sinr,
                                size_t count) {
    const hc_mapping_fit fit = {hc_information_curve_of(bits_per_symbol), 1};
    return hc_to_db(fmax(HC_TWIN_FOR(path, hc_miesm_kernels)->effective(fit, sinr, count), 1e-10));
}
