#include "phyabs/search/air.h"

#include <string.h>

#include "base/cpu.h"
#include "phyabs/link/channel.h"
#include "phyabs/waveform/carrier.h"
#include "phyabs/waveform/tuner.h"

typedef struct {
    hc_heard_cell cell;
    hc_multipath *channel;
    hc_random data;
    hc_complex *arrived; /* [antenna][sample] of its present sub-frame */
    uint32_t subframe;   /* the next to send */
    size_t used;         /* samples of the present one */
} source;

struct hc_search_air {
    hc_search_air_config config;
    hc_waveform_carrier carrier;
    hc_ofdm *ofdm;
    hc_tuner *tuner; /* NULL for a UE as wide as the cell */
    hc_tone_grid grid;
    source *sources;
    hc_complex *sent, *sum; /* `sum` is [antenna][sample] */
    hc_complex *drift;      /* what the frequency error does over a sub-frame */
    uint32_t subframes_heard;
    hc_random random;
    double noise_deviation;
    hc_symbols noise;
    const float *zeros;
};

static double sampling_hz(const hc_search_air *air) {
    return air->carrier.format.size * HC_TONE_HZ;
}

hc_search_air *hc_search_air_create(const hc_search_air_config *config, hc_arena *arena) {
    hc_search_air *const air = HC_NEW(arena, hc_search_air, 1);
    if (!air) return NULL;
    hc_waveform_choice choice = {.bandwidth_mhz = config->ue_bandwidth_mhz,
                                 .has_long_prefix = config->plan.has_long_prefix};
    const hc_ofdm_format narrow = hc_waveform_carrier_of(choice).format;
    choice.bandwidth_mhz = config->bandwidth_mhz;
    air->config = *config;
    air->carrier = hc_waveform_carrier_of(choice);
    const hc_ofdm_format *const wide = &air->carrier.format;
    const size_t all_samples = config->channel.antennas * wide->samples;
    air->ofdm = hc_ofdm_create(wide, arena);
    if (narrow.size < wide->size) air->tuner = hc_tuner_create(wide, &narrow, 0, arena);
    air->grid = hc_tone_grid_alloc(arena, wide->size);
    air->sources = HC_NEW(arena, source, config->cell_count);
    for (size_t i = 0; air->sources && i < config->cell_count; i++)
        air->sources[i] = (source){.channel = hc_multipath_create(&config->channel, wide, arena),
                                   .arrived = HC_NEW(arena, hc_complex, all_samples)};
    air->sent = HC_NEW(arena, hc_complex, wide->samples);
    air->sum = HC_NEW(arena, hc_complex, all_samples);
    air->drift = HC_NEW(arena, hc_complex, wide->samples);
    air->noise.re = HC_NEW(arena, float, narrow.samples);
    air->noise.im = HC_NEW(arena, float, narrow.samples);
    air->noise.count = narrow.samples;
    air->zeros = HC_NEW(arena, float, narrow.samples);
    if (arena->failed) return NULL;
    for (uint32_t n = 0; n < wide->samples; n++)
        air->drift[n] = hc_rotation(config->frequency_offset_hz * n / sampling_hz(air));
    return air;
}

static void fill_grid(hc_search_air *air, source *from) {
    const hc_search_plan *const plan = &air->config.plan;
    const double amplitude = sqrt(from->cell.power);
    const uint32_t tones = air->carrier.blocks * HC_BLOCK_SUBCARRIERS;
    for (uint32_t symbol = 0; symbol < air->carrier.format.symbol_count; symbol++)
        for (uint32_t i = 0, bits = 0; i < tones; i++, bits >>= 2) {
            if (i % 16 == 0) bits = hc_random_bits(&from->data);
            *hc_tone_grid_at(air->grid, (hc_element){air->carrier.tones[i], symbol}) =
                amplitude * hc_quarter_turns(bits);
        }
    const hc_pilot_run run = hc_pilots_within(plan, air->config.bandwidth_mhz);
    hc_complex pilots[HC_SEARCH_MAX_PILOTS];
    hc_pilots_of(plan, from->cell.identity, from->cell.sector, from->subframe, run, pilots);
    for (uint32_t i = 0; i < run.count; i++)
        *hc_tone_grid_at(air->grid, (hc_element){hc_pilot_tone(plan, run.first + i), 0}) =
            amplitude * pilots[i];
}

static void send_subframe(hc_search_air *air, source *from) {
    const size_t samples = air->carrier.format.samples, antennas = air->config.channel.antennas;
    fill_grid(air, from);
    hc_ofdm_modulate(air->ofdm, air->grid, air->sent);
    hc_multipath_advance(from->channel, from->subframe++);
    memset(from->arrived, 0, antennas * samples * sizeof *from->arrived);
    for (size_t antenna = 0; antenna < antennas; antenna++)
        hc_multipath_add(from->channel, antenna, air->sent, from->arrived + antenna * samples);
}

void hc_search_air_start(hc_search_air *air, const hc_heard_cell *cells, double noise_power,
                         hc_random_origin origin, uint32_t trial) {
    const size_t samples = air->carrier.format.samples, frame = HC_SEARCH_SUBFRAMES * samples;
    air->random = hc_random_stream(origin, HC_RANDOM_NOISE, trial, 0);
    air->noise_deviation = sqrt(noise_power);
    air->subframes_heard = 0;
    for (uint32_t i = 0; i < air->config.cell_count; i++) {
        source *const from = &air->sources[i];
        const size_t ahead = (size_t)llround(cells[i].frame_start_s * sampling_hz(air)) % frame,
                     into_frame = (frame - ahead) % frame;
        from->cell = cells[i];
        from->data = hc_random_stream(origin, HC_RANDOM_PAYLOAD, trial, i);
        from->subframe = (uint32_t)(into_frame / samples);
        from->used = into_frame % samples;
        hc_multipath_draw(from->channel, origin, trial, i * HC_MAX_TAPS);
        send_subframe(air, from);
    }
}

static void add_part(hc_search_air *air, const source *from, size_t first, size_t to,
                     size_t count) {
    const size_t samples = air->carrier.format.samples;
    for (size_t row = 0; row < air->config.channel.antennas * samples; row += samples)
        for (size_t n = 0; n < count; n++) air->sum[row + to + n] += from->arrived[row + first + n];
}

/* The UE's sub-frame holds the end of one of each cell's, and the start of the next. */
static void sum_cells(hc_search_air *air) {
    const size_t samples = air->carrier.format.samples;
    memset(air->sum, 0, air->config.channel.antennas * samples * sizeof *air->sum);
    for (size_t i = 0; i < air->config.cell_count; i++) {
        source *const from = &air->sources[i];
        add_part(air, from, from->used, 0, samples - from->used);
        send_subframe(air, from);
        add_part(air, from, 0, samples - from->used, from->used);
    }
}

static void sample(hc_search_air *air, hc_complex *wide, hc_complex *samples) {
    const size_t count = air->carrier.format.samples;
    const double time_s = air->subframes_heard * (HC_SEARCH_FRAME_S / HC_SEARCH_SUBFRAMES);
    const hc_complex turn = hc_rotation(air->config.frequency_offset_hz * time_s);
    for (size_t n = 0; n < count; n++) wide[n] *= turn * air->drift[n];
    const hc_complex *const tuned = air->tuner ? hc_tuner_tune(air->tuner, wide) : wide;
    const hc_link_channel *const noise_source = HC_TWIN_FOR(hc_cpu_chosen_path(), hc_link_channel);
    noise_source->add_noise(hc_bulk_key_draw(&air->random), air->zeros, air->noise);
    for (size_t n = 0; n < air->noise.count; n++)
        samples[n] = tuned[n] + air->noise_deviation * (air->noise.re[n] + I * air->noise.im[n]);
}

void hc_search_air_listen(hc_search_air *air, uint32_t subframes, hc_complex *samples) {
    for (size_t i = 0; i < subframes; i++, air->subframes_heard++) {
        sum_cells(air);
        for (size_t antenna = 0; antenna < air->config.channel.antennas; antenna++)
            sample(air, air->sum + antenna * air->carrier.format.samples,
                   samples + (antenna * subframes + i) * air->noise.count);
    }
}
