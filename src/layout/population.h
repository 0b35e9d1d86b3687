#ifndef HC_LAYOUT_POPULATION_H
#define HC_LAYOUT_POPULATION_H
#include "layout/antenna.h"
#include "layout/hex_grid.h"
#include "layout/propagation.h"

/* The UEs of one drop: where they are, their gain to every cell, and which cell serves them. */

typedef struct {
    const hc_point *points;
    size_t count;
} hc_point_list;

typedef struct {
    double per_cell;
    hc_point_list positions_m; /* when not empty, these replace the random positions */
    double height_m, speed_kmh;
    double attachment_margin_db; /* any cell this near the best is as likely to serve */
} hc_population_config;

typedef struct {
    const hc_hex_grid *grid;
    const hc_antenna_config *antenna;
    const hc_propagation_config *propagation;
    double frequency_ghz;
} hc_deployment;

typedef struct {
    size_t ue_count, cell_count;
    hc_point *positions;
    uint32_t *serving_cell;
    /* [ue][cell], linear: antenna gain less path loss, shadowing, penetration and feeder loss. */
    float *coupling_gain;
} hc_population;

size_t hc_population_size(const hc_population_config *config, size_t cell_count);
/* NULL when memory runs out. */
const hc_population *hc_population_drop(const hc_population_config *config,
                                        const hc_deployment *deployment, hc_random_origin origin,
                                        hc_arena *arena);

static inline const float *hc_coupling_gains(const hc_population *population, size_t ue) {
    return population->coupling_gain + ue * population->cell_count;
}
static inline float hc_serving_gain(const hc_population *population, size_t ue) {
    return hc_coupling_gains(population, ue)[population->serving_cell[ue]];
}

/* Wideband downlink SINR, linear, with every cell at full power. */
double hc_geometry(const hc_population *population, size_t ue, double power_over_noise);
/* Fills `cells` with the serving cell, then the `count - 1` strongest others in falling order. */
void hc_strongest_cells(const hc_population *population, size_t ue, uint32_t *cells, size_t count);

#endif
