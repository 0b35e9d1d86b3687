#ifndef HC_LAYOUT_FADING_CLUSTERED_RAYS_H
#define HC_LAYOUT_FADING_CLUSTERED_RAYS_H
#include "layout/fading/clustered/clusters.h"

/* A link's rays, packed for vector lanes. A tap is a cluster, a third of one of the two strongest,
 * or the direct ray; no link with a direct ray has more than 15 clusters. Ray m of tap n is at
 * [m * HC_RAY_TAPS + n], and the unused places have no amplitude. */
enum {
    HC_RAYS_PER_CLUSTER = 20,
    HC_RAY_TAPS = HC_MAX_CLUSTERS + 4,
    HC_RAY_PLACES = HC_RAYS_PER_CLUSTER * HC_RAY_TAPS
};

/* An amplitude is the high half of a float. */
#define HC_AMPLITUDE_MASK 0xffff0000U
#define HC_AMPLITUDE_ROUNDING 0x8000U
/* The cosine or sine of an arrival angle is a 16-bit multiple of this. */
#define HC_DIRECTION_UNIT 0x1p-14
enum { HC_PHASE_BITS = 6, HC_CELL_STEP_BITS = 10 };

/* Words list their fields from the highest bit. Angles count from the direct path, and angles and
 * phases are binary fractions of a turn. */
typedef struct {
    /* cosine, sine */
    uint32_t arrival[HC_RAY_PLACES];
    /* amplitude behind the cell's pattern, phase, its step from one cell antenna to the next */
    uint32_t wave[HC_RAY_PLACES];
    float turns_per_tone[HC_RAY_TAPS]; /* the delays */
    uint32_t tap_count;
    /* amplitude, angle */
    uint32_t departure[HC_RAY_PLACES];
} hc_rays;

/* ITU-R M.2135-1 annex 1, 1.3.2, steps 7 to 9. Of `wave`, it sets the phases alone. */
void hc_rays_draw(const hc_cluster_parameters *parameters, const hc_clusters *clusters,
                  double tone_spacing_hz, hc_random *pairing, hc_random *phases, hc_rays *rays);

#endif
