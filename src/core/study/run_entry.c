#include "core/study/run_entry.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

#include "core/scenario/scenario.h"

/* Raise it with any change that alters the rows of an existing scenario, so that drops of the old
 * and the new model never meet in one run. */
#define MODEL_VERSION "1"

static const hc_cell_record *describe_cells(const hc_scenario *scenario, const hc_hex_grid *grid,
                                            hc_arena *arena) {
    hc_cell_record *const cells = grid ? HC_NEW(arena, hc_cell_record, grid->cell_count) : NULL;
    for (size_t cell = 0; cells && cell < grid->cell_count; cell++) {
        const size_t site = hc_cell_site(grid, cell);
        const bool is_omni = scenario->antenna.pattern == HC_PATTERN_OMNI;
        cells[cell] = (hc_cell_record){(int64_t)cell, (int64_t)site, grid->sites[site].x_m,
                                       grid->sites[site].y_m,
                                       is_omni ? NAN : hc_cell_azimuth_deg(grid, cell)};
    }
    return cells;
}

static const hc_param_record *describe_params(const hc_study_run *run, hc_arena *arena) {
    hc_param_record *const params = HC_NEW(arena, hc_param_record, run->param_count);
    for (size_t i = 0; params && i < run->param_count; i++)
        params[i] = (hc_param_record){run->params[i].key, run->params[i].text};
    return params;
}

bool hc_enter_run(hc_store *store, const hc_study_run *run, const hc_link_table *table,
                  int64_t *run_id, hc_error *error) {
    const hc_scenario *const scenario = run->scenario;
    char identity[64];
    snprintf(identity, sizeof identity, MODEL_VERSION "-%016" PRIx64 "-%016" PRIx64,
             run->settings_hash, hc_link_table_fingerprint(table));
    hc_arena arena = {0};
    const hc_hex_grid *const grid = hc_hex_grid_create(&scenario->layout, &arena);
    const hc_run_record record = {.identity = identity,
                                  .name = scenario->name,
                                  .label = run->label,
                                  .scenario_yaml = run->yaml,
                                  .version = HC_VERSION "+model." MODEL_VERSION,
                                  .seed = scenario->seed,
                                  .drops = scenario->drops,
                                  .params = describe_params(run, &arena),
                                  .cells = describe_cells(scenario, grid, &arena),
                                  .param_count = run->param_count,
                                  .cell_count = grid ? grid->cell_count : 0};
    const bool entered =
        arena.failed ? hc_out_of_memory(error) : hc_store_add_run(store, &record, run_id, error);
    hc_arena_free(&arena);
    return entered;
}
