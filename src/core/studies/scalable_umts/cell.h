#ifndef HC_CORE_STUDIES_SCALABLE_UMTS_CELL_H
#define HC_CORE_STUDIES_SCALABLE_UMTS_CELL_H
#include "core/engine/network.h"
#include "output/records.h"

/* The shared channel of one cell, with full buffers. Other cells always send at full power, and
 * count as noise, so each cell runs by itself. */
typedef struct hc_shared_cell hc_shared_cell;

/* Warm-up included; 0 for geometry only. */
uint32_t hc_shared_subframes(const hc_scenario *scenario);

/* NULL if the arena fails. */
hc_shared_cell *hc_shared_cell_create(const hc_network *network, size_t index, hc_arena *arena);
/* For each sub-frame in turn. */
void hc_shared_cell_serve(hc_shared_cell *cell, uint32_t subframe);
/* After the last. Writes its own UEs' rows into `ues`, which has one for each in the network. */
hc_cell_kpi_record hc_shared_cell_kpis(const hc_shared_cell *cell, hc_ue_kpi_record *ues);

#endif
