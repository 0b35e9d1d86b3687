/* One codeword per UE, on the blocks that its access allows. */
#include "scheduler/scheduler_state.h"

/* With regions in time, a block waits for one that suits its UE as well as that of its first send.
 * A pair's blocks are sent again singly. */
static bool try_resend(const hc_scheduler *scheduler, const hc_grant *first, uint8_t phase,
                       hc_block_set *free, hc_grant *again) {
    const hc_regions *const regions = scheduler->context.regions;
    const float *const preference = scheduler->ues[first->ue].plan.preference;
    const size_t block = hc_blocks_extent(&first->blocks).first;
    if (preference[regions->of_block[phase][block]] <
            preference[regions->of_block[first->phase][block]] ||
        !hc_blocks_take(free, &first->blocks))
        return false;
    *again = *first;
    again->is_resend = true;
    again->phase = phase;
    if (hc_is_paired(first->streams)) again->streams = HC_ONE_STREAM;
    again->twelfths = HC_TWELFTHS * again->block_count;
    return true;
}

/* Keeps the first block of each unit, and returns their number. */
static uint16_t keep_units(const hc_access_context *context, uint16_t repeats, uint16_t *blocks,
                           uint16_t count) {
    uint16_t kept = 0;
    for (size_t i = 0; i < count;) {
        const uint8_t region = context->region_of[blocks[i]];
        blocks[kept++] = blocks[i];
        i += hc_repeats_in(repeats, region) ? context->regions->at[region].bundle : 1;
    }
    return kept;
}

static void allocate(const hc_scheduler *scheduler, uint8_t phase, hc_block_set free,
                     hc_candidate *candidates, size_t count) {
    const hc_scheduler_config *const config = &scheduler->config;
    const hc_access *const access = config->access;
    hc_access_context context = scheduler->context;
    context.region_of = context.regions->of_block[phase];
    (config->priority->follows_channel ? access->allocate_by_channel : access->allocate_blindly)(
        &context, free, candidates, count);

    for (hc_candidate *ue = candidates; ue < candidates + count; ue++) {
        uint16_t blocks[HC_MAX_BLOCKS];
        const uint16_t repeats = ue->known->plan.repeats;
        ue->unit_count = ue->block_count = (uint16_t)hc_blocks_list(&ue->blocks, blocks);
        if (repeats) ue->unit_count = keep_units(&context, repeats, blocks, ue->block_count);
        if (ue->unit_count)
            ue->expected_sinr = access->expected_sinr(&context, ue, blocks, ue->unit_count);
    }
    hc_choose_streams(config->antennas, config->signatures, &context, candidates, count);
}

size_t hc_grant_blocks(hc_scheduler *scheduler, const hc_round *round,
                       const hc_scheduler_scratch *scratch, hc_grant *grants) {
    hc_candidate *const candidates = scratch->candidates;
    hc_block_set free = scheduler->band;
    size_t grant_count = 0, candidate_count = 0;
    for (size_t place = 0; place < round->count; place++) {
        const hc_request *const request = hc_request_at(round, place);
        if (request->resends[0] &&
            try_resend(scheduler, request->resends[0], round->phase, &free, &grants[grant_count]))
            grant_count++;
        else if (request->ready_bits > 0)
            hc_make_candidate(scheduler, request, round->phase, &candidates[candidate_count++]);
    }

    if (candidate_count) allocate(scheduler, round->phase, free, candidates, candidate_count);
    for (size_t i = 0; i < candidate_count; i++)
        if (candidates[i].block_count)
            hc_make_grant(scheduler, &candidates[i], round->phase, &grants[grant_count++]);
    return grant_count;
}
