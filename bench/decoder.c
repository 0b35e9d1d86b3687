/* Payload rate per core of the LDPC decoder and of the whole link chain, on each CPU path. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "base/arena.h"
#include "base/units.h"
#include "phyabs/link/link.h"

enum { FIXED_ITERATIONS = 6 };

typedef struct {
    uint32_t payload_bits;
    double rate;
    uint32_t bits_per_symbol;
    double snr_db; /* near 10 % block errors */
} load;

static const load loads[] = {
    {8424, 1.0 / 3, 2, -1.3}, {8424, 0.85, 6, 17.3}, {3000, 0.5, 4, 6.3},
    {1000, 0.5, 2, 1.35},     {200, 0.3, 2, -0.9},
};

/* All that one measurement needs. */
typedef struct {
    const hc_code *code;
    hc_transport transport;
    hc_send send;
    float sinr;
    hc_random random;
    hc_codec *codec;
    int16_t *soft;
    uint8_t *payload;
    hc_link *link;
    hc_soft_buffer *buffer;
    hc_error error;
} bench;

static void require(bool done, const char *cause) {
    if (done) return;
    fprintf(stderr, "%s\n", cause);
    exit(EXIT_FAILURE);
}

static void decode_block(bench *run) {
    const hc_decoding result =
        run->code->decode(run->codec, run->transport, run->soft, FIXED_ITERATIONS, run->payload);
    require(result.iterations == FIXED_ITERATIONS, "the decoder stopped early");
}

static void carry_block(bench *run) {
    require(
        hc_soft_buffer_start(run->buffer, run->code, run->transport, &run->random, &run->error) &&
            hc_link_send(run->link, run->buffer, run->send, &run->sinr, 1, &run->random,
                         &run->error),
        run->error.text);
    hc_link_decode(run->link, run->buffer, run->code->default_iterations);
}

static double measure_mbps(bench *run, void (*step)(bench *)) {
    const clock_t start = clock();
    double bits = 0;
    while (clock() - start < CLOCKS_PER_SEC / 4)
        for (int block = 0; block < 32; block++, bits += run->transport.payload_bits) step(run);
    return bits / 1e6 / ((double)(clock() - start) / CLOCKS_PER_SEC);
}

/* The decoder is given noise alone, so it never stops early. */
static void receive_noise(bench *run, hc_arena *arena) {
    hc_block_shape shape;
    require(run->code->shape(run->transport, &shape, &run->error), run->error.text);
    float *const llr = HC_NEW(arena, float, run->send.coded_bits);
    run->soft = HC_NEW(arena, int16_t, (size_t)shape.code_blocks * shape.buffer_bits);
    run->payload = HC_NEW(arena, uint8_t, run->transport.payload_bits);
    require(!arena->failed, "out of memory");
    for (size_t i = 0; i < run->send.coded_bits; i++)
        llr[i] = (float)(4 * hc_random_normal(&run->random));
    run->code->combine(run->codec, run->transport, run->send, llr, run->soft);
}

static double measure_path(load block, hc_cpu_path path, void (*step)(bench *)) {
    const uint32_t symbols = (uint32_t)(block.payload_bits / block.rate) / block.bits_per_symbol;
    const hc_code *const code = hc_code_find("ldpc");
    bench run = {.code = code,
                 .transport = {block.payload_bits, block.rate},
                 .send = {.coded_bits = symbols * block.bits_per_symbol,
                          .bits_per_symbol = block.bits_per_symbol,
                          .layers = 1},
                 .sinr = (float)hc_from_db(block.snr_db),
                 .random = hc_random_stream((hc_random_origin){.seed = 1}, HC_RANDOM_NOISE, 0, 0),
                 .codec = code->create(path),
                 .link = hc_link_create(code, path),
                 .buffer = hc_soft_buffer_create()};
    require(run.codec && run.link && run.buffer, "out of memory");
    hc_arena arena = {0};
    receive_noise(&run, &arena);
    const double mbps = measure_mbps(&run, step);
    hc_arena_free(&arena);
    hc_soft_buffer_destroy(run.buffer);
    hc_link_destroy(run.link);
    code->destroy(run.codec);
    return mbps;
}

static void print_table(const char *title, void (*step)(bench *)) {
    printf("%s: Mbit/s per core (ratio to plain C)\npayload  rate  Qm", title);
    for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++)
        printf("%16s", hc_cpu_path_name(path));
    for (size_t i = 0; i < HC_COUNT(loads); i++) {
        printf("\n%7u  %.2f  %2u", loads[i].payload_bits, loads[i].rate, loads[i].bits_per_symbol);
        double plain_mbps = 0;
        for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++) {
            const double mbps = measure_path(loads[i], path, step);
            if (path == HC_CPU_C) plain_mbps = mbps;
            printf("%9.1f (%3.0fx)", mbps, mbps / plain_mbps);
        }
    }
    printf("\n\n");
}

int main(void) {
    print_table("Decoder, 6 iterations", decode_block);
    print_table("Whole chain, near 10 % block errors", carry_block);
    return 0;
}
