#include "core/link/link_config.h"

#include <math.h>

#include "phyabs/frame/numerology.h"

double hc_link_point_count(const hc_link_config *link) {
    return fmax(0, 1 + floor((link->snr_to_db - link->snr_from_db) / link->snr_step_db + 1e-6));
}

/* Rounded, so that a query can ask for snr_db = 0.3. */
double hc_link_point_snr_db(const hc_link_config *link, uint32_t point) {
    return round(1e9 * (link->snr_from_db + point * link->snr_step_db)) / 1e9 + 0.0;
}

uint32_t hc_link_bits_per_symbol(const hc_link_config *link) {
    return link->mcs == HC_AUTO ? hc_link_modulation_bits(link->modulation)
                                : hc_standard_mcs[link->mcs].bits_per_symbol;
}

size_t hc_link_blocks(const hc_scenario *scenario) {
    if (scenario->link.blocks != HC_AUTO) return (size_t)scenario->link.blocks;
    const hc_numerology numerology = hc_numerology_of(&scenario->carrier);
    return hc_downlink_grid(&numerology, scenario->carrier.bandwidth_mhz, HC_AUTO).data_blocks;
}

bool hc_link_format(const hc_scenario *scenario, hc_block_format *format, hc_error *error) {
    const hc_link_config *const link = &scenario->link;
    const hc_code *const code = hc_code_find(hc_code_name(scenario->phy.code));
    hc_transport transport = {(uint32_t)link->payload_bits, link->code_rate};
    const uint32_t bits_per_symbol = hc_link_bits_per_symbol(link);
    if (link->mcs != HC_AUTO) transport.rate = hc_standard_mcs[link->mcs].rate_x1024 / 1024.0;
    transport.payload_bits = code->fit_payload_bits(transport);
    *format = (hc_block_format){.transport = transport, .bits_per_symbol = bits_per_symbol};
    if (!code->shape(transport, &format->shape, error)) return false;
    const double information_bits = (double)format->shape.code_blocks * format->shape.block_bits;
    format->symbols = (uint32_t)ceil(information_bits / transport.rate / bits_per_symbol - 1e-9);
    const hc_send send = {.coded_bits = format->symbols * bits_per_symbol,
                          .bits_per_symbol = bits_per_symbol,
                          .layers = 1};
    return hc_send_check(send, &format->shape, error);
}
