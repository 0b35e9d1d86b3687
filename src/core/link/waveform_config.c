#include "core/link/waveform_config.h"

#include "base/text.h"
#include "core/link/link_config.h"
#include "core/link/link_rules.h"
#include "phyabs/frame/camping_grid.h"
#include "phyabs/frame/samples.h"

static bool is_uplink(const hc_scenario *scenario) {
    return scenario->link.waveform == HC_WAVEFORM_SC_FDMA;
}

static double ue_bandwidth_mhz(const hc_scenario *scenario) {
    return fmin(scenario->link.ue_bandwidth_mhz, scenario->carrier.bandwidth_mhz);
}

static hc_waveform_carrier carrier_of(const hc_scenario *scenario) {
    return hc_waveform_carrier_of(
        (hc_waveform_choice){.bandwidth_mhz = scenario->carrier.bandwidth_mhz,
                             .is_uplink = is_uplink(scenario),
                             .is_reserved = scenario->carrier.numerology == HC_NUMEROLOGY_RESERVED,
                             .has_long_prefix = scenario->carrier.cyclic_prefix == HC_LONG_PREFIX,
                             .window_samples = (uint32_t)scenario->link.window_samples});
}

static size_t list_camps(const hc_scenario *scenario, hc_camp camps[HC_MAX_BLOCKS]) {
    const hc_numerology numerology = hc_numerology_of(&scenario->carrier);
    return hc_camping_positions(
        &numerology, hc_numerology_blocks(&numerology, scenario->carrier.bandwidth_mhz),
        hc_numerology_blocks(&numerology, ue_bandwidth_mhz(scenario)), camps);
}

/* Empty for a position that the UE does not have. */
static hc_span window_of(const hc_scenario *scenario) {
    hc_camp camps[HC_MAX_BLOCKS];
    const size_t count = list_camps(scenario, camps);
    for (size_t i = 0; i < count; i++)
        if (camps[i].subcarrier == scenario->link.camping_position) return camps[i].window;
    return (hc_span){0, 0};
}

static bool carrier_suits(const hc_scenario *scenario, hc_error *error) {
    const hc_carrier_config *const carrier = &scenario->carrier;
    if (carrier->numerology != HC_NUMEROLOGY_TR25814 &&
        carrier->numerology != HC_NUMEROLOGY_RESERVED)
        return hc_refuse(error,
                         "link.experiment is %s and carrier.numerology is %s; set that to tr25814 "
                         "or reserved",
                         hc_link_experiment_name(scenario->link.experiment),
                         hc_numerology_name(carrier->numerology));
    if (is_uplink(scenario) && carrier->cyclic_prefix == HC_LONG_PREFIX)
        return hc_refuse(error, "link.waveform is sc_fdma, whose blocks have only one prefix; set "
                                "carrier.cyclic_prefix to short");
    const hc_ofdm_format format = carrier_of(scenario).format;
    const uint32_t prefix = format.symbols[format.symbol_count - 1].prefix;
    return format.window <= prefix ||
           hc_refuse(error, "link.window_samples is %u; allowed: up to the prefix, here %u",
                     format.window, prefix);
}

static bool refuse_position(const hc_scenario *scenario, hc_error *error) {
    hc_camp camps[HC_MAX_BLOCKS];
    const size_t count = list_camps(scenario, camps);
    if (count == 0)
        return hc_refuse(error,
                         "link.ue_bandwidth_mhz is %g, and no camping position has whole blocks "
                         "for it; raise it",
                         scenario->link.ue_bandwidth_mhz);
    hc_text allowed = {0};
    for (size_t i = 0; i < count; i++)
        hc_text_printf(&allowed, "%s%d", i ? ", " : "", (int)camps[i].subcarrier);
    hc_error_set(error, HC_BAD_INPUT,
                 "link.camping_position is %d; allowed with link.ue_bandwidth_mhz %g in %g MHz: %s",
                 (int)scenario->link.camping_position, ue_bandwidth_mhz(scenario),
                 scenario->carrier.bandwidth_mhz, hc_text_string(&allowed));
    hc_text_free(&allowed);
    return false;
}

static bool ue_suits(const hc_scenario *scenario, hc_error *error) {
    const hc_link_config *const link = &scenario->link;
    if (!isnan(link->ue_bandwidth_mhz) && !hc_subcarriers_of(link->ue_bandwidth_mhz, false).blocks)
        return hc_refuse(error,
                         "link.ue_bandwidth_mhz is %g; allowed: 1.25, 2.5, 5, 10, 15, 20 or auto",
                         link->ue_bandwidth_mhz);
    const int blocks = (int)window_of(scenario).count;
    if (blocks == 0) return refuse_position(scenario, error);
    if (link->blocks > blocks)
        return hc_refuse(error, "link.blocks is %d; allowed in the UE's %g MHz: 1 to %d",
                         (int)link->blocks, ue_bandwidth_mhz(scenario), blocks);
    return !is_uplink(scenario) || link->dc_offset == HC_LINK_NO_DC ||
           hc_refuse(error,
                     "link.dc_offset is that of a UE's receiver; set link.waveform to ofdma");
}

bool hc_link_samples_suit(const hc_scenario *scenario, hc_error *error) {
    const hc_link_config *const link = &scenario->link;
    if (hc_link_is_virtual(link) || link->independent_tones)
        return hc_refuse(error,
                         "link.experiment is %s; set it to coded for link.repetition, "
                         "link.interferers, link.independent_tones or noisy link.estimation",
                         hc_link_experiment_name(link->experiment));
    return hc_link_has_one_stream(link, error) && carrier_suits(scenario, error) &&
           ue_suits(scenario, error);
}

static hc_span blocks_of(const hc_scenario *scenario, hc_span window) {
    if (scenario->link.blocks == HC_AUTO) return window;
    const size_t count = (size_t)scenario->link.blocks, spare = window.count - count;
    /* On the baseline, the UE's DC is in the block on the carrier's centre's side. */
    return (hc_span){window.first + (spare + (scenario->link.camping_position < 0)) / 2, count};
}

const hc_subframe_plan *hc_link_plan(const hc_scenario *scenario, bool has_neighbours,
                                     hc_arena *arena) {
    hc_waveform_carrier *const carrier = HC_NEW(arena, hc_waveform_carrier, 1);
    if (!carrier) return NULL;
    *carrier = carrier_of(scenario);
    hc_element *const storage = HC_NEW(arena, hc_element, hc_plan_elements(carrier));
    hc_subframe_plan *const plan = HC_NEW(arena, hc_subframe_plan, 1);
    if (arena->failed) return NULL;
    const hc_span window = window_of(scenario);
    const hc_allocation allocation = {.window = window,
                                      .blocks = blocks_of(scenario, window),
                                      .is_distributed =
                                          scenario->link.mapping == HC_LINK_DISTRIBUTED,
                                      .has_neighbours = has_neighbours};
    *plan = hc_plan_subframe(carrier, allocation, storage);
    return plan;
}

hc_chain_config hc_link_chain_config(const hc_scenario *scenario, const hc_subframe_plan *plan) {
    const hc_link_config *const link = &scenario->link;
    const bool is_narrow =
        !is_uplink(scenario) && plan->allocation.window.count < plan->carrier->blocks;
    return (hc_chain_config){
        .plan = plan,
        .channel = {.profile = hc_delay_profile_at(scenario->channel.fading),
                    .late_s = 1e-6 * link->extra_delay_us,
                    .doppler_hz = hc_doppler_hz(scenario->ues.population.speed_kmh,
                                                scenario->carrier.frequency_ghz),
                    .antennas = (size_t)hc_link_rx_antennas(link)},
        .estimates = link->estimation == HC_LINK_PILOT_ESTIMATES,
        .other_pilots = (hc_other_pilots)link->other_pilots,
        .other_power = hc_from_db(link->interferer_db),
        .receiver_size =
            is_narrow ? hc_downlink_samples(link->ue_bandwidth_mhz, false, false).fft_size : 0,
        .centre = is_narrow ? link->camping_position : 0,
        .dc_power = link->dc_offset == HC_LINK_NO_DC ? 0 : hc_from_db(link->dc_offset_db),
        .punctures_dc = link->dc_offset == HC_LINK_PUNCTURED_DC};
}
