#include "core/engine/drop.h"

#include <math.h>
#include <omp.h>

#include "base/barrier.h"
#include "base/rota.h"
#include "core/engine/events/tracer.h"
#include "core/engine/events/visitors.h"
#include "core/engine/link_budget.h"
#include "core/engine/measured.h"

/* With fewer cells each, threads would spend longer at the barriers than they save. */
enum { MOST_CELLS_FOR_ONE_THREAD = 8 };

static const hc_air_interface *const interfaces[HC_RECORD_DIRECTIONS] = {&hc_downlink, &hc_uplink};

struct hc_drop {
    hc_barrier barrier;
    hc_arena arena;
    hc_rota_claim *claims; /* by cell */
    uint32_t passes;
    hc_world world;
    hc_travel *travel; /* these four are NULL where the scenario has no use for them */
    hc_visitors *visitors;
    hc_tracer *tracer;
    hc_camping *camping;
    uint32_t subframe, tick_subframes;
    hc_drop_record record;
    hc_ue_kpi_record *ue_kpis;
    hc_cell_kpi_record *cell_kpis;
    hc_audit_record audit[HC_RECORD_DIRECTIONS * HC_STANDARD_MCS_COUNT];
};

static void regroup(const hc_world *world) {
    hc_network_regroup(world->network);
    for (size_t i = 0; i < world->direction_count; i++) hc_direction_regroup(world->directions[i]);
}

static bool set_up_radio(hc_drop *drop, const hc_link_table *table, hc_error *error) {
    hc_arena *const arena = &drop->arena;
    hc_world *const world = &drop->world;
    const hc_network *const network = world->network;
    hc_drop_record *const record = &drop->record;
    record->handovers = hc_spool_create(sizeof(hc_handover_record), arena);
    record->files = hc_spool_create(sizeof(hc_file_record), arena);
    record->traces = hc_spool_create(sizeof(hc_trace_record), arena);
    record->partitions = hc_spool_create(sizeof(hc_partition_record), arena);
    for (size_t i = 0; i < HC_COUNT(interfaces); i++) {
        if (!interfaces[i]->config(network->scenario)->enabled) continue;
        hc_direction *const direction = hc_direction_create(interfaces[i], network, table, record,
                                                            world->threads, arena, error);
        if (!direction) return false;
        world->directions[world->direction_count++] = direction;
    }

    drop->claims = HC_NEW(arena, hc_rota_claim, network->cell_count);
    drop->travel = hc_travel_create(world, record->handovers, arena);
    drop->visitors = hc_visitors_create(world, arena);
    drop->tracer = hc_tracer_create(world, record->traces, arena);
    record->ue_kpi_count = world->direction_count * network->ue_count;
    record->cell_kpi_count = world->direction_count * network->cell_count;
    record->ue_kpis = drop->ue_kpis = HC_NEW(arena, hc_ue_kpi_record, record->ue_kpi_count);
    record->cell_kpis = drop->cell_kpis = HC_NEW(arena, hc_cell_kpi_record, record->cell_kpi_count);
    return !arena->failed || hc_out_of_memory(error);
}

static bool set_up(hc_drop *drop, const hc_scenario *scenario, const hc_link_table *table,
                   uint32_t number, size_t threads, hc_error *error) {
    hc_network *const network = hc_network_create(scenario, number, &drop->arena);
    drop->record = (hc_drop_record){.drop_id = number, .audit = drop->audit};
    if (!network) return hc_out_of_memory(error);
    const size_t useful_threads = 1 + (network->cell_count - 1) / MOST_CELLS_FOR_ONE_THREAD;
    drop->world = (hc_world){.network = network,
                             .threads = threads < useful_threads ? threads : useful_threads};
    drop->tick_subframes = (uint32_t)round(HC_TICK_MS / 1e3 / network->subframe_s);
    if (network->end_subframe && !set_up_radio(drop, table, error)) return false;
    regroup(&drop->world);
    drop->camping = hc_camping_create(&drop->world, &drop->arena);
    return hc_describe_ues(network, drop->camping, &drop->record, &drop->arena) ||
           hc_out_of_memory(error);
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
    drop->arena.is_hot = scenario->duration_s > 0;
    if (set_up(drop, scenario, table, number, threads, error)) return drop;
    hc_drop_destroy(drop);
    return NULL;
}

void hc_drop_destroy(hc_drop *drop) {
    if (drop) hc_arena_free(&drop->arena);
}

const hc_world *hc_drop_world(const hc_drop *drop) { return &drop->world; }

static void simulate_subframe(hc_drop *drop, hc_rota *cells, hc_direction *direction,
                              uint32_t subframe) {
    if (!hc_direction_is_on_air(direction, subframe)) return;
    hc_rota_start_pass(cells);
    for (size_t cell; hc_rota_next(cells, &cell);)
        hc_direction_send(direction, cells->thread, cell, subframe);
    hc_barrier_wait(&drop->barrier, cells->threads);
    hc_direction_survey(direction, cells->thread);
    hc_rota_start_pass(cells);
    for (size_t cell; hc_rota_next(cells, &cell);)
        hc_direction_receive(direction, cells->thread, cell, subframe);
    hc_barrier_wait(&drop->barrier, cells->threads);
}

/* Between ticks the directions do not interact; in turn, they ask half as much of the cache. */
static void simulate_subframes(hc_drop *drop, uint32_t first, uint32_t count) {
    const hc_world *const world = &drop->world;
    const uint32_t passes = drop->passes;
#pragma omp parallel num_threads((int)world->threads)
    {
        hc_rota cells = {.claims = drop->claims,
                         .count = world->network->cell_count,
                         .thread = (size_t)omp_get_thread_num(),
                         .threads = (size_t)omp_get_num_threads(),
                         .pass = passes};
        for (size_t i = 0; i < world->direction_count; i++)
            for (uint32_t subframe = first; subframe < first + count; subframe++)
                simulate_subframe(drop, &cells, world->directions[i], subframe);
        if (cells.thread == 0) drop->passes = cells.pass;
    }
}

static void tick(hc_drop *drop) {
    if (drop->travel) hc_travel_tick(drop->travel, drop->subframe);
    const bool visited =
        drop->visitors && hc_visitors_tick(drop->visitors, drop->travel, drop->subframe);
    if (drop->travel || visited) regroup(&drop->world);
}

static uint32_t least(uint32_t a, uint32_t b) { return a < b ? a : b; }

/* Until something must happen between two sub-frames. */
static uint32_t undisturbed_subframes(const hc_drop *drop) {
    const hc_network *const network = drop->world.network;
    const uint32_t now = drop->subframe, start = network->first_measured_subframe;
    uint32_t count = (now < start ? start : network->end_subframe) - now;
    if (drop->travel || drop->visitors || drop->camping)
        count = least(count, drop->tick_subframes - now % drop->tick_subframes);
    for (size_t i = 0; i < drop->world.direction_count; i++)
        count = least(count, hc_direction_partition_wait(drop->world.directions[i], now));
    return drop->tracer ? least(count, hc_tracer_wait(drop->tracer, now)) : count;
}

uint32_t hc_drop_advance(hc_drop *drop, uint32_t subframes) {
    const hc_world *const world = &drop->world;
    const uint32_t first = drop->subframe, count = least(subframes, undisturbed_subframes(drop));
    if (count == 0) return 0;
    if (first == world->network->first_measured_subframe)
        for (size_t i = 0; i < world->direction_count; i++)
            hc_direction_start_measuring(world->directions[i]);
    const bool is_tick = first > 0 && first % drop->tick_subframes == 0;
    if (is_tick) tick(drop);
    for (size_t i = 0; i < world->direction_count; i++)
        hc_direction_partition(world->directions[i], first);
    if (is_tick && drop->camping) hc_camping_tick(drop->camping, first);

    simulate_subframes(drop, first, count);
    drop->subframe += count;
    if (drop->tracer) hc_tracer_sample(drop->tracer, drop->subframe);
    return count;
}

bool hc_drop_results(hc_drop *drop, hc_drop_record *record, hc_error *error) {
    const hc_world *const world = &drop->world;
    const hc_network *const network = world->network;
    *record = drop->record;
    for (size_t i = 0; i < world->direction_count; i++) {
        hc_ue_kpi_record *const ues = drop->ue_kpis + i * network->ue_count;
        hc_cell_kpi_record *const cells = drop->cell_kpis + i * network->cell_count;
        if (!hc_direction_ok(world->directions[i], error)) return false;
        hc_direction_finish(world->directions[i], ues, cells, record);
        record->audit_count +=
            hc_direction_audit(world->directions[i], drop->audit + record->audit_count);
        for (size_t ue = 0; ue < network->ue_count; ue++) {
            hc_travel_kpis(drop->travel, ue, &ues[ue]);
            hc_camping_kpis(drop->camping, ue, &ues[ue]);
            cells[record->ues[ue].cell_id].ues++;
        }
    }
    return hc_keep_measured(network, record, &drop->arena) || hc_out_of_memory(error);
}
