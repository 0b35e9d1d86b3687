#include "layout/propagation/models/urban.h"

/* ITU-R M.2135-1 tables A1-2 (path loss), A1-3 (line of sight) and A1-7 (correlation distances).
 * Every distance is along the ground, and the loss without line of sight has no floor. */

#define STREET_WIDTH_M 20.0
#define WALL_LOSS_DB 20.0
#define LEAST_HEIGHT_M 1.0 /* keeps the formulas finite below their range */

static double urban_los_db(const hc_path *path, double outdoor_m) {
    const double log_d = log10(path->distance_m), log_f = log10(path->frequency_ghz);
    if (outdoor_m < hc_urban_breakpoint_m(path, HC_STREET_CLUTTER_M))
        return 22 * log_d + 28 + 20 * log_f;
    const double heights_m2 = hc_effective_height_m(path->site_height_m, HC_STREET_CLUTTER_M) *
                              hc_effective_height_m(path->ue->height_m, HC_STREET_CLUTTER_M);
    return 40 * log_d + 7.8 - 18 * log10(heights_m2) + 2 * log_f;
}

static hc_path_losses macro_nlos(const hc_path *path, double building_m, double deviation_db) {
    const double site_m = fmax(path->site_height_m, LEAST_HEIGHT_M), log_site = log10(site_m);
    const double ratio = building_m / site_m;
    const double log_ue = log10(11.75 * fmax(path->ue->height_m, LEAST_HEIGHT_M));
    const double loss_db = 161.04 - 7.1 * log10(STREET_WIDTH_M) + 7.5 * log10(building_m) -
                           (24.37 - 3.7 * ratio * ratio) * log_site +
                           (43.42 - 3.1 * log_site) * (log10(path->distance_m) - 3) +
                           20 * log10(path->frequency_ghz) - (3.2 * log_ue * log_ue - 4.97);
    return (hc_path_losses){
        .state = HC_STATE_NLOS, .path_loss_db = loss_db, .shadowing_deviation_db = deviation_db};
}

static hc_path_losses line_of_sight(double loss_db, double deviation_db) {
    return (hc_path_losses){.is_los = true,
                            .state = HC_STATE_LOS,
                            .path_loss_db = loss_db,
                            .shadowing_deviation_db = deviation_db};
}

static hc_path_losses open_country_los(const hc_path *path, double building_m) {
    const double breakpoint_m = 2 * HC_PI * fmax(path->site_height_m, LEAST_HEIGHT_M) *
                                fmax(path->ue->height_m, LEAST_HEIGHT_M) * path->frequency_ghz *
                                1e9 / HC_LIGHT_SPEED_M_S;
    const double near_m = fmin(path->distance_m, breakpoint_m), roofs = pow(building_m, 1.72);
    const double near_db = 20 * log10(40 * HC_PI * near_m * path->frequency_ghz / 3) +
                           fmin(0.03 * roofs, 10) * log10(near_m) - fmin(0.044 * roofs, 14.77) +
                           0.002 * near_m * log10(building_m);
    return path->distance_m < breakpoint_m
               ? line_of_sight(near_db, 4)
               : line_of_sight(near_db + 40 * log10(path->distance_m / breakpoint_m), 6);
}

/* Of the macro models only SMa has indoor UEs. The others borrow its wall. */
static hc_path_losses behind_wall(const hc_path *path, hc_path_losses losses) {
    if (path->ue->is_indoor) losses.building_loss_db = WALL_LOSS_DB;
    return losses;
}

static hc_path_losses open_country(const hc_path *path, double building_m, double los_decay_m) {
    const bool is_los = path->los_draw < exp(-(path->distance_m - 10) / los_decay_m);
    return behind_wall(path, is_los ? open_country_los(path, building_m)
                                    : macro_nlos(path, building_m, 8));
}

static hc_path_losses sma(const hc_path *path) { return open_country(path, 10, 200); }
static hc_path_losses rma(const hc_path *path) { return open_country(path, 5, 1000); }

static hc_path_losses uma(const hc_path *path) {
    const bool is_los =
        path->los_draw < hc_urban_los_probability(path->distance_m, HC_UMA_LOS_DECAY_M);
    return behind_wall(path, is_los ? line_of_sight(urban_los_db(path, path->distance_m), 4)
                                    : macro_nlos(path, 20, 6));
}

static hc_path_losses umi_nlos(const hc_path *path) {
    return (hc_path_losses){.state = HC_STATE_NLOS,
                            .path_loss_db = 36.7 * log10(path->distance_m) + 22.7 +
                                            26 * log10(path->frequency_ghz),
                            .shadowing_deviation_db = 4};
}

/* The outdoor part of the distance decides line of sight and the side of the breakpoint. */
static hc_path_losses umi(const hc_path *path) {
    const double depth_m =
        path->ue->is_indoor ? path->detail_draw * fmin(HC_MOST_DEPTH_M, path->distance_m) : 0;
    const double outdoor_m = path->distance_m - depth_m;
    hc_path_losses losses = path->los_draw < hc_urban_los_probability(outdoor_m, HC_UMI_LOS_DECAY_M)
                                ? line_of_sight(urban_los_db(path, outdoor_m), 3)
                                : umi_nlos(path);
    if (path->ue->is_indoor) {
        losses.state = HC_STATE_INDOOR;
        losses.building_loss_db = WALL_LOSS_DB + HC_INDOOR_LOSS_DB_PER_M * depth_m;
        losses.shadowing_deviation_db = 7;
    }
    return losses;
}

const hc_channel_model hc_channel_models_m2135[] = {
    {
        .name = "itu_uma",
        .losses = uma,
        .clusters = "itu_uma",
        .shadowing_distance_m = {[HC_STATE_LOS] = 37, [HC_STATE_NLOS] = 50},
        .los_distance_m = HC_URBAN_LOS_DISTANCE_M,
        .frequency_ghz = {2, 6},
        .distance_m = {10, 5000},
        .site_height_m = {10, 150},
        .ue_height_m = {1, 10},
    },
    {
        .name = "itu_umi",
        .losses = umi,
        .clusters = "itu_umi",
        .shadowing_distance_m = {[HC_STATE_LOS] = 10, [HC_STATE_NLOS] = 13, [HC_STATE_INDOOR] = 7},
        .los_distance_m = HC_URBAN_LOS_DISTANCE_M,
        .detail_distance_m = HC_MOST_DEPTH_M,
        .has_indoor_ues = true,
        .frequency_ghz = {2, 6},
        .distance_m = {10, 2000},
        .site_height_m = {10, 10},
        .ue_height_m = {1, 2.5},
    },
    {
        .name = "itu_rma",
        .losses = rma,
        .clusters = "itu_rma",
        .shadowing_distance_m = {[HC_STATE_LOS] = 37, [HC_STATE_NLOS] = 120},
        .los_distance_m = 60, /* TR 38.901 table 7.6.3.1-2 */
        .frequency_ghz = {0.45, 6},
        .distance_m = {10, 5000},
        .site_height_m = {10, 150},
        .ue_height_m = {1, 10},
    },
    {
        .name = "itu_sma",
        .losses = sma,
        .clusters = "itu_sma",
        .shadowing_distance_m = {[HC_STATE_LOS] = 40, [HC_STATE_NLOS] = 50},
        .los_distance_m = HC_URBAN_LOS_DISTANCE_M,
        .has_indoor_ues = true,
        .frequency_ghz = {2, 6},
        .distance_m = {10, 5000},
        .site_height_m = {10, 150},
        .ue_height_m = {1, 10},
    },
    {0},
};
