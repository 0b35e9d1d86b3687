#include "phyabs/link/stream_link.h"
#include "support/testing.h"

enum { BLOCKS = 3, BLOCK_TONES = 4, BLOCK_SYMBOLS = 1002, ANTENNAS = 4 };
enum { TONES = BLOCKS * BLOCK_TONES, MOST_SYMBOLS = 2 * BLOCKS * BLOCK_SYMBOLS };

/* Two layers on two blocks, then a codeword on two that overlap them in one. Column 3 is foreign.
 */
static const hc_stream_place places[] = {{{0, 2}, 2, {0, 2}}, {{2, 1}, 2, {1, 2}}};

typedef struct {
    float sent[2][MOST_SYMBOLS], re[MOST_SYMBOLS], im[MOST_SYMBOLS], gain[MOST_SYMBOLS];
    float sinr[2 * TONES];
    size_t count, tones;
} trace;

static void put_codeword(hc_stream_link *link, const hc_stream_place *place, trace *into,
                         hc_random *random) {
    into->count = place->columns.count * place->block_count * BLOCK_SYMBOLS;
    for (size_t i = 0; i < 2 * into->count; i++)
        into->sent[i % 2][i / 2] = hc_random_below(random, 2) ? 0.70710678F : -0.70710678F;
    hc_stream_link_put(link, place, (hc_symbols){into->sent[0], into->sent[1], into->count});
}

static trace *run(hc_cpu_path path, bool cancels, hc_arena *arena) {
    hc_error error;
    hc_random random = test_random(1);
    trace *const traces = HC_NEW(arena, trace, 2);
    hc_stream_link *const link = hc_stream_link_create(path, arena);
    hc_stream_receiver *const receiver = hc_stream_receiver_create(path, TONES, arena);
    const hc_tone_matrix channel = hc_tone_matrix_alloc(arena, 1, ANTENNAS, ANTENNAS, TONES);
    const hc_stream_medium medium = {channel, BLOCKS, BLOCK_TONES, BLOCK_SYMBOLS, {{7}}};
    require(!arena->failed);
    for (size_t i = 0; i < (size_t)2 * ANTENNAS * ANTENNAS * channel.stride; i++)
        channel.values[i] = 3 * (float)hc_random_normal(&random);
    assert_ok(hc_stream_link_start(link, &medium, &error), error);
    hc_stream_receiver_start(receiver, channel, BLOCK_TONES, places, 2);
    for (size_t i = 0; i < 2; i++) put_codeword(link, &places[i], &traces[i], &random);
    hc_stream_link_propagate(link, 6, &random);
    for (size_t i = 0; i < 2; i++) {
        const hc_equalised result = hc_stream_link_separate(link, &places[i]);
        const hc_stream_sinrs tones = hc_stream_receiver_separate(receiver, &places[i]);
        memcpy(traces[i].re, result.re, traces[i].count * sizeof(float));
        memcpy(traces[i].im, result.im, traces[i].count * sizeof(float));
        memcpy(traces[i].gain, result.gain, traces[i].count * sizeof(float));
        memcpy(traces[i].sinr, tones.sinr, tones.count * sizeof(float));
        traces[i].tones = tones.count;
        if (!cancels) continue;
        hc_stream_link_cancel(link, &places[i]);
        hc_stream_receiver_cancel(receiver, &places[i]);
    }
    return traces;
}

/* The mean of n exponential variables has a deviation of 1 / sqrt(n). */
static void check_trace(const trace *seen) {
    double error_power = 0;
    for (size_t i = 0; i < seen->count; i++) {
        error_power += pow(seen->re[i] - seen->gain[i] * seen->sent[0][i], 2) +
                       pow(seen->im[i] - seen->gain[i] * seen->sent[1][i], 2);
        if (i < seen->count / seen->tones * seen->tones)
            assert_near(pow(seen->gain[i], 2) / seen->sinr[i % seen->tones], 1, 1e-3);
    }
    assert_near(error_power / (double)seen->count, 1, 3.5 / sqrt((double)seen->count));
}

TEST(symbols_go_round_the_tones_and_meet_their_sinrs) {
    for (int cancels = 0; cancels < 2; cancels++) {
        hc_arena arena = {0};
        const trace *const traces = run(hc_cpu_widest_path(), cancels, &arena);
        for (size_t i = 0; i < 2; i++) check_trace(&traces[i]);
        hc_arena_free(&arena);
    }
}

TEST(every_cpu_path_gives_the_same_symbols) {
    hc_arena arena = {0};
    const trace *const reference = run(HC_CPU_C, true, &arena);
    for (hc_cpu_path path = HC_CPU_AVX2; path <= hc_cpu_widest_path(); path++)
        assert_memory_equal(run(path, true, &arena), reference, 2 * sizeof *reference);
    hc_arena_free(&arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(symbols_go_round_the_tones_and_meet_their_sinrs),
        cmocka_unit_test(every_cpu_path_gives_the_same_symbols)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
