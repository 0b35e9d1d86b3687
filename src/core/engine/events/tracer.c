#include "core/engine/events/tracer.h"

#include "base/units.h"

struct hc_tracer {
    const hc_world *world;
    hc_spool *samples;
    uint32_t period_subframes, next_subframe;
    hc_ue_tally *before; /* [traced UE][direction] */
};

hc_tracer *hc_tracer_create(const hc_world *world, hc_spool *samples, hc_arena *arena) {
    const hc_network *const network = world->network;
    const size_t count = network->scenario->trace.ues.count;
    if (count == 0) return NULL;
    const uint32_t period =
        (uint32_t)fmax(1, round(network->scenario->trace.period_ms / 1e3 / network->subframe_s));
    hc_ue_tally *const before = HC_NEW(arena, hc_ue_tally, count * HC_RECORD_DIRECTIONS);
    hc_tracer *const tracer = HC_NEW(arena, hc_tracer, 1);
    if (tracer)
        *tracer =
            (hc_tracer){world, samples, period, network->first_measured_subframe + period, before};
    return tracer;
}

uint32_t hc_tracer_wait(const hc_tracer *tracer, uint32_t subframe) {
    return tracer->next_subframe - subframe;
}

static double mean(double sum, int64_t count) { return count ? sum / (double)count : NAN; }

static void sample(const hc_tracer *tracer, const hc_direction *direction, size_t ue,
                   hc_ue_tally *before) {
    const hc_network *const network = tracer->world->network;
    const hc_population *const population = network->population;
    const hc_ue_tally now = *hc_direction_tally(direction, ue);
    const double period_us = 1e6 * tracer->period_subframes * network->subframe_s;
    const hc_trace_record record = {
        .ue_id = (int64_t)ue,
        .direction = hc_direction_name(direction),
        .time_s = hc_measured_time_s(network, tracer->next_subframe),
        .x_m = population->positions[ue].x_m,
        .y_m = population->positions[ue].y_m,
        .cell_id =
            network->presence[ue] == HC_CONNECTED ? (int64_t)population->serving_cell[ue] : -1,
        .geometry_db = hc_to_db(hc_geometry(population, ue, network->power_over_noise)),
        .throughput_mbps = (double)(now.delivered_bits - before->delivered_bits) / period_us,
        .sinr_db = hc_to_db(mean(fmax(now.sinr_sum - before->sinr_sum, 1e-30),
                                 now.granted_twelfths - before->granted_twelfths)),
        .mcs =
            mean((double)(now.mcs_sum - before->mcs_sum), now.first_sends - before->first_sends)};
    hc_spool_add(tracer->samples, &record);
    *before = now;
}

void hc_tracer_sample(hc_tracer *tracer, uint32_t subframe) {
    if (subframe != tracer->next_subframe) return;
    const hc_world *const world = tracer->world;
    const hc_id_list ues = world->network->scenario->trace.ues;
    for (size_t i = 0; i < ues.count; i++)
        for (size_t k = 0; k < world->direction_count; k++)
            sample(tracer, world->directions[k], ues.ids[i],
                   &tracer->before[i * HC_RECORD_DIRECTIONS + k]);
    tracer->next_subframe += tracer->period_subframes;
}
