#ifndef HC_LAYOUT_PROPAGATION_MODEL_H
#define HC_LAYOUT_PROPAGATION_MODEL_H
#include "base/statistics.h"
#include "layout/traits.h"

/* The seam of channel.model. A file models/NAME.c defines the array hc_channel_models_NAME, which
 * ends with {0}; the build finds it. */

/* Each state has shadowing of its own. */
typedef enum { HC_STATE_NLOS, HC_STATE_LOS, HC_STATE_INDOOR, HC_LINK_STATES } hc_link_state;

typedef struct {
    double frequency_ghz;
    double distance_m; /* along the ground */
    double site_height_m;
    const hc_ue_traits *ue;
    double los_draw;    /* uniform: there is line of sight when it is below the probability */
    double detail_draw; /* uniform: for what else the model draws per link */
} hc_path;

typedef struct {
    bool is_los;
    hc_link_state state;
    double path_loss_db;
    double building_loss_db;
    double shadowing_deviation_db;
} hc_path_losses;

typedef struct {
    const char *name;
    hc_path_losses (*losses)(const hc_path *path);
    const char *clusters; /* the ITU model whose parameters clustered fading takes, or NULL */
    /* Correlation distances. A draw whose distance is 0 is not used. */
    double shadowing_distance_m[HC_LINK_STATES], los_distance_m, detail_distance_m;
    bool has_indoor_ues, has_floors;
    /* What its source states it for. */
    hc_interval frequency_ghz, distance_m, site_height_m, ue_height_m;
} hc_channel_model;

/* Both are NULL past the end. */
const hc_channel_model *hc_channel_model_at(size_t index);
const char *hc_channel_model_name(size_t index);

#endif
