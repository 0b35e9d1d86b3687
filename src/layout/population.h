#ifndef HC_LAYOUT_POPULATION_H
#define HC_LAYOUT_POPULATION_H
#include "layout/antenna.h"
#include "layout/grid.h"
#include "layout/propagation/propagation.h"
#include "layout/traits.h"

/* The UEs of one drop: where they are, their gain to every cell, and which cell serves them. */

/* What these point to must outlive the population. */
typedef struct {
    const hc_grid *grid;
    const hc_antenna_config *antenna;
    const hc_propagation_config *propagation;
    double frequency_ghz;
    bool ues_move;
    double power_dbm; /* of a cell without its own */
} hc_deployment;

typedef struct {
    size_t ue_count, cell_count;
    const hc_grid *grid;
    hc_point *positions;
    hc_ue_traits *traits;
    uint32_t *serving_cell;
    /* [ue][cell], linear: antenna gain less path loss, shadowing, penetration and feeder loss. */
    float *coupling_gain;
    /* The same, times each cell's power over the deployment's. */
    float *downlink_gain;
    const float *relative_power;                 /* by cell */
    const struct hc_population_setting *setting; /* private */
} hc_population;

/* Between a site and a UE, before antennas and fast fading. Its cells of one height share it. */
typedef struct {
    double distance_m;     /* along the ground, and at least the layout's minimum */
    double bearing_deg;    /* from the site to the UE */
    double depression_deg; /* of the UE below the site's horizon */
    bool is_los, is_indoor;
    double path_loss_db, penetration_db, shadowing_db; /* losses */
    double shadowing_z; /* the standard normal behind the shadowing; positive is more power */
} hc_site_link;

size_t hc_population_size(const hc_population_config *config, size_t cell_count);
/* NULL when memory runs out. */
hc_population *hc_population_drop(const hc_population_config *config,
                                  const hc_deployment *deployment, hc_random_origin origin,
                                  hc_arena *arena);

/* At the UE's present position. */
hc_site_link hc_population_link(const hc_population *population, size_t ue, size_t cell);
/* With the cell's own height and tilt. */
const hc_antenna_config *hc_cell_antenna(const hc_population *population, size_t cell);
/* From the cell's boresight; 0 for an omni cell. */
double hc_off_boresight_deg(const hc_grid *grid, size_t cell, const hc_site_link *link);
/* Less the feeder loss. */
double hc_population_antenna_gain_db(const hc_population *population, const hc_site_link *link,
                                     size_t cell);

/* Sets the position and the gains, but not the serving cell. Threads may move different UEs. */
void hc_population_move(hc_population *population, size_t ue, hc_point position);
/* The same, but only for the sites whose downlink gain was at least `least_gain` in some cell. */
void hc_population_step(hc_population *population, size_t ue, hc_point position, float least_gain);
/* Puts a new user in the slot: position (random, never a given one), traits, gains and serving
 * cell all come from the streams of `person`. */
void hc_population_replace(hc_population *population, size_t ue, uint32_t person);

static inline const float *hc_coupling_gains(const hc_population *population, size_t ue) {
    return population->coupling_gain + ue * population->cell_count;
}
static inline const float *hc_downlink_gains(const hc_population *population, size_t ue) {
    return population->downlink_gain + ue * population->cell_count;
}
static inline float hc_serving_gain(const hc_population *population, size_t ue) {
    return hc_coupling_gains(population, ue)[population->serving_cell[ue]];
}

/* Wideband downlink SINR, linear, with every cell at full power. */
double hc_geometry(const hc_population *population, size_t ue, double power_over_noise);
/* Fills `cells` with the serving cell, then the `count - 1` strongest others in the downlink. */
void hc_strongest_cells(const hc_population *population, size_t ue, uint32_t *cells, size_t count);

#endif
