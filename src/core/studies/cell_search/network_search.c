/* Each UE of a drop is switched on at a random time, and searches the sum of its strongest cells.
 * A site's number is its identity, which its sectors share. */
#include "core/engine/link_budget.h"
#include "core/engine/measured.h"
#include "core/studies/cell_search/searcher.h"
#include "core/studies/cell_search/study.h"
#include "layout/sites/site_list.h"
#include "output/database/schema.h"

enum { PART_OF_UE, PART_OF_SITE }; /* of HC_RANDOM_MEASUREMENT */

typedef struct {
    size_t count;
    hc_heard_cell cells[HC_MAX_HEARD_CELLS]; /* the strongest first */
    double noise_power;                      /* over thermal noise, with the other cells */
} surroundings;

static size_t heard_count(const hc_scenario *scenario) {
    const size_t cells = hc_cell_count(&scenario->layout),
                 wanted = (size_t)scenario->cell_search.heard_cells;
    return wanted < cells ? wanted : cells;
}

static double work(const hc_scenario *scenario) {
    return (double)hc_ue_count(scenario) * hc_searcher_work(scenario, heard_count(scenario));
}

static double bytes(const hc_scenario *scenario) {
    const double gains = 2 * sizeof(float) * (double)hc_cell_count(&scenario->layout), rows = 1024;
    return hc_searcher_bytes(scenario, heard_count(scenario)) +
           (double)hc_ue_count(scenario) * (gains + rows);
}

static bool check(const hc_scenario *scenario, hc_error *error) {
    const hc_cell_search_config *const keys = &scenario->cell_search;
    const size_t sites =
        scenario->layout.list ? scenario->layout.list->site_count : (size_t)scenario->layout.sites;
    if ((size_t)keys->groups * (size_t)keys->cells_per_group < sites)
        return hc_refuse(error,
                         "cell_search.groups times cell_search.cells_per_group is %d; allowed: at "
                         "least %zu, an identity for each site",
                         (int)(keys->groups * keys->cells_per_group), sites);
    return hc_searcher_check(scenario, error);
}

static double random_time_s(const hc_network *network, size_t entity, uint32_t part) {
    hc_random random =
        hc_random_stream(network->origin, HC_RANDOM_MEASUREMENT, (uint32_t)entity, part);
    return hc_random_uniform(&random) * HC_SEARCH_FRAME_S;
}

/* The cell that a UE would attach to need not be its strongest, so it sinks to its place. */
static void rank_cells(const hc_population *population, size_t ue, uint32_t *ids, size_t count) {
    const float *const gains = hc_downlink_gains(population, ue);
    hc_strongest_cells(population, ue, ids, count);
    const uint32_t serving = ids[0];
    size_t place = 0;
    for (; place + 1 < count && gains[ids[place + 1]] > gains[serving]; place++)
        ids[place] = ids[place + 1];
    ids[place] = serving;
}

static surroundings surroundings_of(const hc_network *network, size_t ue) {
    const hc_population *const population = network->population;
    const float *const gains = hc_downlink_gains(population, ue);
    surroundings around = {.count = heard_count(network->scenario)};
    uint32_t ids[HC_MAX_HEARD_CELLS + 1];
    rank_cells(population, ue, ids, around.count + (around.count < network->cell_count));
    double unheard = 0;
    for (size_t cell = 0; cell < network->cell_count; cell++) unheard += gains[cell];
    for (size_t i = 0; i < around.count; i++) {
        const uint32_t id = ids[i];
        const hc_cell *const cell = &population->grid->cells[id];
        const double clock_s = network->scenario->cell_search.synchronised
                                   ? 0
                                   : random_time_s(network, cell->site, PART_OF_SITE),
                     way_s = hc_population_link(population, ue, id).distance_m / HC_LIGHT_SPEED_M_S;
        around.cells[i] = (hc_heard_cell){.identity = cell->site,
                                          .sector = cell->sector % HC_SEARCH_SECTORS,
                                          .power = gains[id] * network->power_over_noise,
                                          .frame_start_s = random_time_s(network, ue, PART_OF_UE) +
                                                           clock_s + way_s};
        unheard -= gains[id];
    }
    around.noise_power = 1 + fmax(0, unheard) * network->power_over_noise;
    return around;
}

static hc_search_record describe(const surroundings *around, size_t ue, hc_search_result result) {
    hc_search_record row = {.outcome = result.outcome,
                            .ue_id = (int64_t)ue,
                            .direction = HC_RECORD_DL,
                            .found_site = -1,
                            .shortfall_db = NAN,
                            .wrong_sector = NAN};
    if (!result.outcome.detected) return row;
    const hc_heard_cell *const found = &around->cells[result.heard];
    row.found_site = found->identity;
    row.shortfall_db = hc_to_db(around->cells[0].power / found->power);
    row.wrong_sector = result.sector != found->sector;
    return row;
}

/* False when memory runs out. The air is the UE's own, since its speed is. */
static bool search(const hc_searcher *searcher, const hc_network *network, size_t ue,
                   hc_search_record *row) {
    const surroundings around = surroundings_of(network, ue);
    hc_arena arena = {0};
    hc_search_air *const air =
        hc_searcher_air(searcher, around.count, network->population->traits[ue].speed_kmh, &arena);
    const bool has_air = air != NULL;
    if (has_air) {
        hc_search_air_start(air, around.cells, around.noise_power, network->origin, (uint32_t)ue);
        *row = describe(&around, ue, hc_searcher_run(searcher, air, around.cells, around.count));
    }
    hc_arena_free(&arena);
    return has_air;
}

static bool describe_ues(const hc_searcher *searcher, hc_network *network, hc_drop_record *record,
                         hc_arena *arena) {
    const hc_numerology numerology = hc_numerology_of(&network->scenario->carrier);
    const double own_mhz = searcher->config.bandwidth_mhz;
    for (size_t ue = 0; ue < network->ue_count; ue++)
        network->camps[ue].window.count = hc_numerology_blocks(&numerology, own_mhz);
    hc_ue_record *const ues = HC_NEW(arena, hc_ue_record, network->ue_count);
    if (!ues || !hc_describe_ues(network, NULL, record, arena)) return false;
    for (size_t ue = 0; ue < network->ue_count; ue++) {
        ues[ue] = record->ues[ue];
        ues[ue].bandwidth_mhz = own_mhz;
    }
    record->ues = ues;
    return hc_keep_measured(network, record, arena);
}

static bool compute(hc_job *job, hc_arena *arena, hc_error *error) {
    hc_network *const network = hc_network_create(job->scenario, job->part, arena);
    const hc_searcher searcher = hc_searcher_create(job->scenario, arena);
    hc_drop_record record = {.drop_id = job->part};
    if (!network || arena->failed || !describe_ues(&searcher, network, &record, arena))
        return hc_out_of_memory(error);
    hc_search_record *const rows = HC_NEW(arena, hc_search_record, record.ue_count);
    if (!rows) return hc_out_of_memory(error);
    for (size_t i = 0; i < record.ue_count; i++) {
        if (!search(&searcher, network, (size_t)record.ues[i].ue_id, &rows[i]))
            return hc_out_of_memory(error);
        if (!job->go_on(job, (double)(i + 1) / (double)record.ue_count)) return true;
    }
    record.others[0] = (hc_table_rows){HC_TABLE_SEARCHES, rows, record.ue_count};
    return job->store(job, &record, error);
}

static const char *const keys[] = {HC_SEARCH_KEYS,
                                   "cell_search.heard_cells",
                                   "cell_search.synchronised",
                                   "ues.indoor_speed_kmh",
                                   "ues.speed_mix",
                                   "ues.bandwidth_mhz",
                                   "downlink.rx_antennas",
                                   "downlink.noise_figure_db",
                                   NULL};

const hc_study_kind hc_cell_search_study =
    HC_STUDY_OF_DROPS("cell_search", keys, check, work, bytes, compute);
