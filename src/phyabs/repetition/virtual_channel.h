#ifndef HC_PHYABS_REPETITION_VIRTUAL_CHANNEL_H
#define HC_PHYABS_REPETITION_VIRTUAL_CHANNEL_H
#include "phyabs/repetition/detector.h"

/* ML tries 2^bits sets of symbols, for the bits per symbol of all cells together. */
enum { HC_MAX_ML_BITS = 16 };

/* The receiver takes `scale` y to be `channel` x in white noise of variance 1. */
typedef struct {
    hc_tone_matrix channel;
    float scale;
} hc_channel_estimate;

/* What real symbols pass through (detector.h). Symbol i meets unit i mod `units`. The other cells
 * send random symbols, of modulations that the receiver knows. */
typedef struct {
    hc_tone_matrix channel;
    size_t units;
    hc_detector detector;
    /* Of each column's cell: 2, 4 or 6, or 0 for a silent one. The send itself sets column 0's. */
    uint8_t bits_per_symbol[HC_MAX_VIRTUAL_CELLS];
    /* 0 when the other cells repeat too. Otherwise the rows fall into this many equal parts, and
     * the other cells send a new symbol in each. For zf and mmse only. */
    uint32_t uncoordinated_copies;
    const hc_channel_estimate *estimate; /* or NULL: the receiver knows the channel */
} hc_virtual_channel;

/* The runs of rows over which every cell's symbol stays the same. */
static inline size_t hc_virtual_parts(const hc_virtual_channel *channel) {
    return channel->uncoordinated_copies ? channel->uncoordinated_copies : 1;
}

/* One of `parts` equal runs of rows. */
static inline hc_tone_matrix hc_virtual_part(hc_tone_matrix matrix, size_t parts, size_t part) {
    matrix.rows = (uint16_t)(matrix.rows / parts);
    return hc_tone_matrix_at(matrix, part);
}

#endif
