#include "phyabs/abstraction/buffer_parts.h"

#include <gsl/gsl_sort_uint.h>

_Static_assert((int)HC_BLOCK_STAGES == (int)HC_REDUNDANCY_VERSIONS, "a stage per version");

typedef struct {
    uint32_t buffer_bits, send_bits, start[HC_BLOCK_STAGES];
} circle;

static uint32_t copies_at(const circle *buffer, size_t stage, uint32_t position) {
    const uint32_t offset =
        (position + buffer->buffer_bits - buffer->start[stage]) % buffer->buffer_bits;
    return (buffer->send_bits + buffer->buffer_bits - 1 - offset) / buffer->buffer_bits;
}

hc_buffer_parts hc_buffer_parts_of(const hc_block_format *format) {
    const hc_block_shape *const shape = &format->shape;
    circle buffer = {.buffer_bits = shape->buffer_bits,
                     .send_bits = format->symbols * format->bits_per_symbol / shape->code_blocks};
    unsigned cuts[HC_BUFFER_PARTS + 1];
    for (size_t stage = 0; stage < HC_BLOCK_STAGES; stage++) {
        cuts[2 * stage] = buffer.start[stage] = shape->version_start[hc_version_order[stage]];
        cuts[2 * stage + 1] = (buffer.start[stage] + buffer.send_bits) % buffer.buffer_bits;
    }
    gsl_sort_uint(cuts, 1, HC_BUFFER_PARTS);
    cuts[HC_BUFFER_PARTS] = cuts[0] + buffer.buffer_bits;

    hc_buffer_parts parts = {0};
    bool taken[HC_BUFFER_PARTS] = {0};
    uint8_t count = 0;
    for (size_t stage = 0; stage < HC_BLOCK_STAGES; stage++) {
        for (size_t i = 0; i < HC_BUFFER_PARTS; i++) {
            if (taken[i] || cuts[i] == cuts[i + 1] || !copies_at(&buffer, stage, cuts[i])) continue;
            taken[i] = true;
            for (size_t send = stage; send < HC_BLOCK_STAGES; send++)
                parts.copies[send][count] = (uint8_t)copies_at(&buffer, send, cuts[i]);
            parts.bits[count++] = (float)(cuts[i + 1] - cuts[i]);
        }
        parts.held[stage] = count;
    }
    return parts;
}
