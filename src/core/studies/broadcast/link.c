/* Real blocks from a few cells at given levels and delays. */
#include "base/units.h"
#include "core/link/block_trials.h"
#include "core/link/link_config.h"
#include "core/studies/broadcast/plan.h"
#include "core/studies/broadcast/study.h"

typedef struct {
    hc_broadcast_channel *channel;
    float *sinr;
    size_t tones;
} route;

/* The job, with a store that charges the extra pilots. */
typedef struct {
    hc_job job;
    hc_job *outer;
} charged_job;

static hc_broadcast_channel_config channel_of(const hc_scenario *scenario) {
    return hc_broadcast_channel_of(scenario, hc_link_blocks(scenario),
                                   scenario->broadcast.cells.count,
                                   hc_link_rx_antennas(&scenario->link));
}

static void draw(void *state, hc_random_origin origin, uint32_t trial) {
    const route *const through = state;
    hc_random random = hc_random_stream(origin, HC_RANDOM_LINK_CHANNEL, trial, 0);
    hc_broadcast_channel_draw(through->channel, &random, through->sinr);
}

static bool send(void *state, const hc_block_sender *sender, uint32_t number, hc_random *noise,
                 hc_medium *met, hc_error *error) {
    (void)number; /* a broadcast is sent once */
    const route *const through = state;
    *met = (hc_medium){.sinr = through->sinr, .tones = through->tones};
    return hc_link_harq_send_through(sender->link, sender->buffer, sender->harq,
                                     sender->format.symbols, sender->format.bits_per_symbol, *met,
                                     noise, error);
}

static bool go_on(hc_job *job, double share_done) {
    hc_job *const outer = ((charged_job *)job)->outer;
    return outer->go_on(outer, share_done);
}

/* Throughput is per symbol that a single stream's pilots would leave for data. */
static bool store(hc_job *job, const hc_drop_record *record, hc_error *error) {
    const hc_scenario *const scenario = job->scenario;
    const uint32_t streams =
        hc_broadcast_streams(hc_broadcast_scheme_at(scenario->broadcast.scheme));
    const double share = (double)hc_broadcast_data_symbols(scenario, streams) /
                         hc_broadcast_data_symbols(scenario, 1);
    hc_link_point_record point = *record->link_points;
    point.throughput *= share;
    point.throughput_ci95 *= share;
    point.feedback_bits = 0;
    hc_drop_record charged = *record;
    charged.link_points = &point;
    hc_job *const outer = ((charged_job *)job)->outer;
    return outer->store(outer, &charged, error);
}

/* The SNR is that of all cells together. */
static void fill_arrivals(hc_point_list cells, double snr, hc_arrival *arrivals) {
    double total = 0;
    for (size_t cell = 0; cell < cells.count; cell++) total += hc_from_db(cells.points[cell].x_m);
    for (size_t cell = 0; cell < cells.count; cell++)
        arrivals[cell] =
            (hc_arrival){snr * hc_from_db(cells.points[cell].x_m) / total,
                         1e-6 * cells.points[cell].y_m, (uint32_t)(cell % HC_BROADCAST_GROUPS)};
}

static bool compute(hc_job *job, hc_arena *arena, hc_error *error) {
    const hc_scenario *const scenario = job->scenario;
    const hc_broadcast_channel_config config = channel_of(scenario);
    const size_t tones = hc_broadcast_tones(&config);
    route through = {hc_broadcast_channel_create(&config, arena),
                     HC_NEW(arena, float, hc_tone_stride(tones)), tones};
    hc_arrival *const arrivals = HC_NEW(arena, hc_arrival, config.cell_count);
    if (arena->failed) return hc_out_of_memory(error);
    fill_arrivals(scenario->broadcast.cells,
                  hc_from_db(hc_link_point_snr_db(&scenario->link, job->part)), arrivals);
    hc_broadcast_channel_tune(through.channel, arrivals, 0);
    charged_job charged = {*job, job};
    charged.job.go_on = go_on;
    charged.job.store = store;
    return hc_measure_blocks(&charged.job, (hc_block_route){&through, draw, send}, error);
}

static bool check(const hc_scenario *scenario, hc_error *error) {
    if (!hc_broadcast_fading_suits(scenario, error)) return false;
    if (scenario->broadcast.cells.count == 0)
        return hc_refuse(error, "broadcast.cells is empty; allowed: one or more pairs [level in "
                                "dB, delay in us], as in [[0, 0], [-3, 5]]");
    const size_t subcarriers = channel_of(scenario).subcarriers;
    return subcarriers / 2 >= HC_BROADCAST_STRIPS ||
           hc_refuse(error,
                     "link.blocks is %d, which has %zu sub-carriers; broadcast needs at least %d",
                     (int)scenario->link.blocks, subcarriers, 2 * HC_BROADCAST_STRIPS);
}

static double bytes(const hc_scenario *scenario) {
    const hc_broadcast_channel_config config = channel_of(scenario);
    return hc_blocks_bytes(scenario) + hc_broadcast_channel_bytes(&config);
}

static const char *const keys[] = {HC_BROADCAST_SHARED_KEYS,
                                   "broadcast.cells",
                                   "link.snr_",
                                   "link.payload_bits",
                                   "link.modulation",
                                   "link.code_rate",
                                   "link.mcs",
                                   "link.iterations",
                                   "link.blocks",
                                   "link.rx_antennas",
                                   "link.min_errors",
                                   "link.max_trials",
                                   NULL};

const hc_link_experiment hc_broadcast_experiment = {.name = "broadcast",
                                                    .sweeps_snr = true,
                                                    .check = check,
                                                    .work = hc_blocks_work,
                                                    .bytes = bytes,
                                                    .compute = compute,
                                                    .keys = keys};
