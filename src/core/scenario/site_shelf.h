#ifndef HC_CORE_SCENARIO_SITE_SHELF_H
#define HC_CORE_SCENARIO_SITE_SHELF_H
#include "base/error.h"
#include "layout/grid.h"

/* The lists of real sites in a study, each read once. Start from `hc_site_shelf shelf = {0}`. */
typedef struct {
    struct hc_shelved_sites *first;
} hc_site_shelf;

/* If the layout names a file, gives it that list, which lasts as long as `arena`, and no
 * wrap-around. */
bool hc_load_sites(hc_site_shelf *shelf, hc_grid_config *layout, hc_arena *arena, hc_error *error);

#endif
