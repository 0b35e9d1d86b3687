#include "core/studies/usts/plan.h"

#include <math.h>

#include "core/studies/usts/study.h"

static bool is_power_of_two(double number) { return exp2(round(log2(number))) == number; }
static void describe_factors(hc_text *text) { hc_text_add(text, "4, 8, 16, 32, 64, 128, 256"); }
const hc_key_filter hc_usts_factors = {is_power_of_two, describe_factors};

hc_rake_config hc_usts_rake(const hc_scenario *scenario) {
    return (hc_rake_config){hc_delay_profile_at(scenario->channel.fading),
                            (size_t)scenario->uplink.common.rx_antennas,
                            (size_t)scenario->usts.fingers, hc_cpu_chosen_path()};
}

bool hc_usts_rake_suits(const hc_scenario *scenario, hc_error *error) {
    const hc_rake_config rake = hc_usts_rake(scenario);
    const hc_chip_channel_config channel = hc_rake_channel_config(&rake, 0);
    return hc_chip_channel_check(&channel, error);
}

hc_usts_periods hc_usts_periods_of(const hc_scenario *scenario) {
    const uint32_t first = (uint32_t)round(scenario->warmup_s / HC_TAB_PERIOD_S);
    return (hc_usts_periods){
        first, first + (uint32_t)fmax(1, round(scenario->duration_s / HC_TAB_PERIOD_S))};
}
