#ifndef HC_CORE_ENGINE_DIRECTION_DIRECTION_H
#define HC_CORE_ENGINE_DIRECTION_DIRECTION_H
#include "core/engine/air/air.h"
#include "core/engine/direction/tally.h"

/* The steps of a sub-frame, the same for downlink and uplink. Within a step, threads may take
 * different cells or blocks; each passes its own number. */
typedef struct hc_direction hc_direction;

hc_direction *hc_direction_create(const hc_air_interface *interface, const hc_network *network,
                                  const hc_link_table *table, const hc_drop_record *spools,
                                  size_t threads, hc_arena *arena, hc_error *error);
hc_record_direction hc_direction_name(const hc_direction *direction);

/* The steps below are only for such sub-frames. */
bool hc_direction_is_on_air(const hc_direction *direction, uint32_t subframe);

/* Fades the cell's UEs, takes in the reports and answers that arrive, schedules and sends. */
void hc_direction_send(hc_direction *direction, size_t thread, size_t cell, uint32_t subframe);
void hc_direction_survey(hc_direction *direction, size_t thread);
/* Receives and decodes what the cell granted, and measures the UEs whose report is due. */
void hc_direction_receive(hc_direction *direction, size_t thread, size_t cell, uint32_t subframe);

/* Between sub-frames. After a UE's gains, cells or user have changed; `cells_before` is its earlier
 * hc_link_cells, or NULL for a new user. */
void hc_direction_follow(hc_direction *direction, size_t thread, size_t ue,
                         const uint32_t *cells_before, uint32_t subframe);
/* The UE has lost its connection, even if it will get the same cell back. */
void hc_direction_interrupt(hc_direction *direction, size_t thread, size_t ue, uint32_t subframe);
/* After any of those, once the network has regrouped; and before the first sub-frame. */
void hc_direction_regroup(hc_direction *direction);

/* Before every stretch of sub-frames: adapts the regions when that is due, and records them. */
void hc_direction_partition(hc_direction *direction, uint32_t subframe);
/* Sub-frames until it is due again. */
uint32_t hc_direction_partition_wait(const hc_direction *direction, uint32_t subframe);

/* For narrow UEs. Whether that window has a block for the UE; after the network has its new one, or
 * after a scan; and the scan, which adds log2(1 + SINR) to each block of the carrier. */
bool hc_direction_can_serve(const hc_direction *direction, size_t ue, hc_camp camp);
void hc_direction_retune(hc_direction *direction, size_t ue, bool has_moved, uint32_t subframe,
                         uint32_t gap_subframes);
void hc_direction_scan(hc_direction *direction, size_t ue, uint32_t subframe, float *quality);

/* FTP model 1: a user has taken this UE's place; one has found none; the user's file is through. */
void hc_direction_admit(hc_direction *direction, size_t ue, uint32_t subframe);
void hc_direction_turn_away(hc_direction *direction, size_t ue, uint32_t subframe,
                            uint32_t visitor);
bool hc_direction_is_done_with(hc_direction *direction, size_t ue);

/* Forgets the KPIs so far. */
void hc_direction_start_measuring(hc_direction *direction);
const hc_ue_tally *hc_direction_tally(const hc_direction *direction, size_t ue);
/* Once, at the end. Writes a record for each UE and each cell, those of unfinished files, and the
 * drop's rows on interference. */
void hc_direction_finish(const hc_direction *direction, hc_ue_kpi_record *ues,
                         hc_cell_kpi_record *cells, hc_drop_record *drop);
/* Writes a record for each MCS that real decoding met, and returns their number. */
size_t hc_direction_audit(const hc_direction *direction, hc_audit_record *records);
/* False if memory ran out along the way. */
bool hc_direction_ok(const hc_direction *direction, hc_error *error);

#endif
