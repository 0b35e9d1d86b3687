#ifndef HC_LAYOUT_COLOUR_SEARCH_H
#define HC_LAYOUT_COLOUR_SEARCH_H
#include <stdint.h>

#include "base/arena.h"

enum { HC_MAX_COLOURS = 7, HC_MAX_RIVALS = 18 };

/* The points that should not share one point's colour, and what it costs if they do. Mutual. */
typedef struct {
    size_t count;
    uint32_t points[HC_MAX_RIVALS], weights[HC_MAX_RIVALS];
} hc_rivals;

static inline void hc_add_rival(hc_rivals *of, size_t rival, uint32_t weight) {
    of->points[of->count] = (uint32_t)rival;
    of->weights[of->count++] = weight;
}

/* Replaces `colours` by the best that a tabu search (Hertz and de Werra, 1987) finds from them: the
 * least weight of conflicts, and then the most equal use of the colours. Its seed and its number of
 * moves are fixed. False when memory runs out. */
bool hc_search_colours(const hc_rivals *rivals, size_t point_count, size_t colour_count,
                       uint8_t *colours, hc_arena *scratch);

#endif
