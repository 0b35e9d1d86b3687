#include "phyabs/link/buffer_parts.h"

#include <gsl/gsl_sort_uint.h>
#include <math.h>

typedef struct {
    uint32_t buffer_bits, send_bits, levels;
    hc_placement placements[HC_HARQ_CHOICES];
} circle;

static uint8_t copies_at(const circle *buffer, size_t choice, uint32_t position) {
    const hc_placement place = buffer->placements[choice];
    const uint32_t length = buffer->buffer_bits, rest = buffer->send_bits - place.head_bits;
    const uint32_t offset = (position + length - place.start_bit) % length;
    return (uint8_t)((position < place.head_bits) + (rest + length - 1 - offset) / length);
}

/* The weights of a send's first `count` bits, summed. */
static double strength_up_to(const circle *buffer, uint32_t count) {
    const double level_bits = (double)buffer->send_bits / buffer->levels;
    double sum = 0;
    for (uint32_t level = 0; level < buffer->levels; level++)
        sum += fmin(fmax(count - level * level_bits, 0), level_bits) / (1U << level);
    return sum;
}

/* For a send without a head. */
static uint16_t strength_of(const circle *buffer, size_t choice, uint32_t position, uint32_t bits) {
    const uint32_t length = buffer->buffer_bits;
    double sum = 0;
    for (uint32_t offset = (position + length - buffer->placements[choice].start_bit) % length;
         offset < buffer->send_bits; offset += length)
        sum += strength_up_to(buffer, offset + bits) - strength_up_to(buffer, offset);
    return (uint16_t)fmin(round(256 * sum / bits), UINT16_MAX);
}

/* Sorted, from 0 to the buffer's length, with repeats. Returns their number. */
static size_t list_cuts(const circle *buffer, size_t choices, unsigned *cuts) {
    size_t count = 0;
    cuts[count++] = 0;
    cuts[count++] = buffer->buffer_bits;
    for (size_t choice = 0; choice < choices; choice++) {
        const hc_placement place = buffer->placements[choice];
        if (place.head_bits) cuts[count++] = place.head_bits;
        cuts[count++] = place.start_bit;
        cuts[count++] =
            (place.start_bit + buffer->send_bits - place.head_bits) % buffer->buffer_bits;
    }
    gsl_sort_uint(cuts, 1, count);
    return count;
}

hc_buffer_parts hc_buffer_parts_of(hc_harq_kind kind, const hc_block_shape *shape, uint32_t symbols,
                                   uint32_t bits_per_symbol) {
    enum { MOST_CUTS = 2 + 3 * HC_HARQ_CHOICES };
    const hc_harq_scheme *const scheme = hc_harq_scheme_of(kind);
    const unsigned choices =
        scheme->request_bits ? 1U << scheme->request_bits : HC_REDUNDANCY_VERSIONS;
    hc_buffer_parts parts = {.choices = (uint8_t)choices};
    circle buffer = {.buffer_bits = shape->buffer_bits,
                     .send_bits = symbols * bits_per_symbol / shape->code_blocks,
                     .levels = bits_per_symbol / 2};
    for (uint32_t choice = 0; choice < parts.choices; choice++)
        buffer.placements[choice] = scheme->place(shape, buffer.send_bits, choice);
    unsigned cuts[MOST_CUTS];
    const size_t cut_count = list_cuts(&buffer, parts.choices, cuts);

    bool taken[MOST_CUTS] = {0};
    for (size_t choice = 0; choice < parts.choices; choice++) {
        for (size_t i = 0; i + 1 < cut_count; i++) {
            if (taken[i] || cuts[i] == cuts[i + 1] || !copies_at(&buffer, choice, cuts[i]))
                continue;
            taken[i] = true;
            for (size_t later = choice; later < parts.choices; later++)
                parts.copies[later][parts.count] = copies_at(&buffer, later, cuts[i]);
            if (cuts[i] < buffer.placements[0].head_bits) parts.head_count++;
            parts.first_bit[parts.count] = (uint16_t)cuts[i];
            parts.bits[parts.count++] = (float)(cuts[i + 1] - cuts[i]);
        }
        parts.reach[choice] = parts.count;
    }
    for (size_t choice = 0; scheme->request_bits && choice < parts.choices; choice++)
        for (size_t i = 0; i < parts.count; i++)
            parts.strength[choice][i] =
                strength_of(&buffer, choice, parts.first_bit[i], (uint32_t)parts.bits[i]);
    return parts;
}

uint32_t hc_least_reliable_choice(const hc_buffer_parts *parts, const float *reliability) {
    const float tie = 0.999F; /* so that rounding does not choose between equals */
    float least = INFINITY;
    uint32_t best = 0;
    for (uint32_t choice = 0; choice < parts->choices; choice++) {
        float sum = 0;
        for (size_t i = 0; i < parts->count; i++)
            sum += (float)parts->strength[choice][i] * parts->bits[i] * reliability[i];
        if (sum >= tie * least) continue;
        least = sum;
        best = choice;
    }
    return best;
}
