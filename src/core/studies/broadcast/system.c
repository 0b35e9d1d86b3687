/* The coverage of a broadcast from all cells of a network. */
#include "base/units.h"
#include "core/engine/direction/tally.h"
#include "core/engine/link_budget.h"
#include "core/engine/measured.h"
#include "core/studies/broadcast/coverage.h"
#include "core/studies/broadcast/plan.h"
#include "core/studies/broadcast/study.h"
#include "output/database/schema.h"

/* A drop reports its progress, and can be stopped, after so many UEs in each thread. */
enum { UES_PER_TURN = 8 };

typedef struct {
    hc_coverage_meter *meter;
    hc_arrival *arrivals;
} worker;

typedef struct {
    const hc_network *network;
    hc_mcs_ladder ladder;
    const uint8_t *colours;
    double *clock_error_s; /* by site */
    worker *workers;
    size_t threads;
    hc_ue_coverage *coverage; /* by UE */
} drop;

static uint32_t band_blocks(const hc_scenario *scenario) {
    const hc_numerology numerology = hc_numerology_of(&scenario->carrier);
    return hc_numerology_blocks(&numerology, scenario->carrier.bandwidth_mhz);
}

static hc_broadcast_channel_config channel_of(const hc_scenario *scenario) {
    hc_broadcast_channel_config config =
        hc_broadcast_channel_of(scenario, band_blocks(scenario), hc_cell_count(&scenario->layout),
                                scenario->downlink.common.rx_antennas);
    config.most_pairs = (size_t)scenario->broadcast.sampled_pairs;
    return config;
}

static bool build_ladder(const hc_job *job, hc_mcs_ladder *ladder, hc_error *error) {
    const hc_scenario *const scenario = job->scenario;
    const uint32_t streams = hc_broadcast_streams(channel_of(scenario).scheme);
    const uint32_t symbols = band_blocks(scenario) * hc_broadcast_data_symbols(scenario, streams);
    for (size_t mcs = 0, position; mcs < HC_STANDARD_MCS_COUNT; mcs++)
        if (hc_link_table_find_mcs(job->table, mcs, &position) &&
            !hc_block_model_init(&ladder->formats[ladder->count++], job->table, position, symbols,
                                 HC_HARQ_NONE, hc_link_mode_at(scenario->phy.mode)->mapping, error))
            return false;
    return true;
}

static bool set_up(const hc_job *job, drop *at, hc_arena *arena) {
    const hc_scenario *const scenario = job->scenario;
    at->network = hc_network_create(scenario, job->part, arena);
    if (!at->network) return false;
    const hc_grid *const grid = at->network->population->grid;
    at->colours = hc_broadcast_colours(grid, arena);
    at->clock_error_s = HC_NEW(arena, double, grid->site_count);
    at->workers = HC_NEW(arena, worker, at->threads);
    at->coverage = HC_NEW(arena, hc_ue_coverage, at->network->ue_count);
    if (arena->failed) return false;
    for (uint32_t site = 0; site < grid->site_count; site++) {
        hc_random random = hc_random_stream(at->network->origin, HC_RANDOM_MEASUREMENT, site, 0);
        at->clock_error_s[site] =
            1e-6 * scenario->broadcast.timing_error_us * hc_random_normal(&random);
    }
    const hc_broadcast_channel_config config = channel_of(scenario);
    for (size_t thread = 0; thread < at->threads; thread++)
        at->workers[thread] =
            (worker){hc_coverage_meter_create(scenario, job->table, &at->ladder, &config, arena),
                     HC_NEW(arena, hc_arrival, grid->cell_count)};
    return !arena->failed;
}

static bool counts(const drop *at, size_t ue) {
    return hc_is_measured(at->network, at->network->population->serving_cell[ue]);
}

static void measure_ue(const drop *at, const worker *by, size_t ue) {
    const hc_population *const population = at->network->population;
    for (size_t cell = 0; cell < population->cell_count; cell++) {
        const size_t site = hc_cell_site(population->grid, cell);
        const hc_point way = hc_offset_from_site(population->grid, site, population->positions[ue]);
        const double rise_m =
            hc_cell_antenna(population, cell)->height_m - population->traits[ue].height_m;
        const double distance_m = sqrt(way.x_m * way.x_m + way.y_m * way.y_m + rise_m * rise_m);
        by->arrivals[cell] = (hc_arrival){
            hc_downlink_gains(population, ue)[cell] * at->network->power_over_noise,
            distance_m / HC_LIGHT_SPEED_M_S + at->clock_error_s[site], at->colours[cell]};
    }
    at->coverage[ue] = hc_measure_coverage(by->meter, by->arrivals, population->serving_cell[ue],
                                           at->network->origin, (uint32_t)ue);
}

/* False if the job was stopped. */
static bool measure_ues(hc_job *job, const drop *at) {
    const size_t ues = at->network->ue_count, threads = at->threads;
    for (size_t first = 0, end; first < ues; first = end) {
        end = first + threads * UES_PER_TURN < ues ? first + threads * UES_PER_TURN : ues;
#pragma omp parallel for num_threads((int)threads)
        for (size_t thread = 0; thread < threads; thread++)
            for (size_t ue = first + thread; ue < end; ue += threads)
                if (counts(at, ue)) measure_ue(at, &at->workers[thread], ue);
        if (!job->go_on(job, (double)end / (double)ues)) return false;
    }
    return true;
}

static hc_broadcast_rate_record best_rate(const drop *at, uint32_t covered) {
    hc_broadcast_rate_record best = {.direction = HC_RECORD_DL, .mcs = -1};
    for (size_t i = 0; i < at->ladder.count; i++) {
        const hc_block_model *const format = &at->ladder.formats[i];
        const double rate_mbps = format->payload_bits / at->network->subframe_s / 1e6;
        if (!(covered >> i & 1) || rate_mbps < best.rate_mbps) continue;
        best.mcs = format->mcs;
        best.rate_mbps = rate_mbps;
    }
    best.efficiency = best.rate_mbps / at->network->scenario->carrier.bandwidth_mhz;
    return best;
}

static double floored_db(double ratio) { return hc_to_db(fmax(ratio, 1e-10)); }

static hc_broadcast_ue_record describe_ue(const drop *at, size_t ue) {
    const hc_ue_coverage *const coverage = &at->coverage[ue];
    const hc_broadcast_powers powers = coverage->powers;
    const hc_broadcast_rate_record best = best_rate(at, coverage->covered);
    return (hc_broadcast_ue_record){
        .ue_id = (int64_t)ue,
        .direction = HC_RECORD_DL,
        .broadcast_mbps = best.rate_mbps,
        .broadcast_mcs = best.mcs,
        .mean_sinr_db = floored_db(powers.useful / (1 + powers.outside_prefix + powers.other_data)),
        .outage_sinr_db = floored_db(coverage->outage_sinr),
        .outside_prefix_share =
            powers.useful > 0 ? powers.outside_prefix / (powers.useful + powers.outside_prefix) : 0,
        .cell_group =
            hc_broadcast_group(hc_broadcast_scheme_at(at->network->scenario->broadcast.scheme),
                               at->colours[at->network->population->serving_cell[ue]])};
}

/* Returns the formats that cover enough of the UEs. */
static uint32_t describe_coverage(const drop *at, size_t counted_ues,
                                  hc_broadcast_coverage_record *rows) {
    uint32_t enough = 0;
    for (size_t i = 0; i < at->ladder.count; i++) {
        int64_t covered = 0;
        for (size_t ue = 0; ue < at->network->ue_count; ue++)
            covered += at->coverage[ue].covered >> i & 1;
        rows[i] = (hc_broadcast_coverage_record){.direction = HC_RECORD_DL,
                                                 .mcs = at->ladder.formats[i].mcs,
                                                 .rate_mbps = best_rate(at, 1U << i).rate_mbps,
                                                 .ues = (int64_t)counted_ues,
                                                 .covered_ues = covered,
                                                 .coverage = (double)covered / (double)counted_ues};
        if (rows[i].coverage >= at->network->scenario->broadcast.coverage_target) enough |= 1U << i;
    }
    return enough;
}

static size_t describe_audit(const drop *at, hc_audit_record *rows) {
    size_t count = 0;
    for (int64_t mcs = 0; mcs < HC_STANDARD_MCS_COUNT; mcs++) {
        hc_audit_count sum = {0};
        for (const worker *by = at->workers; by < at->workers + at->threads; by++)
            hc_audit_add(&sum, hc_link_model_audit(hc_coverage_link_model(by->meter))->first[mcs]);
        if (sum.sends) rows[count++] = hc_audit_row(HC_RECORD_DL, mcs, sum, (hc_audit_count){0});
    }
    return count;
}

static bool store(hc_job *job, const drop *at, hc_arena *arena, hc_error *error) {
    for (size_t thread = 0; thread < at->threads; thread++)
        if (!hc_link_model_ok(hc_coverage_link_model(at->workers[thread].meter), error))
            return false;
    hc_audit_record audit[HC_STANDARD_MCS_COUNT];
    hc_drop_record record = {
        .drop_id = job->part, .audit = audit, .audit_count = describe_audit(at, audit)};
    hc_broadcast_ue_record *const ues =
        HC_NEW(arena, hc_broadcast_ue_record, at->network->ue_count);
    if (!ues || !hc_describe_ues(at->network, NULL, &record, arena) ||
        !hc_keep_measured(at->network, &record, arena))
        return hc_out_of_memory(error);
    if (record.ue_count == 0) return job->store(job, &record, error);

    for (size_t i = 0; i < record.ue_count; i++)
        ues[i] = describe_ue(at, (size_t)record.ues[i].ue_id);
    hc_broadcast_coverage_record coverage[HC_STANDARD_MCS_COUNT];
    const hc_broadcast_rate_record rate =
        best_rate(at, describe_coverage(at, record.ue_count, coverage));
    record.others[0] = (hc_table_rows){HC_TABLE_BROADCAST_UES, ues, record.ue_count};
    record.others[1] = (hc_table_rows){HC_TABLE_BROADCAST_COVERAGE, coverage, at->ladder.count};
    record.others[2] = (hc_table_rows){HC_TABLE_BROADCAST_RATES, &rate, 1};
    return job->store(job, &record, error);
}

static bool compute(hc_job *job, hc_arena *arena, hc_error *error) {
    drop at = {.threads = job->threads};
    return build_ladder(job, &at.ladder, error) &&
           (set_up(job, &at, arena) || hc_out_of_memory(error)) &&
           (!measure_ues(job, &at) || store(job, &at, arena, error));
}

static double work(const hc_scenario *scenario) {
    const double cost_of_bits = 10; /* beside the draws */
    return (double)hc_ue_count(scenario) * scenario->broadcast.draws *
           (hc_link_mode_at(scenario->phy.mode)->bits_decide ? cost_of_bits : 1);
}

static double bytes(const hc_scenario *scenario) {
    const hc_broadcast_channel_config config = channel_of(scenario);
    const double fixed = 8e6, per_ue = 600, per_link = 2 * sizeof(float);
    return fixed + (double)hc_ue_count(scenario) * (per_ue + per_link * (double)config.cell_count) +
           hc_broadcast_channel_bytes(&config) +
           scenario->broadcast.draws * (double)(hc_broadcast_tones(&config) * sizeof(float));
}

static bool check(const hc_scenario *scenario, hc_error *error) {
    const hc_broadcast_config *const config = &scenario->broadcast;
    const double least_draws = ceil(1 / config->bler_target - 1e-9);
    return hc_broadcast_fading_suits(scenario, error) &&
           (config->draws >= least_draws ||
            hc_refuse(error,
                      "broadcast.draws is %d, too few to show a broadcast.bler_target of %g; "
                      "allowed: %.0f or more",
                      (int)config->draws, config->bler_target, least_draws));
}

static const char *const keys[] = {HC_BROADCAST_SHARED_KEYS,
                                   "broadcast.timing_error_us",
                                   "broadcast.bler_target",
                                   "broadcast.coverage_target",
                                   "broadcast.draws",
                                   "broadcast.sampled_pairs",
                                   "broadcast.clean_run",
                                   "ues.attachment_margin_db",
                                   "downlink.rx_antennas",
                                   "downlink.noise_figure_db",
                                   "phy.mode",
                                   "phy.tables",
                                   NULL};

const hc_study_kind hc_broadcast_study =
    HC_STUDY_OF_DROPS("broadcast", keys, check, work, bytes, compute);
