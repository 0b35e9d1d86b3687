#ifndef HC_CORE_ENGINE_DROP_H
#define HC_CORE_ENGINE_DROP_H
#include "core/scenario/scenario.h"
#include "output/records.h"
#include "phyabs/abstraction/link_table.h"

/* One placement of the UEs, simulated sub-frame by sub-frame. Its results depend on the scenario,
 * the table and its number alone: not on the threads, nor on how the time is sliced. */
typedef struct hc_drop hc_drop;

/* The scenario and the table must outlive the drop. */
hc_drop *hc_drop_create(const hc_scenario *scenario, const hc_link_table *table, uint32_t number,
                        size_t threads, hc_error *error);
void hc_drop_destroy(hc_drop *drop); /* accepts NULL */

/* What it simulates (events/world.h), for those who watch between calls. */
const struct hc_world *hc_drop_world(const hc_drop *drop);

/* Simulates up to `subframes` more, and returns how many it did: 0 at the end. */
uint32_t hc_drop_advance(hc_drop *drop, uint32_t subframes);
/* Once, after the end. The rows belong to the drop. */
bool hc_drop_results(hc_drop *drop, hc_drop_record *record, hc_error *error);

#endif
