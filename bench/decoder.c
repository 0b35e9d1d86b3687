/* Payload rate per core of each decoder and of the whole link chain, on each CPU path. */
#include <time.h>

#include "awgn_link.h"
#include "base/arena.h"

enum { FIXED_ITERATIONS = 6, TURNS = 5 };

typedef struct {
    const char *code;
    uint32_t payload_bits, coded_bits, bits_per_symbol;
    double snr_db; /* near 10 % block errors */
} load;

static const load loads[] = {
    {"ldpc", 8424, 25272, 2, -1.3}, {"ldpc", 8424, 9906, 6, 17.3}, {"ldpc", 3000, 6000, 4, 6.3},
    {"ldpc", 1000, 2000, 2, 1.35},  {"ldpc", 504, 1008, 4, 6.9},   {"ldpc", 200, 666, 2, -0.9},
    {"ctc", 4776, 14328, 2, -1.15}, {"ctc", 4776, 5616, 6, 17.6},  {"ctc", 3000, 6000, 4, 6.4},
    {"ctc", 1000, 2000, 2, 1.3},    {"ctc", 504, 1008, 4, 6.9},    {"ctc", 200, 666, 2, -0.9},
};

/* All that one measurement needs. */
typedef struct {
    awgn_link chain;
    float sinr;
    hc_codec *codec;
    int16_t *soft;
    uint8_t *payload;
} bench;

static void decode_block(bench *run) {
    const hc_decoding result = run->chain.code->decode(run->codec, run->chain.transport, run->soft,
                                                       FIXED_ITERATIONS, run->payload);
    require(result.iterations == FIXED_ITERATIONS, "the decoder stopped early");
}

static void carry_block(bench *run) {
    awgn_carry(&run->chain, run->sinr, run->chain.code->default_iterations);
}

/* The best of several turns, as other work on the machine can only slow one down. */
static double measure_mbps(bench *run, void (*step)(bench *)) {
    double best_mbps = 0;
    for (int turn = 0; turn < TURNS; turn++) {
        const clock_t start = clock();
        double blocks = 0;
        for (; clock() - start < CLOCKS_PER_SEC / 25; blocks += 16)
            for (int block = 0; block < 16; block++) step(run);
        const double time_s = (double)(clock() - start) / CLOCKS_PER_SEC;
        best_mbps = fmax(best_mbps, blocks * run->chain.transport.payload_bits / 1e6 / time_s);
    }
    return best_mbps;
}

/* The decoder is given noise alone, so it never stops early. */
static void receive_noise(bench *run, hc_arena *arena) {
    awgn_link *const chain = &run->chain;
    hc_block_shape shape;
    hc_error error;
    require(chain->code->shape(chain->transport, &shape, &error), error.text);
    float *const llr = HC_NEW(arena, float, chain->send.coded_bits);
    run->soft = HC_NEW(arena, int16_t, (size_t)shape.code_blocks * shape.buffer_bits);
    run->payload = HC_NEW(arena, uint8_t, chain->transport.payload_bits);
    require(run->codec && !arena->failed, "out of memory");
    for (size_t i = 0; i < chain->send.coded_bits; i++)
        llr[i] = (float)(4 * hc_random_normal(&chain->random));
    chain->code->combine(run->codec, chain->transport, chain->send, llr, run->soft);
}

static double measure_path(load block, hc_cpu_path path, void (*step)(bench *)) {
    bench run = {.chain = awgn_open(block.code, path, block.payload_bits, block.coded_bits,
                                    block.bits_per_symbol),
                 .sinr = (float)hc_from_db(block.snr_db)};
    run.codec = run.chain.code->create(path);
    hc_arena arena = {0};
    receive_noise(&run, &arena);
    const double mbps = measure_mbps(&run, step);
    hc_arena_free(&arena);
    run.chain.code->destroy(run.codec);
    awgn_close(&run.chain);
    return mbps;
}

static void print_table(const char *title, void (*step)(bench *)) {
    printf("%s: Mbit/s per core (ratio to plain C)\ncode  payload  rate  Qm", title);
    for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++)
        printf("%16s", hc_cpu_path_name(path));
    for (const load *block = loads; block < loads + HC_COUNT(loads); block++) {
        printf("\n%-4s  %7u  %.2f  %2u", block->code, block->payload_bits,
               (double)block->payload_bits / block->coded_bits, block->bits_per_symbol);
        double plain_mbps = 0;
        for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++) {
            const double mbps = measure_path(*block, path, step);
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
