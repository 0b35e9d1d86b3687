#ifndef HC_SCHEDULER_POWER_CONTROL_H
#define HC_SCHEDULER_POWER_CONTROL_H
#include "base/units.h"

/* Open-loop fractional power control, TS 36.213 5.1.1.1, for a bandwidth B:
 *     P = min(max power, P0 + 10 log10(B / 180 kHz) + alpha x coupling loss) */
typedef struct {
    float block_mw; /* on each block, while the cap allows */
    float max_mw;
} hc_ue_power;

static inline hc_ue_power hc_power_control(double p0_dbm, double alpha, double max_power_dbm,
                                           double block_hz, double coupling_loss_db) {
    const double block_dbm = p0_dbm + hc_to_db(block_hz / 180e3) + alpha * coupling_loss_db;
    return (hc_ue_power){(float)hc_from_db(fmin(block_dbm, max_power_dbm)),
                         (float)hc_from_db(max_power_dbm)};
}

static inline float hc_total_power_mw(hc_ue_power power, uint16_t blocks) {
    const float wanted_mw = power.block_mw * (float)blocks;
    return wanted_mw < power.max_mw ? wanted_mw : power.max_mw;
}

#endif
