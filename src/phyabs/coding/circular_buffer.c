#include "phyabs/coding/circular_buffer.h"

#include <string.h>

#include "phyabs/coding/soft_bits.h"

enum { MAX_SHUFFLED_RUN = 512 };

/* A code block's bits, as runs that are contiguous in the circular buffer and in a plane. The
 * interleaver of 5.4.2.2 gives each plane the next E / Qm bits, so it moves nothing here. */
typedef struct {
    uint32_t buffer_bits, planes, plane_bits;
    uint32_t first_symbol, symbols; /* of this code block */
    uint32_t head_bits, start_bit;  /* the head shrinks as it is taken */
    uint32_t plane, symbol;         /* where the run goes */
    uint32_t position, count;       /* the run: its start in the buffer, and its length */
    uint32_t plane_start;           /* of this code block, in the coded bits */
    uint32_t shuffled_symbols;
} selection;

static uint32_t smaller(uint32_t a, uint32_t b) { return a < b ? a : b; }

/* 5.4.2.1: the last blocks take the symbols that do not divide. */
static selection select_block(const hc_block_shape *shape, hc_send send, uint32_t block) {
    const uint32_t plane_bits = send.coded_bits / send.bits_per_symbol;
    const uint32_t per_layer = plane_bits / send.layers, least = per_layer / shape->code_blocks;
    const uint32_t short_blocks = shape->code_blocks - per_layer % shape->code_blocks;
    selection run = {.buffer_bits = shape->buffer_bits,
                     .planes = send.bits_per_symbol,
                     .plane_bits = plane_bits,
                     .first_symbol =
                         send.layers * (block * least + block - smaller(block, short_blocks)),
                     .symbols = send.layers * (least + (block >= short_blocks)),
                     .start_bit = send.is_placed ? send.start_bit
                                                 : shape->version_start[send.redundancy_version]};
    if (send.is_placed) run.head_bits = smaller(send.head_bits, run.planes * run.symbols);
    if (run.head_bits == 0) run.position = run.start_bit;
    return run;
}

/* Fisher and Yates's shuffle, inside out, from Knuth's 64-bit linear congruential generator. */
static void shuffle_symbols(selection *run, hc_symbol_shuffle *shuffle) {
    run->shuffled_symbols = smaller(run->symbols, HC_MAX_SHUFFLED_SYMBOLS);
    if (shuffle->count == run->shuffled_symbols) return;
    shuffle->count = run->shuffled_symbols;
    uint64_t state = 0;
    for (uint32_t i = 0; i < shuffle->count; i++) {
        state = state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
        const uint64_t other = (state >> 32) * (i + 1) >> 32;
        shuffle->place[i] = shuffle->place[other];
        shuffle->place[other] = (uint16_t)i;
    }
}

static bool is_shuffled(const selection *run) { return run->symbol < run->shuffled_symbols; }

static bool next_run(selection *run) {
    run->position += run->count;
    if (run->head_bits > 0) {
        run->head_bits -= run->count;
        if (run->head_bits == 0) run->position = run->start_bit;
    }
    if (run->position == run->buffer_bits) run->position = 0;
    run->symbol += run->count;
    if (run->symbol == run->symbols) {
        run->symbol = 0;
        run->plane++;
    }
    const uint32_t in_buffer = run->head_bits ? run->head_bits : run->buffer_bits - run->position;
    run->count = smaller(in_buffer, run->symbols - run->symbol);
    if (is_shuffled(run))
        run->count =
            smaller(run->count, smaller(run->shuffled_symbols - run->symbol, MAX_SHUFFLED_RUN));
    run->plane_start = run->plane * run->plane_bits + run->first_symbol;
    return run->plane < run->planes;
}

uint32_t hc_circular_reach_bits(const hc_block_shape *shape, hc_send send, uint32_t block) {
    const selection run = select_block(shape, send, block);
    const uint32_t rest = run.planes * run.symbols - run.head_bits;
    const uint32_t end = rest ? smaller(run.start_bit + rest, run.buffer_bits) : 0;
    return end > run.head_bits ? end : run.head_bits;
}

static void copy_shuffled(const uint8_t *bits, uint8_t *plane, const uint16_t *place,
                          size_t count) {
#pragma GCC unroll 4
    for (size_t i = 0; i < count; i++) plane[place[i]] = bits[i];
}

void hc_circular_select(const hc_block_shape *shape, hc_send send, uint32_t block,
                        hc_symbol_shuffle *shuffle, const uint8_t *buffer, uint8_t *coded) {
    selection run = select_block(shape, send, block);
    if (shuffle) shuffle_symbols(&run, shuffle);
    while (next_run(&run)) {
        const uint8_t *const from = buffer + run.position;
        uint8_t *const plane = coded + run.plane_start;
        if (shuffle && is_shuffled(&run))
            copy_shuffled(from, plane, shuffle->place + run.symbol, run.count);
        else
            memcpy(plane + run.symbol, from, run.count);
    }
}

static void add_shuffled(hc_soft_add *add, int16_t *soft, const float *plane, const uint16_t *place,
                         size_t count) {
    float llr[MAX_SHUFFLED_RUN + HC_MAX_LANES];
    for (size_t i = 0; i < count; i++) llr[i] = plane[place[i]];
    memset(llr + count, 0, HC_MAX_LANES * sizeof *llr);
    add(soft, llr, count);
}

void hc_circular_combine(hc_cpu_path path, const hc_block_shape *shape, hc_send send,
                         hc_symbol_shuffle *shuffle, const float *llr, int16_t *soft) {
    hc_soft_add *const add = HC_TWIN_FOR(path, hc_soft_add);
    for (uint32_t block = 0; block < shape->code_blocks; block++, soft += shape->buffer_bits) {
        selection run = select_block(shape, send, block);
        if (shuffle) shuffle_symbols(&run, shuffle);
        while (next_run(&run)) {
            const float *const plane = llr + run.plane_start;
            if (shuffle && is_shuffled(&run))
                add_shuffled(add, soft + run.position, plane, shuffle->place + run.symbol,
                             run.count);
            else
                add(soft + run.position, plane + run.symbol, run.count);
        }
    }
}
