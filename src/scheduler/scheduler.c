#include "scheduler/scheduler_state.h"

hc_scheduler *hc_scheduler_create(const hc_scheduler_config *config, hc_arena *arena) {
    const size_t block_count = config->knowledge->coordinator->regions.block_count;
    hc_scheduler *const scheduler = HC_NEW(arena, hc_scheduler, 1);
    if (!scheduler) return NULL;
    *scheduler = (hc_scheduler){
        .config = *config,
        .context = {config->knowledge->formats, HC_TWIN_FOR(config->cpu_path, hc_offer_kernels),
                    hc_receiver_kernels_for(config->cpu_path), block_count,
                    &config->knowledge->coordinator->regions, hc_has_preferences(config->knowledge),
                    NULL},
        .outer_loop = hc_outer_loop_for(config->outer_loop_step_db, config->bler_target),
        .band = hc_blocks_of_span((hc_span){0, block_count}),
        .ues = config->knowledge->ues};
    return scheduler;
}

void hc_scheduler_take_answer(hc_scheduler *scheduler, size_t ue, hc_answer answer) {
    hc_known_ue *const known = &scheduler->ues[ue];
    float *const offset = answer.shared_blocks ? &known->two_stream_offset : &known->offset;
    *offset = hc_outer_loop_update(&scheduler->outer_loop, *offset, answer);
}

void hc_make_candidate(hc_scheduler *scheduler, const hc_request *request, uint8_t phase,
                       hc_candidate *candidate) {
    const hc_scheduler_config *const config = &scheduler->config;
    hc_known_ue *const ue = &scheduler->ues[request->ue];
    const hc_block_rows rows = hc_rows_of(config->knowledge, ue, phase);
    ue->service.urgency = request->urgency;
    ue->waiting_subframes++;
    candidate->sinr = rows.sinr;
    candidate->rate_bits = rows.rate_bits;
    candidate->worth_bits = rows.worth_bits;
    candidate->known = ue;
    candidate->weight = hc_weigh(config->priority, &ue->service, (float)config->fairness);
    candidate->ready_bits = request->ready_bits;
    candidate->ue = request->ue;
    candidate->has_deadline = request->has_deadline;
    memset(&candidate->blocks, 0, sizeof *candidate - offsetof(hc_candidate, blocks));
}

static const hc_formats *formats_for(const hc_scheduler *scheduler, const hc_block_set *blocks) {
    const hc_formats *const distributed = scheduler->config.distributed_formats;
    const hc_regions *const regions = scheduler->context.regions;
    uint16_t list[HC_MAX_BLOCKS];
    for (size_t i = distributed == scheduler->context.formats ? 0 : hc_blocks_list(blocks, list);
         i-- > 0;)
        if (!regions->at[regions->of_block[0][list[i]]].is_distributed)
            return scheduler->context.formats;
    return distributed;
}

void hc_make_grant(const hc_scheduler *scheduler, const hc_candidate *candidate, uint8_t phase,
                   hc_grant *restrict grant) {
    const hc_known_ue *const ue = candidate->known;
    const hc_formats *const formats = formats_for(scheduler, &candidate->blocks);
    const size_t layers = candidate->streams == HC_LAYERS ? formats->layers : 1;
    const hc_ladder *const ladder = &formats->ladders[layers * candidate->unit_count];
    const float sinr = ue->offset / ue->offset_at_report * candidate->expected_sinr *
                       (candidate->streams == HC_ONE_STREAM ? 1 : ue->two_stream_offset);
    const float *const thresholds = ladder->threshold_sinr;
    const size_t reached = hc_ladder_find(thresholds, sinr), top = ladder->count - 1;
    size_t rung = reached;
    while (rung > 0 && ladder->payload_bits[rung - 1] >= candidate->ready_bits) rung--;
    *grant = (hc_grant){.blocks = candidate->blocks,
                        .format = &ladder->formats[rung],
                        .ue = candidate->ue,
                        .partner = candidate->partner,
                        .streams = candidate->streams,
                        .predicted_sinr =
                            ue->has_reported ? candidate->expected_sinr / ue->offset_at_report : 0,
                        .block_count = candidate->block_count,
                        .twelfths = (uint16_t)(candidate->block_count * HC_TWELFTHS /
                                               (hc_is_paired(candidate->streams) ? 2 : 1)),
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
        service->blocks += gain * ((float)grants[i].twelfths / HC_TWELFTHS);
        if (!grants[i].is_resend) service->new_bits += gain * (float)grants[i].format->payload_bits;
    }
}

size_t hc_schedule(hc_scheduler *scheduler, uint32_t subframe, const hc_request *requests,
                   size_t request_count, const hc_scheduler_scratch *scratch, hc_grant *grants) {
    if (request_count == 0) return 0;
    const hc_round round = {requests, request_count, subframe % (uint32_t)request_count,
                            hc_phase_of(scheduler->context.regions, subframe)};
    const size_t grant_count = (scheduler->config.modes ? hc_grant_streams : hc_grant_blocks)(
        scheduler, &round, scratch, grants);
    record_service(scheduler, subframe, requests, request_count, grants, grant_count);
    return grant_count;
}
