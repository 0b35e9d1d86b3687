#include "layout/colour_search.h"

#include <string.h>

#include "base/random.h"

enum { MOVES_PER_POINT = 400, MOST_MOVES = 40000, LONGEST_BAN = 20 };

typedef struct {
    int64_t cost_of[HC_MAX_COLOURS];       /* the conflicts that it would have in each colour */
    uint32_t banned_until[HC_MAX_COLOURS]; /* a colour that it has left */
} point_state;

/* cost = point_count^2 x the conflicts' weight + sum of uses^2 / 2, so that use only breaks ties.
 */
typedef struct {
    const hc_rivals *rivals;
    size_t point_count, colour_count;
    point_state *points;
    uint8_t *colours;
    int64_t uses[HC_MAX_COLOURS];
    int64_t cost, least_cost; /* from that of the start */
    hc_random random;
} search;

typedef struct {
    size_t point;
    uint8_t colour;
    int64_t change;
} move;

/* Enters the point in its colour's accounts with sign 1, and takes it out with -1. */
static void account(search *at, size_t point, int64_t sign) {
    const hc_rivals *const rivals = &at->rivals[point];
    const uint8_t colour = at->colours[point];
    const int64_t unit = sign * (int64_t)(at->point_count * at->point_count);
    at->uses[colour] += sign;
    for (size_t i = 0; i < rivals->count; i++)
        at->points[rivals->points[i]].cost_of[colour] += unit * rivals->weights[i];
}

/* Of the points in conflict. A banned move is allowed if it sets a record. Among equal moves the
 * first wins, from a random start. The change is INT64_MAX if there is no move. */
static move best_move(search *at, uint32_t now) {
    move best = {.change = INT64_MAX};
    size_t point = hc_random_below(&at->random, (uint32_t)at->point_count);
    for (size_t left = at->point_count; left > 0; left--) {
        if (++point == at->point_count) point = 0;
        const point_state *const state = &at->points[point];
        const uint8_t own = at->colours[point];
        if (state->cost_of[own] == 0) continue;
        const int64_t saved = state->cost_of[own] + at->uses[own] - 1;
        for (size_t colour = 0; colour < at->colour_count; colour++) {
            const int64_t change = state->cost_of[colour] + at->uses[colour] - saved;
            if (change >= best.change || colour == own) continue;
            if (now >= state->banned_until[colour] || at->cost + change < at->least_cost)
                best = (move){point, (uint8_t)colour, change};
        }
    }
    return best;
}

static void make_move(search *at, move chosen, uint32_t now) {
    at->points[chosen.point].banned_until[at->colours[chosen.point]] =
        now + 2 + hc_random_below(&at->random, LONGEST_BAN);
    account(at, chosen.point, -1);
    at->colours[chosen.point] = chosen.colour;
    account(at, chosen.point, 1);
    at->cost += chosen.change;
}

bool hc_search_colours(const hc_rivals *rivals, size_t point_count, size_t colour_count,
                       uint8_t *colours, hc_arena *scratch) {
    search at = {.rivals = rivals,
                 .point_count = point_count,
                 .colour_count = colour_count,
                 .points = HC_NEW(scratch, point_state, point_count),
                 .colours = HC_NEW(scratch, uint8_t, point_count),
                 .random = hc_random_stream((hc_random_origin){0}, HC_RANDOM_POSITION, 0, 0)};
    if (scratch->failed) return false;
    memcpy(at.colours, colours, point_count);
    for (size_t point = 0; point < point_count; point++) account(&at, point, 1);

    for (uint32_t now = 0; now < MOVES_PER_POINT * point_count && now < MOST_MOVES; now++) {
        const move chosen = best_move(&at, now);
        if (chosen.change == INT64_MAX) continue;
        make_move(&at, chosen, now);
        if (at.cost >= at.least_cost) continue;
        at.least_cost = at.cost;
        memcpy(colours, at.colours, point_count);
    }
    return true;
}
