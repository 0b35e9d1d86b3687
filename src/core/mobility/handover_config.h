#ifndef HC_CORE_MOBILITY_HANDOVER_CONFIG_H
#define HC_CORE_MOBILITY_HANDOVER_CONFIG_H
#include <stdint.h>

/* Movement, handover, visitors and traces act between sub-frames, once per tick. */
#define HC_TICK_MS 10.0

typedef struct {
    double offset_db, hysteresis_db, time_to_trigger_ms;
    double measurement_period_ms, measurement_error_db;
    int32_t filter_k;
    double preparation_ms, interruption_ms;
    double q_out_db, q_in_db, t310_ms, recovery_ms;
    double ping_pong_s;
} hc_handover_config;

static inline uint32_t hc_ticks_in(double time_ms) {
    return (uint32_t)(time_ms / HC_TICK_MS + 0.5);
}

#endif
