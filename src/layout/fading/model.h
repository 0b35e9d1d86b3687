#ifndef HC_LAYOUT_FADING_MODEL_H
#define HC_LAYOUT_FADING_MODEL_H
#include "layout/fading/fading.h"

/* The seam for fading models. fading.c keeps each UE's time and knows which cell a link is to. */

enum { HC_MAX_PATHS = HC_MAX_ANTENNAS * HC_MAX_ANTENNAS };
#define HC_NO_KNOT UINT32_MAX

/* The frequency of a tone's position, in tone spacings above the carrier. */
static inline double hc_tone_offset(const hc_fading_config *config, size_t position) {
    return (double)position - (double)(config->tone_count - 1) / 2;
}

/* One UE's time. Knot k is at step k * steps_per_knot. */
typedef struct {
    _Alignas(64) float weights[2]; /* of the knots `interval` and `interval + 1` */
    uint32_t step, interval, steps_per_knot;
    uint32_t hold_start, steps_per_hold; /* `step` is the middle one of the hold */
    float knot_correlation;
    double cycles_per_step; /* of the greatest Doppler shift */
} hc_knot_clock;

typedef struct hc_fading_model {
    size_t (*bytes_per_link)(const hc_delay_profile *profile, size_t paths);
    /* The `self` of the calls below, or NULL when memory runs out. `config` outlives it. */
    void *(*create)(const hc_fading_config *config, hc_arena *arena);
    void (*place_tone)(void *self, size_t tone, size_t position);
    /* Starts a link to another cell. */
    void (*seed)(void *self, size_t ue, size_t link, const hc_fading_link *source,
                 const hc_knot_clock *clock);
    /* Optional: continues a link in another geometry. */
    void (*follow)(void *self, size_t ue, size_t link, const hc_fading_link *source,
                   const hc_knot_clock *clock);
    void (*swap)(void *self, size_t ue, size_t link, size_t other_link);
    /* Optional: the later knot becomes the earlier, and the later is at this many Doppler cycles.
     */
    void (*push_knot)(void *self, size_t ue, double cycles);
    void (*prefetch)(const void *self, size_t ue, hc_span links);
    void (*respond)(const void *self, size_t ue, hc_span links, hc_span tones,
                    const hc_knot_clock *clock, const hc_tone_matrix *responses);
    /* Optional: a quicker way than `respond` for each part. The clocks are all UEs'. */
    void (*respond_each)(const void *self, const hc_link_part *parts, size_t count,
                         const hc_knot_clock *clocks, hc_tone_matrix responses);
} hc_fading_model;

extern const hc_fading_model hc_tapped_fading, hc_clustered_fading;

#endif
