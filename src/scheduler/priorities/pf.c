#include "base/lanes_math.h"
#include "scheduler/priority.h"

/* Proportional fair: rate / mean rate ^ fairness. The small term keeps a new UE finite. */
static float weight(const hc_service *service, hc_priority_settings settings) {
    const float mean_bits = service->new_bits + 0.01F;
    return settings.fairness == 1 ? 1 / mean_bits
                                  : hc_vf_exp2(-settings.fairness * hc_vf_log2(mean_bits));
}

const hc_priority hc_priority_pf = {"pf", true, weight, NULL};
