#include "phyabs/utra/usts/rake_pair.h"

#include "phyabs/utra/codes/scrambling.h"
#include "phyabs/utra/receiver/rake.h"

static double strongest_path_chips(const hc_delay_profile *profile) {
    size_t best = 0;
    for (size_t path = 1; path < profile->tap_count; path++)
        if (profile->power_db[path] > profile->power_db[best]) best = path;
    return profile->delay_ns[best] * 1e-9 * HC_CHIP_RATE_HZ;
}

hc_chip_channel_config hc_rake_channel_config(const hc_rake_config *config, double doppler_hz) {
    return (hc_chip_channel_config){config->profile, doppler_hz, {config->antennas, 1, 1}};
}

hc_chip_channel *hc_aligned_channel(const hc_rake_config *config, double doppler_hz,
                                    hc_arena *arena) {
    const hc_chip_channel_config of_channel = hc_rake_channel_config(config, doppler_hz);
    hc_chip_channel *const channel = hc_chip_channel_create(&of_channel, config->path, arena);
    if (channel) hc_chip_channel_set_delay(channel, -strongest_path_chips(config->profile));
    return channel;
}

double hc_taps_energy(const hc_chip_taps *taps) {
    double energy = 0;
    for (size_t branch = 0; branch < hc_branch_count(taps->format); branch++)
        for (size_t l = 0; l < taps->span_chips; l++)
            energy += hc_energy_of(hc_complex_of(taps->re[branch][l], taps->im[branch][l]));
    return energy;
}

hc_rake_pair *hc_rake_pair_create(const hc_rake_config *config, hc_arena *arena) {
    hc_rake_pair *const pair = HC_NEW(arena, hc_rake_pair, 1);
    if (!pair) return NULL;
    pair->config = *config;
    /* Without fading all UEs would reach the antennas in phase. Unrelated phases leak, on average,
     * as one antenna does. */
    if (!config->profile->fades) pair->config.antennas = 1;
    pair->aligned = hc_aligned_channel(&pair->config, 0, arena);
    pair->other = hc_aligned_channel(&pair->config, 0, arena);
    return arena->failed ? NULL : pair;
}

/* The other UE counts by its received power, which power control holds level. */
void hc_rake_pair_draw(hc_rake_pair *pair, hc_random *random) {
    hc_chip_taps response;
    hc_chip_channel_draw(pair->aligned, random);
    hc_chip_channel_respond(pair->aligned, 0, &response);
    hc_rake_weights(&response, pair->config.fingers, &pair->weights);

    hc_random same = *random;
    hc_chip_channel_draw(pair->other, random);
    hc_chip_channel_draw(pair->aligned, &same);
    hc_chip_channel_respond(pair->aligned, 0, &response);
    pair->asynchronous_power = HC_ASYNCHRONOUS_LEAKAGE * hc_taps_energy(&pair->weights) *
                               hc_taps_energy(&response) / (double)pair->config.antennas;
}

void hc_rake_pair_delay(hc_rake_pair *pair, double delay_chips) {
    hc_chip_channel_set_delay(pair->other,
                              delay_chips - strongest_path_chips(pair->config.profile));
}
