#ifndef HC_LAYOUT_PROPAGATION_DRAWS_H
#define HC_LAYOUT_PROPAGATION_DRAWS_H
#include "layout/propagation/model.h"
#include "layout/propagation/random_map.h"

/* The random numbers behind each link between a site and a UE. Shared ones are read from maps of
 * the drop, and depend on the position alone. Independent ones depend on the person alone. */

typedef struct hc_link_draws hc_link_draws;

typedef struct {
    const hc_channel_model *model;
    bool is_shared;
    double shadowing_distance_m; /* NaN: the model's */
    double site_correlation;
} hc_link_draws_config;

/* What one UE's links to all sites have in common. */
typedef struct {
    uint32_t person;
    hc_torus_point place;
    double common_z[HC_LINK_STATES];
} hc_ue_draws;

/* NULL when memory runs out. */
const hc_link_draws *hc_link_draws_create(const hc_link_draws_config *config, const hc_grid *grid,
                                          hc_random_origin origin, hc_arena *arena);
hc_ue_draws hc_draws_of_ue(const hc_link_draws *draws, uint32_t person, hc_point position);

/* Sets the path's `los_draw` and `detail_draw`. */
void hc_draw_path(const hc_link_draws *draws, const hc_ue_draws *ue, size_t site, hc_path *path);
/* Standard normal: sqrt(r) z_common + sqrt(1 - r) z_site, with r the correlation between sites. */
double hc_draw_shadowing(const hc_link_draws *draws, const hc_ue_draws *ue, size_t site,
                         hc_link_state state);

#endif
