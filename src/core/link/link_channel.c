#include "core/link/link_channel.h"

#include "base/units.h"
#include "layout/fading/fading.h"
#include "phyabs/frame/numerology.h"

struct hc_trial_channel {
    hc_fading *fading;
    const hc_receiver_kernels *kernels;
    hc_tone_matrix response;
    float *noise, *sinr;
    size_t tones;
    double doppler_hz;
    bool is_spread;
};

hc_trial_channel *hc_trial_channel_create(const hc_scenario *scenario, hc_arena *arena) {
    const hc_numerology *const numerology = hc_numerology_at(scenario->carrier.numerology);
    const hc_resource_grid grid =
        hc_downlink_grid(numerology, scenario->carrier.bandwidth_mhz, HC_AUTO);
    const hc_delay_profile *const profile = hc_delay_profile_at(scenario->channel.fading);
    const size_t blocks =
        scenario->link.blocks == HC_AUTO ? grid.data_blocks : (size_t)scenario->link.blocks;
    const size_t antennas = (size_t)scenario->link.rx_antennas;
    /* Every sub-carrier has its own gain, unless they are all equal. */
    const size_t tones = profile->tap_count > 1 ? blocks * numerology->block_subcarriers : 1;
    const hc_fading_config config = {.profile = profile,
                                     .ue_count = 1,
                                     .links_per_ue = 1,
                                     .rx_antennas = antennas,
                                     .tx_antennas = 1,
                                     .tone_count = tones,
                                     .tone_spacing_hz = numerology->subcarrier_hz,
                                     .step_s =
                                         grid.subframe_s * scenario->phy.harq_round_trip_subframes,
                                     .knots_per_cycle = 1e9,
                                     .cpu_path = hc_cpu_chosen_path()};
    const hc_trial_channel parts = {.fading = hc_fading_create(&config, arena),
                                    .kernels = hc_receiver_kernels_for(config.cpu_path),
                                    .response = hc_tone_matrix_alloc(arena, 1, antennas, 1, tones),
                                    .noise = HC_NEW(arena, float, hc_tone_stride(tones)),
                                    .sinr = HC_NEW(arena, float, hc_tone_stride(tones)),
                                    .tones = tones,
                                    .doppler_hz = hc_doppler_hz(scenario->ues.population.speed_kmh,
                                                                scenario->carrier.frequency_ghz),
                                    .is_spread = scenario->link.waveform == HC_WAVEFORM_SC_FDMA};
    hc_trial_channel *const channel = HC_NEW(arena, hc_trial_channel, 1);
    if (arena->failed) return NULL;
    *channel = parts;
    return channel;
}

void hc_trial_channel_draw(hc_trial_channel *channel, hc_random random) {
    hc_fading_start_ue(channel->fading, 0, channel->doppler_hz);
    hc_fading_set_link(channel->fading, 0, 0, &(hc_fading_link){.random = random});
}

const float *hc_trial_channel_sinr(hc_trial_channel *channel, uint32_t send, double snr,
                                   size_t *count) {
    const float noise = (float)(1 / snr);
    for (size_t tone = 0; tone < hc_tone_stride(channel->tones); tone++)
        channel->noise[tone] = noise;
    hc_fading_advance(channel->fading, 0, send);
    hc_fading_respond(channel->fading, 0, (hc_span){0, 1}, (hc_span){0, channel->tones},
                      channel->response);
    channel->kernels->sound(channel->response, 1, channel->noise, channel->tones, channel->sinr);
    if (channel->is_spread)
        channel->sinr[0] = channel->kernels->despread(channel->sinr, channel->tones);
    *count = channel->is_spread ? 1 : channel->tones;
    return channel->sinr;
}
