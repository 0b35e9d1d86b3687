#include "core/studies/broadcast/coverage.h"

#include <math.h>
#include <stdlib.h>

#include "base/statistics.h"

typedef struct {
    float effective_sinr;
    uint32_t draw;
} ranked_draw;

struct hc_coverage_meter {
    const hc_broadcast_config *config;
    const hc_mcs_ladder *ladder;
    bool bits_decide;
    size_t draws, tones;
    double allowed_errors;
    hc_broadcast_channel *channel;
    hc_link_model *link_model;
    float *sinr;              /* [draw][tone] */
    double *information_bits; /* by draw */
    ranked_draw *ranking;
    hc_random_origin origin;
    uint32_t ue;
};

hc_coverage_meter *hc_coverage_meter_create(const hc_scenario *scenario, const hc_link_table *table,
                                            const hc_mcs_ladder *ladder,
                                            const hc_broadcast_channel_config *config,
                                            hc_arena *arena) {
    const size_t draws = (size_t)scenario->broadcast.draws, tones = hc_broadcast_tones(config);
    const hc_link_model_config model = {.mode = hc_link_mode_at(scenario->phy.mode),
                                        .table = table,
                                        .max_sends = 1,
                                        .cpu_path = config->cpu_path};
    const hc_coverage_meter parts = {.config = &scenario->broadcast,
                                     .ladder = ladder,
                                     .bits_decide = model.mode->bits_decide,
                                     .draws = draws,
                                     .tones = tones,
                                     .allowed_errors =
                                         scenario->broadcast.bler_target * (double)draws + 1e-9,
                                     .channel = hc_broadcast_channel_create(config, arena),
                                     .link_model = hc_link_model_create(&model, arena),
                                     .sinr = HC_NEW(arena, float, (draws * tones)),
                                     .information_bits = HC_NEW(arena, double, draws),
                                     .ranking = HC_NEW(arena, ranked_draw, draws)};
    hc_coverage_meter *const meter = HC_NEW(arena, hc_coverage_meter, 1);
    if (arena->failed) return NULL;
    *meter = parts;
    return meter;
}

hc_link_model *hc_coverage_link_model(const hc_coverage_meter *meter) { return meter->link_model; }

static float *sinrs_of(const hc_coverage_meter *meter, size_t draw) {
    return meter->sinr + draw * meter->tones;
}

static bool table_covers(const hc_coverage_meter *meter, const hc_block_model *format) {
    double errors = 0;
    for (size_t draw = 0; draw < meter->draws && errors <= meter->allowed_errors; draw++)
        errors +=
            hc_block_receive(format, &(hc_harq_memory){0}, sinrs_of(meter, draw), meter->tones);
    return errors <= meter->allowed_errors;
}

static int worst_first(const void *left, const void *right) {
    const ranked_draw *const a = left, *const b = right;
    if (a->effective_sinr != b->effective_sinr)
        return a->effective_sinr < b->effective_sinr ? -1 : 1;
    return (a->draw > b->draw) - (a->draw < b->draw);
}

/* Errors gather in the worst draws. Those past a clean run are taken to succeed. */
static bool decoder_covers(hc_coverage_meter *meter, const hc_block_model *format) {
    for (uint32_t draw = 0; draw < meter->draws; draw++)
        meter->ranking[draw] = (ranked_draw){
            hc_block_effective_sinr(format, sinrs_of(meter, draw), meter->tones), draw};
    qsort(meter->ranking, meter->draws, sizeof *meter->ranking, worst_first);
    hc_link_random random = {
        hc_random_stream(meter->origin, HC_RANDOM_DOWNLINK_DECODING, meter->ue, format->mcs),
        hc_random_stream(meter->origin, HC_RANDOM_PAYLOAD, meter->ue, format->mcs)};
    int32_t errors = 0, run = 0;
    for (size_t i = 0; i < meter->draws && run < meter->config->clean_run; i++) {
        const hc_reception reception = {.sinr = sinrs_of(meter, meter->ranking[i].draw),
                                        .sinr_count = meter->tones};
        const hc_verdict verdict = hc_link_model_decode(meter->link_model, format, &reception,
                                                        &(hc_soft_state){0}, &random);
        run = verdict.decoded ? run + 1 : 0;
        errors += !verdict.decoded;
        if (errors > meter->allowed_errors) return false;
    }
    return true;
}

/* How many of one modulation's formats cover the UE. The decoder starts from the table's answer. */
static size_t count_covering(hc_coverage_meter *meter, const hc_block_model *formats,
                             size_t count) {
    size_t by_table = 0;
    for (size_t most = count; by_table < most;) {
        const size_t middle = (by_table + most) / 2;
        if (table_covers(meter, &formats[middle]))
            by_table = middle + 1;
        else
            most = middle;
    }
    if (!meter->bits_decide) return by_table;
    size_t covering = by_table;
    while (covering < count && decoder_covers(meter, &formats[covering])) covering++;
    if (covering > by_table) return covering;
    while (covering > 0 && !decoder_covers(meter, &formats[covering - 1])) covering--;
    return covering;
}

static uint32_t covering_formats(hc_coverage_meter *meter) {
    const hc_block_model *const formats = meter->ladder->formats;
    uint32_t covered = 0;
    for (size_t first = 0, end = 0; first < meter->ladder->count; first = end) {
        while (end < meter->ladder->count &&
               formats[end].bits_per_symbol == formats[first].bits_per_symbol)
            end++;
        covered |= ((1U << count_covering(meter, formats + first, end - first)) - 1) << first;
    }
    return covered;
}

hc_ue_coverage hc_measure_coverage(hc_coverage_meter *meter, const hc_arrival *arrivals,
                                   size_t serving_cell, hc_random_origin origin, uint32_t ue) {
    const hc_broadcast_powers powers =
        hc_broadcast_channel_tune(meter->channel, arrivals, serving_cell);
    hc_random fading = hc_random_stream(origin, HC_RANDOM_DOWNLINK_FADING, ue, 0);
    for (size_t draw = 0; draw < meter->draws; draw++) {
        hc_broadcast_channel_draw(meter->channel, &fading, sinrs_of(meter, draw));
        meter->information_bits[draw] =
            hc_mean_information_bits(sinrs_of(meter, draw), meter->tones);
    }
    const double outage_bits =
        hc_percentile(meter->information_bits, meter->draws, 100 * meter->config->bler_target);
    meter->origin = origin;
    meter->ue = ue;
    return (hc_ue_coverage){covering_formats(meter), powers, exp2(outage_bits) - 1};
}
