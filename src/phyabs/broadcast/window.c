#include "phyabs/broadcast/window.h"

#include <math.h>

double hc_useful_share(hc_symbol_timing timing, double after_start_s) {
    const double outside_s = after_start_s < 0 ? -after_start_s : after_start_s - timing.prefix_s;
    if (outside_s <= 0) return 1;
    const double overlap = 1 - outside_s / timing.symbol_s;
    return overlap > 0 ? overlap * overlap : 0;
}

static double useful_power(hc_symbol_timing timing, const hc_echo *echoes, size_t count,
                           double start_s) {
    double power = 0;
    for (size_t i = 0; i < count; i++)
        power += echoes[i].power * hc_useful_share(timing, echoes[i].delay_s - start_s);
    return power;
}

/* The useful power is convex between the starts that put a path at an end, so one of them is best.
 */
double hc_best_window_start_s(hc_symbol_timing timing, const hc_echo *echoes, size_t count) {
    double strongest = 0, most = -1, best_s = 0;
    for (size_t i = 0; i < count; i++) strongest = fmax(strongest, echoes[i].power);
    for (size_t i = 0; i < count; i++)
        for (int end = 0; end < 2 && echoes[i].power >= strongest / 100; end++) {
            const double start_s = echoes[i].delay_s - end * timing.prefix_s;
            const double power = useful_power(timing, echoes, count, start_s);
            if (power <= most) continue;
            most = power;
            best_s = start_s;
        }
    return best_s;
}
