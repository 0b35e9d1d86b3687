#include "core/engine/events/travel.h"

#include <math.h>
#include <omp.h>
#include <string.h>

#include "core/mobility/handover.h"

/* Gains are renewed after about this distance: a fourteenth of the shortest correlation distance.
 */
#define STEP_M 0.5
/* Sites this far (6 dB) below a UE's weakest tracked cell are renewed only every few steps. */
#define FAINT_SHARE 0.25F
enum { STEPS_PER_FAINT_RENEWAL = 16 };

typedef struct {
    _Alignas(64) hc_walker walker;
    double metres_per_tick, metres_owed;
    uint32_t ticks_per_step, ticks_left, steps;
    hc_handover handover;
    uint32_t successes, ping_pongs, failures, link_failures;
} traveller;

struct hc_travel {
    const hc_world *world;
    hc_spool *events;
    traveller *ues;
    uint32_t *cells_before; /* [thread][link] */
};

void hc_travel_start_ue(hc_travel *travel, size_t ue) {
    const hc_network *const network = travel->world->network;
    const hc_population *const population = network->population;
    const hc_ue_traits *const traits = &population->traits[ue];
    traveller *const state = &travel->ues[ue];
    state->walker = hc_walker_start(
        &network->scenario->ues.movement, population->positions[ue], traits->heading_deg,
        hc_random_stream(network->origin, HC_RANDOM_MOVEMENT, traits->person, 0));
    state->metres_per_tick = traits->speed_kmh / 3.6 * HC_TICK_MS / 1e3;
    state->metres_owed = 0;
    state->steps = traits->person;
    state->ticks_per_step = (uint32_t)fmin(fmax(1, round(STEP_M / state->metres_per_tick)), 100);
    state->ticks_left = 1 + traits->person % state->ticks_per_step;
    hc_handover_start(&state->handover, population->serving_cell[ue],
                      hc_downlink_gains(population, ue),
                      hc_random_stream(network->origin, HC_RANDOM_MEASUREMENT, traits->person, 0));
}

hc_travel *hc_travel_create(const hc_world *world, hc_spool *events, hc_arena *arena) {
    const hc_network *const network = world->network;
    if (network->scenario->ues.movement.mobility == HC_MOBILITY_NONE) return NULL;
    const hc_travel parts = {
        world, events, HC_NEW(arena, traveller, network->ue_count),
        HC_NEW(arena, uint32_t, world->threads * HC_PAD_TO_LANES(network->links_per_ue))};
    hc_travel *const travel = HC_NEW(arena, hc_travel, 1);
    for (size_t ue = 0; travel && ue < network->ue_count; ue++)
        hc_handover_init(&parts.ues[ue].handover, &network->scenario->handover, network->cell_count,
                         network->power_over_noise, arena);
    if (arena->failed) return NULL;
    *travel = parts;
    for (size_t ue = 0; ue < network->ue_count; ue++) hc_travel_start_ue(travel, ue);
    return travel;
}

static bool move(traveller *state, const hc_network *network, size_t ue) {
    state->metres_owed += state->metres_per_tick;
    if (--state->ticks_left) return false;
    state->ticks_left = state->ticks_per_step;
    hc_walk(&state->walker, &network->scenario->ues.movement, network->population->grid,
            state->metres_owed);
    state->metres_owed = 0;
    const float *const gains = hc_downlink_gains(network->population, ue);
    const uint32_t *const tracked = hc_link_cells(network, ue);
    const float weakest = fminf(gains[tracked[0]], gains[tracked[network->tracked_per_ue - 1]]);
    hc_population_step(network->population, ue, state->walker.position,
                       ++state->steps % STEPS_PER_FAINT_RENEWAL ? FAINT_SHARE * weakest : 0);
    return true;
}

static void record(const hc_travel *travel, size_t ue, hc_handover_event event, uint32_t subframe) {
    static const char *const outcomes[] = {[HC_EVENT_SUCCESS] = "success",
                                           [HC_EVENT_PING_PONG] = "ping_pong",
                                           [HC_EVENT_FAILURE] = "failure",
                                           [HC_EVENT_LINK_FAILURE] = "rlf"};
    const hc_network *const network = travel->world->network;
    traveller *const state = &travel->ues[ue];
    if (event.outcome == HC_EVENT_NONE || subframe < network->first_measured_subframe) return;
    state->successes += event.outcome == HC_EVENT_SUCCESS || event.outcome == HC_EVENT_PING_PONG;
    state->ping_pongs += event.outcome == HC_EVENT_PING_PONG;
    state->failures += event.outcome == HC_EVENT_FAILURE;
    state->link_failures += event.link_failed;
    if (!hc_is_measured(network, (size_t)event.from_cell)) return;
    hc_spool_add(travel->events,
                 &(hc_handover_record){.ue_id = (int64_t)ue,
                                       .time_s = hc_measured_time_s(network, subframe),
                                       .from_cell = event.from_cell,
                                       .to_cell = event.to_cell,
                                       .outcome = outcomes[event.outcome],
                                       .state = event.state,
                                       .stay_s = event.stay_s});
}

static void tick_ue(const hc_travel *travel, size_t thread, size_t ue, uint32_t subframe) {
    const hc_world *const world = travel->world;
    hc_network *const network = world->network;
    traveller *const state = &travel->ues[ue];
    const bool moved = move(state, network, ue);
    record(travel, ue,
           hc_handover_tick(&state->handover, hc_downlink_gains(network->population, ue)),
           subframe);

    const hc_presence before = network->presence[ue];
    network->presence[ue] = hc_handover_interrupts(&state->handover) ? HC_CUT_OFF : HC_CONNECTED;
    if (before == HC_CONNECTED && network->presence[ue] != before)
        for (size_t i = 0; i < world->direction_count; i++)
            hc_direction_interrupt(world->directions[i], thread, ue, subframe);
    if (!moved && state->handover.serving == network->population->serving_cell[ue]) return;

    uint32_t *const cells_before =
        travel->cells_before + thread * HC_PAD_TO_LANES(network->links_per_ue);
    memcpy(cells_before, hc_link_cells(network, ue), network->links_per_ue * sizeof *cells_before);
    network->population->serving_cell[ue] = state->handover.serving;
    hc_network_relink(network, ue);
    for (size_t i = 0; i < world->direction_count; i++)
        hc_direction_follow(world->directions[i], thread, ue, cells_before, subframe);
}

void hc_travel_tick(hc_travel *travel, uint32_t subframe) {
    const hc_network *const network = travel->world->network;
#pragma omp parallel for schedule(static) num_threads((int)travel->world->threads)
    for (size_t ue = 0; ue < network->ue_count; ue++)
        if (network->presence[ue] != HC_ABSENT)
            tick_ue(travel, (size_t)omp_get_thread_num(), ue, subframe);
}

void hc_travel_kpis(const hc_travel *travel, size_t ue, hc_ue_kpi_record *record) {
    static const traveller still;
    const traveller *const state = travel ? &travel->ues[ue] : &still;
    const hc_network *const network = travel ? travel->world->network : NULL;
    const double time_s =
        network && !record->is_place ? hc_measured_time_s(network, network->end_subframe) : NAN;
    record->handovers_per_s = state->successes / time_s;
    record->ping_pongs_per_s = state->ping_pongs / time_s;
    record->handover_failures_per_s = state->failures / time_s;
    record->radio_link_failures_per_s = state->link_failures / time_s;
}
