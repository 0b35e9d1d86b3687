#include "scheduler/scheduler.h"

#include "scheduler/outer_loop.h"

struct hc_scheduler {
    hc_scheduler_config config;
    hc_access_context context;
    hc_outer_loop outer_loop;
    hc_block_set band;
    hc_known_ue *ues;
};

hc_scheduler *hc_scheduler_create(const hc_scheduler_config *config, hc_arena *arena) {
    const size_t block_count = config->knowledge->coordinator->regions.block_count;
    hc_scheduler *const scheduler = HC_NEW(arena, hc_scheduler, 1);
    if (!scheduler) return NULL;
    *scheduler = (hc_scheduler){
        .config = *config,
        .context = {config->knowledge->formats, HC_TWIN_FOR(config->cpu_path, hc_best_offers),
                    hc_receiver_kernels_for(config->cpu_path), block_count,
                    &config->knowledge->coordinator->regions, NULL},
        .outer_loop = hc_outer_loop_for(config->outer_loop_step_db, config->bler_target),
        .band = hc_blocks_of_span((hc_span){0, block_count}),
        .ues = config->knowledge->ues};
    return scheduler;
}

void hc_scheduler_take_answer(hc_scheduler *scheduler, const hc_grant *grant, bool decoded) {
    hc_known_ue *const ue = &scheduler->ues[grant->ue];
    float *const offset = grant->streams == HC_ONE_STREAM ? &ue->offset : &ue->two_stream_offset;
    *offset = hc_outer_loop_update(&scheduler->outer_loop, *offset, grant, decoded);
}

/* Link adaptation: the highest MCS whose threshold the expected SINR reaches, or a lower one that
 * still carries all the data. */
static hc_grant make_grant(const hc_formats *formats, const hc_candidate *candidate,
                           uint8_t phase) {
    const hc_known_ue *const ue = candidate->known;
    const size_t layers = candidate->streams == HC_TWO_LAYERS ? 2 : 1;
    const hc_ladder *const ladder = &formats->ladders[layers * candidate->unit_count];
    const float sinr = ue->offset / ue->offset_at_report * candidate->expected_sinr *
                       (candidate->streams == HC_ONE_STREAM ? 1 : ue->two_stream_offset);
    const float *const thresholds = ladder->threshold_sinr;
    const size_t reached = hc_ladder_find(ladder, thresholds, sinr), top = ladder->count - 1;
    size_t rung = reached;
    while (rung > 0 && ladder->payload_bits[rung - 1] >= candidate->ready_bits) rung--;
    return (hc_grant){.blocks = candidate->blocks,
                      .format = &ladder->formats[rung],
                      .ue = candidate->ue,
                      .partner = candidate->partner,
                      .streams = candidate->streams,
                      .predicted_sinr =
                          ue->has_reported ? candidate->expected_sinr / ue->offset_at_report : 0,
                      .block_count = candidate->block_count,
                      .repeats = ue->plan.repeats,
                      .phase = phase,
                      .is_pinned = rung == 0 || rung == top,
                      .may_raise = ue->has_reported && rung == reached &&
                                   sinr < thresholds[top] * HC_WIND_UP_MARGIN,
                      .may_lower = ue->has_reported && sinr * HC_WIND_UP_MARGIN > thresholds[0]};
}

/* An exponential average, which starts as a plain mean so that no start value lingers in it. */
static void record_service(hc_scheduler *scheduler, uint32_t subframe, const hc_request *requests,
                           size_t request_count, const hc_grant *grants, size_t grant_count) {
    const double window = scheduler->config.window_subframes;
    const float gain = 1 / (float)(subframe + 1 < window ? subframe + 1 : window);
    for (size_t i = 0; i < request_count; i++) {
        hc_service *const service = &scheduler->ues[requests[i].ue].service;
        /* Stop short of the denormal floats, which are slow. */
        if (service->blocks > 1e-20F) service->blocks *= 1 - gain;
        if (service->new_bits > 1e-20F) service->new_bits *= 1 - gain;
    }
    for (size_t i = 0; i < grant_count; i++) {
        hc_service *const service = &scheduler->ues[grants[i].ue].service;
        service->blocks += gain * (float)grants[i].block_count;
        if (!grants[i].is_resend) service->new_bits += gain * (float)grants[i].format->payload_bits;
    }
}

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
    return true;
}

static hc_candidate make_candidate(hc_scheduler *scheduler, const hc_request *request,
                                   uint8_t phase) {
    const hc_scheduler_config *const config = &scheduler->config;
    hc_known_ue *const ue = &scheduler->ues[request->ue];
    const hc_block_rows rows = hc_rows_of(config->knowledge, ue, phase);
    ue->service.urgency = request->urgency;
    ue->waiting_subframes++;
    return (hc_candidate){.sinr = rows.sinr,
                          .rate_bits = rows.rate_bits,
                          .worth_bits = rows.worth_bits,
                          .known = ue,
                          .weight = config->priority->weight(&ue->service, (float)config->fairness),
                          .ready_bits = request->ready_bits,
                          .ue = request->ue,
                          .has_deadline = request->has_deadline};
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

static const hc_formats *formats_for(const hc_scheduler *scheduler, const hc_block_set *blocks) {
    const hc_formats *const localized = scheduler->context.formats, *const distributed =
                                                                        scheduler->config
                                                                            .distributed_formats;
    const hc_regions *const regions = scheduler->context.regions;
    uint16_t list[HC_MAX_BLOCKS];
    for (size_t i = distributed == localized ? 0 : hc_blocks_list(blocks, list); i-- > 0;)
        if (!regions->at[regions->of_block[0][list[i]]].is_distributed) return localized;
    return distributed;
}

size_t hc_schedule(hc_scheduler *scheduler, uint32_t subframe, const hc_request *requests,
                   size_t request_count, hc_candidate *scratch, hc_grant *grants) {
    if (request_count == 0) return 0;
    const uint8_t phase = hc_phase_of(scheduler->context.regions, subframe);
    hc_block_set free = scheduler->band;
    size_t grant_count = 0, candidate_count = 0;

    /* The first of equal offers wins, so the first place goes round. */
    size_t next = subframe % (uint32_t)request_count;
    for (size_t i = 0; i < request_count; i++, next = next + 1 < request_count ? next + 1 : 0) {
        const hc_request *const request = &requests[next];
        if (request->resend &&
            try_resend(scheduler, request->resend, phase, &free, &grants[grant_count]))
            grant_count++;
        else if (request->ready_bits > 0)
            scratch[candidate_count++] = make_candidate(scheduler, request, phase);
    }

    if (candidate_count) allocate(scheduler, phase, free, scratch, candidate_count);
    for (size_t i = 0; i < candidate_count; i++)
        if (scratch[i].block_count)
            grants[grant_count++] =
                make_grant(formats_for(scheduler, &scratch[i].blocks), &scratch[i], phase);
    record_service(scheduler, subframe, requests, request_count, grants, grant_count);
    return grant_count;
}
