#include "core/engine/air/uplink/control.h"

#include <math.h>

#include "core/engine/air/air.h"
#include "core/engine/path_feedback.h"

enum { QPSK_BITS = 2 };

/* Each gives bits per sub-frame. */

/* An answer to every downlink grant that a sub-frame can hold, and the requests of those that fail.
 */
static double uach_bits(const hc_scenario *scenario, double ues) {
    const double request_bits = hc_harq_request_bits((hc_harq_kind)scenario->phy.harq);
    return hc_turn_share(hc_numerology_of(&scenario->carrier).downlink_turn) *
           fmin(ues, hc_downlink.grid(scenario).data_blocks) *
           hc_downlink.antennas(scenario).codewords *
           (1 + scenario->downlink.common.bler_target * request_bits);
}

static double ufch_bits(const hc_scenario *scenario, double ues) {
    return ues * hc_downlink_report_bits(scenario) /
           hc_whole_subframes(scenario, scenario->downlink.common.report_period_ms);
}

static double pfch_bits(const hc_scenario *scenario, double ues) {
    if (!hc_coordination_of(&hc_downlink, scenario)->needs_paths &&
        !hc_coordination_of(&hc_uplink, scenario)->needs_paths)
        return 0;
    return ues * hc_path_report_bits(scenario) /
           hc_whole_subframes(scenario, scenario->uplink.pfch.period_ms);
}

const char *hc_control_remedy(size_t channel) {
    static const char *const remedies[HC_CONTROL_CHANNELS] = {
        "lower uplink.scpch_kbps", "raise uplink.control_code_rate",
        "lengthen downlink.cqi_period_ms, widen downlink.cqi_subband_khz",
        "lengthen uplink.pfch.period_ms"};
    return remedies[channel];
}

hc_control_budget hc_control_budget_of(const hc_scenario *scenario) {
    static const char *const names[HC_CONTROL_CHANNELS] = {"scpch", "uach", "ufch", "pfch"};
    const hc_uplink_config *const uplink = &scenario->uplink;
    const hc_numerology numerology = hc_numerology_of(&scenario->carrier);
    const hc_resource_grid band = hc_uplink_grid(&numerology, scenario->carrier.bandwidth_mhz, 0);
    const size_t cells = hc_cell_count(&scenario->layout);
    const double ues = (double)hc_population_size(&scenario->ues.population, cells) / (double)cells;
    const double bits[HC_CONTROL_CHANNELS] = {ues * 1e3 * uplink->scpch_kbps * band.subframe_s,
                                              uach_bits(scenario, ues), ufch_bits(scenario, ues),
                                              pfch_bits(scenario, ues)};
    const double block_bits = QPSK_BITS * uplink->control_code_rate * band.symbols_per_block *
                              hc_turn_share(numerology.uplink_turn);

    hc_control_budget budget;
    double blocks = 0;
    for (size_t i = 0; i < HC_CONTROL_CHANNELS; i++) {
        budget.channels[i] = (hc_control_channel_record){names[i], bits[i] / band.subframe_s / 1e3,
                                                         bits[i] / block_bits};
        blocks += budget.channels[i].blocks;
    }
    budget.needed_blocks = (uint32_t)ceil(blocks);
    const uint32_t half = band.data_blocks / 2;
    budget.blocks = uplink->control_blocks != HC_AUTO ? (uint32_t)uplink->control_blocks
                    : budget.needed_blocks < half     ? budget.needed_blocks
                                                      : half;
    return budget;
}
