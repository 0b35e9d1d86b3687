#include "phyabs/abstraction/measure/probe.h"

#include <math.h>

typedef struct {
    hc_probe *probe;
    const hc_block_format *format;
    hc_harq_kind harq;
    const hc_test_channel *channel;
} experiment;

bool hc_probe_open(hc_probe *probe, const hc_code *code, uint32_t iterations, hc_error *error) {
    *probe = (hc_probe){.code = code,
                        .iterations = iterations,
                        .link = hc_link_create(code, hc_cpu_chosen_path()),
                        .buffer = hc_soft_buffer_create()};
    return (probe->link && probe->buffer) || hc_out_of_memory(error);
}

void hc_probe_close(hc_probe *probe) {
    hc_link_destroy(probe->link);
    hc_soft_buffer_destroy(probe->buffer);
}

void hc_probe_seed(hc_probe *probe, uint64_t seed, uint32_t task) {
    const hc_random_origin origin = {.seed = seed};
    probe->payload_random = hc_random_stream(origin, HC_RANDOM_PAYLOAD, task, 0);
    probe->noise_random = hc_random_stream(origin, HC_RANDOM_NOISE, task, 0);
}

static bool try_block(const experiment *setup, double gain_db, bool *passed, hc_error *error) {
    hc_probe *const probe = setup->probe;
    const hc_block_format *const format = setup->format;
    const hc_test_channel channel = hc_test_channel_scaled(setup->channel, gain_db);
    if (!hc_soft_buffer_start(probe->buffer, probe->code, format->transport, &probe->payload_random,
                              error))
        return false;
    for (size_t i = 0; i < channel.sends; i++)
        if (!hc_link_harq_send(probe->link, probe->buffer, setup->harq, format->symbols,
                               format->bits_per_symbol, channel.sinr[i], channel.tones,
                               &probe->noise_random, error))
            return false;
    *passed = hc_link_decode(probe->link, probe->buffer, probe->iterations).passed;
    return true;
}

/* Bisects with one block a step, and centres the grid there. The grid's step is about the spread of
 * a waterfall, which narrows with the root of the block's size. */
static bool place_grid(const experiment *setup, hc_error_counts *counts, hc_error *error) {
    const double step_db = ceil(700 / sqrt(setup->format->shape.block_bits)) / 100;
    double gain_db = 10, jump_db = 20;
    while (jump_db > step_db / 2) {
        bool passed = false;
        if (!try_block(setup, gain_db, &passed, error)) return false;
        gain_db += passed ? -jump_db : jump_db;
        jump_db /= 2;
    }
    *counts = (hc_error_counts){
        .from_db = step_db * round(gain_db / step_db - HC_COUNT_POINTS / 2.0), .step_db = step_db};
    return true;
}

/* A staircase goes up a step after an error, and down after n blocks in a row without one. It
 * settles where (1 - BLER)^n = 1/2: at 50 % for the first quarter, then at 11 %. */
bool hc_probe_measure(hc_probe *probe, const hc_block_format *format, hc_harq_kind harq,
                      const hc_test_channel *channel, uint32_t trials, hc_error_counts *counts,
                      hc_error *error) {
    const experiment setup = {probe, format, harq, channel};
    if (!place_grid(&setup, counts, error)) return false;
    size_t point = HC_COUNT_POINTS / 2, run = 0;
    for (uint32_t trial = 0; trial < trials; trial++) {
        const double gain_db = counts->from_db + (double)point * counts->step_db;
        bool passed = false;
        if (!try_block(&setup, gain_db, &passed, error)) return false;
        counts->trials[point]++;
        counts->errors[point] += !passed;
        if (passed && ++run < (trial < trials / 4 ? 1U : 6U)) continue;
        run = 0;
        point = passed ? point - 1 : point + 1;
        if (point == 0 || point == HC_COUNT_POINTS)
            return hc_fail(error,
                           "found no waterfall near %.1f dB for %u bits in %u symbols; %u "
                           "iterations may be too few for that code rate",
                           gain_db, format->transport.payload_bits, format->symbols,
                           probe->iterations);
    }
    return true;
}
