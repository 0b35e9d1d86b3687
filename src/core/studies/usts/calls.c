#include "core/studies/usts/calls.h"

#include "base/units.h"

#define SPURT_AND_PAUSE_S 4.0 /* their mean lengths together */
#define STEP_M 0.5            /* after which gains and the round trip are renewed */

static bool is_synchronous(const hc_calls *calls) {
    return calls->network->scenario->usts.scheme != HC_USTS_ASYNCHRONOUS;
}

static double round_trip_chips(const hc_population *population, size_t ue) {
    const size_t site = hc_cell_site(population->grid, population->serving_cell[ue]);
    const hc_point way = hc_offset_from_site(population->grid, site, population->positions[ue]);
    return hc_round_trip_chips(hypot(way.x_m, way.y_m));
}

hc_calls hc_calls_start(hc_network *network, hc_arena *arena) {
    const hc_usts_config *const config = &network->scenario->usts;
    const hc_population *const population = network->population;
    hc_calls calls = {network, HC_NEW(arena, hc_call, network->ue_count), NULL};
    if (config->scheme == HC_USTS_SYNCHRONOUS)
        calls.cells = HC_NEW(arena, hc_usts_codes, network->cell_count);
    if (arena->failed) return calls;
    for (size_t cell = 0; calls.cells && cell < network->cell_count; cell++)
        hc_usts_codes_init(&calls.cells[cell], config->half_tree,
                           (uint32_t)config->scrambling_codes);
    for (uint32_t ue = 0; ue < network->ue_count; ue++) {
        hc_call *const call = &calls.ues[ue];
        call->timer = hc_usts_timer_start(
            &config->timing, hc_random_stream(network->origin, HC_RANDOM_MEASUREMENT, ue, 0));
        call->walker =
            hc_walker_start(&network->scenario->ues.movement, population->positions[ue],
                            population->traits[ue].heading_deg,
                            hc_random_stream(network->origin, HC_RANDOM_MOVEMENT, ue, 0));
        call->voice = hc_random_stream(network->origin, HC_RANDOM_TRAFFIC, ue, 0);
        call->is_talking = hc_random_uniform(&call->voice) < config->voice_activity;
        call->round_trip_chips = round_trip_chips(population, ue);
    }
    return calls;
}

/* A Markov chain of two states. */
static void talk_or_pause(hc_call *call, double activity) {
    const double stay_s = SPURT_AND_PAUSE_S * (call->is_talking ? activity : 1 - activity);
    if (activity < 1 && hc_random_uniform(&call->voice) * stay_s < HC_TAB_PERIOD_S)
        call->is_talking = !call->is_talking;
}

static void hand_over_if_due(const hc_calls *calls, size_t ue) {
    hc_population *const population = calls->network->population;
    const float *const gains = hc_downlink_gains(population, ue);
    const uint32_t serving = population->serving_cell[ue];
    uint32_t best = serving;
    for (uint32_t cell = 0; cell < population->cell_count; cell++)
        if (gains[cell] > gains[best]) best = cell;
    if (best == serving ||
        gains[best] <= gains[serving] * hc_from_db(calls->network->scenario->handover.offset_db))
        return;
    hc_call *const call = &calls->ues[ue];
    if (calls->cells && call->is_served) hc_usts_codes_release(&calls->cells[serving], call->codes);
    call->is_served = false;
    population->serving_cell[ue] = best;
}

static void move(const hc_calls *calls, size_t ue) {
    const hc_movement_config *const movement = &calls->network->scenario->ues.movement;
    hc_population *const population = calls->network->population;
    hc_call *const call = &calls->ues[ue];
    if (movement->mobility == HC_MOBILITY_NONE) return;
    call->metres_owed += population->traits[ue].speed_kmh / 3.6 * HC_TAB_PERIOD_S;
    if (call->metres_owed < STEP_M) return;
    hc_walk(&call->walker, movement, population->grid, call->metres_owed);
    call->metres_owed = 0;
    hc_population_move(population, ue, call->walker.position);
    hand_over_if_due(calls, ue);
    call->round_trip_chips = round_trip_chips(population, ue);
}

static void join_cell(const hc_calls *calls, size_t ue) {
    const hc_network *const network = calls->network;
    hc_call *const call = &calls->ues[ue];
    call->is_served =
        !calls->cells ||
        hc_usts_codes_assign(&calls->cells[network->population->serving_cell[ue]],
                             (uint32_t)network->scenario->usts.spreading_factor, &call->codes);
    call->accesses += call->is_served;
    if (call->is_served) hc_usts_access(&call->timer, call->round_trip_chips);
}

void hc_calls_advance(const hc_calls *calls) {
    for (size_t ue = 0; ue < calls->network->ue_count; ue++) {
        hc_call *const call = &calls->ues[ue];
        talk_or_pause(call, calls->network->scenario->usts.voice_activity);
        move(calls, ue);
        if (!call->is_served) join_cell(calls, ue);
        const bool is_timed = call->is_served && is_synchronous(calls);
        call->error_chips =
            is_timed ? hc_usts_error_chips(&call->timer, call->round_trip_chips) : NAN;
        call->has_tab =
            is_timed && hc_usts_track(&call->timer, call->round_trip_chips) != HC_TAB_NOT_SENT;
    }
}
