#include "base/lanes_math.h"
#include "scheduler/priority.h"

extern const hc_priority hc_priority_pf;

/* Delay-aware, an exponential rule: proportional fair, times a factor that grows from 1 to 2^10 as
 * the oldest packet nears its deadline. Data without a deadline keeps the factor 1. */
static float weight(const hc_service *service, hc_priority_settings settings) {
    return hc_priority_pf.weight(service, settings) * hc_vf_exp2(10 * service->urgency);
}

const hc_priority hc_priority_delay = {"delay", true, weight, NULL};
