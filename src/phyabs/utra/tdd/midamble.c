#include "phyabs/utra/tdd/midamble.h"

#include <ctype.h>

#include "phyabs/waveform/fourier.h"

bool hc_basic_midamble_parse(const hc_tdd_burst *burst, const char *digits,
                             hc_basic_midamble *basic, hc_error *error) {
    static const char values[] = "0123456789ABCDEF";
    *basic = (hc_basic_midamble){0};
    size_t count = 0;
    for (const char *next = digits; *next; next++) {
        if (isspace((unsigned char)*next)) continue;
        const char *const found = strchr(values, toupper((unsigned char)*next));
        if (!found)
            return hc_refuse(error,
                             "digit %zu of the basic code is not hexadecimal; allowed: 0 to "
                             "9, A to F",
                             count + 1);
        for (size_t bit = 0; bit < 4 && 4 * count < burst->basic_chips; bit++)
            basic->signs[4 * count + bit] = (found - values) >> (3 - bit) & 1 ? 1 : -1;
        count++;
    }
    return 4 * count == burst->basic_chips ||
           hc_refuse(error, "the basic code has %zu digits; allowed for burst type %u: %zu", count,
                     burst->type, burst->basic_chips / 4);
}

hc_basic_midamble hc_basic_midamble_builtin(const hc_tdd_burst *burst) {
    /* The first code of each length in TS 25.221 annex A, as recalled. */
    static const char *const digits[HC_TDD_BURST_TYPES] = {
        "8DF65B01E4650910A4BF89992E48F43860B07FE55FA0028E454EDCD1F0A09A6F029668F55427253FB8A71E5EF2"
        "EF360E539C489584413C6DC4",
        "5D253744435A24EF0ECC21F43AA5B8144FBDB348C746080C"};
    hc_basic_midamble basic;
    (void)hc_basic_midamble_parse(burst, digits[burst->type - 1], &basic, &(hc_error){0});
    return basic;
}

/* A code has the midamble of the first SF 16 code under it. The rows of type 1 follow TS 25.221
 * annex AB.3, which is for 7.68 Mcps; those of type 2 are stand-ins. */
static const struct {
    uint32_t burst_type, count;
    uint8_t leaves[HC_TDD_MAX_FACTOR];
} sets[HC_MIDAMBLE_SETS] = {{1, 4, {1, 1, 1, 1, 3, 3, 3, 3, 5, 5, 5, 5, 7, 7, 7, 7}},
                            {1, 8, {1, 1, 2, 2, 3, 3, 6, 6, 5, 5, 4, 4, 7, 7, 8, 8}},
                            {1, 16, {1, 9, 2, 10, 3, 11, 6, 14, 5, 13, 4, 12, 7, 15, 8, 16}},
                            {2, 3, {1, 1, 1, 1, 3, 3, 3, 3, 2, 2, 2, 2, 2, 2, 2, 2}},
                            {2, 6, {1, 1, 4, 4, 3, 3, 6, 6, 2, 2, 2, 2, 5, 5, 5, 5}}};

bool hc_midamble_set_find(double burst_type, double count, size_t *index, hc_error *error) {
    for (*index = 0; *index < HC_MIDAMBLE_SETS; ++*index)
        if (sets[*index].burst_type == burst_type && sets[*index].count == count) return true;
    return hc_refuse(error,
                     "there are %g midambles of burst type %g; allowed: 4, 8 or 16 of type 1, and "
                     "3 or 6 of type 2",
                     count, burst_type);
}

hc_midamble_set hc_midamble_set_builtin(size_t index) {
    hc_midamble_set set = {.burst_type = sets[index].burst_type, .count = sets[index].count};
    for (uint32_t node = 1; node < HC_TDD_NODES; node++) {
        const hc_ovsf_code code = hc_tdd_code_at(node);
        set.defaults[node] = sets[index].leaves[code.index * HC_TDD_MAX_FACTOR / code.factor];
    }
    return set;
}

uint32_t hc_midamble_at(const hc_midamble_set *set, size_t place) {
    const bool skips = set->count < hc_tdd_burst_of(set->burst_type)->whole_shifts;
    return (uint32_t)(skips ? 2 * place : place) + 1;
}

size_t hc_midamble_window_chips(const hc_midamble_set *set) {
    const size_t chips = hc_tdd_burst_of(set->burst_type)->basic_chips / set->count;
    return chips < HC_TDD_MAX_TAPS ? chips : HC_TDD_MAX_TAPS;
}

/* Midamble k + K' lies in the second half of the window of midamble k. */
size_t hc_midamble_offset(const hc_tdd_burst *burst, uint32_t midamble) {
    const size_t whole = burst->whole_shifts, width = burst->basic_chips / whole;
    if (midamble <= whole) return (whole - midamble) * width;
    return (3 * whole - midamble - 1) % whole * width + width / 2;
}

struct hc_midambles {
    const hc_tdd_burst *burst;
    size_t antennas;
    hc_fourier *fourier;
    hc_basic_midamble basic;
    double noise_gain;
    hc_complex chips[HC_MAX_BASIC_CHIPS];
    hc_complex divisor[HC_MAX_BASIC_CHIPS]; /* conj(1 / spectrum), scaled */
    hc_complex taps[HC_CHIP_MAX_ANTENNAS][HC_MAX_BASIC_CHIPS];
};

hc_midambles *hc_midambles_create(const hc_tdd_burst *burst, size_t antennas, hc_arena *arena) {
    hc_fourier *const fourier = hc_fourier_create(burst->basic_chips, arena);
    hc_midambles *const midambles = HC_NEW(arena, hc_midambles, 1);
    if (!fourier || !midambles) return NULL;
    midambles->burst = burst;
    midambles->antennas = antennas;
    midambles->fourier = fourier;
    return midambles;
}

double hc_midambles_tune(hc_midambles *midambles, const hc_basic_midamble *basic) {
    if (memcmp(&midambles->basic, basic, sizeof *basic) == 0) return midambles->noise_gain;
    const size_t period = midambles->burst->basic_chips;
    hc_complex *const spectrum = midambles->divisor;
    midambles->basic = *basic;
    for (size_t n = 0; n < period; n++)
        spectrum[n] = midambles->chips[n] = hc_quarter_turned(basic->signs[n], n + 1);
    hc_fourier_forward(midambles->fourier, spectrum);
    midambles->noise_gain = 0;
    for (size_t n = 0; n < period; n++) {
        const double power = hc_power_of(spectrum[n]);
        midambles->noise_gain += 1 / (power * (double)period);
        midambles->divisor[n] = spectrum[n] * (1 / (power * sqrt((double)period)));
    }
    return midambles->noise_gain;
}

void hc_midambles_write(const hc_midambles *midambles, uint32_t midamble, double amplitude,
                        hc_symbols slot) {
    const hc_tdd_burst *const burst = midambles->burst;
    for (size_t n = 0, at = hc_midamble_offset(burst, midamble); n < burst->midamble_chips; n++) {
        hc_signal_set(slot, burst->field_chips + n, amplitude * midambles->chips[at]);
        if (++at == burst->basic_chips) at = 0;
    }
}

/* From the midamble's last period, which the first data field does not reach. */
void hc_midambles_observe(hc_midambles *midambles, const hc_symbols *antennas) {
    const hc_tdd_burst *const burst = midambles->burst;
    const size_t period = burst->basic_chips;
    for (size_t antenna = 0; antenna < midambles->antennas; antenna++) {
        hc_complex *const taps = midambles->taps[antenna];
        for (size_t n = burst->midamble_chips - period; n < burst->midamble_chips; n++)
            taps[n < period ? n : n - period] =
                hc_signal_at(antennas[antenna], burst->field_chips + n);
        hc_fourier_forward(midambles->fourier, taps);
        for (size_t n = 0; n < period; n++)
            taps[n] = hc_times_conjugate(taps[n], midambles->divisor[n]);
        hc_fourier_inverse(midambles->fourier, taps);
    }
}

/* The response spans the strongest tap and those that noise alone gives less than once in 2000, and
 * one more to each side. Within it, a tap counts if it has twice the energy of its noise. */
void hc_midambles_respond(const hc_midambles *midambles, uint32_t midamble, size_t window_chips,
                          double noise, hc_chip_taps *response) {
    const size_t period = midambles->burst->basic_chips, antennas = midambles->antennas;
    const size_t start = period - hc_midamble_offset(midambles->burst, midamble);
    const double tap_noise = noise * midambles->noise_gain / (double)period;
    double energy[HC_TDD_MAX_TAPS] = {0}, strongest = 0;
    for (size_t l = 0; l < window_chips; l++) {
        for (size_t antenna = 0; antenna < antennas; antenna++)
            energy[l] += hc_power_of(midambles->taps[antenna][(start + l) % period]);
        strongest = fmax(strongest, energy[l]);
    }
    const double sure = fmin(strongest, (6 + 2 * (double)antennas) * tap_noise);
    const double likely = fmin(strongest, 2 * (double)antennas * tap_noise);
    size_t first = 0, end = window_chips;
    while (energy[first] < sure) first++;
    while (energy[end - 1] < sure) end--;
    first -= first > 0;
    end += end < window_chips;

    response->format = (hc_chip_format){antennas, 1, 1};
    response->first_chip = (ptrdiff_t)first;
    response->span_chips = end - first;
    for (size_t antenna = 0; antenna < antennas; antenna++)
        for (size_t l = first; l < end; l++)
            hc_signal_set(hc_chip_taps_row(response, antenna), l - first,
                          energy[l] < likely ? 0 : midambles->taps[antenna][(start + l) % period]);
}
