#ifndef HC_CORE_ENGINE_AIR_ESTIMATION_H
#define HC_CORE_ENGINE_AIR_ESTIMATION_H
#include "core/engine/network.h"
#include "phyabs/waveform/estimation_loss.h"

/* What estimating a UE's channel from pilots costs it. All zero with ideal estimates. */
typedef struct {
    hc_estimation_loss loss;
    float speed_kmh; /* for which the loss holds */
} hc_ue_estimation;

/* Call whenever the UE may have changed its speed. */
void hc_follow_estimation(const hc_network *network, bool is_uplink, size_t ue,
                          hc_ue_estimation *estimation);

#endif
