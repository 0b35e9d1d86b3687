#include "core/camping/policy.h"

#include <stdlib.h>

#include "base/error.h"

static double sum_in(const float *by_block, hc_span window) {
    double sum = 0;
    for (size_t i = 0; i < window.count; i++) sum += by_block[window.first + i];
    return sum;
}

static double rate_centre(const hc_camp_view *view, hc_camp camp) {
    (void)view;
    return -abs(camp.subcarrier);
}

static double rate_random(const hc_camp_view *view, hc_camp camp) {
    (void)camp;
    return view->luck;
}

/* The fewest other UEs. Of equals, one that leaves no gap too narrow for another window. */
static double rate_balanced(const hc_camp_view *view, hc_camp camp) {
    const hc_span window = camp.window;
    const bool is_packed =
        window.first % window.count == 0 || (view->blocks - window.first) % window.count == 0;
    return -sum_in(view->load, window) + 1e-3 * (is_packed + view->luck / 2);
}

/* Equal windows, as in a flat channel, go by load. */
static double rate_quality(const hc_camp_view *view, hc_camp camp) {
    return sum_in(view->quality, camp.window) / (double)camp.window.count +
           1e-4 * rate_balanced(view, camp);
}

static const hc_camping_policy policies[] = {
    {"centre", false, false, 0, rate_centre},
    {"random", false, false, 0, rate_random},
    {"balanced", true, false, 0.25, rate_balanced},
    {"quality", true, true, 0.05, rate_quality},
};

const hc_camping_policy *hc_camping_policy_at(size_t index) {
    return index < HC_COUNT(policies) ? &policies[index] : NULL;
}

const char *hc_camping_policy_name(size_t index) {
    return index < HC_COUNT(policies) ? policies[index].name : NULL;
}
