#include "scheduler/priority.h"

/* Maximum C/I: each block goes to the UE that reports the highest rate on it. */
static float weight(const hc_service *service, hc_priority_settings settings) {
    (void)service, (void)settings;
    return 1;
}

const hc_priority hc_priority_max_ci = {"max_ci", true, weight, NULL};
