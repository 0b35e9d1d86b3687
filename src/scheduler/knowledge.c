#include "scheduler/knowledge.h"

static void renew_rates(const hc_knowledge *knowledge, const hc_known_ue *ue) {
    const hc_regions *const regions = &knowledge->coordinator->regions;
    const hc_formats *const formats = knowledge->formats;
    for (size_t index = 0; index < regions->count; index++) {
        const hc_region *const region = &regions->at[index];
        const hc_block_rows rows = hc_rows_of(knowledge, ue, regions->phases > 1 ? index : 0);
        const float planned = ue->plan.power[index], preference = ue->plan.preference[index];
        const float power = planned < ue->full_power_blocks ? planned : ue->full_power_blocks;
        const float share = hc_repeats_in(ue->plan.repeats, index) ? 1 / (float)region->bundle : 1;
        const size_t end = (size_t)region->first + region->blocks;
        formats->block_rates_bits(formats, power, rows.sinr + region->first, region->blocks,
                                  rows.rate_bits + region->first);
        for (size_t block = region->first; share < 1 && block < end; block++)
            rows.rate_bits[block] *= share;
        for (size_t block = region->first; hc_has_preferences(knowledge) && block < end; block++)
            rows.worth_bits[block] = block - ue->usable.first < ue->usable.count
                                         ? preference * rows.rate_bits[block]
                                         : 0;
    }
}

static hc_span whole_bundles(const hc_regions *regions, hc_span window) {
    if (window.count == 0) return window;
    const size_t last = window.first + window.count - 1;
    const hc_span low =
        hc_bundle_of(&regions->at[regions->of_block[0][window.first]], window.first);
    const hc_span high = hc_bundle_of(&regions->at[regions->of_block[0][last]], last);
    const size_t first = low.first == window.first ? low.first : low.first + low.count;
    const size_t end = high.first + high.count == last + 1 ? last + 1 : high.first;
    return (hc_span){first, end > first ? end - first : 0};
}

/* Whether the region has power, and blocks in the span. */
static bool reaches(const hc_regions *regions, const hc_plan *plan, size_t index, hc_span span) {
    const size_t first = regions->at[index].first, end = first + regions->at[index].blocks;
    return plan->power[index] > 0 && span.count && end > first && first < span.first + span.count &&
           end > span.first;
}

static void fit_plan_to_window(const hc_regions *regions, hc_known_ue *ue) {
    ue->usable = whole_bundles(regions, ue->window);
    if (ue->window.count == regions->block_count) return;
    float most = 0;
    for (size_t index = 0; index < regions->count; index++)
        if (reaches(regions, &ue->plan, index, ue->usable) && ue->plan.preference[index] > most)
            most = ue->plan.preference[index];
    for (size_t index = 0; index < regions->count; index++)
        if (reaches(regions, &ue->plan, index, ue->usable))
            ue->plan.preference[index] = most > 0 ? ue->plan.preference[index] / most : 1;
}

static void replan(const hc_knowledge *knowledge, hc_known_ue *ue) {
    hc_coordinator_plan(knowledge->coordinator, &ue->situation, &ue->plan);
    fit_plan_to_window(&knowledge->coordinator->regions, ue);
    renew_rates(knowledge, ue);
}

static void forget_channel(const hc_knowledge *knowledge, hc_known_ue *ue) {
    const hc_regions *const regions = &knowledge->coordinator->regions;
    ue->has_reported = false;
    for (size_t phase = 0; phase < regions->phases; phase++)
        for (size_t block = 0; block < regions->block_count; block++)
            hc_rows_of(knowledge, ue, phase).sinr[block] = knowledge->formats->lowest_sinr;
    memset(ue->details, 0, knowledge->detail_floats * sizeof(float));
    replan(knowledge, ue);
}

hc_knowledge *hc_knowledge_create(const hc_coordinator *coordinator, const hc_formats *formats,
                                  size_t detail_floats, bool has_windows, size_t ue_count,
                                  hc_arena *arena) {
    const hc_regions *const regions = &coordinator->regions;
    hc_knowledge parts = {.coordinator = coordinator,
                          .formats = formats,
                          .detail_floats = detail_floats,
                          .stride = HC_PAD_TO_LANES((size_t)regions->block_count),
                          .rows_per_phase = regions->count > 1 || has_windows ? 3 : 2,
                          .ues = HC_NEW(arena, hc_known_ue, ue_count)};
    const size_t row_floats = (size_t)regions->phases * parts.rows_per_phase * parts.stride;
    parts.rows = HC_NEW(arena, float, row_floats *ue_count);
    float *const all_details = HC_NEW(arena, float, parts.detail_floats *ue_count);
    hc_knowledge *const knowledge = HC_NEW(arena, hc_knowledge, 1);
    if (arena->failed) return NULL;
    *knowledge = parts;
    for (size_t ue = 0; ue < ue_count; ue++) {
        parts.ues[ue] = (hc_known_ue){.rows = parts.rows + ue * row_floats,
                                      .details = all_details + ue * parts.detail_floats,
                                      .window = {0, regions->block_count},
                                      .full_power_blocks = HC_MAX_BLOCKS};
        hc_know_cell(knowledge, ue, 0, 0);
    }
    return knowledge;
}

void hc_know_cell(hc_knowledge *knowledge, size_t ue, uint32_t cell, double speed_kmh) {
    hc_known_ue *const known = &knowledge->ues[ue];
    known->offset = known->offset_at_report = known->two_stream_offset = 1;

    known->situation =
        (hc_situation){.cell = cell,
                       .is_fast = speed_kmh >= knowledge->coordinator->config->spaces.fast_kmh,
                       .block_power = known->situation.block_power};
    known->plan = (hc_plan){0};
    forget_channel(knowledge, known);
}

void hc_know_window(hc_knowledge *knowledge, size_t ue, hc_span window) {
    knowledge->ues[ue].window = window;
    forget_channel(knowledge, &knowledge->ues[ue]);
}

bool hc_window_is_usable(const hc_knowledge *knowledge, size_t ue, hc_span window) {
    const hc_regions *const regions = &knowledge->coordinator->regions;
    const hc_span usable = whole_bundles(regions, window);
    for (size_t index = 0; index < regions->count; index++)
        if (reaches(regions, &knowledge->ues[ue].plan, index, usable)) return true;
    return false;
}

void hc_forget_service(hc_knowledge *knowledge, size_t ue) {
    knowledge->ues[ue].service = (hc_service){0};
}

void hc_know_power(hc_knowledge *knowledge, size_t ue, float block_power, float full_power_blocks) {
    knowledge->ues[ue].situation.block_power = block_power;
    knowledge->ues[ue].full_power_blocks = full_power_blocks;
    replan(knowledge, &knowledge->ues[ue]);
}

void hc_know_paths(hc_knowledge *knowledge, size_t ue, const hc_path_report *paths) {
    knowledge->ues[ue].situation.paths = *paths;
    replan(knowledge, &knowledge->ues[ue]);
}

void hc_know_channel(hc_knowledge *knowledge, size_t ue, const float *report) {
    const hc_regions *const regions = &knowledge->coordinator->regions;
    hc_known_ue *const known = &knowledge->ues[ue];
    const float offset = known->offset_at_report = known->offset;
    for (size_t phase = 0; phase < regions->phases; phase++) {
        float *const sinr = hc_rows_of(knowledge, known, phase).sinr;
        for (size_t block = 0; block < regions->block_count; block++)
            sinr[block] = offset * *report++;
    }
    memcpy(known->details, report, knowledge->detail_floats * sizeof(float));
    known->has_reported = true;
    renew_rates(knowledge, known);
}

void hc_know_regions(hc_knowledge *knowledge, size_t ue) { replan(knowledge, &knowledge->ues[ue]); }

/* The one sub-frame more lets idle UEs count a little, and all alike at the start. */
void hc_take_demand(hc_knowledge *knowledge, const uint32_t *ues, size_t count, uint32_t subframes,
                    hc_class_demand *sum) {
    float total = 0;
    for (size_t i = 0; i < count; i++) total += 1 + (float)knowledge->ues[ues[i]].waiting_subframes;
    const float whole = total > (float)subframes ? total : (float)subframes;
    for (size_t i = 0; i < count; i++) {
        hc_known_ue *const ue = &knowledge->ues[ues[i]];
        sum->share[ue->plan.edge_class][ue->situation.is_fast] +=
            (1 + (float)ue->waiting_subframes) / whole;
        ue->waiting_subframes = 0;
    }
}

void hc_knowledge_prefetch(const hc_knowledge *knowledge, size_t ue, size_t phase) {
    const size_t floats = knowledge->rows_per_phase * knowledge->stride;
    hc_prefetch(&knowledge->ues[ue], hc_has_preferences(knowledge)
                                         ? offsetof(hc_known_ue, window)
                                         : offsetof(hc_known_ue, plan.preference));
    hc_prefetch(knowledge->rows + (ue * knowledge->coordinator->regions.phases + phase) * floats,
                floats * sizeof(float));
}
