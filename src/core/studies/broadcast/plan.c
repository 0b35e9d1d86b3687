#include "core/studies/broadcast/plan.h"

#include "layout/colouring.h"
#include "phyabs/frame/samples.h"

bool hc_broadcast_fading_suits(const hc_scenario *scenario, hc_error *error) {
    const hc_delay_profile *const profile = hc_delay_profile_at(scenario->channel.fading);
    return (profile->fades && profile->tap_count) ||
           hc_refuse(error,
                     "channel.fading is %s; allowed for broadcast: flat, or a delay profile such "
                     "as tu6",
                     profile->name);
}

/* The prefix is the same share of a symbol at every width and spacing. The first may be longer. */
static hc_symbol_timing timing_of(const hc_carrier_config *carrier) {
    const hc_symbol_samples symbol =
        hc_downlink_samples(10, carrier->cyclic_prefix == HC_LONG_PREFIX, false).symbols[1];
    const double symbol_s = 1 / hc_numerology_of(carrier).subcarrier_hz;
    return (hc_symbol_timing){symbol_s, symbol_s * symbol.prefix_samples / symbol.fft_size};
}

hc_broadcast_channel_config hc_broadcast_channel_of(const hc_scenario *scenario, size_t blocks,
                                                    size_t cell_count, int32_t rx_antennas) {
    return (hc_broadcast_channel_config){
        .scheme = hc_broadcast_scheme_at(scenario->broadcast.scheme),
        .profile = hc_delay_profile_at(scenario->channel.fading),
        .timing = timing_of(&scenario->carrier),
        .cell_count = cell_count,
        .rx_antennas = (size_t)rx_antennas,
        .subcarriers = blocks * hc_numerology_of(&scenario->carrier).block_subcarriers,
        .most_pairs = SIZE_MAX,
        .cpu_path = hc_cpu_chosen_path()};
}

uint32_t hc_broadcast_data_symbols(const hc_scenario *scenario, uint32_t streams) {
    const hc_numerology numerology = hc_numerology_of(&scenario->carrier);
    return hc_downlink_symbols(&numerology, scenario->downlink.control_symbols, streams)
        .data_symbols;
}

/* Of two groups, colour 0 is one: the larger it is, the more borders it has with the other. */
const uint8_t *hc_broadcast_colours(const hc_grid *grid, hc_arena *arena) {
    const hc_colouring_config config = {.pattern = HC_BROADCAST_GROUPS, .by_sector = true};
    const uint8_t *const found = hc_colour_cells(grid, config, arena).cell_colours;
    uint8_t *const colours = HC_NEW(arena, uint8_t, grid->cell_count);
    if (arena->failed) return NULL;
    size_t uses[HC_BROADCAST_GROUPS] = {0}, most = 0;
    for (size_t cell = 0; cell < grid->cell_count; cell++) uses[found[cell]]++;
    for (size_t colour = 1; colour < HC_BROADCAST_GROUPS; colour++)
        if (uses[colour] > uses[most]) most = colour;
    for (size_t cell = 0; cell < grid->cell_count; cell++)
        colours[cell] = (uint8_t)((found[cell] + HC_BROADCAST_GROUPS - most) % HC_BROADCAST_GROUPS);
    return colours;
}
