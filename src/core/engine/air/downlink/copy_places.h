#ifndef HC_CORE_ENGINE_AIR_DOWNLINK_COPY_PLACES_H
#define HC_CORE_ENGINE_AIR_DOWNLINK_COPY_PLACES_H
#include "core/engine/air/air.h"

/* The tones that the copies of a repeated symbol meet. A bundle of blocks, or a control message, is
 * judged by a sample of its symbols. */

enum { HC_SAMPLED_UNITS = 16 };

typedef struct {
    uint32_t factor;
    hc_span tones;                                       /* that hold them all */
    uint16_t tone[HC_MAX_REPETITION * HC_SAMPLED_UNITS]; /* [copy][unit] */
} hc_copy_places;

typedef struct {
    hc_copy_places *of_bundle; /* by its first block */
    hc_copy_places of_control[HC_REPETITION_SETS];
    uint16_t *tone_at, *pool; /* scratch */
    uint32_t *pattern;
} hc_copy_map;

/* On failure, `arena->failed` is set. */
hc_copy_map hc_copy_map_create(const hc_band *band, hc_arena *arena);
/* At the start, and after the regions have changed. */
void hc_copy_map_fill(hc_copy_map *map, const hc_band *band);

#endif
