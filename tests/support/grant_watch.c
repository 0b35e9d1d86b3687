#include "support/grant_watch.h"

#include "core/engine/air/downlink/state.h"
#include "core/engine/air/uplink/state.h"
#include "core/engine/direction/direction_state.h"
#include "core/engine/drop.h"
#include "core/engine/events/world.h"
#include "support/testing.h"

#define ROUNDING 1.0001

typedef struct {
    int64_t sends, carried_bits; /* in the measured time */
} granted;

/* Stands between a direction and its air interface. */
typedef struct {
    const hc_air_interface *real;
    hc_air_interface spy;
    const hc_direction *direction;
    granted *ues;
} watcher;

static watcher watchers[HC_RECORD_DIRECTIONS];
static size_t grants_so_far;
static bool is_measuring;
/* A failing test jumps, which it may not do out of a parallel region. */
static const char *broken_rule;
static size_t broken_cell;

#define RULE(condition) ((void)((condition) || broken_rule || (broken_rule = #condition)))

static void check_grant(const hc_band *band, size_t cell, const hc_grant *grant) {
    const hc_network *const network = band->network;
    RULE(network->population->serving_cell[grant->ue] == cell);
    RULE(network->presence[grant->ue] == HC_CONNECTED);
    uint16_t blocks[HC_MAX_BLOCKS];
    const size_t count = hc_blocks_list(&grant->blocks, blocks);
    RULE(count > 0 && count == grant->block_count);
    const hc_span window = hc_data_window(band, network->camps[grant->ue]);
    const hc_plan *const plan = &band->knowledge->ues[grant->ue].plan;
    for (size_t i = 0; i < count; i++) {
        RULE(blocks[i] >= window.first && blocks[i] < window.first + window.count);
        RULE(plan->power[band->coordinator.regions.of_block[grant->phase][blocks[i]]] > 0);
    }
    RULE(grant->format->bits_per_symbol <= 2 * (band->config->max_modulation + 1));
}

/* A guest lies on its host's blocks, and the two name each other. */
static bool has_host(const hc_grant *guest, const hc_grant *grants, size_t count) {
    for (const hc_grant *host = grants; host < grants + count; host++)
        if (host->streams == HC_PAIR_HOST && host->ue == guest->partner)
            return host->partner == guest->ue && host->ue != guest->ue &&
                   hc_blocks_take(&(hc_block_set[]){host->blocks}[0], &guest->blocks);
    return false;
}

/* A block has one grant and at most one guest, or with modes a grant for each stream in use. */
static void check_sharing(const hc_band *band, const hc_block_streams *streams,
                          const hc_grant *grants, size_t count) {
    size_t used_blocks = 0, twelfths = 0;
    for (size_t block = 0; block < band->grid.data_blocks; block++) {
        uint32_t owners = 0, guests = 0;
        for (const hc_grant *grant = grants; grant < grants + count; grant++)
            if (hc_blocks_has(&grant->blocks, block))
                ++*(grant->streams == HC_PAIR_GUEST ? &guests : &owners);
        RULE(!owners || owners == (band->modes ? hc_stream_count(streams[block].used) : 1));
        RULE(owners <= band->antennas.tx_antennas);
        RULE(guests <= (band->antennas.on_runs->pairs ? 1 : 0));
        used_blocks += owners > 0;
    }
    for (const hc_grant *grant = grants; grant < grants + count; grant++) {
        RULE(grant->streams != HC_PAIR_GUEST || has_host(grant, grants, count));
        uint32_t codewords = 0;
        for (size_t i = 0; i < count; i++) codewords += grants[i].ue == grant->ue;
        RULE(codewords <= band->antennas.codewords);
        twelfths += grant->twelfths;
    }
    RULE(twelfths == HC_TWELFTHS * used_blocks);
}

static void check_cell_power(const hc_downlink_air *air, size_t cell, const hc_grant *grants,
                             size_t count) {
    const hc_band *const band = air->band;
    hc_block_set used = {0};
    for (size_t i = 0; i < count; i++) hc_blocks_unite(&used, &grants[i].blocks);
    double total_mw = 0;
    for (size_t block = 0; block < band->grid.data_blocks; block++) {
        const double block_mw =
            air->sent[cell * air->stride + block * band->tones_per_block] * (double)band->noise_mw;
        RULE(hc_blocks_has(&used, block) ? block_mw > 0 : block_mw == 0);
        total_mw += block_mw;
    }
    RULE(total_mw <= ROUNDING * hc_from_db(band->network->scenario->downlink.power_dbm));
}

static void check_ue_powers(const hc_uplink_air *air, size_t cell, const hc_grant *grants,
                            size_t count) {
    const hc_network *const network = air->band->network;
    for (const hc_grant *grant = grants; grant < grants + count; grant++) {
        RULE(hc_blocks_extent(&grant->blocks).count == grant->block_count); /* single carrier */
        const double sent_mw = hc_emission_of(air, grant->ue)->power * (double)air->band->noise_mw *
                               grant->block_count;
        RULE(sent_mw > 0);
        RULE(sent_mw <= ROUNDING * hc_from_db(network->scenario->uplink.max_power_dbm));
    }
    size_t senders = 0;
    for (size_t ue = 0; ue < network->ue_count; ue++)
        senders += network->population->serving_cell[ue] == cell &&
                   network->presence[ue] != HC_ABSENT && hc_emission_of(air, ue)->power > 0;
    RULE(senders == count);
}

static void transmit(void *air, const hc_workspace *work, size_t cell, const hc_grant *grants,
                     size_t count) {
    const watcher *const watch = &watchers[watchers[0].direction->air != air];
    const hc_band *const band = &watch->direction->band;
    watch->real->transmit(air, work, cell, grants, count);
    if (broken_rule) return;
    broken_cell = cell;
    grants_so_far += count;
    for (const hc_grant *grant = grants; grant < grants + count; grant++) {
        check_grant(band, cell, grant);
        watch->ues[grant->ue].sends += is_measuring;
        watch->ues[grant->ue].carried_bits += is_measuring ? grant->format->payload_bits : 0;
    }
    check_sharing(band, work->scheduling.streams, grants, count);
    if (watch->real->direction == HC_RECORD_DL)
        check_cell_power(air, cell, grants, count);
    else
        check_ue_powers(air, cell, grants, count);
}

static void start_watching(const hc_world *world, hc_arena *arena) {
    broken_rule = NULL;
    for (size_t i = 0; i < world->direction_count; i++) {
        hc_direction *const direction = world->directions[i];
        watchers[i] = (watcher){direction->interface, *direction->interface, direction,
                                HC_NEW(arena, granted, world->network->ue_count)};
        watchers[i].spy.transmit = transmit;
        direction->interface = &watchers[i].spy;
    }
    require(!arena->failed);
}

static void check_rows(const hc_network *network, const hc_drop_record *rows) {
    const double measured_s = hc_measured_time_s(network, network->end_subframe);
    for (const hc_ue_kpi_record *row = rows->ue_kpis; row < rows->ue_kpis + rows->ue_kpi_count;
         row++) {
        const granted seen =
            watchers[watchers[0].real->direction != row->direction].ues[row->ue_id];
        assert_int_equal(row->sends, seen.sends);
        assert_true(row->delivered_bits <= seen.carried_bits);
        assert_true(row->throughput_mbps * 1e6 * measured_s <= (double)seen.carried_bits + 0.5);
        assert_true(row->throughput_mbps * 1e6 * measured_s >= (double)row->delivered_bits - 0.5);
    }
}

bool compute_watching_grants(hc_job *job, hc_error *error) {
    hc_drop *const drop = hc_drop_create(job->scenario, job->table, job->part, 1, error);
    if (!drop) return false;
    hc_arena arena = {0};
    const hc_world *const world = hc_drop_world(drop);
    start_watching(world, &arena);
    for (uint32_t subframe = 0; subframe < world->network->end_subframe; subframe++) {
        is_measuring = subframe >= world->network->first_measured_subframe;
        assert_int_equal(hc_drop_advance(drop, 1), 1);
        if (broken_rule)
            fail_test("sub-frame %u, cell %zu: not %s", subframe, broken_cell, broken_rule);
    }
    hc_drop_record rows;
    const bool done = hc_drop_results(drop, &rows, error) && job->store(job, &rows, error);
    if (done && rows.ue_kpi_count) check_rows(world->network, &rows);
    hc_arena_free(&arena);
    hc_drop_destroy(drop);
    return done;
}

size_t watched_grant_count(void) { return grants_so_far; }
