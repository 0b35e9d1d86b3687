#include "core/scenario/scheme_rules.h"

#include "core/engine/air/band.h"
#include "core/engine/air/uplink/control.h"

static bool band_divides(const hc_air_interface *interface, const hc_scenario *scenario,
                         hc_error *error) {
    hc_coordinator coordinator;
    return !interface->config(scenario)->enabled || scenario->duration_s == 0 ||
           hc_divide_band(interface, scenario, &coordinator, error);
}

bool hc_downlink_divides(const hc_scenario *scenario, hc_error *error) {
    return band_divides(&hc_downlink, scenario, error);
}

bool hc_uplink_divides(const hc_scenario *scenario, hc_error *error) {
    if (band_divides(&hc_uplink, scenario, error)) return true;
    const hc_error cause = *error;
    return hc_refuse(error, "%s (control takes %u more: see uplink.control_blocks)", cause.text,
                     hc_control_budget_of(scenario).blocks);
}

bool hc_uplink_has_antennas(const hc_scenario *scenario, hc_error *error) {
    const hc_direction_config *const uplink = &scenario->uplink.common;
    const hc_antenna_scheme *const scheme = hc_antenna_scheme_at(uplink->mimo);
    if ((uint32_t)uplink->tx_antennas < scheme->least_tx_antennas)
        return hc_refuse(error, "uplink.mimo is %s and uplink.tx_antennas is %d; set that to %u",
                         scheme->name, (int)uplink->tx_antennas, scheme->least_tx_antennas);
    return (uint32_t)uplink->rx_antennas >= scheme->least_rx_antennas ||
           hc_refuse(
               error,
               "uplink.mimo is %s and uplink.rx_antennas is %d; allowed for two streams: %u to %d",
               scheme->name, (int)uplink->rx_antennas, scheme->least_rx_antennas, HC_MAX_ANTENNAS);
}

static hc_repetition_kind repetition_of(const hc_scenario *scenario) {
    return scenario->downlink.common.enabled && scenario->duration_s > 0
               ? hc_coordination_of(&hc_downlink, scenario)->repetition
               : HC_NO_REPETITION;
}

static bool set_has_dimensions(const hc_scenario *scenario, const char *kind, size_t index,
                               int32_t factor, hc_error *error) {
    const hc_csr_config *const config = &scenario->downlink.common.schemes.csr;
    const int32_t antennas = scenario->downlink.common.rx_antennas, dimensions = factor * antennas;
    if (dimensions > HC_MAX_VIRTUAL_ROWS)
        return hc_refuse(
            error, "downlink.csr.%s%zu.factor is %d; allowed with %d receive antennas: up to %d",
            kind, index + 1, (int)factor, (int)antennas, HC_MAX_VIRTUAL_ROWS / antennas);
    return factor < 2 || repetition_of(scenario) != HC_ALIGNED_PATTERNS ||
           config->detector != HC_DETECTOR_ZF || dimensions >= config->detected_cells ||
           hc_refuse(error,
                     "downlink.csr.detector is zf, which needs a dimension for each of %d cells, "
                     "but downlink.csr.%s%zu.factor x downlink.rx_antennas is %d; raise one of "
                     "those, lower downlink.csr.detected_cells to %d, or use mmse",
                     (int)config->detected_cells, kind, index + 1, (int)dimensions,
                     (int)dimensions);
}

/* Also where the downlink is not simulated, as its feedback loads the uplink. */
bool hc_downlink_has_antennas(const hc_scenario *scenario, hc_error *error) {
    const hc_downlink_config *const downlink = &scenario->downlink;
    const hc_mimo_config config = hc_downlink.antennas(scenario).modes;
    const char *const name = hc_mimo_scheme_name(config.scheme);
    if (config.scheme == HC_MIMO_SINGLE) return true;
    if (!hc_mimo_check(&config, error)) return false;
    if (hc_pilot_antennas(downlink) < config.tx_antennas)
        return hc_refuse(
            error,
            "downlink.pilot_antennas is %d, and downlink.mimo %s sends from %u; set it to auto",
            (int)downlink->pilot_antennas, name, config.tx_antennas);
    if (repetition_of(scenario) != HC_NO_REPETITION)
        return hc_refuse(error,
                         "downlink.coordination %s repeats the symbols of one antenna, and "
                         "downlink.mimo is %s; set that to single, or coordinate by ffr or sfr",
                         hc_coordination_of(&hc_downlink, scenario)->name, name);
    return downlink->common.receiver == HC_COMBINER_MMSE || config.rx_antennas == 1 ||
           hc_refuse(error,
                     "downlink.receiver is mrc, but downlink.mimo %s has a receiver that rejects "
                     "interference; set it to mmse",
                     name);
}

bool hc_detector_has_dimensions(const hc_scenario *scenario, hc_error *error) {
    const hc_direction_config *const downlink = &scenario->downlink.common;
    if (repetition_of(scenario) == HC_NO_REPETITION) return true;
    if (downlink->receiver == HC_COMBINER_MRC && downlink->rx_antennas > 1)
        return hc_refuse(error, "downlink.receiver is mrc, but the receiver of repeated symbols "
                                "rejects interference; set it to mmse");
    for (size_t i = 0; i < HC_REPETITION_SETS; i++)
        if (!set_has_dimensions(scenario, "set", i, downlink->schemes.csr.data[i].factor, error) ||
            !set_has_dimensions(scenario, "control", i, downlink->schemes.csr.control[i].factor,
                                error))
            return false;
    return true;
}

bool hc_control_sets_fit(const hc_scenario *scenario, hc_error *error) {
    const hc_csr_config *const config = &scenario->downlink.common.schemes.csr;
    if (repetition_of(scenario) == HC_NO_REPETITION) return true;
    const hc_numerology numerology = hc_numerology_of(&scenario->carrier);
    const uint32_t room = hc_downlink.grid(scenario).data_blocks *
                          hc_downlink_symbols(&numerology, scenario->downlink.control_symbols,
                                              hc_pilot_antennas(&scenario->downlink))
                              .control_symbols;
    uint32_t needed = 0;
    for (size_t i = 0; i < HC_REPETITION_SETS; i++)
        needed += (uint32_t)config->control[i].factor * hc_control_message_symbols(config);
    return needed <= room ||
           hc_refuse(error,
                     "a message in each control set of downlink.csr needs %u resources, and a "
                     "sub-frame has %u for control; raise downlink.control_symbols, or lower "
                     "downlink.csr.control1.factor and the others (0 leaves a set out)",
                     needed, room);
}
