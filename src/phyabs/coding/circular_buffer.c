#include "phyabs/coding/circular_buffer.h"

#include <string.h>

#include "phyabs/coding/soft_bits.h"

/* A code block's bits, as runs that are contiguous in the circular buffer and in a plane. The
 * interleaver of 5.4.2.2 gives each plane the next E / Qm bits, so it moves nothing here. */
typedef struct {
    uint32_t buffer_bits, planes, plane_bits;
    uint32_t first_symbol, symbols;  /* of this code block */
    uint32_t head_bits, start_bit;   /* the head shrinks as it is taken */
    uint32_t plane, symbol;          /* where the run goes */
    uint32_t position, coded, count; /* the run: in the buffer, in the coded bits, its length */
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
    run->coded = run->plane * run->plane_bits + run->first_symbol + run->symbol;
    return run->plane < run->planes;
}

uint32_t hc_circular_reach_bits(const hc_block_shape *shape, hc_send send, uint32_t block) {
    const selection run = select_block(shape, send, block);
    const uint32_t rest = run.planes * run.symbols - run.head_bits;
    const uint32_t end = rest ? smaller(run.start_bit + rest, run.buffer_bits) : 0;
    return end > run.head_bits ? end : run.head_bits;
}

void hc_circular_select(const hc_block_shape *shape, hc_send send, uint32_t block,
                        const uint8_t *buffer, uint8_t *coded) {
    selection run = select_block(shape, send, block);
    while (next_run(&run)) memcpy(coded + run.coded, buffer + run.position, run.count);
}

void hc_circular_combine(hc_cpu_path path, const hc_block_shape *shape, hc_send send,
                         const float *llr, int16_t *soft) {
    hc_soft_add *const add = HC_TWIN_FOR(path, hc_soft_add);
    for (uint32_t block = 0; block < shape->code_blocks; block++, soft += shape->buffer_bits) {
        selection run = select_block(shape, send, block);
        while (next_run(&run)) add(soft + run.position, llr + run.coded, run.count);
    }
}
