#include "phyabs/waveform/estimator.h"

typedef struct {
    size_t count;
    uint32_t indices[HC_MAX_FILTER_PILOTS];
} pilot_set;

typedef struct {
    const pilot_set *pilots;
    hc_complex turn; /* back from delay 0 to the middle of the span */
    double weights[HC_MAX_FILTER_PILOTS];
} target;

struct hc_estimator {
    const hc_subframe_plan *plan;
    target *targets;
    hc_complex *pilot_turns, *seen;
};

static int32_t first_tone(const hc_subframe_plan *plan, size_t block) {
    return plan->carrier->tones[block * HC_BLOCK_SUBCARRIERS];
}
static int32_t last_tone(const hc_subframe_plan *plan, size_t block) {
    return plan->carrier->tones[(block + 1) * HC_BLOCK_SUBCARRIERS - 1];
}

void hc_estimator_filter(const hc_subframe_plan *plan, const hc_wiener_design *design, size_t block,
                         hc_wiener *filter, uint32_t *indices) {
    const hc_span window = plan->allocation.window;
    const int32_t reach = plan->carrier->is_uplink ? 1 : HC_BLOCK_SUBCARRIERS / 2;
    const int32_t low = first_tone(plan, block) - (block > window.first ? reach : 1);
    const int32_t high =
        last_tone(plan, block) + (block + 1 < window.first + window.count ? reach : 1);
    filter->count = 0;
    for (uint32_t p = 0; p < plan->pilots.count; p++) {
        const hc_element pilot = plan->pilots.at[p];
        if (pilot.tone < low || pilot.tone > high) continue;
        indices[filter->count] = p;
        filter->pilots[filter->count++] = pilot;
    }
    if (filter->count) hc_wiener_prepare(filter, design);
}

static void weigh_block(hc_estimator *estimator, const hc_wiener_design *design, size_t block,
                        pilot_set *pilots) {
    const hc_subframe_plan *const plan = estimator->plan;
    hc_wiener filter;
    hc_estimator_filter(plan, design, block, &filter, pilots->indices);
    pilots->count = filter.count;
    for (size_t i = 0; i < plan->data.count; i++) {
        const hc_element element = plan->data.at[i];
        if (element.tone < first_tone(plan, block) || element.tone > last_tone(plan, block))
            continue;
        estimator->targets[i].pilots = pilots;
        hc_wiener_weigh(&filter, design, element, estimator->targets[i].weights);
    }
}

hc_estimator *hc_estimator_create(const hc_subframe_plan *plan, const hc_wiener_design *design,
                                  double late_s, hc_arena *arena) {
    const hc_span window = plan->allocation.window;
    const hc_estimator parts = {.plan = plan,
                                .targets = HC_NEW(arena, target, plan->data.count),
                                .pilot_turns = HC_NEW(arena, hc_complex, plan->pilots.count),
                                .seen = HC_NEW(arena, hc_complex, plan->pilots.count)};
    pilot_set *const sets = HC_NEW(arena, pilot_set, window.count);
    hc_estimator *const estimator = HC_NEW(arena, hc_estimator, 1);
    if (arena->failed) return NULL;
    *estimator = parts;
    for (size_t b = 0; b < window.count; b++)
        weigh_block(estimator, design, window.first + b, &sets[b]);
    const double turns_per_tone = HC_TONE_HZ * (late_s + design->middle_s);
    for (size_t p = 0; p < plan->pilots.count; p++)
        estimator->pilot_turns[p] = hc_rotation(turns_per_tone * plan->pilots.at[p].tone);
    for (size_t i = 0; i < plan->data.count; i++)
        estimator->targets[i].turn = hc_rotation(-turns_per_tone * plan->data.at[i].tone);
    return estimator;
}

void hc_estimator_estimate(hc_estimator *estimator, const hc_complex *pilots, hc_tone_grid received,
                           hc_complex *response) {
    const hc_subframe_plan *const plan = estimator->plan;
    for (size_t p = 0; p < plan->pilots.count; p++)
        estimator->seen[p] = *hc_tone_grid_at(received, plan->pilots.at[p]) * conj(pilots[p]) *
                             estimator->pilot_turns[p] / hc_power_of(pilots[p]);
    for (size_t i = 0; i < plan->data.count; i++) {
        const target *const at = &estimator->targets[i];
        hc_complex sum = 0;
        for (size_t p = 0; p < at->pilots->count; p++)
            sum += at->weights[p] * estimator->seen[at->pilots->indices[p]];
        response[i] = sum * at->turn;
    }
}
