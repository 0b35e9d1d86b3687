#include <math.h>

#include "core/engine/air/band.h"
#include "core/engine/air/uplink/control.h"
#include "core/engine/drop.h"
#include "core/engine/footprint.h"
#include "core/engine/network.h"
#include "core/study/job.h"
#include "layout/sites/site_list.h"
#include "phyabs/model/link_model.h"

/* A drop reports its progress, and can be stopped, after this much work. */
enum { UE_SUBFRAMES_PER_SLICE = 50000 };

uint32_t hc_drop_count(const hc_scenario *scenario) { return (uint32_t)scenario->drops; }

static double work(const hc_scenario *scenario) {
    const double cost_of_bits = 12; /* beside the rest of a sub-frame */
    const double exact_share =
        hc_link_mode_at(scenario->phy.mode)->bits_decide ? 1 : scenario->phy.audit_fraction;
    return (double)hc_ue_count(scenario) * (1 + hc_drop_subframes(scenario)) *
           (1 + cost_of_bits * exact_share);
}

static double own_or(double own, double common) { return isnan(own) ? common : own; }

static hc_cell_record describe_cell(const hc_scenario *scenario, const hc_grid *grid,
                                    size_t index) {
    const hc_cell *const cell = &grid->cells[index];
    const hc_site_list *const list = scenario->layout.list;
    const hc_place place = list && list->places ? list->places[cell->site] : (hc_place){NAN, NAN};
    return (hc_cell_record){
        .cell_id = (int64_t)index,
        .site_id = cell->site,
        .x_m = grid->sites[cell->site].x_m,
        .y_m = grid->sites[cell->site].y_m,
        .azimuth_deg = scenario->antenna.pattern == HC_PATTERN_OMNI ? NAN : cell->azimuth_deg,
        .height_m = own_or(cell->height_m, scenario->antenna.height_m),
        .tilt_deg = own_or(cell->tilt_deg, scenario->antenna.tilt_deg),
        .power_dbm = own_or(cell->power_dbm, scenario->downlink.power_dbm),
        .reach_m = grid->reach_m[cell->site],
        .measured = cell->is_measured,
        .latitude_deg = place.latitude_deg,
        .longitude_deg = place.longitude_deg,
        .name = cell->name};
}

void hc_describe_cells(const hc_scenario *scenario, hc_run_record *record, hc_arena *arena) {
    const hc_grid *const grid = hc_grid_create(&scenario->layout, arena);
    if (!grid) return;
    const bool whispers =
        scenario->uplink.common.enabled && hc_coordination_of(&hc_uplink, scenario)->speaking_limit;
    const uint8_t *const colours =
        whispers ? hc_colours_of(&hc_uplink, scenario, grid, arena) : NULL;
    hc_cell_record *const cells = HC_NEW(arena, hc_cell_record, grid->cell_count);
    for (size_t cell = 0; cells && cell < grid->cell_count; cell++) {
        cells[cell] = describe_cell(scenario, grid, cell);
        cells[cell].whispering_region = colours ? colours[cell] : -1;
    }
    record->cells = cells;
    record->cell_count = grid->cell_count;
}

static void describe(const hc_scenario *scenario, hc_run_record *record, hc_arena *arena) {
    hc_describe_cells(scenario, record, arena);
    hc_control_budget *const control = HC_NEW(arena, hc_control_budget, 1);
    if (!control || !scenario->uplink.common.enabled || scenario->duration_s == 0) return;
    *control = hc_control_budget_of(scenario);
    record->control_channels = control->channels;
    record->control_channel_count = HC_CONTROL_CHANNELS;
}

static bool simulate(hc_job *job, hc_drop *drop, hc_error *error) {
    const uint32_t slice =
        (uint32_t)ceil(UE_SUBFRAMES_PER_SLICE / (double)hc_ue_count(job->scenario));
    const double total = hc_drop_subframes(job->scenario);
    for (uint32_t done = 0, more; (more = hc_drop_advance(drop, slice));)
        if (!job->go_on(job, (done += more) / total)) return true;
    hc_drop_record record;
    return hc_drop_results(drop, &record, error) && job->store(job, &record, error);
}

static bool compute(hc_job *job, hc_arena *arena, hc_error *error) {
    (void)arena; /* the drop has its own */
    hc_drop *const drop = hc_drop_create(job->scenario, job->table, job->part, job->threads, error);
    const bool done = drop && simulate(job, drop, error);
    hc_drop_destroy(drop);
    return done;
}

const hc_study_kind hc_unicast_study = {
    "drop", hc_drop_count, work, hc_drop_footprint_bytes, describe, compute, "unicast", NULL, NULL};
