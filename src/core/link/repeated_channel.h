#ifndef HC_CORE_LINK_REPEATED_CHANNEL_H
#define HC_CORE_LINK_REPEATED_CHANNEL_H
#include "core/scenario/scenario.h"
#include "phyabs/link/link.h"

/* Builds a link scenario's virtual channel from its sites' fading: places the copies, and adds each
 * cell's power and signature, and the receiver's estimate. */
typedef struct hc_repeated_channel hc_repeated_channel;

/* NULL when memory runs out. */
hc_repeated_channel *hc_repeated_channel_create(const hc_link_config *link, size_t tones,
                                                hc_arena *arena);
/* `responses` has an antennas x 1 matrix for each site, the wanted cell's first. The SINRs are
 * those of zf if that is the detector, else of mmse, with ideal estimates. */
hc_medium hc_repeated_channel_medium(hc_repeated_channel *repeated, hc_tone_matrix responses,
                                     double snr, hc_random *pilot_random);

#endif
