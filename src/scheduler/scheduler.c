#include "scheduler/scheduler.h"

#include "scheduler/outer_loop.h"

typedef struct {
    _Alignas(64) float *sinr; /* per block, with the offset as it was when the report came */
    float *rate_bits;
    float offset, offset_at_report;
    float full_power_blocks;
    hc_service service;
    bool has_reported;
} known_ue;

struct hc_scheduler {
    hc_scheduler_config config;
    hc_access_context context;
    hc_outer_loop outer_loop;
    hc_block_set band;
    known_ue *ues;
    const float *rows;
    size_t stride;
};

static void store_report(const hc_scheduler *scheduler, known_ue *ue, const float *sinr) {
    const hc_formats *const formats = scheduler->config.formats;
    const size_t block_count = scheduler->config.block_count;
    const float offset = ue->offset_at_report = ue->offset;
    for (size_t block = 0; block < block_count; block++) {
        const float adjusted = offset * sinr[block];
        ue->sinr[block] = adjusted;
        ue->rate_bits[block] = hc_block_rate_bits(formats, adjusted);
    }
}

hc_scheduler *hc_scheduler_create(const hc_scheduler_config *config, hc_arena *arena) {
    const size_t stride = HC_PAD_TO_LANES(config->block_count);
    hc_scheduler *const scheduler = HC_NEW(arena, hc_scheduler, 1);
    known_ue *const ues = HC_NEW(arena, known_ue, config->ue_count);
    float *const rows = HC_NEW(arena, float, 2 * stride * config->ue_count);
    if (arena->failed) return NULL;
    *scheduler = (hc_scheduler){
        .config = *config,
        .context = {config->formats, HC_TWIN_FOR(config->cpu_path, hc_best_offers),
                    hc_receiver_kernels_for(config->cpu_path), config->block_count},
        .outer_loop = hc_outer_loop_for(config->outer_loop_step_db, config->bler_target),
        .band = hc_blocks_of_span((hc_span){0, config->block_count}),
        .ues = ues,
        .rows = rows,
        .stride = stride};

    for (size_t ue = 0; ue < config->ue_count; ue++) {
        ues[ue] = (known_ue){.sinr = rows + 2 * ue * stride,
                             .rate_bits = rows + (2 * ue + 1) * stride,
                             .full_power_blocks = HC_MAX_BLOCKS};
        hc_scheduler_forget_channel(scheduler, ue);
    }
    return scheduler;
}

void hc_scheduler_forget_channel(hc_scheduler *scheduler, size_t ue) {
    known_ue *const known = &scheduler->ues[ue];
    float lowest[HC_MAX_BLOCKS];
    for (size_t block = 0; block < HC_MAX_BLOCKS; block++)
        lowest[block] = scheduler->config.formats->lowest_sinr;
    known->offset = 1;
    known->has_reported = false;
    store_report(scheduler, known, lowest);
}

void hc_scheduler_forget_service(hc_scheduler *scheduler, size_t ue) {
    scheduler->ues[ue].service = (hc_service){0};
}

void hc_scheduler_set_headroom(hc_scheduler *scheduler, size_t ue, float full_power_blocks) {
    scheduler->ues[ue].full_power_blocks = full_power_blocks;
}

void hc_scheduler_take_report(hc_scheduler *scheduler, size_t ue, const float *sinr) {
    store_report(scheduler, &scheduler->ues[ue], sinr);
    scheduler->ues[ue].has_reported = true;
}

void hc_scheduler_take_answer(hc_scheduler *scheduler, const hc_grant *grant, bool decoded) {
    known_ue *const ue = &scheduler->ues[grant->ue];
    ue->offset = hc_outer_loop_update(&scheduler->outer_loop, ue->offset, grant, decoded);
}

void hc_scheduler_prefetch(const hc_scheduler *scheduler, size_t ue) {
    hc_prefetch(&scheduler->ues[ue], 1);
    hc_prefetch(scheduler->rows + 2 * ue * scheduler->stride,
                2 * scheduler->stride * sizeof(float));
}

/* Link adaptation: the highest MCS whose threshold the expected SINR reaches, or a lower one that
 * still carries all the data. False without blocks. */
static bool make_grant(const hc_scheduler *scheduler, const hc_candidate *candidate,
                       hc_grant *grant) {
    uint16_t blocks[HC_MAX_BLOCKS];
    const size_t block_count = hc_blocks_list(&candidate->blocks, blocks);
    if (block_count == 0) return false;
    const known_ue *const ue = &scheduler->ues[candidate->ue];
    const hc_ladder *const ladder = &scheduler->config.formats->ladders[block_count];
    const float sinr = ue->offset / ue->offset_at_report *
                       scheduler->config.access->expected_sinr(&scheduler->context, candidate,
                                                               blocks, block_count);
    const float *const thresholds = ladder->threshold_sinr;
    const size_t reached = hc_ladder_find(ladder, thresholds, sinr), top = ladder->count - 1;
    size_t rung = reached;
    while (rung > 0 && ladder->payload_bits[rung - 1] >= candidate->ready_bits) rung--;
    *grant = (hc_grant){.blocks = candidate->blocks,
                        .format = &ladder->formats[rung],
                        .ue = candidate->ue,
                        .block_count = (uint16_t)block_count,
                        .is_pinned = rung == 0 || rung == top,
                        .may_raise = ue->has_reported && rung == reached &&
                                     sinr < thresholds[top] * HC_WIND_UP_MARGIN,
                        .may_lower = ue->has_reported && sinr * HC_WIND_UP_MARGIN > thresholds[0]};
    return true;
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

size_t hc_schedule(hc_scheduler *scheduler, uint32_t subframe, const hc_request *requests,
                   size_t request_count, hc_candidate *scratch, hc_grant *grants) {
    if (request_count == 0) return 0;
    const hc_scheduler_config *const config = &scheduler->config;
    hc_block_set free = scheduler->band;
    size_t grant_count = 0, candidate_count = 0;

    /* The first of equal offers wins, so the first place goes round. */
    size_t next = subframe % (uint32_t)request_count;
    for (size_t i = 0; i < request_count; i++, next = next + 1 < request_count ? next + 1 : 0) {
        const hc_request *const request = &requests[next];
        known_ue *const ue = &scheduler->ues[request->ue];
        if (request->resend && hc_blocks_take(&free, &request->resend->blocks)) {
            grants[grant_count] = *request->resend;
            grants[grant_count++].is_resend = true;
        } else if (request->ready_bits > 0) {
            ue->service.urgency = request->urgency;
            scratch[candidate_count++] = (hc_candidate){
                .rate_bits = ue->rate_bits,
                .sinr = ue->sinr,
                .weight = config->priority->weight(&ue->service, (float)config->fairness),
                .full_power_blocks = ue->full_power_blocks,
                .ready_bits = request->ready_bits,
                .ue = request->ue};
        }
    }

    hc_allocate_fn *const allocate = config->priority->follows_channel
                                         ? config->access->allocate_by_channel
                                         : config->access->allocate_blindly;
    if (candidate_count) allocate(&scheduler->context, free, scratch, candidate_count);
    for (size_t i = 0; i < candidate_count; i++)
        grant_count += make_grant(scheduler, &scratch[i], &grants[grant_count]);
    record_service(scheduler, subframe, requests, request_count, grants, grant_count);
    return grant_count;
}
