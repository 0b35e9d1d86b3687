/* A codeword per stream (the E-UTRA proposal, 4.3). On each block, a UE's codewords take its
 * reported steps in turn: first those sent again, then new ones. So they decode in one order on all
 * blocks, and a retransmission keeps the constraints of 4.3.5 under the newest report. */
#include "scheduler/antennas/stream_table.h"

static size_t bid_groups(const hc_mode_set *modes) {
    size_t groups = 1;
    for (size_t mode = 0; mode < modes->count; mode++)
        groups += modes->at[mode].kind >= HC_MODE_ANY;
    return groups;
}

hc_scheduler_scratch hc_scheduler_scratch_create(const hc_scheduler_config *config, size_t ue_count,
                                                 hc_arena *arena) {
    if (!config->modes)
        return (hc_scheduler_scratch){.candidates = HC_NEW(arena, hc_candidate, ue_count)};
    return (hc_scheduler_scratch){
        .bidders = HC_NEW(arena, hc_bidder, ue_count),
        .bids = HC_NEW(arena, hc_stream_bids, HC_MAX_BLOCKS * bid_groups(config->modes)),
        .streams = HC_NEW(arena, hc_block_streams, HC_MAX_BLOCKS)};
}

static bool has_one_codeword(const hc_stream_table *table, const hc_bidder *bidder) {
    return table->modes
               ->at[hc_report_on(bidder, table->scheduler->ues[bidder->request->ue].usable.first)
                        ->mode]
               .kind < HC_MODE_ONE_UE;
}

/* Until its first report a UE has all its streams at the lowest MCS, so that a new network starts
 * with the interference that it will have. */
static hc_stream_report stand_in(const hc_scheduler *scheduler, bool is_fast) {
    const hc_mode_set *const modes = scheduler->config.modes;
    const uint8_t fitting = hc_first_mode(modes, is_fast ? HC_MODE_ALAMOUTI : HC_MODE_PREFIXES);
    const float sinr = scheduler->context.formats->lowest_sinr;
    hc_stream_report report = {
        fitting < modes->count ? fitting : 0, 1, {0, 1, 2, 3}, {sinr, sinr, sinr, sinr}};
    const hc_mode *const mode = &modes->at[report.mode];
    if (mode->kind >= HC_MODE_ONE_UE) report.steps = (uint8_t)mode->rank;
    return report;
}

/* In place, since a bidder is large. */
static void make_bidder(hc_scheduler *scheduler, const hc_request *request, hc_bidder *bidder) {
    const hc_known_ue *const known = &scheduler->ues[request->ue];
    bidder->request = request;
    bidder->reports = known->has_reported ? known->details : NULL;
    if (!known->has_reported) bidder->stand_in = stand_in(scheduler, known->situation.is_fast);
    for (size_t i = 0; i < HC_MAX_ANTENNAS; i++) bidder->won[i] = (hc_block_set){0};
    bidder->resends = 0;
    bidder->candidate.ready_bits = 0;
    if (request->ready_bits > 0) hc_make_candidate(scheduler, request, 0, &bidder->candidate);
}

/* A lone codeword keeps its number of layers, whatever has been reported since. */
static uint8_t mode_of_resend(const hc_stream_table *table, const hc_bidder *bidder,
                              const hc_grant *first, size_t block) {
    if (!has_one_codeword(table, bidder)) return hc_report_on(bidder, block)->mode;
    return hc_first_mode(table->modes,
                         first->streams == HC_LAYERS ? HC_MODE_LAYERS : HC_MODE_ALAMOUTI);
}

static bool try_resend(const hc_stream_table *table, size_t index, const hc_grant *first) {
    const hc_bidder *const bidder = &table->bidders[index];
    uint16_t blocks[HC_MAX_BLOCKS];
    const size_t count = hc_blocks_list(&first->blocks, blocks);
    for (size_t i = 0; i < count; i++) {
        const hc_block_streams *const streams = &table->blocks[blocks[i]];
        const hc_stream_report *const report = hc_report_on(bidder, blocks[i]);
        const size_t step = hc_streams_held(streams, index);
        if (!hc_may_join(table, streams, index, mode_of_resend(table, bidder, first, blocks[i])) ||
            step >= report->steps || hc_has_stream(streams->used, report->order[step]))
            return false;
    }
    for (size_t i = 0; i < count; i++) {
        hc_block_streams *const streams = &table->blocks[blocks[i]];
        const size_t step = hc_streams_held(streams, index);
        streams->mode = mode_of_resend(table, bidder, first, blocks[i]);
        hc_give_stream(streams, hc_report_on(bidder, blocks[i])->order[step], index, step,
                       bidder->resends);
    }
    return true;
}

static void place_resends(const hc_stream_table *table, size_t index) {
    hc_bidder *const bidder = &table->bidders[index];
    const hc_request *const request = bidder->request;
    const uint32_t most = has_one_codeword(table, bidder) ? 1 : table->modes->config.tx_antennas;
    while (bidder->resends < most && request->resends[bidder->resends] &&
           try_resend(table, index, request->resends[bidder->resends]))
        bidder->resends++;
    const uint32_t room = request->ready_bits > 0 ? most - bidder->resends : 0;
    bidder->new_codewords =
        (uint8_t)(room < request->idle_processes ? room : request->idle_processes);
}

static void note_wins(const hc_stream_table *table) {
    for (size_t block = 0; block < table->scheduler->context.block_count; block++) {
        const hc_block_streams *const streams = &table->blocks[block];
        for (uint32_t left = streams->used; left; left &= left - 1) {
            const int stream = __builtin_ctz(left);
            hc_blocks_add(&table->bidders[streams->holder[stream]].won[streams->codeword[stream]],
                          block);
        }
    }
}

static size_t stream_of(const hc_block_streams *block, size_t bidder, size_t codeword) {
    size_t found = 0;
    for (size_t stream = 1; stream < HC_MAX_ANTENNAS; stream++)
        found += stream * (hc_has_stream(block->used, stream) & (block->holder[stream] == bidder) &
                           (block->codeword[stream] == codeword));
    return found;
}

static hc_grant grant_codeword(const hc_stream_table *table, size_t index, size_t number,
                               const uint16_t *blocks, size_t count) {
    const hc_bidder *const bidder = &table->bidders[index];
    float sinr[HC_BLOCK_ROW];
    for (size_t i = 0; i < count; i++) {
        const hc_block_streams *const streams = &table->blocks[blocks[i]];
        sinr[i] =
            hc_report_gain(table, bidder->candidate.known, blocks[i]) *
            hc_report_on(bidder, blocks[i])->sinr[streams->step[stream_of(streams, index, number)]];
    }
    hc_candidate codeword = bidder->candidate;
    codeword.blocks = bidder->won[number];
    codeword.streams = table->modes->at[table->blocks[*blocks].mode].kind == HC_MODE_LAYERS
                           ? HC_LAYERS
                           : HC_ONE_STREAM;
    codeword.block_count = codeword.unit_count = (uint16_t)count;
    codeword.expected_sinr = hc_ofdma_effective_sinr(table->formats, sinr, count);
    hc_grant grant;
    hc_make_grant(table->scheduler, &codeword, 0, &grant);
    return grant;
}

/* A codeword for which no data is left gives up its streams, which are the UE's last. */
static size_t grant_bidder(const hc_stream_table *table, size_t index, hc_grant *grants) {
    hc_bidder *const bidder = &table->bidders[index];
    uint16_t blocks[HC_MAX_BLOCKS];
    size_t count = 0;
    for (size_t number = 0, block_count;
         number < HC_MAX_ANTENNAS && (block_count = hc_blocks_list(&bidder->won[number], blocks));
         number++) {
        if (number < bidder->resends) {
            grants[count] = *bidder->request->resends[number];
            grants[count++].is_resend = true;
        } else if (bidder->candidate.ready_bits > 0) {
            grants[count] = grant_codeword(table, index, number, blocks, block_count);
            bidder->candidate.ready_bits -= (float)grants[count++].format->payload_bits;
        } else {
            for (size_t i = 0; i < block_count; i++)
                table->blocks[blocks[i]].used &=
                    (uint8_t) ~(1U << stream_of(&table->blocks[blocks[i]], index, number));
        }
    }
    return count;
}

/* Turns bidders into UEs, and shares each block among its codewords. */
static void settle(const hc_stream_table *table, hc_grant *grants, size_t grant_count) {
    static const uint16_t twelfths[] = {0, HC_TWELFTHS, HC_TWELFTHS / 2, HC_TWELFTHS / 3,
                                        HC_TWELFTHS / 4};
    for (size_t i = 0; i < grant_count; i++) grants[i].twelfths = 0;
    for (hc_block_streams *block = table->blocks;
         block < table->blocks + table->scheduler->context.block_count; block++)
        for (uint32_t left = block->used; left; left &= left - 1) {
            const int stream = __builtin_ctz(left);
            const hc_bidder *const bidder = &table->bidders[block->holder[stream]];
            grants[bidder->first_grant + block->codeword[stream]].twelfths +=
                twelfths[hc_stream_count(block->used)];
            block->holder[stream] = bidder->request->ue;
        }
}

size_t hc_grant_streams(hc_scheduler *scheduler, const hc_round *round,
                        const hc_scheduler_scratch *scratch, hc_grant *grants) {
    hc_stream_table table = {.scheduler = scheduler,
                             .modes = scheduler->config.modes,
                             .formats = scheduler->context.formats,
                             .region_of = scheduler->context.regions->of_block[0],
                             .follows_channel = scheduler->config.priority->follows_channel,
                             .bidders = scratch->bidders,
                             .bids = scratch->bids,
                             .groups = bid_groups(scheduler->config.modes),
                             .blocks = scratch->streams};
    for (size_t block = 0; block < scheduler->context.block_count; block++)
        table.blocks[block].used = 0;
    for (size_t place = 0; place < round->count; place++) {
        const hc_request *const request = hc_request_at(round, place);
        if (!request->resends[0] && request->ready_bits == 0) continue;
        make_bidder(scheduler, request, &table.bidders[table.count++]);
        hc_prefetch(scheduler->ues[request->ue].details,
                    scheduler->context.block_count * sizeof(hc_stream_report));
    }
    for (size_t index = 0; index < table.count; index++) place_resends(&table, index);
    hc_auction_streams(&table);
    note_wins(&table);
    size_t count = 0;
    for (size_t index = 0; index < table.count; index++) {
        table.bidders[index].first_grant = count;
        count += grant_bidder(&table, index, grants + count);
    }
    settle(&table, grants, count);
    return count;
}
