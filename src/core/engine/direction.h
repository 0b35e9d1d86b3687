#ifndef HC_CORE_ENGINE_DIRECTION_H
#define HC_CORE_ENGINE_DIRECTION_H
#include "core/engine/air.h"

/* The steps of a sub-frame, the same for downlink and uplink. Within a step, threads may take
 * different cells or blocks; each passes its own number. */
typedef struct hc_direction hc_direction;

hc_direction *hc_direction_create(const hc_air_interface *interface, const hc_network *network,
                                  const hc_link_table *table, size_t threads, hc_arena *arena,
                                  hc_error *error);
size_t hc_direction_blocks(const hc_direction *direction);

/* Fades the cell's UEs, takes in the reports and answers that arrive, schedules and sends. */
void hc_direction_send(hc_direction *direction, size_t thread, size_t cell, uint32_t subframe);
void hc_direction_propagate(hc_direction *direction, size_t thread, size_t block);
/* Receives and decodes what the cell granted, and measures the UEs whose report is due. */
void hc_direction_receive(hc_direction *direction, size_t thread, size_t cell, uint32_t subframe);

/* Forgets the KPIs so far. */
void hc_direction_start_measuring(hc_direction *direction);
/* Writes a record for each UE and each cell. */
void hc_direction_kpis(const hc_direction *direction, uint32_t measured_subframes,
                       hc_ue_kpi_record *ues, hc_cell_kpi_record *cells);

/* Writes a record for each MCS that real decoding met, and returns their number. */
size_t hc_direction_audit(const hc_direction *direction, hc_audit_record *records);
/* False if memory ran out along the way. */
bool hc_direction_ok(const hc_direction *direction, hc_error *error);

#endif
