#ifndef HC_CORE_LINK_WAVEFORM_CONFIG_H
#define HC_CORE_LINK_WAVEFORM_CONFIG_H
#include "base/error.h"
#include "core/scenario/scenario.h"
#include "phyabs/waveform/chain.h"

/* What follows from the keys of a link whose signal is made of samples. */

/* The rest takes only scenarios that this accepts. */
bool hc_link_samples_suit(const hc_scenario *scenario, hc_error *error);

/* OFDMA is the downlink and SC-FDMA the uplink. The UE's blocks lie around the one that it is tuned
 * to. NULL when memory runs out. */
const hc_subframe_plan *hc_link_plan(const hc_scenario *scenario, bool has_neighbours,
                                     hc_arena *arena);
hc_chain_config hc_link_chain_config(const hc_scenario *scenario, const hc_subframe_plan *plan);

#endif
