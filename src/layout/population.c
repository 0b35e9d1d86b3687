#include "layout/population.h"

#include "base/units.h"

/* Gains are floats. These bounds, far outside any real link, keep products of them finite. */
#define LEAST_GAIN_DB (-250.0)
#define GREATEST_GAIN_DB 0.0

size_t hc_population_size(const hc_population_config *config, size_t cell_count) {
    if (config->positions_m.count) return config->positions_m.count;
    return (size_t)fmax(1, round(config->per_cell * (double)cell_count));
}

static void fill_gains(const hc_deployment *deployment, hc_point position, double height_m,
                       hc_random random, float *gains) {
    const hc_hex_grid *const grid = deployment->grid;
    const size_t sectors = (size_t)grid->config.sectors;
    hc_shadowing shadowing = hc_shadowing_start(deployment->propagation, random);
    for (size_t site = 0; site < grid->site_count; site++) {
        const hc_point offset = hc_offset_from_site(grid, site, position);
        const double distance_m = fmax(hypot(offset.x_m, offset.y_m), grid->config.min_distance_m);
        const double bearing_deg = hc_degrees(atan2(offset.y_m, offset.x_m));
        const double depression_deg =
            hc_degrees(atan2(deployment->antenna->height_m - height_m, distance_m));
        const double loss_db = hc_path_loss_db(distance_m, deployment->frequency_ghz) +
                               deployment->propagation->penetration_db +
                               hc_shadowing_next_db(&shadowing);
        for (size_t cell = site * sectors; cell < (site + 1) * sectors; cell++) {
            const double azimuth_deg = bearing_deg - hc_cell_azimuth_deg(grid, cell);
            const double gain_db =
                hc_antenna_gain_db(deployment->antenna, azimuth_deg, depression_deg) - loss_db;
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

const hc_population *hc_population_drop(const hc_population_config *config,
                                        const hc_deployment *deployment, hc_random_origin origin,
                                        hc_arena *arena) {
    const size_t cell_count = deployment->grid->cell_count;
    const size_t ue_count = hc_population_size(config, cell_count);
    hc_population *const population = HC_NEW(arena, hc_population, 1);
    const hc_population parts = {ue_count, cell_count, HC_NEW(arena, hc_point, ue_count),
                                 HC_NEW(arena, uint32_t, ue_count),
                                 HC_NEW(arena, float, ue_count *cell_count)};
    if (arena->failed) return NULL;
    *population = parts;

    for (uint32_t ue = 0; ue < ue_count; ue++) {
        hc_random placing = hc_random_stream(origin, HC_RANDOM_POSITION, ue, 0);
        float *const gains = parts.coupling_gain + ue * cell_count;
        parts.positions[ue] = config->positions_m.count
                                  ? config->positions_m.points[ue]
                                  : hc_random_position(deployment->grid, &placing);
        fill_gains(deployment, parts.positions[ue], config->height_m,
                   hc_random_stream(origin, HC_RANDOM_SHADOWING, ue, 0), gains);
        parts.serving_cell[ue] = attach(gains, cell_count, config->attachment_margin_db,
                                        hc_random_stream(origin, HC_RANDOM_ATTACHMENT, ue, 0));
    }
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
