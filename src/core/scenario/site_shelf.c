#include "core/scenario/site_shelf.h"

#include <string.h>

#include "layout/sites/site_list.h"

struct hc_shelved_sites {
    hc_grid_config layout;
    struct hc_shelved_sites *next;
};

bool hc_load_sites(hc_site_shelf *shelf, hc_grid_config *layout, hc_arena *arena, hc_error *error) {
    if (*layout->sites_file != '/') return true;
    layout->wrap_around = false;
    for (const struct hc_shelved_sites *held = shelf->first; held; held = held->next)
        if (strcmp(held->layout.sites_file, layout->sites_file) == 0 &&
            held->layout.azimuths == layout->azimuths && held->layout.sectors == layout->sectors) {
            layout->list = held->layout.list;
            return true;
        }
    layout->list = hc_site_list_read(layout, arena, error);
    if (!layout->list) return false;
    struct hc_shelved_sites *const added = HC_NEW(arena, struct hc_shelved_sites, 1);
    if (!added) return hc_out_of_memory(error);
    *added = (struct hc_shelved_sites){*layout, shelf->first};
    shelf->first = added;
    return true;
}
