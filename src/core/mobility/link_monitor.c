#include "core/mobility/link_monitor.h"

#include <string.h>

#include "base/units.h"

void hc_link_monitor_start(hc_link_monitor *monitor, const hc_handover_config *config, float sinr) {
    *monitor = (hc_link_monitor){.q_out = (float)hc_from_db(config->q_out_db),
                                 .q_in = (float)hc_from_db(config->q_in_db),
                                 .t310_ticks = hc_ticks_in(config->t310_ms)};
    for (size_t i = 0; i < HC_MONITOR_TICKS; i++) monitor->sinr[i] = sinr;
}

static float mean_sinr(const hc_link_monitor *monitor, int ticks) {
    float sum = 0;
    for (int i = 0; i < ticks; i++) sum += monitor->sinr[i];
    return sum / (float)ticks;
}

bool hc_link_is_out_of_sync(const hc_link_monitor *monitor) {
    return mean_sinr(monitor, HC_MONITOR_TICKS) < monitor->q_out;
}

bool hc_link_monitor_tick(hc_link_monitor *monitor, float sinr) {
    memmove(monitor->sinr + 1, monitor->sinr, sizeof monitor->sinr - sizeof *monitor->sinr);
    monitor->sinr[0] = sinr;
    monitor->t310_elapsed = monitor->is_t310_running ? monitor->t310_elapsed + 1 : 0;
    monitor->is_t310_running = monitor->is_t310_running
                                   ? mean_sinr(monitor, HC_MONITOR_TICKS / 2) <= monitor->q_in
                                   : hc_link_is_out_of_sync(monitor);
    return monitor->is_t310_running && monitor->t310_elapsed >= monitor->t310_ticks;
}
