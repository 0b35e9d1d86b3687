#include "core/engine/events/visitors.h"

/* Above every UE, so that the number of places does not change who comes. */
#define FIRST_VISITOR 0x80000000U

typedef struct {
    uint32_t *places; /* UEs */
    size_t place_count, next_place;
    uint32_t arrivals;
    double next_s;
    hc_random random;
} stream;

struct hc_visitors {
    const hc_world *world;
    double rate_per_s;
    stream streams[HC_RECORD_DIRECTIONS];
};

hc_visitors *hc_visitors_create(const hc_world *world, hc_arena *arena) {
    if (world->direction_count == 0) return NULL;
    hc_network *const network = world->network;
    hc_visitors parts = {world,
                         network->scenario->traffic.files_per_cell_per_s *
                             (double)network->cell_count,
                         {{0}}};
    size_t count = 0, turn = 0;
    for (size_t i = 0; i < world->direction_count; i++) {
        stream *const users = &parts.streams[i];
        users->places = HC_NEW(arena, uint32_t, network->ue_count);
        users->random = hc_random_stream(network->origin, HC_RANDOM_VISITORS,
                                         hc_direction_name(world->directions[i]), 0);
        users->next_s = hc_poisson_wait_s(parts.rate_per_s, &users->random);
    }
    hc_visitors *const visitors = HC_NEW(arena, hc_visitors, 1);
    for (uint32_t ue = 0; visitors && ue < network->ue_count; ue++) {
        if (!hc_traffic_of(network, ue)->has_visitors) continue;
        stream *const users = &parts.streams[turn];
        turn = turn + 1 < world->direction_count ? turn + 1 : 0;
        count++;
        users->places[users->place_count++] = ue;
        network->presence[ue] = HC_ABSENT;
    }
    if (count) *visitors = parts;
    return count ? visitors : NULL;
}

/* Goes round, so that all places see as many users. False when all are taken. */
static bool find_place(const hc_network *network, stream *users, uint32_t *ue) {
    for (size_t tried = 0; tried < users->place_count; tried++) {
        *ue = users->places[users->next_place++ % users->place_count];
        if (network->presence[*ue] == HC_ABSENT) return true;
    }
    return false;
}

static void arrive(const hc_world *world, stream *users, hc_direction *direction, hc_travel *travel,
                   uint32_t subframe) {
    hc_network *const network = world->network;
    const uint32_t visitor = users->arrivals++;
    uint32_t ue = 0;
    if (!find_place(network, users, &ue)) {
        hc_direction_turn_away(direction, users->places[visitor % users->place_count], subframe,
                               visitor);
        return;
    }
    /* Whichever place a user gets, its position and fading are the same under every scheme. */
    const uint32_t person =
        FIRST_VISITOR + HC_RECORD_DIRECTIONS * visitor + hc_direction_name(direction);
    hc_population_replace(network->population, ue, person);
    hc_network_relink(network, ue);
    network->presence[ue] = HC_CONNECTED;
    for (size_t i = 0; i < world->direction_count; i++)
        hc_direction_follow(world->directions[i], 0, ue, NULL, subframe);
    if (travel) hc_travel_start_ue(travel, ue);
    hc_direction_admit(direction, ue, subframe);
}

bool hc_visitors_tick(hc_visitors *visitors, hc_travel *travel, uint32_t subframe) {
    const hc_world *const world = visitors->world;
    hc_presence *const presence = world->network->presence;
    bool changed = false;
    for (size_t i = 0; i < world->direction_count; i++) {
        stream *const users = &visitors->streams[i];
        for (const uint32_t *ue = users->places; ue < users->places + users->place_count; ue++) {
            if (presence[*ue] == HC_ABSENT || !hc_direction_is_done_with(world->directions[i], *ue))
                continue;
            presence[*ue] = HC_ABSENT;
            changed = true;
        }
        while (users->next_s <= subframe * world->network->subframe_s) {
            users->next_s += hc_poisson_wait_s(visitors->rate_per_s, &users->random);
            arrive(world, users, world->directions[i], travel, subframe);
            changed = true;
        }
    }
    return changed;
}
