#include "layout/propagation/models/urban.h"

/* TR 38.901 tables 7.4.1-1 (path loss), 7.4.2-1 (line of sight), 7.4.3-1 and 7.4.3-2 (buildings,
 * with the coated glass from before Release 19) and 7.5-6 (correlation distances). */

/* With d the direct distance, f in GHz and h the UE's height:
 *     LOS  = los_db + los_slope log d + 20 log f, and from the breakpoint on
 *            los_db + 40 log d + 20 log f - (40 - los_slope) / 2 log(breakpoint^2 + rise^2)
 *     NLOS = max(LOS, nlos_db + nlos_slope log d + frequency_slope log f - db_per_m (h - 1.5)) */
typedef struct {
    double los_db, los_slope;
    double nlos_db, nlos_slope, frequency_slope, db_per_m;
    double nlos_deviation_db;
} environment;

static double path_loss_db(const environment *at, const hc_path *path, bool is_los,
                           double clutter_m) {
    const double rise_m = path->site_height_m - path->ue->height_m;
    const double log_d = log10(path->distance_m * path->distance_m + rise_m * rise_m) / 2;
    const double log_f = log10(path->frequency_ghz);
    const double breakpoint_m = hc_urban_breakpoint_m(path, clutter_m);
    const double spreading_db =
        path->distance_m <= breakpoint_m
            ? at->los_slope * log_d
            : 40 * log_d -
                  (40 - at->los_slope) / 2 * log10(breakpoint_m * breakpoint_m + rise_m * rise_m);
    const double los_db = at->los_db + spreading_db + 20 * log_f;
    const double nlos_db = at->nlos_db + at->nlos_slope * log_d + at->frequency_slope * log_f -
                           at->db_per_m * (path->ue->height_m - 1.5);
    return is_los ? los_db : fmax(los_db, nlos_db);
}

static double wall_db(double glass_share, double glass_db, double frequency_ghz) {
    const double concrete_db = 5 + 4 * frequency_ghz;
    return 5 - hc_to_db(glass_share * hc_from_db(-glass_db) +
                        (1 - glass_share) * hc_from_db(-concrete_db));
}

static double depth_m(const hc_ue_traits *ue) {
    return ue->is_indoor ? HC_MOST_DEPTH_M * ue->depth_share : 0;
}

static double building_loss_db(const hc_ue_traits *ue, double frequency_ghz) {
    const double entry_db =
        ue->is_high_loss
            ? wall_db(0.7, 23 + 0.3 * frequency_ghz, frequency_ghz) + 6.5 * ue->penetration_z
            : wall_db(0.3, 2 + 0.2 * frequency_ghz, frequency_ghz) + 4.4 * ue->penetration_z;
    return entry_db + HC_INDOOR_LOSS_DB_PER_M * depth_m(ue);
}

static hc_path_losses losses_in(const environment *at, const hc_path *path, double los_probability,
                                double clutter_m) {
    const bool is_los = path->los_draw < los_probability;
    hc_path_losses losses = {.is_los = is_los,
                             .state = is_los ? HC_STATE_LOS : HC_STATE_NLOS,
                             .path_loss_db = path_loss_db(at, path, is_los, clutter_m),
                             .shadowing_deviation_db = is_los ? 4 : at->nlos_deviation_db};
    if (path->ue->is_indoor) {
        losses.state = HC_STATE_INDOOR;
        losses.building_loss_db = building_loss_db(path->ue, path->frequency_ghz);
        losses.shadowing_deviation_db = 7;
    }
    return losses;
}

/* C(d, h): what a UE above 13 m gains in its chance of seeing over the roofs. */
static double high_floor_term(double distance_m, double height_m) {
    if (height_m <= 13 || distance_m <= HC_ALWAYS_LOS_M) return 0;
    const double above = (height_m - 13) / 10, far = distance_m / 100;
    return above * sqrt(above) * 1.25 * far * far * far * exp(-distance_m / 150);
}

/* 1 m with probability 1 / (1 + C), and otherwise one of 12, 15, ... up to 1.5 m below the UE. */
static double uma_clutter_m(const hc_path *path) {
    const double street_share = 1 / (1 + high_floor_term(path->distance_m, path->ue->height_m));
    if (path->detail_draw <= street_share) return HC_STREET_CLUTTER_M;
    const double roofs = fmax(1, floor((path->ue->height_m - 1.5 - 12) / 3) + 1);
    const double draw = (path->detail_draw - street_share) / (1 - street_share);
    return 12 + 3 * (ceil(draw * roofs) - 1);
}

static hc_path_losses uma(const hc_path *path) {
    static const environment macro = {28, 22, 13.54, 39.08, 20, 0.6, 6};
    const double outdoor_m = path->distance_m - depth_m(path->ue);
    const double los_probability = hc_urban_los_probability(outdoor_m, HC_UMA_LOS_DECAY_M) *
                                   (1 + high_floor_term(outdoor_m, path->ue->height_m));
    return losses_in(&macro, path, los_probability, uma_clutter_m(path));
}

static hc_path_losses umi(const hc_path *path) {
    static const environment street_canyon = {32.4, 21, 22.4, 35.3, 21.3, 0.3, 7.82};
    const double outdoor_m = path->distance_m - depth_m(path->ue);
    return losses_in(&street_canyon, path, hc_urban_los_probability(outdoor_m, HC_UMI_LOS_DECAY_M),
                     HC_STREET_CLUTTER_M);
}

const hc_channel_model hc_channel_models_tr38901[] = {
    {
        .name = "38901_uma",
        .losses = uma,
        .clusters = "itu_uma",
        .shadowing_distance_m = {[HC_STATE_LOS] = 37, [HC_STATE_NLOS] = 50, [HC_STATE_INDOOR] = 7},
        .los_distance_m = HC_URBAN_LOS_DISTANCE_M,
        .detail_distance_m = HC_URBAN_LOS_DISTANCE_M,
        .has_indoor_ues = true,
        .has_floors = true,
        .frequency_ghz = {0.5, 100},
        .distance_m = {10, 5000},
        .site_height_m = {25, 25},
        .ue_height_m = {1.5, 22.5},
    },
    {
        .name = "38901_umi",
        .losses = umi,
        .clusters = "itu_umi",
        .shadowing_distance_m = {[HC_STATE_LOS] = 10, [HC_STATE_NLOS] = 13, [HC_STATE_INDOOR] = 7},
        .los_distance_m = HC_URBAN_LOS_DISTANCE_M,
        .has_indoor_ues = true,
        .has_floors = true,
        .frequency_ghz = {0.5, 100},
        .distance_m = {10, 5000},
        .site_height_m = {10, 10},
        .ue_height_m = {1.5, 22.5},
    },
    {0},
};
