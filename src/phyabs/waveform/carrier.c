#include "phyabs/waveform/carrier.h"

#include "phyabs/frame/samples.h"

hc_waveform_carrier hc_waveform_carrier_of(hc_waveform_choice choice) {
    const hc_subcarriers band = hc_subcarriers_of(choice.bandwidth_mhz, choice.is_reserved);
    const hc_slot_samples slot =
        choice.is_uplink ? hc_uplink_samples(choice.bandwidth_mhz, false)
                         : hc_downlink_samples(choice.bandwidth_mhz, choice.has_long_prefix, false);
    hc_waveform_carrier carrier = {
        .format = {.symbol_count = slot.symbol_count,
                   .size = slot.fft_size,
                   .window = choice.window_samples},
        .is_uplink = choice.is_uplink,
        /* In the downlink, the first symbol, and the third from the end. */
        .pilot_symbols = choice.is_uplink ? 0 : 1U | 1U << (slot.symbol_count - 3),
        .control_symbols = choice.is_uplink ? 0 : 1,
        .blocks = band.blocks};
    for (uint32_t s = 0; s < slot.symbol_count; s++) {
        const hc_symbol_samples symbol = slot.symbols[s];
        const uint32_t start = carrier.format.samples + symbol.prefix_samples;
        carrier.format.symbols[s] = (hc_ofdm_symbol){symbol.prefix_samples, start, symbol.fft_size};
        carrier.format.samples = start + symbol.fft_size;
        carrier.pilot_symbols |= (uint32_t)symbol.short_block << s;
    }
    for (uint32_t block = 0; block < band.blocks; block++)
        hc_block_subcarriers(&band, block, carrier.tones + (size_t)block * HC_BLOCK_SUBCARRIERS);
    return carrier;
}
