#include "core/engine/events/camping.h"

#include <math.h>

#include "core/camping/policy.h"

#define NOBODY UINT32_MAX

typedef struct {
    uint32_t person, cell; /* at its last decision */
    double bandwidth_mhz;
    uint32_t next_decision, retunings;
    hc_random random;
} camper;

struct hc_camping {
    const hc_world *world;
    const hc_camping_config *config;
    const hc_camping_policy *policy;
    hc_numerology numerology;
    uint32_t blocks, period_subframes, gap_subframes;
    camper *ues;
};

static void start_person(hc_camping *camping, size_t ue) {
    const hc_network *const network = camping->world->network;
    const hc_camping_config *const config = camping->config;
    camper *const state = &camping->ues[ue];
    state->person = network->population->traits[ue].person;
    state->cell = NOBODY;
    state->random = hc_random_stream(network->origin, HC_RANDOM_CAMPING, state->person, 0);
    const double uniform = hc_random_uniform(&state->random);
    state->bandwidth_mhz =
        fmin(config->bandwidth_mix.count ? hc_draw_from_mix(config->bandwidth_mix, uniform)
                                         : config->bandwidth_mhz,
             network->scenario->carrier.bandwidth_mhz);
}

static bool is_usable(const hc_world *world, size_t ue, hc_camp camp) {
    for (size_t i = 0; i < world->direction_count; i++)
        if (!hc_direction_can_serve(world->directions[i], ue, camp)) return false;
    return true;
}

/* Over the cell's UEs that have tuned. */
static void add_up_load(const hc_camping *camping, size_t ue, float *load) {
    const hc_network *const network = camping->world->network;
    const uint32_t cell = network->population->serving_cell[ue];
    for (size_t block = 0; block < camping->blocks; block++) load[block] = 0;
    for (size_t i = 0; i < network->served[cell].count; i++) {
        const uint32_t other = network->served[cell].ues[i];
        const hc_span window = network->camps[other].window;
        if (other == ue || camping->ues[other].cell != cell) continue;
        for (size_t block = 0; block < window.count; block++)
            load[window.first + block] += 1 / (float)window.count;
    }
}

/* A position set by hand, or the present one, stays unless it has no usable block. */
static hc_camp choose(hc_camping *camping, size_t ue, bool may_stay, uint32_t subframe) {
    const hc_world *const world = camping->world;
    camper *const state = &camping->ues[ue];
    hc_camp camps[HC_MAX_BLOCKS];
    const size_t count = hc_camping_positions(
        &camping->numerology, camping->blocks,
        hc_numerology_blocks(&camping->numerology, state->bandwidth_mhz), camps);
    float load[HC_MAX_BLOCKS], quality[HC_MAX_BLOCKS] = {0};
    add_up_load(camping, ue, load);
    if (camping->policy->scans && world->direction_count)
        hc_direction_scan(world->directions[0], ue, subframe, quality);

    size_t best = count / 2;
    double best_rating = -INFINITY;
    for (size_t i = 0; i < count; i++) {
        const hc_camp_view view = {load, quality, camping->blocks,
                                   hc_random_uniform(&state->random)};
        const bool stays = may_stay && camps[i].subcarrier == world->network->camps[ue].subcarrier;
        const double rating =
            isnan(camping->config->subcarrier)
                ? camping->policy->rate(&view, camps[i]) + stays * camping->policy->margin
                : -fabs(camps[i].subcarrier - camping->config->subcarrier);
        if (rating > best_rating && is_usable(world, ue, camps[i])) best = i, best_rating = rating;
    }
    return camps[best];
}

static void decide(hc_camping *camping, size_t ue, uint32_t subframe) {
    const hc_world *const world = camping->world;
    hc_network *const network = world->network;
    camper *const state = &camping->ues[ue];
    const bool is_new = state->cell == NOBODY,
               is_narrow = state->bandwidth_mhz < network->scenario->carrier.bandwidth_mhz;
    const bool is_periodic =
        is_narrow && camping->policy->is_periodic && isnan(camping->config->subcarrier);
    const hc_camp camp =
        choose(camping, ue, state->cell == network->population->serving_cell[ue], subframe);
    const bool moves = is_new || camp.subcarrier != network->camps[ue].subcarrier;
    const bool has_gap = !is_new && (moves || (is_periodic && camping->policy->scans));
    network->camps[ue] = camp;
    state->cell = network->population->serving_cell[ue];
    state->retunings += has_gap && subframe >= network->first_measured_subframe;
    /* UEs take turns. */
    state->next_decision =
        !is_periodic
            ? UINT32_MAX
            : subframe + (is_new ? 1 + hc_random_below(&state->random, camping->period_subframes)
                                 : camping->period_subframes);
    for (size_t i = 0; i < world->direction_count; i++)
        hc_direction_retune(world->directions[i], ue, moves, subframe,
                            has_gap ? camping->gap_subframes : 0);
}

void hc_camping_tick(hc_camping *camping, uint32_t subframe) {
    const hc_network *const network = camping->world->network;
    for (size_t ue = 0; ue < network->ue_count; ue++) {
        const camper *const state = &camping->ues[ue];
        if (network->presence[ue] == HC_ABSENT && state->cell != NOBODY) continue;
        if (state->person != network->population->traits[ue].person) start_person(camping, ue);
        if (state->cell != network->population->serving_cell[ue] ||
            subframe >= state->next_decision || !is_usable(camping->world, ue, network->camps[ue]))
            decide(camping, ue, subframe);
    }
}

hc_camping *hc_camping_create(const hc_world *world, hc_arena *arena) {
    const hc_scenario *const scenario = world->network->scenario;
    if (!hc_has_narrow_ues(scenario)) return NULL;
    const hc_camping_config *const config = &scenario->ues.camping;
    hc_camping parts = {.world = world,
                        .config = config,
                        .policy = hc_camping_policy_at(config->policy),
                        .numerology = hc_numerology_of(&scenario->carrier),
                        .period_subframes = hc_whole_subframes(scenario, config->period_ms),
                        .gap_subframes = (uint32_t)ceil(
                            config->retuning_ms / 1e3 / world->network->subframe_s - 1e-9),
                        .ues = HC_NEW(arena, camper, world->network->ue_count)};
    parts.blocks = hc_numerology_blocks(&parts.numerology, scenario->carrier.bandwidth_mhz);
    hc_camping *const camping = HC_NEW(arena, hc_camping, 1);
    if (arena->failed) return NULL;
    *camping = parts;
    for (size_t ue = 0; ue < world->network->ue_count; ue++) start_person(camping, ue);
    hc_camping_tick(camping, 0);
    return camping;
}

void hc_camping_describe(const hc_camping *camping, const hc_network *network, size_t ue,
                         hc_ue_record *record) {
    const hc_numerology numerology = hc_numerology_of(&network->scenario->carrier);
    const hc_camp camp = network->camps[ue];
    const double half_mhz =
        (double)camp.window.count * numerology.block_subcarriers * numerology.subcarrier_hz / 2e6;
    record->bandwidth_mhz =
        camping ? camping->ues[ue].bandwidth_mhz : network->scenario->carrier.bandwidth_mhz;
    record->camping_subcarrier = camp.subcarrier;
    record->camping_mhz = camp.subcarrier * numerology.subcarrier_hz / 1e6;
    record->window_low_mhz = record->camping_mhz - half_mhz;
    record->window_high_mhz = record->camping_mhz + half_mhz;
}

void hc_camping_kpis(const hc_camping *camping, size_t ue, hc_ue_kpi_record *record) {
    const hc_network *const network = camping ? camping->world->network : NULL;
    record->retunings_per_s =
        network ? camping->ues[ue].retunings / hc_measured_time_s(network, network->end_subframe)
                : NAN;
}
