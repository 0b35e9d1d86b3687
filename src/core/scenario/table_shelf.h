#ifndef HC_CORE_SCENARIO_TABLE_SHELF_H
#define HC_CORE_SCENARIO_TABLE_SHELF_H
#include "core/scenario/scenario.h"
#include "phyabs/abstraction/link_table.h"

/* The link tables of a study, each read once. Start from `hc_table_shelf shelf = {0}`. */
typedef struct {
    struct hc_shelved_table *first;
} hc_table_shelf;

/* The scenario's table, which lasts as long as `arena`. Refuses, by name, a file that is damaged or
 * does not cover the scenario. */
const hc_link_table *hc_table_for(hc_table_shelf *shelf, const hc_scenario *scenario,
                                  hc_arena *arena, hc_error *error);

#endif
