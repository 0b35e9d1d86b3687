#include "core/scenario/carrier_rules.h"

#include <math.h>

#include "core/camping/policy.h"
#include "core/engine/network.h"
#include "core/scenario/keys/filters.h"

bool hc_frame_exists(const hc_scenario *scenario, hc_error *error) {
    const hc_carrier_config *const carrier = &scenario->carrier;
    const hc_numerology numerology = hc_numerology_of(carrier);
    if (!numerology.widths)
        return hc_refuse(
            error,
            "carrier.subcarrier_khz is %d; allowed with carrier.numerology %s: 15, and 30 on nr",
            (int)carrier->subcarrier_khz, numerology.name);
    if (numerology.symbols.downlink) return true;
    if (carrier->duplex == HC_TDD && carrier->tdd.frame == HC_ALTERNATIVE_FRAME)
        return hc_refuse(error,
                         "carrier.tdd.frame is alternative, which carrier.numerology %s lacks; use "
                         "tr25814 or reserved",
                         numerology.name);
    return hc_refuse(error,
                     "carrier.cyclic_prefix is long, which carrier.numerology %s lacks; use short",
                     numerology.name);
}

static bool refuse_width(const hc_scenario *scenario, const char *key, double width_mhz,
                         hc_error *error) {
    const hc_numerology numerology = hc_numerology_of(&scenario->carrier);
    hc_text widths = {0};
    hc_add_channel_widths(&widths, &numerology);
    hc_error_set(error, HC_BAD_INPUT, "%s is %g; allowed with carrier.numerology %s: %s", key,
                 width_mhz, numerology.name, hc_text_string(&widths));
    hc_text_free(&widths);
    return false;
}

/* Geometry alone needs no resource blocks. */
bool hc_carrier_has_width(const hc_scenario *scenario, hc_error *error) {
    const hc_numerology numerology = hc_numerology_of(&scenario->carrier);
    return (scenario->kind == HC_KIND_SYSTEM && scenario->duration_s == 0 &&
            !hc_has_narrow_ues(scenario)) ||
           hc_numerology_blocks(&numerology, scenario->carrier.bandwidth_mhz) ||
           refuse_width(scenario, "carrier.bandwidth_mhz", scenario->carrier.bandwidth_mhz, error);
}

bool hc_subframes_fit(const hc_scenario *scenario, hc_error *error) {
    const hc_carrier_config *const carrier = &scenario->carrier;
    const int tti = (int)carrier->tti_subframes, down = (int)carrier->tdd.downlink_subframes,
              up = (int)carrier->tdd.uplink_subframes;
    const int per_frame = (int)round(10e-3 / hc_numerology_of(carrier).subframe_s * tti);
    if (per_frame % tti)
        return hc_refuse(
            error, "carrier.tti_subframes is %d; allowed: a divisor of the %d sub-frames in 10 ms",
            tti, per_frame);
    if (carrier->duplex == HC_FDD) return true;
    if (carrier->tdd.frame == HC_ALTERNATIVE_FRAME && down + up != HC_ALTERNATIVE_TIMESLOTS)
        return hc_refuse(error,
                         "carrier.tdd.downlink_subframes and uplink_subframes add up to %d; the "
                         "alternative frame has %d timeslots, such as 4 and 3",
                         down + up, HC_ALTERNATIVE_TIMESLOTS);
    return (down % tti == 0 && up % tti == 0) ||
           hc_refuse(error,
                     "carrier.tdd.downlink_subframes and uplink_subframes are %d and %d; allowed: "
                     "multiples of carrier.tti_subframes, %d",
                     down, up, tti);
}

static bool position_is_valid(const hc_scenario *scenario, double width_mhz, const hc_camp *camps,
                              size_t count, hc_error *error) {
    enum { MOST_LISTED = 16 };
    const double wanted = scenario->ues.camping.subcarrier;
    hc_text list = {0};
    bool is_valid = isnan(wanted);
    for (size_t i = 0; i < count; i++) {
        is_valid |= camps[i].subcarrier == wanted;
        if (count <= MOST_LISTED || i < 3 || i + 1 == count)
            hc_text_printf(&list, "%s%d",
                           i == 0                                  ? ""
                           : count > MOST_LISTED && i + 1 == count ? ", ... "
                                                                   : ", ",
                           (int)camps[i].subcarrier);
    }
    if (!is_valid)
        hc_error_set(
            error, HC_BAD_INPUT,
            "ues.camping_subcarrier is %g, %s; allowed for a UE of %g MHz in %g MHz on %s: %s",
            wanted,
            fabs(wanted) > camps[count - 1].subcarrier ? "where the window would leave the band"
                                                       : "which is off the grid",
            width_mhz, scenario->carrier.bandwidth_mhz,
            hc_numerology_name(scenario->carrier.numerology), hc_text_string(&list));
    hc_text_free(&list);
    return is_valid;
}

static bool class_can_camp(const hc_scenario *scenario, double width_mhz, hc_error *error) {
    const hc_numerology numerology = hc_numerology_of(&scenario->carrier);
    const char *const key = scenario->ues.camping.bandwidth_mix.count
                                ? "a bandwidth of ues.bandwidth_mix"
                                : "ues.bandwidth_mhz";
    const uint32_t blocks = hc_numerology_blocks(&numerology, width_mhz);
    if (!blocks) return refuse_width(scenario, key, width_mhz, error);
    hc_camp camps[HC_MAX_BLOCKS];
    const size_t count = hc_camping_positions(
        &numerology, hc_numerology_blocks(&numerology, scenario->carrier.bandwidth_mhz), blocks,
        camps);
    if (count == 0)
        return hc_refuse(error,
                         "%s is %g, whose %u blocks cannot be centred on a camping position of %s; "
                         "use 2.5 or more",
                         key, width_mhz, blocks, numerology.name);
    return position_is_valid(scenario, width_mhz, camps, count, error);
}

static bool is_localized(const hc_direction_config *direction, const char *section,
                         hc_error *error) {
    return !direction->enabled || direction->schemes.spaces.mapping == HC_LOCALIZED ||
           hc_refuse(error,
                     "%s.mapping scatters blocks over the whole carrier, which narrow UEs cannot "
                     "reach; set it to localized",
                     section);
}

bool hc_ues_can_camp(const hc_scenario *scenario, hc_error *error) {
    const hc_camping_config *const config = &scenario->ues.camping;
    if (config->bandwidth_mix.count && hc_mix_total(config->bandwidth_mix) == 0)
        return hc_refuse(error, "every share of ues.bandwidth_mix is 0; allowed: pairs [MHz, "
                                "share] with a share above 0, as in [[10, 0.7], [20, 0.3]]");
    if (!hc_has_narrow_ues(scenario))
        return position_is_valid(scenario, scenario->carrier.bandwidth_mhz, &(hc_camp){0}, 1,
                                 error);
    for (size_t i = 0; i < hc_capability_count(config); i++)
        if (hc_capability_mhz(config, i) < scenario->carrier.bandwidth_mhz &&
            !class_can_camp(scenario, hc_capability_mhz(config, i), error))
            return false;
    if (hc_camping_policy_at(config->policy)->scans && config->retuning_ms >= config->period_ms)
        return hc_refuse(error,
                         "ues.retuning_ms is %g, so a UE would scan all the time; allowed: less "
                         "than ues.camping_period_ms, %g",
                         config->retuning_ms, config->period_ms);
    return is_localized(&scenario->downlink.common, "downlink", error) &&
           is_localized(&scenario->uplink.common, "uplink", error);
}
