#ifndef HC_LAYOUT_TRAITS_H
#define HC_LAYOUT_TRAITS_H
#include "layout/grid.h"

/* The kinds of users in a drop, and what one of them keeps wherever it goes. */

typedef struct {
    const hc_point *points;
    size_t count;
} hc_point_list;

typedef struct {
    double per_cell;
    hc_point_list positions_m; /* when not empty, these replace the random positions */
    double height_m;           /* NaN: the model's */
    double indoor_share, high_loss_share;
    bool in_car; /* of outdoor UEs */
    double speed_kmh;
    hc_point_list speed_mix;     /* pairs of speed in km/h and share; if any, for speed_kmh */
    double indoor_speed_kmh;     /* NaN: as the others */
    double heading_deg;          /* NaN: uniform */
    double attachment_margin_db; /* any cell this near the best is as likely to serve */
} hc_population_config;

typedef struct {
    uint32_t person; /* the entity of its random streams */
    bool is_indoor, is_in_car, is_high_loss;
    double height_m, speed_kmh, heading_deg;
    double penetration_z; /* the standard normal behind its car's or building's loss */
    double depth_share;   /* how far indoors, from 0 to 1: the less of two uniform draws */
} hc_ue_traits;

double hc_mix_total(hc_point_list mix);
/* The first of a pair, with the probability that the second gives. */
double hc_draw_from_mix(hc_point_list mix, double uniform);
/* With `has_floors`, an indoor UE whose height is not given is on a random floor. */
hc_ue_traits hc_ue_traits_draw(const hc_population_config *config, bool has_floors,
                               hc_random_origin origin, uint32_t person);

#endif
