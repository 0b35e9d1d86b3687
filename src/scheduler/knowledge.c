#include "scheduler/knowledge.h"

static void renew_rates(const hc_knowledge *knowledge, const hc_known_ue *ue) {
    const hc_regions *const regions = &knowledge->coordinator->regions;
    const hc_formats *const formats = knowledge->formats;
    float power[HC_MAX_REGIONS];
    for (size_t region = 0; region < regions->count; region++)
        power[region] = ue->plan.power[region] < ue->full_power_blocks ? ue->plan.power[region]
                                                                       : ue->full_power_blocks;
    for (size_t phase = 0; phase < regions->phases; phase++) {
        const hc_block_rows rows = hc_rows_of(knowledge, ue, phase);
        for (size_t block = 0; block < regions->block_count; block++) {
            const uint8_t region = regions->of_block[phase][block];
            const float rate_bits = hc_block_rate_bits(formats, power[region] * rows.sinr[block]);
            rows.rate_bits[block] = rate_bits;
            rows.worth_bits[block] = ue->plan.preference[region] * rate_bits;
        }
    }
}

static void replan(const hc_knowledge *knowledge, hc_known_ue *ue) {
    knowledge->coordinator->scheme->plan(knowledge->coordinator, &ue->situation, &ue->plan);
    renew_rates(knowledge, ue);
}

hc_knowledge *hc_knowledge_create(const hc_coordinator *coordinator, const hc_formats *formats,
                                  hc_signature_shape signatures, size_t ue_count, hc_arena *arena) {
    const hc_regions *const regions = &coordinator->regions;
    hc_knowledge parts = {.coordinator = coordinator,
                          .formats = formats,
                          .signature_floats = hc_signature_floats(signatures, regions->block_count),
                          .stride = HC_PAD_TO_LANES(regions->block_count),
                          .rows_per_phase = regions->count > 1 ? 3 : 2,
                          .ues = HC_NEW(arena, hc_known_ue, ue_count)};
    const size_t row_floats = regions->phases * parts.rows_per_phase * parts.stride;
    parts.rows = HC_NEW(arena, float, row_floats *ue_count);
    float *const all_signatures = HC_NEW(arena, float, parts.signature_floats *ue_count);
    hc_knowledge *const knowledge = HC_NEW(arena, hc_knowledge, 1);
    if (arena->failed) return NULL;
    *knowledge = parts;
    for (size_t ue = 0; ue < ue_count; ue++) {
        parts.ues[ue] = (hc_known_ue){.rows = parts.rows + ue * row_floats,
                                      .signatures = all_signatures + ue * parts.signature_floats,
                                      .full_power_blocks = HC_MAX_BLOCKS};
        hc_know_cell(knowledge, ue, 0);
    }
    return knowledge;
}

void hc_know_cell(hc_knowledge *knowledge, size_t ue, uint32_t cell) {
    const hc_regions *const regions = &knowledge->coordinator->regions;
    hc_known_ue *const known = &knowledge->ues[ue];
    known->offset = known->offset_at_report = known->two_stream_offset = 1;
    known->has_reported = false;
    known->situation = (hc_situation){.cell = cell, .block_power = known->situation.block_power};
    for (size_t phase = 0; phase < regions->phases; phase++)
        for (size_t block = 0; block < regions->block_count; block++)
            hc_rows_of(knowledge, known, phase).sinr[block] = knowledge->formats->lowest_sinr;
    memset(known->signatures, 0, knowledge->signature_floats * sizeof(float));
    replan(knowledge, known);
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
    memcpy(known->signatures, report, knowledge->signature_floats * sizeof(float));
    known->has_reported = true;
    renew_rates(knowledge, known);
}

void hc_knowledge_prefetch(const hc_knowledge *knowledge, size_t ue, size_t phase) {
    const size_t floats = knowledge->rows_per_phase * knowledge->stride;
    hc_prefetch(&knowledge->ues[ue], offsetof(hc_known_ue, situation));
    hc_prefetch(knowledge->rows + (ue * knowledge->coordinator->regions.phases + phase) * floats,
                floats * sizeof(float));
}
