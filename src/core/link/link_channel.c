#include "core/link/link_channel.h"

#include "base/units.h"
#include "core/link/gaussian_matrix.h"
#include "core/link/link_config.h"
#include "core/link/repeated_channel.h"
#include "layout/fading/fading.h"
#include "phyabs/frame/numerology.h"

/* A trial's streams: one for the fading of each site, then these. */
enum { TONE_STREAM = HC_MAX_VIRTUAL_CELLS, PILOT_STREAM };

struct hc_trial_channel {
    const hc_link_config *link;
    hc_cpu_path path;
    hc_fading *fading;
    const hc_receiver_kernels *kernels;
    hc_repeated_channel *repeated; /* NULL where SINRs say all */
    hc_tone_matrix responses;      /* of each site */
    float *noise, *sinr;
    size_t sites, tones;
    double doppler_hz;
    hc_random tone_random, pilot_random;
};

hc_trial_channel *hc_trial_channel_create(const hc_scenario *scenario, hc_arena *arena) {
    const hc_link_config *const link = &scenario->link;
    const hc_numerology numerology = hc_numerology_of(&scenario->carrier);
    const hc_resource_grid grid =
        hc_downlink_grid(&numerology, scenario->carrier.bandwidth_mhz, HC_AUTO);
    const hc_delay_profile *const profile = hc_delay_profile_at(scenario->channel.fading);
    const size_t antennas = (size_t)hc_link_rx_antennas(link);
    const size_t sites = (size_t)(1 + link->interferers - link->cosited_interferers);
    /* Every sub-carrier has its own gain, unless they are all alike. */
    const bool tones_differ =
        profile->tap_count > 1 || link->independent_tones || hc_link_is_virtual(link);
    const size_t tones = tones_differ ? hc_link_blocks(scenario) * numerology.block_subcarriers : 1;
    const hc_fading_config config = {.profile = profile,
                                     .ue_count = 1,
                                     .links_per_ue = sites,
                                     .rx_antennas = antennas,
                                     .tx_antennas = 1,
                                     .tone_count = tones,
                                     .tone_spacing_hz = numerology.subcarrier_hz,
                                     .step_s =
                                         grid.subframe_s * scenario->phy.harq_round_trip_subframes,
                                     .knots_per_cycle = 1e9,
                                     .cpu_path = hc_cpu_chosen_path()};
    const hc_trial_channel parts = {
        .link = link,
        .path = config.cpu_path,
        .fading = hc_fading_create(&config, arena),
        .kernels = hc_receiver_kernels_for(config.cpu_path),
        .repeated =
            hc_link_is_virtual(link) ? hc_repeated_channel_create(link, tones, arena) : NULL,
        .responses = hc_tone_matrix_alloc(arena, sites, antennas, 1, tones),
        .noise = HC_NEW(arena, float, hc_tone_stride(tones)),
        .sinr = HC_NEW(arena, float, hc_tone_stride(tones)),
        .sites = sites,
        .tones = tones,
        .doppler_hz =
            hc_doppler_hz(scenario->ues.population.speed_kmh, scenario->carrier.frequency_ghz)};
    hc_trial_channel *const channel = HC_NEW(arena, hc_trial_channel, 1);
    if (arena->failed) return NULL;
    *channel = parts;
    return channel;
}

void hc_trial_channel_draw(hc_trial_channel *channel, hc_random_origin origin, uint32_t trial) {
    hc_fading_start_ue(channel->fading, 0, channel->doppler_hz);
    for (uint32_t site = 0; site < channel->sites; site++) {
        const hc_fading_link source = {
            .cell = site, .random = hc_random_stream(origin, HC_RANDOM_LINK_CHANNEL, trial, site)};
        hc_fading_set_link(channel->fading, 0, site, &source);
    }
    channel->tone_random = hc_random_stream(origin, HC_RANDOM_LINK_CHANNEL, trial, TONE_STREAM);
    channel->pilot_random = hc_random_stream(origin, HC_RANDOM_LINK_CHANNEL, trial, PILOT_STREAM);
}

static void respond(hc_trial_channel *channel, uint32_t send) {
    if (channel->link->independent_tones) {
        for (size_t site = 0; site < channel->sites; site++)
            hc_draw_gaussian_matrix(channel->path, hc_tone_matrix_at(channel->responses, site),
                                    channel->tones, &channel->tone_random);
        return;
    }
    hc_fading_advance(channel->fading, 0, send);
    hc_fading_respond(channel->fading, 0, (hc_span){0, channel->sites},
                      (hc_span){0, channel->tones}, channel->responses);
}

hc_medium hc_trial_channel_medium(hc_trial_channel *channel, uint32_t send, double snr) {
    respond(channel, send);
    if (channel->repeated)
        return hc_repeated_channel_medium(channel->repeated, channel->responses, snr,
                                          &channel->pilot_random);
    const float noise = (float)(1 / snr);
    for (size_t tone = 0; tone < hc_tone_stride(channel->tones); tone++)
        channel->noise[tone] = noise;
    channel->kernels->sound(channel->responses, 1, channel->noise, channel->tones, channel->sinr);
    const bool is_spread = channel->link->waveform == HC_WAVEFORM_SC_FDMA;
    if (is_spread) channel->sinr[0] = channel->kernels->despread(channel->sinr, channel->tones);
    return (hc_medium){.sinr = channel->sinr, .tones = is_spread ? 1 : channel->tones};
}
