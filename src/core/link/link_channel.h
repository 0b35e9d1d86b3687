#ifndef HC_CORE_LINK_LINK_CHANNEL_H
#define HC_CORE_LINK_LINK_CHANNEL_H
#include "core/scenario/scenario.h"
#include "phyabs/link/link.h"

/* The radio channel of a link scenario: the wanted cell, any interferers, and white noise. Each
 * trial draws it afresh; it then evolves from send to send by the UE's speed. */
typedef struct hc_trial_channel hc_trial_channel;

/* NULL when memory runs out. */
hc_trial_channel *hc_trial_channel_create(const hc_scenario *scenario, hc_arena *arena);
void hc_trial_channel_draw(hc_trial_channel *channel, hc_random_origin origin, uint32_t trial);
/* What a send meets, for a mean Es/N0 per antenna. It has SINRs beside a virtual channel too, and
 * lasts until the next call. */
hc_medium hc_trial_channel_medium(hc_trial_channel *channel, uint32_t send, double snr);

#endif
