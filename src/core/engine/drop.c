#include "core/engine/drop.h"

#include <omp.h>

#include "base/barrier.h"
#include "base/units.h"
#include "core/engine/direction.h"

/* With fewer cells each, threads would spend longer at the barriers than they save. */
enum { MOST_CELLS_FOR_ONE_THREAD = 8 };

static const hc_air_interface *const interfaces[] = {&hc_downlink, &hc_uplink};

struct hc_drop {
    hc_barrier barrier;
    hc_arena arena;
    const hc_network *network;
    hc_direction *directions[HC_COUNT(interfaces)];
    size_t direction_count, threads;
    uint32_t subframe, warmup_end, end;
    hc_ue_record *ues;
    hc_ue_kpi_record *ue_kpis;
    hc_cell_kpi_record *cell_kpis;
    hc_audit_record audit[HC_COUNT(interfaces) * HC_STANDARD_MCS_COUNT];
};

static uint32_t to_subframes(const hc_scenario *scenario, double time_s) {
    return (uint32_t)round(time_s / hc_numerology_at(scenario->carrier.numerology)->subframe_s);
}

uint32_t hc_drop_subframes(const hc_scenario *scenario) {
    const uint32_t measured = to_subframes(scenario, scenario->duration_s);
    return measured ? to_subframes(scenario, scenario->warmup_s) + measured : 0;
}

static bool set_up(hc_drop *drop, const hc_scenario *scenario, const hc_link_table *table,
                   uint32_t number, size_t threads, hc_error *error) {
    hc_arena *const arena = &drop->arena;
    const hc_network *const network = drop->network = hc_network_create(scenario, number, arena);
    if (!network) return hc_out_of_memory(error);
    const size_t useful_threads = 1 + (network->cell_count - 1) / MOST_CELLS_FOR_ONE_THREAD;
    drop->threads = threads < useful_threads ? threads : useful_threads;
    drop->warmup_end = to_subframes(scenario, scenario->warmup_s);
    drop->end = hc_drop_subframes(scenario);

    for (size_t i = 0; drop->end && i < HC_COUNT(interfaces); i++) {
        if (!interfaces[i]->config(scenario)->enabled) continue;
        hc_direction *const direction =
            hc_direction_create(interfaces[i], network, table, drop->threads, arena, error);
        if (!direction) return false;
        drop->directions[drop->direction_count++] = direction;
    }
    drop->ues = HC_NEW(arena, hc_ue_record, network->ue_count);
    drop->ue_kpis = HC_NEW(arena, hc_ue_kpi_record, drop->direction_count * network->ue_count);
    drop->cell_kpis =
        HC_NEW(arena, hc_cell_kpi_record, drop->direction_count * network->cell_count);
    return !arena->failed || hc_out_of_memory(error);
}

hc_drop *hc_drop_create(const hc_scenario *scenario, const hc_link_table *table, uint32_t number,
                        size_t threads, hc_error *error) {
    hc_arena arena = {0};
    hc_drop *const drop = HC_NEW(&arena, hc_drop, 1);
    if (!drop) {
        hc_out_of_memory(error);
        return NULL;
    }
    drop->arena = arena;
    if (set_up(drop, scenario, table, number, threads, error)) return drop;
    hc_drop_destroy(drop);
    return NULL;
}

void hc_drop_destroy(hc_drop *drop) {
    if (drop) hc_arena_free(&drop->arena);
}

/* Every thread of the team calls this. Each keeps to the same cells, whose state its cache holds.
 */
static void simulate_subframe(hc_drop *drop, hc_direction *direction, uint32_t subframe) {
    const size_t thread = (size_t)omp_get_thread_num(), threads = (size_t)omp_get_num_threads();
    const size_t cells = drop->network->cell_count, blocks = hc_direction_blocks(direction);
    for (size_t cell = thread; cell < cells; cell += threads)
        hc_direction_send(direction, thread, cell, subframe);
    hc_barrier_wait(&drop->barrier, threads);
    for (size_t block = thread; block < blocks; block += threads)
        hc_direction_propagate(direction, thread, block);
    hc_barrier_wait(&drop->barrier, threads);
    for (size_t cell = thread; cell < cells; cell += threads)
        hc_direction_receive(direction, thread, cell, subframe);
    hc_barrier_wait(&drop->barrier, threads);
}

uint32_t hc_drop_advance(hc_drop *drop, uint32_t subframes) {
    const uint32_t first = drop->subframe;
    const uint32_t stop = first < drop->warmup_end && drop->end ? drop->warmup_end : drop->end;
    const uint32_t count = stop - first < subframes ? stop - first : subframes;
    if (count == 0) return 0;
    for (size_t i = 0; first == drop->warmup_end && i < drop->direction_count; i++)
        hc_direction_start_measuring(drop->directions[i]);

        /* The directions do not interact, and taking them in turn halves what the cache must hold.
         */
#pragma omp parallel num_threads((int)drop->threads)
    for (size_t i = 0; i < drop->direction_count; i++)
        for (uint32_t subframe = first; subframe < first + count; subframe++)
            simulate_subframe(drop, drop->directions[i], subframe);
    drop->subframe += count;
    return count;
}

static void describe_ues(const hc_network *network, hc_ue_record *records) {
    const hc_scenario *const scenario = network->scenario;
    const hc_population *const population = network->population;
    const hc_resource_grid grid = hc_downlink.grid(scenario);
    const double noise_dbm =
        hc_noise_dbm(grid.block_hz * grid.data_blocks, scenario->downlink.common.noise_figure_db);
    const double power_over_noise = hc_from_db(scenario->downlink.power_dbm - noise_dbm);
    for (size_t ue = 0; ue < network->ue_count; ue++)
        records[ue] =
            (hc_ue_record){.ue_id = (int64_t)ue,
                           .cell_id = population->serving_cell[ue],
                           .x_m = population->positions[ue].x_m,
                           .y_m = population->positions[ue].y_m,
                           .coupling_gain_db = hc_to_db(hc_serving_gain(population, ue)),
                           .geometry_db = hc_to_db(hc_geometry(population, ue, power_over_noise))};
}

bool hc_drop_results(hc_drop *drop, hc_drop_record *record, hc_error *error) {
    const hc_network *const network = drop->network;
    size_t audit_count = 0;
    describe_ues(network, drop->ues);
    for (size_t i = 0; i < drop->direction_count; i++) {
        if (!hc_direction_ok(drop->directions[i], error)) return false;
        hc_direction_kpis(drop->directions[i], drop->end - drop->warmup_end,
                          drop->ue_kpis + i * network->ue_count,
                          drop->cell_kpis + i * network->cell_count);
        audit_count += hc_direction_audit(drop->directions[i], drop->audit + audit_count);
    }
    *record = (hc_drop_record){.drop_id = network->origin.drop,
                               .audit = drop->audit,
                               .audit_count = audit_count,
                               .ues = drop->ues,
                               .ue_kpis = drop->ue_kpis,
                               .cell_kpis = drop->cell_kpis,
                               .ue_count = network->ue_count,
                               .ue_kpi_count = drop->direction_count * network->ue_count,
                               .cell_kpi_count = drop->direction_count * network->cell_count};
    return true;
}
