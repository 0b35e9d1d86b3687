#ifndef HC_CORE_MOBILITY_LINK_MONITOR_H
#define HC_CORE_MOBILITY_LINK_MONITOR_H
#include <stdbool.h>

#include "core/mobility/handover_config.h"

/* Radio link monitoring, TR 36.839 5.2.1.2. T310 starts when the wideband SINR over 200 ms is under
 * Qout, and stops when that over 100 ms is above Qin. If it expires, the link has failed. */

enum { HC_MONITOR_TICKS = 20 };

typedef struct {
    float sinr[HC_MONITOR_TICKS]; /* linear, newest first */
    float q_out, q_in;
    uint32_t t310_ticks, t310_elapsed;
    bool is_t310_running;
} hc_link_monitor;

/* On a cell that has had this linear SINR all along. */
void hc_link_monitor_start(hc_link_monitor *monitor, const hc_handover_config *config, float sinr);
/* Once per tick. True when the link has failed. */
bool hc_link_monitor_tick(hc_link_monitor *monitor, float sinr);
bool hc_link_is_out_of_sync(const hc_link_monitor *monitor);

#endif
