#ifndef HC_PHYABS_UTRA_USTS_DEDICATED_H
#define HC_PHYABS_UTRA_USTS_DEDICATED_H
#include "phyabs/utra/usts/codes.h"
#include "phyabs/utra/usts/rake_pair.h"

/* A UE's dedicated channels chip by chip, TS 25.213 4.2.1, with random bits and unit power:
 *     chip = (beta_d d Cd + j beta_c c Cc) S */

/* beta_c / beta_d is 11/15, as is usual for speech. */
#define HC_CONTROL_POWER_SHARE (11.0 * 11 / (11 * 11 + 15 * 15))

typedef struct {
    hc_uplink_codes codes;
    const hc_scrambling_code *scrambling;
} hc_dedicated_channels;

typedef struct hc_dedicated_meter hc_dedicated_meter;

/* NULL if the arena fails. */
hc_dedicated_meter *hc_dedicated_meter_create(const hc_rake_config *config, hc_arena *arena);
/* Sends the other UE's chips through new fading, and returns their power at the wanted UE's
 * despreader over one slot, relative to an asynchronous UE's. */
double hc_dedicated_leakage(hc_dedicated_meter *meter, const hc_dedicated_channels *wanted,
                            const hc_dedicated_channels *other, double delay_chips,
                            hc_random *random);
/* The power that 0.1 % of a frame's samples exceed after the pulse filter, over the mean. */
double hc_dedicated_peak_db(hc_dedicated_meter *meter, const hc_dedicated_channels *channels,
                            hc_random *random);

#endif
