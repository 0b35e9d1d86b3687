#ifndef HC_CORE_LINK_LINK_CHANNEL_H
#define HC_CORE_LINK_LINK_CHANNEL_H
#include "core/scenario/scenario.h"

/* The radio channel of a link scenario: one transmitter, white noise, and antennas combined by MRC.
 * Each trial draws it afresh; it then evolves from send to send by the UE's speed. */
typedef struct hc_trial_channel hc_trial_channel;

/* NULL when memory runs out. */
hc_trial_channel *hc_trial_channel_create(const hc_scenario *scenario, hc_arena *arena);
void hc_trial_channel_draw(hc_trial_channel *channel, hc_random random);
/* The linear SINRs that the symbols of a send meet in turn, for a mean Es/N0 per antenna. They
 * last until the next call. */
const float *hc_trial_channel_sinr(hc_trial_channel *channel, uint32_t send, double snr,
                                   size_t *count);

#endif
