#include "core/mobility/handover.h"

#include <math.h>

static const hc_handover_event nothing = {.outcome = HC_EVENT_NONE};

void hc_handover_init(hc_handover *handover, const hc_handover_config *config, size_t cell_count,
                      double power_over_noise, hc_arena *arena) {
    *handover = (hc_handover){.config = config, .noise = 1 / power_over_noise};
    hc_measurements_init(&handover->measurements, config, cell_count, arena);
}

/* With every cell at full power. */
static float wideband_sinr(const hc_handover *handover, const float *gains) {
    double others = handover->noise;
    for (size_t cell = 0; cell < handover->measurements.cell_count; cell++)
        others += cell == handover->serving ? 0 : gains[cell];
    return (float)(gains[handover->serving] / others);
}

static uint32_t strongest(const hc_handover *handover, const float *levels) {
    uint32_t best = 0;
    for (uint32_t cell = 1; cell < handover->measurements.cell_count; cell++)
        if (levels[cell] > levels[best]) best = cell;
    return best;
}

static void enter(hc_handover *handover, hc_handover_phase phase) {
    handover->phase = phase;
    handover->phase_ticks = 0;
}

static bool has_lasted(const hc_handover *handover, hc_handover_phase phase, double time_ms) {
    return handover->phase == phase && handover->phase_ticks >= hc_ticks_in(time_ms);
}

static void go_to(hc_handover *handover, uint32_t cell, hc_handover_phase phase,
                  const float *gains) {
    handover->source = handover->serving;
    handover->serving = cell;
    enter(handover, phase);
    hc_link_monitor_start(&handover->monitor, handover->config, wideband_sinr(handover, gains));
}

void hc_handover_start(hc_handover *handover, uint32_t serving, const float *gains,
                       hc_random random) {
    hc_measurements_restart(&handover->measurements, random);
    handover->came_by_handover = false;
    go_to(handover, serving, HC_PHASE_STEADY, gains);
}

static hc_handover_event fail(hc_handover *handover, bool link_failed, const float *gains) {
    const uint32_t best = strongest(handover, gains);
    hc_handover_event event = {HC_EVENT_FAILURE,  link_failed,      2,
                               handover->serving, handover->target, NAN};
    if (handover->phase == HC_PHASE_STEADY)
        event = (hc_handover_event){HC_EVENT_LINK_FAILURE, true, 1, handover->serving, best, NAN};
    if (handover->phase == HC_PHASE_EXECUTING) event.state = 3, event.from_cell = handover->source;
    handover->came_by_handover = false;
    go_to(handover, best, HC_PHASE_RECOVERING, gains);
    return event;
}

static hc_handover_event succeed(hc_handover *handover) {
    const double stay_s =
        handover->came_by_handover ? handover->stay_ticks * HC_TICK_MS / 1e3 : NAN;
    const bool is_ping_pong =
        stay_s < handover->config->ping_pong_s && handover->serving == handover->cell_before;
    handover->came_by_handover = true;
    handover->cell_before = handover->source;
    handover->stay_ticks = 0;
    enter(handover, HC_PHASE_STEADY);
    return (hc_handover_event){is_ping_pong ? HC_EVENT_PING_PONG : HC_EVENT_SUCCESS,
                               false,
                               3,
                               handover->source,
                               handover->serving,
                               stay_s};
}

static bool is_a3(const hc_handover *handover, uint32_t cell) {
    const float *const level_db = handover->measurements.filtered_db;
    return cell != handover->serving &&
           level_db[cell] - handover->config->hysteresis_db >
               level_db[handover->serving] + handover->config->offset_db;
}

static uint32_t best_neighbour(const hc_handover *handover) {
    const float *const level_db = handover->measurements.filtered_db;
    uint32_t best = handover->serving;
    for (uint32_t cell = 0; cell < handover->measurements.cell_count; cell++)
        if (cell != handover->serving &&
            (best == handover->serving || level_db[cell] > level_db[best]))
            best = cell;
    return best;
}

/* The timer runs for one neighbour, as long as the event holds for that one. */
static void judge_measurements(hc_handover *handover) {
    if (handover->phase == HC_PHASE_TRIGGERING && !is_a3(handover, handover->target))
        enter(handover, HC_PHASE_STEADY);
    if (handover->phase != HC_PHASE_STEADY) return;
    handover->target = best_neighbour(handover);
    if (is_a3(handover, handover->target)) enter(handover, HC_PHASE_TRIGGERING);
}

hc_handover_event hc_handover_tick(hc_handover *handover, const float *gains) {
    const hc_handover_config *const config = handover->config;
    handover->phase_ticks++;
    handover->stay_ticks++;
    if (hc_measurements_tick(&handover->measurements, gains)) judge_measurements(handover);
    if (hc_link_monitor_tick(&handover->monitor, wideband_sinr(handover, gains)) &&
        !hc_handover_interrupts(handover))
        return fail(handover, true, gains);

    if (has_lasted(handover, HC_PHASE_TRIGGERING, config->time_to_trigger_ms)) {
        handover->target = best_neighbour(handover); /* the report lists the best first */
        enter(handover, HC_PHASE_PREPARING);
    }
    if (has_lasted(handover, HC_PHASE_PREPARING, config->preparation_ms)) {
        if (handover->monitor.is_t310_running) return fail(handover, false, gains);
        go_to(handover, handover->target, HC_PHASE_EXECUTING, gains);
    }
    if (has_lasted(handover, HC_PHASE_EXECUTING, config->interruption_ms))
        return hc_link_is_out_of_sync(&handover->monitor) ? fail(handover, false, gains)
                                                          : succeed(handover);
    if (has_lasted(handover, HC_PHASE_RECOVERING, config->recovery_ms))
        go_to(handover, handover->serving, HC_PHASE_STEADY, gains);
    return nothing;
}
