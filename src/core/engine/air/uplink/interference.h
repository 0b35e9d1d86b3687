#ifndef HC_CORE_ENGINE_AIR_UPLINK_INTERFERENCE_H
#define HC_CORE_ENGINE_AIR_UPLINK_INTERFERENCE_H
#include "core/engine/air/uplink/state.h"

/* What the UEs of other cells put into a cell's antennas. A tracked link carries its own UE's
 * power. All other links are pooled: on each block, the cells get fixed shares of the total power
 * that leaves through such links. */

/* On failure, `arena->failed` is set. */
hc_interference *hc_interference_create(const hc_band *band, hc_arena *arena);
/* After the emissions of a cell's grants are set. */
void hc_send_to_distant_cells(const hc_uplink_air *air, size_t cell, const hc_grant *grants,
                              size_t grant_count);
/* By tone, with the noise: per antenna, averaged over time. */
const float *hc_mean_interference(const hc_uplink_air *air, size_t cell, size_t phase);

/* As in hc_air_interface. Listening leaves the cell's covariance in the workspace. */
void hc_uplink_regroup(void *self);
void hc_uplink_survey(void *self, hc_workspace *work);
const float *hc_uplink_listen(void *self, hc_workspace *work, size_t index, size_t phase);

#endif
