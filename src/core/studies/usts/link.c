/* The links of USTS: what one UE's chips leak into another's, and how well timing is held. */
#include "base/units.h"
#include "core/link/link_counts.h"
#include "core/studies/usts/plan.h"
#include "core/studies/usts/study.h"
#include "output/database/schema.h"
#include "phyabs/utra/usts/dedicated.h"
#include "phyabs/utra/usts/tables.h"

enum { MAX_UES = HC_OVSF_MAX_FACTOR / 2, TRIALS_PER_TURN = 64 };

typedef struct {
    double count, mean, squared_deviations;
} average;

static void add_to(average *all, double value) {
    const double before = value - all->mean;
    all->mean += before / ++all->count;
    all->squared_deviations += before * (value - all->mean);
}

/* The half-width of the mean's 95 % interval, over the mean. */
static double relative_ci95(average all) {
    return hc_trials_ci95(all.squared_deviations, all.count) / fmax(all.mean, 1e-10);
}

static double mean_db(average all) { return hc_to_db(fmax(all.mean, 1e-10)); }
static double ci95_db(average all) { return hc_to_db(1 + relative_ci95(all)); }

static hc_random stream_of(const hc_job *job, hc_random_purpose purpose, uint32_t trial,
                           uint32_t part) {
    return hc_random_stream((hc_random_origin){(uint64_t)job->scenario->seed, job->part}, purpose,
                            trial, part);
}

static bool may_try(hc_job *job, uint32_t trial) {
    return trial % TRIALS_PER_TURN ||
           job->go_on(job, (double)trial / job->scenario->link.max_trials);
}

static bool store_row(hc_job *job, hc_table_id table, const void *row, hc_error *error) {
    const hc_drop_record record = {.drop_id = job->part, .others = {{table, row, 1}}};
    return job->store(job, &record, error);
}

/* The UEs under one scrambling code. */
typedef struct {
    hc_uplink_codes ues[MAX_UES];
    uint32_t count;
} roster;

static bool read_code(hc_point pair, hc_ovsf_code *code, hc_error *error) {
    *code = (hc_ovsf_code){(uint32_t)pair.x_m, (uint32_t)pair.y_m};
    return (code->factor == pair.x_m && code->index == pair.y_m) ||
           hc_refuse(error, "usts.codes holds [%g, %g]; allowed: whole numbers", pair.x_m,
                     pair.y_m);
}

static bool read_roster(const hc_usts_config *config, roster *all, hc_error *error) {
    const hc_point_list given = config->codes;
    hc_usts_codes cell;
    hc_uplink_codes next = {0};
    hc_usts_codes_init(&cell, config->half_tree, 1);
    all->count = 0;
    while (!given.count && hc_usts_codes_assign(&cell, (uint32_t)config->spreading_factor, &next))
        all->ues[all->count++] = next;
    for (size_t i = 0; i + 1 < given.count; i += 2) {
        if (!read_code(given.points[i], &next.data, error) ||
            !read_code(given.points[i + 1], &next.control, error))
            return false;
        if (!hc_usts_codes_take(&cell, next, error)) {
            hc_error_prefix(error, "usts.codes: ");
            return false;
        }
        all->ues[all->count++] = next;
    }
    if (given.count % 2 || given.count == 2)
        return hc_refuse(error,
                         "the length of usts.codes is %zu; allowed: two codes for each of two "
                         "or more UEs, as in [[64, 1], [256, 0], [64, 2], [256, 1]]",
                         given.count);
    return all->count > 1 ||
           hc_refuse(error,
                     "usts.spreading_factor is %d, and half a tree holds only one such UE; "
                     "raise it, or change usts.half_tree",
                     (int)config->spreading_factor);
}

typedef struct {
    roster roster;
    hc_scrambling_code scrambling[2]; /* the wanted UE's; and an asynchronous other's */
} leakage_codes;

static void make_scrambling(const hc_usts_config *config, hc_scrambling_code codes[2]) {
    const uint32_t value = (uint32_t)config->initial_value;
    if (config->scheme != HC_USTS_ASYNCHRONOUS && config->cell_code == HC_USTS_DOWNLINK_CODE)
        hc_scrambling_downlink(hc_usts_scrambling_number(0, 0), &codes[0]);
    else
        hc_ordinary_scrambling(value, &codes[0]);
    hc_ordinary_scrambling(value ^ 1, &codes[1]);
}

/* An asynchronous UE has its own scrambling code, and the same channelisation codes as all. */
static hc_dedicated_channels channels_of(const hc_usts_config *config, const leakage_codes *codes,
                                         uint32_t ue, bool is_wanted) {
    if (config->scheme == HC_USTS_ASYNCHRONOUS)
        return (hc_dedicated_channels){hc_ordinary_codes((uint32_t)config->spreading_factor),
                                       &codes->scrambling[!is_wanted]};
    return (hc_dedicated_channels){codes->roster.ues[ue], &codes->scrambling[0]};
}

static double try_leakage(const hc_usts_config *config, const leakage_codes *codes,
                          hc_dedicated_meter *meter, hc_random random) {
    const uint32_t count = codes->roster.count;
    const uint32_t first = config->codes.count ? 0 : hc_random_below(&random, count);
    const uint32_t second = (first + 1 + hc_random_below(&random, count - 1)) % count;
    const hc_dedicated_channels wanted = channels_of(config, codes, first, true);
    const hc_dedicated_channels other = channels_of(config, codes, second, false);
    const double delay_chips = config->scheme == HC_USTS_ASYNCHRONOUS
                                   ? 64 * hc_random_uniform(&random)
                                   : config->delay_chips;
    return hc_dedicated_leakage(meter, &wanted, &other, delay_chips, &random);
}

static bool measure_leakage(hc_job *job, hc_arena *arena, hc_error *error) {
    const hc_usts_config *const config = &job->scenario->usts;
    const hc_rake_config rake = hc_usts_rake(job->scenario);
    hc_dedicated_meter *const meter = hc_dedicated_meter_create(&rake, arena);
    leakage_codes *const codes = HC_NEW(arena, leakage_codes, 1);
    if (!meter || !codes) return hc_out_of_memory(error);
    if (!read_roster(config, &codes->roster, error)) return false;
    make_scrambling(config, codes->scrambling);

    const uint32_t trials = (uint32_t)job->scenario->link.max_trials;
    average leakage = {0};
    for (uint32_t trial = 0; trial < trials; trial++) {
        if (!may_try(job, trial)) return true;
        add_to(&leakage,
               try_leakage(config, codes, meter, stream_of(job, HC_RANDOM_LINK_CHANNEL, trial, 0)));
    }
    hc_random random = stream_of(job, HC_RANDOM_PAYLOAD, 0, 0);
    const hc_dedicated_channels first = channels_of(config, codes, 0, true);
    const hc_usts_leakage_record row = {trials, mean_db(leakage), ci95_db(leakage),
                                        hc_dedicated_peak_db(meter, &first, &random)};
    return store_row(job, HC_TABLE_USTS_LEAKAGES, &row, error);
}

typedef struct {
    average squared_error, settling_ms, leakage;
    int64_t tabs, tab_errors;
} tracking_sums;

typedef struct {
    hc_usts_timer timer;
    double distance_m, error_chips;
    bool has_settled;
} follower;

static follower start_follower(const hc_usts_config *config, hc_random random) {
    follower ue = {.distance_m = config->distance_m * hc_random_uniform(&random)};
    ue.timer = hc_usts_timer_start(&config->timing, random);
    hc_usts_access(&ue.timer, hc_round_trip_chips(ue.distance_m));
    return ue;
}

/* Notes the error that the UE has through this period, at whose end its TAB acts. */
static void follow(follower *ue, double speed_kmh, tracking_sums *sums) {
    const double round_trip_chips = hc_round_trip_chips(ue->distance_m);
    ue->error_chips = hc_usts_error_chips(&ue->timer, round_trip_chips);
    ue->has_settled = ue->has_settled || fabs(ue->error_chips) <= 0.25;
    const hc_tab_outcome outcome = hc_usts_track(&ue->timer, round_trip_chips);
    sums->tabs += outcome != HC_TAB_NOT_SENT;
    sums->tab_errors += outcome == HC_TAB_WRONG;
    ue->distance_m += speed_kmh / 3.6 * HC_TAB_PERIOD_S;
}

static void try_tracking(const hc_job *job, const hc_leakage_table *table, uint32_t trial,
                         tracking_sums *sums) {
    const hc_scenario *const scenario = job->scenario;
    const hc_usts_periods periods = hc_usts_periods_of(scenario);
    follower a = start_follower(&scenario->usts, stream_of(job, HC_RANDOM_MEASUREMENT, trial, 0));
    follower b = start_follower(&scenario->usts, stream_of(job, HC_RANDOM_MEASUREMENT, trial, 1));
    average squared_error = {0}, leakage = {0};
    double unsettled_periods = 0;
    for (uint32_t period = 0; period < periods.end; period++) {
        follow(&a, scenario->ues.population.speed_kmh, sums);
        follow(&b, scenario->ues.population.speed_kmh, sums);
        unsettled_periods += (!a.has_settled + !b.has_settled) / 2.0;
        if (period < periods.first_measured) continue;
        add_to(&squared_error, a.error_chips * a.error_chips);
        add_to(&squared_error, b.error_chips * b.error_chips);
        add_to(&leakage, hc_leakage_at(table, b.error_chips - a.error_chips));
    }
    add_to(&sums->squared_error, squared_error.mean);
    add_to(&sums->settling_ms, 1e3 * HC_TAB_PERIOD_S * unsettled_periods);
    add_to(&sums->leakage, leakage.mean);
}

static bool measure_tracking(hc_job *job, hc_arena *arena, hc_error *error) {
    const hc_rake_config rake = hc_usts_rake(job->scenario);
    const hc_leakage_table *const table =
        hc_leakage_table_measure(&rake, stream_of(job, HC_RANDOM_LINK_CHANNEL, 0, 0), arena);
    if (!table) return hc_out_of_memory(error);
    const uint32_t trials = (uint32_t)job->scenario->link.max_trials;
    tracking_sums sums = {0};
    for (uint32_t trial = 0; trial < trials; trial++) {
        if (!may_try(job, trial)) return true;
        try_tracking(job, table, trial, &sums);
    }
    const double error_chips = sqrt(sums.squared_error.mean);
    const hc_usts_tracking_record row = {
        .trials = trials,
        .error_chips = error_chips,
        .error_ci95_chips = error_chips * relative_ci95(sums.squared_error) / 2,
        .settling_ms = sums.settling_ms.mean,
        .settling_ci95_ms = sums.settling_ms.mean * relative_ci95(sums.settling_ms),
        .leakage_db = mean_db(sums.leakage),
        .leakage_ci95_db = ci95_db(sums.leakage),
        .tabs = sums.tabs,
        .tab_errors = sums.tab_errors};
    return store_row(job, HC_TABLE_USTS_TRACKING, &row, error);
}

static bool check_leakage(const hc_scenario *scenario, hc_error *error) {
    const hc_usts_config *const config = &scenario->usts;
    if (config->scheme == HC_USTS_ASYNCHRONOUS && config->codes.count)
        return hc_refuse(error, "usts.scheme is asynchronous, where all UEs have the same codes; "
                                "leave usts.codes empty, or set the scheme to synchronous");
    roster all;
    return hc_usts_rake_suits(scenario, error) && read_roster(config, &all, error);
}

static bool check_tracking(const hc_scenario *scenario, hc_error *error) {
    return hc_usts_rake_suits(scenario, error) &&
           (scenario->duration_s > 0 ||
            hc_refuse(error, "duration_s is 0; allowed with usts_tracking: more than 0"));
}

static double work(const hc_scenario *scenario) { return 1e4 * scenario->link.max_trials; }

static double bytes(const hc_scenario *scenario) {
    (void)scenario;
    return 6e6;
}

static const char *const leakage_keys[] = {HC_USTS_RAKE_KEYS,    "link.max_trials",
                                           "usts.scheme",        "usts.spreading_factor",
                                           "usts.half_tree",     "usts.delay_chips",
                                           "usts.codes",         "usts.cell_code",
                                           "usts.initial_value", NULL};
static const char *const tracking_keys[] = {
    HC_USTS_RAKE_KEYS, "link.max_trials", "usts.timing.", "usts.distance_m",
    "ues.speed_kmh",   "duration_s",      "warmup_s",     NULL};

const hc_link_experiment hc_usts_leakage_experiment = {.name = "usts_leakage",
                                                       .check = check_leakage,
                                                       .work = work,
                                                       .bytes = bytes,
                                                       .compute = measure_leakage,
                                                       .keys = leakage_keys};
const hc_link_experiment hc_usts_tracking_experiment = {.name = "usts_tracking",
                                                        .check = check_tracking,
                                                        .work = work,
                                                        .bytes = bytes,
                                                        .compute = measure_tracking,
                                                        .keys = tracking_keys};
