#include "core/survey.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "base/units.h"
#include "core/engine/network.h"
#include "core/scenario/keys/key.h"
#include "core/scenario/study.h"
#include "layout/sites/site_list.h"
#include "output/plots/map/raster.h"
#include "output/plots/map/sites.h"

const char *const hc_survey_layer_names[] = {"coverage", "sinr", "cell", NULL};

typedef struct {
    const hc_network *network;
    hc_survey_layer layer;
} probe;

static double value_at(void *context, double x_m, double y_m) {
    const probe *const with = context;
    hc_population *const population = with->network->population;
    if (!hc_grid_covers(population->grid, (hc_point){x_m, y_m})) return NAN;
    hc_population_move(population, 0, (hc_point){x_m, y_m});
    const float *const gains = hc_downlink_gains(population, 0);
    uint32_t best = 0;
    for (uint32_t cell = 1; cell < population->cell_count; cell++)
        if (gains[cell] > gains[best]) best = cell;
    population->serving_cell[0] = best;
    if (with->layer == HC_SURVEY_CELL) return best;
    return with->layer == HC_SURVEY_SINR
               ? hc_to_db(hc_geometry(population, 0, with->network->power_over_noise))
               : with->network->scenario->downlink.power_dbm + hc_to_db(gains[best]);
}

/* The run's keys that shape its geometry. It needs none of the run's files. */
static hc_study *load_geometry(const hc_stored_drop *drop, hc_arena *arena, hc_error *error) {
    const char *settings[HC_MAX_KEYS + 1] = {"duration_s=0"};
    size_t count = 1;
    sqlite3_stmt *const row = hc_sql_prepare(
        drop->db,
        "SELECT key || '=' || value FROM run_params WHERE run_id = %lld AND (key GLOB 'antenna.*' "
        "OR "
        "key GLOB 'channel.*' OR key GLOB 'carrier.*' OR key IN ('seed', 'ues.height_m', "
        "'downlink.power_dbm', 'downlink.noise_figure_db', 'downlink.geometry_noise_band') OR "
        "key GLOB 'layout.*' AND key NOT IN ('layout.sites_file', 'layout.min_distance_m'))",
        drop->run->id);
    while (hc_sql_next(drop->db, row)) {
        const char *const text = (const char *)sqlite3_column_text(row, 0);
        if (text && count < HC_MAX_KEYS)
            settings[count++] = hc_arena_copy_text(arena, text, strlen(text));
    }
    settings[count++] = "layout.min_distance_m=1"; /* the run's may not suit its unused isd_m */
    if (arena->failed) return (void)hc_out_of_memory(error), NULL;
    return hc_sql_ok(drop->db, error) ? hc_study_load("3gpp-case1", settings, count, error) : NULL;
}

/* Sites are numbered as they first appear. */
static const hc_site_list *stored_sites(const hc_stored_drop *drop, hc_arena *arena) {
    const size_t count = (size_t)hc_sql_integer(
        drop->db, "SELECT count(*) FROM cells WHERE run_id = %lld", drop->run->id);
    hc_site_list *const list = HC_NEW(arena, hc_site_list, 1);
    hc_point *const sites = HC_NEW(arena, hc_point, count);
    hc_cell *const cells = HC_NEW(arena, hc_cell, count);
    if (arena->failed) return NULL;
    *list = (hc_site_list){.sites = sites, .cells = cells};
    sqlite3_stmt *const row =
        hc_sql_prepare(drop->db,
                       "SELECT site_id, x_m, y_m, azimuth_deg, height_m, tilt_deg, power_dbm FROM "
                       "cells WHERE run_id = %lld ORDER BY cell_id",
                       drop->run->id);
    while (hc_sql_next(drop->db, row)) {
        const uint32_t site = (uint32_t)sqlite3_column_int(row, 0);
        if (site >= list->site_count)
            sites[list->site_count++] =
                (hc_point){hc_sql_number_at(row, 1), hc_sql_number_at(row, 2)};
        cells[list->cell_count++] = (hc_cell){.site = site < list->site_count ? site : 0,
                                              .azimuth_deg = hc_sql_number_at(row, 3),
                                              .height_m = hc_sql_number_at(row, 4),
                                              .tilt_deg = hc_sql_number_at(row, 5),
                                              .power_dbm = hc_sql_number_at(row, 6)};
    }
    hc_site_list_complete(list, arena);
    return list->cell_count ? list : NULL;
}

/* A study may have a band that no key gives. The SNR of any of its UEs tells the noise in it. */
static void take_stored_noise(hc_network *network, const hc_stored_drop *drop) {
    const double noise_dbm =
        hc_sql_number(drop->db,
                      "SELECT power_dbm + coupling_gain_db - snr_db FROM ues JOIN cells USING "
                      "(run_id, cell_id) WHERE %s LIMIT 1",
                      drop->rows);
    if (isfinite(noise_dbm))
        network->power_over_noise = hc_from_db(network->scenario->downlink.power_dbm - noise_dbm);
}

static const hc_network *create_probe(hc_scenario *scenario, const hc_stored_drop *drop,
                                      int64_t drop_id, hc_arena *arena) {
    static const hc_point anywhere = {0, 0};
    scenario->layout.min_distance_m = hc_drop_setting(drop, "layout.min_distance_m");
    scenario->ues.population.positions_m = (hc_point_list){&anywhere, 1};
    scenario->channel.propagation.spatial_consistency = HC_CONSISTENCY_SHARED;
    if (drop_id < 0) scenario->channel.propagation.shadowing_db = 0;
    if (hc_has_real_sites(drop)) {
        scenario->layout.list = stored_sites(drop, arena);
        scenario->layout.wrap_around = false;
    }
    if (arena->failed) return NULL;
    hc_network *const network =
        hc_network_create(scenario, drop_id < 0 ? 0 : (uint32_t)drop_id, arena);
    if (network && drop->run->is_study) take_stored_noise(network, drop);
    return network;
}

bool hc_script_survey(hc_results *results, const hc_plot_request *request, hc_drop_choice choice,
                      hc_survey_layer layer, hc_text *script, hc_error *error) {
    static const char *const labels[] = {"Received power of the best cell (dBm)",
                                         "Wideband downlink SINR (dB)", "Best cell"};
    hc_stored_drop drop;
    if (!hc_find_drop(results, choice, &drop, error)) return false;
    hc_study *const study = load_geometry(&drop, &results->arena, error);
    if (!study) return false;
    hc_scenario scenario = *hc_study_run_at(study, 0)->scenario;
    probe with = {create_probe(&scenario, &drop, choice.drop_id, &results->arena), layer};
    char remark[48] = "without shadowing";
    if (choice.drop_id >= 0) snprintf(remark, sizeof remark, "drop %" PRId64, choice.drop_id);
    const hc_area_values values = {labels[layer], remark, layer == HC_SURVEY_CELL, value_at, &with};
    const bool done = with.network ? hc_script_area(results, request, &drop, &values, script, error)
                                   : hc_out_of_memory(error);
    hc_study_destroy(study);
    return done;
}
