#ifndef HC_CORE_ENGINE_PATH_FEEDBACK_H
#define HC_CORE_ENGINE_PATH_FEEDBACK_H
#include "core/engine/network.h"
#include "scheduler/coordination/coordination.h"

/* The path-loss feedback channel (the E-UTRA proposal, 3.3.2 and 4.2). A UE measures its coupling
 * loss to every cell with a log-normal error. It reports the serving cell's, and those of the
 * neighbours that seem strongest, each rounded to a step between 40 and 168 dB. */

/* Both directions get the same report for the same sub-frame. */
hc_path_report hc_measure_paths(const hc_network *network, bool is_uplink, size_t ue,
                                uint32_t subframe);
/* A loss for the serving cell, and an identity and a loss for each neighbour. */
uint32_t hc_path_report_bits(const hc_scenario *scenario);

#endif
