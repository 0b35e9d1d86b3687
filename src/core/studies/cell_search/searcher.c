#include "core/studies/cell_search/searcher.h"

#include "core/link/link_config.h"
#include "phyabs/frame/samples.h"

#define SUBFRAME_MS (1e3 * HC_SEARCH_FRAME_S / HC_SEARCH_SUBFRAMES)
/* Half a symbol: a timing that is further off names another one. */
#define TIMING_TOLERANCE_S (0.5 / HC_TONE_HZ)

/* With `pilots` still as the key has it. */
static hc_search_receiver_config receiver_config(const hc_scenario *scenario) {
    const hc_cell_search_config *const keys = &scenario->cell_search;
    const bool is_link = scenario->kind == HC_KIND_LINK;
    const double own_mhz =
        is_link ? scenario->link.ue_bandwidth_mhz : scenario->ues.camping.bandwidth_mhz;
    return (hc_search_receiver_config){
        .plan = {(uint32_t)keys->groups, (uint32_t)keys->cells_per_group,
                 (uint32_t)keys->pilot_spacing, scenario->carrier.cyclic_prefix == HC_LONG_PREFIX},
        .bandwidth_mhz = isnan(own_mhz) ? scenario->carrier.bandwidth_mhz : own_mhz,
        .antennas = (uint32_t)(is_link ? hc_link_rx_antennas(&scenario->link)
                                       : scenario->downlink.common.rx_antennas),
        .subframes = (uint32_t)lround(keys->frames * HC_SEARCH_SUBFRAMES),
        .pilots = (uint32_t)keys->pilots,
        .candidates = (uint32_t)keys->candidates,
        .false_alarm = keys->false_alarm,
        .has_far_pairs = keys->far_pairs};
}

static uint32_t fft_size(double bandwidth_mhz) {
    return hc_downlink_samples(bandwidth_mhz, false, false).fft_size;
}

bool hc_searcher_check(const hc_scenario *scenario, hc_error *error) {
    static const char widths[] = "1.25, 2.5, 5, 10, 15 or 20";
    const hc_cell_search_config *const keys = &scenario->cell_search;
    const hc_search_receiver_config config = receiver_config(scenario);
    const double carrier_mhz = scenario->carrier.bandwidth_mhz;
    if (!fft_size(carrier_mhz))
        return hc_refuse(error, "carrier.bandwidth_mhz is %g; allowed in cell search: %s",
                         carrier_mhz, widths);
    if (!fft_size(config.bandwidth_mhz) || config.bandwidth_mhz > carrier_mhz)
        return hc_refuse(error, "%s is %g; allowed: %s, up to the carrier's %g",
                         scenario->kind == HC_KIND_LINK ? "link.ue_bandwidth_mhz"
                                                        : "ues.bandwidth_mhz",
                         config.bandwidth_mhz, widths, carrier_mhz);
    const int32_t pilots = (int32_t)hc_pilots_within(&config.plan, config.bandwidth_mhz).count;
    if (keys->pilots > pilots)
        return hc_refuse(error, "cell_search.pilots is %d; allowed in the UE's %g MHz: 12 to %d",
                         (int)keys->pilots, config.bandwidth_mhz, (int)pilots);
    if (keys->time_limit_ms < config.subframes * SUBFRAME_MS)
        return hc_refuse(error,
                         "cell_search.time_limit_ms is %g; allowed: at least the %g ms of "
                         "cell_search.frames",
                         keys->time_limit_ms, config.subframes * SUBFRAME_MS);
    const hc_delay_profile *const profile = hc_delay_profile_at(scenario->channel.fading);
    return profile->tap_count ||
           hc_refuse(error,
                     "channel.fading is %s; allowed in cell search: a profile of fixed taps, such "
                     "as tu6",
                     profile->name);
}

static double subframe_samples(const hc_scenario *scenario) {
    return fft_size(scenario->carrier.bandwidth_mhz) * HC_TONE_HZ * SUBFRAME_MS / 1e3 *
           receiver_config(scenario).antennas;
}

double hc_searcher_work(const hc_scenario *scenario, size_t cells) {
    return subframe_samples(scenario) * receiver_config(scenario).subframes * (double)(1 + cells);
}

/* The window, a sub-frame of each cell, and working space. */
double hc_searcher_bytes(const hc_scenario *scenario, size_t cells) {
    return sizeof(hc_complex) * subframe_samples(scenario) *
           (1.5 * receiver_config(scenario).subframes + 2 * (double)cells + 16);
}

hc_searcher hc_searcher_create(const hc_scenario *scenario, hc_arena *arena) {
    hc_searcher searcher = {.scenario = scenario, .config = receiver_config(scenario)};
    hc_search_receiver_config *const config = &searcher.config;
    if (scenario->cell_search.pilots == HC_AUTO)
        config->pilots = hc_pilots_within(&config->plan, config->bandwidth_mhz).count;
    searcher.receiver = hc_search_receiver_create(config, arena);
    if (searcher.receiver)
        searcher.samples = HC_NEW(arena, hc_complex, hc_search_window_samples(searcher.receiver));
    return searcher;
}

hc_search_air *hc_searcher_air(const hc_searcher *searcher, size_t cells, double speed_kmh,
                               hc_arena *arena) {
    const hc_scenario *const scenario = searcher->scenario;
    const hc_search_air_config config = {
        .plan = searcher->config.plan,
        .bandwidth_mhz = scenario->carrier.bandwidth_mhz,
        .ue_bandwidth_mhz = searcher->config.bandwidth_mhz,
        .channel = {.profile = hc_delay_profile_at(scenario->channel.fading),
                    .doppler_hz = hc_doppler_hz(speed_kmh, scenario->carrier.frequency_ghz),
                    .antennas = searcher->config.antennas},
        .frequency_offset_hz = scenario->cell_search.frequency_offset_hz,
        .cell_count = cells};
    return hc_search_air_create(&config, arena);
}

/* The finding's time counts from the start of the search. */
static void judge(const hc_searcher *searcher, hc_search_finding finding,
                  const hc_heard_cell *cells, size_t count, hc_search_result *result) {
    for (size_t i = 0; i < count; i++) {
        const double late_s =
            remainder(finding.frame_start_s - cells[i].frame_start_s, HC_SEARCH_FRAME_S);
        if (cells[i].identity != finding.identity || fabs(late_s) > TIMING_TOLERANCE_S) continue;
        result->heard = i;
        result->sector = finding.sector;
        result->outcome.detected = 1;
        result->outcome.timing_error_us = 1e6 * late_s;
        result->outcome.frequency_error_hz =
            finding.frequency_offset_hz - searcher->scenario->cell_search.frequency_offset_hz;
        return;
    }
    result->outcome.wrong_cell = 1;
}

hc_search_result hc_searcher_run(const hc_searcher *searcher, hc_search_air *air,
                                 const hc_heard_cell *cells, size_t count) {
    const double window_ms = searcher->config.subframes * SUBFRAME_MS,
                 limit = floor(searcher->scenario->cell_search.time_limit_ms / window_ms);
    hc_search_result result = {.outcome = {.timing_error_us = NAN, .frequency_error_hz = NAN}};
    hc_search_outcome *const outcome = &result.outcome;
    hc_search_finding finding = {0};
    for (; !finding.is_found && (double)outcome->windows < limit; outcome->windows++) {
        hc_search_air_listen(air, searcher->config.subframes, searcher->samples);
        finding = hc_search_window(searcher->receiver, searcher->samples);
        finding.frame_start_s += (double)outcome->windows * window_ms / 1e3;
    }
    if (finding.is_found) judge(searcher, finding, cells, count, &result);
    outcome->search_time_ms =
        window_ms * (outcome->detected ? (double)outcome->windows : limit + 1);
    return result;
}
