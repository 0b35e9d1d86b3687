#ifndef HC_PHYABS_UTRA_USTS_RAKE_PAIR_H
#define HC_PHYABS_UTRA_USTS_RAKE_PAIR_H
#include "phyabs/utra/chips/channel.h"
#include "phyabs/utra/chips/pulse.h"

/* A wanted UE's rake, and another UE's channel to it. The rake takes one sample per chip, in step
 * with the profile's strongest path, which is also the path that USTS aligns. */

/* What one path leaks, on average, at a random timing. */
#define HC_ASYNCHRONOUS_LEAKAGE (1 - HC_ROLL_OFF / 4)

typedef struct {
    const hc_delay_profile *profile; /* with fixed taps */
    size_t antennas, fingers;
    hc_cpu_path path;
} hc_rake_config;

typedef struct {
    hc_rake_config config;
    hc_chip_channel *aligned, *other;
    hc_chip_taps weights;
    /* The rake's output power for the other UE, were that asynchronous. */
    double asynchronous_power;
} hc_rake_pair;

hc_chip_channel_config hc_rake_channel_config(const hc_rake_config *config, double doppler_hz);
/* A channel whose strongest path is on time. NULL if the arena fails. */
hc_chip_channel *hc_aligned_channel(const hc_rake_config *config, double doppler_hz,
                                    hc_arena *arena);
/* Of a response or of weights, over all antennas. */
double hc_taps_energy(const hc_chip_taps *taps);

/* NULL if the arena fails. */
hc_rake_pair *hc_rake_pair_create(const hc_rake_config *config, hc_arena *arena);
/* Draws both UEs' fading, which then stands still. */
void hc_rake_pair_draw(hc_rake_pair *pair, hc_random *random);
/* Makes the other UE this much later than the wanted one. */
void hc_rake_pair_delay(hc_rake_pair *pair, double delay_chips);

#endif
