#ifndef HC_LAYOUT_FADING_FADING_H
#define HC_LAYOUT_FADING_FADING_H
#include "base/random.h"
#include "base/tone_matrix.h"
#include "layout/fading/clustered/parameters.h"
#include "layout/fading/delay_profile.h"

/* Fast fading of each UE's links, for every antenna pair, relative to the link's coupling gain.
 * Taps are computed at knots, a few per Doppler cycle, and interpolated at unit power.
 * Threads may work on different UEs, and may ask for the responses of different links of one. */
typedef struct hc_fading hc_fading;

typedef enum { HC_CORRELATION_LOW, HC_CORRELATION_MEDIUM, HC_CORRELATION_HIGH } hc_correlation;

typedef struct {
    const hc_delay_profile *profile;
    size_t ue_count, links_per_ue;
    size_t rx_antennas, tx_antennas;
    size_t tone_count;
    double tone_spacing_hz;
    double step_s;          /* the time unit of hc_fading_advance */
    double knots_per_cycle; /* at least; and at most one per step */
    uint32_t
        holds_per_knot; /* taps are held for such a part of the time between knots; 0 for not */
    hc_cpu_path cpu_path;
    bool is_uplink;
    hc_correlation correlation;                              /* for fixed taps */
    double cell_spacing_wavelengths, ue_spacing_wavelengths; /* for rays */
} hc_fading_config;

/* What rays need to know of a link. Links with equal streams, a site's, share their rays. */
typedef struct {
    const hc_cluster_parameters *parameters;
    hc_random cluster_random, phase_random;
    double shadowing_z; /* positive is more power */
    double azimuth_deg; /* of the UE, from the cell's boresight */
    double heading_deg; /* of the UE, from its direction to the site */
    /* The cell's pattern at the UE's elevation: -min(12 (azimuth / beamwidth)^2, front to back). */
    double beamwidth_deg, front_to_back_db;
} hc_link_geometry;

typedef struct {
    uint32_t cell;
    hc_random random;
    hc_link_geometry geometry; /* read only if hc_fading_follows_geometry */
} hc_fading_link;

/* NULL when memory runs out. */
hc_fading *hc_fading_create(const hc_fading_config *config, hc_arena *arena);
/* `paths` counts a link's antenna pairs. */
size_t hc_fading_link_bytes(const hc_delay_profile *profile, size_t paths);
bool hc_fading_follows_geometry(const hc_delay_profile *profile);

/* Moves tone n from position n in frequency to position[n]. */
void hc_fading_place_tones(hc_fading *fading, const uint16_t *position);

/* Forgets the UE's links. */
void hc_fading_start_ue(hc_fading *fading, size_t ue, double doppler_hz);
/* Moves each link to the place that its cell has in `cells`. The other places are to be set. */
void hc_fading_reorder(hc_fading *fading, size_t ue, const uint32_t *cells);
/* Continues the link in that place if it is to the same cell, and otherwise draws it. Advance the
 * UE before asking for a response. */
void hc_fading_set_link(hc_fading *fading, size_t ue, size_t link, const hc_fading_link *source);

/* Moves the UE's links to any time; cheapest step by step. */
void hc_fading_advance(hc_fading *fading, size_t ue, uint32_t step);
/* A number that changes when the advance changes the responses; 0 where each step does. */
uint32_t hc_fading_hold(const hc_fading *fading, size_t ue);
/* A hint that these links, or with none just the UE's time, are about to be asked for. */
void hc_fading_prefetch(const hc_fading *fading, size_t ue, hc_span links);
/* Writes the present response of each of `links` to successive matrices (rx x tx), with the first
 * of `tones` at position 0. */
void hc_fading_respond(const hc_fading *fading, size_t ue, hc_span links, hc_span tones,
                       hc_tone_matrix responses);

/* Some tones of one link. */
typedef struct {
    uint32_t ue, link;
    uint32_t first_tone, tone_count;
} hc_link_part;

enum { HC_MAX_LINK_PARTS = 16 };

/* The same for links of different UEs, each on its own tones. */
void hc_fading_respond_each(const hc_fading *fading, const hc_link_part *parts, size_t count,
                            hc_tone_matrix responses);

#endif
