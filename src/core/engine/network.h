#ifndef HC_CORE_ENGINE_NETWORK_H
#define HC_CORE_ENGINE_NETWORK_H
#include "core/scenario/scenario.h"
#include "phyabs/frame/camping_grid.h"

/* What both directions of a drop share: cells, UEs, and which of their links fade. */

typedef struct {
    uint32_t *ues;
    size_t count;
} hc_ue_list;

typedef enum {
    HC_CONNECTED,
    HC_CUT_OFF, /* by a handover or a failure: it measures, but is not scheduled */
    HC_ABSENT   /* an empty place for users of FTP model 1 */
} hc_presence;

typedef struct {
    const hc_scenario *scenario;
    hc_random_origin origin;
    hc_cpu_path cpu_path;
    double subframe_s;
    uint32_t first_measured_subframe, end_subframe; /* both 0 for geometry only */
    double power_over_noise;                        /* of a cell, as geometry counts them */
    hc_population *population;
    size_t ue_count, cell_count;
    hc_presence *presence;               /* by UE */
    hc_camp *camps;                      /* by UE */
    hc_ue_list *served;                  /* by cell; absent UEs are left out */
    uint32_t *served_ues;                /* those lists, end to end */
    size_t links_per_ue, tracked_per_ue; /* those that fade; and with the others that are tracked */
    uint32_t *link_cells; /* [ue][tracked]: the serving cell, then the strongest others */
} hc_network;

/* NULL when memory runs out. */
hc_network *hc_network_create(const hc_scenario *scenario, uint32_t drop, hc_arena *arena);
/* After the UE's gains or serving cell have changed. */
void hc_network_relink(hc_network *network, size_t ue);
/* The sum of a UE's gains, by cell, over the distant cells: those that it does not track. */
float hc_distant_gain(const hc_network *network, size_t ue, const float *gains);
/* Lists each cell's UEs again. */
void hc_network_regroup(hc_network *network);

bool hc_has_narrow_ues(const hc_scenario *scenario);
size_t hc_links_per_ue(const hc_scenario *scenario);
size_t hc_tracked_per_ue(const hc_scenario *scenario);
/* The nearest number, and at least one. */
uint32_t hc_whole_subframes(const hc_scenario *scenario, double time_ms);
/* Warm-up included; 0 for geometry only. */
uint32_t hc_drop_subframes(const hc_scenario *scenario);

static inline double hc_measured_time_s(const hc_network *network, uint32_t subframe) {
    return (subframe - network->first_measured_subframe) / (1 / network->subframe_s);
}
static inline bool hc_is_measured(const hc_network *network, size_t cell) {
    return network->population->grid->cells[cell].is_measured;
}
static inline const hc_traffic_model *hc_traffic_of(const hc_network *network, size_t ue) {
    return hc_traffic_of_ue(&network->scenario->traffic, ue, network->ue_count);
}
static inline const uint32_t *hc_link_cells(const hc_network *network, size_t ue) {
    return network->link_cells + ue * network->tracked_per_ue;
}

#endif
