/* Speech on the uplink of a network: at the scenario's load, and at the loads that meet a target.
 * A higher load holds the UEs of a lower one, with the same fading and speech. */
#include "core/engine/link_budget.h"
#include "core/engine/measured.h"
#include "core/studies/usts/load.h"
#include "core/studies/usts/plan.h"
#include "core/studies/usts/study.h"
#include "core/studies/utra_network.h"
#include "output/database/schema.h"

/* The search widens by this factor, and then halves its bracket down to this one. From 100000 UEs
 * per cell down to one, that is 44 and 3 trials, and the second search reuses the former. */
#define WIDENING 1.3
#define CLOSE_ENOUGH 1.04
enum { MOST_USERS_PER_CELL = 1000, MAX_TRIALS = 128, USUAL_TRIALS = 10 };

typedef struct {
    hc_job *job;
    hc_usts_tables tables;
    hc_usts_load_record trials[MAX_TRIALS];
    size_t trial_count;
    bool is_stopped, lacks_memory;
} drop;

static bool goes_on(const drop *at) { return !at->is_stopped && !at->lacks_memory; }

static double share_done(const drop *at, double of_trial) {
    const double trials = at->job->scenario->usts.find_capacity ? USUAL_TRIALS : 1;
    return fmin(((double)at->trial_count + of_trial) / trials, 1);
}

/* Adds a trial, unless the drop cannot go on. */
static hc_usts_rows simulate(drop *at, hc_network *network, hc_arena *arena) {
    const hc_usts_periods periods = hc_usts_periods_of(at->job->scenario);
    hc_usts_load *const load = network ? hc_usts_load_create(network, at->tables, arena) : NULL;
    at->lacks_memory = !load;
    for (uint32_t period = 0; goes_on(at) && period < periods.end; period++) {
        hc_usts_load_advance(load, period >= periods.first_measured);
        at->is_stopped = !at->job->go_on(at->job, share_done(at, (double)period / periods.end));
    }
    if (!goes_on(at)) return (hc_usts_rows){0};
    hc_usts_rows rows = hc_usts_load_finish(load);
    rows.load.trial = (int64_t)at->trial_count;
    at->trials[at->trial_count++] = rows.load;
    return rows;
}

static void try_load(drop *at, double users_per_cell) {
    hc_scenario scenario = *at->job->scenario;
    hc_arena arena = {0};
    scenario.ues.population.per_cell = users_per_cell;
    simulate(at, hc_utra_network_create(&scenario, 1, at->job->part, &arena), &arena);
    hc_arena_free(&arena);
}

/* How far a trial is over a target. One without speech has no outage. */
typedef double excess_of(const hc_usts_load_record *trial, const hc_usts_config *config);

static double excess_outage(const hc_usts_load_record *trial, const hc_usts_config *config) {
    return fmax(trial->speech_outage, 0) - config->outage_target;
}

static double excess_noise_rise(const hc_usts_load_record *trial, const hc_usts_config *config) {
    return trial->noise_rise_db - config->noise_rise_target_db;
}

typedef struct {
    double ues, excess;
} probe;

/* The lowest load that is over the target, and the highest below it; infinity and 0 for none. */
static void bracket(const drop *at, excess_of *excess, double cells, probe *low, probe *high) {
    *low = (probe){0};
    *high = (probe){.ues = INFINITY};
    for (int pass = 0; pass < 2; pass++)
        for (size_t i = 0; i < at->trial_count; i++) {
            const probe one = {round(at->trials[i].users_per_cell * cells),
                               excess(&at->trials[i], &at->job->scenario->usts)};
            if (one.ues >= high->ues) continue;
            if (one.excess > 0)
                *high = one;
            else if (pass == 1 && one.ues > low->ues)
                *low = one;
        }
}

/* Users per cell: 0 if one in each cell is too many, and NaN if there is no end to them. */
static double find_capacity(drop *at, excess_of *excess) {
    const double cells = (double)hc_cell_count(&at->job->scenario->layout);
    while (goes_on(at) && at->trial_count < MAX_TRIALS) {
        probe low, high;
        bracket(at, excess, cells, &low, &high);
        if (isinf(high.ues)) {
            if (low.ues >= MOST_USERS_PER_CELL * cells) break;
            try_load(at, fmin(ceil(low.ues * WIDENING) / cells, MOST_USERS_PER_CELL));
        } else if (low.ues == 0) {
            if (high.ues <= cells) return 0;
            try_load(at, fmax(floor(high.ues / WIDENING) / cells, 1));
        } else if (high.ues > fmax(low.ues * CLOSE_ENOUGH, low.ues + 1)) {
            try_load(at, round(sqrt(low.ues * high.ues)) / cells);
        } else {
            return (low.ues * high.excess - high.ues * low.excess) / (high.excess - low.excess) /
                   cells;
        }
    }
    return NAN;
}

static bool measure_tables(drop *at, hc_random_origin origin, hc_arena *arena) {
    const hc_rake_config rake = hc_usts_rake(at->job->scenario);
    at->tables.leakage = hc_leakage_table_measure(
        &rake, hc_random_stream(origin, HC_RANDOM_LINK_CHANNEL, 0, 0), arena);
    at->tables.fades =
        hc_fade_table_measure(&rake, hc_random_stream(origin, HC_RANDOM_LINK_CHANNEL, 0, 1), arena);
    return !arena->failed;
}

static bool compute(hc_job *job, hc_arena *arena, hc_error *error) {
    hc_scenario scenario = *job->scenario;
    scenario.traffic.model = HC_TRAFFIC_VOIP; /* for table `ues` */
    hc_network *const network = hc_utra_network_create(&scenario, 1, job->part, arena);
    hc_drop_record record = {.drop_id = job->part};
    if (!network || !hc_describe_ues(network, NULL, &record, arena) ||
        !hc_keep_measured(network, &record, arena))
        return hc_out_of_memory(error);
    if (scenario.duration_s == 0) return job->store(job, &record, error);

    drop at = {.job = job};
    if (!measure_tables(&at, network->origin, arena)) return hc_out_of_memory(error);
    const hc_usts_rows rows = simulate(&at, network, arena);
    hc_usts_capacity_record capacity = {.direction = HC_RECORD_UL};
    if (scenario.usts.find_capacity) {
        capacity.users_at_outage = find_capacity(&at, excess_outage);
        capacity.users_at_noise_rise = find_capacity(&at, excess_noise_rise);
    }
    if (!goes_on(&at)) return at.is_stopped || hc_out_of_memory(error);
    record.others[0] = (hc_table_rows){HC_TABLE_USTS_UES, rows.ues, rows.ue_count};
    record.others[1] = (hc_table_rows){HC_TABLE_USTS_CELLS, rows.cells, rows.cell_count};
    record.others[2] = (hc_table_rows){HC_TABLE_USTS_LOADS, at.trials, at.trial_count};
    record.others[3] =
        (hc_table_rows){HC_TABLE_USTS_CAPACITIES, &capacity, scenario.usts.find_capacity};
    return job->store(job, &record, error);
}

static double work(const hc_scenario *scenario) {
    return (double)hc_ue_count(scenario) * hc_usts_periods_of(scenario).end *
           (scenario->usts.find_capacity ? USUAL_TRIALS : 1);
}

static double bytes(const hc_scenario *scenario) {
    const double cells = (double)hc_cell_count(&scenario->layout);
    const double fixed = 8e6, per_cell = 1.4e5, per_ue = 1200, per_link = 2 * sizeof(float);
    const double searched_ues = scenario->usts.find_capacity ? 150 * cells : 0;
    return fixed + per_cell * cells +
           ((double)hc_ue_count(scenario) + searched_ues) * (per_ue + per_link * cells);
}

static bool check(const hc_scenario *scenario, hc_error *error) {
    const hc_usts_config *const config = &scenario->usts;
    const double most_kbps = HC_CHIP_RATE_HZ / 1e3 / config->spreading_factor;
    if (config->bit_rate_kbps > most_kbps)
        return hc_refuse(
            error, "usts.bit_rate_kbps is %g; allowed with usts.spreading_factor %d: up to %g",
            config->bit_rate_kbps, (int)config->spreading_factor, most_kbps);
    if (config->find_capacity && scenario->ues.population.positions_m.count)
        return hc_refuse(error, "ues.positions_m fixes the UEs, so their number cannot be "
                                "searched; set usts.find_capacity to false");
    return hc_usts_rake_suits(scenario, error);
}

static const char *const keys[] = {HC_USTS_RAKE_KEYS,
                                   "usts.scheme",
                                   "usts.spreading_factor",
                                   "usts.half_tree",
                                   "usts.scrambling_codes",
                                   "usts.timing.",
                                   "usts.bit_rate_kbps",
                                   "usts.ebn0_db",
                                   "usts.power_step_db",
                                   "usts.voice_activity",
                                   "usts.outage_",
                                   "usts.find_capacity",
                                   "usts.noise_rise_target_db",
                                   "duration_s",
                                   "warmup_s",
                                   "ues.indoor_speed_kmh",
                                   "ues.attachment_margin_db",
                                   "ues.speed_",
                                   "ues.heading_deg",
                                   "ues.mobility",
                                   "ues.turn_distance_m",
                                   "handover.offset_db",
                                   "uplink.noise_figure_db",
                                   "uplink.max_power_dbm",
                                   NULL};

const hc_study_kind hc_usts_study = HC_STUDY_OF_DROPS("usts", keys, check, work, bytes, compute);
