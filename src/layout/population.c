#include "layout/population.h"

#include "base/units.h"
#include "layout/propagation/draws.h"

/* Gains are floats. These bounds, far outside any real link, keep products of them finite. */
#define LEAST_GAIN_DB (-250.0)
#define GREATEST_GAIN_DB 0.0

/* ITU-R M.2135 table A1-2 and TR 38.901 7.4.3.2. */
#define CAR_LOSS_DB 9.0
#define CAR_DEVIATION_DB 5.0

struct hc_population_setting {
    hc_population_config config;
    hc_deployment deployment;
    hc_random_origin origin;
    const hc_channel_model *model;
    const hc_link_draws *draws;
    hc_antenna_config *antennas; /* by cell */
};

size_t hc_population_size(const hc_population_config *config, size_t cell_count) {
    if (config->positions_m.count) return config->positions_m.count;
    return (size_t)fmax(1, round(config->per_cell * (double)cell_count));
}

static hc_ue_draws draws_of(const hc_population *population, size_t ue) {
    return hc_draws_of_ue(population->setting->draws, population->traits[ue].person,
                          population->positions[ue]);
}

static hc_site_link link_of(const hc_population *population, size_t ue, const hc_ue_draws *draws,
                            size_t cell) {
    const struct hc_population_setting *const setting = population->setting;
    const size_t site = hc_cell_site(population->grid, cell);
    const hc_propagation_config *const config = setting->deployment.propagation;
    const hc_ue_traits *const traits = &population->traits[ue];
    const hc_point offset = hc_offset_from_site(population->grid, site, population->positions[ue]);
    hc_path path = {.frequency_ghz = setting->deployment.frequency_ghz,
                    .distance_m = fmax(sqrt(offset.x_m * offset.x_m + offset.y_m * offset.y_m),
                                       population->grid->config.min_distance_m),
                    .site_height_m = setting->antennas[cell].height_m,
                    .ue = traits};
    hc_draw_path(setting->draws, draws, site, &path);
    const hc_path_losses losses = setting->model->losses(&path);
    const double car_db =
        traits->is_in_car ? CAR_LOSS_DB + CAR_DEVIATION_DB * traits->penetration_z : 0;
    const double deviation_db =
        isnan(config->shadowing_db) ? losses.shadowing_deviation_db : config->shadowing_db;
    const double loss_z = hc_draw_shadowing(setting->draws, draws, site, losses.state);
    return (hc_site_link){
        .distance_m = path.distance_m,
        .bearing_deg = hc_degrees(atan2(offset.y_m, offset.x_m)),
        .depression_deg =
            hc_degrees(atan((path.site_height_m - traits->height_m) / path.distance_m)),
        .is_los = losses.is_los,
        .is_indoor = traits->is_indoor,
        .path_loss_db = losses.path_loss_db,
        .penetration_db = config->penetration_db + losses.building_loss_db + car_db,
        .shadowing_db = deviation_db * loss_z,
        .shadowing_z = -loss_z};
}

hc_site_link hc_population_link(const hc_population *population, size_t ue, size_t cell) {
    const hc_ue_draws draws = draws_of(population, ue);
    return link_of(population, ue, &draws, cell);
}

const hc_antenna_config *hc_cell_antenna(const hc_population *population, size_t cell) {
    return &population->setting->antennas[cell];
}

double hc_off_boresight_deg(const hc_grid *grid, size_t cell, const hc_site_link *link) {
    const double azimuth_deg = hc_cell_azimuth_deg(grid, cell);
    return isnan(azimuth_deg) ? 0 : link->bearing_deg - azimuth_deg;
}

double hc_population_antenna_gain_db(const hc_population *population, const hc_site_link *link,
                                     size_t cell) {
    return hc_antenna_gain_db(hc_cell_antenna(population, cell),
                              hc_off_boresight_deg(population->grid, cell, link),
                              link->depression_deg);
}

static float bounded_gain(double gain_db) {
    if (gain_db < LEAST_GAIN_DB) gain_db = LEAST_GAIN_DB;
    if (gain_db > GREATEST_GAIN_DB) gain_db = GREATEST_GAIN_DB;
    return (float)exp2(gain_db * (log2(10) / 10));
}

static bool site_reaches(const hc_population *population, size_t ue, size_t *cell, float gain) {
    const size_t first = *cell, site = hc_cell_site(population->grid, first);
    bool reaches = false;
    for (; *cell < population->cell_count && hc_cell_site(population->grid, *cell) == site; ++*cell)
        reaches |= hc_downlink_gains(population, ue)[*cell] >= gain;
    return reaches;
}

static void renew_gains(hc_population *population, size_t ue, const hc_ue_draws *draws,
                        size_t first_cell, size_t end_cell) {
    const hc_grid *const grid = population->grid;
    const size_t row = ue * population->cell_count;
    hc_site_link link = {0};
    hc_antenna_cut cut = {0};
    for (size_t cell = first_cell; cell < end_cell; cell++) {
        const hc_antenna_config *const antenna = hc_cell_antenna(population, cell);
        const bool shares_link = cell > first_cell && antenna->height_m == antenna[-1].height_m;
        if (!shares_link) link = link_of(population, ue, draws, cell);
        if (!shares_link || antenna->tilt_deg != antenna[-1].tilt_deg)
            cut = hc_antenna_cut_at(antenna, link.depression_deg);
        const float gain = bounded_gain(
            hc_antenna_cut_gain_db(antenna, cut, hc_off_boresight_deg(grid, cell, &link)) -
            (link.path_loss_db + link.penetration_db + link.shadowing_db));
        population->coupling_gain[row + cell] = gain;
        population->downlink_gain[row + cell] = gain * population->relative_power[cell];
    }
}

void hc_population_step(hc_population *population, size_t ue, hc_point position, float least_gain) {
    population->positions[ue] = position;
    const hc_ue_draws draws = draws_of(population, ue);
    for (size_t first = 0, end = 0; first < population->cell_count; first = end)
        if (site_reaches(population, ue, &end, least_gain))
            renew_gains(population, ue, &draws, first, end);
}

void hc_population_move(hc_population *population, size_t ue, hc_point position) {
    hc_population_step(population, ue, position, 0);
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
    population->traits[ue] =
        hc_ue_traits_draw(&setting->config, setting->model->has_floors, setting->origin, person);
    hc_population_move(population, ue, position);
    population->serving_cell[ue] =
        attach(hc_downlink_gains(population, ue), population->cell_count,
               setting->config.attachment_margin_db,
               hc_random_stream(setting->origin, HC_RANDOM_ATTACHMENT, person, 0));
}

void hc_population_replace(hc_population *population, size_t ue, uint32_t person) {
    hc_random placing =
        hc_random_stream(population->setting->origin, HC_RANDOM_POSITION, person, 0);
    place(population, ue, person, hc_random_position(population->grid, &placing));
}

static const struct hc_population_setting *create_setting(const hc_population_config *config,
                                                          const hc_deployment *deployment,
                                                          hc_random_origin origin,
                                                          hc_arena *arena) {
    const hc_propagation_config *const propagation = deployment->propagation;
    const hc_link_draws_config drawing = {
        .model = hc_channel_model_at(propagation->model),
        .is_shared = propagation->spatial_consistency == HC_CONSISTENCY_AUTO
                         ? deployment->ues_move || config->positions_m.count
                         : propagation->spatial_consistency == HC_CONSISTENCY_SHARED,
        .shadowing_distance_m = propagation->shadowing_distance_m,
        .site_correlation = propagation->site_correlation};
    const hc_link_draws *const draws =
        hc_link_draws_create(&drawing, deployment->grid, origin, arena);
    hc_antenna_config *const antennas =
        HC_NEW(arena, hc_antenna_config, deployment->grid->cell_count);
    for (size_t cell = 0; antennas && cell < deployment->grid->cell_count; cell++) {
        const hc_cell *const own = &deployment->grid->cells[cell];
        antennas[cell] = *deployment->antenna;
        if (!isnan(own->height_m)) antennas[cell].height_m = own->height_m;
        if (!isnan(own->tilt_deg)) antennas[cell].tilt_deg = own->tilt_deg;
    }
    struct hc_population_setting *const setting = HC_NEW(arena, struct hc_population_setting, 1);
    if (!setting || !antennas) return NULL;
    *setting = (struct hc_population_setting){*config,       *deployment, origin,
                                              drawing.model, draws,       antennas};
    return setting;
}

/* With equal powers, one matrix serves both directions. */
static void set_powers(hc_population *population, double power_dbm, hc_arena *arena) {
    float *const relative = HC_NEW(arena, float, population->cell_count);
    bool are_equal = true;
    for (size_t cell = 0; relative && cell < population->cell_count; cell++) {
        const double own_dbm = population->grid->cells[cell].power_dbm;
        relative[cell] = isnan(own_dbm) ? 1 : (float)hc_from_db(own_dbm - power_dbm);
        are_equal &= relative[cell] == 1;
    }
    population->relative_power = relative;
    population->downlink_gain =
        are_equal ? population->coupling_gain
                  : HC_NEW(arena, float, population->ue_count * population->cell_count);
}

hc_population *hc_population_drop(const hc_population_config *config,
                                  const hc_deployment *deployment, hc_random_origin origin,
                                  hc_arena *arena) {
    const size_t cell_count = deployment->grid->cell_count;
    const size_t ue_count = hc_population_size(config, cell_count);
    hc_population *const population = HC_NEW(arena, hc_population, 1);
    const hc_population parts = {.ue_count = ue_count,
                                 .cell_count = cell_count,
                                 .grid = deployment->grid,
                                 .positions = HC_NEW(arena, hc_point, ue_count),
                                 .traits = HC_NEW(arena, hc_ue_traits, ue_count),
                                 .serving_cell = HC_NEW(arena, uint32_t, ue_count),
                                 .coupling_gain = HC_NEW(arena, float, ue_count *cell_count),
                                 .setting = create_setting(config, deployment, origin, arena)};
    if (arena->failed || !parts.setting) return NULL;
    *population = parts;
    set_powers(population, deployment->power_dbm, arena);
    if (arena->failed) return NULL;

    for (uint32_t ue = 0; ue < ue_count; ue++)
        if (config->positions_m.count)
            place(population, ue, ue, config->positions_m.points[ue]);
        else
            hc_population_replace(population, ue, ue);
    return population;
}

double hc_geometry(const hc_population *population, size_t ue, double power_over_noise) {
    const float *const gains = hc_downlink_gains(population, ue);
    double others = 0;
    for (size_t cell = 0; cell < population->cell_count; cell++)
        if (cell != population->serving_cell[ue]) others += gains[cell];
    return gains[population->serving_cell[ue]] / (others + 1 / power_over_noise);
}

void hc_strongest_cells(const hc_population *population, size_t ue, uint32_t *cells, size_t count) {
    const float *const gains = hc_downlink_gains(population, ue);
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
