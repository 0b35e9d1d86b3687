#include "layout/propagation/draws.h"

#include <math.h>

#include "base/cpu.h"

/* Parts of the stream HC_RANDOM_SHADOWING. A person's normals are the common one, then each
 * site's. Uniforms are two for each site. A map's entity is its index. */
enum { NORMALS_PART, UNIFORMS_PART, MAP_PART };

/* A site's maps. The first are of shadowing, by state. The common maps stand before site 0's. */
enum { LOS_MAP = HC_LINK_STATES, DETAIL_MAP, MAPS_PER_SITE };

struct hc_link_draws {
    hc_random_origin origin;
    double common_weight, site_weight;
    double distance_m[MAPS_PER_SITE]; /* 0 for a map that the model does not use */
    hc_torus torus;
    hc_random_map *maps; /* NULL for independent draws */
    hc_random_map_reader *read;
};

static void set_distances(hc_link_draws *draws, const hc_link_draws_config *config) {
    for (size_t state = 0; state < HC_LINK_STATES; state++) {
        const double own_m = config->model->shadowing_distance_m[state];
        draws->distance_m[state] = own_m == 0 || isnan(config->shadowing_distance_m)
                                       ? own_m
                                       : config->shadowing_distance_m;
    }
    draws->distance_m[LOS_MAP] = config->model->los_distance_m;
    draws->distance_m[DETAIL_MAP] = config->model->detail_distance_m;
}

const hc_link_draws *hc_link_draws_create(const hc_link_draws_config *config, const hc_grid *grid,
                                          hc_random_origin origin, hc_arena *arena) {
    const size_t map_count = config->is_shared ? (1 + grid->site_count) * MAPS_PER_SITE : 0;
    hc_link_draws *const draws = HC_NEW(arena, hc_link_draws, 1);
    hc_random_map *const maps = map_count ? HC_NEW(arena, hc_random_map, map_count) : NULL;
    if (arena->failed) return NULL;
    const hc_cpu_path cpu_path = hc_cpu_chosen_path();
    *draws = (hc_link_draws){.origin = origin,
                             .common_weight = sqrt(config->site_correlation),
                             .site_weight = sqrt(1 - config->site_correlation),
                             .torus = hc_torus_of(grid),
                             .maps = maps,
                             .read = HC_TWIN_FOR(cpu_path, hc_random_map_read)};
    set_distances(draws, config);
    for (uint32_t map = 0; map < map_count; map++) {
        const double distance_m = draws->distance_m[map % MAPS_PER_SITE];
        /* A rough map would make the line of sight flicker along every border. */
        if (distance_m > 0)
            hc_random_map_draw(&maps[map], &draws->torus, distance_m,
                               map % MAPS_PER_SITE == LOS_MAP,
                               hc_random_stream(origin, HC_RANDOM_SHADOWING, map, MAP_PART));
    }
    return draws;
}

/* A person's stream, after so many pairs of words. A normal takes one pair; a block holds two. */
static hc_random stream_after(const hc_link_draws *draws, uint32_t person, uint32_t part,
                              size_t pairs) {
    hc_random random = hc_random_stream(draws->origin, HC_RANDOM_SHADOWING, person, part);
    random.counter[0] = (uint32_t)(pairs / 2);
    for (size_t word = 0; word < 2 * (pairs % 2); word++) hc_random_bits(&random);
    return random;
}

static double own_normal(const hc_link_draws *draws, uint32_t person, size_t index) {
    hc_random random = stream_after(draws, person, NORMALS_PART, index);
    return hc_random_normal(&random);
}

static double site_map(const hc_link_draws *draws, const hc_ue_draws *ue, size_t site, size_t map) {
    return draws->read(&draws->maps[(1 + site) * MAPS_PER_SITE + map], ue->place);
}

static double uniform_map(const hc_link_draws *draws, const hc_ue_draws *ue, size_t site,
                          size_t map) {
    if (draws->distance_m[map] == 0) return 0;
    const double below_one = 1 - 0x1p-53;
    return fmin(erfc(-site_map(draws, ue, site, map) / sqrt(2)) / 2, below_one);
}

hc_ue_draws hc_draws_of_ue(const hc_link_draws *draws, uint32_t person, hc_point position) {
    hc_ue_draws ue = {.person = person, .place = hc_torus_locate(&draws->torus, position)};
    if (draws->common_weight == 0) return ue;
    const double own_z = draws->maps ? 0 : own_normal(draws, person, 0);
    for (size_t state = 0; state < HC_LINK_STATES; state++)
        if (draws->distance_m[state] > 0)
            ue.common_z[state] = draws->maps ? draws->read(&draws->maps[state], ue.place) : own_z;
    return ue;
}

void hc_draw_path(const hc_link_draws *draws, const hc_ue_draws *ue, size_t site, hc_path *path) {
    if (draws->maps) {
        path->los_draw = uniform_map(draws, ue, site, LOS_MAP);
        path->detail_draw = uniform_map(draws, ue, site, DETAIL_MAP);
        return;
    }
    hc_random random = stream_after(draws, ue->person, UNIFORMS_PART, site);
    path->los_draw = hc_random_uniform(&random);
    path->detail_draw = hc_random_uniform(&random);
}

double hc_draw_shadowing(const hc_link_draws *draws, const hc_ue_draws *ue, size_t site,
                         hc_link_state state) {
    const double site_z =
        draws->maps ? site_map(draws, ue, site, state) : own_normal(draws, ue->person, 1 + site);
    return draws->common_weight * ue->common_z[state] + draws->site_weight * site_z;
}
