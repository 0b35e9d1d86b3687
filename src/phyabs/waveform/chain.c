#include "phyabs/waveform/chain.h"

#include <string.h>

#include "phyabs/link/channel.h"
#include "phyabs/waveform/equaliser.h"
#include "phyabs/waveform/estimator.h"
#include "phyabs/waveform/tuner.h"

enum { LEAST_SIZE = 512 };
/* A trial's streams: those of each source's taps, then of each one's cell. */
enum { WANTED, OTHER, SOURCES, CELL_STREAM = SOURCES * HC_MAX_TAPS };

struct hc_chain {
    hc_chain_config config;
    hc_ofdm_format on_air, in_receiver;
    size_t source_count;
    struct {
        hc_transmitter *transmitter;
        hc_multipath *channel;
        hc_transmission sent;
    } sources[SOURCES];
    hc_tuner *tuner;         /* NULL for a receiver as wide as the carrier */
    hc_estimator *estimator; /* NULL where the channel is known */
    hc_ofdm *demodulator;
    hc_equaliser *equaliser;
    const hc_link_channel *noise_source;
    hc_symbols noise;
    float *zeros;
    hc_complex *samples, *response;
    hc_tone_grid received;
};

static hc_estimator *create_estimator(const hc_chain_config *config, hc_arena *arena) {
    const hc_wiener_design design = hc_wiener_design_for(
        &config->plan->carrier->format, config->channel.profile, config->channel.doppler_hz,
        config->other_pilots == HC_PILOTS_OF_A_SECTOR ? config->other_power : 0);
    return hc_estimator_create(config->plan, &design, config->channel.late_s, arena);
}

static void create_receiver(hc_chain *chain, hc_arena *arena) {
    const hc_chain_config *const config = &chain->config;
    const hc_subframe_plan *const plan = config->plan;
    const size_t samples = chain->in_receiver.samples;
    if (config->receiver_size)
        chain->tuner = hc_tuner_create(&chain->on_air, &chain->in_receiver, config->centre, arena);
    if (config->estimates) chain->estimator = create_estimator(config, arena);
    chain->demodulator = hc_ofdm_create(&chain->in_receiver, arena);
    chain->equaliser = hc_equaliser_create(plan, config->punctures_dc ? config->centre : 0, arena);
    chain->noise_source = HC_TWIN_FOR(hc_cpu_chosen_path(), hc_link_channel);
    chain->noise.re = HC_NEW(arena, float, samples);
    chain->noise.im = HC_NEW(arena, float, samples);
    chain->noise.count = samples;
    chain->zeros = HC_NEW(arena, float, samples);
    chain->samples = HC_NEW(arena, hc_complex, chain->on_air.samples);
    chain->response = HC_NEW(arena, hc_complex, plan->data.count);
    chain->received = hc_tone_grid_alloc(arena, plan->carrier->format.size);
}

hc_chain *hc_chain_create(const hc_chain_config *config, hc_arena *arena) {
    const hc_ofdm_format *const format = &config->plan->carrier->format;
    hc_chain *const chain = HC_NEW(arena, hc_chain, 1);
    if (!chain) return NULL;
    chain->config = *config;
    chain->on_air = format->size < LEAST_SIZE ? hc_ofdm_resampled(format, LEAST_SIZE) : *format;
    chain->in_receiver =
        config->receiver_size ? hc_ofdm_resampled(format, config->receiver_size) : chain->on_air;
    chain->source_count = config->other_pilots == HC_NO_OTHER_PILOTS ? 1 : SOURCES;
    for (size_t s = 0; s < chain->source_count; s++) {
        chain->sources[s].transmitter = hc_transmitter_create(config->plan, &chain->on_air, arena);
        chain->sources[s].channel = hc_multipath_create(&config->channel, &chain->on_air, arena);
    }
    create_receiver(chain, arena);
    return arena->failed ? NULL : chain;
}

void hc_chain_draw(hc_chain *chain, hc_random_origin origin, uint32_t trial) {
    for (uint32_t s = 0; s < chain->source_count; s++) {
        const bool is_sector = s == OTHER && chain->config.other_pilots == HC_PILOTS_OF_A_SECTOR;
        const uint32_t cell = CELL_STREAM + (is_sector ? WANTED : s);
        hc_transmitter_join(chain->sources[s].transmitter,
                            hc_random_stream(origin, HC_RANDOM_LINK_CHANNEL, trial, cell),
                            is_sector);
        hc_multipath_draw(chain->sources[s].channel, origin, trial, s * HC_MAX_TAPS);
    }
    if (chain->source_count == 1) return;
    const hc_transmission other = hc_transmitter_send_pilots(chain->sources[OTHER].transmitter);
    const double amplitude = sqrt(chain->config.other_power);
    for (size_t n = 0; n < chain->on_air.samples; n++) other.samples[n] *= amplitude;
    chain->sources[OTHER].sent = other;
}

/* The FFT gathers a constant from all of a symbol's samples into one tone. */
static void disturb(hc_chain *chain, double snr, hc_random *random, hc_complex *samples) {
    const hc_symbols noise = chain->noise;
    const double deviation = 1 / sqrt(snr);
    const hc_complex offset = sqrt(chain->config.dc_power / chain->in_receiver.size) *
                              hc_rotation(hc_random_uniform(random));
    chain->noise_source->add_noise(hc_bulk_key_draw(random), chain->zeros, noise);
    for (size_t n = 0; n < noise.count; n++)
        samples[n] += deviation * (noise.re[n] + I * noise.im[n]) + offset;
}

static void receive(hc_chain *chain, size_t antenna, double snr, hc_random *random) {
    const hc_transmission *const sent = &chain->sources[WANTED].sent;
    const hc_element_list data = chain->config.plan->data;
    memset(chain->samples, 0, chain->on_air.samples * sizeof *chain->samples);
    for (size_t s = 0; s < chain->source_count; s++)
        hc_multipath_add(chain->sources[s].channel, antenna, chain->sources[s].sent.samples,
                         chain->samples);
    hc_complex *const tuned =
        chain->tuner ? hc_tuner_tune(chain->tuner, chain->samples) : chain->samples;
    disturb(chain, snr, random, tuned);
    hc_ofdm_demodulate(chain->demodulator, tuned, chain->config.centre, chain->received);
    if (chain->estimator)
        hc_estimator_estimate(chain->estimator, sent->pilots, chain->received, chain->response);
    else
        hc_multipath_respond(chain->sources[WANTED].channel, antenna, data.at, data.count,
                             chain->response);
    hc_equaliser_add_antenna(chain->equaliser, sent, chain->received, chain->response);
}

double hc_chain_carry(hc_chain *chain, hc_symbols sent, uint32_t subframe, double snr,
                      hc_random *random, hc_equalised received) {
    const size_t room = chain->config.plan->data.count;
    double disturbance = 0;
    for (size_t first = 0; first < sent.count; first += room, subframe++) {
        const size_t count = sent.count - first < room ? sent.count - first : room;
        chain->sources[WANTED].sent =
            hc_transmitter_send(chain->sources[WANTED].transmitter,
                                (hc_symbols){sent.re + first, sent.im + first, count}, random);
        for (size_t s = 0; s < chain->source_count; s++)
            hc_multipath_advance(chain->sources[s].channel, subframe);
        for (size_t antenna = 0; antenna < chain->config.channel.antennas; antenna++)
            receive(chain, antenna, snr, random);
        const hc_equalised part = {received.re + first, received.im + first, received.gain + first};
        disturbance +=
            (double)count *
            hc_equaliser_finish(chain->equaliser, &chain->sources[WANTED].sent, count, part);
    }
    return disturbance / (double)sent.count;
}
