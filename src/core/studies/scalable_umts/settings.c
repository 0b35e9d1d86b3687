#include "core/studies/scalable_umts/settings.h"

#include "base/units.h"

static bool other_codes_suit(const hc_scalable_umts_config *config, hc_error *error) {
    const hc_point_list list = config->other_codes;
    if (list.count > HC_MAX_OTHER_CODES)
        return hc_refuse(error, "scalable_umts.other_codes holds %zu codes; the limit is %d",
                         list.count, HC_MAX_OTHER_CODES);
    for (const hc_point *code = list.points; list.count && code < list.points + list.count; code++)
        if (code->x_m != floor(code->x_m) || code->y_m != floor(code->y_m))
            return hc_refuse(error,
                             "scalable_umts.other_codes holds [%g, %g]; allowed: pairs of whole "
                             "numbers [spreading factor, index]",
                             code->x_m, code->y_m);
    return list.count || config->other_share == 0 ||
           hc_refuse(
               error,
               "scalable_umts.other_share is %g; allowed with no scalable_umts.other_codes: 0",
               config->other_share);
}

bool hc_scalable_codes_suit(const hc_scenario *scenario, hc_error *error) {
    const hc_scalable_umts_config *const config = &scenario->scalable_umts;
    if (!other_codes_suit(config, error)) return false;
    const hc_scalable_plan plan = hc_scalable_plan_of(scenario);
    if (hc_shared_power_share(&plan) < 1e-9)
        return hc_refuse(error,
                         "scalable_umts.pilot_share and other_share add up to %g; allowed: less "
                         "than 1, so that the shared channel has power",
                         config->pilot_share + config->other_share);
    if (hc_scalable_plan_check(&plan, error)) return true;
    hc_error_prefix(error, "scalable_umts.first_code, codes and other_codes do not fit: ");
    return false;
}

hc_scalable_plan hc_scalable_plan_of(const hc_scenario *scenario) {
    const hc_scalable_umts_config *const config = &scenario->scalable_umts;
    const int32_t to_end = HC_HS_FACTOR / config->dilation - config->first_code;
    hc_scalable_plan plan = {
        .dilation = (size_t)config->dilation,
        .zeroing = (hc_chip_zeroing)config->zeroing,
        .first_code = (uint32_t)config->first_code,
        .codes = (uint32_t)(config->codes == HC_AUTO ? fmax(1, to_end) : config->codes),
        .other_count = config->other_codes.count,
        .pilot_share = config->pilot_share,
        .other_share = config->other_share};
    for (size_t i = 0; i < plan.other_count; i++) {
        const hc_point pair = config->other_codes.points[i];
        plan.others[i] = (hc_ovsf_code){(uint32_t)pair.x_m, (uint32_t)pair.y_m};
    }
    return plan;
}

hc_masked_receiver_config hc_scalable_receiver_of(const hc_scenario *scenario, int32_t antennas,
                                                  double speed_kmh) {
    const hc_scalable_umts_config *const config = &scenario->scalable_umts;
    return (hc_masked_receiver_config){
        .channel = {hc_delay_profile_at(scenario->channel.fading),
                    hc_doppler_hz(speed_kmh, scenario->carrier.frequency_ghz),
                    {(size_t)antennas, (size_t)config->samples_per_chip, (size_t)config->dilation}},
        .combiner = (hc_chip_combiner)config->receiver,
        .fingers = (size_t)config->fingers,
        .masks = config->receiver_mask};
}
