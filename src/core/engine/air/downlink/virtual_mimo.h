#ifndef HC_CORE_ENGINE_AIR_DOWNLINK_VIRTUAL_MIMO_H
#define HC_CORE_ENGINE_AIR_DOWNLINK_VIRTUAL_MIMO_H
#include "core/engine/air/downlink/copy_places.h"
#include "core/engine/air/downlink/state.h"

/* A UE's receiver for repeated symbols (the E-UTRA proposal, 4.1.3). The serving cell and the
 * strongest neighbours that repeat on the same resources are the columns of a matrix with a row for
 * each copy and antenna. All other cells are noise, which is whitened copy by copy.
 * Each call needs the UE's links over the whole band in `work->channels`. */
typedef struct hc_virtual_mimo hc_virtual_mimo;

/* NULL when memory runs out. */
hc_virtual_mimo *hc_virtual_mimo_create(const hc_downlink_air *air, hc_arena *arena);
void hc_virtual_mimo_repartition(hc_virtual_mimo *mimo);

/* Writes HC_SAMPLED_UNITS SINRs for the bundle that starts at `block`. `flat` is the power there of
 * the links that do not fade. */
void hc_bundle_sinr(const hc_virtual_mimo *mimo, const hc_workspace *work, size_t ue, size_t block,
                    float flat, float *sinr);
/* For a grant with repetition: as many SINRs for each of its units. `flat` and `plain_sinr`, that
 * of symbols sent once, are by tone. */
void hc_receive_repeated(const hc_virtual_mimo *mimo, const hc_workspace *work,
                         const hc_grant *grant, const float *flat, const float *plain_sinr,
                         hc_reception *reception);
/* That a control message to the UE would fail now, with every cell's control resources in use. NaN
 * without control sets. */
float hc_control_error_probability(const hc_virtual_mimo *mimo, const hc_workspace *work,
                                   size_t ue);

#endif
