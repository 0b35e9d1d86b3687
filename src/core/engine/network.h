#ifndef HC_CORE_ENGINE_NETWORK_H
#define HC_CORE_ENGINE_NETWORK_H
#include "core/scenario/scenario.h"

/* What both directions of a drop share: cells, UEs, and which of their links fade. */

typedef struct {
    const uint32_t *ues;
    size_t count;
} hc_ue_list;

typedef struct {
    const hc_scenario *scenario;
    hc_random_origin origin;
    hc_cpu_path cpu_path;
    const hc_population *population;
    size_t ue_count, cell_count;
    const hc_ue_list *served; /* by cell */
    size_t links_per_ue;
    const uint32_t *link_cells; /* [ue][link]: the serving cell, then the strongest others */
} hc_network;

/* NULL when memory runs out. */
const hc_network *hc_network_create(const hc_scenario *scenario, uint32_t drop, hc_arena *arena);
size_t hc_links_per_ue(const hc_scenario *scenario);

static inline const uint32_t *hc_link_cells(const hc_network *network, size_t ue) {
    return network->link_cells + ue * network->links_per_ue;
}

#endif
