#ifndef HC_SCHEDULER_ANTENNAS_ANTENNA_SCHEME_H
#define HC_SCHEDULER_ANTENNAS_ANTENNA_SCHEME_H
#include "scheduler/access/access.h"

/* The uplink's antenna schemes (the E-UTRA proposal, 3.4.4): how many streams share a run of
 * blocks, and whose they are. */

typedef enum { HC_LAYERS_NEVER, HC_LAYERS_IF_BETTER, HC_LAYERS_ALWAYS } hc_layer_rule;

typedef struct {
    const char *name;
    uint32_t least_tx_antennas, least_rx_antennas;
    uint32_t most_tx_antennas; /* that it uses; on two, one stream is Alamouti-coded */
    hc_layer_rule layers;
    bool pairs;
    bool spares_deadlines; /* real-time data keeps its diversity: one stream, and no partner */
} hc_antenna_scheme;

/* Each is NULL past the end. The first is `single`. */
const hc_antenna_scheme *hc_antenna_scheme_at(size_t index);
const char *hc_antenna_scheme_name(size_t index);

/* After allocation: gives runs a second layer or a second UE, where that is worth more, and sets
 * those candidates' streams, blocks and expected SINR. */
void hc_choose_streams(const hc_antenna_scheme *scheme, hc_signature_shape shape,
                       const hc_access_context *context, hc_candidate *candidates, size_t count);

#endif
