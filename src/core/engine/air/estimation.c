#include "core/engine/air/estimation.h"

#include "base/units.h"

void hc_follow_estimation(const hc_network *network, bool is_uplink, size_t ue,
                          hc_ue_estimation *estimation) {
    const hc_scenario *const scenario = network->scenario;
    const float speed_kmh = (float)network->population->traits[ue].speed_kmh;
    if (scenario->phy.channel_estimation == HC_IDEAL_ESTIMATES ||
        (estimation->loss.noise_share > 0 && estimation->speed_kmh == speed_kmh))
        return;
    *estimation = (hc_ue_estimation){
        hc_estimation_loss_of(is_uplink, hc_delay_profile_at(scenario->channel.fading),
                              hc_doppler_hz(speed_kmh, scenario->carrier.frequency_ghz)),
        speed_kmh};
}
