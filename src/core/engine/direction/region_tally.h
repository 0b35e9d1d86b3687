#ifndef HC_CORE_ENGINE_DIRECTION_REGION_TALLY_H
#define HC_CORE_ENGINE_DIRECTION_REGION_TALLY_H
#include "core/engine/air/air.h"

/* Running sums behind the KPIs that go region by region. Threads may work on different cells and
 * their UEs; each passes its own number. */
typedef struct hc_region_tally hc_region_tally;

/* NULL when memory runs out. */
hc_region_tally *hc_region_tally_create(const hc_band *band, size_t threads, hc_arena *arena);
/* Forgets the sums so far. */
void hc_region_tally_clear(hc_region_tally *tally);
/* After the UE's gains or cell have changed. */
void hc_region_tally_follow(hc_region_tally *tally, size_t ue);

/* Takes log2((interference + noise) / noise) of each block. */
void hc_tally_interference(hc_region_tally *tally, size_t thread, size_t cell, size_t phase,
                           const float *iot_log2);
void hc_tally_regions(hc_region_tally *tally, size_t cell, const hc_grant *grant, float power_mw);

/* Each sets the columns that follow from these sums. */
void hc_region_ue_kpis(const hc_region_tally *tally, size_t ue, hc_ue_kpi_record *record);
void hc_region_cell_kpis(const hc_region_tally *tally, size_t cell, hc_cell_kpi_record *record);
/* Sets the drop's region_kpis and iot_levels, if there was interference to count. */
void hc_region_rows(hc_region_tally *tally, hc_drop_record *record);

#endif
