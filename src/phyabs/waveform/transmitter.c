#include "phyabs/waveform/transmitter.h"

#include "phyabs/waveform/wiener.h"

struct hc_transmitter {
    const hc_subframe_plan *plan;
    hc_ofdm *ofdm;
    hc_fourier *spreader;
    hc_complex *data, *others;
    hc_transmission sent;
};

hc_transmitter *hc_transmitter_create(const hc_subframe_plan *plan, const hc_ofdm_format *format,
                                      hc_arena *arena) {
    const hc_transmitter parts = {
        .plan = plan,
        .ofdm = hc_ofdm_create(format, arena),
        .spreader = hc_fourier_create(hc_plan_tones(plan), arena),
        .data = HC_NEW(arena, hc_complex, plan->data.count),
        .others = HC_NEW(arena, hc_complex, plan->others.count),
        .sent = {.pilots = HC_NEW(arena, hc_complex, plan->pilots.count),
                 .scrambling = HC_NEW(arena, hc_complex, plan->data.count),
                 .grid = hc_tone_grid_alloc(arena, plan->carrier->format.size),
                 .samples = HC_NEW(arena, hc_complex, format->samples)}};
    hc_transmitter *const transmitter = HC_NEW(arena, hc_transmitter, 1);
    if (arena->failed) return NULL;
    *transmitter = parts;
    return transmitter;
}

/* `first`, turned at random by multiples of 90 degrees. */
static void draw_quarter_turns(hc_random *random, hc_complex first, hc_complex *values,
                               size_t count) {
    const hc_complex choices[4] = {first, I * first, -first, -I * first};
    uint32_t bits = 0;
    for (size_t i = 0; i < count; i++, bits >>= 2) {
        if (i % 16 == 0) bits = hc_random_bits(random);
        values[i] = choices[bits & 3];
    }
}

static bool has_divisor(uint32_t number) {
    for (uint32_t divisor = 2; divisor * divisor <= number; divisor++)
        if (number % divisor == 0) return true;
    return false;
}

static uint32_t prime_from(uint32_t number) {
    while (number < 2 || has_divisor(number)) number++;
    return number;
}

/* Cut from a prime length, and at the power of the long blocks. */
static void draw_zadoff_chu(const hc_subframe_plan *plan, hc_random *cell, hc_complex *pilots) {
    const size_t length =
        plan->pilots.count / (size_t)__builtin_popcount(plan->carrier->pilot_symbols);
    const uint32_t prime = prime_from((uint32_t)length);
    const size_t root = 1 + hc_random_below(cell, prime - 1);
    const double amplitude = sqrt((double)hc_plan_tones(plan) / 2 / (double)length);
    for (size_t n = 0; n < length; n++)
        pilots[n] = amplitude * hc_rotation(-(double)(root * n * (n + 1) / 2 % prime) / prime);
    for (size_t n = length; n < plan->pilots.count; n++) pilots[n] = pilots[n - length];
}

void hc_transmitter_join(hc_transmitter *transmitter, hc_random cell, int32_t sector) {
    const hc_subframe_plan *const plan = transmitter->plan;
    hc_complex *const pilots = transmitter->sent.pilots;
    if (plan->carrier->is_uplink)
        draw_zadoff_chu(plan, &cell, pilots);
    else
        draw_quarter_turns(&cell, 1, pilots, plan->pilots.count);
    for (size_t p = 0; sector && p < plan->pilots.count; p++)
        pilots[p] *= hc_rotation((double)sector * plan->pilots.at[p].tone / HC_SECTOR_PERIOD_TONES);
    draw_quarter_turns(&cell, 1, transmitter->sent.scrambling, plan->data.count);
}

static void place(hc_tone_grid grid, hc_element_list elements, const hc_complex *values) {
    for (size_t i = 0; i < elements.count; i++) *hc_tone_grid_at(grid, elements.at[i]) = values[i];
}

hc_transmission hc_transmitter_send_pilots(hc_transmitter *transmitter) {
    const hc_transmission sent = transmitter->sent;
    place(sent.grid, transmitter->plan->pilots, sent.pilots);
    hc_ofdm_modulate(transmitter->ofdm, sent.grid, sent.samples);
    return sent;
}

hc_transmission hc_transmitter_send(hc_transmitter *transmitter, hc_symbols symbols,
                                    hc_random *filler) {
    const hc_subframe_plan *const plan = transmitter->plan;
    const hc_complex qpsk = hc_rotation(1.0 / 8);
    hc_complex *const data = transmitter->data;
    for (size_t i = 0; i < symbols.count; i++)
        data[i] = (symbols.re[i] + I * symbols.im[i]) * transmitter->sent.scrambling[i];
    draw_quarter_turns(filler, qpsk, data + symbols.count, plan->data.count - symbols.count);
    for (size_t i = 0; plan->carrier->is_uplink && i < plan->data.count; i += hc_plan_tones(plan))
        hc_fourier_forward(transmitter->spreader, data + i);
    draw_quarter_turns(filler, qpsk, transmitter->others, plan->others.count);
    place(transmitter->sent.grid, plan->data, data);
    place(transmitter->sent.grid, plan->others, transmitter->others);
    return hc_transmitter_send_pilots(transmitter);
}
