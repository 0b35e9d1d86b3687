#ifndef HC_CORE_STUDIES_USTS_CALLS_H
#define HC_CORE_STUDIES_USTS_CALLS_H
#include "core/engine/network.h"
#include "phyabs/utra/usts/codes.h"
#include "phyabs/utra/usts/timing.h"

/* What happens to a speech call every 20 ms: it talks or pauses, moves, changes cell, and keeps its
 * codes and timing. */

typedef struct {
    bool is_talking;
    bool is_served; /* false while its cell has no codes for it */
    bool has_tab;   /* a TAB takes the place of this period's first power command */
    hc_uplink_codes codes;
    double round_trip_chips;
    double error_chips; /* NaN in the asynchronous uplink */
    uint32_t accesses;
    hc_usts_timer timer;
    hc_walker walker;
    double metres_owed;
    hc_random voice;
} hc_call;

typedef struct {
    hc_network *network;
    hc_call *ues;
    hc_usts_codes *cells; /* NULL where codes cannot run out */
} hc_calls;

/* On failure, `arena->failed` is set. */
hc_calls hc_calls_start(hc_network *network, hc_arena *arena);
/* Before each period. */
void hc_calls_advance(const hc_calls *calls);

#endif
