#include "base/lanes_math.h"
#include "scheduler/priority.h"

/* Proportional fair: rate / mean rate ^ fairness. The small term keeps a new UE finite. */
static float weight(const hc_service *service, float fairness) {
    const float mean_bits = service->new_bits + 0.01F;
    return fairness == 1 ? 1 / mean_bits : hc_vf_exp2(-fairness * hc_vf_log2(mean_bits));
}

const hc_priority hc_priority_pf = {"pf", true, weight};
