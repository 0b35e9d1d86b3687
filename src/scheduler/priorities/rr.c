#include "scheduler/priority.h"

/* Round robin: whoever has had the fewest blocks comes first, whatever the channel. */
static float weight(const hc_service *service, hc_priority_settings settings) {
    (void)settings;
    return 1 / (service->blocks + 1e-6F);
}

const hc_priority hc_priority_rr = {"rr", false, weight, NULL};
