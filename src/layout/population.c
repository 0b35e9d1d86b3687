#include "layout/population.h"

#include "base/units.h"

/* Gains are floats. These bounds, far outside any real link, keep products of them finite. */
#define LEAST_GAIN_DB (-250.0)
#define GREATEST_GAIN_DB 0.0

struct hc_population_setting {
    hc_population_config config;
    hc_deployment deployment;
    hc_random_origin origin;
};

size_t hc_population_size(const hc_population_config *config, size_t cell_count) {
    if (config->positions_m.count) return config->positions_m.count;
    return (size_t)fmax(1, round(config->per_cell * (double)cell_count));
}

hc_site_link hc_population_link(const hc_population *population, size_t ue, size_t site) {
    const hc_deployment *const deployment = &population->setting->deployment;
    const hc_ue_traits *const traits = &population->traits[ue];
    const hc_point offset = hc_offset_from_site(population->grid, site, population->positions[ue]);
    const double distance_m =
        fmax(hypot(offset.x_m, offset.y_m), population->grid->config.min_distance_m);
    hc_shadowing shadowing = hc_shadowing_start(
        deployment->propagation,
        hc_random_stream(population->setting->origin, HC_RANDOM_SHADOWING, traits->person, 0));
    double shadowing_db = 0;
    for (size_t i = 0; i <= site; i++) shadowing_db = hc_shadowing_next_db(&shadowing);
    return (hc_site_link){.distance_m = distance_m,
                          .bearing_deg = hc_degrees(atan2(offset.y_m, offset.x_m)),
                          .depression_deg = hc_degrees(
                              atan2(deployment->antenna->height_m - traits->height_m, distance_m)),
                          .is_indoor = traits->is_indoor,
                          .path_loss_db = hc_path_loss_db(distance_m, deployment->frequency_ghz),
                          .penetration_db = deployment->propagation->penetration_db,
                          .shadowing_db = shadowing_db,
                          .shadowing_z = -shadowing_db / 8};
}

double hc_population_antenna_gain_db(const hc_population *population, const hc_site_link *link,
                                     size_t cell) {
    return hc_antenna_gain_db(population->setting->deployment.antenna,
                              link->bearing_deg - hc_cell_azimuth_deg(population->grid, cell),
                              link->depression_deg);
}

void hc_population_move(hc_population *population, size_t ue, hc_point position) {
    const size_t sectors = (size_t)population->grid->config.sectors;
    float *const gains = population->coupling_gain + ue * population->cell_count;
    population->positions[ue] = position;
    for (size_t site = 0; site < population->grid->site_count; site++) {
        const hc_site_link link = hc_population_link(population, ue, site);
        const double loss_db = link.path_loss_db + link.penetration_db + link.shadowing_db;
        for (size_t cell = site * sectors; cell < (site + 1) * sectors; cell++) {
            const double gain_db = hc_population_antenna_gain_db(population, &link, cell) - loss_db;
            gains[cell] = (float)hc_from_db(fmin(fmax(gain_db, LEAST_GAIN_DB), GREATEST_GAIN_DB));
        }
    }
}

static uint32_t attach(const float *gains, size_t cell_count, double margin_db, hc_random random) {
    float best = 0;
    for (size_t cell = 0; cell < cell_count; cell++) best = fmaxf(best, gains[cell]);
    const double enough = best * hc_from_db(-margin_db);
    uint32_t chosen = 0, candidates = 0;
    for (uint32_t cell = 0; cell < cell_count; cell++)
        if (gains[cell] >= enough && hc_random_below(&random, ++candidates) == 0) chosen = cell;
    return chosen;
}

static void place(hc_population *population, size_t ue, uint32_t person, hc_point position) {
    const struct hc_population_setting *const setting = population->setting;
    population->traits[ue] = hc_ue_traits_draw(&setting->config, setting->origin, person);
    hc_population_move(population, ue, position);
    population->serving_cell[ue] =
        attach(hc_coupling_gains(population, ue), population->cell_count,
               setting->config.attachment_margin_db,
               hc_random_stream(setting->origin, HC_RANDOM_ATTACHMENT, person, 0));
}

void hc_population_replace(hc_population *population, size_t ue, uint32_t person) {
    hc_random placing =
        hc_random_stream(population->setting->origin, HC_RANDOM_POSITION, person, 0);
    place(population, ue, person, hc_random_position(population->grid, &placing));
}

hc_population *hc_population_drop(const hc_population_config *config,
                                  const hc_deployment *deployment, hc_random_origin origin,
                                  hc_arena *arena) {
    const size_t cell_count = deployment->grid->cell_count;
    const size_t ue_count = hc_population_size(config, cell_count);
    hc_population *const population = HC_NEW(arena, hc_population, 1);
    struct hc_population_setting *const setting = HC_NEW(arena, struct hc_population_setting, 1);
    const hc_population parts = {.ue_count = ue_count,
                                 .cell_count = cell_count,
                                 .grid = deployment->grid,
                                 .positions = HC_NEW(arena, hc_point, ue_count),
                                 .traits = HC_NEW(arena, hc_ue_traits, ue_count),
                                 .serving_cell = HC_NEW(arena, uint32_t, ue_count),
                                 .coupling_gain = HC_NEW(arena, float, ue_count *cell_count),
                                 .setting = setting};
    if (arena->failed) return NULL;
    *setting = (struct hc_population_setting){*config, *deployment, origin};
    *population = parts;

    for (uint32_t ue = 0; ue < ue_count; ue++)
        if (config->positions_m.count)
            place(population, ue, ue, config->positions_m.points[ue]);
        else
            hc_population_replace(population, ue, ue);
    return population;
}

double hc_geometry(const hc_population *population, size_t ue, double power_over_noise) {
    const float *const gains = hc_coupling_gains(population, ue);
    double others = 0;
    for (size_t cell = 0; cell < population->cell_count; cell++)
        if (cell != population->serving_cell[ue]) others += gains[cell];
    return hc_serving_gain(population, ue) / (others + 1 / power_over_noise);
}

void hc_strongest_cells(const hc_population *population, size_t ue, uint32_t *cells, size_t count) {
    const float *const gains = hc_coupling_gains(population, ue);
    size_t filled = 1;
    cells[0] = population->serving_cell[ue];
    for (uint32_t cell = 0; cell < population->cell_count; cell++) {
        if (cell == cells[0]) continue;
        size_t place = filled;
        for (; place > 1 && gains[cell] > gains[cells[place - 1]]; place--)
            if (place < count) cells[place] = cells[place - 1];
        if (place < count) cells[place] = cell;
        if (filled < count) filled++;
    }
}
