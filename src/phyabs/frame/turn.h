#ifndef HC_PHYABS_FRAME_TURN_H
#define HC_PHYABS_FRAME_TURN_H
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The sub-frames in which one direction is on the air: `count` of every `period`, from `first`. */
typedef struct {
    uint32_t period, first, count;
} hc_turn;

#define HC_ALWAYS ((hc_turn){1, 0, 1})
#define HC_NEVER UINT32_MAX /* as a sub-frame */

static inline bool hc_is_turn(hc_turn turn, uint32_t subframe) {
    return turn.count == turn.period || subframe % turn.period - turn.first < turn.count;
}

/* The first of its sub-frames from this one on. */
static inline uint32_t hc_next_turn(hc_turn turn, uint32_t subframe) {
    if (hc_is_turn(turn, subframe)) return subframe;
    return subframe + (turn.first + turn.period - subframe % turn.period) % turn.period;
}

/* How many of its sub-frames come before this one. */
static inline uint32_t hc_turns_before(hc_turn turn, uint32_t subframe) {
    if (turn.count == turn.period) return subframe;
    const uint32_t place = subframe % turn.period,
                   begun = place > turn.first ? place - turn.first : 0;
    return subframe / turn.period * turn.count + (begun < turn.count ? begun : turn.count);
}

static inline double hc_turn_share(hc_turn turn) { return (double)turn.count / turn.period; }

/* When a message about this sub-frame takes effect. Half of the delay passes before it waits for a
 * sub-frame of the direction that carries it, and the rest after. */
static inline uint32_t hc_feedback_arrival(hc_turn carrier, uint32_t subframe, uint32_t delay) {
    return hc_next_turn(carrier, subframe + delay / 2) + (delay - delay / 2);
}

#endif
