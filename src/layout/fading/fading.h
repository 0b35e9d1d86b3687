#ifndef HC_LAYOUT_FADING_FADING_H
#define HC_LAYOUT_FADING_FADING_H
#include "base/random.h"
#include "base/tone_matrix.h"
#include "layout/fading/delay_profile.h"

/* Rayleigh fading of each UE's links, for every antenna pair, with mean power 1:
 *     H(f, t) = sum over taps of sqrt(share) g(t) exp(-j 2 pi f delay)
 * Each g has the time correlation J0(2 pi fD t) and is independent of every other. It is computed
 * at knots, a few per Doppler cycle, and interpolated between them at unit power. It depends on its
 * random stream and the time alone. Not modelled: antenna correlation, a line-of-sight ray. */
typedef struct hc_fading hc_fading;

typedef struct {
    const hc_delay_profile *profile;
    size_t ue_count, links_per_ue;
    size_t rx_antennas, tx_antennas;
    size_t tone_count;
    double tone_spacing_hz;
    double step_s;          /* the time unit of hc_fading_advance */
    double knots_per_cycle; /* at least; and at most one per step */
    hc_cpu_path cpu_path;
} hc_fading_config;

/* NULL when memory runs out. */
hc_fading *hc_fading_create(const hc_fading_config *config, hc_arena *arena);
void hc_fading_set_doppler(hc_fading *fading, size_t ue, double doppler_hz);
void hc_fading_seed_link(hc_fading *fading, size_t ue, size_t link, hc_random random);

/* Moves the UE's links to any time; cheapest step by step. Threads may advance different UEs. */
void hc_fading_advance(hc_fading *fading, size_t ue, uint32_t step);
/* A hint that these links are about to be asked for. */
void hc_fading_prefetch(const hc_fading *fading, size_t ue, hc_span links);
/* Writes the present response of each of `links` to successive matrices (rx x tx), with the first
 * of `tones` at position 0. */
void hc_fading_respond(const hc_fading *fading, size_t ue, hc_span links, hc_span tones,
                       hc_tone_matrix responses);

#endif
