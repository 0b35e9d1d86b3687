#ifndef HC_SCHEDULER_OUTER_LOOP_H
#define HC_SCHEDULER_OUTER_LOOP_H
#include "base/units.h"
#include "scheduler/grant.h"

/* Outer-loop link adaptation. An offset on the reported SINR falls by one step when a first send
 * fails, and rises by step x target / (1 - target) when one decodes: it settles at the target. */

/* Once a UE's SINR is this far (3 dB) beyond an end of the MCS table, the offset goes no further.
 */
#define HC_WIND_UP_MARGIN 2.0F

typedef struct {
    float raise, lower; /* linear factors */
} hc_outer_loop;

static inline hc_outer_loop hc_outer_loop_for(double step_db, double bler_target) {
    return (hc_outer_loop){(float)hc_from_db(step_db * bler_target / (1 - bler_target)),
                           (float)hc_from_db(-step_db)};
}

/* The linear offset after an answer, within +-30 dB. */
static inline float hc_outer_loop_update(const hc_outer_loop *loop, float offset,
                                         hc_answer answer) {
    const float moved = offset * (answer.decoded ? loop->raise : loop->lower);
    return answer.moves_offset && moved < 1e3F && moved > 1e-3F ? moved : offset;
}

#endif
