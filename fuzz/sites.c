/* A CSV file is refused, or gives cells on sites at finite positions. */
#include <math.h>

#include "layout/sites/site_list.h"
#include "target.h"

static void expect_network(const hc_site_list *list) {
    expect(list->site_count && list->cell_count >= list->site_count, "a site has no cell");
    for (const hc_cell *cell = list->cells; cell < list->cells + list->cell_count; cell++) {
        expect(cell->site < list->site_count, "a cell has no site");
        const hc_point site = list->sites[cell->site];
        expect(isfinite(site.x_m) && isfinite(site.y_m), "a position is not finite");
        expect(!isinf(cell->azimuth_deg + cell->height_m + cell->tilt_deg + cell->power_dbm),
               "a cell's value is infinite");
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const hc_grid_config config = {.sites_file = "input.csv", .sectors = 3};
    hc_arena arena = {0};
    hc_error error = {0};
    save(config.sites_file, data, size);
    const hc_site_list *const list = hc_site_list_read(&config, &arena, &error);
    if (list)
        expect_network(list);
    else
        expect_refusal(&error);
    hc_arena_free(&arena);
    return 0;
}
