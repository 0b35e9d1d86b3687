#include "phyabs/utra/scalable/link.h"

#include <math.h>

#include "phyabs/link/channel.h"

/* Silence on both sides of the sub-frame, into which the response spreads. */
enum { PAD_CHIPS = 64, SLOT_SYMBOLS = HC_HS_SYMBOLS / HC_HS_SLOTS };

struct hc_scalable_link {
    hc_scalable_link_config config;
    hc_cpu_path path;
    hc_utra_transport transport;
    hc_utra_codec *codec;
    hc_scalable_carrier *carrier;
    hc_chip_channel *channel;
    hc_masked_receiver *receiver;
    uint8_t *payload, *decoded, *coded;
    float *gains, *llr;
    hc_symbols symbols, sent, antennas[HC_CHIP_MAX_ANTENNAS], chips, received;
    hc_chip_taps response;
};

hc_scalable_link *hc_scalable_link_create(const hc_scalable_link_config *config, hc_cpu_path path,
                                          hc_arena *arena) {
    const hc_utra_transport transport = hc_hs_transport(config->coding, config->plan.codes);
    const hc_chip_format format = config->receiver.channel.format;
    const size_t symbols = (size_t)config->plan.codes * HC_HS_SYMBOLS;
    const size_t padded = HC_HS_SUBFRAME_CHIPS + 2 * PAD_CHIPS;
    hc_scalable_link *const link = HC_NEW(arena, hc_scalable_link, 1);
    if (!link) return NULL;
    *link = (hc_scalable_link){
        .config = *config,
        .path = path,
        .transport = transport,
        .codec = hc_utra_codec_create(transport, path, arena),
        .carrier = hc_scalable_carrier_create(&config->plan, path, arena),
        .channel = hc_chip_channel_create(&config->receiver.channel, path, arena),
        .receiver = hc_masked_receiver_create(&config->receiver, path, arena),
        .payload = HC_NEW(arena, uint8_t, transport.payload_bits + HC_BULK_BITS),
        .decoded = HC_NEW(arena, uint8_t, transport.payload_bits),
        .coded = HC_NEW(arena, uint8_t, transport.coded_bits),
        .gains = HC_NEW(arena, float, symbols),
        .llr = HC_NEW(arena, float, transport.coded_bits),
        .symbols = hc_signal_alloc(arena, symbols),
        .sent = hc_signal_alloc(arena, padded),
        .chips = hc_signal_alloc(arena, HC_HS_SUBFRAME_CHIPS),
        .received = hc_signal_alloc(arena, symbols)};
    for (size_t antenna = 0; antenna < format.antennas; antenna++)
        link->antennas[antenna] = hc_signal_alloc(arena, padded * format.samples_per_chip);
    return arena->failed ? NULL : link;
}

static void send(hc_scalable_link *link, hc_random_origin origin, uint32_t trial) {
    hc_random random = hc_random_stream(origin, HC_RANDOM_PAYLOAD, trial, 0);
    HC_TWIN_FOR(link->path, hc_link_channel)
        ->draw_bits(hc_bulk_key_draw(&random), link->transport.payload_bits, link->payload);
    hc_utra_encode(link->codec, link->payload, link->coded);
    HC_TWIN_FOR(link->path, hc_qam)
        ->modulate(link->config.coding.bits_per_symbol, link->coded, link->symbols);
    hc_scalable_carrier_send(link->carrier, trial, link->symbols, &random,
                             hc_signal_part(link->sent, PAD_CHIPS, HC_HS_SUBFRAME_CHIPS));
}

static void propagate(hc_scalable_link *link, hc_random_origin origin, uint32_t trial,
                      double noise_variance) {
    const hc_chip_format format = link->config.receiver.channel.format;
    const double delay_chips = link->config.delay_chips;
    hc_random fading = hc_random_stream(origin, HC_RANDOM_LINK_CHANNEL, trial, 0);
    hc_random noise = hc_random_stream(origin, HC_RANDOM_NOISE, trial, 0);
    hc_chip_channel_draw(link->channel, &fading);
    hc_chip_channel_set_delay(link->channel,
                              isnan(delay_chips) ? hc_random_uniform(&fading) : delay_chips);
    for (size_t antenna = 0; antenna < format.antennas; antenna++)
        hc_signal_clear(link->antennas[antenna]);
    hc_chip_channel_add(link->channel, 0, link->sent, link->antennas);
    hc_chip_noise_add(link->path, format, noise_variance, &noise, link->antennas);
}

static void estimate_chips(hc_scalable_link *link, double noise_variance) {
    if (link->config.is_trained) {
        hc_masked_receive_trained(link->receiver, link->antennas, PAD_CHIPS,
                                  hc_scalable_carrier_pilot(link->carrier), link->chips);
        return;
    }
    for (size_t done = 0; done < link->chips.count; done += HC_SLOT_CHIPS) {
        hc_chip_channel_respond(link->channel, (double)done + HC_SLOT_CHIPS / 2.0, &link->response);
        hc_masked_receive_known(link->receiver, link->antennas, PAD_CHIPS + done, &link->response,
                                noise_variance / (double)link->config.plan.dilation,
                                hc_signal_part(link->chips, done, HC_SLOT_CHIPS));
    }
}

/* Where the i-th symbol of a slot lies, counting through all codes. */
static size_t place_of(size_t slot, size_t i) {
    return i / SLOT_SYMBOLS * HC_HS_SYMBOLS + slot * SLOT_SYMBOLS + i % SLOT_SYMBOLS;
}

/* Scales a slot's symbols to errors of unit power, notes their gain, and returns their SINR. */
static float weigh_slot(hc_scalable_link *link, size_t slot) {
    const size_t count = link->symbols.count / HC_HS_SLOTS;
    double sent = 0, received = 0, product = 0;
    for (size_t i = 0; i < count; i++) {
        const double complex x = hc_signal_at(link->symbols, place_of(slot, i));
        const double complex y = hc_signal_at(link->received, place_of(slot, i));
        sent += hc_energy_of(x);
        received += hc_energy_of(y);
        product += creal(hc_times_conjugate(y, x));
    }
    const double gain = fmax(0, product / sent);
    const double errors = fmax(received - gain * product, 1e-12 * received);
    const double scale = errors > 0 ? sqrt((double)count / errors) : 0;
    for (size_t i = 0; i < count; i++) {
        const size_t place = place_of(slot, i);
        hc_signal_set(link->received, place, scale * hc_signal_at(link->received, place));
        link->gains[place] = (float)(scale * gain);
    }
    return (float)(scale * gain * scale * gain);
}

static void decode(hc_scalable_link *link, hc_scalable_block *block) {
    HC_TWIN_FOR(link->path, hc_qam)
        ->demap(link->config.coding.bits_per_symbol, link->received, link->gains, link->llr);
    for (size_t i = 0; i < link->transport.coded_bits; i++)
        block->uncoded_errors += (link->llr[i] < 0) != link->coded[i];
    const hc_decoding decoding =
        hc_utra_decode(link->codec, link->llr, link->config.iterations, link->decoded);
    for (size_t i = 0; i < link->transport.payload_bits; i++)
        block->bit_errors += link->decoded[i] != link->payload[i];
    block->delivered = decoding.passed && block->bit_errors == 0;
}

hc_scalable_block hc_scalable_link_try(hc_scalable_link *link, hc_random_origin origin,
                                       uint32_t trial, double snr) {
    const hc_scalable_plan *const plan = &link->config.plan;
    const double noise_variance = HC_HS_FACTOR * hc_shared_power_share(plan) / plan->codes / snr;
    hc_scalable_block block = {0};
    send(link, origin, trial);
    propagate(link, origin, trial, noise_variance);
    estimate_chips(link, noise_variance);
    hc_scalable_carrier_despread(link->carrier, trial, link->chips, link->received);
    for (size_t slot = 0; slot < HC_HS_SLOTS; slot++) block.sinr[slot] = weigh_slot(link, slot);
    decode(link, &block);
    return block;
}
